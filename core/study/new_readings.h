// New readings of y, to which a fit is applied. Each has errors like the fit's own rows, unless it brings its own.
#pragma once

#include "core/study/study.h"

namespace hullfit {

/// `9`, `9+-0.1` or `8.9:9.1`, as it is to be kept. Throws `InputError`.
QString checkedInversion(const QString& text);

/// Those of `settings.inversions`.
std::vector<NewReading> typedNewReadings(const Measurements& measurements, const FitSettings& settings);

struct NewReadings {
    Quantity quantity;
    std::vector<Row> rows; ///< Of their table.
    std::vector<NewReading> readings;
    /// They have σs although the fit has none, and their bounds hold with this confidence.
    std::optional<Decimal> confidence;
    Notes notes;
    std::optional<std::size_t> column; ///< Of y in their table, unless it is computed.
};

/// What `y` leaves open is taken from the study where the table allows it. Throws `InputError`.
NewReadings readNewReadings(const Study& study, Table table, const AxisRoles& y);

} // namespace hullfit
