#include "core/engines/slicing/deciding.h"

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
            const Point start = system.withinPriors(system.centring.searched(guess));
            LocalSearch& local = search.explorer().localSearch();
            if (!search.seekFrom(system.misses > 0 ? local.descend(search.paving().rows, start) : start)) {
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
    Frontier frontier(paving, shallowFirst);
    const std::vector<Candidate>& waiting = frontier.waiting();
    const std::size_t firstCut = search.cuts();
    int touches = 0;
    for (std::size_t round = 0; !waiting.empty() && paving.witnesses.empty(); ++round) {
        if (search.cuts() - firstCut >= mostCuts || touches >= kMostTouches ||
            (round > 0 && search.mustStop(waiting.size()))) {
            break;
        }
        // The newest nodes are the smallest, and the likeliest to lie near a solution.
        const Point start = middleOf((round % 2 == 0 ? waiting.front() : waiting.back()).node.box);
        const bool keepsItsMisses =
            search.system()->misses > 0 && round % 2 == 1 && waiting.back().node.looseness < 1;
        std::vector<Candidate> batch;
        while (!waiting.empty() && batch.size() < Search::kBatch) {
            Candidate top = frontier.takeTop();
            search.mayDivide(top.node, frontier) ? batch.push_back(std::move(top))
                                                 : frontier.putAside(std::move(top));
        }
        std::optional<Point> found;
        search.divideAll(
            std::move(batch), frontier,
            [&](Explorer& own) { found = lookAround(own.localSearch(), paving, start, keepsItsMisses); },
            shallowFirst);
        if (found && !proves(search, *found) && std::abs(paving.leastViolation) < kTouchingViolation) {
            ++touches;
        }
    }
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
