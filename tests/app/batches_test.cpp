// Many files at once, and input that is too large.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QFileInfo>
#include <QProcess>
#include <QStandardPaths>

namespace hullfit::test {
namespace {

// Of very different lengths, so that they finish out of order. Some bring notes, and some are bad.
void writeCampaign(const Scratch& scratch, int files) {
    for (int file = 0; file < files; ++file) {
        QByteArray text = file % 3 == 0 ? "" : "x,y,dy\n";
        for (int row = 0; row < (file % 8 == 0 ? 2000 : 8); ++row) {
            const int y = 10 + file * row + (file % 5 == 1 && row == 4 ? 9 : row % 2);
            text += QByteArray::number(row) + ',' + QByteArray::number(y) +
                    (file % 7 == 2 && row == 3 ? ",oops\n" : ",1\n");
        }
        scratch.write(QString("run %1.csv").arg(100 + file), text);
    }
}

class BatchesTest : public QObject {
    Q_OBJECT

private slots:
    void threadsChangeNoByte_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("text") << "";
        QTest::newRow("json") << "--format json";
        QTest::newRow("linear programs") << "--format json --model poly:2 --outliers off";
    }
    void threadsChangeNoByte() {
        QFETCH(const QString, options);
        const Scratch scratch;
        writeCampaign(scratch, 40);
        const QString line =
            "hullfit fit *0.csv absent.csv - . *.csv " + options + " --threads %1 2>&1 <'run 104.csv'";
        const ProgramRun serial = runShell(scratch, line.arg(1));
        QCOMPARE(serial.status, 2);
        QVERIFY2(serial.output.contains("oops"), serial.said());
        QVERIFY2(serial.output.contains("run 139.csv"), serial.said());
        for (const int threads : {2, 7}) {
            const ProgramRun shared = runShell(scratch, line.arg(threads));
            QCOMPARE(shared.status, 2);
            QCOMPARE(shared.output, serial.output);
        }
    }

    void resultsComeWhileLaterFilesWait() {
        QProcess process;
        process.start(HULLFIT_PROGRAM, {"fit", examplePath("gutowski"), "-", "--format", "json", "--threads", "2"});
        QVERIFY(process.waitForReadyRead(120'000));
        process.write(contentOf(examplePath("gutowski")));
        process.closeWriteChannel();
        QVERIFY(process.waitForFinished(120'000));
        QCOMPARE(process.readAllStandardOutput().count("\"verdict\""), 2);
    }

    void lackOfMemoryStopsOneFile() {
        SKIP_IF_SANITIZED();
        const Scratch scratch;
        writeCampaign(scratch, 2);
        scratch.write("large.csv", "x,y,dy\n" + QByteArray("1,2,3\n").repeated(15'000'000));
        const ProgramRun run = runShell(
            scratch,
            "ulimit -v 450000; hullfit fit 'run 100.csv' large.csv 'run 101.csv' --format json --threads 2");
        QCOMPARE(run.status, 2);
        QVERIFY2(run.messages.contains("large.csv: there is not enough memory."), run.said());
        QCOMPARE(run.output.count("\"verdict\""), 2);
    }

    void theManualsRecipeForParallelWorks() {
        if (QStandardPaths::findExecutable("parallel").isEmpty()) {
            QSKIP("GNU parallel is not installed.");
        }
        const QStringList recipes =
            QString(contentOf(HULLFIT_SOURCE_DIR "/docs/batches.md")).split('\n').filter("| parallel ");
        QCOMPARE(recipes.size(), 1);
        const Scratch scratch;
        writeCampaign(scratch, 24);
        QVERIFY(runShell(scratch, recipes.front()).status > 0);
        const ProgramRun direct = runShell(scratch, "hullfit fit *.csv --format json");
        QCOMPARE(direct.output.count('\n'), 24);
        // A bad file that is alone in its job leaves a message, but no line.
        const auto fitsIn = [](const QString& lines) { return lines.split('\n').filter("\"verdict\""); };
        QCOMPARE(fitsIn(direct.output).size(), 20);
        QCOMPARE(fitsIn(contentOf(scratch.path("results.jsonl"))), fitsIn(direct.output));
    }
};

HULLFIT_SUITE(BatchesTest)

} // namespace
} // namespace hullfit::test

#include "batches_test.moc"
