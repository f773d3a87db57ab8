// Text on its way into print or into a spreadsheet.
#pragma once

#include "core/interval/rational.h"

#include <QString>

namespace hullfit {

/// The width whose digits a value is shown to: that of its range, or if that has no end, the distance to its only
/// end or a thousandth of the value.
double widthForRounding(double value, const Range& range);

/// Writes each number like `1.2e-9` with a power of ten, which the ends of a range share. The text is Hullfit's
/// own, and not a user's.
QString withPowersOfTen(const QString& text);
/// The same, with true minus signs.
QString typeset(const QString& text);

/// One cell of tab-separated text. What a spreadsheet would run or unquote gets an apostrophe in front.
QString spreadsheetText(const QString& text);

} // namespace hullfit
