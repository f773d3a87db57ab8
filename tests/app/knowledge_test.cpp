// Errors as users know them: unknown, as σs, shared by all rows, carried through formulas; and prior knowledge.
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <numbers>

namespace hullfit::test {
namespace {

ProgramRun fit(const QString& file, const QStringList& options, const QByteArray& input = {}) {
    return runProgram(QStringList{"fit", file, "--format", "json"} + options, input);
}

QStringList words(const QString& text) {
    return text.split(' ', Qt::SkipEmptyParts);
}

bool holds(const QJsonValue& range, double value) {
    return range.isArray() && range[0].toDouble(-kInfinity) <= value && value <= range[1].toDouble(kInfinity);
}

QByteArray digits(double value) {
    return QByteArray::number(value, 'g', 15);
}

// Mostly at a limit, where a solution is lost soonest. The margin covers the rounding of the planted values.
double errorWithin(Dice& dice, double bound) {
    return (1 - 1e-8) * bound * (dice.oneIn(3) ? dice.between(-100, 100) / 100.0 : 2 * dice.between(0, 1) - 1);
}

double gaussian(Dice& dice) {
    const auto uniform = [&dice] { return (static_cast<double>(dice.bits() >> 11U) + 0.5) * 0x1p-53; };
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

using Truth = double (*)(double a, double b, double x);

class KnowledgeTest : public QObject {
    Q_OBJECT

private slots:
    void rangesAreTheKnownOnes_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("path");
        QTest::addColumn<double>("lo");
        QTest::addColumn<double>("hi");
        const QString shared = "--shared-x 0.05+1% --shared-y 0.1+2% --predict 20 --invert 9+-0";
        const QString reciprocal = "--x 1/x --y 1/y --exclude 1-5";
        QTest::newRow("shared a") << shared << "sets.united.hull.a" << 0.99264706 << 1.16621911;
        QTest::newRow("shared b") << shared << "sets.united.hull.b" << 1.87435502 << 3.18297773;
        QTest::newRow("shared y") << shared << "predictions.0.y" << 22.6147505 << 25.5947904;
        QTest::newRow("shared x") << shared << "inversions.0.x" << 5.78866508 << 6.33847888;
        QTest::newRow("sliced") << shared + " --solver slicing --tolerance 1e-5" << "sets.united.hull.b"
                                << 1.87435502 << 3.18297773;
        QTest::newRow("computed a") << reciprocal << "sets.united.hull.a" << 0.55476854 << 0.73838521;
        QTest::newRow("computed b") << reciprocal << "sets.united.hull.b" << -0.00111297 << 0.02023778;
        QTest::newRow("relation a") << "--require a+b<=3.5" << "sets.united.hull.a" << 1.07608697 << 1.13157894;
        QTest::newRow("relation b") << "--require 3.5>=a+b" << "sets.united.hull.b" << 2.06842106 << 2.42391303;
        QTest::newRow("constant") << "--constant m=2+-0.1 --derive k=m*a" << "derived.k" << 1.94318183
                                  << 2.37631578;
        QTest::newRow("constant and shared")
            << "--model m*a*x+b --constant m=2+-0.1 --shared-y 0.1 --tolerance 1e-5" << "sets.united.hull.a"
            << 45 / 44.0 / 2.1 + 1e-12 << 43 / 38.0 / 1.9 - 1e-12;
        // The slope lies in [45/44, 43/38].
        QTest::newRow("constant in the model")
            << "--model m*a*x+b --constant m=2+-0.1 --tolerance 1e-5" << "sets.united.hull.a"
            << 45 / 44.0 / 2.1 + 1e-12 << 43 / 38.0 / 1.9 - 1e-12;
    }

    void rangesAreTheKnownOnes() {
        const QFETCH(QString, options);
        const QFETCH(QString, path);
        const QFETCH(double, lo);
        const QFETCH(double, hi);
        const ProgramRun run = fit(examplePath("gutowski"), words(options));
        QVERIFY2(enclosesClosely(run.at(path), lo, hi), run.said());
        QVERIFY(!run.at("sets.united.hull").toObject().contains("m"));
    }

    void aSharedOffsetLeavesTheSlopeAlone() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const QString file = referenceData("fits/thermometer.csv");
        const ProgramRun run = fit(file, words("--dy 0.006 --shared-y 0.005"));
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.a"), 0.0010026739, 0.0031356898, 1e-9), run.said());
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.b"), -0.24213026, -0.18157855, 1e-7), run.said());
        QVERIFY(std::abs(fit(file, words("--dy unknown")).at("least_bound.1").toDouble() - 0.00436653) < 1e-8);
    }

    void plantedSharedErrorsLoseNoSolution_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<int>("truth");
        QTest::addColumn<int>("cases");
        QTest::newRow("line") << "line" << 0 << 60;
        QTest::newRow("linear") << "a*x^2+b" << 1 << 12;
        QTest::newRow("curve") << "a*x/(abs(b)+x)" << 2 << 8;
    }

    void plantedSharedErrorsLoseNoSolution() {
        const QFETCH(QString, model);
        const QFETCH(int, truth);
        const QFETCH(int, cases);
        const Truth curve = std::array<Truth, 3>{
            [](double a, double b, double x) { return a * x + b; },
            [](double a, double b, double x) { return a * x * x + b; },
            [](double a, double b, double x) {
                return a * x / (std::abs(b) + x);
            }}.at(static_cast<std::size_t>(truth));
        for (int seed = 0; seed < cases * effort(); ++seed) {
            Dice dice(seed);
            const double a = dice.between(5, 40) / (dice.oneIn(2) ? 10.0 : -10.0);
            const double b = dice.between(5, 40) / 10.0;
            const bool sharesX = dice.oneIn(2);
            const double dx = dice.oneIn(2) ? 0.02 : 0;
            const double gainX = sharesX ? errorWithin(dice, 0.01) : 0;
            const double offsetX = sharesX ? errorWithin(dice, 0.05) : 0;
            const double gainY = errorWithin(dice, 0.03);
            const double offsetY = errorWithin(dice, 0.1);
            const auto readY = [&](double x) { return (1 + gainY) * curve(a, b, x) + offsetY; };
            QByteArray table = "x,dx,y,dy\n";
            for (int x = 1; x <= 6; ++x) {
                table += digits((1 + gainX) * x + offsetX + errorWithin(dice, dx)) + ',' + digits(dx) + ',';
                table += digits(readY(x) + errorWithin(dice, 0.02)) + ",0.02\n";
            }
            const QStringList options{"--model",      model,
                                      "--shared-y",   "0.1+3%",
                                      "--shared-x",   sharesX ? "0.05+1%" : "0",
                                      "--predict",    "7.5",
                                      "--invert",     digits(readY(2.5)) + "+-1e-9",
                                      "--time-limit", "1"};
            const ProgramRun run =
                fit("-", options + (truth == 2 ? words("--bound b=0:50") : QStringList()), table);
            const QByteArray said = table + run.said();
            QVERIFY2(holds(run.at("sets.united.hull.a"), a), said);
            QVERIFY2(holds(run.at("sets.united.hull.b"), b), said);
            QVERIFY2(holds(run.at("predictions.0.y"), curve(a, b, 7.5)), said);
            QVERIFY2(holds(run.at("inversions.0.x"), 2.5), said);
        }
    }

    void plantedSourcesLoseNoSolution() {
        for (int seed = 0; seed < 30 * effort(); ++seed) {
            Dice dice(seed);
            const double a = dice.between(-30, 30) / 10.0;
            const double b = dice.between(-20, 20) / 10.0;
            QByteArray table = "T,U,I\n";
            for (int row = 1; row <= 5; ++row) {
                const double current = dice.between(5, 50) / 10.0;
                table += digits(row + errorWithin(dice, 0.01)) + ',';
                table += digits(current * std::exp(a / row + b) / (1 + errorWithin(dice, 0.02))) + ',';
                table += digits(current + errorWithin(dice, 0.05)) + '\n';
            }
            const ProgramRun run = fit(
                "-", words("--column R=U/I --x 1/T --y log(R) --error T=0.01 --error U=2% --error I=0.05"), table);
            QVERIFY2(holds(run.at("sets.united.hull.a"), a), table + run.said());
            QVERIFY2(holds(run.at("sets.united.hull.b"), b), table + run.said());
        }
    }

    // The truth fits exactly when all readings hold, which is to happen as often as stated. A range holds oftener.
    void theCoverageIsAsStated() {
        constexpr int kExperiments = 600;
        const Scratch scratch;
        Dice dice(1);
        QStringList files;
        for (int experiment = 0; experiment < kExperiments; ++experiment) {
            QByteArray table = "x,dx,y,dy\n";
            for (int x = 1; x <= 6; ++x) {
                table += digits(x + 0.05 * gaussian(dice)) + ",0.05,";
                table += digits(2 * x + 1 + 0.1 * gaussian(dice)) + ",0.1\n";
            }
            files << scratch.write(QString::number(experiment) + ".csv", table);
        }
        const auto shareConsistent = [&](const QString& options,
                                         const std::function<bool(const QJsonValue&)>& isHit) {
            const QStringList lines =
                runProgram(QStringList("fit") + files + words(options + " --format json --outliers off"))
                    .output.split('\n', Qt::SkipEmptyParts);
            return static_cast<double>(std::ranges::count_if(lines,
                                                             [&](const QString& line) {
                                                                 return isHit(QJsonDocument::fromJson(
                                                                     line.toUtf8())["sets"]["united"]);
                                                             })) /
                   kExperiments;
        };
        const double truthFits =
            shareConsistent("--coverage 80% --dx 0 --dy 0.1414213562373 --bound a=2 --bound b=1",
                            [](const QJsonValue& set) { return set["status"] == "nonempty"; });
        QVERIFY2(std::abs(truthFits - 0.8) < 0.05, digits(truthFits));
        const double covered = shareConsistent("--coverage 80%", [](const QJsonValue& set) {
            return holds(set["hull"]["a"], 2) && holds(set["hull"]["b"], 1);
        });
        QVERIFY2(covered >= 0.8, digits(covered));
    }

    void aCoverageIsLabelledAsStatistical() {
        const ProgramRun run = fit(examplePath("gutowski"), words("--coverage 95%"));
        QCOMPARE(run.at("coverage.confidence").toDouble(), 0.95);
        QVERIFY2(std::abs(run.at("coverage.factor").toDouble() - 3.01599453) < 1e-8, run.said());
        const QString text = runProgram({"fit", examplePath("gutowski"), "--coverage", "95%"}).output;
        QVERIFY2(text.contains("Ranges at 95% confidence"), qPrintable(text));
        QVERIFY2(!text.contains("Guaranteed"), qPrintable(text));
        const ProgramRun budget =
            runProgram({"propagate", "2*a", "--fit", examplePath("gutowski"), "--coverage", "95%"});
        QVERIFY2(budget.output.contains("Range (at 95% confidence)"), budget.said());
        QVERIFY2(!budget.output.contains("is guaranteed"), budget.said());
    }

    void anUnknownBoundGuaranteesNothing() {
        const QByteArray table = "x,y\n0,0\n1,1\n2,0\n";
        const ProgramRun bare = fit("-", {}, table);
        QVERIFY2(bare.at("answer.basis") == "confidence", bare.said());
        QVERIFY2(!bare.json().contains("least_bound"), bare.said());
        for (const char* model : {"line", "constant", "a+b*exp(x/100)"}) {
            const ProgramRun run = fit("-", {"--dy", "unknown", "--model", model}, table);
            QCOMPARE(run.at("verdict").toString(), "undecided");
            QVERIFY2(enclosesClosely(run.at("least_bound"), 0.5, 0.5, 1e-3), run.said());
            QVERIFY2(run.at("least_squares").isObject(), run.said());
        }
    }

    void theScatterIsThatOfYAlone() {
        const QStringList options = words("--model A*exp(-k*x) --dy unknown");
        const double sigma =
            fit(examplePath("decay"), options + words("--dx 0")).at("least_squares.parameters.k.sigma").toDouble();
        QVERIFY(sigma > 1e-3);
        QCOMPARE(fit(examplePath("decay"), options).at("least_squares.parameters.k.sigma").toDouble(), sigma);
    }

    void aRelationTellsTwoRatesApart() {
        QByteArray table = "x,y,dy\n";
        for (int row = 0; row < 25; ++row) {
            table += digits(row / 4.0) + ',' + digits(std::exp(-row / 2.0) + std::exp(-row / 16.0)) + ",0.01\n";
        }
        const ProgramRun run = fit("-", {"--model", "exp(-k1*x)+exp(-k2*x)", "--require", "k1 >= k2"}, table);
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.k1"), 2, 2, 0.2), run.said());
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.k2"), 0.25, 0.25, 0.02), run.said());
    }

    void badInputIsExplained_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("message");
        QTest::newRow("a whole gain") << "--shared-y 100%" << "100%";
        QTest::newRow("a negative offset") << "--shared-x -1" << "--shared-x";
        QTest::newRow("a column of itself") << "--column u=u+1" << "itself";
        QTest::newRow("a ring of columns") << "--column u=v --column v=2*u" << "itself";
        QTest::newRow("outside the domain") << "--y log(y-4)" << "row 1";
        QTest::newRow("two bounds") << "--y 1/y --dy 0.1" << "--error";
        QTest::newRow("contradiction") << "--require a>=b+1 --require b>=a" << "contradict";
        QTest::newRow("no relation") << "--require a+b" << "<=";
        QTest::newRow("an unknown name") << "--require a<=q" << "\"q\"";
        QTest::newRow("a variable as a constant") << "--constant x=1" << "variable";
        QTest::newRow("a shared error in a source")
            << "--x x --column u=x^2 --model a*u --shared-x 10%" << "would not reach";
        QTest::newRow("a shared error in the source of y") << "--x x --y y/x --shared-x 10%" << "would not reach";
        QTest::newRow("two confidences") << "--coverage 95% --sigma-y 0.1" << "whole risk";
        QTest::newRow("a number as a constant") << "--constant pi=3" << "number already";
        QTest::newRow("a number as a column") << "--column pi=2*x" << "number already";
        QTest::newRow("certainty") << "--coverage 100%" << "--coverage";
    }

    void badInputIsExplained() {
        const QFETCH(QString, options);
        const QFETCH(QString, message);
        const ProgramRun run = fit(examplePath("gutowski"), words(options));
        QVERIFY2(run.status == 2, run.said());
        QVERIFY2(run.messages.contains(message), run.said());
    }

    void aProjectKeepsAllOfIt_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("shared") << "--shared-x 0.05+1% --shared-y 2% --coverage 90%";
        QTest::newRow("computed") << "--column u=y/x --y u*x --x 2*x --error y=0.9";
        QTest::newRow("beforehand") << "--constant m=1+-0.01 --require a+b<=3.5*m --derive k=m*a";
        QTest::newRow("unknown") << "--dy unknown";
    }

    void aProjectKeepsAllOfIt() {
        const QFETCH(QString, options);
        const Scratch scratch;
        const QString project = scratch.path("kept.hullfit");
        const ProgramRun run =
            fit(examplePath("gutowski"), words(options) << "--threads" << "1" << "--save" << project);
        QVERIFY2(run.status == 0, run.said());
        QJsonObject first = run.json();
        QJsonObject again = fit(project, {}).json();
        first.remove("file");
        again.remove("file");
        QCOMPARE(again, first);
    }
};

HULLFIT_SUITE(KnowledgeTest)

} // namespace
} // namespace hullfit::test

#include "knowledge_test.moc"
