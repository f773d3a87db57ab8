#include "core/table/roles/roles.h"

#include "core/table/cells/column_names.h"
#include "core/table/roles/bound_finder.h"
#include "core/table/roles/exported_table.h"
#include "core/table/roles/model_text.h"
#include "core/table/roles/role_doubts.h"
#include "core/text/input_error.h"

#include "core/table/roles/noise_roles.h"
#include <algorithm>
#include <set>

namespace hullfit {
namespace {

bool countsRows(const Column& column) {
    constexpr Row kSample = 50;
    for (Row row = 0; row < std::min(column.size(), kSample); ++row) {
        if (column.kind(row) != CellKind::Number || column.number(row) != column.number(0) + Decimal(row) ||
            column.number(0).abs() > Decimal(1)) {
            return false;
        }
    }
    return true;
}

class Guesser {
    Q_DECLARE_TR_FUNCTIONS(Roles)

public:
    Guesser(const Table& table, const Roles& given)
        : table_(&table), guess_{given, {}}, pool_(table, given), bounds_(table, pool_, guess_.notes) {}

    GuessedRoles run(const QString& model) && {
        const Roles& roles = guess_.roles;
        const ModelColumns columns = columnsOfModel(model, *table_, table_->findColumn(roles.y.column));
        const bool guessesY = !isPlaced(roles.y);
        const bool yHadBound = roles.y.hasBound();
        const bool xHadBound = roles.x.hasBound();
        guess_.roles.group = roles.group.isEmpty() ? table_->dataSetColumn : roles.group;
        if (!roles.group.isEmpty()) {
            pool_.reserved.insert(table_->requireColumn(roles.group));
        }
        reserve(columns);
        takeFormulaInputs();
        const bool followsHeader = table_->hasNames() && (!table_->isHeaderDoubtful || hasTellingNames());
        const bool needsX = columns.usesX || !columns.named.empty();
        followsHeader ? placeFromHeader(needsX) : guessFromPositions(needsX);
        // A column called y is the likeliest y, and a formula that uses it may well be a mistake.
        const std::optional<std::size_t> calledY = table_->findColumn(QStringLiteral("y"));
        if (!isPlaced(roles.y)) {
            columnsOfModel(model, *table_, calledY);
        } else if (guessesY && std::ranges::find(columns.named, calledY) != columns.named.end()) {
            guess_.notes.add([&] {
                return tr("The formula uses the column y, so the column that is fitted is %1.")
                    .arg(inQuotes(roles.y.column));
            });
        }
        placeOthers(columns);
        takeErrors(yHadBound, xHadBound);
        placeSigmas(*table_, guess_.roles);
        // Beside counts, a column of errors holds their square roots, which must not count twice.
        const bool takesNoBound = isCounted(*table_, roles) && !roles.y.hasBound();
        guess_.roles.y.bound = takesNoBound ? QStringLiteral("0") : roles.y.bound;
        pool_.reserved.merge(pool_.inputsOf(furtherBoundsOf(guess_.roles)));
        if (followsHeader) {
            bounds_.findAll(guess_.roles);
        }
        BoundFinder::takeStated(*table_, guess_.roles.y);
        for (std::size_t index = 0; index <= roles.others.size(); ++index) {
            BoundFinder::takeStated(*table_, guess_.roles.variable(index));
        }
        guess_.roles.y.bound = takesNoBound ? QString() : roles.y.bound;
        guess_.notes = guess_.notes + doubtsAbout(*table_, roles, pool_);
        return std::move(guess_);
    }

    Roles followModel(const QString& model) && {
        Roles& roles = guess_.roles;
        const ModelColumns columns = columnsOfModel(model, *table_, table_->findColumn(roles.y.column));
        const std::vector<AxisRoles> before = roles.others;
        const AxisRoles x = roles.x;
        pool_.reserved.insert(columns.named.begin(), columns.named.end());
        placeOthers(columns);
        roles.x = x;
        takeErrors(true, true);
        for (AxisRoles& other : roles.others) {
            if (table_->hasNames() && std::ranges::find(before, other) == before.end()) {
                bounds_.findFor(other);
            }
        }
        return std::move(roles);
    }

private:
    static bool isPlaced(const AxisRoles& axis) { return !axis.column.isEmpty() || axis.hasEnds(); }

    const QString& nameOf(std::size_t column) const { return table_->columns[column].name; }

    // Keeps the model's columns from every other role. One that is only given a bound by name may still be x.
    void reserve(const ModelColumns& columns) {
        for (const AxisRoles& other : guess_.roles.others) {
            pool_.reserved.erase(table_->findColumn(other.column).value_or(table_->columns.size()));
        }
        for (const std::size_t column : columns.named) {
            if (!isPlaced(guess_.roles.x) && (!columns.usesX || nameOf(column) == u"x")) {
                pool_.take(guess_.roles.x.column, column);
            }
            pool_.reserved.insert(column);
        }
    }

    void placeOthers(const ModelColumns& columns) {
        Roles& roles = guess_.roles;
        const std::vector<AxisRoles> given = std::exchange(roles.others, {});
        const auto rolesOf = [&](std::size_t column) {
            const auto found = std::ranges::find_if(
                given, [&](const AxisRoles& other) { return table_->findColumn(other.column) == column; });
            AxisRoles axis = found == given.end() ? AxisRoles() : *found;
            axis.column = table_->referenceTo(column);
            return axis;
        };
        const std::optional<std::size_t> x = table_->findColumn(roles.x.column);
        if (x && rolesOf(*x).hasBound()) {
            roles.x = rolesOf(*x);
        }
        for (const std::size_t column : columns.named) {
            if (column != x) {
                roles.others.push_back(rolesOf(column));
            }
        }
    }

    void takeErrors(bool keepsY, bool keepsX) {
        Roles& roles = guess_.roles;
        const auto take = [&](AxisRoles& axis, bool keeps) {
            const std::optional<std::size_t> column = table_->findColumn(axis.column);
            const auto known = std::ranges::find(
                roles.errors, column, [this](const AxisRoles& error) { return table_->findColumn(error.column); });
            if (column && !keeps && known != roles.errors.end()) {
                axis = {axis.column, known->bound, known->minus, known->plus, known->min, known->max};
            }
        };
        take(roles.y, keepsY);
        take(roles.x, keepsX);
        for (AxisRoles& other : roles.others) {
            take(other, other.hasBound());
        }
    }

    // What a computed x or y is made from.
    std::vector<std::size_t> sourcesOfAxes() const {
        std::vector<std::size_t> sources;
        for (const AxisRoles* axis : {&guess_.roles.x, &guess_.roles.y}) {
            const std::optional<std::size_t> column = table_->findColumn(axis->column);
            if (const auto origin = column ? table_->columns[*column].origin : std::nullopt) {
                sources.insert(sources.end(), origin->sources.begin(), origin->sources.end());
            }
        }
        return sources;
    }

    // A column that a formula uses is a bound's ingredient, unless it turns out to be x or y by name.
    void takeFormulaInputs() {
        QStringList bounds = furtherBoundsOf(guess_.roles);
        for (const AxisRoles* axis : {&guess_.roles.x, &guess_.roles.y}) {
            bounds << axis->bound << axis->minus << axis->plus;
        }
        inFormulas_ = pool_.inputsOf(bounds);
    }

    // Whether a comment above the data is surely their header, and not a title that happens to have as many words.
    bool hasTellingNames() const {
        const std::vector<Column>& columns = table_->columns;
        const auto has = [&columns](QStringView key) {
            return std::ranges::any_of(columns,
                                       [key](const Column& column) { return keyOfName(column.name) == key; });
        };
        return columns.size() > 4 || (has(u"x") && has(u"y") && !has(u"vs")) ||
               std::ranges::count(columns, QString(), &Column::unit) + 1 < std::ssize(columns) ||
               std::ranges::any_of(pool_.freeNumericColumns(),
                                   [this](std::size_t column) { return belongsToAnother(column); });
    }

    // For a model without x: whether the columns are y alone, or y and the bound that it still needs.
    bool lacksColumnOfX(const std::vector<std::size_t>& free) const {
        const Roles& roles = guess_.roles;
        const bool needsBound = !roles.y.hasBound() && !roles.hasFurtherBounds() && !free.empty() &&
                                table_->columns[free.back()].count(CellKind::Bounded) == 0;
        return !isPlaced(roles.x) && (isPlaced(roles.y) || free.size() <= (needsBound ? 2U : 1U));
    }

    // A column that has a name or a unit of its own is no bound, wherever it stands. Words that may be a title are
    // no names.
    bool mayBeBound(std::size_t column, std::optional<std::size_t> value) const {
        std::vector<std::string> words;
        words.reserve(table_->columns.size());
        for (const Column& each : table_->columns) {
            words.push_back(each.heading.toStdString());
        }
        const Column& cells = table_->columns[column];
        const bool isNamed = !cells.name.isEmpty() && !(table_->isHeaderDoubtful && readsAsProse(words)) &&
                             !speaksOfError(cells.name) && !mayNameBoundOrQuantity(cells.name);
        const QString unit = value ? table_->columns[*value].unit : QString();
        const bool hasOwnUnit = !cells.unit.isEmpty() && cells.unit != unit &&
                                !(unit.isEmpty() && cells.percentages != Percentages::None);
        return !isNamed && !hasOwnUnit && cells.time == TimeKind::None;
    }

    void guessFromPositions(bool needsX) {
        Roles& roles = guess_.roles;
        const std::vector<std::size_t> free = pool_.freeNumericColumns();
        const bool countsRows = !needsX && lacksColumnOfX(free);
        roles.x.column = countsRows ? kRowNumbers.toString() : roles.x.column;
        const std::size_t width = free.size() + pool_.taken.size() + (countsRows ? 1 : 0);
        if ((isPlaced(roles.x) && isPlaced(roles.y)) || width > 4 || !sourcesOfAxes().empty()) {
            return;
        }
        std::vector<QString*> layout{&roles.x.column, &roles.y.column, &roles.y.bound};
        if (!free.empty() && table_->columns[free.back()].count(CellKind::Bounded) > 0) {
            // The last column is y with its own bounds.
            layout = {&roles.x.column, width == 3 ? &roles.x.bound : &roles.y.column, &roles.y.column};
            layout.resize(width <= 3 ? width : 0);
        } else if (width == 4) {
            layout.insert(layout.begin() + 1, &roles.x.bound);
        }
        if (width == 4 && free.size() == 4 && !mayBeBound(free[1], free[0])) {
            return;
        }
        // A role that the user filled from a column leaves the layout with it. A bound given as a number overrides
        // its column, which keeps its place.
        std::erase_if(layout,
                      [&](const QString* role) { return table_->findColumn(*role) || *role == kRowNumbers; });
        const bool hasXBound = roles.x.hasBound();
        const bool hasYBound =
            roles.y.hasBound() || isCounted(*table_, roles) ||
            (!free.empty() && pool_.inputsOf(furtherBoundsOf(guess_.roles)).contains(free.back()));
        for (std::size_t i = 0; i < std::min(layout.size(), free.size()); ++i) {
            const bool isOverridden =
                (layout[i] == &roles.x.bound && hasXBound) || (layout[i] == &roles.y.bound && hasYBound);
            const bool isBound = layout[i] == &roles.x.bound || layout[i] == &roles.y.bound;
            const AxisRoles& axis = layout[i] == &roles.x.bound ? roles.x : roles.y;
            const bool isUnfit = isBound && !mayBeBound(free[i], table_->findColumn(axis.column));
            if (layout[i]->isEmpty() && !isOverridden && !isUnfit && !roles.x.hasEnds() && !roles.y.hasEnds()) {
                pool_.take(*layout[i], free[i]);
            }
        }
        if (isPlaced(roles.x) && isPlaced(roles.y)) {
            guess_.notes.add([&] {
                return tr("The table has no clear header, so its columns are taken in order: x is %1, y is %2.")
                    .arg(describeBesideNoise(*table_, roles, roles.x),
                         describeBesideNoise(*table_, roles, roles.y, !roles.hasFurtherBounds()));
            });
        }
    }

    void placeFromHeader(bool needsX) {
        Roles& roles = guess_.roles;
        const bool guessesBoth = !isPlaced(roles.x) && !isPlaced(roles.y);
        placeByName(roles.x, QStringLiteral("x"));
        placeByName(roles.y, QStringLiteral("y"));
        const bool guessesOne = guessesBoth && isPlaced(roles.x) && !isPlaced(roles.y);
        if (!isPlaced(roles.x) || !isPlaced(roles.y)) {
            placeByElimination();
        }
        const auto x = table_->findColumn(roles.x.column);
        if (const auto y = table_->findColumn(roles.y.column); guessesOne && x && y && *y < *x && needsX) {
            guess_.notes.add([&] {
                return tr("Going by the names, x is the column %1 and y is %2, although they stand the other way "
                          "round.")
                    .arg(inQuotes(nameOf(*x)), inQuotes(nameOf(*y)));
            });
        }
        if (!needsX && !isPlaced(roles.x)) {
            roles.x.column = kRowNumbers.toString();
            placeByElimination();
        }
    }

    void placeByName(AxisRoles& axis, const QString& letter) {
        if (isPlaced(axis)) {
            return;
        }
        if (const auto column = pool_.onlyColumn([&](std::size_t i) { return keyOfName(nameOf(i)) == letter; })) {
            pool_.take(axis.column, *column);
        } else {
            bounds_.placeEnds(axis, letter);
        }
    }

    bool belongsToAnother(std::size_t column) const {
        const auto relatesTo = [&](const QString& quantity) {
            return relationOf(nameOf(column), quantity).role != NameRole::Value;
        };
        return !pool_.isAcronym(column) &&
               (relatesTo({}) || relatesTo(QStringLiteral("x")) || relatesTo(QStringLiteral("y")) ||
                relatesTo(stemOf(nameOf(column))) || pool_.ownerOf(column) || namesBoundOfSymbol(nameOf(column)) ||
                (column > 0 && isBareBoundOf(nameOf(column), nameOf(column - 1))));
    }

    // For the lower of two ends that have no column of values: what they are the ends of.
    QString quantityOfLoneEnds(std::size_t column) const {
        const QString quantity = pool_.ownerOf(column) ? QString() : quantityOfLowerEnd(nameOf(column));
        const auto isUpper = [&](std::size_t other) {
            return relationOf(nameOf(other), quantity).role == NameRole::Max;
        };
        return !quantity.isEmpty() && pool_.onlyColumn(isUpper) ? quantity : QString();
    }

    std::vector<std::size_t> freeQuantities() const {
        std::vector<std::size_t> quantities = pool_.freeNumericColumns();
        QStringList ended;
        for (const std::size_t column : quantities) {
            ended << quantityOfLoneEnds(column);
        }
        ended.removeAll(QString());
        std::erase_if(quantities, [&](std::size_t column) {
            const auto isUpperEnd = [&](const QString& quantity) {
                return relationOf(nameOf(column), quantity).role == NameRole::Max;
            };
            return (belongsToAnother(column) || std::ranges::any_of(ended, isUpperEnd)) &&
                   quantityOfLoneEnds(column).isEmpty();
        });
        return quantities;
    }

    bool startsWithIndex() const {
        const Column& first = table_->columns[0];
        const QString key = keyOfName(first.name);
        return first.time == TimeKind::None &&
               (namesRowNumbers(first.name) ||
                (key.size() == 1 && QStringView(u"ink").contains(key) && countsRows(first)));
    }

    // Only when the quantities left are exactly as many as the roles left: among more, any pick could be wrong.
    void placeByElimination() {
        constexpr std::size_t kMostColumns = 200;
        if (table_->columns.size() > kMostColumns) {
            return;
        }
        std::vector<std::size_t> quantities = freeQuantities();
        std::vector<AxisRoles*> axes{&guess_.roles.x, &guess_.roles.y};
        std::erase_if(axes, [](const AxisRoles* axis) { return isPlaced(*axis); });
        if (quantities.size() > axes.size() && quantities.front() == 0 && startsWithIndex()) {
            quantities.erase(quantities.begin());
        }
        if (quantities.size() > axes.size() && inFormulas_.contains(quantities.back())) {
            quantities.pop_back();
        }
        if (quantities.size() > axes.size()) {
            std::erase_if(quantities, [sources = sourcesOfAxes()](std::size_t column) {
                return std::ranges::count(sources, column) > 0;
            });
        }
        passOverDescriptions(quantities, axes.size());
        if (quantities.size() == 2 && table_->columns[quantities[0]].time < table_->columns[quantities[1]].time) {
            std::swap(quantities[0], quantities[1]);
        }
        for (std::size_t i = 0; i < axes.size() && quantities.size() == axes.size(); ++i) {
            const QString ended = quantityOfLoneEnds(quantities[i]);
            ended.isEmpty() ? pool_.take(axes[i]->column, quantities[i]) : void(bounds_.placeEnds(*axes[i], ended));
        }
    }

    // Beside just enough bare numbers, cells such as `10 mM` are likelier to say which sample a row is of.
    void passOverDescriptions(std::vector<std::size_t>& quantities, std::size_t wanted) {
        std::vector<std::size_t> bare;
        QStringList others;
        for (const std::size_t column : quantities) {
            table_->columns[column].wasDressed ? others.push_back(nameForNotes(table_->columns, column))
                                               : bare.push_back(column);
        }
        if (bare.size() == wanted && !others.isEmpty()) {
            quantities = std::move(bare);
            guess_.notes.add([&] {
                return tr("Not used, since the other columns give x and y: %1.")
                    .arg(others.join(QStringLiteral(", ")));
            });
        }
    }

    const Table* table_;
    GuessedRoles guess_;
    ColumnPool pool_;
    BoundFinder bounds_;
    std::set<std::size_t> inFormulas_;
};

} // namespace

GuessedRoles guessRoles(const Table& table, const Roles& given, const QString& model) {
    Roles roles = table.isExported() ? withRolesOfExport(table, given) : given;
    if (const std::optional<std::size_t> output =
            columnsOfModel(model, table, table.findColumn(roles.y.column)).output;
        output && roles.y.column.isEmpty() && !roles.y.hasEnds()) {
        roles.y.column = table.referenceTo(*output);
    }
    return Guesser(table, roles).run(model);
}

Roles withVariablesOf(const QString& model, const Table& table, const Roles& roles) {
    return Guesser(table, roles).followModel(model);
}

} // namespace hullfit
