// One reading with its bound, as it is typed in a single field.
#pragma once

#include "core/problem/readings.h"

#include <QString>

namespace hullfit {

struct TypedReading {
    Reading reading;
    bool isBare = false; ///< A number alone, which is read as exact.

    DecimalRange range() const { return {reading.lo(), reading.hi()}; }
};

/// `V`, `V+-BOUND`, `V±BOUND`, `LO:HI`, or what a table's cell may hold: `[LO,HI]`, `V+A-B`, `<V`, `>V`. With
/// `centre`, the V before a bound may be left out. Throws `InputError`.
TypedReading parseTypedReading(const QString& text, const std::optional<Decimal>& centre = {});

/// A half-width of `value`: a number, `2%`, `0.01+2%` or `digits`. Throws `InputError`.
Decimal parseWidthOf(const QString& text, const Decimal& value);

/// What `parseTypedReading` reads as the same range.
QString readingToString(const Reading& reading);

} // namespace hullfit
