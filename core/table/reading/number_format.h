// What a spreadsheet's number format says about the number in a cell.
#pragma once

#include "core/interval/interval.h"

#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace hullfit {

struct NumberFormat {
    enum class Kind : std::uint8_t {
        General,
        Plain,       ///< A number, in a format of its own.
        Percent,     ///< 0.02 is shown as 2%.
        PercentSign, ///< 2 is shown as 2%.
        Date,        ///< This and the next two count days.
        TimeOfDay,
        Elapsed
    };

    Kind kind = Kind::General;
    /// The power of ten of the last digit shown. In scientific notation it counts from the first digit.
    std::optional<int> lastPlace;
    bool isScientific = false;
    int exponentStep = 1; ///< Engineering notation shows only exponents that are multiples of 3.
    std::string unit;     ///< Shown after the number as it is stored.

    /// A code has sections, for numbers of each sign or for those that meet a condition. The first that suits
    /// counts.
    struct Section;
    std::vector<Section> sections;

    /// The one that shows this number.
    const NumberFormat& of(double value) const;
    /// From a code such as `#,##0.00` or `[h]:mm`, as .xlsx and .xls have them.
    static NumberFormat ofCode(const QString& code);
    /// One of those that need no code.
    static NumberFormat builtIn(int id);
};

struct NumberFormat::Section {
    Interval values;
    bool isExcluded = false; ///< It is for all other values.
    NumberFormat format;
};

/// Whether what a cell shows after its number is a unit, and no mere sign.
bool isTellingUnit(const QString& text);

} // namespace hullfit
