// A reading as the two cells that the table shows: centre and half-width, or minimum and maximum.
#pragma once

#include "core/table/roles/measurements.h"

namespace hullfit {

enum class CellPart : std::uint8_t { Centre, Width, Min, Max };

class CellText {
    Q_DECLARE_TR_FUNCTIONS(CellText)

public:
    /// An asymmetric width reads `-0.1 +0.2`.
    static QString of(const PartialReading& reading, CellPart part, TimeKind time = TimeKind::None);
    /// For example `1.5 ± 0.1`.
    static QString of(const PartialReading& reading, TimeKind time = TimeKind::None);

    /// A computed reading has more digits than mean anything. This one has fewer, and still holds it, unless its
    /// width is mere rounding.
    static PartialReading shortened(const PartialReading& reading);

    /// The half-width that a bound such as `0.01+2%` gives around a reading.
    using WidthRule = std::function<Decimal(const QString& bound, const std::optional<Decimal>& centre)>;

    /// These throw `InputError` with the reason. Empty text blanks the cell, and a date is its seconds.
    static void enter(PartialReading& reading, CellPart part, const QString& text, const WidthRule& rule = {});
    /// What the second `of` gives. A value alone keeps its bound.
    static void enterWhole(PartialReading& reading, const QString& text, const WidthRule& rule = {});
    /// Both ends at once, so that the new minimum need not lie below the old maximum.
    static void enterEnds(PartialReading& reading, const QString& min, const QString& max);

private:
    static QString asPlainNumber(QString text);
    static void enterWidth(PartialReading& reading, const QString& text, const WidthRule& rule);
};

} // namespace hullfit
