#include "core/problem/rounded_widths.h"

namespace hullfit {
namespace {

Problem narrowedIn(Problem problem, bool inVariables, bool inY) {
    for (std::size_t index = 0; index < problem.variables() && inVariables; ++index) {
        problem.variable(index) = problem.variable(index).narrowed();
    }
    problem.y = inY ? problem.y.narrowed() : problem.y;
    return problem;
}

} // namespace

bool isRounded(const Problem& problem) {
    return problem.x.isRounded() || problem.y.isRounded() ||
           std::ranges::any_of(problem.others, &Readings::isRounded);
}

Problem outerProblem(Problem problem, SetKind kind) {
    return narrowedIn(std::move(problem), kind == SetKind::Tolerable, kind == SetKind::Controllable);
}

Problem innerProblem(Problem problem, SetKind kind) {
    return narrowedIn(std::move(problem), kind != SetKind::Tolerable, kind != SetKind::Controllable);
}

void widenRoundedInflation(const Problem& problem, Inflation& inflation) {
    Decimal least = problem.y.narrowing();
    for (std::size_t index = 0; index < problem.variables(); ++index) {
        least = std::min(least, problem.variable(index).narrowing());
    }
    const Rational narrowing(least);
    const Rational most(inflation.factor.hi);
    if (most.sign() > 0 && !most.isInfinite()) {
        inflation.factor.hi =
            narrowing.sign() == 0
                ? Decimal::infinity()
                : Rational(mpq_class(most.fraction() / narrowing.fraction())).ceilAt(most.leadingPlace() - 12);
    }
}

} // namespace hullfit
