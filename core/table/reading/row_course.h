// Whether a row carries on from those before it, judged by the first column of values.
#pragma once

#include "core/table/cells/column.h"

namespace hullfit {

enum class RowCourse : std::uint8_t {
    Unknown, ///< The column has no steady course, or this cell is no value.
    CarriesOn,
    StartsAgain, ///< It is back near the first row's value, or before that.
    Turns
};

/// `rows` of the column are filled, and `next` is the cell that would follow them.
RowCourse courseWith(const Column& column, Row rows, std::string_view next);

} // namespace hullfit
