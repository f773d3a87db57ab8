// What a spreadsheet's number format says about the number in a cell.
#pragma once

#include <QString>

#include <optional>
#include <string>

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
    std::string unit; ///< Shown after the number as it is stored.

    /// From a code such as `#,##0.00` or `[h]:mm`, as .xlsx and .xls have them.
    static NumberFormat ofCode(const QString& code);
    /// One of those that need no code.
    static NumberFormat builtIn(int id);
};

/// Whether what a cell shows after its number is a unit, and no mere sign.
bool isTellingUnit(const QString& text);

} // namespace hullfit
