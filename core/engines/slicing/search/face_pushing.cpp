#include "core/engines/slicing/search/face_pushing.h"

namespace hullfit::slicing {
namespace {

// The faces take turns with growing budgets of cuts, so that a search cut short has served all of them.
constexpr std::size_t kFirstTurn = 48;
constexpr std::size_t kGrowthOfTurns = 3;
constexpr std::size_t kLongTurn = 3000;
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

    double gap() const { return outer - inner; }
    bool isDone() const { return isTight || isStuck; }
};

// Threads wait for each other after every batch, so a search that proves long takes larger ones. A turn starts
// with small ones: until the inner bound is good, most nodes above it would be divided in vain.
std::size_t sizeOfBatch(std::size_t cuts, std::size_t round) {
    constexpr std::size_t kCutsPerNode = 128;
    return std::min(std::clamp(cuts / kCutsPerNode, Search::kBatch, 8 * Search::kBatch), 2 + 2 * round);
}

// A small gap that a long turn has hardly narrowed is not worth a longer one.
bool hasStalled(double gapBefore, double gap, double width) {
    constexpr double kSmallShare = 0.01;
    constexpr double kHardlyNarrower = 0.97;
    return gap < kSmallShare * width && gap > kHardlyNarrower * gapBefore;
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
        const Search::Outcome outcome = search_->follow(
            {.priority = quickBound,
             .level = level,
             .mostCuts = mostCuts,
             .followsBounds = true,
             .areLeavesSharp = objective.plainParameter && !search_->system()->criterion->isSum(),
             .sizeOfBatch = [this](std::size_t round) { return sizeOfBatch(search_->cuts(), round); },
             .isSmallEnough = [this](const Candidate& one) { return isSmallEnough(one); },
             .beside = seek,
             .after = takePoint});
        face_->isStuck = outcome.stop == Stop::Finished;
        face_->outer = outcome.bound;
        face_->isTight = isWithinTolerance(face_->outer);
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
void clipBox(Box& box, const std::vector<HullFace>& faces) {
    for (const HullFace& face : faces) {
        if (const std::optional<std::size_t> j = face.objective->plainParameter) {
            box[*j] = intersect(box[*j], face.sign > 0 ? Interval{-kInfinity, face.outer}
                                                       : Interval{-face.outer, kInfinity});
        }
    }
}

// With many parameters, each face turns on a few of them, such as those of one peak. In one paving for all, the
// cuts that each face needs multiply. So once that has grown large, each turn starts afresh from its hull.
std::optional<Box> hullToRestartFrom(const Search& search, std::size_t budget) {
    constexpr std::size_t kFewParameters = 4;
    constexpr std::size_t kFewestLeaves = 1000;
    constexpr std::size_t kMostLeaves = 20'000;
    constexpr std::size_t kLeavesPerCut = 12;
    const std::vector<Node>& leaves = search.paving().leaves;
    if (search.system()->size() <= kFewParameters || search.system()->misses() > 0 ||
        search.paving().witnesses.empty() ||
        leaves.size() < std::clamp(kLeavesPerCut * budget, kFewestLeaves, kMostLeaves)) {
        return std::nullopt;
    }
    const Box hull = hullOf(boxesOf(leaves));
    return std::ranges::any_of(hull, isVast) ? std::nullopt : std::optional(hull);
}

// Opposite faces stand side by side.
void pushInTurns(Search& search, std::vector<HullFace>& faces, double tolerance) {
    std::vector<Node>& leaves = search.paving().leaves;
    std::optional<Box> hull;
    std::vector<Node> shared;
    for (std::size_t budget = kFirstTurn; !std::ranges::all_of(faces, &HullFace::isDone);
         budget *= kGrowthOfTurns) {
        for (std::size_t i = 0; i < faces.size(); ++i) {
            HullFace& face = faces[i];
            HullFace& opposite = faces[i ^ 1U];
            search.fraction = static_cast<double>(std::ranges::count_if(faces, &HullFace::isDone)) /
                              static_cast<double>(faces.size());
            // Even a turn without cuts passes over all the leaves.
            if (face.isDone() || (search.control().mustStop() && leaves.size() > kFewLeaves)) {
                continue;
            }
            if (!hull) {
                hull = hullToRestartFrom(search, budget);
                shared = hull ? std::exchange(leaves, {}) : std::vector<Node>();
            }
            if (hull) {
                clipBox(*hull, faces);
                leaves = {{.box = *hull}};
                search.contractLeaves();
            }
            const double gapBefore = face.gap();
            FacePusher(search, face, opposite, tolerance).push(budget);
            face.isStuck |= budget > kLongTurn && hasStalled(gapBefore, face.gap(), face.inner + opposite.inner);
        }
        if (search.mustStop(leaves.size())) {
            break;
        }
    }
    if (hull) {
        leaves = std::move(shared);
        for (Node& leaf : leaves) {
            clipBox(leaf.box, faces);
        }
        std::erase_if(leaves, [](const Node& leaf) { return std::ranges::any_of(leaf.box, &Interval::isEmpty); });
    }
}

} // namespace

std::vector<Extent> findRanges(Search& search, std::span<const Objective> objectives, double tolerance) {
    std::vector<HullFace> faces;
    for (const Objective& objective : objectives) {
        for (const double sign : kSides) {
            faces.push_back({.objective = &objective, .sign = sign});
        }
    }
    pushInTurns(search, faces, tolerance);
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
    pushInTurns(search, faces, tolerance);
    end.outer = std::min(end.outer, faces[0].outer);
    end.inner = faces[0].inner;
    const std::optional<std::size_t> foremost = faces[0].foremost;
    return foremost ? std::optional(search.paving().witnesses[*foremost]) : std::nullopt;
}

} // namespace hullfit::slicing
