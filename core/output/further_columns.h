// The columns that a table of the data has beyond x and y: other variables, levels and σ.
#pragma once

#include "core/study/scene.h"

namespace hullfit {

struct FurtherColumn {
    enum class Part : std::uint8_t { Centre, Minus, Plus };

    QString heading; ///< For a file that may be read again.
    QString title;   ///< For people.
    Readings readings;
    Part part = Part::Centre;
    TimeKind time = TimeKind::None;
    std::optional<std::size_t> axis; ///< Of a further variable and its bounds.

    /// Empty if the row has no value.
    QString textAt(Row row) const;
};

/// What follows the name of y (0) or a variable in the heading of its half-widths.
QString suffixOfBounds(const Scene& scene, std::size_t axis);

std::vector<FurtherColumn> furtherColumns(const Scene& scene);

} // namespace hullfit
