// What a column's name says about its role.
#pragma once

#include <QString>

#include <cstdint>
#include <string>
#include <vector>

namespace hullfit {

enum class NameRole : std::uint8_t {
    Value,
    Bound,
    Minus,
    Plus,
    Min,
    Max,
    Side ///< As `y+`, which may be an end or a width.
};

struct NameMeaning {
    NameRole role = NameRole::Value;
    bool isDeviation = false; ///< The name suggests a standard deviation.
};

/// Lower case, with everything but letters, digits and signs removed.
QString keyOfName(const QString& name);

/// How `name` relates to the quantity called `quantity`: `dx`, `x_err`, `u(x)` and `xmin` all relate to `x`.
/// An empty quantity matches the bare words, such as `error`. The role is `Value` if there is no relation.
NameMeaning relationOf(const QString& name, const QString& quantity);

/// A word such as `radius` or `delta`, which may as well name a quantity of its own. It relates to no quantity.
bool mayNameBoundOrQuantity(const QString& name);
/// Such a word does name the bound of a column that has no real name either, as in `mid, rad`.
bool isBareBoundOf(const QString& name, const QString& quantity);

/// It has a word such as `err` in it, whatever it is the error of.
bool speaksOfError(const QString& name);

/// As `rel_err`: a share of the reading.
bool suggestsRelativeError(const QString& name);

/// As `t_err` or `Δt`: the bound of whatever goes by that one letter.
bool namesBoundOfSymbol(const QString& name);

/// `T` for `Tmin`; empty if the name is not that of a lower end.
QString quantityOfLowerEnd(const QString& name);

/// A pattern for how the words for a standard deviation begin, in small letters.
QString deviationStems();

/// The name of this bound of `quantity`, whose axis is `letter`, is that of a standard deviation.
bool suggestsDeviation(const QString& name, const QString& quantity, const QString& letter);

/// Looser than `relationOf`: enough for a warning, and not for a guess.
bool mayBeBoundOf(const QString& name, const QString& quantity);

/// The first word: `distance` for `distance_CM`.
QString stemOf(const QString& name);

bool namesRowNumbers(const QString& name);

/// These words are likelier a title or a remark than the names of columns.
bool readsAsProse(const std::vector<std::string>& words);

} // namespace hullfit
