#include "core/engines/slicing/search/local_search.h"

#include "core/numerics/damped_descent.h"
#include "core/numerics/normal_equations.h"

#include <utility>

namespace hullfit::slicing {
namespace {

// A trust region doubles above the first share of the promised gain, and shrinks to a quarter below the second.
constexpr double kGoodGain = 0.75;
constexpr double kPoorGain = 0.25;
// A push takes longer steps if it cannot reach the set, and shorter ones if it lands outside.
constexpr double kReachIfBlocked = 3;
constexpr double kReachIfOutside = 0.4;
// Below every violation, for the rows that are kept in any case.
constexpr double kAlwaysKept = -2;

bool isAllFinite(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

} // namespace

LocalSearch::LocalSearch(const System& system)
    : system_(&system), model_(system.model->clone()), relations_(system.parameters) {
    for (Side& side : sides_) {
        side.gradient.resize(system.size());
    }
}

template <typename Visit>
void LocalSearch::forEach(std::span<const RowBox* const> rows, const Point& point, Visit visit) {
    const auto take = [&](const RowBox& row, const RowTangents& tangents) {
        takeSide(row, tangents, 0);
        takeSide(row, tangents, 1);
        visit(row);
    };
    model_->visitTangents(rows, point, std::cref(take));
}

void LocalSearch::takeSide(const RowBox& row, const RowTangents& tangents, std::size_t index) {
    Side& side = sides_[index];
    const double sign = kSides[index];
    const double central = tangents.central;
    const double value = tangents.values[index];
    const std::span<const double> gradient = tangents.gradients[index];
    double steepness = 0;
    double free = 0;
    for (std::size_t j = 0; j < side.gradient.size(); ++j) {
        side.gradient[j] = system_->isFixed(j) ? 0 : sign * gradient[j];
        steepness = std::max(steepness, std::isnan(gradient[j]) ? kInfinity : std::abs(gradient[j]));
        free += std::abs(side.gradient[j]);
    }
    const double limit = row.limit(sign).lo;
    const double own = (sign > 0 ? row.y.rough.plus : row.y.rough.minus) +
                       (std::isfinite(central) ? std::abs(value - central) : 0);
    side.width = std::isfinite(own) && own > 0 ? own : row.leastWidth;
    side.excess = limit >= std::numeric_limits<double>::max() ? -kInfinity : sign * value - limit;
    if (!std::isfinite(value) || steepness == kInfinity) {
        side.excess = kInfinity;
    }
    // Such as an exact reading of zero where the model always is zero.
    side.excess = side.excess == 0 && free == 0 ? -kInfinity : side.excess;
    if (std::isinf(side.excess)) {
        std::ranges::fill(side.gradient, 0);
    }
}

double LocalSearch::violationOfSides() const {
    return std::max({sides_[0].excess / sides_[0].width, sides_[1].excess / sides_[1].width, -1.0});
}

double LocalSearch::violationOf(const RowBox& row, const Point& point) {
    const RowTangents& tangents = model_->tangentsAt(row, point);
    takeSide(row, tangents, 0);
    takeSide(row, tangents, 1);
    return violationOfSides();
}

// For least squares: how far the row is from its middle, or the root of its loss.
double LocalSearch::residualOfSides(const RowBox& row, std::vector<double>& gradient) {
    const Side& worse = sides_[sides_[0].excess > sides_[1].excess ? 0 : 1];
    const bool isOneSided = std::isinf(sides_[0].excess) || std::isinf(sides_[1].excess);
    const double scale = (sides_[0].width + sides_[1].width) / 2;
    const double distance = isOneSided ? worse.excess + scale : std::abs(sides_[0].excess - sides_[1].excess) / 2;
    const Criterion::Residual residual =
        row.isSummed() ? system_->criterion->residualOf(row, worse.excess)
                       : Criterion::Residual{std::max(distance, 0.0) / scale, distance < 0 ? 0 : 1 / scale};
    gradient = worse.gradient;
    for (double& derivative : gradient) {
        derivative *= residual.slope;
    }
    return residual.value;
}

std::vector<const RowBox*> LocalSearch::keptRows(const WorkingRows& rows, const Point& point) {
    const std::size_t misses =
        system_->misses() == 0
            ? 0
            : system_->misses() -
                  static_cast<std::size_t>(std::ranges::count(rows, RowRole::Missed, &RowBox::role));
    std::vector<const RowBox*> kept(rows.size());
    std::ranges::transform(rows, kept.begin(), [](const RowBox& row) { return &row; });
    if (misses == 0) {
        return kept;
    }
    std::vector<std::pair<double, const RowBox*>> ranked;
    ranked.reserve(rows.size());
    forEach(kept, point, [&](const RowBox& row) {
        ranked.emplace_back(row.mustBeMet() ? kAlwaysKept : violationOfSides(), &row);
    });
    const auto firstMissed = ranked.end() - static_cast<std::ptrdiff_t>(std::min(misses, ranked.size()));
    std::ranges::nth_element(ranked, firstMissed);
    for (const auto& [violation, row] : std::ranges::subrange(firstMissed, ranked.end())) {
        kept[static_cast<std::size_t>(row - rows.data())] = violation == kAlwaysKept ? row : nullptr;
    }
    std::erase(kept, nullptr);
    return kept;
}

double LocalSearch::violationOver(const std::vector<const RowBox*>& rows, const Point& point) {
    if (!relations_.holdAt(point)) {
        return kInfinity;
    }
    double violation = -1;
    double squares = 0;
    std::vector<double> unused;
    forEach(rows, point, [&](const RowBox& row) {
        if (row.isSummed()) {
            squares += std::pow(residualOfSides(row, unused), 2);
        } else {
            violation = std::max(violation, violationOfSides());
        }
    });
    return std::max(std::sqrt(squares) - 1, violation);
}

double LocalSearch::violationAt(const WorkingRows& rows, const Point& point) {
    return violationOver(keptRows(rows, point), point);
}

Point LocalSearch::fit(const std::vector<const RowBox*>& rows, Point point) {
    struct Linearised {
        Point point;
        NormalEquations equations;
        Point downhill;
        double squares = 0;
        double damping = 0; ///< Of the step that led here.
    };
    // A step that is damped more says nothing of how near the minimum is.
    constexpr double kNewtonDamping = 1e-4;
    // The least of a sum is printed. Otherwise it is only a start.
    const bool isPrinted = system_->criterion->isSum();
    const double settled = isPrinted ? 1e-13 : 1e-3;
    std::vector<double> gradient;
    const auto linearise = [&](Point at, double damping) {
        Linearised state{std::move(at), NormalEquations(system_->size()), Point(system_->size()), 0, damping};
        forEach(rows, state.point, [&](const RowBox& row) {
            const double residual = residualOfSides(row, gradient);
            state.squares += residual * residual;
            state.equations.addRow(gradient);
            for (std::size_t j = 0; j < gradient.size(); ++j) {
                state.downhill[j] -= residual * gradient[j];
            }
        });
        return state;
    };
    const auto stepFrom = [&](Linearised& here, double damping) {
        here.equations.factorise(damping);
        Point trial = here.equations.solve(here.downhill);
        std::ranges::transform(trial, here.point, trial.begin(), std::plus());
        return linearise(relations_.restored(std::move(trial)), damping);
    };
    const auto goesOn = [settled](const Linearised& here, double before) {
        return here.squares > 0 && (before - here.squares > settled * before || here.damping >= kNewtonDamping);
    };
    Linearised first = linearise(std::move(point), 0);
    const int mostSteps = !std::isnormal(first.squares) ? 0 : (isPrinted ? 200 : 40);
    return descendDamped(std::move(first), {1e-3, mostSteps}, stepFrom, goesOn).point;
}

Point LocalSearch::descend(const WorkingRows& rows, Point start) {
    constexpr int kMostTrims = 4;
    Point point = relations_.restored(std::move(start));
    std::vector<const RowBox*> before;
    for (int trim = 0; trim < kMostTrims; ++trim) {
        const std::vector<const RowBox*> kept = keptRows(rows, point);
        point = fit(kept, std::move(point));
        if (system_->misses() == 0 || kept == std::exchange(before, kept)) {
            break;
        }
    }
    return point;
}

// Adds the priors and the relations to a linear program whose unit is `reach`, around `point`.
void LocalSearch::confine(const Point& point, const Point& reach) {
    relations_.addTangents(point, reach, relaxation_);
    std::vector<double> normal(point.size() + 1);
    for (std::size_t j = 0; j < point.size(); ++j) {
        normal[j] = 1;
        for (const double sign : kSides) {
            const double room = sign > 0 ? system_->parameters.priors()[j].hi - point[j]
                                         : point[j] - system_->parameters.priors()[j].lo;
            if (room < reach[j]) {
                relaxation_.add(normal, sign, room / reach[j]);
            }
        }
        normal[j] = 0;
    }
}

Point LocalSearch::stepFrom(const Point& point, const Point& reach) {
    Point next = point;
    for (std::size_t j = 0; j < point.size(); ++j) {
        next[j] += reach[j] * relaxation_.vertex()[j];
    }
    return relations_.restored(std::move(next));
}

// About how far each parameter can move while the others make up for it.
Point LocalSearch::naturalReach(const std::vector<const RowBox*>& rows, const Point& point) {
    NormalEquations equations(point.size());
    forEach(rows, point, [&](const RowBox&) {
        Side& side = sides_[std::isinf(sides_[0].excess) ? 1 : 0];
        for (double& derivative : side.gradient) {
            derivative /= side.width;
        }
        equations.addRow(side.gradient);
    });
    equations.factorise(1e-14);
    Point reach(point.size());
    for (std::size_t j = 0; j < point.size(); ++j) {
        Point unit(point.size());
        unit[j] = 1;
        const double spread = 3 * std::sqrt(equations.solve(unit)[j]);
        reach[j] = std::isfinite(spread) ? spread : 0;
    }
    return reach;
}

// Linear programs in a trust region, with the fall in violation as one more unknown.
Point LocalSearch::centre(const WorkingRows& rows, Point start) {
    constexpr int kMostSteps = 30;
    Point point = relations_.restored(std::move(start));
    const std::vector<const RowBox*> kept = keptRows(rows, point);
    if (system_->criterion->isSum()) {
        return fit(kept, point);
    }
    double violation = violationOver(kept, point);
    Point reach = naturalReach(kept, point);
    std::vector<double> normal(point.size() + 1);
    for (int step = 0; step < kMostSteps && std::isfinite(violation) && violation > -1; ++step) {
        const double span = violation + 1;
        relaxation_.reset(point.size() + 1);
        forEach(kept, point, [&](const RowBox&) {
            for (const Side& side : sides_) {
                std::ranges::transform(side.gradient, reach, normal.begin(), std::multiplies());
                normal.back() = span * side.width;
                if (std::isfinite(side.excess) && isAllFinite(normal)) {
                    relaxation_.add(normal, 1, violation * side.width - side.excess);
                }
            }
        });
        confine(point, reach);
        std::ranges::fill(normal, 0);
        normal.back() = 1;
        const double promised = relaxation_.maximise(normal);
        if (!(promised > 1e-9)) {
            break;
        }
        Point trial = stepFrom(point, reach);
        const double next = violationOver(kept, trial);
        const double gain = (violation - next) / (promised * span);
        if (next < violation) {
            violation = next;
            point = std::move(trial);
        }
        for (double& length : reach) {
            length *= gain > kGoodGain ? 2 : (gain > kPoorGain ? 1 : 0.25);
        }
    }
    return point;
}

Point LocalSearch::push(const WorkingRows& rows, Point start, Point reach, RoughFormula<double>& objective,
                        double sign, double margin, const std::optional<Point>& anchor) {
    constexpr int kMostSteps = 10;
    constexpr int kHalvings = 20;
    Point point = relations_.restored(std::move(start));
    const std::vector<const RowBox*> kept = keptRows(rows, point);
    std::vector<double> normal(point.size());
    for (int step = 0; step < kMostSteps; ++step) {
        relaxation_.reset(point.size(), system_->criterion.get(), margin);
        forEach(kept, point, [&](const RowBox& row) {
            const double stray = row.isSummed() ? 1 / system_->criterion->residualOf(row, 0).slope : 0;
            for (const Side& side : sides_) {
                std::ranges::transform(side.gradient, reach, normal.begin(), std::multiplies());
                if (std::isfinite(side.excess) && isAllFinite(normal)) {
                    relaxation_.add(normal, 1, -side.excess - margin * (row.isSummed() ? stray : side.width), &row);
                }
            }
        });
        confine(point, reach);
        objective.valueAt(point, normal);
        std::ranges::transform(normal, reach, normal.begin(),
                               [sign](double derivative, double length) { return sign * derivative * length; });
        if (!isAllFinite(normal)) {
            break;
        }
        const bool isBlocked = relaxation_.maximise(normal, 15 * static_cast<int>(point.size())) == -kInfinity;
        if (!isBlocked) {
            point = stepFrom(point, reach);
            if (violationOver(kept, point) < -margin / 2) {
                return point;
            }
        }
        for (double& length : reach) {
            length *= isBlocked ? kReachIfBlocked : kReachIfOutside;
        }
    }
    if (!anchor || !(violationOver(kept, *anchor) < 0)) {
        return point;
    }
    std::array<Point, 2> bracket{*anchor, point};
    for (int halving = 0; halving < kHalvings; ++halving) {
        std::ranges::transform(bracket[0], bracket[1], point.begin(),
                               [](double a, double b) { return a / 2 + b / 2; });
        bracket[violationOver(kept, point) < -margin / 2 ? 0 : 1] = point;
    }
    return bracket[0];
}

} // namespace hullfit::slicing
