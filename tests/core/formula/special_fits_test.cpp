// Whole fits of the models that need `voigt` and `lambertw`.
#include "core/formula/rough_value.h"
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace hullfit::test {
namespace {

constexpr const char* kVoigtPeak = "A*voigt(x-c,s,g)";

// Rows from 0 to `span`, each within `bound` of a formula of x alone.
QByteArray plantedRows(const QString& curve, double span, double bound, int seed) {
    constexpr int kSteps = 80;
    RoughFormula<double> formula(parseFormula(curve.toStdString()));
    Dice dice(seed);
    QByteArray rows = "x,y\n";
    for (int i = 0; i <= kSteps; ++i) {
        const double x = span * i / kSteps;
        const double y = formula.valueAt(std::array{x}) + bound * dice.between(-990, 990) / 1000;
        rows += QByteArray::number(x, 'g', 12) + ',' + QByteArray::number(y, 'g', 12) + '\n';
    }
    return rows;
}

Interval rangeInAnswer(const ProgramRun& run, const QString& name) {
    const QJsonArray ends = run.at("answer.parameters." + name + ".range").toArray();
    return {ends[0].toDouble(-kInfinity), ends[1].toDouble(kInfinity)};
}

bool isProvedAnswer(const ProgramRun& run) {
    return run.status == 0 && !run.output.contains("\"unproved\"");
}

class SpecialFitsTest : public QObject {
    Q_OBJECT

private slots:
    void aNoisyPeakHasTheReferenceRanges() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const ProgramRun run = runProgram({"fit", referenceData("noisy/voigt.csv"), "--model", kVoigtPeak,
                                           "--sigma-y", "scatter", "--format", "json"});
        QVERIFY2(isProvedAnswer(run), run.said());
        for (const auto& [name, expected] : {std::pair("A", Interval{33.838285, 34.545544}),
                                             {"c", {9.2350598, 9.2524363}},
                                             {"s", {0.8671096, 0.9230116}},
                                             {"g", {0.4885474, 0.5619016}}}) {
            const Interval found = rangeInAnswer(run, name);
            QVERIFY2(hull(found, expected) == found && found.width() < 1.01 * expected.width(), name);
        }
    }

    void aPlantedPeakIsFound_data() {
        QTest::addColumn<double>("sigma");
        QTest::addColumn<double>("gamma");
        QTest::newRow("mixed") << 0.9 << 0.5;
        QTest::newRow("Gaussian") << 1.0 << 0.0;
        QTest::newRow("Lorentzian") << 0.0 << 1.0;
    }

    // The σ is well above the scatter, so the truth lies deep within the confidence set.
    void aPlantedPeakIsFound() {
        QFETCH(const double, sigma);
        QFETCH(const double, gamma);
        const QString curve = QString("30*voigt(x - 9.2, %1, %2)").arg(sigma).arg(gamma);
        for (int seed = 0; seed < 4; ++seed) {
            const ProgramRun run = runProgram(
                {"fit", "-", "--model", kVoigtPeak, seed == 0 ? "--dy" : "--sigma-y", "0.05", "--format", "json"},
                plantedRows(curve, 20, 0.05, seed));
            QVERIFY2(isProvedAnswer(run) && run.at("answer.converged").toBool(), run.said());
            for (const auto& [name, truth] : {std::pair("A", 30.0), {"c", 9.2}, {"s", sigma}, {"g", gamma}}) {
                const Interval found = rangeInAnswer(run, name);
                QVERIFY2(found.contains(truth) && found.width() < 0.5, run.said());
            }
        }
    }

    void aDiodeIsFoundWhereItsExponentialOverflows() {
        const ProgramRun run =
            runProgram({"fit", "-", "--model", "a*lambertw(exp((x - b)/0.01))", "--dy", "0.01", "--format", "json"},
                       plantedRows("0.02*lambertw(exp((x - 0.6)/0.01))", 20, 0.01, 1));
        QVERIFY2(run.at("answer.converged").toBool(), run.said());
        for (const auto& [name, truth] : {std::pair("a", 0.02), {"b", 0.6}}) {
            const Interval found = rangeInAnswer(run, name);
            QVERIFY2(found.contains(truth) && found.width() < 0.01 * truth, run.said());
        }
    }

    void reportsTypesetTheCallsAsTyped() {
        const Scratch scratch;
        runProgram({"fit", "-", "--dy", "9", "--model", "a*voigt(x-1,2,3)^2 + lambertw(x) + lambertw(2*exp(x))",
                    "--report", scratch.path("r.html")},
                   "x,y\n0,1\n1,2\n");
        const QString text =
            QString::fromUtf8(contentOf(scratch.path("r.html"))).remove(QRegularExpression("<[^>]*>"));
        QVERIFY2(text.contains("y=avoigt(x−1,2,3)2+W0(x)+W0(2exp(x))"),
                 qPrintable(text.mid(text.indexOf("y="), 99)));
    }
};

HULLFIT_SUITE(SpecialFitsTest)

} // namespace
} // namespace hullfit::test

#include "special_fits_test.moc"
