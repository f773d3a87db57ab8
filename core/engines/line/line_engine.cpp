#include "core/engines/line/line_engine.h"

#include "core/engines/line/crude_set.h"
#include "core/engines/line/exact_solver.h"
#include "core/engines/line/fewest_outliers.h"
#include "core/engines/line/inflation.h"
#include "core/engines/line/line_constraints.h"
#include "core/engines/line/peeling.h"
#include "core/engines/line/york.h"

#include <algorithm>

namespace hullfit {
namespace {

SolutionSet describe(Regions regions, bool isVerified, const FitOptions& options) {
    SolutionSet set;
    if (regions.empty()) {
        return set;
    }
    set.status = isVerified ? SetStatus::NonEmpty : SetStatus::Undecided;
    set.hull = {slopesOf(regions), valuesAt(regions, Decimal())};
    set.regions = std::move(regions);
    set.predictFromRegions(options.predictAt);
    return set;
}

PeeledBox peeledBoxOf(const Box& box, const Decimal& yOrigin) {
    const Interval origin = Interval::point(yOrigin.approximate());
    return {box[LineConstraints::kSlopeAxis], box[LineConstraints::kInterceptAxis] + origin,
            box[LineConstraints::kAtCentre] + origin};
}

// Keeps the steps that can be seen, and no more of them than can be shown.
void recordPeeling(std::vector<PeeledBox>& history, const PeeledBox& box) {
    constexpr std::size_t kMostSteps = 200;
    constexpr double kVisibleChange = 0.99;
    const auto hasShrunk = [](Interval now, Interval before) {
        return now.width() < kVisibleChange * before.width();
    };
    if (history.size() < kMostSteps && (history.empty() || hasShrunk(box.slope, history.back().slope) ||
                                        hasShrunk(box.intercept, history.back().intercept))) {
        history.push_back(box);
    }
}

// Replaces the bounds of one set by those that slicing finds. Its shape is kept, and so is its exact status where
// slicing cannot settle a tie.
void peel(const Problem& problem, SetKind kind, const FitOptions& options, FoundSet& found,
          const RunControl& control) {
    const CentredProblem centred(problem, centreOfData(problem));
    const auto proceed = [&](const Box& hull, double fraction) {
        Progress progress{.stage = Stage::Sets, .fraction = fraction};
        if (!hull.empty()) {
            progress.box = peeledBoxOf(hull, centred.yOrigin);
            recordPeeling(found.peeling, *progress.box);
        }
        control.report(progress);
        return !control.mustStop();
    };
    const PeelingSummary summary =
        slice(LineConstraints(centred, kind, options.predictAt), {options.tolerance, proceed});
    found.set.stop = control.stopUnless(found.set.isConverged() && summary.converged);

    SolutionSet& set = found.set;
    if (summary.hull.empty() || (summary.inner.empty() && set.isEmpty())) {
        set = {};
        return;
    }
    recordPeeling(found.peeling, peeledBoxOf(summary.hull, centred.yOrigin));
    set.predictions.clear();
    const Rational origin(centred.yOrigin);
    set.status = summary.inner.empty() ? set.status : SetStatus::NonEmpty;
    set.hull = {Range::of(summary.hull[LineConstraints::kSlopeAxis]),
                shifted(Range::of(summary.hull[LineConstraints::kInterceptAxis]), origin)};
    if (!summary.inner.empty()) {
        set.inner = Hull{summary.inner[LineConstraints::kSlopeAxis],
                         shifted(summary.inner[LineConstraints::kInterceptAxis], origin)};
    }
    for (std::size_t i = LineConstraints::kFirstPrediction; i < summary.hull.size(); ++i) {
        set.predictions.push_back(shifted(Range::of(summary.hull[i]), origin));
    }
}

std::optional<Point> middleOf(const SolutionSet& set) {
    return set.regions.empty() ? std::nullopt : std::optional(middleLine(set.regions).point());
}

class LineEngine final : public Engine {
public:
    explicit LineEngine(FitOptions options) : options_(std::move(options)) {}

    FoundSet findSet(const Problem& problem, SetKind kind, const SolutionSet* /*within*/,
                     const RunControl& control) const override {
        ExactSet exact = solveExactly(problem, kind, control);
        FoundSet found{describe(std::move(exact.regions), exact.isComplete, options_)};
        found.set.stop = control.stopUnless(exact.isComplete);
        if (found.set.status == SetStatus::NonEmpty) {
            found.support = std::move(exact.decisiveRows);
        }
        if (options_.solver == Solver::Slicing) {
            peel(problem, kind, options_, found, control);
        }
        found.central = middleOf(found.set);
        return found;
    }

    SetStatus findStatus(const Problem& problem, const RunControl& control) const override {
        const ExactSet exact = solveExactly(problem, SetKind::United, control);
        return exact.regions.empty() ? SetStatus::Empty
                                     : (exact.isComplete ? SetStatus::NonEmpty : SetStatus::Undecided);
    }

    FoundOutliers findOutliers(const Problem& problem, SetStatus united, const RunControl& control) const override {
        const FewestOutliers fewest =
            united == SetStatus::NonEmpty
                ? FewestOutliers()
                : findFewestOutliers(problem, control.with(Share::Half), united == SetStatus::Empty ? 1 : 0);
        const bool isAllowance = options_.outliers == OutlierMode::Allow;
        Outliers outliers{isAllowance ? options_.allowedOutliers : fewest.count, isAllowance, fewest.count,
                          fewest.isProven};
        if (outliers.count > 0) {
            CrudeSet crude = findCrudeSet(problem, outliers.count, control);
            outliers.certain = std::move(crude.certain);
            outliers.possible = std::move(crude.possible);
            outliers.isComplete = crude.isComplete;
            outliers.crude = describe(std::move(crude.regions), outliers.fewest <= outliers.count, options_);
        }
        std::optional<Point> central = middleOf(outliers.crude);
        return {std::move(outliers), std::move(central)};
    }

    std::optional<Inflation> findInflation(const Problem& problem, const FoundSet& /*united*/,
                                           const RunControl& control) const override {
        return hullfit::findInflation(problem, control);
    }

    std::optional<LineFit> fitDirectly(const Problem& problem) const override { return fitYork(problem); }

private:
    FitOptions options_;
};

} // namespace

std::unique_ptr<Engine> makeLineEngine(const FitOptions& options) {
    return std::make_unique<LineEngine>(options);
}

} // namespace hullfit
