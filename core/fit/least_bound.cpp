#include "core/fit/least_bound.h"

#include "core/estimate/best_fit.h"
#include "core/estimate/copies.h"
#include "core/estimate/least_squares.h"
#include "core/fit/plan.h"

namespace hullfit {
namespace {

// No guarantee rests on the lower end, so a curve's proof of it gets only a moment.
constexpr CutBudget kBriefProof{.all = 1500, .far = 300, .farAtOnce = 60};

// No bound changes a one-sided reading.
Readings withWidth(const Readings& y, const Decimal& bound) {
    const double width = bound.approximate();
    const auto exact = [y, bound](Row row) {
        const Reading reading = y.exact(row);
        return (reading.minus + reading.plus).isInfinite() ? reading : Reading{reading.centre, bound, bound};
    };
    Readings::Builder builder;
    for (Row row = 0; row < y.size(); ++row) {
        const RoughReading rough = y.rough(row);
        builder.add(std::isinf(rough.minus + rough.plus) ? rough : RoughReading{rough.centre, width, width},
                    std::min(y.summary().gridExponent, bound.exponent()));
    }
    return std::move(builder).finish(exact);
}

Problem withBoundOfY(Problem problem, const Decimal& bound) {
    problem.y = withWidth(problem.y, bound);
    return problem;
}

Problem withoutWidths(Problem problem) {
    for (std::size_t index = 0; index < problem.variables(); ++index) {
        if (Readings& readings = problem.variable(index); readings.summary().hasWidth) {
            readings = withWidth(readings, Decimal());
        }
    }
    return problem.y.summary().hasWidth ? withBoundOfY(std::move(problem), Decimal()) : problem;
}

// Every row weighs the same, and σ comes from the scatter.
void fitByScatter(Result& result, const Problem& exact, const RunControl& control) {
    result.lineFit = engineFor(exact, {})->fitDirectly(exact);
    if (result.lineFit && exact.allows(result.lineFit->line.point())) {
        result.leastSquares = result.lineFit->asLeastSquares();
        return;
    }
    result.lineFit.reset();
    Point start(exact.model->size(), 1);
    if (exact.model->dataSets) {
        start = exact.guesses.empty() ? start : exact.guesses.front();
    } else if (!exact.model->isLinear) {
        const estimate::ParameterRoles roles(exact);
        const std::optional<Point> best = estimate::findBestFit(exact, roles, control.with(Share::Some));
        start = best ? estimate::findCopies(exact, roles, *best).usual : start;
    }
    result.leastSquares = fitLeastSquares(exact, {start}, control);
    result.reference = start;
}

// The bounds of x stay as they are, so this is no inflation. `bound.hi` fits.
DecimalRange bisected(const Problem& problem, const FitOptions& options, DecimalRange bound,
                      const RunControl& control) {
    constexpr int kHalvings = 34;
    for (int halving = 0; halving < kHalvings && !control.mustStop(); ++halving) {
        const Rational middle((bound.lo + bound.hi).half());
        const Decimal tried = halving == 0 ? Decimal() : middle.ceilAt(middle.leadingPlace() - 12);
        const Problem widened = withBoundOfY(problem, tried);
        const SetStatus status = engineFor(widened, options)->findStatus(widened, control);
        if (status == SetStatus::Undecided && halving > 0) {
            break;
        }
        (status == SetStatus::NonEmpty ? bound.hi : bound.lo) = tried;
        if (bound.hi.isZero()) {
            break;
        }
    }
    return bound;
}

} // namespace

void findLeastBound(Result& result, const RunControl& control) {
    Problem problem = result.problem;
    problem.isBoundUnknown = false;
    Problem exact = withoutWidths(problem);
    fitByScatter(result, exact, control);
    result.reference = result.leastSquares ? std::optional(result.leastSquares->values) : result.reference;
    if (result.reference) {
        problem.guesses = exact.guesses = {*result.reference};
    }
    // The inflation is best found from a bound of about the right size.
    const double scatter = result.lineFit ? result.lineFit->sigmaAtPivot * std::sqrt(problem.size())
                           : result.leastSquares && result.leastSquares->degreesOfFreedom > 0
                               ? std::sqrt(result.leastSquares->chi2 / result.leastSquares->degreesOfFreedom)
                               : 0;
    const double size = std::isnormal(scatter) ? scatter : problem.y.summary().centres.width();
    const Decimal unit(1, std::isnormal(size) ? Rational(size).leadingPlace() + 1 : 0);
    const Problem sized = withBoundOfY(exact, unit);
    const RunControl brief = control.silenced().withCuts(kBriefProof);
    const std::optional<Inflation> inflation =
        engineFor(sized, result.options)
            ->findInflation(sized, {.set = {SetStatus::Undecided}, .central = result.reference}, brief);
    DecimalRange bound{Decimal(), Decimal::infinity()};
    if (inflation) {
        bound = {inflation->factor.lo * unit, inflation->factor.hi * unit};
    }
    if (problem.hasUncertainVariable()) {
        bound.lo = Decimal();
        bound =
            bound.hi.isInfinite() || bound.hi.isZero() ? bound : bisected(problem, result.options, bound, brief);
    }
    result.leastBound = bound;
    result.isCancelled = control.isCancelled();
    const Decimal closeEnough(98, -2);
    result.converged = !result.isCancelled && !bound.hi.isInfinite() &&
                       (bound.lo >= closeEnough * bound.hi || bound.hi <= unit * Decimal(1, -6));
}

} // namespace hullfit
