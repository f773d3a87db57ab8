// The short cuts for many rows, outliers and readings give what the long ways give.
#include "tests/support/problems.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace hullfit::test {
namespace {

constexpr const char* kDecay = " --dy 0.1 --model 'A*exp(-k*x)+c'";

double decayAt(double x) {
    return 4 * std::exp(-0.3 * x) + 2;
}

class LargeFitsTest : public QObject {
    Q_OBJECT

    // With x from 0 to 10, and errors within 90% of `noise`. Returns the rows that are spoiled beyond that.
    QStringList writeCurve(double (*curve)(double), int rows, int spoiledEvery, double noise = 0.1) const {
        Dice dice(rows + spoiledEvery);
        QByteArray table = "x,y\n";
        QStringList spoiled;
        for (int row = 1; row <= rows; ++row) {
            const double x = std::round(1e4 * row / rows) / 1e3;
            double y = curve(x) + noise * dice.between(-900, 900) / 1000;
            if (spoiledEvery > 0 && dice.oneIn(spoiledEvery)) {
                y += (dice.oneIn(2) ? 1 : -1) * dice.between(30, 300) / 100.0;
                spoiled << QString::number(row);
            }
            table += QByteArray::number(x, 'f', 3) + ',' + QByteArray::number(y, 'f', 5) + '\n';
        }
        scratch_.write("t.csv", table);
        return spoiled;
    }

    ProgramRun fit(const QString& options) const {
        return runShell(scratch_, "hullfit fit t.csv --format json " + options);
    }

    static bool areClose(const QJsonValue& range, double lo, double hi) {
        const double slack = 5e-4 * (hi - lo);
        return range.isArray() && std::abs(range[0].toDouble() - lo) <= slack &&
               std::abs(range[1].toDouble() - hi) <= slack;
    }

    static bool haveCloseAnswers(const ProgramRun& one, const ProgramRun& other) {
        const QStringList names = other.at("answer.parameters").toObject().keys();
        return !names.isEmpty() && std::ranges::all_of(names, [&](const QString& name) {
            const QString path = "answer.parameters." + name + ".range";
            return areClose(one.at(path), other.at(path)[0].toDouble(), other.at(path)[1].toDouble());
        });
    }

    Scratch scratch_;

private slots:
    void manyOutliersLeaveTheRangesOfTheOtherRows_data() {
        QTest::addColumn<bool>("isCurve");
        QTest::addColumn<QString>("options");
        QTest::newRow("linear") << false << "--dy 0.1 --model poly:2";
        QTest::newRow("an open curve") << true << kDecay;
        QTest::newRow("a bounded curve") << true << kDecay + QString(" --bound A=1:9 --bound k=0:2 --bound c=-5:5");
        QTest::newRow("uncertain x") << true << kDecay + QString(" --dx 0.002");
    }

    void manyOutliersLeaveTheRangesOfTheOtherRows() {
        QFETCH(const bool, isCurve);
        QFETCH(const QString, options);
        const QStringList spoiled =
            writeCurve(isCurve ? decayAt : [](double x) { return x * x / 9 - x; }, 2500, 20);
        const ProgramRun all = fit(options);
        QVERIFY(all.at("answer.converged").toBool());
        QVERIFY(haveCloseAnswers(all, fit(options + " --exclude " + spoiled.join(','))));
        const QJsonValue outliers = all.at(all.at("local").isObject() ? "local.outliers" : "outliers");
        QCOMPARE(outliers["certain"].toVariant().toStringList(), spoiled);
    }

    void slicingClearsTheRowsThatProgramsClear() {
        for (const int rows : {12, 90}) {
            writeCurve([](double x) { return x * x / 9; }, rows, 0);
            const QString options = "--dy 0.1 --model poly:2 --outliers 2 --solver ";
            const ProgramRun sliced = fit(options + "slicing");
            const ProgramRun exact = fit(options + "exact");
            QVERIFY(sliced.at("converged").toBool() && exact.at("converged").toBool());
            QCOMPARE(sliced.at("outliers.possible"), exact.at("outliers.possible"));
        }
    }

    void narrowMissesShowThatBoundsAreTooTight() {
        writeCurve(decayAt, 600, 0, 0.15);
        QVERIFY(runShell(scratch_, QString("hullfit fit t.csv") + kDecay)
                    .output.simplified()
                    .contains("far too tight"));
    }

    // A gain g of x turns w into w (1 + g), and leaves the amplitude alone.
    void aWaveTakesUpASharedErrorOfX() {
        writeCurve([](double x) { return 2 * std::sin(1.7 * x + 0.4); }, 80, 0);
        const QString wave = "--dy 0.1 --model 'A*sin(w*x+p)'";
        const QJsonValue own = fit(wave).at("answer.parameters");
        const ProgramRun shared = fit(wave + " --shared-x 0.02+1%");
        QVERIFY(shared.at("answer.converged").toBool());
        QVERIFY(areClose(shared.at("answer.parameters.A.range"), own["A"]["range"][0].toDouble(),
                         own["A"]["range"][1].toDouble()));
        QVERIFY(areClose(shared.at("answer.parameters.w.range"), 0.99 * own["w"]["range"][0].toDouble(),
                         1.01 * own["w"]["range"][1].toDouble()));
        const ProgramRun cut = fit(wave + " --shared-x 0.02+1% --bound A=1:3 --bound w=1.7:2 --bound p=-1:1");
        QVERIFY(areClose(cut.at("answer.parameters.w.range"), 1.7, 1.01 * own["w"]["range"][1].toDouble()));
    }

    void manyReadingsGetTheRangesOfSingleOnes_data() {
        QTest::addColumn<QString>("options");
        QTest::newRow("a falling curve") << kDecay;
        QTest::newRow("with an outlier") << kDecay + QString(" --outliers 1");
        QTest::newRow("a rising linear model") << "--x '10-@1' --y y --dy 0.1 --model 'a+b*exp(0.3*x)'";
    }

    void manyReadingsGetTheRangesOfSingleOnes() {
        QFETCH(QString, options);
        writeCurve(decayAt, 40, 0);
        QByteArray readings = "y\n";
        for (int i = 0; i < 300; ++i) {
            readings += QByteArray::number(2.5 + i * 0.013, 'f', 3) + '\n';
            options += i % 37 == 0 ? " --invert " + QString::number(2.5 + i * 0.013, 'f', 3) : QString();
        }
        scratch_.write("new.csv", readings);
        const ProgramRun run = fit(options + " --apply new.csv --calibrated x.csv");
        const QList<QByteArray> lines = contentOf(scratch_.path("x.csv")).split('\n');
        QCOMPARE(lines.size(), 302);
        for (int i = 0; i < 300; i += 37) {
            const QList<QByteArray> cells = lines[i + 1].split(',');
            QVERIFY2(areClose(run.at("inversions")[i / 37]["x"], cells[2].toDouble(), cells[3].toDouble()),
                     lines[i + 1]);
        }
    }

    void aLevelMissesTheRowsThatTheAnswerDoes() {
        for (const QString& model : {QString("line"), QString("'a*x+exp(b)'")}) {
            const QStringList spoiled = writeCurve([](double x) { return x + 1; }, 30, 12);
            const QString options = "--level 0.8=0.1 --level 1=0.12 --model " + model;
            const QJsonValue range = fit(options + " --exclude " + spoiled.join(',')).at("levels.0.hull.a");
            QVERIFY(!spoiled.isEmpty());
            QVERIFY(areClose(fit(options).at("levels.0.hull.a"), range[0].toDouble(), range[1].toDouble()));
        }
    }

    void anUnknownBoundClaimsNoMoreThanItHas() {
        writeCurve(decayAt, 30, 0);
        QVERIFY(fit("--dy unknown --asymptote end").messages.contains("need a bound for y"));
        for (const char* model : {"line", "sine", "two-peaks"}) {
            const ProgramRun run = fit(QString("--dy unknown --model ") + model);
            QCOMPARE(run.at("converged").toBool(),
                     run.at("least_bound.0").toDouble() > 0.9 * run.at("least_bound.1").toDouble());
        }
    }

    void aLongComputedColumnHoldsItsValues() {
        QByteArray table = "x,U\n";
        for (int row = 0; row < 21'000; ++row) {
            table += QByteArray::number(row) + (row % 2 == 0 ? ",0.3\n" : ",0.31\n");
        }
        scratch_.write("t.csv", table);
        const QJsonValue range =
            fit("--x x --y 1/U --error U=0.02 --model 'c+0*x'").at("answer.parameters.c.range");
        QVERIFY(areClose(range, 1 / 0.32, 1 / 0.29));
        QVERIFY(range[0].toDouble() <= 1 / 0.32 && range[1].toDouble() >= 1 / 0.29);
    }
};

HULLFIT_SUITE(LargeFitsTest)

} // namespace
} // namespace hullfit::test

#include "large_fits_test.moc"
