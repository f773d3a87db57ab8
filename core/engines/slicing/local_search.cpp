#include "core/engines/slicing/local_search.h"

#include "core/numerics/normal_equations.h"

#include <utility>

namespace hullfit::slicing {
namespace {

// Levenberg and Marquardt's damping: where it starts, where it ends the descent, and how it moves.
constexpr double kFirstDamping = 1e-3;
constexpr double kHopelessDamping = 1e9;
constexpr double kLeastRaisedDamping = 1e-7;
constexpr double kNewtonDamping = 1e-4;
constexpr double kDampingRise = 8;
constexpr double kDampingFall = 12;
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

// An infinite end is stood in for by one far away.
double roughEnd(const RoughReading& reading, bool isUpper) {
    const double width = isUpper ? reading.plus : reading.minus;
    return reading.centre + (isUpper ? 1 : -1) * (std::isinf(width) ? 1e6 * (1 + std::abs(reading.centre)) : width);
}

} // namespace

LocalSearch::LocalSearch(const System& system)
    : system_(&system), model_(system.formula()),
      blocks_(system.problem.hasUncertainVariable() ? 3 : 1, TangentBlock(system.formula(), system.size())),
      symbols_(system.formula().symbols.size()), gradient_(symbols_.size()), atCentre_(symbols_.size()),
      relations_(system) {
    for (Side& side : sides_) {
        side.gradient.resize(system.size());
    }
}

void LocalSearch::evaluateBlock(std::span<const RowBox* const> rows, const Point& point) {
    for (std::size_t which = 0; which < blocks_.size(); ++which) {
        for (std::size_t place = 0; place < rows.size(); ++place) {
            for (std::size_t v = 0; v < rows[place]->variables.size(); ++v) {
                const RoughReading& x = rows[place]->variables[v].rough;
                blocks_[which].setVariable(
                    v, place,
                    which == 0
                        ? x.centre
                        : roughEnd(x, kSides[which - 1] * blocks_[0].derivative(point.size() + v, place) < 0));
            }
        }
        blocks_[which].evaluate(rows.size());
    }
}

template <typename Visit>
void LocalSearch::forEach(std::span<const RowBox* const> rows, const Point& point, Visit visit) {
    const bool isServed =
        std::ranges::all_of(blocks_, [&point](TangentBlock& block) { return block.setPoint(point); });
    for (std::size_t first = 0; first < rows.size(); first += kBlockRows) {
        const auto block = rows.subspan(first, std::min(kBlockRows, rows.size() - first));
        if (isServed) {
            evaluateBlock(block, point);
        }
        for (std::size_t place = 0; place < block.size(); ++place) {
            place_ = isServed && !blocks_[0].isSpoilt(place) ? std::optional(place) : std::nullopt;
            evaluate(*block[place], point);
            visit(*block[place]);
        }
    }
    place_.reset();
}

double LocalSearch::valueFrom(const TangentBlock& block, std::vector<double>& gradient) {
    if (!place_ || block.isSpoilt(*place_)) {
        return model_.valueAt(symbols_, gradient);
    }
    const std::size_t place = *place_;
    for (std::size_t symbol = 0; symbol < gradient.size(); ++symbol) {
        gradient[symbol] = block.derivative(symbol, place);
    }
    return block.value(place);
}

// The least sign × f over the row's variables: at a corner, unless a variable's trend turns within its range.
double LocalSearch::extremeOver(const RowBox& row, double sign, std::vector<double>& gradient) {
    constexpr int kHalvings = 24;
    const std::size_t first = system_->size();
    const auto valueHere = [&] {
        const double value = sign * model_.valueAt(symbols_, gradient_);
        return std::isnan(value) ? kInfinity : value;
    };
    for (std::size_t v = 0; v < row.variables.size(); ++v) {
        symbols_[first + v] = roughEnd(row.variables[v].rough, sign * atCentre_[first + v] < 0);
    }
    double least = blocks_.size() > 1 ? sign * valueFrom(blocks_[sign > 0 ? 1 : 2], gradient_) : valueHere();
    if (std::isnan(least)) {
        least = kInfinity;
    }
    gradient = gradient_;
    for (std::size_t v = 0; v < row.variables.size(); ++v) {
        const RoughReading& x = row.variables[v].rough;
        const bool isUpper = sign * atCentre_[first + v] < 0;
        double best = symbols_[first + v];
        const auto attempt = [&](double at) {
            symbols_[first + v] = at;
            const double value = valueHere();
            if (value < least) {
                least = value;
                best = at;
                gradient = gradient_;
            }
            return value < kInfinity && (sign * gradient_[first + v] < 0) == isUpper;
        };
        if (row.variables[v].hasWidth() && (least == kInfinity || (sign * gradient[first + v] < 0) != isUpper)) {
            std::array<double, 2> bracket{centre_[first + v], best};
            for (int halving = 0; halving < kHalvings; ++halving) {
                const double middle = bracket[0] / 2 + bracket[1] / 2;
                bracket[attempt(middle) ? 0 : 1] = middle;
            }
        }
        // Where the model is nearly flat, the other end may be lower still.
        if (row.variables[v].hasWidth() && std::abs(gradient[first + v]) > 1.5 * std::abs(atCentre_[first + v])) {
            attempt(roughEnd(x, !isUpper));
        }
        symbols_[first + v] = best;
    }
    return sign * least;
}

void LocalSearch::evaluate(const RowBox& row, const Point& point) {
    if (!place_ || row.isUncertain) {
        std::ranges::copy(point, symbols_.begin());
        for (std::size_t v = 0; v < row.variables.size(); ++v) {
            symbols_[point.size() + v] = row.variables[v].rough.centre;
        }
    }
    double central = valueFrom(blocks_[0], atCentre_);
    // The model may be defined on a part of the row only.
    for (const bool isUpper : {true, false}) {
        for (std::size_t v = 0; v < row.variables.size() && std::isnan(central); ++v) {
            symbols_[point.size() + v] = roughEnd(row.variables[v].rough, isUpper);
            central = model_.valueAt(symbols_, atCentre_);
        }
    }
    if (row.isUncertain) {
        centre_ = symbols_;
    }
    evaluateSide(row, 0, central);
    evaluateSide(row, 1, central);
}

void LocalSearch::evaluateSide(const RowBox& row, std::size_t index, double central) {
    Side& side = sides_[index];
    const double sign = kSides[index];
    const double value =
        row.isUncertain ? extremeOver(row, system_->holdsForEveryX(row) ? -sign : sign, atExtreme_) : central;
    const std::vector<double>& gradient = row.isUncertain ? atExtreme_ : atCentre_;
    double steepness = 0;
    double free = 0;
    for (std::size_t j = 0; j < side.gradient.size(); ++j) {
        side.gradient[j] = system_->isFixed(j) ? 0 : sign * gradient[j];
        steepness = std::max(steepness, std::isnan(gradient[j]) ? kInfinity : std::abs(gradient[j]));
        free += std::abs(side.gradient[j]);
    }
    const double limit = system_->limitOf(row, sign).lo;
    const double own = (sign > 0 ? row.y.rough.plus : row.y.rough.minus) +
                       (std::isfinite(central) ? std::abs(value - central) : 0);
    side.width = std::isfinite(own) && own > 0 ? own : system_->leastWidth;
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
    evaluate(row, point);
    return violationOfSides();
}

// For least squares: how far the row is from its middle, or with a random error how many σ it is from its bounds.
double LocalSearch::residualOfSides(const RowBox& row, std::vector<double>& gradient) {
    const Side& worse = sides_[sides_[0].excess > sides_[1].excess ? 0 : 1];
    const bool isOneSided = std::isinf(sides_[0].excess) || std::isinf(sides_[1].excess);
    double scale = (sides_[0].width + sides_[1].width) / 2;
    double residual = isOneSided ? worse.excess + scale : std::abs(sides_[0].excess - sides_[1].excess) / 2;
    if (const std::optional<Interval>& radius = system_->radius; radius && system_->isRandom(row)) {
        scale = row.sigma.lo;
        residual = worse.excess + radius->lo * scale;
    }
    gradient = worse.gradient;
    for (double& derivative : gradient) {
        derivative = residual < 0 ? 0 : derivative / scale;
    }
    return std::max(residual, 0.0) / scale;
}

std::vector<const RowBox*> LocalSearch::keptRows(const WorkingRows& rows, const Point& point) {
    const std::size_t misses = system_->misses - (system_->missedRow ? 1U : 0U);
    std::vector<const RowBox*> kept(rows.size());
    std::ranges::transform(rows, kept.begin(), [](const RowBox& row) { return &row; });
    if (misses == 0) {
        return kept;
    }
    std::vector<std::pair<double, const RowBox*>> ranked;
    ranked.reserve(rows.size());
    forEach(kept, point, [&](const RowBox& row) {
        ranked.emplace_back(system_->mustMeet(row) ? kAlwaysKept : violationOfSides(), &row);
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
        if (system_->isRandom(row)) {
            squares += std::pow(residualOfSides(row, unused), 2);
        } else {
            violation = std::max(violation, violationOfSides());
        }
    });
    return system_->radius ? std::max(std::sqrt(squares) / system_->radius->lo - 1, violation) : violation;
}

double LocalSearch::violationAt(const WorkingRows& rows, const Point& point) {
    return violationOver(keptRows(rows, point), point);
}

// Levenberg and Marquardt's method.
Point LocalSearch::fit(const std::vector<const RowBox*>& rows, Point point) {
    // With a random error the minimum is printed. Otherwise it is only a start.
    const int mostSteps = system_->radius ? 200 : 40;
    const double settled = system_->radius ? 1e-13 : 1e-3;
    std::vector<double> gradient;
    const auto linearise = [&](const Point& at, NormalEquations& equations, Point& downhill) {
        double squares = 0;
        forEach(rows, at, [&](const RowBox& row) {
            const double residual = residualOfSides(row, gradient);
            squares += residual * residual;
            equations.addRow(gradient);
            std::ranges::transform(downhill, gradient, downhill.begin(), [residual](double sum, double derivative) {
                return sum - residual * derivative;
            });
        });
        return squares;
    };
    NormalEquations equations(point.size());
    Point downhill(point.size());
    double squares = linearise(point, equations, downhill);
    double damping = kFirstDamping;
    for (int step = 0; step < mostSteps && std::isfinite(squares) && squares > 0 && damping < kHopelessDamping;
         ++step) {
        equations.factorise(damping);
        Point trial = equations.solve(downhill);
        std::ranges::transform(trial, point, trial.begin(), std::plus());
        trial = relations_.restored(std::move(trial));
        NormalEquations next(point.size());
        Point nextDownhill(point.size());
        const double nextSquares = linearise(trial, next, nextDownhill);
        if (!(nextSquares <= squares)) {
            damping = std::max(damping * kDampingRise, kLeastRaisedDamping);
            continue;
        }
        const bool isSettled = squares - nextSquares <= settled * squares && damping < kNewtonDamping;
        point = std::move(trial);
        equations = std::move(next);
        downhill = std::move(nextDownhill);
        squares = nextSquares;
        damping /= kDampingFall;
        if (isSettled) {
            break;
        }
    }
    return point;
}

Point LocalSearch::descend(const WorkingRows& rows, Point start) {
    constexpr int kMostTrims = 4;
    Point point = relations_.restored(std::move(start));
    std::vector<const RowBox*> before;
    for (int trim = 0; trim < kMostTrims; ++trim) {
        const std::vector<const RowBox*> kept = keptRows(rows, point);
        point = fit(kept, std::move(point));
        if (system_->misses == 0 || kept == std::exchange(before, kept)) {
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
            const double room = sign > 0 ? system_->priors[j].hi - point[j] : point[j] - system_->priors[j].lo;
            if (room < reach[j]) {
                relaxation_.add(normal, sign, room / reach[j], kInfinity);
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
    if (system_->radius) {
        return fit(kept, point);
    }
    double violation = violationOver(kept, point);
    Point reach = naturalReach(kept, point);
    std::vector<double> normal(point.size() + 1);
    for (int step = 0; step < kMostSteps && std::isfinite(violation) && violation > -1; ++step) {
        const double span = violation + 1;
        relaxation_.reset(point.size() + 1, std::nullopt);
        forEach(kept, point, [&](const RowBox&) {
            for (const Side& side : sides_) {
                std::ranges::transform(side.gradient, reach, normal.begin(), std::multiplies());
                normal.back() = span * side.width;
                if (std::isfinite(side.excess) && isAllFinite(normal)) {
                    relaxation_.add(normal, 1, violation * side.width - side.excess, 0);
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
    const std::optional<double> radius =
        system_->radius ? std::optional(system_->radius->lo * (1 - margin)) : std::nullopt;
    std::vector<double> normal(point.size());
    for (int step = 0; step < kMostSteps; ++step) {
        relaxation_.reset(point.size(), radius);
        forEach(kept, point, [&](const RowBox& row) {
            const bool isRandom = radius && system_->isRandom(row);
            const double unit = isRandom ? system_->radius->lo * row.sigma.lo : 0;
            for (const Side& side : sides_) {
                std::ranges::transform(side.gradient, reach, normal.begin(), std::multiplies());
                if (std::isfinite(side.excess) && isAllFinite(normal)) {
                    relaxation_.add(normal, 1, -side.excess - margin * (isRandom ? unit : side.width),
                                    row.sigma.hi);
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
