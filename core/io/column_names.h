// What a column's name says about its role.
#pragma once

#include <QString>

#include <cstdint>

namespace hullfit {

enum class NameRole : std::uint8_t { Value, Bound, Minus, Plus, Min, Max, Index };

struct NameMeaning {
    NameRole role = NameRole::Value;
    bool isDeviation = false; ///< The name suggests a standard deviation.
};

/// Lower case, with everything but letters, digits and signs removed.
QString keyOfName(const QString& name);

/// How `name` relates to the quantity called `quantity`: `dx`, `x_err`, `u(x)` and `xmin` all relate to `x`.
/// An empty quantity matches the bare words, such as `error`. The role is `Value` if there is no relation.
NameMeaning relationOf(const QString& name, const QString& quantity);

/// Looser than `relationOf`: enough for a warning, and not for a guess.
bool mayBeBoundOf(const QString& name, const QString& quantity);

/// The first word: `distance` for `distance_CM`.
QString stemOf(const QString& name);

bool namesRowNumbers(const QString& name);

} // namespace hullfit
