#include "core/estimate/copies.h"

#include "core/estimate/peak_copies.h"
#include "core/estimate/projection.h"
#include "core/estimate/spectrum.h"
#include "core/formula/algebra.h"
#include "core/interval/rational.h"

#include <bit>
#include <numbers>

namespace hullfit::estimate {
namespace {

using ParameterSwap = std::pair<std::size_t, std::size_t>;

// A change of the parameters that do not enter linearly. The others follow.
struct Symmetry {
    std::vector<std::size_t> negated;
    std::vector<std::size_t> turned;    ///< Phases.
    std::vector<ParameterSwap> swapped; ///< The first pair decides the order.
    double turn = 0.5;                  ///< In periods.
};

class CopyFinder {
public:
    CopyFinder(const Problem& problem, const ParameterRoles& roles)
        : problem_(&problem), roles_(&roles), projection_(problem) {
        std::ranges::copy_if(projection_.nonlinear(), std::back_inserter(phases_),
                             [&roles](std::size_t j) { return roles.of(j) == ParameterRole::Phase; });
    }

    Point usualCopyOf(const Point& point) {
        Point usual = withPhasesNearZero(point);
        int moves = 0;
        for (bool hasImproved = true; std::exchange(hasImproved, false);) {
            for (const Symmetry& symmetry : symmetries_) {
                if (Point copy = copyOf(usual, symmetry);
                    isMoreUsual(copy, usual, symmetry) && ++moves < kMostMoves) {
                    usual = std::move(copy);
                    hasImproved = true;
                }
            }
        }
        return usual;
    }

    Copies find(const Point& fit) {
        findSymmetries(fit);
        Copies copies{usualCopyOf(fit)};
        for (const DecimalRange& prior : problem_->priors) {
            copies.limits.push_back({prior});
        }
        limitOscillations(copies);
        for (const Symmetry& symmetry : symmetries_) {
            const Point copy = copyOf(copies.usual, symmetry);
            if (countOutsidePriors(copy) == 0 && copies.others.size() < kMostListed) {
                copies.others.push_back(copy);
            }
            exclude(copy, symmetry, copies);
        }
        return copies;
    }

private:
    static constexpr int kMostMoves = 100;
    static constexpr std::size_t kMostListed = 7;

    bool isPhase(std::size_t j) const { return roles_->of(j) == ParameterRole::Phase; }
    Interval priorOf(std::size_t j) const { return Range::of(problem_->priors[j]).enclosure(); }

    Point withPhasesNearZero(Point point) const {
        for (const std::size_t j : phases_) {
            const double period = roles_->periodAt(j, point);
            const Interval prior = priorOf(j);
            double phase = std::remainder(point[j], period);
            phase += phase < prior.lo ? std::ceil((prior.lo - phase) / period) * period : 0;
            phase -= phase > prior.hi ? std::ceil((phase - prior.hi) / period) * period : 0;
            point[j] = prior.contains(phase) ? phase : point[j];
        }
        return point;
    }

    Point changed(Point point, const Symmetry& symmetry) const {
        for (const std::size_t j : symmetry.negated) {
            point[j] = -point[j];
        }
        for (const std::size_t j : symmetry.turned) {
            point[j] += roles_->periodAt(j, point) * symmetry.turn;
        }
        for (const auto& [one, other] : symmetry.swapped) {
            std::swap(point[one], point[other]);
        }
        return point;
    }

    Point copyOf(const Point& point, const Symmetry& symmetry) {
        projection_.aimAtCurve(point);
        Point copy = changed(point, symmetry);
        projection_.fit(copy);
        return withPhasesNearZero(std::move(copy));
    }

    // They are tried near the fit and not at it, where a term may happen to vanish or two values to agree.
    void findSymmetries(Point near) {
        constexpr std::size_t kMostNegated = 4;
        constexpr std::size_t kMostTurnedPhases = 4;
        for (std::size_t j = 0; j < near.size(); ++j) {
            const double size =
                roles_->of(j) == ParameterRole::Position ? roles_->amongRows(j).width() : std::abs(near[j]);
            near[j] += problem_->priors[j].isPoint() ? 0 : 1e-3 * std::sin(static_cast<double>(j) + 1) * size;
        }
        const double size = projection_.aimAtCurve(near);
        const auto keepIfTrue = [&](const Symmetry& symmetry) {
            Point copy = changed(near, symmetry);
            if (std::isnormal(size) && projection_.fit(copy) <= 1e-20 * size) {
                symmetries_.push_back(symmetry);
            }
        };
        const std::vector<std::size_t>& free = projection_.nonlinear();
        const auto chosenBy = [](unsigned mask, const std::vector<std::size_t>& all) {
            std::vector<std::size_t> chosen;
            for (; mask != 0; mask &= mask - 1) {
                chosen.push_back(all[static_cast<std::size_t>(std::countr_zero(mask))]);
            }
            return chosen;
        };
        for (unsigned signs = 0; signs < 1U << free.size(); ++signs) {
            for (unsigned turns = signs == 0 ? 1 : 0; turns < 1U << std::min(phases_.size(), kMostTurnedPhases) &&
                                                      std::cmp_less_equal(std::popcount(signs), kMostNegated);
                 ++turns) {
                keepIfTrue({chosenBy(signs, free), chosenBy(turns, phases_)});
            }
        }
        std::ranges::stable_sort(symmetries_, {},
                                 [](const Symmetry& each) { return each.negated.size() + each.turned.size(); });
        // A quarter turn turns a squared sine upside down.
        for (const std::size_t j : phases_) {
            keepIfTrue({.turned = {j}, .turn = 0.25});
        }
        Symmetry swaps;
        trySwaps(swaps, 0, keepIfTrue);
    }

    // Two terms that can be swapped have parameters of the same roles.
    template <typename Try>
    void trySwaps(Symmetry& swaps, std::size_t from, const Try& keepIfTrue) {
        constexpr std::size_t kMostPairs = 4;
        const std::vector<std::size_t>& free = projection_.nonlinear();
        const auto isTaken = [&swaps](std::size_t j) {
            return std::ranges::count(swaps.swapped, j, &ParameterSwap::second) > 0;
        };
        for (std::size_t first = from; first < free.size() && swaps.swapped.size() < kMostPairs; ++first) {
            for (std::size_t second = first + 1; second < free.size() && !isTaken(free[first]); ++second) {
                if (isTaken(free[second]) || roles_->of(free[first]) != roles_->of(free[second]) ||
                    projection_.work() > 1e8) {
                    continue;
                }
                swaps.swapped.emplace_back(free[first], free[second]);
                Symmetry ordered = swaps;
                std::ranges::stable_sort(ordered.swapped, std::greater(), [this](const ParameterSwap& pair) {
                    return isPhase(pair.first) ? -1 : static_cast<int>(roles_->of(pair.first));
                });
                keepIfTrue(ordered);
                trySwaps(swaps, first + 1, keepIfTrue);
                swaps.swapped.pop_back();
            }
        }
    }

    std::size_t countOutsidePriors(const Point& point) const {
        std::size_t count = problem_->relationsBrokenAt(point);
        for (std::size_t j = 0; j < point.size(); ++j) {
            count += priorOf(j).contains(point[j]) ? 0U : 1U;
        }
        return count;
    }

    bool isMoreUsual(const Point& one, const Point& other, const Symmetry& between) const {
        const auto faultsOf = [&](const Point& point) {
            const auto isNegative = [&](std::size_t j) { return point[j] < 0 && !isPhase(j); };
            const bool falls =
                !between.swapped.empty() && point[between.swapped[0].first] > point[between.swapped[0].second];
            double turns = 0;
            for (const std::size_t j : phases_) {
                turns += between.swapped.empty() ? std::abs(point[j]) / roles_->periodAt(j, point) : 0;
            }
            const auto firstNegative = std::ranges::find_if(projection_.linear(), isNegative);
            return std::tuple(countOutsidePriors(point), std::ranges::count_if(projection_.nonlinear(), isNegative),
                              std::ranges::count_if(projection_.linear(), isNegative), falls,
                              projection_.linear().end() - firstNegative, std::round(1000 * turns));
        };
        return faultsOf(one) < faultsOf(other);
    }

    void limitOscillations(Copies& copies) const {
        for (const std::size_t j : projection_.nonlinear()) {
            if (isPhase(j)) {
                Limits& limits = copies.limits[j];
                const double value = copies.usual[j];
                const double period = roles_->periodAt(j, copies.usual);
                // A set that lay across the end would fall into two pieces.
                const double middle = std::abs(value) < 0.4 * period ? 0 : value;
                if (std::isnormal(period) && priorOf(j).width() > 1.02 * period) {
                    copies.areEndless |= !priorOf(j).isBounded();
                    limits.tighten(0, roundedLimit(middle - period / 2, period / 500, 0), LimitReason::Period);
                    limits.tighten(1, roundedLimit(middle + period / 2, period / 500, 1), LimitReason::Period);
                }
            } else if (roles_->of(j) == ParameterRole::Frequency) {
                limitFrequency(j, roles_->stepOfX(),
                               roles_->hasAliases(j) ? LimitReason::Alias : LimitReason::Searched, copies);
                // A wave that turns by much within an uncertain x passes through any row.
                if (const double blur = 4 * problem_->x.summary().widest; blur > roles_->stepOfX()) {
                    limitFrequency(j, blur, LimitReason::Searched, copies);
                }
            }
        }
    }

    // To half a turn in that step of x, unless the fit is faster.
    void limitFrequency(std::size_t j, double step, LimitReason reason, Copies& copies) const {
        const double value = copies.usual[j];
        const double fastest = roles_->frequencyFor(j, copies.usual, std::numbers::pi / step);
        const std::size_t side = fastest > roles_->frequencyFor(j, copies.usual, 1 / step) ? 1 : 0;
        if (std::isnormal(fastest) && value > 0 && (side == 1 ? value < fastest : value > fastest)) {
            copies.areEndless |= side == 1 ? priorOf(j).hi == kInfinity : priorOf(j).lo <= 0;
            copies.limits[j].tighten(side, roundedLimit(fastest, fastest / 200, 1 - side), reason);
        }
    }

    // If not, some solutions that a sign drops may have their copies outside the priors.
    bool keepsPriors(const Point& point, const Point& copy) const {
        for (std::size_t j = 0; j < point.size(); ++j) {
            const Interval prior = priorOf(j);
            const double noise = 1e-6 * std::abs(point[j]);
            const bool isMirrored = std::abs(copy[j] + point[j]) <= noise && prior.lo == -prior.hi;
            const bool hasRoom =
                isPhase(j) ? prior.width() >= roles_->periodAt(j, point) : prior == Interval::whole();
            const bool isRelated = std::ranges::any_of(problem_->relations,
                                                       [j](const Formula& relation) { return uses(relation, j); });
            if (std::abs(copy[j] - point[j]) > noise && (isRelated || (!isMirrored && !hasRoom))) {
                return false;
            }
        }
        return true;
    }

    void exclude(const Point& copy, const Symmetry& symmetry, Copies& copies) const {
        const Point& usual = copies.usual;
        const auto isOutside = [&](std::size_t j) {
            return !isPhase(j) && !Range::of(copies.limits[j].range).enclosure().contains(copy[j]);
        };
        if (problem_->relationsBrokenAt(copy) > 0 || std::ranges::any_of(projection_.linear(), isOutside) ||
            std::ranges::any_of(projection_.nonlinear(), isOutside)) {
            return;
        }
        // Terms that only trade places may trade signs too, which makes no sign free.
        const auto isNegated = [&](std::size_t j) {
            return usual[j] > 0 && !isPhase(j) && std::abs(copy[j] + usual[j]) < 1e-6 * usual[j];
        };
        for (const std::vector<std::size_t>* kind : {&projection_.nonlinear(), &projection_.linear()}) {
            if (const auto j = std::ranges::find_if(*kind, isNegated); j != kind->end()) {
                copies.limits[*j].tighten(0, Decimal(),
                                          keepsPriors(usual, copy) ? LimitReason::Sign : LimitReason::Searched);
                return;
            }
        }
        if (symmetry.swapped.empty()) {
            // Half a turn gives the same curve, as it does of a squared sine.
            for (const std::size_t j : symmetry.negated.empty() ? symmetry.turned : std::vector<std::size_t>()) {
                const double period = roles_->periodAt(j, usual) * symmetry.turn;
                copies.limits[j].tighten(0, roundedLimit(usual[j] - period / 2, period / 500, 0),
                                         LimitReason::Period);
                copies.limits[j].tighten(1, roundedLimit(usual[j] + period / 2, period / 500, 1),
                                         LimitReason::Period);
            }
            return;
        }
        auto [low, high] = symmetry.swapped.front();
        if (usual[low] > usual[high]) {
            std::swap(low, high);
        }
        const bool isScale = usual[low] > 0 && roles_->of(low) != ParameterRole::Position;
        const double middle = isScale ? std::sqrt(usual[low] * usual[high]) : (usual[low] + usual[high]) / 2;
        if (middle > usual[low]) {
            const Decimal border = roundedLimit(middle, (middle - usual[low]) / 5, 1);
            copies.limits[low].tighten(1, border, LimitReason::Order);
            copies.limits[high].tighten(0, border, LimitReason::Order);
            copies.ordered.push_back({low, high});
        }
    }

    const Problem* problem_;
    const ParameterRoles* roles_;
    Projection projection_;
    std::vector<std::size_t> phases_;
    std::vector<Symmetry> symmetries_;
};

} // namespace

Copies findCopies(const Problem& problem, const ParameterRoles& roles, const Point& fit) {
    return isSpectrum(problem) ? copiesOfPeaks(problem, fit) : CopyFinder(problem, roles).find(fit);
}

Copies findCopies(const Problem& problem, const ParameterRoles& roles, std::vector<Point>& minima) {
    if (isSpectrum(problem)) {
        std::ranges::transform(minima, minima.begin(),
                               [&problem](const Point& point) { return withPeaksInOrder(problem, point); });
        return copiesOfPeaks(problem, minima.front());
    }
    CopyFinder finder(problem, roles);
    Copies copies = finder.find(minima.front());
    std::ranges::transform(minima, minima.begin(),
                           [&finder](const Point& point) { return finder.usualCopyOf(point); });
    return copies;
}

void Copies::releaseOrder(const Problem& problem) {
    for (const auto& [low, high] : std::exchange(ordered, {})) {
        for (const auto& [parameter, side] : {std::pair(low, 1U), std::pair(high, 0U)}) {
            if (limits[parameter].reasons[side] == LimitReason::Order) {
                release(problem, parameter, side);
            }
        }
    }
}

// A sign, a period and an alias are symmetries. But a border between two terms is only a guess at where they part,
// and a limit that was merely searched stands for no symmetry at all.
Copies keepingOtherSolutions(const Problem& problem, const ParameterRoles& roles, Copies copies,
                             const std::vector<std::vector<Range>>& pieces) {
    const auto endsThatDrop = [&copies](const std::vector<Range>& piece, LimitReason reason) {
        std::vector<std::array<std::size_t, 2>> ends;
        for (std::size_t j = 0; j < piece.size(); ++j) {
            const Range allowed = Range::of(copies.limits[j].range);
            const std::size_t side = piece[j].hi < allowed.lo ? 0 : 1;
            if (intersect(piece[j], allowed).isEmpty() && copies.limits[j].reasons[side] == reason) {
                ends.push_back({j, side});
            }
        }
        return ends;
    };
    for (const std::vector<Range>& piece : pieces) {
        using enum LimitReason;
        if (std::ranges::any_of(std::array{Sign, Alias, Period},
                                [&](LimitReason reason) { return !endsThatDrop(piece, reason).empty(); })) {
            continue;
        }
        for (const auto& [parameter, side] : endsThatDrop(piece, Searched)) {
            copies.release(problem, parameter, side);
        }
        if (endsThatDrop(piece, Order).empty()) {
            continue;
        }
        Point middle;
        std::ranges::transform(piece, std::back_inserter(middle),
                               [](const Range& side) { return side.enclosure().middle(); });
        std::vector<Range> usual;
        std::ranges::transform(findCopies(problem, roles, middle).usual, std::back_inserter(usual),
                               [](double value) { return Range::point(Rational(std::isnan(value) ? 0 : value)); });
        if (!endsThatDrop(usual, Order).empty()) {
            copies.releaseOrder(problem);
        }
    }
    return copies;
}

Decimal roundedLimit(double value, double slack, std::size_t side) {
    if (!std::isfinite(value) || !std::isnormal(slack)) {
        return std::isfinite(value) ? Decimal::shortest(value) : Decimal::infinity(side == 0 ? -1 : 1);
    }
    const int place = Rational(slack).leadingPlace();
    const Rational exact(Decimal::shortest(value));
    return (side == 0 ? exact.floorAt(place) : exact.ceilAt(place)).trimmed();
}

} // namespace hullfit::estimate
