#include "core/io/roles.h"

#include "core/io/column_names.h"
#include "core/io/input_error.h"

#include <algorithm>
#include <set>

namespace hullfit {
namespace {

class Guesser {
    Q_DECLARE_TR_FUNCTIONS(Roles)

public:
    Guesser(const Table& table, const Roles& given) : table_(&table), guess_{given, {}} {
        for (const AxisRoles* axis : {&given.x, &given.y}) {
            for (const QString* role :
                 {&axis->column, &axis->bound, &axis->minus, &axis->plus, &axis->min, &axis->max}) {
                if (const auto column = table.findColumn(*role)) {
                    taken_.insert(*column);
                }
            }
        }
    }

    GuessedRoles run() && {
        table_->hasHeader ? guessFromHeader() : guessFromPositions();
        return std::move(guess_);
    }

private:
    static bool isPlaced(const AxisRoles& axis) { return !axis.column.isEmpty() || axis.hasEnds(); }

    const QString& nameOf(std::size_t column) const { return table_->columns[column].name; }

    std::vector<std::size_t> freeNumericColumns() const {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < table_->columns.size(); ++i) {
            const Column& column = table_->columns[i];
            const Row numbers = column.count(CellKind::Number) + column.count(CellKind::Infinite);
            if (!taken_.contains(i) && numbers > 0 && numbers >= column.count(CellKind::Text)) {
                found.push_back(i);
            }
        }
        return found;
    }

    void take(QString& role, std::size_t column) {
        role = table_->referenceTo(column);
        taken_.insert(column);
    }

    void guessFromPositions() {
        Roles& roles = guess_.roles;
        const std::vector<std::size_t> free = freeNumericColumns();
        const std::size_t width = free.size() + taken_.size();
        if ((isPlaced(roles.x) && isPlaced(roles.y)) || width > 4) {
            return;
        }
        std::vector<QString*> layout{&roles.x.column, &roles.y.column, &roles.y.bound};
        if (width == 4) {
            layout.insert(layout.begin() + 1, &roles.x.bound);
        }
        // A role that the user filled from a column leaves the layout with it. A bound given as a number overrides
        // its column, which keeps its place.
        std::erase_if(layout, [&](const QString* role) { return table_->findColumn(*role).has_value(); });
        const bool hasXBound = roles.x.hasBound();
        const bool hasYBound = roles.y.hasBound();
        for (std::size_t i = 0; i < std::min(layout.size(), free.size()); ++i) {
            const bool isOverridden =
                (layout[i] == &roles.x.bound && hasXBound) || (layout[i] == &roles.y.bound && hasYBound);
            if (layout[i]->isEmpty() && !isOverridden && !roles.x.hasEnds() && !roles.y.hasEnds()) {
                take(*layout[i], free[i]);
            }
        }
        if (isPlaced(roles.x) && isPlaced(roles.y)) {
            guess_.notes << tr("The table has no header, so its columns are taken in order: x is %1, y is %2.")
                                .arg(describeRoles(*table_, roles.x), describeRoles(*table_, roles.y));
        }
    }

    void guessFromHeader() {
        Roles& roles = guess_.roles;
        placeByName(roles.x, QStringLiteral("x"));
        placeByName(roles.y, QStringLiteral("y"));
        if (!isPlaced(roles.x) || !isPlaced(roles.y)) {
            placeByElimination();
        }
        findBounds(roles.x, QStringLiteral("x"));
        findBounds(roles.y, QStringLiteral("y"));
        findUnnamedBounds(roles.y);
        findUnnamedBounds(roles.x);
    }

    std::optional<std::size_t> onlyColumn(const std::function<bool(std::size_t)>& matches) const {
        std::vector<std::size_t> found = freeNumericColumns();
        std::erase_if(found, [&](std::size_t column) { return !matches(column); });
        return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
    }

    std::optional<std::size_t> relatedColumn(const QString& quantity, NameRole role) const {
        return onlyColumn([&](std::size_t column) { return relationOf(nameOf(column), quantity).role == role; });
    }

    bool placeEnds(AxisRoles& axis, const QString& quantity) {
        const auto min = relatedColumn(quantity, NameRole::Min);
        const auto max = relatedColumn(quantity, NameRole::Max);
        if (!min || !max || axis.hasBound()) {
            return false;
        }
        take(axis.min, *min);
        take(axis.max, *max);
        return true;
    }

    void placeByName(AxisRoles& axis, const QString& letter) {
        if (isPlaced(axis)) {
            return;
        }
        if (const auto column = onlyColumn([&](std::size_t i) { return keyOfName(nameOf(i)) == letter; })) {
            take(axis.column, *column);
        } else {
            placeEnds(axis, letter);
        }
    }

    bool belongsToAnother(std::size_t column) const {
        const auto relatesTo = [&](const QString& quantity) {
            return relationOf(nameOf(column), quantity).role != NameRole::Value;
        };
        return relatesTo({}) || relatesTo(QStringLiteral("x")) || relatesTo(QStringLiteral("y")) ||
               std::ranges::any_of(table_->columns, [&](const Column& other) { return relatesTo(other.name); });
    }

    // Only when the quantities left are exactly as many as the roles left: among more, any pick could be wrong.
    void placeByElimination() {
        constexpr std::size_t kMostColumns = 200;
        std::vector<std::size_t> quantities = freeNumericColumns();
        if (table_->columns.size() > kMostColumns) {
            return;
        }
        std::erase_if(quantities, [this](std::size_t column) { return belongsToAnother(column); });
        std::vector<AxisRoles*> axes{&guess_.roles.x, &guess_.roles.y};
        std::erase_if(axes, [](const AxisRoles* axis) { return isPlaced(*axis); });
        if (quantities.size() == axes.size() + 1 && quantities.front() == 0 && namesRowNumbers(nameOf(0))) {
            quantities.erase(quantities.begin());
        }
        for (std::size_t i = 0; i < axes.size() && quantities.size() == axes.size(); ++i) {
            take(axes[i]->column, quantities[i]);
        }
    }

    void takeBound(QString& role, std::size_t column, const QString& quantity) {
        take(role, column);
        if (relationOf(nameOf(column), quantity).isDeviation) {
            guess_.notes << tr("The column %1 looks like a standard deviation, but is taken as a hard bound. "
                               "To take, say, three times as much, give a coverage factor: --coverage 3.")
                                .arg(inQuotes(nameOf(column)));
        }
    }

    void findBounds(AxisRoles& axis, const QString& letter) {
        const auto column = table_->findColumn(axis.column);
        if (!column) {
            return;
        }
        // `dx` is not the bound of whatever was chosen as x if the table has an `x` of its own.
        const bool letterIsFree =
            std::ranges::none_of(table_->columns, [&](const Column& c) { return keyOfName(c.name) == letter; });
        for (const QString& quantity : {nameOf(*column), letterIsFree ? letter : QString()}) {
            if (axis.hasBound() || quantity.isEmpty()) {
                continue;
            }
            const auto minus = relatedColumn(quantity, NameRole::Minus);
            const auto plus = relatedColumn(quantity, NameRole::Plus);
            if (minus && plus) {
                takeBound(axis.minus, *minus, quantity);
                takeBound(axis.plus, *plus, quantity);
            } else if (const auto bound = relatedColumn(quantity, NameRole::Bound)) {
                takeBound(axis.bound, *bound, quantity);
            } else {
                placeEnds(axis, quantity);
            }
        }
    }

    // A column called just `error` belongs to the column before it.
    void findUnnamedBounds(AxisRoles& axis) {
        const auto column = table_->findColumn(axis.column);
        const auto isNext = [&](std::size_t i) {
            return i == *column + 1 && relationOf(nameOf(i), {}).role == NameRole::Bound;
        };
        if (const auto bound = column && !axis.hasBound() ? onlyColumn(isNext) : std::nullopt) {
            takeBound(axis.bound, *bound, {});
        }
    }

    const Table* table_;
    GuessedRoles guess_;
    std::set<std::size_t> taken_;
};

} // namespace

GuessedRoles guessRoles(const Table& table, const Roles& given) {
    return Guesser(table, given).run();
}

QString describeRoles(const Table& table, const AxisRoles& roles) {
    const auto shown = [&table](const QString& role) {
        const auto column = Decimal::parse(role.toStdString()) ? std::nullopt : table.findColumn(role);
        if (!column) {
            return role;
        }
        const QString& name = table.columns[*column].name;
        return name.isEmpty() ? Guesser::tr("column %1").arg(*column + 1) : inQuotes(name);
    };
    if (roles.hasEnds()) {
        return Guesser::tr("from %1 to %2")
            .arg(roles.min.isEmpty() ? QStringLiteral("-inf") : shown(roles.min),
                 roles.max.isEmpty() ? QStringLiteral("inf") : shown(roles.max));
    }
    if (!roles.minus.isEmpty() || !roles.plus.isEmpty()) {
        return QStringLiteral("%1 − %2 + %3")
            .arg(shown(roles.column), shown(roles.minus.isEmpty() ? roles.bound : roles.minus),
                 shown(roles.plus.isEmpty() ? roles.bound : roles.plus));
    }
    return roles.bound.isEmpty() ? Guesser::tr("%1 (exact)").arg(shown(roles.column))
                                 : QStringLiteral("%1 ± %2").arg(shown(roles.column), shown(roles.bound));
}

} // namespace hullfit
