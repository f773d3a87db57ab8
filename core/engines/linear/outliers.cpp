#include "core/engines/linear/analyses.h"
#include "core/engines/linear/drop_search.h"
#include "core/engines/linear/orthants.h"
#include "core/engines/linear/part_union.h"

#include <numeric>

namespace hullfit::linear {
namespace {

std::vector<Row> allRowsOf(const Problem& problem) {
    std::vector<Row> rows(problem.size());
    std::iota(rows.begin(), rows.end(), Row{0});
    return rows;
}

class OutlierFinder {
public:
    OutlierFinder(DesignPointer design, const FitOptions& options, RunControl control)
        : design_(std::move(design)), options_(&options), allowed_(allowanceOf(options)),
          control_(std::move(control)), incumbent_{{}, {}, design_->rows()} {
        std::vector<Signs> orthants = allSignsOf(*design_);
        hasAllSigns_ = !orthants.empty();
        for (Signs& signs : hasAllSigns_ ? orthants : orthants = {design_->priorSigns()}) {
            searches_.emplace_back(design_, std::move(signs), incumbent_);
        }
        leaves_.resize(searches_.size());
    }

    FoundOutliers run(SetStatus united) {
        Outliers& outliers = found_.outliers;
        const bool isSearched = findFewest();
        outliers.fewest = united == SetStatus::NonEmpty ? 0 : incumbent_.count;
        outliers.isProven = isSearched || outliers.fewest <= (united == SetStatus::Empty ? 1U : 0U);
        outliers.isAllowance = allowed_.has_value();
        outliers.count = allowed_.value_or(outliers.fewest);
        if (outliers.count == 0) {
            return found_;
        }
        report(0.5);
        if (outliers.count > incumbent_.count) {
            const RunControl share = control_.with(Share::Half);
            for (std::size_t i = 0; i < searches_.size(); ++i) {
                leaves_[i] = searches_[i].findLeaves(outliers.count, share);
            }
        }
        const bool isMinimal = isSearched && outliers.count <= incumbent_.count;
        describeCrudeSet();
        if (!outliers.crude.isEmpty()) {
            isMinimal&& areLeavesVerified(outliers.count) ? blameDroppedRows() : blameByTests();
        }
        return found_;
    }

private:
    void report(double fraction) const { control_.report({.stage = Stage::Outliers, .fraction = fraction}); }

    // Returns whether no point is better than the incumbent.
    bool findFewest() {
        const RunControl guessing = control_.with(Share::Some);
        for (DropSearch& search : searches_) {
            search.guess(guessing);
        }
        control_ = forCountingOutliers(incumbent_.count, design_->rows(), *options_, control_);
        report(0.1);
        const RunControl narrowing = control_.with(Share::Half);
        for (DropSearch& search : searches_) {
            search.narrow(std::max(incumbent_.count, allowed_.value_or(0)), narrowing);
        }
        report(0.2);
        const RunControl searching = control_.with(Share::Half);
        for (std::size_t i = 0; i < searches_.size(); ++i) {
            leaves_[i] = searches_[i].findLeaves(std::nullopt, searching);
        }
        const auto isNoBetter = [this](const Leaf& leaf) { return leaf.dropped.size() >= incumbent_.count; };
        return std::ranges::all_of(
            leaves_, [&](const auto& leaves) { return leaves && std::ranges::all_of(*leaves, isNoBetter); });
    }

    template <typename Visit>
    void forEachLeaf(Row most, Visit visit) const {
        for (std::size_t i = 0; i < searches_.size(); ++i) {
            const Polytope& root = searches_[i].root();
            for (const Leaf& leaf : leaves_[i].value_or(std::vector{Leaf{root.dropped(), {}, {}}})) {
                if (leaf.dropped.size() <= most) {
                    visit(root, leaf);
                }
            }
        }
    }

    bool areLeavesVerified(Row most) const {
        bool areAll = true;
        forEachLeaf(most, [&](const Polytope&, const Leaf& leaf) {
            areAll &= leaf.location.status == SetStatus::NonEmpty;
        });
        return areAll;
    }

    static Polytope polytopeOf(Polytope root, const Leaf& leaf) {
        for (const Row row : leaf.dropped) {
            root.drop(row);
        }
        if (leaf.location.point) {
            root.centreOn(leaf.location.point->rough(), nullptr);
        }
        return root;
    }

    void describeCrudeSet() {
        Outliers& outliers = found_.outliers;
        const RunControl share = control_.with(Share::Half).silenced();
        Parts parts;
        forEachLeaf(outliers.count, [&](const Polytope& root, const Leaf& leaf) {
            Polytope polytope = polytopeOf(root, leaf);
            if (const Row spare = outliers.count - static_cast<Row>(leaf.dropped.size()); spare > 0) {
                parts.push_back(std::make_unique<LenientPolytope>(std::move(polytope), leaf.kept, spare));
            } else {
                polytope.prepare(share);
                parts.push_back(polytope.clone());
            }
        });
        FoundSet crude = describeUnion(design_, std::move(parts),
                                       incumbent_.count <= outliers.count ? incumbent_.point : std::nullopt, share);
        outliers.crude = std::move(crude.set);
        outliers.isComplete = crude.set.isConverged() && hasAllSigns_;
        found_.central = std::move(crude.central);
        report(0.8);
    }

    // No point misses fewer rows, so each point of a leaf misses just those that it drops.
    void blameDroppedRows() {
        Outliers& outliers = found_.outliers;
        outliers.certain = incumbent_.missed;
        forEachLeaf(outliers.count, [&outliers](const Polytope&, const Leaf& leaf) {
            std::erase_if(outliers.certain, [&leaf](Row row) { return !leaf.dropped.contains(row); });
            mergeRows(outliers.possible, {leaf.dropped.begin(), leaf.dropped.end()});
        });
    }

    void blameByTests() {
        Outliers& outliers = found_.outliers;
        // A copy, since the tests may find a better incumbent.
        for (const Row row : std::vector(incumbent_.missed)) {
            if (std::ranges::none_of(
                    searches_, [&](DropSearch& each) { return each.mayMeet(row, outliers.count, control_); })) {
                outliers.certain.push_back(row);
            }
        }
        std::vector<bool> isPossible(design_->rows(), !hasAllSigns_);
        for (const Row row : incumbent_.missed) {
            isPossible[row] = true;
        }
        forEachLeaf(outliers.count, [&](const Polytope& root, const Leaf& leaf) {
            LenientPolytope part(polytopeOf(root, leaf), leaf.kept,
                                 outliers.count - static_cast<Row>(leaf.dropped.size()));
            const Box box = part.box(control_);
            if (std::ranges::any_of(box, &Interval::isEmpty)) {
                return;
            }
            const BoxProbe probe(*design_, box);
            for (Key key = 0; key < 2 * design_->rows(); ++key) {
                if (!isPossible[rowOf(key)] && !probe.surelyMeets(key)) {
                    isPossible[rowOf(key)] = control_.mustStop() || part.mayBreak(key, box, control_);
                }
            }
        });
        std::ranges::copy_if(allRowsOf(design_->problem()), std::back_inserter(outliers.possible),
                             [&isPossible](Row row) { return isPossible[row]; });
        outliers.isComplete &= !control_.mustStop() && areLeavesVerified(outliers.count);
    }

    DesignPointer design_;
    const FitOptions* options_;
    std::optional<Row> allowed_;
    RunControl control_;
    Incumbent incumbent_;
    bool hasAllSigns_ = true;
    std::vector<DropSearch> searches_;
    std::vector<std::optional<std::vector<Leaf>>> leaves_; ///< For each search, unless it was cut short.
    FoundOutliers found_;
};

} // namespace

FoundOutliers outliersOf(const Problem& problem, DesignPointer design, SetStatus united, const FitOptions& options,
                         const RunControl& control) {
    const std::optional<Row> allowed = allowanceOf(options);
    FoundOutliers found;
    Outliers& outliers = found.outliers;
    outliers.isProven = united == SetStatus::NonEmpty;
    outliers.isAllowance = allowed.has_value();
    outliers.fewest = outliers.isProven ? 0 : problem.size();
    outliers.count = allowed.value_or(outliers.fewest);
    if (outliers.isProven && outliers.count == 0) {
        return found;
    }
    if (design) {
        return OutlierFinder(std::move(design), options, control).run(united);
    }
    outliers.isComplete = false;
    if (outliers.count > 0) {
        outliers.possible = allRowsOf(problem);
        outliers.crude = undecidedSet(problem).set;
    }
    return found;
}

} // namespace hullfit::linear
