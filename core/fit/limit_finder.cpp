#include "core/fit/limit_finder.h"

#include "core/estimate/least_squares.h"
#include "core/fit/plan.h"
#include "core/formula/algebra.h"
#include "core/problem/curve.h"

#include <algorithm>

namespace hullfit {

namespace {

// A hull reaches about 5 σ from the fit with few rows, and less with many.
constexpr double kSigmasToFirstLimit = 25;
// A probe only has to tell where the set ends, to this share of its width.
constexpr double kToleranceOfProbe = 0.2;

// Of many rows, those that lie furthest above and below the fit in each stretch. Their set holds that of all rows,
// and is hardly larger.
Problem tellingRowsOf(const Problem& problem, const Point& fit) {
    constexpr Row kStretches = 500;
    if (problem.size() <= 8 * kStretches) {
        return problem;
    }
    Curve curve(*problem.model, fit);
    std::vector<std::array<std::pair<double, Row>, 2>> tightest(kStretches, {{{kInfinity, 0}, {kInfinity, 0}}});
    for (Row row = 0; row < problem.size(); ++row) {
        for (std::size_t v = 1; v < problem.variables(); ++v) {
            curve.hold(v, problem.variable(v).rough(row).centre);
        }
        const double value = curve.at(problem.x.rough(row).centre);
        const RoughReading y = problem.y.rough(row);
        auto& [above, below] = tightest[std::size_t{row} * kStretches / problem.size()];
        above = std::min(above, {y.hi() - value, row});
        below = std::min(below, {value - y.lo(), row});
    }
    std::vector<Row> rows;
    for (const auto& [above, below] : tightest) {
        rows.insert(rows.end(), {above.second, below.second});
    }
    return problem.subset(rows);
}

} // namespace

LimitFinder::LimitFinder(const Problem& problem, FitOptions options, const estimate::ParameterRoles& roles,
                         const estimate::Copies& copies)
    : LimitMover(problem, copies.limits, copies.usual), posed_(&problem), options_(std::move(options)),
      roles_(&roles), probed_(tellingRowsOf(problem, fit())) {
    options_.tolerance = kToleranceOfProbe;
    options_.solver = Solver::Slicing;
}

std::vector<Limits> LimitFinder::first(const RunControl& control) const {
    const std::optional<LeastSquares> squares = fitLeastSquares(*posed_, {fit()}, control);
    // Errors that fill their bounds evenly give a χ² of three for each row. More means outliers, which move the
    // fit.
    const double excess =
        squares ? std::sqrt(std::max(1.0, squares->chi2 / (3.0 * std::max<Row>(squares->degreesOfFreedom, 1)))) : 1;
    std::vector<Limits> limits = outermost();
    for (std::size_t j = 0; j < limits.size(); ++j) {
        const double size = sizeOf(j);
        const double sigma = squares && std::isnormal(squares->sigma(j)) ? excess * squares->sigma(j) : size;
        const double reach =
            std::clamp(kSigmasToFirstLimit * sigma, 1e-9 * size, 10 * std::max(size, std::min(sigma, 100 * size)));
        for (std::size_t side = 0; side < 2; ++side) {
            double end = fit()[j] + (side == 0 ? -reach : reach);
            // Models often have a pole where a parameter is zero, or lose a term. A baseline does neither.
            end = end * fit()[j] <= 0 && std::abs(fit()[j]) > 3 * sigma && !isBaseline(j) ? fit()[j] / 10 : end;
            // Outliers pull least squares away, and with noise the set lies about it.
            const double edge = squares ? squares->values[j] + (side == 0 ? -3 : 3) * sigma : end;
            const bool isBeyond = (side == 0 ? edge < end : edge > end) && std::abs(edge - fit()[j]) < 10 * size;
            place(limits, j, side, isBeyond && (edge * fit()[j] > 0 || end * fit()[j] <= 0) ? edge : end);
        }
    }
    return limits;
}

std::vector<Limits> LimitFinder::widened(std::vector<Limits> limits, double factor) const {
    for (std::size_t j = 0; j < limits.size(); ++j) {
        const Interval old = Range::of(limits[j].range).enclosure();
        const Interval wide = hull(old, wideRange(j, old, factor));
        for (std::size_t side = 0; side < 2; ++side) {
            const double end = side == 0 ? wide.lo : wide.hi;
            if (outermost()[j].reasons[side] != LimitReason::Given && factor >= 10) {
                place(limits, j, side, side == 0 ? -kInfinity : kInfinity);
            } else if (!old.contains(end)) {
                place(limits, j, side, end);
            }
        }
    }
    return limits;
}

FoundSet LimitFinder::probe(const std::vector<Limits>& limits, double work, const RunControl& control) const {
    constexpr Row kWorkingRows = 80;
    const auto cuts = static_cast<std::size_t>(work / (std::min(posed_->size(), kWorkingRows) + 10));
    return Plan(probed_, options_, true)
        .engine()
        ->findSet(within(probed_, limits), SetKind::United, nullptr, control.silenced().withCuts({.all = cuts}));
}

bool LimitFinder::fitsBesideBorder(const std::vector<Limits>& limits, const std::array<std::size_t, 2>& pair,
                                   const RunControl& control) const {
    return std::ranges::any_of(pair, [&](std::size_t side) {
        std::vector<Limits> both = limits;
        both[pair[0]] = both[pair[1]] = limits[side];
        return probe(both, kWorkOfWidening / 4, control).set.status == SetStatus::NonEmpty;
    });
}

bool LimitFinder::isBaseline(std::size_t j) const {
    return !stepsUsing(derivativeOf(posed_->model->formula, j), 0, fit().size()).back();
}

Interval LimitFinder::wideRange(std::size_t j, Interval old, double factor) const {
    const bool isPosition = roles_->of(j) == estimate::ParameterRole::Position;
    if (old.contains(0) || (isPosition && roles_->amongRows(j).contains(fit()[j]))) {
        const double reach = isPosition ? sizeOf(j) * factor / 10 : old.width() * factor / 4;
        return {fit()[j] - reach, fit()[j] + reach};
    }
    return hull(Interval::point(fit()[j] / factor), Interval::point(fit()[j] * factor));
}

double LimitFinder::sizeOf(std::size_t j) const {
    const double size =
        roles_->of(j) == estimate::ParameterRole::Position
            ? std::max(roles_->amongRows(j).width(), std::abs(fit()[j] - roles_->amongRows(j).middle()))
            : std::abs(fit()[j]);
    return std::isnormal(size) ? size : 1;
}

} // namespace hullfit
