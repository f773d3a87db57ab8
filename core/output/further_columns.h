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

    /// Empty if the row has no value.
    QString textAt(Row row) const;
};

std::vector<FurtherColumn> furtherColumns(const Scene& scene);

} // namespace hullfit
