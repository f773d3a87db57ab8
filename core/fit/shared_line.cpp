#include "core/fit/shared_line.h"

#include "core/engines/slicing/slicing_engine.h"
#include "core/fit/nuisance.h"
#include "core/formula/algebra.h"
#include "core/formula/evaluate.h"
#include "core/numerics/polygon.h"

namespace hullfit {
namespace {

// With a′ and b′ of the readings, a = a′ (1 + gx) / (1 + gy), and the true y at x is the readings' line at
// (1 + gx) x + ox, less oy, over 1 + gy. Each unknown stands once, so ranges combine exactly.
class SharedLines final : public SetSearch {
public:
    SharedLines(Problem problem, Regions regions, Row misses, FitOptions options, EngineFactory general)
        : problem_(std::move(problem)), regions_(std::move(regions)), misses_(misses), options_(std::move(options)),
          general_(std::move(general)) {}

    Range slopes() const {
        const Range stretched = SharedError{.gain = problem_.sharedX.gain}.readingsOf(slopesOf(regions_));
        return SharedError{.gain = problem_.sharedY.gain}.truthsOf(stretched);
    }

    Range valuesAt(const Decimal& x) const {
        const Decimal reach = problem_.sharedX.offset + problem_.sharedX.gain * x.abs();
        return problem_.sharedY.truthsOf(
            hull(hullfit::valuesAt(regions_, x - reach), hullfit::valuesAt(regions_, x + reach)));
    }

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override {
        std::vector<Extent> extents;
        std::shared_ptr<const SetSearch> sliced;
        for (const Formula& quantity : quantities) {
            if (const std::optional<Range> range = exactRangeOf(quantity)) {
                extents.push_back({*range, *range});
                continue;
            }
            if (!sliced) {
                const Unknowns unknowns(problem_);
                sliced = unknowns.hidden(
                    sliceWithin(unknowns.whole(), misses_, {slopes(), valuesAt({})}, options_, control));
            }
            extents.push_back(
                sliced->rangesOf(std::span(&quantity, 1), std::max(tolerance, options_.tolerance), control)
                    .front());
        }
        return extents;
    }

    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                  double tolerance, const RunControl& control) const override {
        const Problem read = withoutSharedErrors(problem_);
        const std::shared_ptr<const SetSearch> search =
            misses_ > 0 ? sliceWithin(read, misses_, {slopesOf(regions_), hullfit::valuesAt(regions_, {})},
                                      options_, control)
                        : general_(read)->findSet(read, SetKind::United, nullptr, control).set.search;
        return search ? trueInversion(*search, problem_.sharedX, y, within, held, tolerance, control) : Extent();
    }

    // The images of a polygon lie within the convex hull of those at the errors' extremes.
    std::vector<Tile> tiles(ParameterPair pair, const RunControl& /*control*/) const override {
        constexpr std::size_t kMostTiles = 200;
        const std::size_t group = regions_.size() / kMostTiles + 1;
        const Interval slopeWindow = windowAround(slopesOf(regions_));
        const Interval valueWindow = windowAround(hullfit::valuesAt(regions_, {}));
        std::vector<Tile> tiles((regions_.size() + group - 1) / group);
        for (std::size_t i = 0; i < regions_.size(); ++i) {
            for (const Line& read : regions_[i].roughPolygon(0, slopeWindow, valueWindow)) {
                for (const Line& line : truthsAtExtremes(read)) {
                    tiles[i / group].push_back({line.point()[pair.across], line.point()[pair.up]});
                }
            }
            tiles[i / group] = convexHullOf(std::move(tiles[i / group]));
        }
        return tiles;
    }

private:
    static Interval windowAround(const Range& range) {
        // An open end is cut off at so many times the size of the other.
        constexpr double kFar = 1e6;
        const Interval ends = range.enclosure();
        const double size =
            std::max({std::isinf(ends.lo) ? 0 : std::abs(ends.lo), std::isinf(ends.hi) ? 0 : std::abs(ends.hi)});
        const double reach = ends.isBounded() ? 2 * size + 1e-300 : kFar * std::max(size, 1.0);
        return {-reach, reach};
    }

    std::vector<Line> truthsAtExtremes(const Line& read) const {
        std::vector<Line> lines;
        for (unsigned signs = 0; signs < 16; ++signs) {
            const auto error = [signs](unsigned bit, const Decimal& most) {
                return (signs >> bit & 1U) == 0 ? most.approximate() : -most.approximate();
            };
            const double gain = 1 + error(0, problem_.sharedY.gain);
            lines.push_back(
                {read.slope * (1 + error(1, problem_.sharedX.gain)) / gain,
                 (read.at(error(2, problem_.sharedX.offset)) - error(3, problem_.sharedY.offset)) / gain});
        }
        return lines;
    }

    // Of α a + β b + γ, if it is a multiple of the slope or of the value at a decimal x.
    std::optional<Range> exactRangeOf(const Formula& quantity) const {
        const std::vector<Decimal> origin(quantity.symbols.size());
        if (!isLinearIn(quantity, {true, true}) || stepsUsing(quantity, 2, origin.size()).back() ||
            evaluate(quantity, origin).enclosure.isEmpty()) {
            return std::nullopt;
        }
        std::vector<Decimal> factors;
        for (const Formula& term : linearTerms(quantity, 2)) {
            const std::optional<Decimal> factor = evaluate(term, origin).exact;
            if (!factor) {
                return std::nullopt;
            }
            factors.push_back(*factor);
        }
        const auto scaled = [&factors](const Range& range, std::size_t which) {
            return shifted(range * Range::point(Rational(factors[which])), Rational(factors.back()));
        };
        if (factors[kIntercept].isZero()) {
            return scaled(slopes(), kSlope);
        }
        const std::optional<Decimal> x =
            factors[kIntercept] == Decimal(1) ? factors[kSlope] : evaluate(parseFormula("a/b"), factors).exact;
        return x ? std::optional(scaled(valuesAt(*x), kIntercept)) : std::nullopt;
    }

    Problem problem_;
    Regions regions_;
    Row misses_;
    FitOptions options_;
    EngineFactory general_;
};

class SharedLineEngine final : public Engine {
public:
    SharedLineEngine(FitOptions options, EngineFactory general)
        : options_(std::move(options)), general_(std::move(general)), readings_(makeLineEngine(options_)) {}

    FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* within,
                     const RunControl& control) const override {
        FoundSet found = readings_->findSet(problem, kind, within, control);
        toTrueLines(found.set, problem, 0);
        return found;
    }

    SetStatus findStatus(const Problem& problem, const RunControl& control) const override {
        return readings_->findStatus(problem, control);
    }

    FoundOutliers findOutliers(const Problem& problem, SetStatus united, const RunControl& control) const override {
        FoundOutliers found = readings_->findOutliers(problem, united, control);
        toTrueLines(found.outliers.crude, problem, found.outliers.count);
        return found;
    }

    std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& united,
                                           const RunControl& control) const override {
        return readings_->findInflation(problem, united, control);
    }

    std::optional<LineFit> fitDirectly(const Problem& problem) const override {
        return readings_->fitDirectly(problem);
    }

private:
    void toTrueLines(SolutionSet& set, const Problem& problem, Row misses) const {
        if (set.isEmpty()) {
            return;
        }
        const auto lines = std::make_shared<const SharedLines>(problem, std::exchange(set.regions, {}), misses,
                                                               options_, general_);
        set.withoutShared = std::exchange(set.hull, {lines->slopes(), lines->valuesAt({})});
        set.predictions.clear();
        set.search = lines;
    }

    FitOptions options_;
    EngineFactory general_;
    std::unique_ptr<Engine> readings_;
};

} // namespace

bool suitsSharedLineEngine(const Problem& problem) {
    return problem.model->isLine() && problem.hasSharedError() && !problem.hasPriors() && problem.relations.empty();
}

std::unique_ptr<Engine> makeSharedLineEngine(const FitOptions& options, EngineFactory general) {
    return std::make_unique<SharedLineEngine>(options, std::move(general));
}

} // namespace hullfit
