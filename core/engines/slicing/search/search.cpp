#include "core/engines/slicing/search/search.h"

#include <utility>

namespace hullfit::slicing {
namespace {

// A parameter is far out at so many times its value at a solution.
constexpr double kFar = 1e6;
// A point whose violation is no more than rounding is worth the proof.
constexpr double kNegligibleViolation = 1e-9;

} // namespace

Search::Search(std::shared_ptr<const System> system, Paving paving, unsigned threads, RunControl control)
    : system_(std::move(system)), paving_(std::move(paving)), control_(std::move(control)), verifier_(*system_),
      workers_(threads) {
    explorers_.resize(workers_.size());
    aimAtDefault();
}

Paving Search::wholeSpace(const System& system, const Hull& within) {
    Paving paving{.rows = system.firstRows()};
    Box box = system.parameters.priors();
    for (std::size_t j = 0; j < within.size() && !system.parameters.centring().isMoved(); ++j) {
        box[j] = intersect(box[j], within[j].enclosure());
    }
    if (std::ranges::none_of(box, &Interval::isEmpty)) {
        paving.leaves = system.criterion->rootsOver(box, paving.rows);
    }
    return paving;
}

SetStatus Search::status() const {
    if (!paving_.witnesses.empty()) {
        return SetStatus::NonEmpty;
    }
    return paving_.leaves.empty() ? SetStatus::Empty : SetStatus::Undecided;
}

Explorer& Search::explorerFor(std::size_t thread) {
    if (!explorers_[thread]) {
        explorers_[thread] = std::make_unique<Explorer>(*system_);
    }
    if (std::exchange(isAimed_[thread], 1) == 0 && aim_) {
        explorers_[thread]->aimAt(*aim_, aimSign_);
    }
    return *explorers_[thread];
}

void Search::aimAt(const Objective& objective, double sign) {
    aim_ = objective;
    aimSign_ = sign;
    isAimed_.assign(explorers_.size(), 0);
}

bool Search::isFar(const Node& node) const {
    for (std::size_t j = 0; j < node.box.size(); ++j) {
        const double typical = paving_.witnesses.empty() ? 0 : std::abs(paving_.witnesses.front().point[j]);
        const double far = kFar * std::max(typical, 1.0);
        const Interval prior = system_->parameters.priors()[j];
        if ((std::isinf(prior.hi) && node.box[j].hi > far) || (std::isinf(prior.lo) && node.box[j].lo < -far)) {
            return true;
        }
    }
    return false;
}

std::optional<Stop> Search::mustStop(std::size_t nodes) const {
    const CutBudget& budget = control_.cuts();
    if (cuts_ >= budget.all) {
        return Stop::OutOfCuts;
    }
    if (nodes > kMostLeaves || (!system_->criterion->isSum() && nodes * paving_.rows.size() > kMostStates)) {
        return Stop::OutOfMemory;
    }
    // Once boxes at infinity have been given up, the hull is lost, and more work would only cost time.
    const bool isLost =
        hasGivenUp_ && cuts_ > cutsAtGivingUp_ + std::min(2 * cutsAtGivingUp_, budget.farAtOnce / 4);
    return isLost ? Stop::AtInfinity : control_.stopNow();
}

bool Search::hasTooManyFar(const Frontier& frontier) const {
    // Counting takes a pass over the frontier.
    constexpr std::size_t kCutsBetweenCounts = 32;
    const std::size_t most = control_.cuts().farAtOnce;
    const auto isFarOut = [this](const Candidate& one) { return isFar(one.node); };
    return paving_.farCuts % kCutsBetweenCounts == 0 && frontier.waiting().size() > most &&
           std::cmp_greater(std::ranges::count_if(frontier.waiting(), isFarOut), most);
}

bool Search::mayDivide(const Node& node, const Frontier& frontier) {
    if (!isFar(node)) {
        return true;
    }
    const bool isInBudget = paving_.farCuts < control_.cuts().far;
    paving_.areFarTooMany = paving_.areFarTooMany || (isInBudget && hasTooManyFar(frontier));
    if (isInBudget && !paving_.areFarTooMany) {
        ++paving_.farCuts;
        return true;
    }
    cutsAtGivingUp_ = std::exchange(hasGivenUp_, true) ? cutsAtGivingUp_ : cuts_;
    return false;
}

void Search::contractRoots() {
    contractLeaves();
    system_->criterion->mergeRoots(paving_.leaves);
}

void Search::contractLeaves() {
    std::vector<Node>& leaves = paving_.leaves;
    std::vector<std::uint8_t> isKept(leaves.size(), 1);
    const std::size_t tasks = std::min(leaves.size(), 4 * kBatch);
    workers_.run(tasks, [&](std::size_t task, std::size_t thread) {
        for (std::size_t i = task; i < leaves.size() && (i == 0 || !control_.mustStop()); i += tasks) {
            isKept[i] = explorerFor(thread).contractor().contract(paving_.rows, leaves[i]) ? 1 : 0;
        }
    });
    std::size_t index = 0;
    std::erase_if(leaves, [&](const Node&) { return isKept[index++] == 0; });
}

bool Search::offer(const Point& point) {
    const double violation = explorer().localSearch().violationAt(paving_.rows, point);
    const std::size_t rows = paving_.rows.size();
    std::optional<Witness> witness =
        violation <= kNegligibleViolation ? verifier_.verify(point, paving_.rows, control_) : std::nullopt;
    if (paving_.rows.size() > rows && paving_.best) {
        paving_.leastViolation = explorer().localSearch().violationAt(paving_.rows, *paving_.best);
    }
    if (violation < paving_.leastViolation && (witness || paving_.rows.size() == rows)) {
        paving_.best = point;
        paving_.leastViolation = violation;
    }
    if (witness) {
        paving_.witnesses.push_back(std::move(*witness));
    }
    return witness.has_value();
}

bool Search::seekFrom(const Point& start) {
    constexpr int kMostRounds = 40;
    Point point = start;
    for (int round = 0; round < kMostRounds && !(round == 0 ? control_.isCancelled() : control_.isOverdue());
         ++round) {
        const std::size_t rows = paving_.rows.size();
        point = explorer().localSearch().centre(paving_.rows, std::move(point));
        if (offer(point)) {
            return true;
        }
        if (paving_.rows.size() == rows) {
            break;
        }
    }
    return false;
}

Search::Outcome Search::follow(const Course& course) {
    Frontier frontier;
    for (Node& node : std::exchange(paving_.leaves, {})) {
        const double rank = course.priority(node);
        frontier.add({std::move(node), rank, course.areLeavesSharp});
    }
    const std::size_t firstCut = cuts_;
    const auto stopsAt = [&](std::size_t round) -> std::optional<Stop> {
        if (cuts_ - firstCut >= course.mostCuts) {
            return Stop::OutOfCuts;
        }
        return round == 0 && course.alwaysStarts ? std::nullopt : mustStop(frontier.waiting().size());
    };
    const auto isDivisible = [&](const Candidate& next) {
        return !next.isSharp ||
               (!(course.isSmallEnough && course.isSmallEnough(next)) && mayDivide(next.node, frontier));
    };
    const Stop stop = frontier.run(
        {[&] { return course.level(frontier); }, stopsAt,
         [&](std::vector<Candidate> batch, std::size_t round) {
             divideAll(std::move(batch), frontier, course, round);
         },
         [&](std::size_t round) { return course.sizeOfBatch ? course.sizeOfBatch(round) : kBatch; }, isDivisible});
    const Outcome outcome{stop, frontier.bound()};
    for (Candidate& candidate : std::move(frontier).takeAll()) {
        paving_.leaves.push_back(std::move(candidate.node));
    }
    return outcome;
}

void Search::divideAll(std::vector<Candidate> batch, Frontier& frontier, const Course& course, std::size_t round) {
    const Candidate top = batch.empty() ? frontier.setAside().back() : batch.front();
    const Node& newest =
        !frontier.waiting().empty() ? frontier.waiting().back().node : (batch.empty() ? top : batch.back()).node;
    const double floor = course.floor ? course.floor() : -kInfinity;
    std::vector<std::optional<std::vector<Candidate>>> parts(batch.size());
    workers_.run(batch.size() + 1, [&](std::size_t task, std::size_t thread) {
        Explorer& own = explorerFor(thread);
        own.cutOffBelow(floor);
        if (task == 0) {
            if (course.beside) {
                course.beside(own, top, newest, round);
            }
        } else if (Candidate parent = batch[task - 1]; parent.isSharp) {
            parts[task - 1] = own.divide(paving_.rows, parent);
        } else {
            const bool isKept = own.sharpen(paving_.rows, parent);
            parts[task - 1].emplace(isKept ? 1 : 0, parent);
        }
    });
    for (const std::unique_ptr<Explorer>& own : explorers_) {
        if (own) {
            own->cutOffBelow(-kInfinity);
        }
    }
    cuts_ += batch.size();
    for (std::size_t i = 0; i < batch.size(); ++i) {
        std::optional<std::vector<Candidate>>& found = parts[i];
        if (!found) {
            frontier.putAside(std::move(batch[i]));
            continue;
        }
        for (Candidate& part : *found) {
            part.bound = course.followsBounds ? part.bound : course.priority(part.node);
            frontier.add(std::move(part));
        }
    }
    tell(frontier, !course.floor);
    if (course.after) {
        course.after(top, round);
    }
}

void Search::tell(const Frontier& frontier, bool coversSet) {
    constexpr std::chrono::milliseconds kPause(80);
    // Gathering so many nodes takes a good part of a pause.
    constexpr std::size_t kNodesPerPause = 20'000;
    constexpr std::size_t kMostBoxes = 3000;
    if (!watcher ||
        std::chrono::steady_clock::now() - lastTold_ < kPause * (1 + frontier.waiting().size() / kNodesPerPause)) {
        return;
    }
    std::vector<const Box*> all;
    for (const std::vector<Candidate>* list : {&frontier.waiting(), &frontier.setAside()}) {
        std::ranges::transform(*list, std::back_inserter(all), [](const Candidate& one) { return &one.node.box; });
    }
    watcher(coversSet ? coverOf(std::move(all), kMostBoxes) : std::vector<Box>(), fraction);
    lastTold_ = std::chrono::steady_clock::now();
}

void Search::refine(const Priority& priority, std::size_t mostLeaves) {
    // Most cuts leave one part only, so the leaves may never grow to their limit.
    constexpr std::size_t kCutsPerLeaf = 8;
    aimAtDefault();
    follow({priority,
            [mostLeaves](const Frontier& frontier) { return frontier.size() < mostLeaves ? 0 : kInfinity; },
            kCutsPerLeaf * mostLeaves});
}

} // namespace hullfit::slicing
