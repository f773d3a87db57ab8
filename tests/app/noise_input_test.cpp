// From the user's words to the noise of a problem and of its new readings. Nothing is solved.
#include "core/command/command.h"
#include "core/output/command_line.h"
#include "core/output/csv_export.h"
#include "core/output/data_notes.h"
#include "core/problem/computation.h"
#include "core/study/new_readings.h"
#include "core/study/opening.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/support/tables.h"

#include <QJsonDocument>
#include <QProcess>

namespace hullfit::test {
namespace {

constexpr const char* kBare = "x,y\n1,4\n2,0\n3,9\n";
constexpr const char* kWithSigma = "x,y,sigma\n1,4,0.1\n2,5,0.2\n3,9,0.4\n";
constexpr const char* kWithTwoSigmas = "x,sigma_x,y,sigma_y\n1,0.5,4,0.1\n2,0.6,5,0.2\n3,0.7,9,0.4\n";
constexpr const char* kOhm = "t,I,U\n1,1,3\n2,2,8\n3,4,20\n";

OptionValues valuesOf(const QStringList& words) {
    std::map<QString, QStringList> byName;
    for (qsizetype i = 0; i + 1 < words.size(); i += 2) {
        byName[words[i].mid(2)] << words[i + 1];
    }
    OptionValues values;
    for (const auto& [name, texts] : byName) {
        values.set(name, texts);
    }
    return values;
}

QString listOf(const Readings& readings, double RoughReading::* part) {
    QStringList numbers;
    for (Row row = 0; row < readings.size(); ++row) {
        numbers << QString::number(readings.rough(row).*part, 'g', 4);
    }
    return numbers.join(' ');
}

// Such as `known 0.1 0.2; shift 1: 0.5 0.6; limits 0: 1 1`, where the numbers before colons count the axes.
QString errorsOf(const Problem& problem) {
    QStringList parts;
    if (const std::optional<RandomError>& random = problem.random) {
        parts << QStringList{"known ", "scatter ", "counts "}[static_cast<int>(random->noise)] +
                     listOf(random->sigma, &RoughReading::plus);
        for (const RandomError::Shift& shift : random->shifts) {
            parts << "shift";
            for (std::size_t axis = 0; axis < shift.ofAxes.size(); ++axis) {
                if (const std::optional<Readings>& steps = shift.ofAxes[axis]) {
                    parts.back() += QString(" %1: ").arg(axis) + listOf(*steps, &RoughReading::centre);
                }
            }
        }
    }
    if (problem.coverage || problem.sigmaMultiple) {
        return (parts << (problem.coverage ? "coverage" : "multiple")).join("; ");
    }
    for (std::size_t axis = 0; axis <= problem.variables(); ++axis) {
        if (axisOf(problem, axis).summary().hasWidth) {
            parts << QString("limits %1: ").arg(axis) + listOf(axisOf(problem, axis), &RoughReading::plus);
        }
    }
    return (problem.isBoundUnknown ? parts << "least bound" : parts).join("; ");
}

QString errorsOf(const Study& study) {
    return errorsOf(makeProblem(Scene(study).measurements, study.settings));
}

QString errorsOf(const NewReading& reading) {
    QStringList parts{"±" + QString::number(reading.y.plus.approximate(), 'g', 4)};
    if (reading.noise) {
        parts << (reading.noise->isLikeRows ? "like" : "own") << QString::number(reading.noise->sigma, 'g', 4);
    }
    for (const Reading& other : reading.others) {
        parts << "other" << QString::number(other.plus.approximate(), 'g', 3);
    }
    return (reading.isRandom ? parts << "random" : parts).join(' ');
}

class NoiseInputTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    Study open(const QByteArray& content, const QStringList& words, const QString& name = "data.csv") const {
        return openForFit(scratch_.write(name, content), valuesOf(words), [](const QStringList&) {}).study;
    }
    Study open(const QByteArray& content, const char* options) const {
        return open(content, QProcess::splitCommand(QString(options)));
    }
    QString outcomeOf(const QByteArray& content, const QString& options) const {
        try {
            const Study study = open(content, QProcess::splitCommand(options));
            optionsFor(study.asRead(), study.settings);
            return errorsOf(study);
        } catch (const InputError& error) {
            return error.message();
        }
    }

    static void addCases() {
        QTest::addColumn<QByteArray>("table");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("expected");
    }
    static void add(const char* table, const char* options, const char* expected) {
        QTest::addRow("%s with %s", QByteArray(table).replace('\n', ' ').left(32).constData(), options)
            << QByteArray(table) << QString(options) << QString(expected);
    }

private slots:
    void theErrorsReachTheProblem_data() {
        addCases();
        add(kBare, "", "scatter 1 1 1");
        add(kBare, "--dy unknown", "scatter 1 1 1; least bound");
        add(kBare, "--dy unknown --sigma-y scatter", "scatter 1 1 1");
        add(kBare, "--dy 0", "");
        add(kBare, "--dx 0.1", "scatter 1 1 1; limits 1: 0.1 0.1 0.1");
        add(kBare, "--sigma-y scatter --dy 0.5", "scatter 1 1 1; limits 0: 0.5 0.5 0.5");
        add(kBare, "--sigma-y scatter*x", "scatter 1 2 3");
        add(kBare, "--sigma-y \"x^2 * scatter\"", "scatter 1 4 9");
        add(kBare, "--sigma-y scatter/x", "scatter 1 0.5 0.3333");
        add("t (s),U (V)\n1,4\n2,0\n", "--sigma-y scatter*t", "scatter 1 2");
        add(kBare, "--sigma-y poisson", "counts 2 1 3");
        add(kBare, "--sigma y=poisson", "counts 2 1 3");
        add(kBare, "--sigma-y 0.3 --sigma-x 10% --dx 0.1",
            "known 0.3 0.3 0.3; shift 1: 0.1 0.2 0.3; limits 1: 0.1 0.1 0.1");
        add(kBare, "--sigma y=0.3 --sigma x=0.2 --exclude 2", "known 0.3 0.3; shift 1: 0.2 0.2");
        add(kBare, "--sigma-y scatter --sigma-x 0", "scatter 1 1 1");
        add(kBare, "--dy 0.1 --dx 0.2 --errors-are sigmas", "known 0.1 0.1 0.1; shift 1: 0.2 0.2 0.2");
        add("x,y,scatter\n1,4,7\n2,0,8\n", "--sigma-y scatter", "known 7 8");
        add("x,y,poisson\n1,4,7\n2,0,8\n", "--sigma-y poisson", "known 7 8");
        add("x,y,error\n1,4,2\n2,9,3\n", "--sigma-y poisson", "counts 2 3");
        add("x,y,error\n1,4,2\n2,9,3\n", "--sigma-y poisson --dy error", "counts 2 3; limits 0: 2 3");
        add("1,4,2\n2,9,3\n", "--sigma-y poisson", "counts 2 3");
        add("x,y\n1,4 ± 2\n2,9 ± 3\n", "--sigma-y poisson", "counts 2 3");
        add("x,y\n1,4.0(2)\n2,9.0(3)\n", "", "known 0.2 0.3");
        add("x,y\n1,4.0(2)\n2,9.0(3)\n", "--sigma-y 1", "known 1 1");

        add(kWithSigma, "", "known 0.1 0.2 0.4");
        add(kWithSigma, "--dx 0.5 --confidence 0.9 --dof parameters --proof off",
            "known 0.1 0.2 0.4; limits 1: 0.5 0.5 0.5");
        add(kWithSigma, "--sigma-y sigma", "known 0.1 0.2 0.4");
        add(kWithSigma, "--sigma-y sigma --dy sigma", "known 0.1 0.2 0.4");
        add(kWithSigma, "--sigma-y 2", "known 2 2 2");
        add(kWithSigma, "--sigma-y scatter", "scatter 1 1 1");
        add(kWithSigma, "--sigma-y scatter*sigma", "scatter 0.1 0.2 0.4");
        add(kWithSigma, "--sigma-y poisson", "counts 2 2.236 3");
        add(kWithSigma, "--coverage 95%", "coverage");
        add(kWithSigma, "--coverage 3", "multiple");
        add(kWithSigma, "--dy 3*sigma", "multiple");
        add(kWithSigma, "--scale 2", "coverage");
        add(kWithSigma, "--outliers 1", "coverage");
        add(kWithSigma, "--asymptote start", "coverage");
        add(kWithSigma, "--level 0.9=1", "coverage");
        add(kWithSigma, "--dy-minus sigma --dy-plus 0.2", "coverage");
        add("x,y,sigma\n1,<4,0.1\n2,5,0.2\n", "", "coverage");
        add("x,y,sigma\n1,<4,0.1\n2,5,0.2\n", "--exclude 1", "known 0.2");
        add(kWithTwoSigmas, "", "known 0.1 0.2 0.4; shift 1: 0.5 0.6 0.7");
        add(kWithTwoSigmas, "--sigma-x 2", "known 0.1 0.2 0.4; shift 1: 2 2 2");
        add(kWithTwoSigmas, "--dy 1", "coverage");
        add(kWithTwoSigmas, "--dy 1 --sigma-y 2", "known 2 2 2; shift 1: 0.5 0.6 0.7; limits 0: 1 1 1");

        add(kOhm, "--x t --y log(U)", "scatter 1 1 1");
        add(kOhm, "--x t --y U --model a*x+b*I --sigma-y 1 --sigma I=0.5", "known 1 1 1; shift 2: 0.5 0.5 0.5");
        add(kOhm, "--x t --y U/I --sigma U=0.4 --sigma I=0.1", "known 0.5 0.2828 0.1601");
        add(kOhm, "--x t --y U/I --sigma U=0.4 --error I=50%", "known 0.4 0.2 0.1; limits 0: 3 4 5");
        add(kOhm, "--x I*U --y t --sigma-y 1 --sigma U=0.4 --sigma I=0.1", "known 1 1 1; shift 1: 0.5 1.131 2.561");
        add("t,I,U,sigma_U\n1,1,3,0.4\n2,2,8,0.4\n", "--x t --y U/I", "known 0.4 0.2");
        add("t,I,U,sigma_U\n1,1,3,0.4\n2,2,8,0.4\n", "--x t --y U/I --error I=50%", "known 0.4 0.2; limits 0: 3 4");
        add("t,I,U,sigma_U\n1,1,3,0.4\n2,2,8,0.4\n", "--x t --y U/I --sigma U=2", "known 2 1");
        add("t,I,U,sigma_U\n1,1,3,0.4\n2,2,8,0.4\n", "--x t --y U/I --sigma-y scatter", "scatter 1 1");
    }
    // They are the same from the repeated command, a project and an exported table.
    void theErrorsReachTheProblem() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, options);
        QFETCH(const QString, expected);
        QCOMPARE(outcomeOf(table, options), expected);
        const Study study = open(table, QProcess::splitCommand(options));
        QCOMPARE(outcomeOf(table, commandFor(study).mid(2).join(' ').replace('\'', '"')), expected);
        QCOMPARE(errorsOf(projectFromJson(projectToJson({study, {}}), "saved").study), expected);
        QCOMPARE(outcomeOf(tableToCsv(Scene(study)), "--model " + study.settings.model), expected);
    }

    void aSourceOfSeveralAxesMovesThemTogether() {
        const QString expected = "known 0.4 0.2 0.1; shift 0: -0.3 -0.2 -0.125 1: 0.1 0.1 0.1";
        QCOMPARE(errorsOf(open(kOhm, "--x I --y U/I --sigma U=0.4 --sigma I=0.1")), expected);
        const Study study = open(kOhm, "--x I --y U/I --sigma U=0.4 --sigma-x 0.1");
        QCOMPARE(errorsOf(study), expected);
        QVERIFY(DataNotes::doubts(Scene(study).study).isEmpty());
    }

    void whatCannotBeIsRefused_data() {
        addCases();
        add(kBare, "--sigma-x 0.1", "known σ of y");
        add(kBare, "--sigma-x 0.1 --dy 0.2 --invert 9", "known σ of y");
        add(kBare, "--sigma-x 0.1 --sigma-y poisson", "known σ of y");
        add("x,sigma_x,y\n1,0.5,4\n2,0.6,5\n", "", "known σ of y");
        add(kOhm, "--x t --y U/I --sigma U=1 --sigma-y scatter", "known σ of y");
        add(kBare, "--sigma-y 1 --sigma-x scatter", "Only the noise of y");
        add(kBare, "--sigma-y 1 --sigma y=2", "given twice");
        add(kBare, "--sigma-y 1 --sigma z=2", "\"z\"");
        add(kBare, "--sigma-y scatter*z", "\"z\"");
        add(kOhm, "--x t --y U/I --sigma-y poisson", "no count");
        add(kOhm, "--x t --y 2*R --column R=U/I --sigma R=1", "ambiguous");
        add(kOhm, "--x t --y U --also-y I --sigma U=1", "--sigma-y");
        add(kOhm, "--x sqrt(I-1) --y U --sigma-y 1 --sigma I=0.1", "row 1");
        add("x,y,s\n1,4,0.1\n2,5,-0.2\n", "--sigma-y s", "row 2");
        add(kBare, "--outliers 1", "need a bound");
        add(kBare, "--asymptote end --sigma-y 1", "need a bound");
        add(kBare, "--coverage 99%", "--confidence");
        add(kBare, "--dy 1 --dof one", "only to a random error");
        add(kWithSigma, "--coverage 3 --confidence 0.9", "only to a random error");
        add(kBare, "--sigma-y poisson --invert 2.5", "whole number");
        add(kOhm, "--x t --y U/I --sigma U=1 --invert 50", "beyond the rows");
    }
    void whatCannotBeIsRefused() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, options);
        QFETCH(const QString, expected);
        const QString refusal = outcomeOf(table, options);
        QVERIFY2(refusal.contains(expected), qPrintable(refusal));
    }

    void aReplacedSigmaIsNoted() {
        QVERIFY(open(kWithSigma, "--sigma-y 2").notes().join(' ').contains("replaces the standard deviations"));
        QVERIFY(open(kWithSigma, "--sigma-y sigma").notes().isEmpty());
        QVERIFY(open("x,y,error\n1,4,2\n2,9,3\n", "--sigma-y poisson").notes().join(' ').contains("is not used"));
    }

    void eachFurtherYKeepsItsSigmas() {
        QCOMPARE(errorsOf(open("x,a,sigma_a,b,sigma_b\n1,4,0.1,5,0.3\n2,5,0.2,6,0.4\n", "--x x --y a --also-y b")),
                 "known 0.1 0.2 0.3 0.4");
        QCOMPARE(errorsOf(open(kOhm, "--x t --y U --also-y I --sigma-y scatter*t")), "scatter 1 2 3 1 2 3");
    }

    void aLongColumnOfSigmasMayHaveGaps() {
        QByteArray table = "x,y,s\n";
        for (int row = 0; row < 10'000; ++row) {
            table += QByteArray::number(row) + ",1," + (row == 5000 ? "" : QByteArray::number(row + 1)) + '\n';
        }
        const Study study = open(table, "--sigma-y s --sigma-x 2");
        const RandomError random = makeProblem(study.asRead(), study.settings).random.value_or(RandomError());
        QCOMPARE(study.asRead().skipped.toString(), "5001");
        QCOMPARE(random.sigma.rough(9998).plus, 10'000.0);
        QCOMPARE(random.sigma.exact(10).plus, Decimal(11));
        QCOMPARE(random.shifts.at(0).ofAxes.at(1).value_or(Readings()).exact(9998).centre, Decimal(2));
    }

    void typedReadingsGetTheirNoise_data() {
        addCases();
        add(kBare, "--invert 9", "±0 like 1");
        add(kBare, "--invert 9+-0", "±0");
        add(kBare, "--invert 8:10", "±1");
        add(kBare, "--invert 9+-0.1", "±0 own 0.1");
        add(kBare, "--invert 9+-0.1 --dy 0.5 --sigma-y 0.3", "±0.1 like 0.3");
        add(kBare, "--invert 9 --dy 0.5 --sigma-y 2%", "±0.5 like 0.18");
        add(kBare, "--invert 7 --sigma-y scatter*y", "±0 like 7");
        add(kBare, "--invert 7 --sigma-y scatter*x", "±0 like 3");
        add(kBare, "--invert 16 --sigma-y poisson", "±0 like 4");
        add(kWithSigma, "--invert 6", "±0 like 0.4");
        add(kWithSigma, "--invert 6+-1 --coverage 3", "±3");
        add(kOhm, "--x t --y U^2 --sigma U=0.1 --invert 900", "±0 like 6");
        add(kOhm, "--x t --y U/I --sigma U=0.4 --sigma I=0.1 --invert 4", "±0 like 0.5");
        add(kOhm, "--x t --y log(U) --invert 9", "±0 like 1");
    }
    void typedReadingsGetTheirNoise() {
        QFETCH(const QByteArray, table);
        QFETCH(const QString, options);
        QFETCH(const QString, expected);
        const Study study = open(table, QProcess::splitCommand(options));
        QCOMPARE(errorsOf(optionsFor(study.asRead(), study.settings).invertAt.at(0)), expected);
    }

    void aTableOfReadingsGetsItsNoise() {
        const auto applied = [this](const char* table, const char* options, const char* readings) {
            return errorsOf(
                readNewReadings(open(table, options), hullfit::test::tableOf(readings), {}).readings.at(0));
        };
        QCOMPARE(applied(kBare, "", "y\n9\n"), "±0 like 1");
        QCOMPARE(applied(kBare, "", "y,sigma\n9,0.7\n"), "±0 own 0.7");
        QCOMPARE(applied(kBare, "", "y\n9 ± 0.7\n"), "±0 own 0.7");
        QCOMPARE(applied(kBare, "", "y,dy\n9,0.7\n"), "±0.7 like 1");
        QCOMPARE(applied(kBare, "--dy 1 --sigma-y 2", "y,sigma\n9,0.7\n"), "±1 own 0.7");
        QCOMPARE(applied(kWithSigma, "", "y\n9\n"), "±0 like 0.4");
        QCOMPARE(applied(kWithSigma, "", "y,sigma\n9,0.7\n"), "±0 own 0.7");
        QCOMPARE(applied(kWithSigma, "--sigma-y scatter*sigma", "y,sigma\n9,0.7\n"), "±0 like 0.7");
        QCOMPARE(applied(kOhm, "--x t --y U/I --sigma U=0.4 --sigma I=0.1", "U,I\n3,1\n"), "±0 like 0.5");
        QCOMPARE(applied(kOhm, "--x t --y U/I", "U,sigma_U,I\n3,1,2\n"), "±0 own 0.5");
        QCOMPARE(applied(kOhm, "--x t --y U --model a*x+b*I --sigma-y 2 --sigma I=1", "U,I\n3,1\n"),
                 "±0 like 2 other 1.96");
        QVERIFY_THROWS_EXCEPTION(InputError, applied(kBare, "--sigma-y poisson", "y\n9\n-1\n"));
    }

    void anOldProjectKeepsItsDegreesOfFreedomOnlyWithASigma() {
        QJsonObject project = QJsonDocument::fromJson(projectToJson({open(kWithSigma, "--dof rows"), {}})).object();
        const auto freedom = [&project] {
            return projectFromJson(QJsonDocument(project).toJson(), "old").study.settings.options.freedom;
        };
        QVERIFY(freedom() == Freedom::Rows);
        project["format"] = 4;
        QVERIFY(!freedom());
        QJsonObject roles = project["roles"].toObject();
        roles["sigma_y"] = "0.5";
        project["roles"] = roles;
        QVERIFY(freedom() == Freedom::Rows);
    }

    void optionsChangeTheNoiseOfAProject() {
        const QByteArray saved = projectToJson({open(kBare, "--sigma-y 1 --sigma-x 2"), {}});
        QCOMPARE(errorsOf(open(saved, {"--sigma", "y=3"}, "saved.hullfit")), "known 3 3 3; shift 1: 2 2 2");
        QCOMPARE(errorsOf(open(saved, {"--sigma-y", "poisson", "--sigma-x", "0"}, "saved.hullfit")),
                 "counts 2 1 3");
    }

    void toolsStillTakeLimits() {
        const QString file = scratch_.write("sigmas.csv", kWithSigma);
        const ProgramRun run = runProgram({"stats", file, "--format", "json"});
        QCOMPARE(run.at("coverage.confidence").toDouble(), 0.95);
        QVERIFY2(run.at("mean.0").toDouble() < 5.5, run.said());
        QVERIFY(runProgram({"stats", file}).output.contains("95% confidence"));
        QVERIFY(runProgram({"stats", scratch_.write("bare.csv", kBare)}).messages.contains("gives no bound"));
        QVERIFY(std::ranges::any_of(Command::named("propagate").options, [](const Option& option) {
            return option.name == std::string_view("sigma") && !option.posesFit();
        }));
    }
};

HULLFIT_SUITE(NoiseInputTest)

} // namespace
} // namespace hullfit::test

#include "noise_input_test.moc"
