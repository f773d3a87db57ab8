// What goes from the command line into a paper: unknown samples, reports and budgets.
#include "core/output/number_style.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QTest>

namespace hullfit::test {
namespace {

class PaperExportsTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    QString written(const QString& command) {
        const ProgramRun run = runShell(scratch_, "hullfit " + command + " >/dev/null && cat out.*; rm -f out.*");
        return run.output.isEmpty() ? run.messages : run.output;
    }

private slots:
    void initTestCase() {
        scratch_.write("line.csv", "x,y\n0,0\n1,2\n2,4\n");
        scratch_.write("ohm.csv", "t,U,I\n1,1.00,0.30\n2,2.01,0.31\n3,2.98,0.29\n4,4.03,0.30\n");
    }

    void samplesKeepTheirText() {
        scratch_.write("new.csv",
                       "Plate 3\n\nid,y,row,note\n007,1,A,\"=A1, x\"\n008,,B,\n1E3,9,-4,NA\n010,2,C,ok\n");
        const QStringList lines = written("fit line.csv --dy 0.1 --apply new.csv --calibrated out.csv").split('\n');
        QCOMPARE(lines[0], "row,y,x_united_min,x_united_max,extrapolated,x_best,id,sample_row,note");
        QVERIFY2(lines[1].endsWith(",no,0.5,007,A,\"'=A1, x\""), qPrintable(lines[1]));
        QVERIFY2(lines[2].endsWith(",yes,4.5,1E3,-4,NA"), qPrintable(lines[2]));
    }

    void noSampleIsLostOrChanged() {
        const QString options = "fit line.csv --dy 0.1 --apply new.csv --calibrated out.csv";
        scratch_.write("new.csv", "y\n1,5\n3,02\n2\n");
        QStringList lines = written(options).split('\n');
        QVERIFY2(lines[1].startsWith("1,1.5,") && lines[2].startsWith("2,3.02,") && lines[3].startsWith("3,2,"),
                 qPrintable(lines.join('\n')));
        scratch_.write("new.csv", "id,y\na,<3\nb,>1\nc,2\n");
        lines = written(options).split('\n');
        QVERIFY2(lines[1].startsWith("1,<3,") && lines[1].endsWith(",,a") && lines[2].startsWith("2,>1,"),
                 qPrintable(lines.join('\n')));
        scratch_.write("new.csv", "id,y,dy\na,1,0.1\nb,2,\nc,3,0.1\n");
        const ProgramRun run = runProgram({"fit", scratch_.path("line.csv"), "--dy", "0.1", "--apply",
                                           scratch_.path("new.csv"), "--calibrated", scratch_.path("out.csv")});
        QVERIFY2(run.messages.contains("row 2 has a reading, but no value for its error"), run.said());
    }

    void aReportSaysWhatDecidesItsRanges() {
        scratch_.write("clock.csv", "t,y\n1709287200,0\n1709287260,2.1\n1709287320,4\n");
        const QString report = written("fit clock.csv --x t/3600 --y y --dy 0.2 --shared-y 1% --model "
                                       "'a*(x-474802)+b' --bound b=0 --report out.md");
        for (const char* part :
             {"474802.016667", "Held fixed: b = 0.", "all readings share", "What is fitted: a."}) {
            QVERIFY2(report.contains(part), qPrintable(report));
        }
    }

    void aCurveGivesAValueWithinItsRange() {
        scratch_.write("curve.csv", "x,y\n0,1\n1,2\n2,4\n3,8\n");
        scratch_.write("new.csv", "y\n3\n-1\n");
        const QStringList lines =
            written("fit curve.csv --dy 0.01 --model 'a*exp(k*x)' --apply new.csv --calibrated out.csv")
                .split('\n');
        const qsizetype best = lines[0].split(',').indexOf("x_best");
        QVERIFY2(std::abs(lines[1].section(',', best, best).toDouble() - std::log2(3)) < 2e-3,
                 qPrintable(lines[1]));
        QCOMPARE(lines[2].section(',', best, best), "");
    }

    void aReportRoundsWhatIsComputedAndShowsItsReadings() {
        const QString limits = written("fit ohm.csv --x t --y U/I --error U=0.01 --error I=0.02 --report out.md");
        QVERIFY2(limits.contains("| 1.00 ± 0.01 | 0.30 ± 0.02 | 1 | 0 | 3.33 |"),
                 qPrintable(limits.section("## Data", 1)));
        const QString noise = written("fit ohm.csv --x t --y U/I --sigma U=0.01 --sigma I=0.02 --report out.md");
        QVERIFY2(noise.contains("| 3.33 | 0.22 |"), qPrintable(noise.section("## Data", 1)));
        QVERIFY(limits.contains("agree with the error bounds") && noise.contains("profile-likelihood intervals"));
    }

    void aBudgetTakesTheConstants() {
        const QString command = "hullfit propagate 'a*L' --fit line.csv --dy 0 --constant L=3+-0.5 --format json";
        const ProgramRun run = runShell(scratch_, command);
        QVERIFY2(enclosesClosely(run.at("range"), 5, 7), run.said());
        QVERIFY(enclosesClosely(runShell(scratch_, command + " --input L=1+-0").at("range"), 2, 2));
    }

    void aBudgetHasOneStyleOfNumbers() {
        const QString report = written("propagate 'V/I' --input V=1e-7+-1% --input I=2+-0.1 --sigma V=1e-10 "
                                       "--sigma I=0.03 --report out.md");
        const QString findings = report.section("Figure 1", 0, 0);
        QVERIFY2(findings.contains("σ as stated") && !findings.contains(QRegularExpression(R"(\de-\d|0\.0000)")),
                 qPrintable(findings));
        QCOMPARE(withPowersOfTen("in [1.0e-9, 2.5e-9], σ 3e-10"), "in [1.0, 2.5] × 10$^{-9}$, σ 3 × 10$^{-10}$");
    }
};

HULLFIT_SUITE(PaperExportsTest)

} // namespace
} // namespace hullfit::test

#include "paper_exports_test.moc"
