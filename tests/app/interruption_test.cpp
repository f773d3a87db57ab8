// Ctrl-C, sent to the real program.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QProcess>
#include <csignal>

namespace hullfit::test {
namespace {

// Four decays through rows that hardly tell them apart, and two waves that might be hidden among them.
QStringList endlessFit(const Scratch& scratch) {
    QByteArray table = "x,y,dy\n";
    for (int row = 1; row <= 30; ++row) {
        const double x = row / 6.0;
        const double y =
            10 * std::exp(-12 * x) + 9 * std::exp(-4 * x) + 8 * std::exp(-1.2 * x) + 5 * std::exp(-0.2 * x);
        table += QByteArray::number(x, 'f', 9) + ',' + QByteArray::number(y, 'f', 6) + ",0.2\n";
    }
    QStringList arguments{"fit", scratch.write("decays.csv", table), "--model",
                          "A*exp(-k*x) + B*exp(-l*x) + C*exp(-m*x) + D*exp(-n*x) + E*sin(w*x) + F*cos(v*x)"};
    for (const char* bound : {"A=1:30", "B=1:30", "C=1:30", "D=1:30", "k=7:20", "l=2:7", "m=0.6:2", "n=0:0.6",
                              "E=-10:10", "F=-10:10", "w=0:20", "v=0:20"}) {
        arguments << "--bound" << bound;
    }
    return arguments << "--tolerance" << "1e-9" << "--time-limit" << "300" << "--threads" << "2";
}

// Only a search uses this much processor time, however busy the machine is.
bool hasBeenSearching(const QProcess& process) {
    const QByteArrayList fields = contentOf(QString("/proc/%1/stat").arg(process.processId())).split(' ');
    return fields.value(13).toInt() > 100;
}

ProgramRun interrupted(const QStringList& arguments) {
    constexpr int kPatience = 120'000;
    QProcess process;
    process.start(HULLFIT_PROGRAM, arguments);
    if (!QTest::qWaitFor([&process] { return hasBeenSearching(process); }, kPatience)) {
        return {};
    }
    kill(static_cast<pid_t>(process.processId()), SIGINT);
    const bool hasEnded = process.waitForFinished(kPatience) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

class InterruptionTest : public QObject {
    Q_OBJECT

private slots:
    void aSearchPrintsBoundsThatHold() {
        const Scratch scratch;
        const ProgramRun run = interrupted(endlessFit(scratch) << "--format" << "json");
        QVERIFY2(run.status == 0, run.said());
        QVERIFY2(run.at("converged") == false, run.said());
        const QMap<QString, double> truth{{"A", 10}, {"k", 12},  {"B", 9}, {"l", 4},
                                          {"C", 8},  {"m", 1.2}, {"D", 5}, {"n", 0.2}};
        for (const auto& [name, value] : truth.asKeyValueRange()) {
            QVERIFY2(enclosesClosely(run.at("sets.united.hull." + name), value, value, 30), run.said());
        }
    }

    void aBatchSaysWhichFilesAreLeft() {
        const Scratch scratch;
        QStringList arguments = endlessFit(scratch);
        const ProgramRun run =
            interrupted(arguments << arguments[1] << scratch.write("third.csv", contentOf(arguments[1])));
        QVERIFY2(run.status == 2, run.said());
        QVERIFY2(run.output.count("decays.csv: ") == 2, run.said());
        QVERIFY2(run.output.contains("cancelled"), run.said());
        QVERIFY2(run.messages.contains("third.csv and the files after it have no result"), run.said());
    }

    void readingJustEnds() {
        QProcess process;
        process.start(HULLFIT_PROGRAM, {"fit", "-"});
        // More than a pipe holds, so the program has begun to read.
        process.write(QByteArray("1,2,3\n").repeated(100'000));
        QTRY_COMPARE_WITH_TIMEOUT(process.bytesToWrite(), 0, 60'000);
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QVERIFY(process.waitForFinished());
        QCOMPARE(process.exitStatus(), QProcess::CrashExit);
    }
};

HULLFIT_SUITE(InterruptionTest)

} // namespace
} // namespace hullfit::test

#include "interruption_test.moc"
