#include "core/engines/slicing/search/face_pushing.h"

#include <numeric>

namespace hullfit::slicing {
namespace {

// The faces take turns with growing budgets of cuts, so that a search cut short has served all of them.
constexpr std::size_t kFirstTurn = 48;
constexpr std::size_t kGrowthOfTurns = 3;
constexpr std::size_t kLongTurn = 3000;
constexpr double kHardlyNarrower = 0.97;
// Beyond this a face gives up its own, and starts its next turn from the common ones.
constexpr std::size_t kMostLeavesOfAll = 150'000;
// So many leaves can still be passed over when time is up.
constexpr std::size_t kFewLeaves = 2000;

// The greatest sign × objective lies between `inner` and `outer`.
struct HullFace {
    const Objective* objective = nullptr;
    double sign = 1;
    double outer = kInfinity;
    double inner = -kInfinity;
    std::size_t witnessesSeen = 0;
    std::optional<std::size_t> foremost; ///< The witness at `inner`.
    bool isTight = false;
    bool isStuck = false;
    int idleTurns = 0; ///< Long ones in a row that have hardly narrowed the gap.
    /// Once it has leaves of its own: they hold just the solutions beyond `floor`.
    std::optional<std::vector<Node>> leaves;
    double floor = -kInfinity;

    double gap() const { return outer - inner; }
    bool isDone() const { return isTight || isStuck; }
};

// Threads wait for each other after every batch, so a search that proves long takes larger ones. A turn starts
// with small ones: until the inner bound is good, most nodes above it would be divided in vain.
std::size_t sizeOfBatch(std::size_t cuts, std::size_t round) {
    constexpr std::size_t kCutsPerNode = 128;
    return std::min(std::clamp(cuts / kCutsPerNode, Search::kBatch, 8 * Search::kBatch), 2 + 2 * round);
}

// After each failure to find a better point, the next attempt waits longer.
struct AttemptSchedule {
    std::size_t failures = 0;
    std::size_t nextRound = 0;

    void note(std::size_t round, bool hasSucceeded) {
        constexpr std::size_t kLongestWait = 8;
        failures = hasSucceeded ? 0 : failures + 1;
        nextRound = round + 1 + std::min(failures / 2, kLongestWait);
    }
};

class FacePusher {
public:
    FacePusher(Search& search, HullFace& face, HullFace& opposite, double tolerance)
        : search_(&search), paving_(&search.paving()), face_(&face), opposite_(&opposite), tolerance_(tolerance) {
        takeInWitnesses();
    }

    void push(std::size_t mostCuts) {
        const Objective& objective = *face_->objective;
        search_->aimAt(objective, face_->sign);
        const auto quickBound = [this](const Node& node) {
            return std::min(face_->outer, search_->explorer().quickBound(node));
        };
        RoughFormula<double> rough(objective.formula);
        AttemptSchedule attempts;
        std::optional<Point> found;
        const auto seeksPoint = [&](const Candidate& top, std::size_t round) {
            return round >= attempts.nextRound && (top.isSharp || round == 0);
        };
        const auto seek = [&](Explorer& own, const Candidate& top, const Node& /*newest*/, std::size_t round) {
            found = seeksPoint(top, round) ? own.propose(paving_->rows, top.node, marginOfPoints(), paving_->best)
                                           : std::nullopt;
        };
        const auto takePoint = [&](const Candidate& top, std::size_t round) {
            const double before = face_->inner;
            if (found && isWorthProving(face_->sign * rough.valueAt(*found))) {
                prove(std::move(*found), top.node, marginOfPoints());
            }
            takeInWitnesses();
            if (seeksPoint(top, round)) {
                attempts.note(round, face_->inner > before);
            }
        };
        // Dividing a node below one that cannot be divided would gain nothing.
        const auto level = [this](const Frontier& frontier) {
            return std::max(frontier.asideBound(), face_->inner + allowedGap());
        };
        const auto raiseFloor = [this] {
            return face_->floor = std::max(face_->floor, face_->inner + allowedGap() / 2);
        };
        const Search::Outcome outcome = search_->follow(
            {.priority = quickBound,
             .level = level,
             .mostCuts = mostCuts,
             .followsBounds = true,
             .areLeavesSharp = objective.plainParameter && !search_->system()->criterion->isSum(),
             .sizeOfBatch = [this](std::size_t round) { return sizeOfBatch(search_->cuts(), round); },
             .isSmallEnough = [this](const Candidate& one) { return isSmallEnough(one); },
             .floor = face_->leaves ? std::function<double()>(raiseFloor) : nullptr,
             .beside = seek,
             .after = takePoint});
        face_->isStuck = outcome.stop == Stop::Finished || outcome.stop == Stop::OutOfMemory;
        face_->outer = std::min(face_->outer, std::max(outcome.bound, face_->floor));
        face_->isTight = isWithinTolerance(face_->outer);
    }

    std::vector<Node> leavesBeyondInner() {
        search_->aimAt(*face_->objective, face_->sign);
        face_->floor = std::max(face_->floor, face_->inner);
        std::vector<Node> leaves;
        std::ranges::copy_if(paving_->leaves, std::back_inserter(leaves), [this](const Node& leaf) {
            return search_->explorer().quickBound(leaf) > face_->floor;
        });
        return leaves;
    }

    bool isWithinTolerance(double outer) const { return outer <= face_->inner + allowedGap(); }

private:
    void takeInWitnesses() {
        for (HullFace* face : {face_, opposite_}) {
            if (face->witnessesSeen == paving_->witnesses.size()) {
                continue;
            }
            IntervalFormula formula(face->objective->formula);
            for (; face->witnessesSeen < paving_->witnesses.size(); ++face->witnessesSeen) {
                const Interval value = formula.over(
                    search_->system()->parameters.boxAt(paving_->witnesses[face->witnessesSeen].point));
                const double reached = face->sign > 0 ? value.lo : -value.hi;
                if (formula.isDefined() && reached > face->inner) {
                    face->inner = reached;
                    face->foremost = face->witnessesSeen;
                }
            }
        }
    }

    double allowedGap() const {
        // The rest of the tolerance is left to outward printing.
        constexpr double kShareOfTolerance = 0.98;
        constexpr double kResolution = 0x1p-42;
        return face_->inner == -kInfinity
                   ? 0
                   : std::max(kShareOfTolerance * tolerance_ * (face_->inner + opposite_->inner),
                              kResolution * std::abs(face_->inner));
    }

    // How far inside the rows a point is sought, so that it can be proved and yet costs little of the tolerance.
    double marginOfPoints() const {
        constexpr double kShareOfTolerance = 0.03;
        constexpr double kLeastDepth = 1e-6;
        return kShareOfTolerance * tolerance_ * std::clamp(-paving_->leastViolation, kLeastDepth, 1.0);
    }

    bool isWorthProving(double value) const {
        constexpr double kLeastGainsPerGap = 20;
        return value > face_->inner + allowedGap() / kLeastGainsPerGap;
    }

    // A set without an inside has no proved point to measure the gap. Its face is pushed until the foremost box is
    // within the tolerance.
    bool isSmallEnough(const Candidate& candidate) const {
        constexpr double kNoInside = 1e-6;
        if (!paving_->witnesses.empty() || std::abs(paving_->leastViolation) > kNoInside) {
            return false;
        }
        const double width = IntervalFormula(face_->objective->formula).over(candidate.node.box).width();
        return width < kInfinity && width <= tolerance_ * (candidate.bound + opposite_->outer) &&
               opposite_->outer < kInfinity;
    }

    // With many rows, a point may turn out to miss some that the search had left out. It then tries again.
    void prove(Point point, const Node& from, double margin) {
        constexpr int kMostRounds = 12;
        for (int round = 0; round < kMostRounds && !search_->control().mustStop(); ++round) {
            const std::size_t rows = paving_->rows.size();
            if (search_->offer(point) || paving_->rows.size() == rows) {
                return;
            }
            std::optional<Point> next = search_->explorer().propose(paving_->rows, from, margin, paving_->best);
            if (!next) {
                return;
            }
            point = std::move(*next);
        }
    }

    Search* search_;
    Paving* paving_;
    HullFace* face_;
    HullFace* opposite_;
    double tolerance_;
};

// To those faces that are a parameter's.
void clipLeaves(std::vector<Node>& leaves, const std::vector<HullFace>& faces) {
    for (const HullFace& face : faces) {
        const std::optional<std::size_t> j = face.objective->plainParameter;
        for (std::size_t i = 0; j && i < leaves.size(); ++i) {
            Interval& range = leaves[i].box[*j];
            range = intersect(range,
                              face.sign > 0 ? Interval{-kInfinity, face.outer} : Interval{-face.outer, kInfinity});
        }
    }
    std::erase_if(leaves, [](const Node& leaf) { return std::ranges::any_of(leaf.box, &Interval::isEmpty); });
}

// Opposite faces stand side by side.
//
// In one paving for all, the cuts that each face needs multiply. So a face soon takes leaves of its own, and drops
// all points below the best that it has proved. What is left is small in every direction, even in those in which
// the set is wide, so its planes become exact.
class Turns {
public:
    Turns(Search& search, std::vector<HullFace>& faces, double tolerance)
        : search_(&search), shared_(&search.paving().leaves), faces_(&faces), tolerance_(tolerance),
          seconds_(search.control().secondsLeft()) {}

    void takeAll(Leaves leaves) {
        for (std::size_t budget = kFirstTurn; !std::ranges::all_of(*faces_, &HullFace::isDone);
             budget *= kGrowthOfTurns) {
            for (std::size_t i = 0; i < faces_->size(); ++i) {
                // Even a turn without cuts passes over all the leaves.
                if (!(*faces_)[i].isDone() && (!search_->control().mustStop() || shared_->size() <= kFewLeaves)) {
                    take((*faces_)[i], (*faces_)[i ^ 1U], budget, leaves == Leaves::Kept && budget == kFirstTurn);
                }
            }
            if (search_->mustStop(shared_->size())) {
                break;
            }
        }
        clipLeaves(*shared_, *faces_);
    }

private:
    void take(HullFace& face, HullFace& opposite, std::size_t budget, bool shares) {
        search_->fraction = fractionDone();
        FacePusher pusher(*search_, face, opposite, tolerance_);
        // Boxes are brought in from infinity once, for all faces.
        const auto isFar = [](const Node& leaf) { return std::ranges::any_of(leaf.box, isVast); };
        if (!face.leaves && !shares && face.inner > -kInfinity &&
            (budget > kLongTurn || std::ranges::none_of(*shared_, isFar))) {
            face.leaves = pusher.leavesBeyondInner();
        }
        const double gapBefore = face.gap();
        if (face.leaves) {
            std::swap(*face.leaves, *shared_);
            clipLeaves(*shared_, *faces_);
            pusher.push(budget);
            std::swap(*face.leaves, *shared_);
        } else {
            pusher.push(budget);
        }
        face.idleTurns = budget > kLongTurn && !(face.gap() < kHardlyNarrower * gapBefore) ? face.idleTurns + 1 : 0;
        face.isStuck |= hasStalled(face, opposite);
        if (face.isDone() || leavesOfAll() > kMostLeavesOfAll) {
            face.leaves.reset();
        }
    }

    // A wide gap may stay for long and then close at once, so it gets a good part of the time.
    bool hasStalled(const HullFace& face, const HullFace& opposite) const {
        constexpr double kSmallShare = 0.01;
        constexpr double kMostOfTime = 0.8;
        return face.gap() < kSmallShare * (face.inner + opposite.inner)
                   ? face.idleTurns >= 1
                   : face.idleTurns >= 2 && search_->control().secondsLeft() < kMostOfTime * seconds_;
    }

    std::size_t leavesOfAll() const {
        return std::accumulate(
            faces_->begin(), faces_->end(), std::size_t{0},
            [](std::size_t sum, const HullFace& face) { return sum + (face.leaves ? face.leaves->size() : 0); });
    }

    // By the digits that each face has gained.
    double fractionDone() const {
        constexpr double kFirstGap = 100;
        double done = 0;
        for (std::size_t i = 0; i < faces_->size(); ++i) {
            const HullFace& face = (*faces_)[i];
            const double gap = face.gap() / (face.inner + (*faces_)[i ^ 1U].inner);
            const double gained = std::log(gap / kFirstGap) / std::log(tolerance_ / kFirstGap);
            done += face.isDone() ? 1 : (gained > 0 ? std::min(gained, 1.0) : 0);
        }
        return done / static_cast<double>(faces_->size());
    }

    Search* search_;
    std::vector<Node>* shared_;
    std::vector<HullFace>* faces_;
    double tolerance_;
    double seconds_;
};

} // namespace

std::vector<Extent> findRanges(Search& search, std::span<const Objective> objectives, double tolerance,
                               Leaves leaves) {
    std::vector<HullFace> faces;
    for (const Objective& objective : objectives) {
        for (const double sign : kSides) {
            faces.push_back({.objective = &objective, .sign = sign});
        }
    }
    Turns(search, faces, tolerance).takeAll(leaves);
    const std::vector<Box> cover =
        coverOf(boxesOf(search.paving().leaves), search.control().mustStop() ? kFewLeaves : Search::kMostLeaves);
    std::vector<Extent> extents;
    for (std::size_t i = 0; i < faces.size(); i += 2) {
        HullFace& upper = faces[i];
        HullFace& lower = faces[i + 1];
        IntervalFormula formula(upper.objective->formula);
        Interval covered = Interval::empty();
        for (const Box& box : cover) {
            covered = hull(covered, formula.over(box));
        }
        covered = intersect(covered, {-lower.outer, upper.outer});
        const bool isTight = FacePusher(search, upper, lower, tolerance).isWithinTolerance(covered.hi) &&
                             FacePusher(search, lower, upper, tolerance).isWithinTolerance(-covered.lo);
        // A value that is known only to its rounding has its inner ends in the wrong order.
        const Interval inner{std::min(-lower.inner, upper.inner), upper.inner};
        extents.push_back({covered.isEmpty() ? Range() : Range::of(covered),
                           upper.inner == -kInfinity ? Range() : Range::of(inner), isTight});
        for (const HullFace* face : {&lower, &upper}) {
            if (const std::optional<std::size_t> foremost = face->foremost) {
                extents.back().ends.push_back(
                    search.system()->parameters.centring().own(search.paving().witnesses[*foremost].point));
            }
        }
    }
    return extents;
}

std::optional<Witness> pushEnd(Search& search, const Objective& objective, PushedEnd& end, double tolerance) {
    std::vector<HullFace> faces{
        {.objective = &objective, .sign = end.sign, .outer = end.outer, .inner = end.inner},
        {.objective = &objective, .sign = -end.sign, .inner = end.opposite, .isTight = true}};
    Turns(search, faces, tolerance).takeAll(Leaves::Spent);
    end.outer = std::min(end.outer, faces[0].outer);
    end.inner = faces[0].inner;
    const std::optional<std::size_t> foremost = faces[0].foremost;
    return foremost ? std::optional(search.paving().witnesses[*foremost]) : std::nullopt;
}

} // namespace hullfit::slicing
