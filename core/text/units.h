// The units that tables are likely to name. Hullfit computes nothing with units, and only converts between
// prefixes.
#pragma once

#include <QString>

#include <optional>

namespace hullfit {

/// A symbol such as `mV`, `m/s^2` or `°C`.
bool isUnitSymbol(const QString& text);
/// A symbol, or a unit in words such as `Volts` or `deg C`.
bool isUnit(const QString& text);

/// `V` for `mV`. A unit that takes no prefix is its own.
QString withoutPrefix(const QString& unit);
/// The power of ten that turns a number in one unit into one in the other, if they differ only in their prefixes.
std::optional<int> decadesBetween(const QString& from, const QString& to);

/// What to append to a width in the unit `from` to have it in `to`, such as `*60`. Nothing if that is not known.
std::optional<QString> conversionOf(const QString& from, const QString& to);

} // namespace hullfit
