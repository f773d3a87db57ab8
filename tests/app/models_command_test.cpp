// Models other than the line, and the questions, through the real program.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

#include <numbers>

namespace hullfit::test {
namespace {

// y = 2 t + 3 T, exactly.
constexpr const char* kTwoVariables = "t,T,y\n1,5,17\n2,1,7\n3,4,18\n4,2,14\n5,6,28\n";

// y = 2 sin(1.3 x + 0.4), to two decimals.
constexpr const char* kSineTable = "x,y,dy\n0,0.78,0.1\n0.5,1.73,0.1\n1,1.98,0.1\n1.5,1.42,0.1\n2,0.28,0.1\n2.5,-0."
                                   "97,0.1\n3,-1.83,0.1\n3.5,-1.94,0.1\n4,-1.26,0.1\n4.5,-0.07,0.1\n5,1.16,0.1\n5."
                                   "5,1.91,0.1\n6,1.88,0.1\n6.5,1.09,0.1\n7,-0.15,0.1\n7.5,-1.33,0.1\n";

bool holds(const QJsonValue& range, double value, double widest) {
    return range[0].isDouble() && range[1].isDouble() && range[0].toDouble() <= value &&
           value <= range[1].toDouble() && range[1].toDouble() - range[0].toDouble() <= widest;
}

class ModelsCommandTest : public QObject {
    Q_OBJECT

private slots:
    void aCurveWithCopiesGetsALocalAnswer() {
        const ProgramRun run = fitText(kSineTable, "--model y=A*sin(w*x+p) --derive T=2*pi/w");
        QVERIFY2(run.at("sets.united.hull.p.0").isNull(), run.said());
        QCOMPARE(run.at("model").toString(), "A*sin(w*x+p)");
        QCOMPARE(run.at("local.reasons").toObject(), (QJsonObject{{"A", "sign"}, {"w", "alias"}, {"p", "period"}}));
        QVERIFY(run.at("local.isolated").toBool());
        QVERIFY(run.at("local.converged").toBool());
        QVERIFY(holds(run.at("local.sets.united.hull.w"), 1.3, 0.1));
        QVERIFY(holds(run.at("local.derived.T"), 2 * std::numbers::pi / 1.3, 0.3));
        const ProgramRun adopted = fitText(kSineTable, "--model A*sin(w*x+p) --limits auto");
        QVERIFY(!adopted.json().contains("local"));
        QVERIFY(holds(adopted.at("sets.united.hull.p"), 0.4, 0.3));
        QCOMPARE(adopted.at("adopted.limits"), run.at("local.limits"));
        QVERIFY(!fitText(kSineTable, "--model A*sin(w*x+p) --limits off").json().contains("local"));
        const QString text =
            runProgram({"fit", scratch_.path("data.csv"), "--model", "A*sin(w*x+p)"}).output.simplified();
        QVERIFY2(text.contains("This takes A ≥ 0, 0 ≤ w ≤ 6.28, p within ±3.15"), qPrintable(text));
    }

    void aNumberMayBeAFormulaAndAPresetHaveAnAlias() {
        const ProgramRun run = fitText(
            kSineTable, "--model A*sin(w*x+p) --bound A=0:2*2 --bound w=1:pi/2 --bound p=-pi:pi --predict 1/2");
        QVERIFY2(holds(run.at("sets.united.hull.p"), 0.4, 0.3), run.said());
        QCOMPARE(run.at("predictions.0.x").toDouble(), 0.5);
        QVERIFY(fitText(kSineTable, "--bound a=0-10").messages.contains("is not a number"));
        const ProgramRun zero = runProgram({"propagate", "sin(x)", "--input", "x=pi+-0", "--format", "json"});
        QVERIFY2(holds(zero.at("range"), 0, 1e-13), zero.said());
        QCOMPARE(fitText(kSineTable, "--model linear").at("model"),
                 fitText(kSineTable, "--model line").at("model"));
        QVERIFY(fitText(kSineTable, "--model wiggle").messages.contains("pseudo-voigt"));
    }

    void theExamplesHoldTheValuesThatTheyWereMadeFrom() {
        const ProgramRun decay = fit(examplePath("decay"), "--model decay --derive half=log(2)/k");
        const QJsonValue rate = decay.at("sets.united.hull.k");
        const double widthByRate = std::numbers::ln2 / rate[0].toDouble() - std::numbers::ln2 / rate[1].toDouble();
        QVERIFY2(holds(decay.at("derived.half"), std::numbers::ln2 / 0.23, 1.001 * widthByRate),
                 qPrintable(decay.output));
        QVERIFY(!decay.at("sets.united").toObject().contains("polygons"));
        QCOMPARE(decay.at("model").toString(), "A*exp(-k*x)");
        const ProgramRun slope = fit(examplePath("initial-slope"), "--asymptote start");
        QVERIFY2(holds(slope.at("asymptote.hull.a"), 2, 0.2), qPrintable(slope.output));
        const ProgramRun beacons = fit(examplePath("beacons"), "--model sqrt((east-E)^2+(north-N)^2)");
        QVERIFY(holds(beacons.at("sets.united.hull.E"), 37, 5));
        QVERIFY(holds(beacons.at("sets.united.hull.N"), 52, 5));
        const ProgramRun calibration = fit(examplePath("calibration"), "--model poly:2 --invert 0.495+-0.001");
        QCOMPARE(calibration.at("inversions.0.y").toArray(), (QJsonArray{0.494, 0.496}));
        QVERIFY2(holds(calibration.at("inversions.0.x_near_data"), 5, 0.4), qPrintable(calibration.output));
        QVERIFY(holds(calibration.at("inversions.0.x"), 95.0 / 3, 50));
    }

    void aConstantNeedsNoX() {
        const ProgramRun run = fitText("mass,mass_err\n10.1,0.2\n9.9,0.3\n10.0,0.5\n", "--model constant");
        QVERIFY2(holds(run.at("sets.united.hull.c"), 9.9, 0.3001), qPrintable(run.output + run.messages));
        QVERIFY2(holds(run.at("sets.united.hull.c"), 10.2, 0.3001), qPrintable(run.output + run.messages));
        QCOMPARE(run.at("columns.x").toString(), "@0");
    }

    void columnsAreVariablesWithBoundsOfTheirOwn() {
        const ProgramRun exact = fitText(kTwoVariables, "--model a*t+b*T --dy 0.1 --predict 10 --at @2=1");
        QCOMPARE(exact.at("variables").toArray(), (QJsonArray{"t", "T"}));
        QVERIFY2(holds(exact.at("predictions.0.y"), 23, 1.5), qPrintable(exact.output + exact.messages));
        QVERIFY(holds(exact.at("sets.united.hull.b"), 3, 0.15));
        const ProgramRun loose = fitText(kTwoVariables, "--model a*t+b*T --dy 0.1 --dx T=0.1 --dx t=0.05");
        QCOMPARE(loose.at("columns.dx").toString(), "0.05");
        QCOMPARE(loose.at("columns.others.0.dx").toString(), "0.1");
        QVERIFY(holds(loose.at("sets.united.hull.b"), 3, 1));
        QVERIFY(!holds(loose.at("sets.united.hull.b"), 3, 0.15));
    }

    void aPresetKeepsItsParametersApartFromColumns() {
        const ProgramRun run = fitText("k,A\n0,8\n1,4\n2,2\n", "--model decay --dy 0.1");
        QCOMPARE(run.at("parameters").toArray(), (QJsonArray{"A_", "k_"}));
        QVERIFY2(holds(run.at("sets.united.hull.k_"), std::numbers::ln2, 0.1), qPrintable(run.output));
    }

    void directionsBoundSums() {
        const QJsonArray directions = fit(examplePath("gutowski"), "--directions 2").at("directions").toArray();
        const auto sum = std::find_if(directions.begin(), directions.end(), [](const QJsonValue& direction) {
            return direction["coefficients"] == QJsonArray{1, 1};
        });
        QVERIFY(sum != directions.end());
        QVERIFY(holds(sum->toObject().value("range"), 3.2, 0.791));
    }

    void levelsAreNestedAndScaled() {
        const char* rows = "x,y\n0,10\n1,20\n";
        const ProgramRun run = fitText(rows, "--level 0.99=20% --level 50%=0.5 --scale 2");
        QCOMPARE(run.at("levels.0.level").toDouble(), 0.99);
        QCOMPARE(run.at("levels.0.hull.b").toArray(), (QJsonArray{6, 14}));
        QCOMPARE(run.at("levels.1.hull.b").toArray(), (QJsonArray{9, 11}));
        QCOMPARE(run.at("sets.united.hull"), run.at("levels.0.hull"));
    }

    void aRandomErrorIsNeitherScaledNorCalledGuaranteed() {
        const QString options = "--dx 0 --dy 0 --sigma-y 0.3";
        const double statistic = fit(examplePath("gutowski"), options).at("mixed.statistic").toDouble();
        QVERIFY(statistic > 1);
        QCOMPARE(fit(examplePath("gutowski"), options + " --coverage 3").at("mixed.statistic").toDouble(),
                 statistic);
        const ProgramRun text =
            runProgram(QStringList{"fit", examplePath("gutowski"), "--check"} + options.split(' '));
        QCOMPARE(text.status, 0);
        QVERIFY2(text.output.contains("Consistent at 95% confidence"), qPrintable(text.output));
        QVERIFY2(!text.output.contains("Guaranteed"), qPrintable(text.output));
        QVERIFY2(!text.output.contains("outlier"), qPrintable(text.output));
        const ProgramRun tight = fitText("x,y\n1,1\n2,3\n3,2\n4,5\n", "--sigma-y 0.01 --check");
        QCOMPARE(tight.status, 1);
        QCOMPARE(tight.at("mixed.consistent"), QJsonValue(false));
    }

    void withARandomErrorTheAnswersComeFromTheConfidenceSet() {
        const ProgramRun run =
            fit(examplePath("gutowski"), "--sigma-y 0.5 --derive slope=a --predict 0 --invert 9+-0");
        const auto isAlike = [&run](const QString& left, const QString& right) {
            return holds(run.at(left), run.at(right + ".0").toDouble() + 1e-3, 10) &&
                   holds(run.at(left), run.at(right + ".1").toDouble() - 1e-3, 10);
        };
        QVERIFY2(isAlike("derived.slope", "mixed.hull.a"), qPrintable(run.output));
        QVERIFY2(isAlike("predictions.0.y", "mixed.hull.b"), qPrintable(run.output));
        QVERIFY(!isAlike("sets.united.hull.a", "mixed.hull.a"));
        QVERIFY(holds(run.at("inversions.0.x"), 5.8, 3));
    }

    void separatePiecesAreListed() {
        const ProgramRun run = fitText("x,y\n1,4\n2,8\n", "--model a^2*x --dy 0.1");
        QCOMPARE(run.at("sets.united.pieces").toArray().size(), 2);
        QVERIFY(holds(run.at("sets.united.pieces.0.a"), -2, 0.1) ||
                holds(run.at("sets.united.pieces.1.a"), -2, 0.1));
    }

    void parametersThatCannotBeToldApartAreNamed() {
        const ProgramRun run = fit(examplePath("gutowski"), "--model p*q*x+c --time-limit 2");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.at("confounded").toArray(), (QJsonArray{"p", "q"}));
        QVERIFY2(run.messages.contains("cannot tell the parameters p, q apart"), qPrintable(run.messages));
    }

    void timesAreShownAsTimes() {
        const QString file = scratch_.write("dates.csv", "day,y\n2024-03-01,0\n2024-03-02,1\n2024-03-03,2\n");
        const ProgramRun line = runProgram({"fit", file, "--dy", "0.1", "--invert", "1.5+-0"});
        QVERIFY2(line.output.contains("[2024-03-02 09:3"), qPrintable(line.output));
        QVERIFY(fit(file, "--dy 0.1 --model poly:2").messages.contains("(x - 1709251200)"));
    }

    void likelySlipsArePointedOut() {
        QVERIFY(fit(examplePath("decay"), "--model decya").messages.contains("so it is a constant"));
        QVERIFY(fitText(kTwoVariables, "--x t --dy 1 --model a*y").messages.contains(R"(is fitted is "T")"));
        QVERIFY(fit(examplePath("decay"), "--model A*e^(-x/4)").messages.contains("write exp(…)"));
    }

    void aSavedProjectAnswersAlikeAndTakesAnotherModel() {
        const QString project = scratch_.path("p.hullfit");
        QJsonObject first =
            fitText(kTwoVariables, "--model a*t+b*T --level 0.9=1% --level 1=0.5 --derive s=a+b "
                                   "--bound a=0:inf --invert 20 --at T=2 --asymptote start --save " +
                                       project)
                .json();
        QVERIFY(holds(first["derived"].toObject()["s"], 5, 1));
        first["file"] = project;
        QCOMPARE(fit(project, {}).json(), first);
        const ProgramRun other = fit(project, "--model p*x+q*T+r");
        QCOMPARE(other.at("parameters").toArray(), (QJsonArray{"p", "q", "r"}));
        QCOMPARE(other.at("levels").toArray().size(), 2);
    }

    void explainsBadInput_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("message");
        const auto add = [](const QString& options, const char* message) {
            QTest::newRow(message) << options << message;
        };
        add("--model a*x+", "character 5: a value is missing at the end");
        add("--model a*exq(x)", R"(character 3: there is no function "exq")");
        add("--model z=a*x", "only y may stand before =");
        add("--model a*x" + QString("+x").repeated(5000), "more than 10000 characters");
        add("--model " + QString(201, '(') + "a*x" + QString(201, ')'), "nested more than 200 deep");
        add("--model poly:50", "degree from 0 to 49");
        add("--model a*@9", R"(there is no column "@9")");
        add("--model a*y --y y", R"("y" is the column of y)");
        add("--model a*x*2%", "no percentages");
        add("--model 2*x", "no parameter to fit");
        add("--model a*log(x-2)", "data.csv: the formula is undefined at row 1");
        add("--model a/(x-3) --exclude 1", "undefined at row 3");
        add("--model exp(a+b+c+d+e+f+g+h+i+j+k+l+m*x)",
            "13 parameters, and the solver that it needs takes at most 12");
        add("--model decay --solver exact", "linear in its parameters");
        add("--model decay --bound a=1", R"(no parameter "a". Its parameters are A, k)");
        add("--model a*x+b*T --predict 1", "Use --at T=VALUE");
        add("--at T=1", R"(--at: The model has no variable "T")");
        add("--dx T=1", R"(--dx: The model has no variable "T")");
        add("--derive z=a+q", R"("z" uses "q", which is no parameter)");
        add("--derive z=a --derive z=b", "Two formulas are called");
        add("--derive z=a+", "--derive: The formula");
        add("--invert 3:1", "--invert: \"3:1\" is not a range");
        add("--directions 1000", "more than 10000 sums");
        add("--asymptote middle", "not one of: start, end");
        add("--level 0.5", "not a confidence with a bound");
        add("--level 95=1", "not a confidence from 0 to 1");
        add("--level 0.5=1 --level 50%=2", "given twice");
        add("--sigma-y t-1", "σ is zero or infinite at row 1");
        add("--sigma-y 1 --confidence 1", "above 0 and below 1");
        add("--confidence 0.9", "Give one with --sigma-y");
        add("--plot-pair a,z", R"(--plot-pair: The model has no parameter "z")");
    }

    void explainsBadInput() {
        QFETCH(const QString, options);
        QFETCH(const QString, message);
        const ProgramRun run = fitText(kTwoVariables, "--x t --dy 1 " + options);
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, "");
        QVERIFY2(run.messages.contains(message), qPrintable(run.messages));
    }

private:
    static ProgramRun fit(const QString& file, const QString& options) {
        return runProgram(QStringList{"fit", file, "--format", "json"} + options.split(' ', Qt::SkipEmptyParts));
    }
    ProgramRun fitText(const QByteArray& content, const QString& options) const {
        return fit(scratch_.write("data.csv", content), options);
    }

    Scratch scratch_;
};

HULLFIT_SUITE(ModelsCommandTest)

} // namespace
} // namespace hullfit::test

#include "models_command_test.moc"
