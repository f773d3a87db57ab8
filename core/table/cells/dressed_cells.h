// Cells that hold a label or a unit beside their value, such as `temp: 21.5 °C` or `2%`.
#pragma once

#include "core/table/cells/record.h"

#include <QString>

#include <span>

namespace hullfit {

struct DressedCell {
    std::string_view label;
    std::string_view value;
    std::string_view unit;
};

/// Nothing for a bare value, or for other text.
std::optional<DressedCell> undress(std::string_view text);

/// What most cells of a column wear. The unit is that of its first such cell; the others may have another prefix.
struct Dress {
    std::string label;
    std::string unit;

    /// As `hullfit::undress`, but only for a cell with this label, and quick for one with this unit too.
    std::optional<DressedCell> undress(std::string_view text) const;
};

/// For each column up to the last that has one. A few dressed cells among bare ones are mistakes or headings.
using Dresses = std::vector<std::optional<Dress>>;
Dresses findDresses(std::span<const Record> records);

} // namespace hullfit
