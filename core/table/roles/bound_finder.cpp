#include "core/table/roles/bound_finder.h"

#include "core/text/input_error.h"

#include <algorithm>

namespace hullfit {

void BoundFinder::findAll(Roles& roles) {
    findByName(roles.x, QStringLiteral("x"));
    findByName(roles.y, QStringLiteral("y"));
    for (AxisRoles& other : roles.others) {
        findByName(other, {});
    }
    findByPlace(roles.y);
    for (std::size_t index = 0; index <= roles.others.size(); ++index) {
        findByPlace(roles.variable(index));
    }
}

void BoundFinder::findFor(AxisRoles& variable) {
    findByName(variable, {});
    findByPlace(variable);
    takeStated(*table_, variable);
}

void BoundFinder::takeStated(const Table& table, AxisRoles& axis) {
    const std::optional<std::size_t> column = table.findColumn(axis.column);
    if (column && !axis.hasBound() && !table.hasOwnBounds(axis.column)) {
        axis.bound = table.columns[*column].statedBound;
    }
}

bool BoundFinder::needsBound(const AxisRoles& axis) const {
    return table_->findColumn(axis.column) && !axis.hasBound() && !table_->hasOwnBounds(axis.column);
}

// Case is ignored, unless it alone tells two quantities apart: then `dT` belongs to `T`, and not to `t`.
bool BoundFinder::respectsCase(std::size_t column, const QString& quantity) const {
    const auto isTwin = [&quantity](const Column& other) {
        return other.name.compare(quantity, Qt::CaseInsensitive) == 0;
    };
    if (quantity.isEmpty() || std::ranges::count_if(table_->columns, isTwin) < 2) {
        return true;
    }
    const QString& name = nameOf(column);
    const QString marker = QStringLiteral("q");
    for (qsizetype at = name.indexOf(quantity); at >= 0; at = name.indexOf(quantity, at + 1)) {
        if (relationOf(QString(name).replace(at, quantity.size(), marker), marker).role != NameRole::Value) {
            return true;
        }
    }
    return false;
}

std::optional<std::size_t> BoundFinder::relatedColumn(const QString& quantity, NameRole role) const {
    return pool_->onlyColumn([&](std::size_t column) {
        return relationOf(nameOf(column), quantity).role == role && respectsCase(column, quantity);
    });
}

bool BoundFinder::placeEnds(AxisRoles& axis, const QString& quantity) {
    const auto min = relatedColumn(quantity, NameRole::Min);
    const auto max = relatedColumn(quantity, NameRole::Max);
    if (!min || !max || axis.hasBound()) {
        return false;
    }
    pool_->take(axis.min, *min);
    pool_->take(axis.max, *max);
    return true;
}

// `dV` belongs to `Voltage`, if no other quantity begins with V.
QString BoundFinder::ownInitialOf(std::size_t column) const {
    const QString initial = keyOfName(nameOf(column)).left(1);
    const auto sharesIt = [&initial](const Column& other) {
        return keyOfName(other.name).startsWith(initial) && other.name.size() != 2;
    };
    return nameOf(column).size() > 2 && std::ranges::count_if(table_->columns, sharesIt) == 1 ? initial : QString();
}

// A bound in a unit that cannot be converted is taken all the same, and refused when it is read.
bool BoundFinder::isUsable(std::size_t bound) const {
    return table_->columns[bound].time == TimeKind::None;
}

void BoundFinder::takeWidth(QString& role, std::size_t value, std::size_t bound) {
    pool_->take(role, bound);
    if (conversionOfBound(*table_, value, bound) == u"*1%") {
        role = boundInPercent(bound);
    }
}

void BoundFinder::noteGuess(std::size_t value, std::size_t bound) {
    notes_->add([&] {
        return tr("The column %1 is taken as the bound of %2.")
            .arg(inQuotes(nameOf(bound)), inQuotes(nameOf(value)));
    });
}

void BoundFinder::findByName(AxisRoles& axis, const QString& letter) {
    const auto column = table_->findColumn(axis.column);
    if (!column) {
        return;
    }
    // `dx` is not the bound of whatever was chosen as x if the table has an `x` of its own.
    const bool letterIsFree =
        std::ranges::none_of(table_->columns, [&](const Column& c) { return keyOfName(c.name) == letter; });
    const QString stem = stemOf(nameOf(*column));
    const auto sharesStem = [&](const Column& c) {
        return stemOf(c.name) == stem && relationOf(c.name, stem).role == NameRole::Value;
    };
    const bool stemIsOwn = std::ranges::count_if(table_->columns, sharesStem) == 1;
    const QString initial = ownInitialOf(*column);
    for (const QString& quantity :
         {nameOf(*column), stemIsOwn ? stem : QString(), initial, letterIsFree ? letter : QString()}) {
        if (!needsBound(axis) || quantity.isEmpty()) {
            continue;
        }
        const auto minus = relatedColumn(quantity, NameRole::Minus);
        const auto plus = relatedColumn(quantity, NameRole::Plus);
        const auto bound = relatedColumn(quantity, NameRole::Bound);
        if (minus && plus && isUsable(*minus) && isUsable(*plus)) {
            takeWidth(axis.minus, *column, *minus);
            takeWidth(axis.plus, *column, *plus);
        } else if (bound && isUsable(*bound) &&
                   (quantity != initial || conversionOfBound(*table_, *column, *bound)) &&
                   !pool_->isAcronym(*bound)) {
            takeWidth(axis.bound, *column, *bound);
            if (quantity == initial) {
                noteGuess(*column, *bound);
            }
        } else {
            placeEnds(axis, quantity);
        }
    }
}

// Columns called just `error`, or `+` and `-`, belong to the column before them.
void BoundFinder::findByPlace(AxisRoles& axis) {
    if (!needsBound(axis)) {
        return;
    }
    const std::size_t column = table_->requireColumn(axis.column);
    const std::vector<std::size_t> free = pool_->freeNumericColumns();
    const auto roleAt = [&](std::size_t i) {
        return std::ranges::count(free, i) > 0 && isUsable(i) && conversionOfBound(*table_, column, i)
                   ? std::optional(relationOf(nameOf(i), {}).role)
                   : std::nullopt;
    };
    const std::size_t next = column + 1;
    for (const auto& [low, high] : {std::pair(next, next + 1), std::pair(next + 1, next)}) {
        if (roleAt(low) == NameRole::Minus && roleAt(high) == NameRole::Plus) {
            takeWidth(axis.minus, column, low);
            takeWidth(axis.plus, column, high);
            return;
        }
        if (roleAt(low) == NameRole::Min && roleAt(high) == NameRole::Max) {
            pool_->take(axis.min, low);
            pool_->take(axis.max, high);
            return;
        }
    }
    if (roleAt(next) == NameRole::Bound || (roleAt(next) && isBareBoundOf(nameOf(next), nameOf(column)))) {
        takeWidth(axis.bound, column, next);
    } else if (roleAt(next) && namesBoundOfSymbol(nameOf(next)) && !pool_->ownerOf(next)) {
        takeWidth(axis.bound, column, next);
        noteGuess(column, next);
    }
}

} // namespace hullfit
