// What a column or an axis measures.
#pragma once

#include "core/text/dates.h"

#include <QRegularExpression>

namespace hullfit {

struct Quantity {
    QString name;
    QString unit;
    TimeKind time = TimeKind::None; ///< How its values, which are seconds, are shown.

    /// Reads `speed (m/s)` and `speed [m/s]`.
    static Quantity fromLabel(const QString& label);
    QString label() const {
        return unit.isEmpty() || (unit == u"%" && name.contains(unit)) || time != TimeKind::None
                   ? name
                   : QStringLiteral("%1 (%2)").arg(name, unit);
    }
    QString format(const Decimal& value) const { return formatMoment(value, time); }
    bool operator==(const Quantity&) const = default;
};

inline Quantity Quantity::fromLabel(const QString& label) {
    static const QRegularExpression kWithUnit(QStringLiteral(R"(^(.*?\S)(?|\s+\((.*)\)|\s*\[(.*)\])$)"));
    const QRegularExpressionMatch parts = kWithUnit.match(label);
    return parts.hasMatch() ? Quantity{parts.captured(1), parts.captured(2).trimmed()} : Quantity{label, {}};
}

} // namespace hullfit
