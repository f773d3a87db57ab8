#include "core/engines/slicing/search.h"

#include <utility>

namespace hullfit::slicing {
namespace {

constexpr std::size_t kBatch = 16;
constexpr std::size_t kMostLeaves = 400'000;
constexpr std::size_t kFewLeaves = 2000;
constexpr std::size_t kLongPush = 3000;

// Threads wait for each other after every batch, so a search that proves long takes larger ones.
std::size_t batchAfter(std::size_t cuts) {
    return std::clamp(cuts / 128, kBatch, 8 * kBatch);
}

// Of equal bounds, which are mostly infinite ones, the larger box comes first.
bool isLessUrgent(const Candidate& left, const Candidate& right) {
    return left.bound != right.bound ? left.bound < right.bound : left.node.depth > right.node.depth;
}

Candidate takeTop(std::vector<Candidate>& heap) {
    std::ranges::pop_heap(heap, isLessUrgent);
    Candidate top = std::move(heap.back());
    heap.pop_back();
    return top;
}

// A gap of under 1% that a long push has hardly narrowed is not worth a longer one.
bool hasStalled(double gapBefore, double gap, double width) {
    return gap < 0.01 * width && gap > 0.97 * gapBefore;
}

double shallowFirst(const Node& node) {
    return -static_cast<double>(node.depth);
}

} // namespace

Search::Search(std::shared_ptr<const System> system, Paving paving, unsigned threads, RunControl control)
    : system_(std::move(system)), paving_(std::move(paving)), control_(std::move(control)), verifier_(*system_),
      workers_(threads) {
    explorers_.resize(workers_.size());
    aimAt(Quantity::parameter(*system_->problem.model, 0), 1);
}

// If at most k rows are missed, one of any k + 1 groups of rows is met in full.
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
    const bool isGrouped = system.misses > 0 && paving.rows.size() >= groups;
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

void Search::aimAt(const Quantity& quantity, double sign) {
    aim_ = quantity;
    aimSign_ = sign;
    isAimed_.assign(explorers_.size(), 0);
}

bool Search::isFar(const Node& node, std::size_t parameter) const {
    constexpr double kFar = 1e6;
    const double typical = paving_.witnesses.empty() ? 0 : std::abs(paving_.witnesses.front().point[parameter]);
    const double far = kFar * std::max(typical, 1.0);
    const Interval prior = system_->priors[parameter];
    return (std::isinf(prior.hi) && node.box[parameter].hi > far) ||
           (std::isinf(prior.lo) && node.box[parameter].lo < -far);
}

bool Search::isFar(const Node& node) const {
    for (std::size_t j = 0; j < node.box.size(); ++j) {
        if (isFar(node, j)) {
            return true;
        }
    }
    return false;
}

bool Search::mustStop(const Heap& heap) const {
    // Once boxes at infinity have been given up, the hull is lost, and more work would only cost time.
    const CutBudget& budget = control_.cuts();
    return control_.mustStop() || heap.size() > kMostLeaves || cuts_ >= budget.all ||
           (hasGivenUp_ && cuts_ > cutsAtGivingUp_ + std::min(2 * cutsAtGivingUp_, budget.farAtOnce / 4));
}

bool Search::mayDivide(const Node& node, const Heap& heap) {
    constexpr std::size_t kCutsBetweenCounts = 32;
    if (!isFar(node)) {
        return true;
    }
    const CutBudget& budget = control_.cuts();
    if (paving_.farCuts % kCutsBetweenCounts == 0 && heap.size() > budget.farAtOnce &&
        paving_.farCuts < budget.far &&
        std::cmp_greater(std::ranges::count_if(
                             heap, [this](const Candidate& one) { return isFar(one.node); }),
                         budget.farAtOnce)) {
        paving_.farCuts = std::max(budget.far, CutBudget().far);
    }
    if (paving_.farCuts >= budget.far && !std::exchange(hasGivenUp_, true)) {
        cutsAtGivingUp_ = cuts_;
    }
    return paving_.farCuts++ < budget.far;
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
    const double strain = explorer().localSearch().strainAt(paving_.rows, point);
    const std::size_t rows = paving_.rows.size();
    std::optional<Witness> witness =
        strain <= 1e-9 ? verifier_.verify(point, paving_.rows, control_) : std::nullopt;
    if (paving_.rows.size() > rows && paving_.best) {
        paving_.bestStrain = explorer().localSearch().strainAt(paving_.rows, *paving_.best);
    }
    if (strain < paving_.bestStrain && (witness || paving_.rows.size() == rows)) {
        paving_.best = point;
        paving_.bestStrain = strain;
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

// Where rows may be missed, a guess is first fitted to those that it suits best.
bool Search::tryGuesses() {
    for (const Point& guess : system_->problem.guesses) {
        if (guess.size() == system_->size() && !control_.mustStop()) {
            const Point start = system_->withinPriors(system_->centring.searched(guess));
            if (!seekFrom(system_->misses > 0 ? explorer().localSearch().descend(paving_.rows, start) : start)) {
                break;
            }
        }
    }
    return !paving_.witnesses.empty();
}

// `aside` is one more task for the same threads. Without a priority, parts are ranked by their bounds.
void Search::divideAll(std::vector<Candidate>& batch, Heap& heap, Heap& stuck,
                       const std::function<void(Explorer&)>& aside,
                       const std::function<double(const Node&)>& priority) {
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
            stuck.push_back(std::move(batch[i]));
            continue;
        }
        for (Candidate& part : *found) {
            part.bound = priority ? priority(part.node) : part.bound;
            heap.push_back(std::move(part));
            std::ranges::push_heap(heap, isLessUrgent);
        }
    }
    batch.clear();
    tell(heap, stuck);
}

void Search::restoreLeaves(Heap& heap, Heap& stuck) {
    paving_.leaves.clear();
    for (Heap* list : {&heap, &stuck}) {
        for (Candidate& candidate : *list) {
            paving_.leaves.push_back(std::move(candidate.node));
        }
    }
}

void Search::tell(const Heap& heap, const Heap& stuck) {
    constexpr std::chrono::milliseconds kPause(80);
    constexpr std::size_t kMostBoxes = 3000;
    if (!watcher || std::chrono::steady_clock::now() - lastTold_ < kPause * (1 + heap.size() / 20'000)) {
        return;
    }
    std::vector<const Box*> all;
    for (const Heap* list : {&heap, &stuck}) {
        std::ranges::transform(*list, std::back_inserter(all), [](const Candidate& one) { return &one.node.box; });
    }
    const std::vector<Box> boxes = coverOf(std::move(all), kMostBoxes);
    watcher(boxes, fraction_);
    lastTold_ = std::chrono::steady_clock::now();
}

SetStatus Search::decide(std::size_t mostCuts) {
    // A set without an inside is touched again and again, and never entered.
    constexpr int kMostTouches = 40;
    if (status() != SetStatus::Undecided) {
        return status();
    }
    aimAt(Quantity::parameter(*system_->problem.model, 0), 1);
    if (tryGuesses()) {
        return status();
    }
    Heap heap;
    Heap stuck;
    for (Node& node : paving_.leaves) {
        const double priority = shallowFirst(node);
        heap.push_back({std::move(node), priority, true});
    }
    std::ranges::make_heap(heap, isLessUrgent);
    const std::size_t firstCut = cuts_;
    int touches = 0;
    for (std::size_t round = 0; !heap.empty() && paving_.witnesses.empty() && cuts_ - firstCut < mostCuts &&
                                touches < kMostTouches && (round == 0 || !mustStop(heap));
         ++round) {
        std::vector<Candidate> batch;
        // The newest nodes are the smallest, and the likeliest to lie near a solution.
        const Point start = middleOf(heap[round % 2 == 0 ? 0 : heap.size() - 1].node.box);
        while (!heap.empty() && batch.size() < kBatch) {
            Candidate top = takeTop(heap);
            (mayDivide(top.node, heap) ? batch : stuck).push_back(std::move(top));
        }
        std::optional<Point> found;
        const auto lookAround = [&](Explorer& own) {
            LocalSearch& local = own.localSearch();
            const Point point = local.descend(paving_.rows, start);
            if (local.strainAt(paving_.rows, point) < 3 * (std::max(paving_.bestStrain, 0.0) + 1)) {
                found = local.centre(paving_.rows, point);
            }
        };
        divideAll(batch, heap, stuck, lookAround, shallowFirst);
        const std::size_t rows = paving_.rows.size();
        if (found && !offer(*found) && (paving_.rows.size() == rows || !seekFrom(*found))) {
            touches += std::abs(paving_.bestStrain) < 1e-9 ? 1 : 0;
        }
    }
    restoreLeaves(heap, stuck);
    return status();
}

void Search::refine(const std::function<double(const Node&)>& priority, std::size_t mostLeaves) {
    aimAt(Quantity::parameter(*system_->problem.model, 0), 1);
    Heap heap;
    Heap stuck;
    for (Node& node : paving_.leaves) {
        const double urgency = priority(node);
        heap.push_back({std::move(node), urgency, true});
    }
    std::ranges::make_heap(heap, isLessUrgent);
    const std::size_t lastCut = cuts_ + 8 * mostLeaves;
    const auto hasWork = [&] { return !heap.empty() && heap.front().bound > 0; };
    while (hasWork() && heap.size() + stuck.size() < mostLeaves && cuts_ < lastCut && !mustStop(heap)) {
        std::vector<Candidate> batch;
        while (hasWork() && batch.size() < kBatch) {
            Candidate top = takeTop(heap);
            (mayDivide(top.node, heap) ? batch : stuck).push_back(std::move(top));
        }
        divideAll(batch, heap, stuck, [](Explorer&) {}, priority);
    }
    restoreLeaves(heap, stuck);
}

void Search::updateInner(Face& face) const {
    if (face.witnessesSeen == paving_.witnesses.size()) {
        return;
    }
    IntervalFormula formula(face.quantity->formula);
    for (; face.witnessesSeen < paving_.witnesses.size(); ++face.witnessesSeen) {
        const Interval value = formula.over(system_->boxAt(paving_.witnesses[face.witnessesSeen].point));
        if (formula.isDefined()) {
            face.inner = std::max(face.inner, face.sign > 0 ? value.lo : -value.hi);
        }
    }
}

double Search::allowedGap(const Face& face, const Face& opposite, double tolerance) {
    constexpr double kResolution = 0x1p-42;
    return face.inner == -kInfinity
               ? 0
               : std::max(0.98 * tolerance * (face.inner + opposite.inner), kResolution * std::abs(face.inner));
}

// With many rows, a point may turn out to miss some that the search had left out. It then tries again.
void Search::offerPushed(Point point, const Node& from, double margin) {
    constexpr int kMostRounds = 12;
    for (int round = 0; round < kMostRounds && !control_.mustStop(); ++round) {
        const std::size_t rows = paving_.rows.size();
        if (offer(point) || paving_.rows.size() == rows) {
            return;
        }
        std::optional<Point> next = explorer().propose(paving_.rows, from, margin, paving_.best);
        if (!next) {
            return;
        }
        point = std::move(*next);
    }
}

void Search::push(Face& face, Face& opposite, double tolerance, std::size_t mostCuts) {
    aimAt(*face.quantity, face.sign);
    Heap heap;
    Heap stuck;
    for (Node& node : paving_.leaves) {
        const double bound = std::min(face.outer, explorer().quickBound(node));
        heap.push_back({std::move(node), bound, face.quantity->plainParameter && !system_->radius});
    }
    std::ranges::make_heap(heap, isLessUrgent);
    RoughFormula<double> rough(face.quantity->formula);
    double stuckAt = -kInfinity;
    const auto level = [&] {
        updateInner(face);
        updateInner(opposite);
        return std::max(stuckAt, face.inner + allowedGap(face, opposite, tolerance));
    };
    const std::size_t lastCut = cuts_ + mostCuts;
    std::size_t failures = 0;
    std::size_t nextAttempt = 0;
    for (std::size_t round = 0; !heap.empty() && heap.front().bound > level() && cuts_ < lastCut && !mustStop(heap);
         ++round) {
        const Node top = heap.front().node;
        const double margin = 0.03 * tolerance * std::clamp(-paving_.bestStrain, 1e-6, 1.0);
        const bool attempts = round >= nextAttempt && (heap.front().isSharp || round == 0);
        std::vector<Candidate> batch;
        // Until the inner bound is good, most nodes above it would be divided in vain.
        const double floor = level();
        while (!heap.empty() && batch.size() < std::min(batchAfter(cuts_), 2 + 2 * round) &&
               heap.front().bound > floor) {
            Candidate next = takeTop(heap);
            (!next.isSharp || (!isSmall(next, face, opposite, tolerance) && mayDivide(next.node, heap)) ? batch
                                                                                                        : stuck)
                .push_back(std::move(next));
        }
        std::optional<Point> found;
        divideAll(batch, heap, stuck, [&](Explorer& own) {
            found = attempts ? own.propose(paving_.rows, top, margin, paving_.best) : std::nullopt;
        });
        const double before = face.inner;
        if (found && face.sign * rough.valueAt(*found) > before + allowedGap(face, opposite, tolerance) / 20) {
            offerPushed(std::move(*found), top, margin);
            updateInner(face);
        }
        if (attempts) {
            failures = face.inner > before ? 0 : failures + 1;
            nextAttempt = round + 1 + std::min<std::size_t>(failures / 2, 8);
        }
        stuckAt = stuck.empty() ? stuckAt : std::ranges::max(stuck, {}, &Candidate::bound).bound;
    }
    const double top = heap.empty() ? -kInfinity : heap.front().bound;
    face.isStuck = top <= level();
    face.outer = std::max(top, stuckAt);
    face.isTight = face.outer <= face.inner + allowedGap(face, opposite, tolerance);
    restoreLeaves(heap, stuck);
}

// Without a proved solution to measure the gap, a face is pushed until its foremost box is within the tolerance.
bool Search::isSmall(const Candidate& candidate, const Face& face, const Face& opposite, double tolerance) const {
    if (!paving_.witnesses.empty() || std::abs(paving_.bestStrain) > 1e-6) {
        return false;
    }
    const double width = IntervalFormula(face.quantity->formula).over(candidate.node.box).width();
    return width < kInfinity && width <= tolerance * (candidate.bound + opposite.outer) &&
           opposite.outer < kInfinity;
}

// The faces take turns with growing budgets, so that a search cut short has served all of them.
std::vector<Extent> Search::rangesOf(std::span<const Quantity> quantities, double tolerance) {
    std::vector<Face> faces;
    for (const Quantity& quantity : quantities) {
        for (const double sign : kSides) {
            faces.push_back({.quantity = &quantity, .sign = sign});
        }
    }
    const auto isDone = [](const Face& face) { return face.isTight || face.isStuck; };
    for (std::size_t budget = 48; !std::ranges::all_of(faces, isDone); budget *= 3) {
        for (std::size_t i = 0; i < faces.size(); ++i) {
            fraction_ =
                static_cast<double>(std::ranges::count_if(faces, isDone)) / static_cast<double>(faces.size());
            // Even a push without cuts passes over all the leaves.
            if (!isDone(faces[i]) && !(control_.mustStop() && paving_.leaves.size() > kFewLeaves)) {
                const double before = faces[i].outer - faces[i].inner;
                push(faces[i], faces[i ^ 1U], tolerance, budget);
                faces[i].isStuck |= budget > kLongPush && hasStalled(before, faces[i].outer - faces[i].inner,
                                                                     faces[i].inner + faces[i ^ 1U].inner);
            }
        }
        if (mustStop({}) || paving_.leaves.size() > kMostLeaves) {
            break;
        }
    }
    const std::vector<Box> cover = coverOf(boxesOf(paving_.leaves), control_.mustStop() ? kFewLeaves : kMostLeaves);
    std::vector<Extent> extents;
    for (std::size_t i = 0; i < faces.size(); i += 2) {
        Face& upper = faces[i];
        Face& lower = faces[i + 1];
        updateInner(upper);
        updateInner(lower);
        IntervalFormula formula(upper.quantity->formula);
        Interval covered = Interval::empty();
        for (const Box& box : cover) {
            covered = hull(covered, formula.over(box));
        }
        covered = intersect(covered, {-lower.outer, upper.outer});
        const bool isTight = covered.hi <= upper.inner + allowedGap(upper, lower, tolerance) &&
                             -covered.lo <= lower.inner + allowedGap(lower, upper, tolerance);
        // A value that is known only to its rounding has its inner ends in the wrong order.
        extents.push_back({covered.isEmpty() ? Range() : Range::of(covered),
                           upper.inner == -kInfinity
                               ? Range()
                               : Range::of(Interval{std::min(-lower.inner, upper.inner), upper.inner}),
                           isTight});
    }
    return extents;
}

} // namespace hullfit::slicing
