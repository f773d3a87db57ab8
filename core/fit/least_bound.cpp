#include "core/fit/least_bound.h"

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

DecimalRange findLeastBound(const Result& result, const RunControl& control) {
    Problem problem = result.problem;
    problem.random.reset();
    problem.guesses.assign(result.reference ? 1 : 0, result.reference.value_or(Point()));
    const Problem exact = withoutWidths(problem);
    // The inflation is best found from a bound of about the right size.
    const double scatter = result.mixed && !result.mixed->goodness.isExact ? result.mixed->sigma.value_or(0) : 0;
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
    return bound;
}

} // namespace hullfit
