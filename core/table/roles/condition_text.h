// Conditions on rows as they are typed: `Run = 1`, `300 < T <= 400`, `state = cold or state = wet`.
#pragma once

#include <QString>

#include <compare>
#include <optional>
#include <vector>

namespace hullfit {

/// Its sides are still text, since only a table can tell a column from a label.
struct RowComparison {
    QString left;
    QString right;
    bool allowsLess = false;
    bool allowsEqual = false;
    bool allowsGreater = false;

    bool allows(std::strong_ordering order) const {
        return std::is_lt(order) ? allowsLess : (std::is_gt(order) ? allowsGreater : allowsEqual);
    }
    /// It is `=` or `!=`.
    bool ignoresOrder() const { return allowsLess == allowsGreater; }
    RowComparison mirrored() const { return {right, left, allowsGreater, allowsEqual, allowsLess}; }
};

/// It holds if all comparisons of any one alternative do.
using RowCondition = std::vector<std::vector<RowComparison>>;

/// Throws `InputError`.
RowCondition parseRowCondition(const QString& text);

/// The text within the quotes, if the whole of it is quoted.
std::optional<QString> withinQuotes(const QString& text);

} // namespace hullfit
