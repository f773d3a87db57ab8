// What the program meets in the operating system: streams, links, odd names of files, and limits on the process.
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

class SystemTest : public QObject {
    Q_OBJECT

private slots:
    void aStreamIsWrittenThrough_data() {
        QTest::addColumn<QString>("redirection");
        QTest::newRow("appended") << "--table /dev/stdout >>log";
        QTest::newRow("by number") << "--table /dev/fd/7 7>>log >>log";
        QTest::newRow("by a link") << "--table link >>log";
        QTest::newRow("through a pipe") << "--table /dev/stdout | cat >>log";
    }

    void aStreamIsWrittenThrough() {
        QFETCH(const QString, redirection);
        const Scratch scratch;
        const QString log = scratch.write("log", "earlier\n");
        const ProgramRun run = runShell(scratch, "ln -s /dev/stdout link; " + fitOfExample() + redirection);
        QVERIFY2(run.status == 0, run.said());
        QVERIFY(contentOf(log).startsWith("earlier\n"));
        QVERIFY(contentOf(log).contains("Consistent"));
        QVERIFY(contentOf(log).contains("row,"));
    }

    void whatFollowsOnAStreamOverwritesNothing() {
        const Scratch scratch;
        runShell(scratch, "(" + fitOfExample() + "--table /dev/stdout; echo the end) >log");
        const QByteArray log = contentOf(scratch.path("log"));
        QVERIFY(log.contains("\nrow,"));
        QVERIFY(log.endsWith("\nthe end\n"));
    }

    void aLinkToAFileStaysALink() {
        const Scratch scratch;
        const QString target = scratch.write("target.csv", "earlier\n");
        const ProgramRun run = runShell(scratch, "ln -s target.csv link.csv; " + fitOfExample() +
                                                     "--table link.csv && test -L link.csv");
        QVERIFY2(run.status == 0, run.said());
        QVERIFY(contentOf(target).contains("row,"));
        QVERIFY(!contentOf(target).contains("earlier"));
    }

    void anyNameWillDo_data() {
        QTest::addColumn<QString>("stem");
        QTest::newRow("a colon") << ":run";
        QTest::newRow("Latin-1") << R"($'gr\xf6\xdfe')";
        QTest::newRow("a folder in Latin-1") << R"($'\xe4'/run)";
        QTest::newRow("beyond the first plane") << "𝒙";
    }

    void anyNameWillDo() {
        QFETCH(const QString, stem);
        const QString line =
            R"(mkdir $'\xe4'; trap 'rm -r ./*' EXIT; cp '%1' %2.csv; hullfit fit %2.csv --save %2.hullfit && test -s %2.hullfit &&
                                hullfit fit %2.hullfit %2.csv && ! hullfit fit %2.csv --table %2.csv)";
        const ProgramRun run = runShell(Scratch(), line.arg(examplePath("gutowski"), stem));
        QVERIFY2(run.status == 0, run.said());
        QCOMPARE(run.output.count("Consistent"), 3);
        QVERIFY(run.messages.contains("is the file that the data were read from"));
    }

    void noMoreThreadsStartThanThereAreCoresToRunOn() {
        const QString line = R"(core=$(taskset -pc $$ | grep -o '[0-9]*$')
            taskset -c $core hullfit fit '%1' --model 'a*sin(w*x+p)+b*sin(v*x+q)' --time-limit 0.7 >/dev/null &
            most=0
            while tasks=$(ls /proc/$!/task 2>/dev/null | wc -l); ((tasks > 0)); do ((tasks > most)) && most=$tasks; done
            echo $most)";
        const QString alone = runShell(Scratch(), line.arg(examplePath("decay"))).output;
        const QString asked =
            runShell(Scratch(), QString(line).replace("--time", "--threads 1 --time").arg(examplePath("decay")))
                .output;
        QVERIFY(asked.toInt() > 0);
        QCOMPARE(alone, asked);
    }

    // Which allocation fails first depends on the cap, so a range of caps is tried.
    void exactArithmeticThatRunsOutOfMemorySaysSo() {
        SKIP_IF_SANITIZED();
        const Scratch scratch;
        QByteArray table = "y,dy\n";
        for (int row = 0; row < 60'000; ++row) {
            table += QByteArray::number(row) + '.' + QByteArray(60, '0') + "1,1e300\n";
        }
        scratch.write("long.csv", table);
        int refusals = 0;
        for (int kilobytes = 100'000; kilobytes <= 200'000; kilobytes += 10'000) {
            const ProgramRun run =
                runShell(scratch, QString("ulimit -c 0 -v %1; hullfit stats long.csv").arg(kilobytes));
            QVERIFY2(!run.messages.contains("GNU MP"), run.said());
            refusals += run.status == 2 && run.messages.contains("not enough memory") ? 1 : 0;
        }
        QVERIFY(refusals > 0);
    }

private:
    static QString fitOfExample() { return "hullfit fit '" + examplePath("gutowski") + "' "; }
};

HULLFIT_SUITE(SystemTest)

} // namespace
} // namespace hullfit::test

#include "system_test.moc"
