// Several data sets in one fit, and several models on one table.
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace hullfit::test {
namespace {

ProgramRun fitAs(const QString& options, const QByteArray& input = {}) {
    return runProgram(("fit --format json " + options).split(' ', Qt::SkipEmptyParts), input);
}

QByteArray cellsOf(std::initializer_list<double> values) {
    QByteArray line;
    for (const double value : values) {
        line += QByteArray::number(value, 'g', 10) + ',';
    }
    return line;
}

// Both hold the same true range, and lie close to it.
bool areClose(const QJsonValue& range, const QJsonValue& other) {
    const double slack = 1e-3 * (other[1].toDouble() - other[0].toDouble());
    return slack > 0 && std::abs(range[0].toDouble() - other[0].toDouble()) < slack &&
           std::abs(range[1].toDouble() - other[1].toDouble()) < slack;
}

// Data set number i is called ri, and has the amplitude 2 + i / 10 and the offset i / 20. The last may stray in k.
QByteArray decays(int count, double lastRate = 0.5) {
    Dice dice(count);
    QByteArray table = "x,y,dy,run\n";
    for (int set = 0; set < count; ++set) {
        for (int row = 0; row < 12; ++row) {
            const double y =
                (2 + set / 10.0) * std::exp(-(set + 1 < count ? 0.5 : lastRate) * row / 2) + set / 20.0;
            table += cellsOf({row / 2.0, y + dice.between(-19, 19) / 1000.0, 0.02}) + 'r' +
                     QByteArray::number(set) + '\n';
        }
    }
    return table;
}

class DataSetsTest : public QObject {
    Q_OBJECT

private slots:
    void puromycinGivesTheKnownRanges() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const QString options = referenceData("fits/puromycin.csv") +
                                " --x conc --y rate --dy 20 --model michaelis-menten --group "
                                "state --derive d=Vmax[treated]-Vmax[untreated] --each ";
        const ProgramRun common = fitAs(options + "Vmax");
        QVERIFY2(enclosesClosely(common.at("sets.united.hull.Vmax[treated]"), 193.715698, 215.263344, 0.01),
                 common.said());
        QVERIFY(enclosesClosely(common.at("sets.united.hull.Vmax[untreated]"), 147.694842, 177.629892, 0.01));
        QVERIFY(enclosesClosely(common.at("sets.united.hull.Km"), 0.03934139, 0.05558718, 1e-5));
        QVERIFY(enclosesClosely(common.at("derived.d"), 25.173101, 50.5772495, 0.01));
        QCOMPARE(common.at("groups.1.name").toString(), "untreated");
        QCOMPARE(common.at("groups.1.rows").toInt(), 11);
        const ProgramRun separate = fitAs(options + "Vmax,Km");
        QVERIFY2(enclosesClosely(separate.at("derived.d"), 16.0858039, 72.9723003, 0.02), separate.said());
        QVERIFY(enclosesClosely(separate.at("sets.united.hull.Km[untreated]"), 0.02420433, 0.05558718, 1e-5));
    }

    void itAgreesWithIndicatorColumns() {
        for (int seed = 0; seed < 12 * effort(); ++seed) {
            Dice dice(seed);
            const bool isCurve = seed % 2 == 1;
            QByteArray table = "x,y,u,v,run\n";
            for (int row = 0; row < 12; ++row) {
                const bool isFirst = row < 2 || (row > 3 && dice.oneIn(2));
                const double x = 0.5 + row / 2.0;
                const double own = isFirst ? 2 : 3;
                const double y = (isCurve ? own * x / (1.5 + x) : 0.7 * x + own) + dice.between(-9, 9) / 100.0;
                table += cellsOf({x, y, isFirst ? 1.0 : 0.0, isFirst ? 0.0 : 1.0}) + (isFirst ? "A\n" : "B\n");
            }
            const QString model = isCurve ? "%1*x/(a+x) --bound a=0:50" : "a*x+%1";
            const QString options = "- --x x --y y --dy 0.1 --predict 4 --invert 2.1:2.2 --model ";
            const ProgramRun run =
                fitAs(options + model.arg("b") + " --group run --each b --derive d=b[B]-b[A]", table);
            const ProgramRun oracle =
                fitAs(options + model.arg("(p*u+q*v)") + " --at u=0 --at v=1 --derive d=q-p", table);
            const QByteArray said = table + run.said() + oracle.said();
            QVERIFY2(areClose(run.at("sets.united.hull.a"), oracle.at("sets.united.hull.a")), said);
            QVERIFY2(areClose(run.at("sets.united.hull.b[A]"), oracle.at("sets.united.hull.p")), said);
            QVERIFY2(areClose(run.at("derived.d"), oracle.at("derived.d")), said);
            QCOMPARE(run.at("predictions.1.group").toString(), "B");
            QVERIFY2(areClose(run.at("predictions.1.y"), oracle.at("predictions.0.y")), said);
            QVERIFY2(areClose(run.at("inversions.1.x"), oracle.at("inversions.0.x")), said);
        }
    }

    // Data sets that say nothing change no range, but make the parameters too many for one search.
    void solvingApartGivesTheHullOfTheWhole() {
        const QString options =
            "- --group run --model A*exp(-k*x)+c --each A,c --predict 1.2 --invert 1.5:1.6 --derive d=A[r1]-A[r0]";
        const QByteArray few = decays(3);
        QByteArray many = few;
        for (int set = 3; set < 9; ++set) {
            many += "0,1,100,r" + QByteArray::number(set) + '\n';
        }
        const ProgramRun joint = fitAs(options, few);
        const ProgramRun apart = fitAs(options + " --bound A=0:10 --bound c=-5:5 --bound k=0:5", many);
        QCOMPARE(apart.at("verdict").toString(), "consistent");
        for (const char* path : {"sets.united.hull.k", "sets.united.hull.A[r1]", "sets.united.hull.c[r2]",
                                 "derived.d", "predictions.2.y", "inversions.1.x"}) {
            QVERIFY2(areClose(apart.at(path), joint.at(path)), path + apart.said() + joint.said());
        }
    }

    // The oracle is one exact linear program over all the parameters.
    void severalCommonParametersAgreeWithTheJointFit() {
        for (int seed = 0; seed < 6 * effort(); ++seed) {
            Dice dice(seed);
            QByteArray table = "x,y,run\n";
            for (int row = 0; row < 14 * 5; ++row) {
                const double x = dice.between(-20, 20) / 10.0;
                const double stray = seed % 3 == 2 && row == 7 ? 0.3 : 0;
                table += cellsOf({x, 0.3 * x * x - 0.2 * x + row % 14 + dice.between(-9, 9) / 100.0 + stray}) +
                         'r' + QByteArray::number(row % 14) + '\n';
            }
            const QString options = "- --x x --y y --dy 0.1 --group run --model a*x^2+b*x+c --each c --predict 3 "
                                    "--derive d=c[r1]-c[r2]+a --solver ";
            const ProgramRun apart = fitAs(options + "slicing", table);
            const ProgramRun joint = fitAs(options + "exact", table);
            const QByteArray said = table + apart.said() + joint.said();
            QVERIFY2(apart.at("verdict") == joint.at("verdict"), said);
            QVERIFY2(apart.at("outliers.count") == joint.at("outliers.count"), said);
            const double least = joint.at("inflation.0").toDouble();
            QVERIFY2(enclosesClosely(apart.at("inflation"), least * (1 + 1e-7), least, 1e-3), said);
            const QString hull = joint.at("verdict") == "consistent" ? "sets.united.hull." : "outliers.hull.";
            for (const QString& path : {hull + "a", hull + "b", hull + "c[r5]", QString("derived.d")}) {
                const QJsonValue exact = joint.at(path);
                QVERIFY2(
                    enclosesClosely(apart.at(path), exact[0].toDouble() + 1e-9, exact[1].toDouble() - 1e-9, 1e-3),
                    path.toUtf8() + said);
            }
            for (const char* path : {"least_squares.parameters.c[r3].sigma", "least_squares.parameters.a.value"}) {
                QVERIFY2(std::abs(apart.at(path).toDouble() / joint.at(path).toDouble() - 1) < 1e-7, path + said);
            }
        }
    }

    void commonRatesOfManyDataSetsGetALocalAnswer() {
        Dice dice(3);
        QByteArray table = "x,y,run\n";
        for (int row = 0; row < 12 * 16; ++row) {
            const double x = 0.5 * (row % 16);
            const int set = row / 16;
            table += cellsOf({x, (2 + set / 5.0) * std::exp(-2 * x) + (3 - set / 10.0) * std::exp(-x / 4) +
                                     dice.between(-19, 19) / 1000.0}) +
                     'r' + QByteArray::number(set) + '\n';
        }
        const ProgramRun run = fitAs("- --dy 0.02 --group run --model A*exp(-p*x)+B*exp(-q*x) --each A,B", table);
        QVERIFY2(run.at("verdict") == "consistent" && run.at("local.converged").toBool(), run.said());
        QVERIFY2(enclosesClosely(run.at("local.sets.united.hull.p"), 0.25, 0.25, 0.01), run.said());
        QVERIFY2(enclosesClosely(run.at("local.sets.united.hull.q"), 2, 2, 0.1), run.said());
        QVERIFY2(enclosesClosely(run.at("local.sets.united.hull.B[r5]"), 3, 3, 0.1), run.said());
    }

    void assumedLimitsHeedEveryDataSet() {
        QByteArray waves = "x,y,run\n";
        QByteArray peaks = waves;
        for (int row = 0; row < 5 * 13; ++row) {
            const int set = row / 13;
            const double x = 0.5 * (row % 13);
            const QByteArray name = 'r' + QByteArray::number(set) + '\n';
            waves += cellsOf({x, -(1 + set) * std::sin(1.1 * x + 0.4)}) + name;
            peaks += cellsOf({x, 3 * std::exp(-std::pow(x - 3 - set / 10.0, 2) / 2) - (row == 44 ? 2 : 0)}) + name;
        }
        const QString options = "- --dy 0.05 --group run --limits auto --model ";
        const ProgramRun mirrored = fitAs(options + "A*sin(w*x+p) --each A --bound A[r0]=-5:0", waves);
        QVERIFY2(enclosesClosely(mirrored.at("sets.united.hull.A[r3]"), -4, -4, 0.1), mirrored.said());
        const ProgramRun stray = fitAs(options + "A*exp(-(x-m)^2/(2*s^2)) --each m", peaks);
        QVERIFY2(stray.at("outliers.certain") == QJsonArray{45}, stray.said());
    }

    void manyDataSetsTakeRelationsAndSharedErrors() {
        const QString options = "- --group run --model A*exp(-k*x)+c --each A,c ";
        const QByteArray table = decays(14);
        const ProgramRun plain = fitAs(options, table);
        const ProgramRun gain = fitAs(options + "--shared-y 10% --shared-in all", table);
        const QJsonValue own = plain.at("sets.united.hull.A[r4]");
        QVERIFY2(enclosesClosely(gain.at("sets.united.hull.A[r4]"), own[0].toDouble() / 1.1 + 1e-4,
                                 own[1].toDouble() / 0.9 - 1e-4, 1e-3),
                 gain.said());
        QCOMPARE(fitAs(options + "--outliers off --require A[r1]>=A[r9]", table).at("verdict"), "inconsistent");
        QCOMPARE(fitAs(options + "--require A[r1]<=A[r9]", table).at("verdict"), "consistent");
        QVERIFY(fitAs(options + "--sigma-y 0.01 --dof rows --dx 0.01", table)
                    .messages.contains("ties all the data sets"));
        const ProgramRun noisy = fitAs(options + "--sigma-y 0.01", table);
        QVERIFY2(noisy.at("answer.parameters.A[r4].range.0").toDouble() < own[1].toDouble() &&
                     noisy.at("answer.parameters.A[r4].range.1").toDouble() > own[0].toDouble(),
                 noisy.said());
    }

    void anOutlierIsAlsoNumberedInItsOwnFile() {
        const Scratch scratch;
        const ProgramRun run =
            runProgram({"fit", "--together", "--dy", "0.1", scratch.write("cold.csv", "x,y\n0,0\n1,1\n2,2\n"),
                        scratch.write("warm.csv", "x,y\n0,0\n1,7\n3,3\n")});
        QVERIFY2(run.output.contains("5 in warm (there no. 2)"), run.said());
    }

    void manyDataSetsKeepTheirPlantedValues() {
        const ProgramRun run = fitAs("- --group run --model A*exp(-k*x)+c --each A,c", decays(30));
        QCOMPARE(run.at("verdict").toString(), "consistent");
        QVERIFY(run.at("converged").toBool());
        QVERIFY2(enclosesClosely(run.at("sets.united.hull.k"), 0.5, 0.5, 0.01), run.said());
        for (int set = 0; set < 30; ++set) {
            QVERIFY(enclosesClosely(run.at(QString("sets.united.hull.A[r%1]").arg(set)), 2 + set / 10.0,
                                    2 + set / 10.0, 0.1));
        }
    }

    void aConflictIsNamed() {
        for (const int count : {2, 15}) {
            const ProgramRun run = runProgram(
                {"fit", "-", "--group", "run", "--model", "A*exp(-k*x)+c", "--each", "A,c", "--outliers", "off"},
                decays(count, 0.8));
            QVERIFY2(run.output.contains("Inconsistent"), run.said());
            QVERIFY2(run.output.simplified().contains(
                         QString("and r%1 conflict: they allow no common value of k").arg(count - 1)),
                     run.said());
        }
    }

    void outliersAreNamedByDataSet() {
        for (const int count : {3, 15}) {
            const QByteArray table = decays(count) + "1.25,9,0.02,r1\n";
            const QString options = "fit - --group run --model A*exp(-k*x)+c --each A,c";
            const ProgramRun run = fitAs(options.mid(4) + " --derive d=A[r1]-A[r0]", table);
            const QString within = run.at("local").isObject() ? "local." : "";
            QCOMPARE(run.at("verdict").toString(), "inconsistent");
            QVERIFY2(run.at(within + "outliers.certain") == QJsonArray{12 * count + 1}, run.said());
            QVERIFY2(enclosesClosely(run.at(within + "outliers.hull.k"), 0.5, 0.5, 0.03), run.said());
            QVERIFY2(enclosesClosely(run.at(within + "derived.d"), 0.1, 0.1, 0.1), run.said());
            QVERIFY(runProgram(options.split(' '), table).output.contains(QString("%1 in r1").arg(12 * count + 1)));
        }
    }

    void aDataSetWithoutRowsIsLeftOut() {
        const ProgramRun run =
            fitAs("- --group run --model A*exp(-k*x)+c --each A,c --exclude 1-12 --predict 0", decays(3));
        QCOMPARE(run.at("groups").toArray().size(), 2);
        QCOMPARE(run.at("predictions.0.group").toString(), "r1");
        QVERIFY2(enclosesClosely(run.at("predictions.0.y"), 2.15, 2.15, 0.04), run.said());
    }

    void manyReadingsGetWhatEachWouldAlone() {
        const Scratch scratch;
        const QString readings = scratch.write("new.csv", "y\n9\nn/a\n-3.5\n20.25\n9\n");
        for (const char* model : {"", "--shared-x 0.05+1% --shared-y 0.1+2%", "--scale 0.7",
                                  "--model a*sqrt(x)+b*x+c --dx 0 --scale 2"}) {
            const ProgramRun run = fitAs(QString("%1 %2 --invert 9+-0.2 --invert -3.5+-0.2 --invert 20.25+-0.2 "
                                                 "--apply %3 --apply-dy 0.2 --calibrated %4")
                                             .arg(examplePath("gutowski"), model, readings, scratch.path("x.csv")));
            QVERIFY2(run.status == 0, run.said());
            const QList<QByteArray> lines = contentOf(scratch.path("x.csv")).trimmed().split('\n');
            QCOMPARE(lines.size(), 5);
            QVERIFY(lines[2].startsWith("3,-3.5,"));
            for (int line = 1; line < lines.size(); ++line) {
                const QJsonValue alone = run.at(QString("inversions.%1.x").arg((line - 1) % 3));
                const QList<QByteArray> cells = lines[line].split(',');
                for (const int end : {0, 1}) {
                    const bool isClose = std::abs(cells[2 + end].toDouble() - alone[end].toDouble()) < 2e-3;
                    QVERIFY2(isClose || !alone[end].isDouble(), lines[line] + run.said());
                }
            }
        }
    }

    void newReadingsKeepTheirOwnBoundsAndUnits() {
        const Scratch scratch;
        const QString fitted = scratch.write("fit.csv", "x,y (mV)\n0,0\n1,1\n2,2\n");
        const auto outcome = [&](const QString& options, const QByteArray& readings) {
            const ProgramRun run =
                fitAs(QString("%1 %2 --apply %3 --calibrated %4")
                          .arg(fitted, options, scratch.write("new.csv", readings), scratch.path("x.csv")));
            return run.status == 0
                       ? QString::number(
                             contentOf(scratch.path("x.csv")).split('\n').value(1).split(',').value(2).toDouble(),
                             'f', 3)
                       : run.messages;
        };
        const QString computed = "--y 2*y --error y=0.1";
        QCOMPARE(outcome(computed, "y\n1\n"), "0.800");
        QCOMPARE(outcome(computed, "y,dy\n1,0.5\n"), "0.400");
        QCOMPARE(outcome("--dy 0.1 --scale 3", "y\n1\n"), "0.400");
        QVERIFY(outcome(computed, "y (V)\n1\n").contains("are in V"));
        QVERIFY(outcome(computed + " --apply-y y", "y\n1\n").contains("is computed"));
        QVERIFY(outcome("--dy 0.1", "signal,sample\n1,7\n").contains("several columns"));
    }

    void aCandidateGetsTheSameRowsAndItsOwnParameters() {
        const ProgramRun fewer =
            fitAs("- --x x --y y --dy 0.1 --compare a*x+b*T", "x,y,T\n0,0,0\n1,1,1\n2,2,2\n4,50,\n");
        QVERIFY2(fewer.at("comparison.0.error").toString().contains("only one of the two"), fewer.said());
        const ProgramRun runs =
            fitAs("- --dy 0.1 --group g --each a --compare m*x+b", "x,y,g\n0,0,A\n1,1,A\n0,0,B\n1,5,B\n");
        QCOMPARE(runs.at("comparison.0.verdict").toString(), "consistent");
    }

    void eachDataSetHasItsOwnSharedError() {
        const QByteArray table = "x,y,run\n0,0.3,A\n1,1.3,A\n0,-0.3,B\n1,0.7,B\n";
        const QString options = "- --dy 0.01 --group run --shared-y 0.4";
        QVERIFY2(enclosesClosely(fitAs(options, table).at("sets.united.hull.b"), -0.11, 0.11),
                 fitAs(options, table).said());
        QCOMPARE(fitAs(options + " --shared-in all", table).at("verdict").toString(), "inconsistent");
    }

    void filesAndColumnsAreDataSetsToo() {
        const Scratch scratch;
        const QString first = scratch.write("cold.csv", "t,U,dU\n0,1,0.1\n1,3,0.1\n2,5,0.1\n");
        const QString second = scratch.write("warm.csv", "U,dU,t\n2,0.2,0\n4,0.2,1\n6,0.2,2\n");
        const QString wide = scratch.write(
            "wide.csv", "t,cold,cold_error,warm,warm_error\n0,1,0.1,2,0.2\n1,3,0.1,4,0.2\n2,5,0.1,6,0.2\n");
        const QString project = scratch.path("both.hullfit");
        for (const QString& input : {QString("%1 %2 --together --x t --y U --dy dU").arg(first, second),
                                     wide + " --y cold --also-y warm"}) {
            const ProgramRun run = fitAs(input + " --each b --save " + project);
            QVERIFY2(enclosesClosely(run.at("sets.united.hull.a"), 1.9, 2.1), run.said());
            QVERIFY2(enclosesClosely(run.at("sets.united.hull.b[warm]"), 1.8, 2.2), run.said());
            QVERIFY2(enclosesClosely(run.at("sets.united.hull.b[cold]"), 0.9, 1.1), run.said());
            QCOMPARE(fitAs(project).at("sets"), run.at("sets"));
        }
    }

    void badInputIsExplained() {
        const Scratch scratch;
        const QString volts = scratch.write("volts.csv", "t (s),U (V)\n0,1\n1,2\n");
        const auto refusal = [](const QString& options, const QByteArray& input = {}) {
            const ProgramRun run = fitAs(options + " --dy 1", input);
            return run.status == 2 ? run.messages : QString();
        };
        QVERIFY(refusal(volts + " --together " + scratch.write("milli.csv", "t (s),U (mV)\n0,1\n"))
                    .contains("different units"));
        QVERIFY(refusal(volts + " --together " + scratch.write("wider.csv", "t,U,I\n0,1,2\n"))
                    .contains("columns differ"));
        QVERIFY(refusal(scratch.write("one.csv", "x,y,T,P,op\n0,0,1,5,a\n") + " --together " +
                        scratch.write("two.csv", "x,y,P,T,who\n0,0,5,1,a\n"))
                    .contains("columns differ"));
        QVERIFY(refusal("- --y A --also-y B --error B=0.5", "x,A,B\n0,0,1\n1,1,2\n").contains("not given alike"));
        QVERIFY(refusal(volts + " --each b").contains("only one data set"));
        QVERIFY(refusal("- --group run --each q", decays(2)).contains("no parameter \"q\""));
        QVERIFY(refusal(volts + " --compare a*(x").contains("--compare"));
        QByteArray numbered = "x,y,id\n";
        for (int row = 0; row < 10'001; ++row) {
            numbered += "1,2," + QByteArray::number(row) + '\n';
        }
        QVERIFY(refusal("- --group id", numbered).contains("more than 10,000"));
    }

    void otherModelsAreRefutedOrNot() {
        const ProgramRun run = fitAs("- --dy 0.1 --bound a=0 --compare poly:2 --compare line --compare a*x^n",
                                     "x,y\n1,1\n2,4\n3,9\n4,16\n");
        QCOMPARE(run.at("comparison").toArray().size(), 3);
        QCOMPARE(run.at("comparison.0.verdict").toString(), "consistent");
        QCOMPARE(run.at("comparison.0.outliers").toInt(-1), 0);
        QCOMPARE(run.at("comparison.1.verdict").toString(), "inconsistent");
        QCOMPARE(run.at("comparison.1.outliers").toInt(), 2);
        // The best line misses each point by 1.
        QVERIFY2(enclosesClosely(run.at("comparison.1.inflation"), 10, 10), run.said());
        QCOMPARE(run.at("comparison.2.verdict").toString(), "consistent");
    }
};

HULLFIT_SUITE(DataSetsTest)

} // namespace
} // namespace hullfit::test

#include "data_sets_test.moc"
