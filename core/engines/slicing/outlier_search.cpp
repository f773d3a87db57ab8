#include "core/engines/slicing/outlier_search.h"

#include "core/engines/slicing/posing.h"
#include "core/engines/slicing/search/deciding.h"
#include "core/engines/slicing/sliced_set.h"

namespace hullfit::slicing {
namespace {

std::unique_ptr<Search> searchMissing(const Problem& problem, Row misses, const std::optional<Point>& hint,
                                      const FitOptions& options, const RunControl& control) {
    const std::shared_ptr<const System> system = poseCentred(problem, misses);
    auto search = std::make_unique<Search>(system, Search::wholeSpace(*system), options.threads, control);
    constexpr Row kManyRows = 5000;
    if (hint && misses > kManyRows && areTooManyOutliers(misses, problem.size())) {
        search->offer(*hint);
    } else if (hint && !search->seekFrom(*hint)) {
        search->seekFrom(search->explorer().localSearch().descend(search->paving().rows, *hint));
    }
    return search;
}

// How many rows the point misses by no more than so many of their widths, in plain doubles.
Row countMissed(const Problem& problem, const Point& point, double widths = kInfinity) {
    const std::shared_ptr<const System> system = poseCentred(problem);
    LocalSearch local(*system);
    RowBox loaded;
    Row missed = 0;
    for (Row row = 0; row < problem.size(); ++row) {
        system->load(row, false, loaded);
        const double violation = local.violationOf(loaded, point);
        missed += violation > 0 && violation <= widths ? 1 : 0;
    }
    return missed;
}

struct Fewest {
    Row refuted = 0; ///< No point misses fewer.
    Row reached = 0; ///< Some point misses no more.
    std::optional<Point> point;
    bool areBoundsTooTight = false;
};

// Bounds that are far too tight are plain at once, and countless curves tie for the count.
RunControl forCounting(Row missed, bool areBoundsTooTight, Row rows, const FitOptions& options,
                       const RunControl& control) {
    return areBoundsTooTight ? forMoment(0.2, options, control)
                             : forCountingOutliers(missed, rows, options, control);
}

// Local searches bring the count down first, since a proof costs far more than a point.
Fewest findFewest(const Problem& problem, Row atLeast, const FitOptions& options, RunControl control) {
    constexpr std::size_t kGlance = 48;
    constexpr Row kRowsPerTail = 8;
    Fewest fewest{atLeast, problem.size(), {}};
    std::optional<Point> hint;
    const auto attempt = [&](Row misses, std::size_t mostCuts) {
        const auto search = searchMissing(problem, misses, hint, options, control.silenced());
        if (search->status() == SetStatus::Undecided) {
            search->contractRoots();
        }
        const SetStatus status = decide(*search, mostCuts);
        for (const Witness& witness : search->paving().witnesses) {
            if (witness.missed.size() < fewest.reached) {
                fewest.reached = static_cast<Row>(witness.missed.size());
                fewest.point = witness.point;
            }
        }
        hint = fewest.point ? fewest.point : (search->paving().best ? search->paving().best : hint);
        fewest.refuted = status == SetStatus::Empty ? misses + 1 : fewest.refuted;
        control.report({.stage = Stage::Outliers, .fraction = (fewest.refuted + 1.0) / (fewest.reached + 2.0)});
        return status;
    };
    if (!problem.guesses.empty() && problem.guesses.front().size() == problem.priors.size()) {
        hint = Centring(problem).searched(problem.guesses.front());
        // Rounding may add a few.
        const Row missed = countMissed(problem, *hint);
        attempt(missed + missed / 100, 0);
    }
    // Where most misses are narrow, they are the tails of the errors, and countless curves miss about as many.
    fewest.areBoundsTooTight = fewest.point && fewest.reached > kFewMisses &&
                               fewest.reached >= problem.size() / kRowsPerTail &&
                               2 * countMissed(problem, *fewest.point, 1) > fewest.reached;
    // Even a guess that looks good may have overlooked a curve that misses only a row or two.
    const bool isGuessGood = fewest.areBoundsTooTight || !areTooManyOutliers(fewest.reached, problem.size());
    const Row mostGlancedAt = isGuessGood ? 2 : problem.size();
    const RunControl whole = control;
    control = fewest.point ? forCountingOutliers(fewest.reached, problem.size(), options, whole) : whole;
    for (Row misses = atLeast; misses <= mostGlancedAt && misses < fewest.reached && !control.mustStop();
         misses += misses / 2 + 1) {
        attempt(misses, kGlance);
    }
    control = forCounting(fewest.reached, fewest.areBoundsTooTight, problem.size(), options, whole);
    // The steps grow while they succeed.
    for (Row step = 1; fewest.refuted < fewest.reached && !control.mustStop();) {
        step = std::min(step, fewest.reached - fewest.refuted);
        const bool isLower =
            attempt(fewest.reached - step, step > 1 ? kGlance : std::numeric_limits<std::size_t>::max()) ==
            SetStatus::NonEmpty;
        if (!isLower && step == 1) {
            break;
        }
        step = isLower ? 2 * step : step / 2;
    }
    return fewest;
}

// What lies above a reading, or below it. Local searches judge it by that width.
ReadingEnds beyond(const ReadingEnds& y, double sign, double width) {
    return sign > 0 ? ReadingEnds{y.hi, kBeyondDoubles, {y.hi.lo + width, width, kInfinity}}
                    : ReadingEnds{-kBeyondDoubles, y.lo, {y.lo.hi - width, kInfinity, width}};
}

// Sorts the rows into certain, possible and cleared ones.
class RowClassifier {
public:
    RowClassifier(Search& crude, const FitOptions& options)
        : model_(crude.system()->model->clone()), crude_(&crude), threads_(options.threads) {}

    void classify(Outliers& outliers) {
        constexpr std::size_t kMoreLeaves = 400;

        if (outliers.isProven && outliers.count == outliers.fewest) {
            crude_->refine([](const Node& node) { return static_cast<double>(node.spare); },
                           crude_->paving().leaves.size() + kMoreLeaves);
        }
        const Paving& paving = crude_->paving();
        for (const Witness& witness : paving.witnesses) {
            note(witness);
        }
        std::vector<bool> isCleared = clearOtherRows();
        for (std::size_t i = 0; i < paving.rows.size(); ++i) {
            isCleared[paving.rows[i].row] = !missed_.contains(paving.rows[i].row) && isAlwaysMet(i);
        }
        for (std::size_t i = 0; i < paving.rows.size(); ++i) {
            if (const Row row = paving.rows[i].row; !isCleared[row] && !isMet(row)) {
                const SetStatus meeting = statusOfMeeting(i);
                outliers.isComplete &= meeting != SetStatus::Undecided;
                outliers.certain.insert(outliers.certain.end(), meeting == SetStatus::Empty ? 1 : 0, row);
            }
        }
        std::ranges::sort(outliers.certain);
        for (Row row = 0; row < isCleared.size(); ++row) {
            outliers.possible.insert(outliers.possible.end(), isCleared[row] ? 0 : 1, row);
            outliers.isComplete &= isCleared[row] || missed_.contains(row);
        }
    }

private:
    // Clears the rows that hold wherever one more may be missed. The others become working rows, unless they are
    // many.
    std::vector<bool> clearOtherRows() {
        constexpr std::size_t kMostAdded = 2000;
        const System& system = *crude_->system();
        Paving& paving = crude_->paving();
        std::vector<bool> isCleared(system.problem.size(), true);
        std::vector<const Box*> lenient;
        for (const Node& node : paving.leaves) {
            lenient.insert(lenient.end(), node.spare > 0 ? 1 : 0, &node.box);
        }
        if (lenient.empty()) {
            return isCleared;
        }
        const auto suspects = RowScreen(system).suspectsAt(hullOf(lenient), crude_->control());
        if (!suspects) {
            isCleared.flip();
            return isCleared;
        }
        for (const Suspect& suspect : *suspects) {
            isCleared[suspect.row] = false;
            if (suspects->size() <= kMostAdded && std::ranges::count(paving.rows, suspect.row, &RowBox::row) == 0) {
                system.load(suspect.row, true, paving.rows.emplace_back());
            }
        }
        return isCleared;
    }

    void note(const Witness& witness) {
        ++witnesses_;
        for (const Row row : witness.missed) {
            ++missed_[row];
        }
    }

    bool isMet(Row row) const { return witnesses_ > (missed_.contains(row) ? missed_.at(row) : 0); }

    static bool admits(const Node& node, std::size_t index, bool isMissed) {
        const bool isDropped = node.stateOf(index) == RowState::Dropped;
        return isMissed ? isDropped || node.mayMiss(index) : !isDropped;
    }

    bool anyLeafAdmits(std::size_t index, bool isMissed) const {
        return std::ranges::any_of(crude_->paving().leaves,
                                   [&](const Node& node) { return admits(node, index, isMissed); });
    }

    // The leaves in which that working row may be missed, or met, with it binding.
    std::vector<Node> leavesWith(std::size_t index, bool isMissed) const {
        std::vector<Node> leaves;
        for (const Node& node : crude_->paving().leaves) {
            if (admits(node, index, isMissed)) {
                Node& leaf = leaves.emplace_back(node);
                leaf.spare -= isMissed && node.mayMiss(index) ? 1U : 0U;
                leaf.set(index, RowState::Binding);
            }
        }
        return leaves;
    }

    // A continuous model misses a row by passing above all of it, or below.
    bool isAlwaysMet(std::size_t index) {
        if (const bool isOpen = anyLeafAdmits(index, true); !isOpen || isOver()) {
            return !isOpen;
        }
        const std::vector<Node> leaves = leavesWith(index, true);
        const RowBox& row = crude_->paving().rows[index];
        for (const double sign : kSides) {
            if (std::isinf(row.limit(sign).hi)) {
                continue;
            }
            Paving paving{.rows = crude_->paving().rows, .leaves = leaves};
            RowBox& passed = paving.rows[index];
            passed.y = passed.bounded = beyond(row.y, sign, row.width());
            passed.kind = SetKind::Tolerable;
            passed.role = RowRole::Missed;
            if (statusOver(std::move(paving)) != SetStatus::Empty) {
                return false;
            }
        }
        return std::ranges::all_of(leaves, [&](const Node& leaf) { return model_->isDefinedOver(row, leaf.box); });
    }

    SetStatus statusOfMeeting(std::size_t index) {
        if (const bool isOpen = anyLeafAdmits(index, false); !isOpen || isOver()) {
            return isOpen ? SetStatus::Undecided : SetStatus::Empty;
        }
        Paving paving{.rows = crude_->paving().rows, .leaves = leavesWith(index, false)};
        paving.rows[index].role = RowRole::Met;
        return statusOver(std::move(paving));
    }

    bool isOver() const {
        return crude_->control().mustStop() || (crude_->hasGivenUp() && crude_->system()->misses() > kFewMisses);
    }

    SetStatus statusOver(Paving paving) {
        constexpr std::size_t kMostCuts = 20'000;
        Search search(crude_->system(), std::move(paving), threads_,
                      crude_->control().silenced().with(Share::Some));
        search.contractLeaves();
        const SetStatus status = decide(search, kMostCuts);
        for (const Witness& witness : search.paving().witnesses) {
            note(witness);
        }
        return status;
    }

    std::unique_ptr<RowModel> model_;
    Search* crude_;
    unsigned threads_;
    std::map<Row, std::size_t> missed_;
    std::size_t witnesses_ = 0;
};

} // namespace

FoundOutliers searchOutliers(const Problem& problem, SetStatus united, const FitOptions& options,
                             const RunControl& control) {
    FoundOutliers found;
    Outliers& outliers = found.outliers;
    const Fewest fewest = united == SetStatus::NonEmpty ? Fewest()
                                                        : findFewest(problem, united == SetStatus::Empty ? 1 : 0,
                                                                     options, control.with(Share::Half));
    outliers.fewest = fewest.reached;
    outliers.areBoundsTooTight = fewest.areBoundsTooTight;
    outliers.isProven = fewest.refuted >= fewest.reached;
    outliers.isAllowance = options.outliers == OutlierMode::Allow;
    outliers.count = outliers.isAllowance ? options.allowedOutliers : outliers.fewest;
    if (outliers.count == 0 || outliers.count < fewest.refuted) {
        return found;
    }
    const RunControl rest = forCounting(outliers.count, fewest.areBoundsTooTight, problem.size(), options, control);
    const auto search = searchMissing(problem, outliers.count, fewest.point, options, rest.with(Share::Most));
    search->contractRoots();
    FoundSet crude = describeSet(*search, options, Stage::Outliers);
    outliers.isComplete = crude.set.isConverged();
    outliers.crude = std::move(crude.set);
    found.central = crude.central;
    if (!outliers.crude.isEmpty()) {
        RowClassifier(*search, options).classify(outliers);
    }
    return found;
}

} // namespace hullfit::slicing
