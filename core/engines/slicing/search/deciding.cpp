#include "core/engines/slicing/search/deciding.h"

namespace hullfit::slicing {
namespace {

// A set without an inside is touched again and again, to within rounding, and never entered.
constexpr int kMostTouches = 40;
constexpr double kTouchingViolation = 1e-9;
// A least-squares point is worth centring if it needs no more than so many times the best inflation yet.
constexpr double kPromisingInflation = 3;

double shallowFirst(const Node& node) {
    return -static_cast<double>(node.depth);
}

// Where rows may be missed, a guess is first fitted to those that it suits best.
void tryGuesses(Search& search) {
    const System& system = *search.system();
    for (const Point& guess : system.problem.guesses) {
        if (guess.size() == system.size() && !search.control().mustStop()) {
            const Point start = system.parameters.withinPriors(system.parameters.centring().searched(guess));
            LocalSearch& local = search.explorer().localSearch();
            if (!search.seekFrom(system.misses() > 0 ? local.descend(search.paving().rows, start) : start)) {
                break;
            }
        }
    }
}

// Least squares would choose for itself which rows to miss, so a start that `keepsItsMisses` goes without.
std::optional<Point> lookAround(LocalSearch& local, const Paving& paving, const Point& start, bool keepsItsMisses) {
    const Point point = keepsItsMisses ? start : local.descend(paving.rows, start);
    const bool isPromising =
        local.violationAt(paving.rows, point) < kPromisingInflation * (std::max(paving.leastViolation, 0.0) + 1);
    return isPromising ? std::optional(local.centre(paving.rows, point)) : std::nullopt;
}

// A point that brings further rows into play gets another try.
bool proves(Search& search, const Point& point) {
    const std::size_t rows = search.paving().rows.size();
    return search.offer(point) || (search.paving().rows.size() > rows && search.seekFrom(point));
}

void divideUntilDecided(Search& search, std::size_t mostCuts) {
    Paving& paving = search.paving();
    int touches = 0;
    std::optional<Point> found;
    const auto level = [&](const Frontier& /*frontier*/) {
        return paving.witnesses.empty() && touches < kMostTouches ? -kInfinity : kInfinity;
    };
    // The newest nodes are the smallest, and the likeliest to lie near a solution.
    const auto look = [&](Explorer& own, const Candidate& top, const Node& newest, std::size_t round) {
        const bool keepsItsMisses = search.system()->misses() > 0 && round % 2 == 1 && newest.looseness < 1;
        found = lookAround(own.localSearch(), paving, middleOf((round % 2 == 0 ? top.node : newest).box),
                           keepsItsMisses);
    };
    const auto prove = [&](const Candidate& /*top*/, std::size_t /*round*/) {
        if (found && !proves(search, *found) && std::abs(paving.leastViolation) < kTouchingViolation) {
            ++touches;
        }
    };
    search.follow({.priority = shallowFirst,
                   .level = level,
                   .mostCuts = mostCuts,
                   .alwaysStarts = true,
                   .beside = look,
                   .after = prove});
}

} // namespace

SetStatus decide(Search& search, std::size_t mostCuts) {
    if (search.status() == SetStatus::Undecided) {
        search.aimAtDefault();
        tryGuesses(search);
    }
    if (search.status() == SetStatus::Undecided) {
        divideUntilDecided(search, mostCuts);
    }
    return search.status();
}

} // namespace hullfit::slicing
