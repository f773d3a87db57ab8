// `hullfit propagate`, through the real program.
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

class PropagateCommandTest : public QObject {
    Q_OBJECT

private slots:
    void meansMatchTheReferenceAnswers_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QList<double>>("ends"); // With unknown dependence, and then independent.
        QTest::newRow("product") << "x*y" << QList<double>{6, 8, 7.5, 7.5};
        QTest::newRow("repeated factor") << "x*x" << QList<double>{6.25, 7, 6.25, 7};
        QTest::newRow("square") << "x^2" << QList<double>{6.25, 7, 6.25, 7};
        QTest::newRow("inverse") << "1/x" << QList<double>{0.4, 0.5, 0.4, 0.5};
        QTest::newRow("min") << "min(x,y)" << QList<double>{1.75, 2.5, 1.9375, 2.5};
        QTest::newRow("max") << "max(x,y)" << QList<double>{3, 3.75, 3, 3.5625};
    }

    void meansMatchTheReferenceAnswers() {
        QFETCH(const QString, formula);
        QFETCH(const QList<double>, ends);
        const QString inputs = formula + " --input x=1:3 --mean x=2.5 --input y=2:6 --mean y=3";
        const ProgramRun unknown = propagate(inputs);
        QVERIFY2(enclosesClosely(unknown.at("mean"), ends[0], ends[1]), unknown.said());
        const ProgramRun independent = propagate(inputs + " --dependence independent");
        QVERIFY2(enclosesClosely(independent.at("mean"), ends[2], ends[3]), independent.said());
    }

    void sigmasMatchTheReferenceAnswers_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<double>("sigma");
        const QString path = " --except a:b --except c:b --except c:d";
        QTest::newRow("independent path") << "a+b+c+d" + path << 7.21110255;
        QTest::newRow("dependent path") << "a+b+c+d --dependence independent" + path << 7.63441362;
        QTest::newRow("ring") << "a+b+c+d+f --input f=0 --sigma f=5 --except d:f,f:a" + path << 10.3378661;
    }

    void sigmasMatchTheReferenceAnswers() {
        QFETCH(const QString, words);
        QFETCH(const double, sigma);
        const ProgramRun run = propagate(words + " --input a=0 --input b=0 --input c=0 --input d=0 --sigma a=1 "
                                                 "--sigma b=2 --sigma c=3 --sigma d=4");
        const double found = run.at("sigma.value").toDouble();
        QVERIFY2(found > sigma - 1e-7, run.said());
        QVERIFY2(found < sigma + 1e-5, run.said());
        QCOMPARE(run.at("sigma.worst_case").toDouble(), sigma > 10 ? 15.0 : 10.0);
        QCOMPARE(run.at("sigma.independent").toDouble(), std::sqrt(sigma > 10 ? 55.0 : 30.0));
        QCOMPARE(run.at("contributions.c").toDouble(), 3.0);
        QCOMPARE(run.at("range").toArray(), (QJsonArray{QJsonValue(), QJsonValue()}));
    }

    void jsonHasEveryField() {
        const ProgramRun run =
            propagate("V/I --input V=10+-1% --input I=1.9:2.1 --mean V=9.99:10.01 --sigma V=0.02 "
                      "--dependence unknown --except V:I --level 90%:I=+-0.05");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.at("format").toInt(), 1);
        QCOMPARE(run.at("value").toDouble(), 5.0);
        QVERIFY2(enclosesClosely(run.at("range"), 9.9 / 2.1, 10.1 / 1.9), run.said());
        QVERIFY(run.at("inner.0").toDouble() >= run.at("range.0").toDouble());
        QVERIFY(run.at("inner.1").toDouble() > 5.3);
        QVERIFY2(enclosesClosely(run.at("mean"), 9.99 / 2.1, 10.01 / 1.9, 1e-3), run.said());
        for (const QString method : {"pairwise", "eigen", "best"}) {
            QVERIFY2(enclosesClosely(run.at("quadratic_mean." + method), 9.99 / 2.1, 10.01 / 1.9, 0.2), run.said());
        }
        QCOMPARE(run.at("sigma.value").toDouble(), 0.01);
        QVERIFY(run.at("sigma.first_order").toBool());
        QCOMPARE(run.at("contributions").toObject().keys(), QStringList{"V"});
        QCOMPARE(std::lround(1000 * run.at("swings.V.1").toDouble()), 50);
        QCOMPARE(run.at("levels.0.level").toDouble(), 0.9);
        QVERIFY2(enclosesClosely(run.at("levels.0.range"), 9.9 / 2.05, 10.1 / 1.95), run.said());
        QCOMPARE(run.at("converged"), QJsonValue(true));
        QCOMPARE(run.at("may_be_undefined"), QJsonValue(false));
    }

    void formulasAndValuesMayStartWithAMinus() {
        QVERIFY(enclosesClosely(propagate("-x*2 --input x=-3:-1 --mean x=-2").at("range"), 2, 6));
        QVERIFY(enclosesClosely(propagate("--input h=-1+-0.5 -h").at("range"), 0.5, 1.5));
        QVERIFY(runProgram({"propagate", "-h"}).output.startsWith("Usage"));
    }

    void strongDependenceNarrowsTheMean() {
        const QString inputs = "x*y --input x=1:3 --mean x=2.5 --input y=2:6 --mean y=3";
        QVERIFY(enclosesClosely(propagate(inputs + " --comonotone y:x").at("mean"), 7.5, 8));
        QVERIFY(enclosesClosely(propagate(inputs + " --countermonotone x:y").at("mean"), 6, 7.5));
    }

    void theHighestLevelStandsInForAMissingRange() {
        const ProgramRun run = propagate("2*x --level 0.5:x=2:3 --level 0.99:x=1:4");
        QVERIFY2(enclosesClosely(run.at("range"), 2, 8), run.said());
        QVERIFY2(enclosesClosely(run.at("levels.0.range"), 4, 6), run.said());
    }

    void impossibleArithmeticGivesAnHonestResult() {
        const ProgramRun pole = propagate("1/x --input x=-1:2");
        QCOMPARE(pole.status, 0);
        QCOMPARE(pole.at("range").toArray(), (QJsonArray{QJsonValue(), QJsonValue()}));
        QVERIFY(pole.at("quadratic_mean").isNull());
        QVERIFY(pole.at("may_be_undefined").toBool());
        const ProgramRun nowhere = propagate("sqrt(x) --input x=-2:-1");
        QVERIFY2(nowhere.at("range").isNull(), nowhere.said());
        QVERIFY2(nowhere.at("inner").isNull(), nowhere.said());
        QVERIFY2(nowhere.at("mean").isNull(), nowhere.said());
        QVERIFY2(nowhere.at("value").isNull(), nowhere.said());
    }

    void theTextExplainsTheResult_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("phrase");
        QTest::newRow("outward") << "1/x --input x=1.5:3" << "lie in [0.3333, 0.6667]";
        QTest::newRow("pole") << "1/x --input x=-1:2" << "A divisor whose range holds zero";
        QTest::newRow("empty") << "log(x) --input x=-2:-1" << "undefined for all values";
        QTest::newRow("partly undefined") << "sqrt(x) --input x=-1:4" << "may be undefined for some";
        QTest::newRow("bare value") << "2*x --input x=5 --sigma x=0.1" << "no bound is known for x";
        QTest::newRow("first order") << "2*x --input x=5 --sigma x=0.1" << "are approximate";
        QTest::newRow("no sigma") << "x+y --input x=5+-1 --sigma x=0.1 --input y=1:2" << "No σ is given for y";
        QTest::newRow("large sigma") << "x --input x=5+-1 --sigma x=1.1" << "The σ of x is larger than";
        QTest::newRow("repeating helps") << "x --input x=5+-1 --mean x=+-0.1" << "10% of its width";
        QTest::newRow("repeating may not") << "x --input x=5+-1" << "need not help";
        QTest::newRow("cut short") << "sin(9*x*y)*x-cos(7*x+y)*y --input x=-9:9 --input y=-9:9 --time-limit 1e-9"
                                   << "stopped short";
    }

    void theTextExplainsTheResult() {
        QFETCH(const QString, words);
        QFETCH(const QString, phrase);
        const ProgramRun run = runProgram(QStringList("propagate") + words.split(' '));
        QCOMPARE(run.status, 0);
        QVERIFY2(run.output.simplified().contains(phrase), run.said());
    }

    void badInputIsExplained_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("message");
        const QString two = "x*y --input x=1:3 --input y=2:6 ";
        QTest::newRow("no formula") << "--input x=1:2" << "Give one formula";
        QTest::newRow("bad formula") << "x*(2 --input x=1:2" << "never closed";
        QTest::newRow("percent") << "x+2% --input x=1:2" << "a percentage has no meaning";
        QTest::newRow("missing input") << "x*y --input x=1:2" << "--input y=";
        QTest::newRow("bare value") << "x --input x=5" << "5+-0 for an exact constant";
        QTest::newRow("reversed") << "x --input x=3:1" << "lower end first";
        QTest::newRow("negative bound") << "x --input x=3+--1" << "negative";
        QTest::newRow("no name") << "x --input 1:2" << "not a name with a value";
        QTest::newRow("twice") << two + "--input x=1:2" << "given twice";
        QTest::newRow("mean outside") << two + "--mean x=4" << "4 lies outside the range 1:3";
        QTest::newRow("mean sticks out") << two + "--mean x=2:3.5" << "reaches outside";
        QTest::newRow("mean of nothing") << two + "--mean X=2" << "no input \"X\"";
        QTest::newRow("negative sigma") << two + "--sigma x=-1" << "negative";
        QTest::newRow("level outside") << two + "--level 0.9:x=0:2" << "within the range 1:3";
        QTest::newRow("levels cross") << two + "--level 0.5:x=1:2 --level 0.9:x=1.5:3" << "The higher the";
        QTest::newRow("level twice") << two + "--level 0.5:x=1:2 --level 50%:x=1:2" << "given twice";
        QTest::newRow("pair of one") << two + "--except x:x" << "two different inputs";
        QTest::newRow("two kinds") << two + "--except x:y --comonotone y:x" << "two kinds";
        QTest::newRow("strong for all") << two + "--dependence comonotone" << "unknown, independent";
        QTest::newRow("tolerance") << two + "--tolerance 0" << "not above zero";
        QTest::newRow("model without a fit") << two + "--model decay" << "only to a file given with --fit";
    }

    void badInputIsExplained() {
        QFETCH(const QString, words);
        QFETCH(const QString, message);
        const ProgramRun run = propagate(words);
        QCOMPARE(run.status, 2);
        QCOMPARE(run.output, "");
        QVERIFY2(run.messages.contains(message), run.said());
    }

    void inputsComeFromATable_data() {
        QTest::addColumn<QByteArray>("table");
        QTest::newRow("bound") << QByteArray("name,value,bound,mean,sigma\nx,2,1,2.5,0.5\nmean,4,2,3,\n");
        QTest::newRow("sign") << QByteArray("Input;Value;±;Mean;σ\nx;2,0;50%;2,5;0,5\nmean;4;2;3;n/a\n");
        QTest::newRow("ends") << QByteArray("# a, b\nname lo hi mean_min mean_max sd\nx 1 3 2.5 2.5 0.5\n"
                                            "mean 2 6 3 3\n");
        QTest::newRow("value and ends") << QByteArray("name,value,min,max,mean,sigma\nx,2,1,3,2.5,0.5\n"
                                                      "mean,5,2,6,3\n");
        QTest::newRow("text") << QByteArray("name\trange\tmean\tsigma\nx\t1:03\t2.5\t25%\nmean\t[2, 6]\t3+-0\t\n");
    }

    void inputsComeFromATable() {
        QFETCH(const QByteArray, table);
        const ProgramRun run = runProgram({"propagate", "x*mean", "--inputs", "-", "--format", "json"}, table);
        QVERIFY2(enclosesClosely(run.at("range"), 2, 18), run.said());
        QVERIFY2(enclosesClosely(run.at("mean"), 6, 8), run.said());
        QCOMPARE(run.at("contributions").toObject().keys(), QStringList{"x"});
        QCOMPARE(run.messages, "");
    }

    void mistakesInATableAreNamed() {
        const auto messageFor = [](const QByteArray& table) {
            return runProgram({"propagate", "x", "--inputs", "-"}, table).messages;
        };
        QVERIFY(messageFor("name,min,max\nx,1,2\ny,1,\n").contains("row 2 (line 3)"));
        QVERIFY(messageFor("name,range\nx,1:2\nx,1:3\n").contains("the same name"));
        QVERIFY(messageFor("name,range\nx,1,5\n").contains("more cells than the header"));
        QVERIFY(messageFor("a,b\n1,2\n").contains("needs a column name"));
        QVERIFY(messageFor("name,range,sigam\nx,1:2,1\n").contains("\"sigam\" is not used"));
    }

    void aLongFormulaComesFromAFile() {
        QByteArray formula = "0";
        QByteArray table = "name,range\n";
        for (int i = 0; i < 200; ++i) {
            const QByteArray name = QByteArray(60, 'q') + QByteArray::number(i);
            formula += "\n + " + name;
            table += name + ",1:2\n";
        }
        const ProgramRun run = propagate("--formula-file " + scratch_.write("f.txt", formula) + " --inputs " +
                                         scratch_.write("inputs.csv", table));
        QVERIFY2(enclosesClosely(run.at("range"), 200, 400), run.said());
        const QString tooLong = scratch_.write("long.txt", QByteArray("1+").repeated(100'001) + "1");
        QVERIFY(propagate("--formula-file " + tooLong).messages.contains("200000 characters"));
    }

    void parametersRangeOverTheSolutionSet() {
        const QString fit = " --fit " + examplePath("gutowski");
        const QString project = scratch_.path("budget.hullfit");
        // Over the hull, it would be [22.52, 25.60].
        const ProgramRun run = propagate("a*t+b --input t=20+-0 --save " + project + fit);
        QVERIFY2(enclosesClosely(run.at("range"), 23.4227273, 24.7, 1e-3), run.said());
        QCOMPARE(run.at("fit.parameters").toArray(), (QJsonArray{"a", "b"}));
        QCOMPARE(propagate(project).at("range"), run.at("range"));
        QVERIFY(
            enclosesClosely(propagate(project + " --input t=0+-0").at("range"), 393.0 / 190, 653.0 / 220, 1e-3));
        QVERIFY(enclosesClosely(propagate("-b/a --fit " + project).at("range"), -2.9022222, -1.8279071, 1e-3));
        QCOMPARE(propagate("a --dx 0.02" + fit).at("fit.set").toString(), "crude");
        QVERIFY(propagate("a --dx 0.02 --outliers off" + fit).messages.contains("no values of the parameters fit"));
        QVERIFY(propagate("a --sigma a=1" + fit).messages.contains("comes from the fit"));
        QVERIFY(propagate("z --input z=1:2" + fit).messages.contains("none of the fit's parameters"));
    }

private:
    static ProgramRun propagate(const QString& words) {
        return runProgram(QStringList{"propagate", "--format", "json"} + words.split(' ', Qt::SkipEmptyParts));
    }

    Scratch scratch_;
};

HULLFIT_SUITE(PropagateCommandTest)

} // namespace
} // namespace hullfit::test

#include "propagate_command_test.moc"
