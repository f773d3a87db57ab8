#include "core/fit/limit_mover.h"

#include "core/estimate/copies.h"
#include "core/formula/interval_formula.h"
#include "core/interval/rational.h"

#include <algorithm>
#include <utility>

namespace hullfit {

Problem within(Problem problem, const std::vector<Limits>& limits) {
    std::ranges::transform(limits, problem.priors.begin(), &Limits::range);
    return problem;
}

LimitMover::LimitMover(const Problem& problem, std::vector<Limits> outermost, Point fit)
    : problem_(&problem), outermost_(std::move(outermost)), fit_(std::move(fit)) {
    for (std::size_t j = 0; j < fit_.size(); ++j) {
        const Interval allowed = Range::of(outermost_[j].range).enclosure();
        fit_[j] = std::clamp(fit_[j], allowed.lo, allowed.hi);
    }
}

void LimitMover::place(std::vector<Limits>& limits, std::size_t j, std::size_t side, double end) const {
    const double distance = std::abs(end - fit_[j]);
    const Decimal rounded =
        estimate::roundedLimit(end, end == 0 ? distance : std::min(distance / 2, std::abs(end)), side);
    const Decimal& outermost = outermost_[j].end(side);
    const bool isInside = side == 0 ? rounded > outermost : rounded < outermost;
    limits[j].end(side) = isInside ? rounded : outermost;
    limits[j].reasons[side] = isInside ? LimitReason::Searched : outermost_[j].reasons[side];
}

std::optional<std::vector<Limits>> LimitMover::grown(const std::vector<Limits>& limits) const {
    constexpr double kGrowthOfLimits = 6;
    std::vector<Limits> wider = limits;
    bool hasMoved = false;
    for (std::size_t j = 0; j < limits.size(); ++j) {
        for (std::size_t side = 0; side < 2; ++side) {
            if (std::exchange(wider[j].isReached[side], false)) {
                const double old = limits[j].end(side).approximate();
                const double end = fit_[j] + kGrowthOfLimits * (old - fit_[j]);
                const double nearZero = std::abs(old) > std::abs(fit_[j]) / 500 ? old / 30 : 0;
                place(wider, j, side, end * old < 0 && !isDefinedAtZero(j) ? nearZero : end);
                hasMoved |= wider[j].range != limits[j].range;
            }
        }
    }
    return hasMoved ? std::optional(wider) : std::nullopt;
}

// The first data set stands for all.
bool LimitMover::isDefinedAtZero(std::size_t j) const {
    const Model& model = *problem_->model;
    Box symbols(fit_.size());
    std::ranges::transform(fit_, symbols.begin(), Interval::point);
    const std::string_view name = model.parameters[j];
    symbols[model.dataSets ? model.findKnown(name.substr(0, name.find('['))).value_or(j) : j] = Interval::point(0);
    for (std::size_t v = 0; v < problem_->variables(); ++v) {
        symbols.push_back(Interval::point(problem_->variable(v).rough(problem_->size() / 2).centre));
    }
    IntervalFormula formula(model.formula);
    formula.over(symbols);
    return formula.isDefined();
}

} // namespace hullfit
