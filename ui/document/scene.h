// What the views show: a state of the document, with its result if that has arrived.
#pragma once

#include "core/fit/result.h"
#include "ui/document/document_state.h"

namespace hullfit {

/// A result, with its lists of rows in the form that views look up.
struct Analysis {
    /// Solves.
    Analysis(const Measurements& measurements, const FitSettings& settings, std::stop_token stop = {},
             ProgressCallback progress = {});

    Result result;
    Decimal scale;      ///< The setting that it was found with.
    Interval measuredX; ///< Beyond it, a corridor is an extrapolation.
    RowSet support;
    RowSet certainOutliers;
    RowSet possibleOutliers; ///< Without the certain ones.
};

enum class RowStatus : std::uint8_t {
    InUse,
    Support,
    PossibleOutlier,
    CertainOutlier,
    Excluded,
    OutOfRange,
    Skipped
};

struct Scene {
    Scene() = default;
    explicit Scene(DocumentState shown);

    DocumentState state;
    Measurements measurements; ///< As typed: no factor has been applied to the bounds.
    RowSet used;
    RowSet edited; ///< Or added. None in a document that was typed in, where nothing was read that could change.
    std::shared_ptr<const Analysis> analysis; ///< Null while solving, and if no row is in use.

    const Result* result() const { return analysis ? &analysis->result : nullptr; }
    /// The rectangles that are fitted.
    Readings boundedX() const { return measurements.x.scaled(state.settings.factor()); }
    Readings boundedY() const { return measurements.y.scaled(state.settings.factor()); }
    /// All that are not deleted.
    RowSet rows() const { return RowSet::firstRows(measurements.size()).without(measurements.deleted); }
    RowSet unused() const { return rows().without(used); }
    RowStatus statusOf(Row row) const;
};

} // namespace hullfit
