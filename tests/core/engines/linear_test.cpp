#include "core/engines/line/inflation.h"
#include "core/engines/linear/linear_engine.h"
#include "core/formula/algebra.h"
#include "core/formula/rough_value.h"
#include "tests/support/line_oracle.h"
#include "tests/support/linear_problems.h"
#include "tests/support/polytope_oracle.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"

#include <QFile>
#include <QRegularExpression>

#include <thread>

namespace hullfit::test {
namespace {

std::unique_ptr<Engine> engineAllowing(std::optional<Row> allowed = std::nullopt) {
    return makeLinearEngine(
        {.outliers = allowed ? OutlierMode::Allow : OutlierMode::Fewest, .allowedOutliers = allowed.value_or(0)});
}

FoundSet linearSet(const Problem& problem, SetKind kind = SetKind::United) {
    return engineAllowing()->findSet(problem, kind, nullptr, {});
}

Outliers linearOutliers(const Problem& problem, std::optional<Row> allowed = std::nullopt,
                        const RunControl& control = {}) {
    const std::unique_ptr<Engine> engine = engineAllowing(allowed);
    return engine->findOutliers(problem, engine->findStatus(problem, {}), control).outliers;
}

FoundMixed linearMixed(const Problem& problem, const char* sigma, double threshold) {
    const std::vector<Reading> sigmas(problem.size(), {{}, decimal(sigma), decimal(sigma)});
    return findLinearConfidenceSet(problem, {Readings::of(sigmas)}, threshold, {});
}

Extent extentOf(const SolutionSet& set, const Model& model, const char* text) {
    const Formula formula = parseFormula(text);
    FormulaBuilder builder(model.parameterSymbols());
    std::vector<FormulaBuilder::Node> nodes;
    nodes.reserve(formula.symbols.size());
    for (const Symbol& symbol : formula.symbols) {
        nodes.push_back(builder.symbol(model.findParameter(symbol.name).value_or(0)));
    }
    return set.search->rangesOf(std::vector{builder.finish(builder.insert(formula, nodes))}, 1e-9, {}).front();
}

Range predictionOf(const SolutionSet& set, const Model& model, const Decimal& x) {
    return set.search->rangesOf(std::vector{model.at({x})}, 1e-9, {}).front().outer;
}

QString textOf(const Range& range) {
    return QString("[%1, %2]").arg(range.lo.toDouble(), 0, 'g', 14).arg(range.hi.toDouble(), 0, 'g', 14);
}

// Each end is within that share of the width.
bool isNear(const Range& range, Interval expected, double share) {
    return std::abs(range.lo.toDouble() - expected.lo) <= share * expected.width() &&
           std::abs(range.hi.toDouble() - expected.hi) <= share * expected.width();
}

#define VERIFY_NEAR(range, lo, hi, share) QVERIFY2(isNear(range, {lo, hi}, share), qPrintable(textOf(range)))

Problem withModel(Problem problem, std::shared_ptr<const Model> model) {
    problem.priors.assign(model->size(), {});
    problem.model = std::move(model);
    return problem;
}

Problem withWidths(Problem problem, const char* dx, const char* dy) {
    for (const auto& [readings, width] : {std::pair{&problem.x, dx}, std::pair{&problem.y, dy}}) {
        std::vector<Reading> all;
        all.reserve(readings->size());
        for (Row row = 0; row < readings->size(); ++row) {
            all.push_back({readings->exact(row).centre, decimal(width), decimal(width)});
        }
        *readings = Readings::of(all);
    }
    return problem;
}

// `columns` are those of the variables and then y.
Problem referenceProblem(const QString& path, int skipped, const std::shared_ptr<const Model>& model,
                         const std::vector<int>& columns, const char* dy) {
    QFile file(referenceData(path));
    const QString text = file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.readAll()) : QString();
    std::vector<std::vector<Reading>> readings(columns.size());
    for (const QString& line : text.split('\n').mid(skipped)) {
        const QStringList cells = line.split(QRegularExpression("[\\s,]+"), Qt::SkipEmptyParts);
        for (std::size_t i = 0; i < columns.size() && !cells.isEmpty(); ++i) {
            const Decimal width = i + 1 == columns.size() ? decimal(dy) : Decimal();
            readings[i].push_back({decimal(qPrintable(cells[columns[i]])), width, width});
        }
    }
    return linearProblem(model, readings);
}

// A few rows on a coarse grid, so that ties, repeated rows and missing rank are common.
Problem smallLinearProblem(int seed) {
    static const std::array kModels{Model::constant(), Model::polynomial(2),
                                    typedModel("a*x + b*w + c", {"x", "w"}), typedModel("a*x + 2*b*x + c - x^2"),
                                    typedModel("a*abs(x) + b*w/4", {"x", "w"})};
    Dice dice(seed);
    const auto& model = kModels[static_cast<std::size_t>(dice.between(0, kModels.size() - 1))];
    std::vector<std::vector<Reading>> columns(model->variables.size() + 1);
    const int widest = dice.between(0, 4);
    for (int row = dice.between(1, 6); row > 0; --row) {
        for (std::size_t i = 0; i + 1 < columns.size(); ++i) {
            columns[i].push_back({Decimal(dice.between(-3, 3), -1), {}, {}});
        }
        const auto width = [&] {
            return dice.oneIn(10) ? Decimal::infinity() : Decimal(dice.between(0, widest), -1);
        };
        columns.back().push_back({Decimal(dice.between(-4, 4), -1), width(), width()});
    }
    Problem problem = linearProblem(model, columns);
    for (DecimalRange& prior : problem.priors) {
        const int lo = dice.between(-3, 3);
        const bool isBounded = dice.oneIn(4);
        prior.lo = isBounded && !dice.oneIn(4) ? Decimal(lo) : prior.lo;
        prior.hi = isBounded && !dice.oneIn(4) ? Decimal(lo + dice.between(0, 2)) : prior.hi;
    }
    return problem;
}

bool holdsPlanted(const SolutionSet& set) {
    for (std::size_t j = 0; j < set.hull.size(); ++j) {
        if (!set.hull[j].contains(Rational(plantedValue(j)))) {
            return false;
        }
    }
    return set.status == SetStatus::NonEmpty;
}

// The misfit by its definition, for a model that is monotonic in each variable over each row.
double misfitAt(const Problem& problem, Point symbols, double sigma) {
    RoughFormula<double> formula(problem.model->formula);
    const std::size_t size = symbols.size();
    symbols.resize(size + problem.variables());
    double sum = 0;
    for (Row row = 0; row < problem.size(); ++row) {
        Interval values = Interval::empty();
        for (std::size_t corner = 0; corner < (std::size_t{1} << problem.variables()); ++corner) {
            for (std::size_t i = 0; i < problem.variables(); ++i) {
                const RoughReading x = problem.variable(i).rough(row);
                symbols[size + i] = ((corner >> i) & 1U) == 0 ? x.lo() : x.hi();
            }
            values = hull(values, Interval::point(formula.valueAt(symbols)));
        }
        const RoughReading y = problem.y.rough(row);
        sum += std::pow(std::max({0.0, values.lo - y.hi(), y.lo() - values.hi}) / sigma, 2);
    }
    return sum;
}

// The least misfit of a line with this slope, which is convex in the intercept.
double leastMisfitAt(const Problem& problem, double slope, double sigma) {
    Interval range = intersect({-1e3, 1e3}, Range::of(problem.priors[kIntercept]).enclosure());
    for (int step = 0; step < 70; ++step) {
        const Interval inner{range.lo + range.width() / 3, range.hi - range.width() / 3};
        const bool isRising =
            misfitAt(problem, {slope, inner.lo}, sigma) < misfitAt(problem, {slope, inner.hi}, sigma);
        range = isRising ? Interval{range.lo, inner.hi} : Interval{inner.lo, range.hi};
    }
    return misfitAt(problem, {slope, range.middle()}, sigma);
}

class LinearTest : public QObject {
    Q_OBJECT

private slots:
    void suitsSharpTermsOnly() {
        const Problem wide = gutowskiProblem();
        for (const char* text : {"a*x + b", "a*x^2 + b", "a*sin(x) + b", "a + log(x)", "c"}) {
            QVERIFY2(suitsLinearEngine(withModel(wide, typedModel(text))), text);
        }
        for (const char* text : {"a*x + b*x^2", "a*(x + exp(x))", "a*exp(b*x)", "a/(x - 0.95)", "a*x + x"}) {
            QVERIFY2(!suitsLinearEngine(withModel(wide, typedModel(text))), text);
        }
        QVERIFY(suitsLinearEngine(withModel(withWidths(wide, "0", "1"), typedModel("a*sqrt(x - 0.9) + b*x"))));
        QVERIFY(!suitsLinearEngine(withWidths(wide, "inf", "1")));
        QVERIFY(suitsLinearEngine(withModel(withWidths(wide, "0", "1"), Model::polynomial(49))));
        QVERIFY(!suitsLinearEngine(withModel(withWidths(wide, "0", "1"), Model::polynomial(50))));
    }

    void threeSetsOfLinesMatchTheOracle() {
        const int seeds = 300 * effort();
        int checked = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const Problem problem = smallProblem(seed);
            if (!suitsLinearEngine(problem)) {
                continue;
            }
            ++checked;
            const LineOracle oracle(problem);
            for (const SetKind kind : kSetKinds) {
                const QString where = QString("seed %1 set %2: ").arg(seed).arg(int(kind)) + describe(problem);
                const OracleSet expected = oracle.set(kind);
                const FoundSet found = linearSet(problem, kind);
                QVERIFY2(found.set.isConverged(), qPrintable(where));
                QVERIFY2(found.set.status == (expected.members.empty() ? SetStatus::Empty : SetStatus::NonEmpty),
                         qPrintable(where));
                QVERIFY2(found.set.isEmpty() || (agree(found.set.hull[kSlope], expected.slopes()) &&
                                                 agree(found.set.hull[kIntercept], expected.valuesAt({})) &&
                                                 agree(predictionOf(found.set, *problem.model, Decimal(3)),
                                                       expected.valuesAt(Decimal(3)))),
                         qPrintable(where));
            }
        }
        QCOMPARE_GT(checked, 2 * seeds / 3);
    }

    void outliersOfLinesMatchTheOracle() {
        int withOutliers = 0;
        const int seeds = 200 * effort();
        int checked = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const Problem problem = smallProblem(seed);
            if (!suitsLinearEngine(problem)) {
                continue;
            }
            ++checked;
            const LineOracle oracle(problem);
            const QString where = QString("seed %1: ").arg(seed) + describe(problem);
            const Outliers found =
                linearOutliers(problem, seed % 2 == 0 ? std::nullopt : std::optional<Row>(seed % 3 + 1));
            QVERIFY2(found.isProven, qPrintable(where));
            QVERIFY2(found.isComplete, qPrintable(where));
            QVERIFY2(found.fewest == oracle.fewestMisses(), qPrintable(where));
            const OracleSet crude = oracle.set(SetKind::United, found.count);
            if (found.count == 0 || crude.members.empty()) {
                QVERIFY2(found.crude.isEmpty(), qPrintable(where));
                continue;
            }
            ++withOutliers;
            QVERIFY2(found.certain == crude.certain, qPrintable(where));
            QVERIFY2(found.possible == crude.possible, qPrintable(where));
            QVERIFY2(agree(found.crude.hull[kSlope], crude.slopes()), qPrintable(where));
            QVERIFY2(agree(found.crude.hull[kIntercept], crude.valuesAt({})), qPrintable(where));
        }
        QCOMPARE_GT(withOutliers, seeds / 3);
        QCOMPARE_GT(checked, 2 * seeds / 3);
    }

    void polytopesMatchTheOracle() {
        for (int seed = 0; seed < 250 * effort(); ++seed) {
            const Problem problem = smallLinearProblem(seed);
            const PolytopeOracle oracle(problem);
            const QByteArray where = "seed " + QByteArray::number(seed);
            const Outliers outliers =
                linearOutliers(problem, seed % 3 == 0 ? std::optional(oracle.fewestMisses() + 1) : std::nullopt);
            QVERIFY2(outliers.isProven, where);
            QVERIFY2(outliers.isComplete, where);
            QVERIFY2(outliers.fewest == oracle.fewestMisses(), where);
            const SolutionSet set = outliers.count > 0 ? outliers.crude : linearSet(problem).set;
            QVERIFY2(set.status == SetStatus::NonEmpty, where);
            const std::vector<PolytopeOracle::Vertex> vertices = oracle.vertices(outliers.count);
            for (std::size_t j = 0; j < set.hull.size(); ++j) {
                QVERIFY2(set.hull[j] == PolytopeOracle::rangeOf(vertices, j), where);
            }
            for (Row row = 0; row < problem.size(); ++row) {
                const auto misses = [&](const auto& vertex) {
                    return std::ranges::count(oracle.missedBy(vertex), row) > 0;
                };
                QVERIFY2(std::ranges::all_of(vertices, misses) == std::ranges::binary_search(outliers.certain, row),
                         where);
                QVERIFY2(std::ranges::any_of(vertices, misses) ==
                             std::ranges::binary_search(outliers.possible, row),
                         where);
            }
        }
    }

    void inflationOfLinesMatchesTheExactSolver() {
        const int seeds = 1000 * effort();
        int checked = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const Problem problem = seed == 0 ? gutowskiProblem() : smallProblem(seed);
            if (!suitsLinearEngine(problem)) {
                continue;
            }
            ++checked;
            const Inflation expected = findInflation(problem, {}).value_or(Inflation());
            const Inflation found = engineAllowing()->findInflation(problem, {}, {}).value_or(Inflation());
            const QString where =
                QString("seed %1: ").arg(seed) + textOf(Range::of(found.factor)) + describe(problem);
            QVERIFY2(found.factor.lo <= expected.factor.hi, qPrintable(where));
            QVERIFY2(expected.factor.lo <= found.factor.hi, qPrintable(where));
            QVERIFY2(found.isHopeless == expected.isHopeless, qPrintable(where));
            QVERIFY2(found.factor.hi.isInfinite() == expected.factor.hi.isInfinite(), qPrintable(where));
            QVERIFY2(found.factor.hi.isInfinite() ||
                         (found.estimate && (found.factor.hi - found.factor.lo).approximate() <=
                                                1e-9 * found.factor.hi.approximate() + 1e-15),
                     qPrintable(where));
        }
        QCOMPARE_GT(checked, 2 * seeds / 3);
    }

    void tiesAreDecided() {
        const Problem touching = withModel(problemOf("0 0 0.1 0.1; 1 0 0.3 0.1"), Model::constant());
        QCOMPARE(linearSet(touching).set.hull, (Hull{{fraction(1, 5), fraction(1, 5)}}));
        QCOMPARE(engineAllowing()->findInflation(touching, {}, {}).value_or(Inflation()).factor.hi, Decimal(1));
        QVERIFY(linearSet(withWidths(touching, "0", "0.0999999999999999999999999")).set.isEmpty());
        const FoundSet thirds =
            linearSet(withModel(problemOf("3 0 1.1 0; 6 0 0.6 0; 30 0 0.2 0"), typedModel("a/x + b")));
        QCOMPARE(thirds.set.status, SetStatus::NonEmpty);
        QCOMPARE(thirds.set.hull, (Hull{{fraction(3, 1), fraction(3, 1)}, {fraction(1, 10), fraction(1, 10)}}));
    }

    void plantedParametersAreNeverLost() {
        const std::vector<std::pair<std::shared_ptr<const Model>, int>> cases{
            {Model::polynomial(7), 0},
            {typedModel("a*sin(x) + b*log(x) + c"), 0},
            {typedModel("a*exp(-x) + b*sqrt(x) + c/x + pi*d + cos(x)"), 0},
            {typedModel("a*sin(x) + b*w^2 + c", {"x", "w"}), 50},
            {regressionModel(9), 0},
            {regressionModel(7), 5}};
        for (int seed = 0; seed < 3 * effort(); ++seed) {
            for (const auto& [model, xWidth] : cases) {
                const Problem problem =
                    plantedProblem(seed, model, {.rows = seed % 3 == 0 ? 1500U : 40U, .xWidth = xWidth});
                QVERIFY2(suitsLinearEngine(problem), model->text.c_str());
                const FoundSet found = linearSet(problem);
                QVERIFY2(found.set.isConverged(), model->text.c_str());
                QVERIFY2(holdsPlanted(found.set), model->text.c_str());
                QVERIFY2(isBounded(found.set.hull), model->text.c_str());
                const Inflation inflation =
                    engineAllowing()->findInflation(problem, found, {}).value_or(Inflation());
                QVERIFY2(inflation.factor.hi <= Decimal(1), model->text.c_str());
                QVERIFY2(inflation.factor.hi - inflation.factor.lo < Decimal(1, -8), model->text.c_str());
            }
        }
    }

    // Terms that are not monotonic over a row: x² over zero, and a sine over its peak.
    void turningTermsAreSharp() {
        const Problem square = withModel(problemOf("1 2 4 2"), typedModel("a*x^2"));
        QCOMPARE(linearSet(square).set.hull[0], (Range{fraction(2, 9), Rational::infinity()}));
        QVERIFY(linearSet(square, SetKind::Tolerable).set.isEmpty());
        QCOMPARE(linearSet(square, SetKind::Controllable).set.hull[0].lo, fraction(2, 3));
        const FoundSet sine =
            linearSet(withModel(problemOf("1.5 0.5 2 1"), typedModel("a*sin(x)")), SetKind::Tolerable);
        VERIFY_NEAR(sine.set.hull[0], 1 / std::sin(1.0), 3, 1e-12);
    }

    // Through as many points as there are parameters, the leading coefficient is a divided difference.
    void certificatesInDoublesAreSoundAndTight() {
        for (int seed = 0; seed < 12 * effort(); ++seed) {
            Dice dice(seed);
            const int degree = dice.between(7, 16);
            std::vector<std::vector<Reading>> columns(2);
            for (int i = 0; i <= degree; ++i) {
                columns[0].push_back(
                    {Decimal(seed % 2 == 0 ? 17 : 0, 8) + Decimal(100 * i + dice.between(0, 90), -2), {}, {}});
                columns[1].push_back(
                    {Decimal(dice.between(-999, 999), -2), Decimal(dice.between(1, 9), -1), Decimal(3, -1)});
            }
            Range expected{Rational(), Rational()};
            for (std::size_t i = 0; i < columns[0].size(); ++i) {
                Decimal product(1);
                for (const Reading& other : columns[0]) {
                    product = other == columns[0][i] ? product : product * (columns[0][i].centre - other.centre);
                }
                const auto [lo, hi] = std::minmax({Rational::quotient(columns[1][i].lo(), product),
                                                   Rational::quotient(columns[1][i].hi(), product)});
                expected = {expected.lo + lo, expected.hi + hi};
            }
            const Range found = linearSet(linearProblem(Model::polynomial(degree), columns)).set.hull.back();
            QVERIFY(found.lo <= expected.lo);
            QVERIFY(expected.hi <= found.hi);
            VERIFY_NEAR(found, expected.lo.toDouble(), expected.hi.toDouble(), 1e-9);
        }
    }

    void onlyUnboundedQuantitiesAreInfinite() {
        for (const char* text : {"a*x + b*x + c", "a*sin(x) + b*sin(x) + c"}) {
            const Problem problem = plantedProblem(1, typedModel(text), {.rows = 3000});
            const FoundSet found = linearSet(problem);
            QVERIFY2(found.set.isConverged(), text);
            QVERIFY2(holdsPlanted(found.set), text);
            QVERIFY2(found.set.hull[0] == Range::whole(), text);
            QVERIFY2(found.set.hull[2].isBounded(), text);
            QVERIFY2(extentOf(found.set, *problem.model, "a + b").outer.isBounded(), text);
        }
        const Problem few = withModel(problemOf("0 0 1 0.5; 1 0 2 0.5; 2 0 2 0.5"), Model::polynomial(12));
        const SolutionSet set = linearSet(few).set;
        QCOMPARE(set.hull[0], (Range{fraction(1, 2), fraction(3, 2)}));
        QCOMPARE(set.hull[12], Range::whole());
        QCOMPARE(predictionOf(set, *few.model, Decimal(2)), (Range{fraction(3, 2), fraction(5, 2)}));
    }

    void timestampsChangeNothing() {
        const Decimal origin(17, 8);
        const auto model = Model::polynomial(3);
        const SolutionSet near = linearSet(plantedProblem(2, model, {.rows = 2500})).set;
        const FoundSet far = linearSet(plantedProblem(2, model, {.rows = 2500, .origin = origin}));
        QVERIFY(far.set.isConverged());
        QCOMPARE(far.set.hull[3], near.hull[3]);
        QCOMPARE(predictionOf(far.set, *model, origin + Decimal(4)), predictionOf(near, *model, Decimal(4)));
        const DecimalRange y{Decimal(-500), Decimal(-500)};
        const Interval expected = near.search->invert(y, {}, {}, 1e-6, {}).outer.enclosure();
        const Range found = far.set.search->invert(y, {}, {}, 1e-6, {}).outer;
        VERIFY_NEAR((Range{found.lo - Rational(origin), found.hi - Rational(origin)}), expected.lo, expected.hi,
                    1e-5);
    }

    void questionsAreAnsweredOverTheSet() {
        const Problem problem = gutowskiProblem();
        const FoundSet found = linearSet(problem);
        const Model& line = *problem.model;
        QCOMPARE(found.set.hull[kSlope], (Range{fraction(45, 44), fraction(43, 38)}));
        VERIFY_NEAR(extentOf(found.set, line, "a + b").outer, 3.2, 3.9909091, 1e-7);
        const Extent root = extentOf(found.set, line, "-b/a");
        QVERIFY(root.isTight);
        VERIFY_NEAR(root.outer, -653.0 / 225, -393.0 / 215, 2e-9);
        VERIFY_NEAR(extentOf(found.set, line, "log(2)/a").outer, std::log(2.0) * 38 / 43, std::log(2.0) * 44 / 45,
                    2e-9);
        VERIFY_NEAR(extentOf(found.set, line, "sqrt(a - 1.1)").outer, 0, std::sqrt(43.0 / 38 - 1.1), 2e-9);
        QVERIFY(extentOf(found.set, line, "log(-a)").outer.isEmpty());
        QCOMPARE(extentOf(found.set, line, "1/(a - 1.1)").outer, Range::whole());
        const Extent x = found.set.search->invert({Decimal(9), Decimal(9)}, {}, {}, 1e-9, {});
        QVERIFY(x.isTight);
        VERIFY_NEAR(x.outer, 5.8965517, 6.2250941, 2e-7);
        const std::vector<Tile> tiles = found.set.search->tiles({}, {});
        QCOMPARE(tiles.size(), 1U);
        QCOMPARE(tiles[0].size(), 5U);
    }

    void sliversKeepTheirShape() {
        const Rational origin(Decimal(17, 8));
        const Problem problem = transformed(gutowskiProblem(), 0, 0, Decimal(17, 8));
        const SolutionSet set = linearSet(problem).set;
        const Range root = extentOf(set, *problem.model, "-b/a").outer;
        VERIFY_NEAR((Range{root.lo - origin, root.hi - origin}), -653.0 / 225, -393.0 / 215, 1e-9);
        QCOMPARE(set.search->tiles({}, {})[0].size(), 5U);
    }

    void questionsHoldEveryVertex() {
        for (int seed = 0; seed < 6 * effort(); ++seed) {
            const Problem problem = plantedProblem(seed, Model::polynomial(2), {.rows = 7});
            const SolutionSet set = linearSet(problem).set;
            const Extent apex = extentOf(set, *problem.model, "-c1/(2*c2)");
            const Extent height = extentOf(set, *problem.model, "c0 - c1^2/(4*c2)");
            const Extent x = set.search->invert({Decimal(40), Decimal(40)}, {}, {}, 1e-9, {});
            Range apexes;
            Interval roots = Interval::empty();
            for (const PolytopeOracle::Vertex& c : PolytopeOracle(problem).vertices()) {
                const Rational at(mpq_class(-c[1] / (2 * c[2])));
                apexes = hull(apexes, {at, at});
                QVERIFY(height.outer.contains(Rational(mpq_class(c[0] - c[1] * c[1] / (4 * c[2])))));
                const double reach =
                    std::sqrt(mpq_class(at.fraction() * at.fraction() + (40 - c[0]) / c[2]).get_d());
                roots = hull(roots, {at.toDouble() - reach, at.toDouble() + reach});
            }
            QVERIFY(apex.isTight);
            QVERIFY(height.isTight);
            QVERIFY(x.isTight);
            QVERIFY(covers(apex.outer, apexes));
            VERIFY_NEAR(apex.outer, apexes.lo.toDouble(), apexes.hi.toDouble(), 2e-9);
            VERIFY_NEAR(x.outer, roots.lo, roots.hi, 4e-9);
        }
    }

    void inversionsReachInfinityAndEdges() {
        const auto invert = [](const Problem& problem, const char* y, const DecimalRange& within = {}) {
            return linearSet(problem).set.search->invert({decimal(y), decimal(y)}, within, {}, 1e-9, {}).outer;
        };
        const Problem flat = problemOf("0 0 1 1; 1 0 2 1");
        QCOMPARE(invert(flat, "9"), Range::whole());
        const Range rising = invert(flat, "9", {Decimal(), Decimal::infinity()});
        QVERIFY(rising.hi.isInfinite());
        QVERIFY(rising.lo <= Rational(3.0));
        QVERIFY(rising.lo > Rational(2.99999));
        const Problem logarithm = withModel(problemOf("1 0 0 0.1; 10 0 1 0.1"), typedModel("a*log10(x) + b"));
        VERIFY_NEAR(invert(logarithm, "2"), std::pow(10, 1.75), std::pow(10, 2.375), 1e-8);
        QVERIFY(invert(withModel(problemOf("1 0 1 0.1"), typedModel("a*x^2")), "-1").isEmpty());
    }

    void separatePiecesAreReported() {
        const FoundSet found = linearSet(problemOf("0 1 5 1; 0 1 -5 1"));
        QCOMPARE(found.set.pieces.size(), 2U);
        QCOMPARE(found.set.search->tiles({}, {}).size(), 2U);
    }

    void grossOutliersAreFound() {
        const std::vector<std::tuple<std::shared_ptr<const Model>, Row, Row>> cases{
            {Model::polynomial(2), 100, 15},
            {Model::polynomial(2), 20'000, 30},
            {typedModel("a*sin(x) + b*log(x) + c"), 40, 4}};
        for (const auto& [model, rows, count] : cases) {
            const Problem problem = plantedProblem(3, model, {.rows = rows, .outliers = count});
            const Outliers found = linearOutliers(problem);
            QVERIFY(found.isProven);
            QVERIFY(found.isComplete);
            QVERIFY(holdsPlanted(found.crude));
            QCOMPARE(found.certain.size(), count);
            QCOMPARE(found.certain, found.possible);
            QVERIFY(std::ranges::all_of(found.certain, [](Row row) { return row % 3 == 0; }));
        }
    }

    void runsCutShortStayValid() {
        const Problem problem = plantedProblem(4, Model::polynomial(2), {.rows = 60, .outliers = 8});
        const Outliers late = linearOutliers(problem, std::nullopt, RunControl({}, 0));
        QVERIFY(!late.isProven);
        QVERIFY(!late.isComplete);
        QVERIFY(late.fewest >= 8);
        QVERIFY(late.certain.empty());
        QVERIFY(late.possible.size() == problem.size());
        QVERIFY(late.crude.hull[0].contains(Rational(plantedValue(0))));
        const std::stop_source stop;
        stop.request_stop();
        const RunControl cancelled(stop.get_token(), 60);
        const FoundSet found = engineAllowing()->findSet(problem, SetKind::United, nullptr, cancelled);
        QVERIFY(found.set.status == SetStatus::Undecided);
        QVERIFY(!found.set.isConverged());
        QVERIFY(found.set.hull[0] == Range::whole());
        QVERIFY(!engineAllowing()->findInflation(problem, found, cancelled));
    }

    void searchesServeSeveralThreads() {
        const Problem problem = plantedProblem(5, Model::polynomial(3), {});
        const SolutionSet set = linearSet(problem).set;
        std::array<Range, 4> answers;
        {
            std::vector<std::jthread> threads;
            threads.reserve(answers.size());
            for (Range& answer : answers) {
                threads.emplace_back([&] { answer = predictionOf(set, *problem.model, Decimal(3)); });
            }
        }
        QCOMPARE(std::ranges::count(answers, predictionOf(set, *problem.model, Decimal(3))), 4);
    }

    void mixedErrorOfGutowskisTable() {
        const Problem problem = withWidths(gutowskiProblem(), "0", "0.1");
        const FoundMixed mixed = linearMixed(problem, "0.2", 18.307038053);
        QVERIFY(mixed.found.set.isConverged());
        QVERIFY(mixed.statistic.width() < 1e-8);
        QVERIFY(std::abs(mixed.statistic.lo - 12.658827) < 1e-6);
        VERIFY_NEAR(mixed.found.set.hull[kSlope], 1.0213232, 1.1341178, 1e-6);
        VERIFY_NEAR(mixed.found.set.hull[kIntercept], 2.0666902, 2.8379011, 1e-6);
        QVERIFY(mixed.found.set.search->tiles({}, {})[0].size() > 30);
        QVERIFY(extentOf(mixed.found.set, *problem.model, "-b/a").isTight);
        QVERIFY(linearMixed(problem, "0.2", 12.65).found.set.isEmpty());
    }

    void mixedErrorOfLinesMatchesTheDefinition() {
        constexpr double kThreshold = 6;
        const int seeds = 80 * effort();
        int checked = 0;
        for (int seed = 0; seed < seeds; ++seed) {
            const Problem problem = smallProblem(seed);
            if (!suitsLinearEngine(problem)) {
                continue;
            }
            ++checked;
            const QString where = QString("seed %1: ").arg(seed) + describe(problem);
            const auto [statistic, found] = linearMixed(problem, "0.1", kThreshold);
            const Range slopes = found.set.isEmpty() ? Range() : found.set.hull[kSlope];
            for (int tenths = -60; tenths <= 60; tenths += 5) {
                const Decimal slope(tenths, -1);
                const double least = problem.priors[kSlope].contains(slope)
                                         ? leastMisfitAt(problem, slope.toDouble(), 0.1)
                                         : kInfinity;
                QVERIFY2(statistic.lo <= least + 1e-9, qPrintable(where));
                QVERIFY2((least > kThreshold - 1e-9 || slopes.contains(Rational(slope))), qPrintable(where));
            }
            if (found.central) {
                QVERIFY2(misfitAt(problem, *found.central, 0.1) <= statistic.hi + 1e-9, qPrintable(where));
            }
            if (found.central && isBounded(found.set.hull)) {
                QVERIFY2(found.set.isConverged(), qPrintable(where));
                QVERIFY2(statistic.width() < 1e-5, qPrintable(where));
                QVERIFY2(leastMisfitAt(problem, slopes.hi.toDouble(), 0.1) < kThreshold + 1e-4, qPrintable(where));
            }
        }
        QCOMPARE_GT(checked, 2 * seeds / 3);
    }

    void mixedErrorOfLargerModels() {
        for (const auto& [model, xWidth] : {std::pair{Model::polynomial(3), 0}, std::pair{regressionModel(3), 5},
                                            std::pair{typedModel("a*sin(x) + b*log(x) + c"), 0}}) {
            Problem problem = plantedProblem(6, model, {.rows = 400, .xWidth = xWidth});
            problem.y = problem.y.scaled(Decimal(3, -1));
            Point planted;
            for (std::size_t j = 0; j < model->size(); ++j) {
                planted.push_back(plantedValue(j).toDouble());
            }
            const auto [statistic, found] = linearMixed(problem, "0.05", misfitAt(problem, planted, 0.05) + 1e-6);
            QVERIFY2(found.set.isConverged(), model->text.c_str());
            QVERIFY2(holdsPlanted(found.set), model->text.c_str());
            QVERIFY2(isBounded(found.set.hull), model->text.c_str());
            QVERIFY2(statistic.width() < 1e-5, model->text.c_str());
        }
    }

    void referenceAnswers() {
        SKIP_WITHOUT_REFERENCE_DATA();
        const auto hullOf = [](const char* name, const auto& model, const std::vector<int>& columns,
                               const char* dy) {
            const FoundSet found =
                linearSet(referenceProblem(QString("nist/%1.dat").arg(name), 60, model, columns, dy));
            return found.set.isConverged() && !found.set.isEmpty() ? found.set.hull : Hull(model->size());
        };
        const Hull pontius = hullOf("Pontius", Model::polynomial(2), {1, 0}, "0.0005");
        VERIFY_NEAR(pontius[0], 0.00015, 0.000829545455, 1e-8);
        VERIFY_NEAR(pontius[1], 7.31674242e-7, 7.32981481e-7, 1e-6);
        VERIFY_NEAR(pontius[2], -3.43209877e-15, -3.02020202e-15, 1e-7);
        const Hull wampler = hullOf("Wampler1", Model::polynomial(5), {1, 0}, "0.5");
        VERIFY_NEAR(wampler[1], -0.251923077, 2.25192308, 1e-8);
        VERIFY_NEAR(wampler[5], 0.999919872, 1.00008013, 1e-4);
        const Hull filip = hullOf("Filip", Model::polynomial(10), {1, 0}, "0.01");
        VERIFY_NEAR(filip[0], -5017.54469, 2676.37945, 1e-6);
        VERIFY_NEAR(filip[10], -1.59928062e-4, 8.51381153e-5, 1e-6);
        const Hull longley = hullOf("Longley", regressionModel(6), {1, 2, 3, 4, 5, 6, 0}, "500");
        VERIFY_NEAR(longley[0], -5933534.81, -870315.662, 1e-8);
        VERIFY_NEAR(longley[6], 523.909364, 3096.57925, 1e-8);
        const Outliers stackloss =
            linearOutliers(referenceProblem("fits/stackloss.csv", 1, regressionModel(3), {1, 2, 3, 4}, "2"));
        QVERIFY(stackloss.isProven);
        QVERIFY(stackloss.isComplete);
        QCOMPARE(stackloss.certain, (std::vector<Row>{0, 2, 3, 20}));
        QCOMPARE(stackloss.possible, stackloss.certain);
    }
};

HULLFIT_SUITE(LinearTest)

} // namespace
} // namespace hullfit::test

#include "linear_test.moc"
