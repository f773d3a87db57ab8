// Input past each stated limit, and saving that goes wrong.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDir>

namespace hullfit::test {
namespace {

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void inputPastALimitIsRefused_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("message");
        const QString fit = "hullfit fit '" + examplePath("gutowski") + "' ";
        const QString sumOf = R"sh("$(seq -s+ -f 'p%g' )sh";
        QTest::newRow("rows") << "yes 1,2,3,4 | hullfit fit - --threads 2" << "50 million rows";
        QTest::newRow("rows with text") << "yes 1,2,a | hullfit fit - --threads 2" << "50 million rows";
        QTest::newRow("rows in a file") << "yes 1 | head -n 50200000 >long; hullfit fit long" << "50 million rows";
        QTest::newRow("columns") << "yes $(seq -s, 10001) | hullfit fit -" << "10,000 columns";
        QTest::newRow("a line") << "yes 1, | tr -d '\\n' | hullfit fit -" << "longer than 1 MB";
        QTest::newRow("a preamble") << "yes 'Some words.' | hullfit fit -" << "no rows of data";
        QTest::newRow("a number") << R"(printf 'x,y,dy\n1,2,1\n2,1e999999999,1\n' | hullfit fit -)" << "row 2";
        QTest::newRow("a formula") << fit + "--model \"a*x$(printf '+1%.0s' {1..5001})\"" << "10000 characters";
        QTest::newRow("nesting") << fit + "--model \"$(printf '(%.0s' {1..4000})a\"" << "nested";
        QTest::newRow("a degree") << fit + "--model poly:2000000000" << "49";
        QTest::newRow("linear parameters") << fit + "--dx 0 --model " + sumOf + "51)+x\"" << "50";
        QTest::newRow("other parameters") << fit + "--model " + sumOf + "12)+exp(k*x)\"" << "12";
        QTest::newRow("directions") << fit + "--dx 0 --model poly:9 --directions 100" << "10000 sums";
        QTest::newRow("inputs") << "hullfit propagate " + sumOf + "2001)\"" << "2000";
        QTest::newRow("a budget's formula") << "yes x+ | hullfit propagate --formula-file -" << "characters";
        QTest::newRow("a table of inputs")
            << "(echo name,range; yes a,1:2) | hullfit propagate a --inputs -" << "million cells";
        QTest::newRow("sensors") << "seq -f '%g,0,1' 5001 | hullfit locate -" << "5000";
        QTest::newRow("a project") << "truncate -s 3G huge.hullfit; hullfit fit huge.hullfit" << "huge.hullfit";
    }

    void inputPastALimitIsRefused() {
        SKIP_IF_SANITIZED();
        const QFETCH(QString, line);
        const QFETCH(QString, message);
        const ProgramRun run = runShell(Scratch(), "ulimit -v 1000000; " + line);
        QVERIFY2(run.status == 2, run.said());
        QVERIFY2(run.output.isEmpty(), run.said());
        QVERIFY2(run.messages.contains(message), run.said());
    }

    void aFailedSaveLeavesTheEarlierFileWhole_data() {
        QTest::addColumn<QString>("setting");
        QTest::addColumn<int>("status");
        QTest::newRow("no room") << "trap '' XFSZ; ulimit -f 1;" << 2;
        // The signal comes in the middle of the write.
        QTest::newRow("killed") << "ulimit -c 0 -f 1;" << 128 + 25;
        // Root could write there all the same.
        QTest::newRow("read-only folder")
            << "chmod a-w .; $( ((EUID)) || echo setpriv --bounding-set=-dac_override --inh-caps=-all)" << 2;
    }

    void aFailedSaveLeavesTheEarlierFileWhole() {
        const QFETCH(QString, setting);
        const QFETCH(int, status);
        const Scratch scratch;
        const QString path = scratch.write("old.hullfit", "earlier");
        const ProgramRun run = runShell(scratch, setting + " hullfit fit '" + examplePath("outliers") +
                                                     "' --save old.hullfit; status=$?; chmod u+w .; exit $status");
        QVERIFY2(run.status == status, run.said());
        QVERIFY2(status != 2 || run.messages.contains("Cannot write old.hullfit"), run.said());
        QCOMPARE(contentOf(path), "earlier");
        QCOMPARE(QDir(scratch.path(".")).entryList({"old*"}), QStringList{"old.hullfit"});
    }
};

HULLFIT_SUITE(LimitsTest)

} // namespace
} // namespace hullfit::test

#include "limits_test.moc"
