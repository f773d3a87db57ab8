#include "core/engines/slicing/outlier_search.h"

#include "core/engines/slicing/deciding.h"
#include "core/engines/slicing/face_pushing.h"
#include "core/engines/slicing/sliced_set.h"
#include "core/problem/time_shares.h"

namespace hullfit::slicing {
namespace {

std::unique_ptr<Search> searchMissing(const Problem& problem, Row misses, const std::optional<Point>& hint,
                                      const FitOptions& options, const RunControl& control) {
    auto system = std::make_shared<System>(problem, SetKind::United);
    system->misses = std::min(misses, problem.size());
    auto search = std::make_unique<Search>(system, Search::wholeSpace(*system), options.threads, control);
    if (hint && !search->seekFrom(*hint)) {
        search->seekFrom(search->explorer().localSearch().descend(search->paving().rows, *hint));
    }
    search->contractLeaves();
    return search;
}

struct Fewest {
    Row refuted = 0; ///< No point misses fewer.
    Row reached = 0; ///< Some point misses no more.
    std::optional<Point> point;
};

// Local searches bring the count down first, since a proof costs far more than a point.
Fewest findFewest(const Problem& problem, Row atLeast, const FitOptions& options, RunControl control) {
    constexpr std::size_t kGlance = 48;
    Fewest fewest{atLeast, problem.size(), {}};
    std::optional<Point> hint;
    const auto attempt = [&](Row misses, std::size_t mostCuts) {
        const auto search = searchMissing(problem, misses, hint, options, control.silenced());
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
    for (Row misses = atLeast; misses < fewest.reached && !control.mustStop(); misses += misses / 2 + 1) {
        attempt(misses, kGlance);
    }
    control = forCountingOutliers(fewest.reached, problem.size(), options, control);
    for (Row step = std::max<Row>((fewest.reached - std::min(fewest.refuted, fewest.reached)) / 2, 1);
         fewest.refuted < fewest.reached && !control.mustStop();) {
        step = std::min(step, fewest.reached - fewest.refuted);
        const std::size_t cuts = step > 1 ? kGlance : std::numeric_limits<std::size_t>::max();
        if (attempt(fewest.reached - step, cuts) != SetStatus::NonEmpty) {
            if (step == 1) {
                break;
            }
            step /= 2;
        }
    }
    return fewest;
}

// Sorts the rows into certain, possible and cleared ones.
class RowClassifier {
public:
    RowClassifier(Search& crude, const FitOptions& options) : crude_(&crude), threads_(options.threads) {}

    void classify(Outliers& outliers) {
        constexpr std::size_t kMoreLeaves = 400;
        const bool isFewest = outliers.isProven && outliers.count == outliers.fewest;
        if (isFewest) {
            crude_->refine([](const Node& node) { return static_cast<double>(node.spare); },
                           crude_->paving().leaves.size() + kMoreLeaves);
        } else {
            pushEveryRow();
        }
        const Paving& paving = crude_->paving();
        for (const Witness& witness : paving.witnesses) {
            note(witness);
        }
        std::vector<bool> isCleared(
            crude_->system()->problem.size(),
            std::ranges::none_of(paving.leaves, [](const Node& node) { return node.spare > 0; }));
        for (std::size_t i = 0; i < paving.rows.size(); ++i) {
            isCleared[paving.rows[i].row] = !missed_.contains(paving.rows[i].row) && isAlwaysMet(i);
        }
        for (std::size_t i = 0; i < paving.rows.size(); ++i) {
            if (const Row row = paving.rows[i].row; !isCleared[row] && !isMet(row)) {
                const SetStatus meeting = searchWith(i, RowState::Binding);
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
    // With misses to spare, the solutions that miss a row are found among those most extreme there.
    void pushEveryRow() {
        constexpr std::size_t kMostRows = 200;
        constexpr double kTolerance = 1e-3;
        std::vector<Objective> values;
        for (const RowBox& row :
             std::span(crude_->paving().rows).first(std::min(crude_->paving().rows.size(), kMostRows))) {
            std::vector<Decimal> variables;
            variables.reserve(row.variables.size());
            for (const ReadingEnds& ends : row.variables) {
                variables.push_back(Decimal::shortest(ends.rough.centre));
            }
            values.emplace_back(crude_->system()->problem.model->at(variables));
        }
        findRanges(*crude_, values, kTolerance);
    }

    void note(const Witness& witness) {
        ++witnesses_;
        for (const Row row : witness.missed) {
            ++missed_[row];
        }
    }

    bool isMet(Row row) const { return witnesses_ > (missed_.contains(row) ? missed_.at(row) : 0); }

    bool isAlwaysMet(std::size_t index) { return searchWith(index, RowState::Dropped) == SetStatus::Empty; }

    // Whether some solution meets that working row, or misses it.
    SetStatus searchWith(std::size_t index, RowState state) {
        constexpr std::size_t kMostCuts = 20'000;
        const Paving& whole = crude_->paving();
        Paving paving;
        for (const Node& node : whole.leaves) {
            const RowState now = node.stateOf(index);
            const bool isPossible = state == RowState::Binding ? now != RowState::Dropped
                                                               : now == RowState::Dropped || node.mayMiss(index);
            if (isPossible) {
                paving.leaves.push_back(node);
            }
            if (isPossible && now == RowState::Open) {
                paving.leaves.back().set(index, state);
            }
        }
        if (paving.leaves.empty() || crude_->control().mustStop()) {
            return paving.leaves.empty() ? SetStatus::Empty : SetStatus::Undecided;
        }
        paving.rows = whole.rows;
        auto system = std::make_shared<System>(*crude_->system());
        (state == RowState::Binding ? system->metRow : system->missedRow) = whole.rows[index].row;
        Search search(system, std::move(paving), threads_,
                      crude_->control().silenced().withShareOfTime(timeShare::kProofAboutRow));
        search.contractLeaves();
        const SetStatus status = decide(search, kMostCuts);
        for (const Witness& witness : search.paving().witnesses) {
            note(witness);
        }
        return status;
    }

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
    const Fewest fewest = united == SetStatus::NonEmpty
                              ? Fewest()
                              : findFewest(problem, united == SetStatus::Empty ? 1 : 0, options,
                                           control.withShareOfTime(timeShare::kCountOfOutliers));
    outliers.fewest = fewest.reached;
    outliers.isProven = fewest.refuted >= fewest.reached;
    outliers.isAllowance = options.outliers == OutlierMode::Allow;
    outliers.count = outliers.isAllowance ? options.allowedOutliers : outliers.fewest;
    if (outliers.count == 0 || outliers.count < fewest.refuted) {
        return found;
    }
    const RunControl rest = forCountingOutliers(outliers.count, problem.size(), options, control);
    const auto search =
        searchMissing(problem, outliers.count, fewest.point, options, rest.withShareOfTime(timeShare::kCrudeSet));
    FoundSet crude = describeSet(*search, options, Stage::Outliers);
    outliers.isComplete = crude.converged;
    outliers.crude = std::move(crude.set);
    found.central = crude.central;
    if (!outliers.crude.isEmpty()) {
        RowClassifier(*search, options).classify(outliers);
    }
    return found;
}

} // namespace hullfit::slicing
