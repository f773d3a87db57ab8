#include "ui/document/scene.h"

#include "core/fit/solve.h"

namespace hullfit {

Analysis::Analysis(const Measurements& measurements, const FitSettings& settings, std::stop_token stop,
                   ProgressCallback progress)
    : result(solve(makeProblem(measurements, settings), settings.options, std::move(stop), std::move(progress))),
      scale(settings.scale), measuredX(Interval::empty()), support(RowSet::of(result.support)) {
    for (Row row = 0; row < result.problem.size(); ++row) {
        const RoughReading x = result.problem.x.rough(row);
        measuredX =
            hull(measuredX, {std::isinf(x.minus) ? x.centre : x.lo(), std::isinf(x.plus) ? x.centre : x.hi()});
    }
    if (const std::optional<Outliers>& outliers = result.outliers) {
        certainOutliers = RowSet::of(outliers->certain);
        possibleOutliers = RowSet::of(outliers->possible).without(certainOutliers);
    }
}

Scene::Scene(DocumentState shown)
    : state(std::move(shown)), measurements(state.edits->appliedTo(state.asRead())),
      used(rowsInUse(measurements, state.settings)),
      edited(state.asRead().size() > 0 ? state.edits->changedRows(state.asRead()) : RowSet()) {}

RowStatus Scene::statusOf(Row row) const {
    if (!used.contains(row)) {
        if (measurements.skipped.contains(row)) {
            return RowStatus::Skipped;
        }
        return state.settings.excluded.contains(row) ? RowStatus::Excluded : RowStatus::OutOfRange;
    }
    if (analysis && analysis->certainOutliers.contains(row)) {
        return RowStatus::CertainOutlier;
    }
    if (analysis && analysis->possibleOutliers.contains(row)) {
        return RowStatus::PossibleOutlier;
    }
    return analysis && analysis->support.contains(row) ? RowStatus::Support : RowStatus::InUse;
}

} // namespace hullfit
