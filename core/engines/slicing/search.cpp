#include "core/engines/slicing/search.h"

#include <utility>

namespace hullfit::slicing {
namespace {

// A parameter is far out at so many times its value at a solution.
constexpr double kFar = 1e6;
// A point whose violation is no more than rounding is worth the proof.
constexpr double kNegligibleViolation = 1e-9;

// Each node keeps a byte for each working row.
constexpr std::size_t kMostStates = 80'000'000;

} // namespace

Search::Search(std::shared_ptr<const System> system, Paving paving, unsigned threads, RunControl control)
    : system_(std::move(system)), paving_(std::move(paving)), control_(std::move(control)), verifier_(*system_),
      workers_(threads) {
    explorers_.resize(workers_.size());
    aimAtDefault();
}

// If at most k rows are missed, one of any k + 1 groups of rows is met in full. With many groups, each would find
// the same solutions again, so those serve only to bring an open box in from infinity.
Paving Search::wholeSpace(const System& system, const Hull& within) {
    Paving paving{.rows = system.firstRows()};
    Box box = system.priors;
    for (std::size_t j = 0; j < within.size() && !system.centring.isMoved(); ++j) {
        box[j] = intersect(box[j], within[j].enclosure());
    }
    if (std::ranges::any_of(box, &Interval::isEmpty)) {
        return paving;
    }
    const std::size_t groups = std::size_t{system.misses} + 1;
    const bool isGrouped = system.misses > 0 && paving.rows.size() >= groups &&
                           groups * paving.rows.size() <= kMostStates / 8 &&
                           (system.misses <= kFewMisses || !std::ranges::all_of(box, &Interval::isBounded));
    for (std::size_t group = 0; group < (isGrouped ? groups : 1); ++group) {
        Node& node = paving.leaves.emplace_back(Node{.box = box, .spare = system.misses});
        for (std::size_t row = group; isGrouped && row < paving.rows.size(); row += groups) {
            node.set(row, RowState::Binding);
        }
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
        const Interval prior = system_->priors[j];
        if ((std::isinf(prior.hi) && node.box[j].hi > far) || (std::isinf(prior.lo) && node.box[j].lo < -far)) {
            return true;
        }
    }
    return false;
}

bool Search::mustStop(std::size_t waitingNodes) const {
    const CutBudget& budget = control_.cuts();
    // Once boxes at infinity have been given up, the hull is lost, and more work would only cost time.
    const bool isInVain =
        hasGivenUp_ && cuts_ > cutsAtGivingUp_ + std::min(2 * cutsAtGivingUp_, budget.farAtOnce / 4);
    return control_.mustStop() || waitingNodes > kMostLeaves ||
           (!system_->radius && waitingNodes * paving_.rows.size() > kMostStates) || cuts_ >= budget.all ||
           isInVain;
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
    const std::size_t budget = control_.cuts().far;
    if (paving_.farCuts < budget && hasTooManyFar(frontier)) {
        paving_.farCuts = std::max(budget, CutBudget().far);
    }
    if (paving_.farCuts >= budget && !std::exchange(hasGivenUp_, true)) {
        cutsAtGivingUp_ = cuts_;
    }
    return paving_.farCuts++ < budget;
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
    // Many groups of rows have done their work once they bound the set.
    const auto isBoundedGroup = [](const Node& node) {
        return node.depth == 0 && std::ranges::all_of(node.box, &Interval::isBounded);
    };
    if (system_->misses > kFewMisses && leaves.size() > 1 && !system_->bindingRow && !system_->metRow &&
        !system_->missedRow && std::ranges::all_of(leaves, isBoundedGroup)) {
        Node merged{.box = leaves.front().box, .spare = system_->misses};
        for (const Node& leaf : leaves) {
            growToHold(merged.box, leaf.box);
        }
        leaves = {merged};
    }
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

void Search::divideAll(std::vector<Candidate> batch, Frontier& frontier,
                       const std::function<void(Explorer&)>& aside, const Priority& priority) {
    std::vector<std::optional<std::vector<Candidate>>> parts(batch.size());
    workers_.run(batch.size() + 1, [&](std::size_t task, std::size_t thread) {
        Explorer& own = explorerFor(thread);
        if (task == 0) {
            aside(own);
        } else if (Candidate parent = batch[task - 1]; parent.isSharp) {
            parts[task - 1] = own.divide(paving_.rows, parent);
        } else {
            const bool isKept = own.sharpen(paving_.rows, parent);
            parts[task - 1].emplace(isKept ? 1 : 0, parent);
        }
    });
    cuts_ += batch.size();
    for (std::size_t i = 0; i < batch.size(); ++i) {
        std::optional<std::vector<Candidate>>& found = parts[i];
        if (!found) {
            frontier.putAside(std::move(batch[i]));
            continue;
        }
        for (Candidate& part : *found) {
            part.bound = priority ? priority(part.node) : part.bound;
            frontier.add(std::move(part));
        }
    }
    tell(frontier);
}

void Search::tell(const Frontier& frontier) {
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
    watcher(coverOf(std::move(all), kMostBoxes), fraction);
    lastTold_ = std::chrono::steady_clock::now();
}

void Search::refine(const Priority& priority, std::size_t mostLeaves) {
    // Most cuts leave one part only, so the leaves may never grow to their limit.
    constexpr std::size_t kCutsPerLeaf = 8;
    aimAtDefault();
    Frontier frontier(paving_, priority);
    const std::size_t lastCut = cuts_ + kCutsPerLeaf * mostLeaves;
    while (frontier.topBound() > 0 && frontier.waiting().size() + frontier.setAside().size() < mostLeaves &&
           cuts_ < lastCut && !mustStop(frontier.waiting().size())) {
        std::vector<Candidate> batch;
        while (frontier.topBound() > 0 && batch.size() < kBatch) {
            Candidate top = frontier.takeTop();
            mayDivide(top.node, frontier) ? batch.push_back(std::move(top)) : frontier.putAside(std::move(top));
        }
        divideAll(std::move(batch), frontier, [](Explorer&) {}, priority);
    }
}

} // namespace hullfit::slicing
