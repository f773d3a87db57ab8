// The three interfaces that a search sees: what a formula's planes promise, and a model and a criterion that the
// product does not have.
#include "core/engines/slicing/posing.h"
#include "core/engines/slicing/sliced_set.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/linear_problems.h"
#include "tests/support/suite.h"

#include <numeric>

namespace hullfit::test {
namespace {

using namespace slicing;

// y(0) = 0 and y(n + 1) = q y(n) + b, at the whole number x. Its planes are flat.
class Recurrence final : public RowModel {
public:
    std::unique_ptr<RowModel> clone() const override { return std::make_unique<Recurrence>(); }

    bool visitPlanes(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Node& node,
                     const PlaneVisitor& visit) override {
        return std::ranges::all_of(chosen, [&](std::uint32_t index) {
            const Interval y = over(rows[index], node.box);
            RowPlanes planes{.isDefined = true};
            for (std::size_t side = 0; side < 2; ++side) {
                const Interval room = rows[index].limit(side == 0 ? 1 : -1) - (side == 0 ? y : -y);
                planes.sides[side] = {flat_, 0, room.hi, room.width(), std::abs(y.hi)};
            }
            return visit(index, planes);
        });
    }
    bool isDefinedOver(const RowBox& /*row*/, const Box& /*box*/) override { return true; }
    bool provesKept(const RowBox& row, const Box& point) override { return distanceAt(row, point) == 0; }
    double distanceAt(const RowBox& row, const Box& point) override {
        return std::max({0.0, (over(row, point) - row.bounded.hi).hi, (row.bounded.lo - over(row, point)).hi});
    }
    const RowTangents& tangentsAt(const RowBox& row, const Point& point) override {
        double y = 0;
        gradient_ = {0, 0};
        for (int n = 0; n < stepsOf(row); ++n) {
            gradient_ = {point[0] * gradient_[0] + y, point[0] * gradient_[1] + 1};
            y = point[0] * y + point[1];
        }

        return tangents_ = {y, {y, y}, {gradient_, gradient_}};
    }

private:
    static int stepsOf(const RowBox& row) { return static_cast<int>(row.variables[0].rough.centre); }
    static Interval over(const RowBox& row, const Box& box) {
        Interval y = Interval::point(0);
        for (int n = 0; n < stepsOf(row); ++n) {
            y = box[0] * y + box[1];
        }
        return y;
    }

    std::array<double, 2> flat_{};
    std::array<double, 2> gradient_{};
    RowTangents tangents_;
};

// The distances from the rows add up to at most 8.
class SumOfDistances final : public Criterion {
public:
    static constexpr double kMost = 8;

    bool isSum() const override { return true; }
    void prepare(RowBox& row) const override {
        row.role = RowRole::Summed;
        row.y = {row.y.lo - Interval::point(kMost),
                 row.y.hi + Interval::point(kMost),
                 {row.y.rough.centre, kMost, kMost}};
    }
    double lossAt(RowModel& model, const RowBox& row, const Box& point) const override {
        return model.distanceAt(row, point) / kMost;
    }
    Residual residualOf(const RowBox& /*row*/, double excess) const override {
        const double root = std::sqrt(std::max(1 + excess / kMost, 1e-12));
        return {root, 1 / (2 * kMost * root)};
    }
    bool cutOffVertex(Relaxation& planes) const override {
        const CubeProgram& polytope = planes.polytope();
        const double most = kMost * (1 - 2 * planes.margin());
        double normal = 0;
        double limit = most + 1e-12;
        for (std::size_t face = 0; face < polytope.size(); ++face) {
            if (planes.rowOf(face) != nullptr &&
                polytope.normal(face)[0] * polytope.vertex()[0] > polytope.limit(face) - most) {
                normal += polytope.normal(face)[0];
                limit += polytope.limit(face) - most;
            }
        }
        const bool cuts = normal * polytope.vertex()[0] > limit + 1e-12;
        if (cuts) {
            planes.add(std::array{normal}, 1, limit);
        }
        return cuts;
    }
};

SolutionSet setOf(const std::shared_ptr<const System>& system, double tolerance) {
    Search search(system, Search::wholeSpace(*system), 1, {});
    search.contractRoots();
    return describeSet(search, {.tolerance = tolerance, .threads = 1}, Stage::Sets).set;
}

// One row, a box, and a point of that box.
struct RowCase {
    Problem problem;
    Node node;
    Point steps; ///< The point's ε.

    // At 17 values of x, less those where it is undefined.
    std::vector<double> valuesAlongRow() const {
        const Reading x = problem.x.exact(0);
        std::vector<double> values;
        for (int part = -8; part <= 8; ++part) {
            std::vector<Rational> symbols;
            symbols.reserve(steps.size() + 1);
            for (std::size_t j = 0; j < steps.size(); ++j) {
                symbols.emplace_back(node.box[j].middle() + steps[j] * node.box[j].width() / 2);
            }
            symbols.emplace_back(x.centre + x.plus * Decimal(std::int64_t{125} * part, -3));
            if (const std::optional<Rational> value = preciseValue(problem.model->formula, symbols)) {
                values.push_back(value->toDouble());
            }
        }
        return values;
    }

    // The row is made to touch the curve on that side, at the point.
    bool isHeldByPlane(const std::vector<double>& values, SetKind kind, bool isUpper, int& checked) {
        const auto [least, most] = std::ranges::minmax(values);
        const Decimal touched = Decimal::shortest(isUpper == (kind == SetKind::United) ? least : most);
        problem.y = Readings::of({{touched, Decimal(isUpper ? 50 : 0), Decimal(isUpper ? 0 : 50)}});
        const std::shared_ptr<const System> system = pose(problem, kind);
        // Across a pole, a plane's error says nothing.
        if (kind == SetKind::Tolerable &&
            !system->model->clone()->isDefinedOver(system->firstRows().front(), node.box)) {
            return true;
        }
        const double noise = 1e-14 * (std::abs(least) + std::abs(most));
        const auto holds = [&](std::size_t /*index*/, const RowPlanes& planes) {
            // Between the values that were tried, the curve may well pass beyond the row.
            if (planes.sides[0].limit == -kInfinity) {
                return kind == SetKind::Tolerable;
            }
            const PlaneView& plane = planes.sides[isUpper ? 0 : 1];
            const double along =
                (isUpper ? 1 : -1) * std::inner_product(steps.begin(), steps.end(), plane.slopes.begin(), 0.0);
            const double room = plane.limit - 2 * plane.error * (1 + 1e-14);
            checked += std::isfinite(plane.limit) ? 1 : 0;
            // It has no slopes if it holds all over the box, and the point must then be at its very edge.
            if (plane.limit - 2 * plane.error >= plane.reach) {
                return kind == SetKind::United || room <= plane.reach + noise;
            }
            return kind == SetKind::United ? along <= plane.limit + noise : !(along + noise < room);
        };
        return system->model->clone()->visitPlanes(system->firstRows(), std::array{0U}, node, holds);
    }
};

RowCase randomRowCase(Dice& dice, bool turns) {
    const std::array<std::string, 4> turning{"p*(x-1)^2+q*(x-1)", "p*cos(3*(x-q))", "p*exp(-(x-q)^2)",
                                             "p*(x-1)^3+q*(x-1)^2"};
    RowCase given{problemOf("1 0 0 1")};
    Problem& problem = given.problem;
    problem.model = typedModel(turns ? turning[dice.bits() % 4] : randomFormula(dice, {"x", "x", "p", "q"}, 3));
    const Decimal dx(dice.between(1, 30), dice.between(-3, -2));
    problem.x = Readings::of({{Decimal(dice.between(97, 103), -2), dx, dx}});
    problem.priors.assign(problem.model->size(), {});
    for (std::size_t j = 0; j < problem.priors.size(); ++j) {
        const double centre = j == 1 && turns ? dice.between(0, 1) : dice.between(-20, 20) / 8.0;
        const double radius = std::ldexp(1, dice.between(-16, -1));
        given.node.box.push_back({centre - radius, centre + radius});
        given.steps.push_back(std::clamp(dice.between(-6, 6), -4, 4) / 4.0);
    }
    return given;
}

class SearchPartsTest : public QObject {
    Q_OBJECT

private slots:
    void aNewKindOfModelIsOneClass() {
        Problem problem = problemOf("1 0 2.1 0.2; 2 0 2.9 0.2; 3 0 3.6 0.2; 4 0 3.7 0.2");
        problem.model = typedModel("q*(q*(q*b*max(min(x-3,1),0) + b*max(min(x-2,1),0)) + b*max(min(x-1,1),0)) + b");
        problem.priors = {{Decimal(0), Decimal(1)}, {Decimal(0), Decimal(10)}};
        for (const Row misses : {0U, 1U}) {
            const std::shared_ptr<System> system = pose(problem, SetKind::United, misses);
            const SolutionSet typed = setOf(system, 1e-4);
            system->model = std::make_shared<const Recurrence>();
            const SolutionSet stepped = setOf(system, 0.01);
            QVERIFY(typed.isConverged() && stepped.isConverged());
            for (std::size_t j = 0; j < 2; ++j) {
                const Range reached = typed.inner.value_or(Hull(2))[j];
                QVERIFY(!reached.isEmpty() && intersect(stepped.hull[j], reached) == reached);
                QCOMPARE_LT(stepped.hull[j].enclosure().width(), 1.021 * reached.enclosure().width());
            }
        }
    }

    // 9 − 3c <= 8 on the left of the rows, and c + 3 <= 8 between the last two.
    void aNewLossIsOneClass() {
        Problem problem = problemOf("1 0 1 0; 2 0 2 0; 3 0 6 0");
        problem.model = Model::constant();
        problem.priors = {{Decimal(-100), Decimal(100)}};
        const SolutionSet set =
            setOf(pose(problem, SetKind::United, std::make_shared<const SumOfDistances>()), 1e-4);
        QVERIFY(set.isConverged());
        QVERIFY(set.hull[0].contains(fraction(1, 3)) && set.hull[0].contains(fraction(5, 1)));
        QCOMPARE_LT(set.hull[0].enclosure().width(), 14.0 / 3 + 1e-3);
    }

    // A value that the model takes within the row lies above the plane of a side that holds for some x, and under
    // the far side of the plane of one that holds for every x. Half of the rows lie about a turning point.
    void planesHoldTheModelOverAnUncertainX() {
        int checked = 0;
        for (int seed = 0; seed < 600 * effort(); ++seed) {
            Dice dice(seed);
            RowCase given = randomRowCase(dice, seed % 2 == 0);
            const std::vector<double> values = given.valuesAlongRow();
            if (given.node.box.empty() || values.size() < 17 || std::abs(values[8]) > 1e6) {
                continue;
            }
            const SetKind kind = dice.oneIn(2) ? SetKind::United : SetKind::Tolerable;
            QVERIFY2(given.isHeldByPlane(values, kind, seed % 4 < 2, checked),
                     QByteArray::number(seed) + ": " + given.problem.model->text.c_str());
        }
        QCOMPARE_GT(checked, 350 * effort());
    }
};

HULLFIT_SUITE(SearchPartsTest)

} // namespace
} // namespace hullfit::test

#include "search_parts_test.moc"
