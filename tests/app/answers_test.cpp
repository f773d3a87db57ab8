// No default gives a wrong answer, and every answer carries its conditions.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

constexpr const char* kLine = "x,y\n0,1\n1,3\n2,5\n3,7\n";

QByteArray tableOf(int rows, double step, const std::function<double(double, int)>& y, double start = 0) {
    QByteArray table = "x,y\n";
    for (int row = 0; row < rows; ++row) {
        const double x = start + step * row;
        table += QByteArray::number(x, 'g', 10) + ',' + QByteArray::number(y(x, row), 'f', 4) + '\n';
    }
    return table;
}

bool holdsValue(const QJsonValue& range, double value) {
    return range.isArray() && range[0].toDouble(-1e300) <= value && value <= range[1].toDouble(1e300);
}

class AnswersTest : public QObject {
    Q_OBJECT

    ProgramRun fit(const QByteArray& table, const QString& options) const {
        scratch_.write("t.csv", table);
        return runShell(scratch_, "hullfit fit t.csv --format json " + options);
    }

    static QString conditionsOf(const ProgramRun& run) {
        return run.at("answer.conditions").toVariant().toStringList().join(' ');
    }

    Scratch scratch_;

private slots:
    void conditionsAreNamed_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("conditions");
        const auto add = [](const char* name, const QByteArray& table, const char* options,
                            const char* conditions) { QTest::newRow(name) << table << options << conditions; };
        const auto with = [](const char* heading) {
            return "x,y," + QByteArray(heading) + "\n0,1,0.1\n1,3.1,0.1\n2,5,0.1\n";
        };
        add("limits", with("dy"), "", "");
        add("found", with("y_sd"), "", "confidence");
        add("given", with("Noise std. dev."), "--x x --y y --dy @3", "confidence");
        add("in a formula", with("sigma"), "--dy 'sigma+1%'", "confidence");
        add("one side", with("sigma"), "--dy 0.1 --dy-minus sigma", "confidence");
        add("a multiple", with("sigma"), "--dy '3*sigma'", "sigma_multiple");
        add("of x", with("sx"), "--dy 0.1", "confidence");
        add("of a source", with("y_sem"), "--x x --y 'log(y)' --model poly:2", "confidence");
        add("in brackets", with("error (SD)"), "", "confidence");
        add("beside a unit", "x,y (V),\"dy (V, 1σ)\"\n0,1,0.1\n1,3.1,0.1\n2,5,0.1\n", "", "confidence");
        add("over cells", "x,y (mean ± SEM)\n0,1±0.1\n1,3.1±0.1\n2,5±0.1\n", "", "confidence");
        add("of a heading", "x,y ±0.1 (1σ)\n0,1\n1,3.1\n2,5\n", "", "confidence");
        add("under sums and means", QByteArray(kLine) + "6,16\n1.5,4\n", "--dy 0.1", "");
        add("overridden", with("sigma"), "--dy 0.3", "");
        add("written", "x,y\n0,1.0(1)\n1,3.1(1)\n2,5.0(1)\n", "", "confidence");
        add("stated", "n,x,y\nSD,0,0.1\n1,0,1\n2,1,3.1\n3,2,5\n", "--x x --y y", "confidence");
        add("a share", with("dy"), "--coverage 0.9", "confidence");
        add("a factor", with("dy"), "--coverage 2", "sigma_multiple");
        add("a confidence scaled away", with("sigma"), "--scale 0.5", "sigma_multiple");
        add("a level", kLine, "--level 0.9=0.1", "confidence");
        add("an outlier", QByteArray(kLine) + "4,0\n", "--dy 0.1", "outliers");
        add("typed to fit", "x,y\n0,0\n1,0.247\n2,0\n", "--dy 0.124", "barely_fits");
        add("rounded rows", tableOf(400, 1, [](double x, int) { return std::round(x * 0.377); }), "--dy 0.5", "");
        add("adopted", kLine, "--dy 0.1 --assume a=0:5", "limits");
        add("cut off", kLine, "--dy 0.1 --assume a=0:2 --derive s=a+b", "limits cut_off");
        add("copies", tableOf(14, 1, [](double x, int) { return 2 * std::sin(0.9 * x); }), "--dy 0.05 --model sine",
            "limits");
    }

    void anExportKeepsItsConditions_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("a level") << "--level 0.8=0.06";
        QTest::newRow("barely fitting") << "--dy 0.0501";
        QTest::newRow("two kinds of σ") << "--dy s_sd --sigma-y 0.1 --confidence 0.99";
    }

    void anExportKeepsItsConditions() {
        QFETCH(const QString, options);
        const ProgramRun first =
            fit("x,y,s_sd\n0,1,0.1\n1,3.1,0.1\n2,5,0.1\n", "--x x --y y --table again.csv " + options);
        const ProgramRun second = runShell(scratch_, "hullfit fit again.csv --format json");
        QVERIFY(!conditionsOf(first).isEmpty());
        QCOMPARE(second.at("answer"), first.at("answer"));
    }

    void anExportOfDeviationsStaysOneWhenApplied() {
        scratch_.write("s.csv", "x,y,sigma\n0,1,0.1\n1,3.1,0.1\n2,5,0.1\n");
        const auto applied = [this](const QString& file) {
            fit(kLine, "--dy 0.1 --calibrated c.csv --apply " + file);
            // The samples' own columns follow these.
            return runShell(scratch_, "cut -d, -f1-7 c.csv").output;
        };
        runShell(scratch_, "hullfit fit s.csv --table e.csv");
        QVERIFY(applied("s.csv").contains("confidence"));
        QCOMPARE(applied("e.csv"), applied("s.csv"));
        QCOMPARE(runShell(scratch_, "hullfit stats s.csv --y y --dy '3*sigma' --format json").at("sigma_multiple"),
                 3);
    }

    void aFactorIsNeverPassedOver() {
        for (const char* line :
             {"# Factor: 0.001\n", "# Faktor: 0.001\n", "# Multiplier: 0.001\n", "# YMULT 0.001\n"}) {
            QVERIFY2(fit(line + QByteArray(kLine), "--dy 0.1").messages.contains("factor"), line);
        }
    }

    void aReadingBeyondTheRowsHasNoLessAnError() {
        const ProgramRun shares = fit("x,y\n1,1±5%\n2,2±5%\n3,3±5%\n", "--invert 30");
        const ProgramRun rule = fit("x,y\n1,1\n2,2\n3,3\n", "--dy 5% --invert 30");
        const QJsonValue x = rule.at("inversions")[0]["x"];
        QVERIFY(holdsValue(shares.at("inversions")[0]["x"], x[0].toDouble()) &&
                holdsValue(shares.at("inversions")[0]["x"], x[1].toDouble()));
        const QByteArray counts = "x,N,B\n1,3.718,1\n2,8.389,1\n3,21.09,1\n";
        QVERIFY(
            fit(counts, "--x x --y 'log(N-B)' --error N=0.5 --invert -0.5").messages.contains("beyond the rows"));
        scratch_.write("new.csv", "A,B\n3,4\n");
        QVERIFY(fit("x,A,B\n0,1,2\n1,2,3\n",
                    "--x x --y A --also-y B --dy 0.1 --each b --apply new.csv --calibrated c.csv")
                    .messages.contains("--apply-y"));
    }

    void conditionsAreNamed() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, options);
        QFETCH(const QString, conditions);
        const ProgramRun run = fit(table, options + " --corridor c.csv --report r.md --save p.hullfit");
        QVERIFY2(conditionsOf(run) == conditions && run.at("answer.basis") != "none", run.said());
        QCOMPARE(runShell(scratch_, "hullfit fit p.hullfit --format json").at("answer"), run.at("answer"));
        QCOMPARE(contentOf(scratch_.path("c.csv")).endsWith(',' + conditions.toUtf8() + '\n'),
                 !conditions.isEmpty());
        QCOMPARE(contentOf(scratch_.path("r.md")).contains("uaranteed"), conditions.isEmpty());
        QCOMPARE(runShell(scratch_, "hullfit fit p.hullfit").output.contains("uaranteed"), conditions.isEmpty());
    }

    void rangesAreRight_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("path");
        QTest::addColumn<double>("lo");
        QTest::addColumn<double>("hi");
        const auto add = [](const char* name, const QByteArray& table, const char* options, const QString& path,
                            double lo, double hi) { QTest::newRow(name) << table << options << path << lo << hi; };
        const QString slope = "answer.parameters.a.range";
        const QString unknown = "answer.inversions.0.range";
        add("a bare reading", kLine, "--dy 0.2 --bound a=2 --bound b=1 --invert 4", unknown, 1.4, 1.6);
        add("an exact reading", kLine, "--dy 0.2 --bound a=2 --invert 4+-0", unknown, 1.4, 1.6);
        add("the largest of a column", "x,y,dy\n0,1,0.1\n1,3,0.4\n", "--bound a=2 --bound b=1 --invert 4", unknown,
            1.3, 1.7);
        add("a share of the reading", kLine, "--dy 10% --bound a=2 --bound b=1 --invert 20", unknown, 8.5, 10.5);
        add("a reading's source", "x,U\n1,1\n4,2\n",
            "--x x --y 'U^2' --error U=0.1 --bound a=1 --bound b=0 --invert 25", unknown, 24.01, 26.01);
        add("a power in a relation", kLine, "--dy 9 --model 'a*x^n+b' --bound n=2 --require 'a^n<=0.25'", slope,
            -0.5, 0.5);
        add("a power with a constant", "x,y\n3,8\n",
            "--dy 0 --model 'K*(x-a)^n' --bound n=3 --constant K=1+-0 --predict 0", "answer.predictions.0.range",
            -1, -1);
        add("a power in one data set", "g,x,y\np,-1,4\np,2,1\nq,3,4\n",
            "--group g --dy 0.0001 --model '(x-a)^n' --each n --bound 'n[p]=2'", slope, 1, 1);
        add("a power of a column", "x,U,n\n1,-2,3\n", "--x x --y 'U^n' --error U=1 --model 'a*x'", slope, -27, -1);
        add("a source twice", "x,U\n1,1\n", "--x x --y 'U*(2-U)' --error U=0.5 --model 'a*x'", slope, 0.75, 1);
        add("a constant in a column", "x,U\n1,10\n", "--x x --y U/R --error U=1 --constant R=4:5 --model 'a*x'",
            slope, 1.8, 2.75);
        add("an open side", "x,y\n0,0\n1,2\n2,<2\n", "--dy unknown", "least_bound", 2.0 / 3, 2.0 / 3);
        add("the inflation of a source", "x,N\n0,4\n1,16\n",
            "--x x --y 'sqrt(N)' --error N=1 --model constant --outliers off", "inflation", 6, 6);
        add("minutes", "t (s),dt (min),y\n120,1,6\n", "--dy 0 --model 'a*x'", slope, 6.0 / 180, 0.1);
        add("each y its own bound", "x,P,dP,Q,dQ\n1,1,0.1,2,0.5\n",
            "--x x --y P --dy '2*dP' --also-y Q --model 'a*x' --each a", "answer.parameters.a[Q].range", 1, 3);
        add("shared twice", "x,y\n1,10\n", "--dy 0 --model 'a*x' --shared-y 0.5 --shared-y 1.5", slope, 8, 12);
        add("a relation in each", "g,x,y\np,1,1\nq,1,1\n",
            "--group g --dy 1 --model 'a*x' --each a --require 'a<=1.5'", "answer.parameters.a[q].range", 0, 1.5);
        add("derived in each", "g,x,y\np,1,1\nq,1,3\n", "--group g --dy 1 --model 'a*x' --each a --derive d=2*a",
            "answer.derived.d[q].range", 4, 8);
        add("a row of sums", "x,y\n1,3\n2,5\n4,9\n7,17\n", "--dy 0.3", slope, 1.8, 2.2);
        add("a row of sums, used", "x,y\n1,3\n2,5\n4,9\n7,17\n", "--dy 3 --include all --bound b=1", slope,
            13.0 / 7, 19.0 / 7);
    }

    void rangesAreRight() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, options);
        QFETCH(const QString, path);
        QFETCH(const double, lo);
        QFETCH(const double, hi);
        const ProgramRun run = fit(table, options);
        QVERIFY2(enclosesClosely(run.at(path), lo, hi, 2e-3), run.said());
    }

    void anEnclosureProvesNoFit() {
        const QByteArray apart = "S,v\n1,2\n2,2.3\n";
        const QString shared = "--x S --dx 0.2 --y v-S --error v=0.01 --model c-x";
        QCOMPARE(fit(apart, shared).at("verdict").toString(), "inconsistent");
        QCOMPARE(fit("S,v\n1,2\n2,2.01\n", shared).at("verdict").toString(), "consistent");
        QVERIFY(fit("x,f\n1,7000000.0000000\n2,7000000.0000004\n", "--x x --y 1/f --error f=1e-7 --model constant")
                    .at("verdict") != "consistent");
        // One value of the constant has to serve both rows.
        QVERIFY(fit("x,U\n1,10\n2,11\n", "--x x --y U/R --error U=0.1 --constant R=4:5 --model constant")
                    .at("verdict") == "inconsistent");
        QCOMPARE(fit("T,y\n3,1\n7,2\n11,2.2\n", "--x 1/T --y y --dy 0.2").at("verdict").toString(), "consistent");
    }

    void aTableOfReadingsAgreesWithTypedOnes_data() {
        QTest::addColumn<QString>("options");
        for (const char* options :
             {"--dy 0.1 --dy-plus 0.4", "--dy 0.1 --coverage 90%", "--dy 2% --coverage 3 --scale 2",
              "--dy 0.05 --sigma-y 0.1", "--dy 0.1 --shared-y 1% --model poly:2 --bound c2=0"}) {
            QTest::newRow(options) << options;
        }
    }

    void aTableOfReadingsAgreesWithTypedOnes() {
        QFETCH(const QString, options);
        scratch_.write("new.csv", "y\n4.2\n");
        const ProgramRun run =
            fit(kLine, options + " --invert 4.2 --invert 4.2+-0 --apply new.csv --calibrated x.csv");
        const QList<QByteArray> cells = contentOf(scratch_.path("x.csv")).split('\n').value(1).split(',');
        QVERIFY2(
            enclosesClosely(run.at("inversions.0.x"), cells.value(2).toDouble(), cells.value(3).toDouble(), 1e-9),
            run.said());
        QVERIFY(run.at("inversions.0.x.1").toDouble() > run.at("inversions.1.x.1").toDouble() + 0.04);
    }

    void newReadingsBringTheirVariablesAndSigmas() {
        const QByteArray plane = "x,T,y\n0,0,0\n1,0,1\n0,1,2\n";
        const QString model =
            "--x x --y y --dy 0 --model 'a*x+b*T' --bound a=1 --bound b=2 --calibrated x.csv --apply new.csv";
        const auto firstRange = [this] {
            const QList<QByteArray> cells = contentOf(scratch_.path("x.csv")).split('\n').value(1).split(',');
            return QJsonArray{cells.value(2).toDouble(), cells.value(3).toDouble()};
        };
        scratch_.write("new.csv", "y,dy,T,dT\n9,0.1,3,0.5\n");
        const ProgramRun run = fit(plane, model + " --at T=0");
        QVERIFY2(enclosesClosely(firstRange(), 1.9, 4.1, 1e-2), run.said() + contentOf(scratch_.path("x.csv")));
        scratch_.write("new.csv", "y,sigma\n9,1\n");
        QVERIFY(fit(plane, model).messages.contains("no value of \"T\""));
        fit(plane, model + " --at T=3");
        QVERIFY(enclosesClosely(firstRange(), 3 - 1.9599, 3 + 1.9599, 1e-3));
        QVERIFY(contentOf(scratch_.path("x.csv")).startsWith("row,y,x_united_confidence_0.95_min"));
    }

    void labelsStayLabels() {
        const ProgramRun wells =
            fit("well,x,y\n2D1,1,1\n2E1,1,2\n20,1,3\n", "--group well --x x --y y --dy 1 --model 'a*x' --each a");
        QCOMPARE(wells.at("answer.parameters").toObject().keys(), (QStringList{"a[20]", "a[2D1]", "a[2E1]"}));
        QCOMPARE(fit("g,x,y\nB\u00e4r,1,1\nBa\u0308r,2,2\n", "--group g --dy 1").at("groups").toArray().size(), 1);
    }

    void aConstantCapturesNoParameterOfAPreset() {
        const ProgramRun run =
            fit(kLine, "--dy 0.1 --model 'p*x+b' --constant b=1+-0 --constant a=7+-0 --compare line");
        QCOMPARE(run.at("comparison.0.verdict").toString(), "consistent");
    }

    void leastSquaresObeysWhatIsKnown() {
        const ProgramRun bounded = fit(kLine, "--dy 3 --bound a=0:1.5");
        QCOMPARE(bounded.at("least_squares.parameters.a.value").toDouble(), 1.5);
        QVERIFY(std::abs(bounded.at("least_squares.parameters.b.value").toDouble() - 1.75) < 1e-6);
        // Along a = b, the least lies at Σ y (x + 1) / Σ (x + 1)².
        const ProgramRun related = fit(kLine, "--dy 3 --require 'a<=b'");
        for (const char* name : {"a", "b"}) {
            QVERIFY(std::abs(related.at(QString("least_squares.parameters.%1.value").arg(name)).toDouble() -
                             5.0 / 3) < 1e-6);
        }
    }

    void assumedLimitsKeepWhatIsNoCopy() {
        // Each row is met on either flank of a peak, and so in ways that no swap turns into each other.
        const ProgramRun run =
            fit("x,y\n4,0.4\n5,0.7\n",
                "--dy 0.002 --model '1/(1+(x-a)^2)+1/(1+(x-b)^2)' --bound a=-5:9 --bound b=-5:9 --predict 0");
        QVERIFY2(enclosesClosely(run.at("answer.predictions.0.range"),
                                 run.at("predictions.0.y.0").toDouble() + 1e-3,
                                 run.at("predictions.0.y.1").toDouble() - 1e-3, 1e-2),
                 run.said());
    }

    void outliersDoNotPullTheLimitsAway() {
        const auto spoiled = [](double x, int row) {
            return 1 + 4 * x * x / (x * x + 4) + 0.08 * std::sin(row * 2.4) + (row % 60 == 7 ? 30 : 0);
        };
        const ProgramRun run = fit(tableOf(600, 0.02, spoiled), "--dy 0.1 --model dose-response");
        QCOMPARE(conditionsOf(run), "limits outliers");
        QCOMPARE(run.at("answer.outliers").toInt(), 10);
        for (const auto& [name, truth] :
             {std::pair("y0", 1), std::pair("y1", 5), std::pair("x50", 2), std::pair("n", 2)}) {
            QVERIFY2(holdsValue(run.at(QString("answer.parameters.%1.range").arg(name)), truth), name);
        }
    }

    void aLimitThatCutsTheSetOffBlamesNoRow() {
        const ProgramRun run = fit(QByteArray(kLine) + "30,61\n", "--dy 0.1 --assume a=0:1.98");
        QCOMPARE(conditionsOf(run), "limits cut_off outliers");
        QVERIFY(run.at("outliers.certain").toArray().isEmpty());
    }

    void aFarOriginIsNamed() {
        const ProgramRun run = fit(tableOf(
                                       8, 1, [](double, int row) { return 5 * std::exp(-0.4 * row); }, 45'000),
                                   "--dy 0.02 --model decay");
        QCOMPARE(run.at("subtract_from_x").toInt(), 45'000);
        QVERIFY(!run.json().contains("local"));
    }

    void anExportedTableMeansWhatItMeant_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("model");
        for (const char* options :
             {"--dy sd", "--dy '3*sd'", "--dy 0.1 --exclude 2 --range 0:3", "--dy 0.1 --dy-plus 0.3 --scale 1.125",
              "--dy 0.1 --sigma-y sd", "--dy 0.2 --shared-y 0.1+1% --shared-x 0.05",
              "--level 0.8=0.2 --level 0.9=0.3", "--dy unknown"}) {
            QTest::newRow(options) << "--x x --y y " + QString(options) << "";
        }
        QTest::newRow("computed") << "--x x --y 'sqrt(y)' --error y=sd" << "--model poly:2";
        QTest::newRow("data sets") << "--x x --y y --dy 0.2 --group g" << "--each b";
    }

    void anExportedTableMeansWhatItMeant() {
        QFETCH(const QString, options);
        QFETCH(const QString, model);
        const ProgramRun first = fit("g,x,y,sd\np,0,1,0.1\np,1,3.1,0.1\nq,2,5,0.2\nq,3,6.9,0.1\nq,4,9,0.1\n",
                                     options + ' ' + model + " --table e.csv");
        const ProgramRun again = runShell(scratch_, "hullfit fit e.csv --format json " + model);
        QVERIFY2(again.status == 0 && again.at("rows") == first.at("rows"), again.said());
        QCOMPARE(conditionsOf(again), conditionsOf(first));
        QCOMPARE(again.at("least_bound"), first.at("least_bound"));
        const QJsonObject parameters = first.at("answer.parameters").toObject();
        QCOMPARE(again.at("answer.parameters").toObject().keys(), parameters.keys());
        for (const QString& name : parameters.keys()) {
            const QJsonValue range = parameters[name]["range"];
            QVERIFY2(enclosesClosely(again.at("answer.parameters." + name + ".range"), range[0].toDouble() + 1e-9,
                                     range[1].toDouble() - 1e-9, 1e-8),
                     again.said());
        }
    }

    void noExportReplacesWhatIsRead() {
        fit(kLine, "--dy 0.1 --save p.hullfit --save-style s.style");
        const auto contents = [this] {
            return contentOf(scratch_.path("t.csv")) + contentOf(scratch_.path("p.hullfit")) +
                   contentOf(scratch_.path("s.style"));
        };
        const QByteArray before = contents();
        for (const char* command : {"fit p.hullfit --save-style p.hullfit", "fit p.hullfit --table ./p.hullfit",
                                    "fit p.hullfit --corridor t.csv", "fit - --dy 1 --table t.csv < t.csv",
                                    "fit t.csv --dy 1 --style s.style --table s.style",
                                    "fit t.csv --dy 1 --style p.hullfit --save p.hullfit"}) {
            const ProgramRun run = runShell(scratch_, QString("hullfit ") + command);
            QVERIFY2(run.status == 2 && run.output.isEmpty() && contents() == before, command);
        }
        QCOMPARE(runShell(scratch_, "hullfit fit p.hullfit --predict 1 --save p.hullfit").status, 0);
    }
};

HULLFIT_SUITE(AnswersTest)

} // namespace
} // namespace hullfit::test

#include "answers_test.moc"
