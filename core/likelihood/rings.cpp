#include "core/likelihood/rings.h"

#include "core/estimate/copies.h"
#include "core/estimate/roles_of_parameters.h"

namespace hullfit::likelihood {

namespace {

constexpr double kNaturalFactor = 10;

} // namespace

Rings::Rings(const Problem& problem, const Survey& survey, std::vector<Limits> outermost,
             const std::vector<Box>& boxes)
    : outermost_(std::move(outermost)), ladders_(outermost_.size()) {
    using estimate::ParameterRole;
    const Model& plain = problem.model->plain();
    const estimate::ParameterRoles roles(
        Problem{.model = problem.model->dataSets ? problem.model->dataSets->plain : problem.model,
                .x = problem.x,
                .y = problem.y,
                .others = problem.others});
    for (std::size_t slot = 0; slot < plain.size(); ++slot) {
        const bool isBaseline = !stepsUsing(derivativeOf(plain.formula, slot), 0, plain.size()).back();
        for (const Group& group : survey.sample().groups) {
            const std::size_t j = group.places[slot];
            Ladder& ladder = ladders_[j] = {Interval::empty()};
            for (const Box& box : boxes) {
                ladder.hull = hull(ladder.hull, box[j]);
                ladder.step = std::max(ladder.step, box[j].width() / 2);
            }
            // The limits are stated for the true values, and must leave room for those.
            if (const SharedError shared = survey.frame.sharedErrorOf(j); !shared.isZero()) {
                ladder.hull = shared.readingsOf(shared.truthsOf(Range::of(ladder.hull))).enclosure();
            }
            const Interval span = ladder.hull;
            const double size = std::max(-span.lo, span.hi);
            // A faint term may fit elsewhere with the other sign.
            const bool isFaint = survey.sample().unknowns[j].isLinear && span.width() > 0.6 * size;
            ladder.natural = Interval::around(0, kNaturalFactor * size);
            if (roles.of(slot) == ParameterRole::Position) {
                const Interval among = hull(roles.amongRows(slot), span);
                ladder.natural = Interval::around(among.middle(), 0.7 * among.width());
                // One that lies outside the rows, as K does in x + K, is rather a scale.
                ladder.isScale = intersect(roles.amongRows(slot), span).isEmpty() && !span.contains(0) &&
                                 size < 10 * among.width();
                ladder.natural =
                    ladder.isScale ? span * Interval{1 / kNaturalFactor, kNaturalFactor} : ladder.natural;
            } else if (roles.of(slot) != ParameterRole::Phase && !isBaseline && !span.contains(0) && !isFaint) {
                ladder.isScale = true;
                ladder.natural = span * Interval{1 / kNaturalFactor, kNaturalFactor};
            }
            Limits& limits = outermost_[j];
            for (std::size_t side = 0; side < 2; ++side) {
                const double end = limits.end(side).approximate();
                const LimitReason reason = limits.reasons[side];
                if (reason != LimitReason::Given && reason != LimitReason::Sign &&
                    (side == 0 ? end >= span.lo : end <= span.hi)) {
                    limits.end(side) = Limits{problem.priors[j]}.end(side);
                    limits.reasons[side] = LimitReason::Given;
                } else if (reason == LimitReason::Period || reason == LimitReason::Alias) {
                    ladder.natural = hull(ladder.natural, Interval::point(end));
                }
            }
        }
    }
}

std::vector<Limits> Rings::at(double factor) const {
    std::vector<Limits> limits = outermost_;
    for (std::size_t j = 0; j < limits.size(); ++j) {
        const Ladder& ladder = ladders_[j];
        for (std::size_t side = 0; side < 2 && !limits[j].range.isPoint(); ++side) {
            const double edge = side == 0 ? ladder.hull.lo : ladder.hull.hi;
            const double sign = side == 0 ? -1 : 1;
            const bool isTowardZero = ladder.isScale && sign * edge < 0;
            const double free = isTowardZero ? edge * std::pow(1 + ladder.step / std::abs(edge), 1 - factor)
                                             : edge + sign * (factor - 1) * ladder.step;
            const double end = std::isnan(free) ? edge : std::clamp(free, ladder.natural.lo, ladder.natural.hi);
            const double slack = std::min(std::abs(end - edge) / 3, ladder.isScale ? std::abs(end) : kInfinity);
            limits[j].tighten(side, estimate::roundedLimit(end, slack, side), LimitReason::Searched);
        }
    }
    return limits;
}

std::optional<std::vector<Limits>> Rings::closed() const {
    const auto isClosed = [](const Limits& limits) { return Range::of(limits.range).isBounded(); };
    return std::ranges::all_of(outermost_, isClosed) ? std::optional(outermost_) : std::nullopt;
}

} // namespace hullfit::likelihood
