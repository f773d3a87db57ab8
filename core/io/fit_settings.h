// Everything that the user sets for a fit beyond the columns, and the problem that follows from it.
#pragma once

#include "core/fit/problem.h"
#include "core/io/measurements.h"

namespace hullfit {

struct FitSettings {
    /// Multiplies every half-width. Absent is 1, but tells least squares that the widths are not standard
    /// deviations.
    std::optional<Decimal> coverage;
    RowSet excluded;
    DecimalRange xRange; ///< Keeps the rows whose x is centred in it.
    DecimalRange slope;
    DecimalRange intercept;
    FitOptions options;

    /// What every half-width is multiplied by.
    Decimal factor() const { return coverage.value_or(Decimal(1)); }
    bool operator==(const FitSettings&) const = default;
};

/// The rows that are neither skipped, excluded nor out of range.
RowSet rowsInUse(const Measurements& measurements, const FitSettings& settings);

/// It may have no rows.
Problem makeProblem(const Measurements& measurements, const FitSettings& settings);

/// Readers for settings as they are typed, on the command line and in the window. All throw `InputError`.
Decimal parseNumber(const QString& text);
/// `LO:HI`, where an end may be `inf` or left out, or one value for both.
DecimalRange parseRange(const QString& text);
Decimal parseCoverage(const QString& text);
double parsePositive(const QString& text);
Row parseCount(const QString& text);

/// What `parseRange` reads.
QString rangeToString(const DecimalRange& range);
QString toQString(const Decimal& value);

} // namespace hullfit
