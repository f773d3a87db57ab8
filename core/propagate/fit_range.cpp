#include "core/propagate/fit_range.h"

#include "core/fit/questions.h"
#include "core/formula/algebra.h"
#include "core/formula/parts.h"
#include "core/propagate/box_range.h"

namespace hullfit::propagation {
namespace {

// The denominator of a decimal divides 10^k once k reaches its length in bits.
Decimal decimalOf(const Rational& value) {
    return value.floorAt(-static_cast<int>(mpz_sizeinbase(value.fraction().get_den_mpz_t(), 2))).trimmed();
}

} // namespace

// A symbol that still has a width joins the fit as one more parameter. Nothing if they are too many, or unbounded.
std::optional<Extent> FitRanges::rangeOverSet(const Formula& formula, const std::vector<Range>& ranges,
                                              const std::vector<std::optional<std::size_t>>& parameters,
                                              double tolerance, const RunControl& control) {
    const std::size_t size = fit_->model().size();
    std::vector<DecimalRange> further;
    for (std::size_t j = 0; j < ranges.size(); ++j) {
        if (!parameters[j] && ranges[j].lo != ranges[j].hi) {
            if (!ranges[j].isBounded() || size + further.size() >= Model::kMostSlicedParameters) {
                return std::nullopt;
            }
            further.push_back({decimalOf(ranges[j].lo), decimalOf(ranges[j].hi)});
        }
    }
    FormulaBuilder builder(std::vector<Symbol>(size + further.size()));
    std::vector<FormulaBuilder::Node> nodes;
    std::size_t nextFurther = size;
    for (std::size_t j = 0; j < ranges.size(); ++j) {
        if (const std::optional<std::size_t>& parameter = parameters[j]) {
            nodes.push_back(builder.symbol(*parameter));
        } else {
            nodes.push_back(ranges[j].lo == ranges[j].hi ? builder.constant(decimalOf(ranges[j].lo))
                                                         : builder.symbol(nextFurther++));
        }
    }
    if (further.empty() && !search_) {
        search_ = searchOfAnswers(*fit_, control.with(Share::Half));
    }
    const auto search = further.empty() ? search_ : searchOfAnswers(*fit_, further, control.with(Share::Half));
    if (!search) {
        return std::nullopt;
    }
    // Over a polytope, more digits cost little.
    const bool isCheap = further.empty() && fit_->solver == Solver::Exact && !fit_->hasCrudeSet() && !fit_->mixed;
    return search->rangesOf(std::array{builder.finish(builder.insert(formula, nodes))},
                            isCheap ? std::min(tolerance, 1e-9) : tolerance, control)[0];
}

Extent FitRanges::rangeOf(const Formula& formula, const std::vector<Range>& ranges,
                          const std::vector<std::optional<std::size_t>>& parameters, double tolerance,
                          const RunControl& control) {
    constexpr double kShareForHull = 1e-3;
    std::vector<bool> isParameter(parameters.size());
    for (std::size_t j = 0; j < parameters.size(); ++j) {
        isParameter[j] = parameters[j].has_value();
    }
    const std::vector<Range> forTop = pinnedForPeak(formula, ranges, isParameter);
    const std::vector<Range> forBottom = pinnedForPeak(negated(formula), ranges, isParameter);
    const RunControl quiet = control.silenced();
    const std::optional<Extent> top = rangeOverSet(formula, forTop, parameters, tolerance, quiet.with(Share::Half));
    const std::optional<Extent> bottom =
        forTop == forBottom ? top : rangeOverSet(formula, forBottom, parameters, tolerance, quiet);

    Extent extent{rangeOverBox(formula, ranges, tolerance, kShareForHull, quiet).outer};
    extent.outer = intersect(extent.outer, {bottom ? bottom->outer.lo : Rational::infinity(-1),
                                            top ? top->outer.hi : Rational::infinity(1)});
    extent.inner = intersect(hull(top ? top->inner : Range(), bottom ? bottom->inner : Range()), extent.outer);
    extent.isTight = (top && top->isTight && bottom && bottom->isTight) || isWithinTolerance(extent, tolerance);
    extent.isProved = (!top || top->isProved) && (!bottom || bottom->isProved);
    return extent;
}

} // namespace hullfit::propagation
