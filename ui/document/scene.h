// What the views show: a state of the document, with its result if that has arrived.
#pragma once

#include "core/fit/result.h"
#include "ui/document/document_state.h"

namespace hullfit {

/// A result, with its lists of rows in the form that views look up.
struct Analysis {
    explicit Analysis(Result found);

    Result result;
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
    std::shared_ptr<const Analysis> analysis; ///< Null while solving, and if no row is in use.

    const Result* result() const { return analysis ? &analysis->result : nullptr; }
    /// The rectangles that are fitted.
    Readings boundedX() const { return measurements.x.scaled(state.settings.factor()); }
    Readings boundedY() const { return measurements.y.scaled(state.settings.factor()); }
    RowSet unused() const;
    RowStatus statusOf(Row row) const;
};

} // namespace hullfit
