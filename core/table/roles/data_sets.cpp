#include "core/table/roles/data_sets.h"

#include "core/table/cells/column_names.h"
#include "core/table/roles/column_pool.h"
#include "core/table/roles/exported_table.h"
#include "core/text/input_error.h"

#include <QFileInfo>

#include <QRegularExpression>
#include <map>
#include <numeric>

namespace hullfit {
namespace {

struct DataSetsText {
    Q_DECLARE_TR_FUNCTIONS(DataSetsText)
};

void appendCells(Column& stack, const Column& column) {
    for (Row row = 0; row < column.size(); ++row) {
        if (const std::optional<int> place = column.lastShownPlace(row)) {
            stack.setLastShownPlace(stack.size(), static_cast<std::int16_t>(*place));
        }
        column.kind(row) == CellKind::Text ? stack.appendAsText(column.text(row)) : stack.append(column.text(row));
    }
    stack.holdsDeviations |=
        column.holdsDeviations || (column.name != stack.name && suggestsDeviation(column.name, {}, {}));
    stack.timeResolution = std::max(stack.timeResolution, column.timeResolution);
}

void requireAlike(const Column& first, const Column& other, const QString& nameOfFirst,
                  const QString& nameOfOther) {
    if (first.statedBound != other.statedBound) {
        throw InputError(
            DataSetsText::tr(
                "%1 in %2 and %3 in %4 are stated to have different errors. Give each a column of bounds.")
                .arg(inQuotes(first.heading), nameOfFirst, inQuotes(other.heading), nameOfOther));
    }
    if (first.unit != other.unit || first.time != other.time || first.percentages != other.percentages) {
        throw InputError(
            DataSetsText::tr("%1 in %2 and %3 in %4 have different units, so they cannot be fitted together.")
                .arg(inQuotes(first.heading), nameOfFirst, inQuotes(other.heading), nameOfOther));
    }
}

std::vector<std::optional<std::size_t>> placesOfRoles(const Table& table, const Roles& roles) {
    std::vector<std::optional<std::size_t>> places;
    for (const AxisRoles* axis : {&roles.x, &roles.y}) {
        for (const QString* text :
             {&axis->column, &axis->bound, &axis->minus, &axis->plus, &axis->min, &axis->max}) {
            places.push_back(text->isEmpty()
                                 ? std::nullopt
                                 : std::optional(table.findColumn(*text).value_or(table.columns.size())));
        }
    }
    return places;
}

// For each column of the first table, that of the other.
std::vector<std::size_t> matchingColumns(const Table& first, const Table& other, Notes& notes) {
    std::vector<std::size_t> matches;
    for (std::size_t column = 0; column < first.columns.size(); ++column) {
        const QString& name = first.columns[column].name;
        const auto match = std::ranges::find(other.columns, name, &Column::name);
        if (!name.isEmpty() && first.findColumn(name) == column &&
            std::ranges::count(other.columns, name, &Column::name) == 1) {
            matches.push_back(static_cast<std::size_t>(match - other.columns.begin()));
        }
    }
    const bool isAsWide = first.columns.size() == other.columns.size();
    if (isAsWide && matches.size() == first.columns.size()) {
        return matches;
    }
    const auto isMoved = [&](const Column& column) {
        const auto match = std::ranges::find(other.columns, column.name, &Column::name);
        return !column.name.isEmpty() && match != other.columns.end() &&
               match - other.columns.begin() != &column - first.columns.data();
    };
    const bool areNamedAlike = std::ranges::equal(first.columns, other.columns, {}, &Column::name, &Column::name);
    if (!isAsWide || (!areNamedAlike && std::ranges::any_of(first.columns, isMoved)) ||
        placesOfRoles(first, guessRoles(first).roles) != placesOfRoles(other, guessRoles(other).roles)) {
        throw InputError(
            DataSetsText::tr("%1 and %2 cannot be fitted together, since their columns differ: %3 against %4.")
                .arg(first.source, other.source, first.listOfColumns(), other.listOfColumns()));
    }
    if (!areNamedAlike) {
        notes.add([&] {
            return DataSetsText::tr(
                       "The columns of %1 have other names than those of %2, and are matched by position.")
                .arg(other.source, first.source);
        });
    }
    matches.resize(first.columns.size());
    std::iota(matches.begin(), matches.end(), std::size_t{0});
    return matches;
}

class Stack {
public:
    explicit Stack(const Table& first) {
        table_.source = first.source;
        table_.hasHeader = first.hasHeader;
        table_.isHeaderDoubtful = first.isHeaderDoubtful;
        table_.options = first.options;
        table_.format = first.format;
        std::ranges::transform(first.columns, std::back_inserter(table_.columns), &Column::withoutCells);
    }

    Table& table() { return table_; }

    void add(const Table& table, const std::vector<std::size_t>& columns, const QString& name) {
        std::vector<RowSet::Run> runs = rowsLeftOutBy(table).runs();
        for (RowSet::Run& run : runs) {
            run = {run.first + table_.rows(), run.last + table_.rows()};
        }
        table_.setAside = table_.setAside.united(RowSet::ofRuns(std::move(runs)));
        for (std::size_t column = 0; column < columns.size(); ++column) {
            appendCells(table_.columns[column], table.columns[columns[column]]);
        }
        for (Row row = 0; row < table.rows(); ++row) {
            labels_.appendAsText(name.toStdString());
        }
    }

    void addAlike(const Table& first, const Table& table, const QString& name) {
        table_.notes = table_.notes + table.notes.without(table_.notes);
        const std::vector<std::size_t> columns = matchingColumns(first, table, table_.notes);
        for (std::size_t column = 0; column < columns.size(); ++column) {
            requireAlike(first.columns[column], table.columns[columns[column]], first.source, table.source);
        }
        add(table, columns, name);
    }

    Table finish() && {
        QString name = kStackLabels.toString();
        while (table_.findColumn(name)) {
            name += u'\'';
        }
        table_.dataSetColumn = labels_.name = labels_.heading = name;
        table_.columns.push_back(std::move(labels_));
        return std::move(table_);
    }

private:
    Table table_;
    Column labels_;
};

QString boundsUnlike(const Table& table, std::size_t first, std::size_t other) {
    return DataSetsText::tr("%1: the bounds of %2 and %3 are not given alike. Give one for both, with --dy.")
        .arg(table.source, nameForNotes(table.columns, first), nameForNotes(table.columns, other));
}

// The roles with this y, as if the other columns of y were empty.
Roles rolesOfColumn(Table table, Roles given, std::optional<std::size_t> y, const std::vector<std::size_t>& all) {
    given.y.column = y ? table.referenceTo(*y) : given.y.column;
    for (const std::size_t other : all) {
        if (const Row rows = table.rows(); other != y) {
            table.columns[other] = table.columns[other].withoutCells();
            table.columns[other].extendTo(rows);
        }
    }
    return guessRoles(table, given).roles;
}

// A column of bounds that the user gave, and that belongs to the first y by its name, does not serve another y that
// has one of its own.
void takeOwnBounds(const Table& table, const Roles& roles, std::size_t first, std::size_t other,
                   std::vector<std::size_t>& columns) {
    const ColumnPool pool(table, {});
    const QStringList bounds = furtherBoundsOf(roles)
                               << roles.y.bound << roles.y.minus << roles.y.plus << roles.y.min << roles.y.max;
    const auto meaningOf = [&](std::size_t bound, std::size_t value) {
        return relationOf(table.columns[bound].name, table.columns[value].name);
    };
    for (std::size_t bound = 0; bound < columns.size(); ++bound) {
        const auto namesIt = [&](const QString& text) { return table.findColumn(text) == bound; };
        if (columns[bound] != bound || pool.ownerOf(bound) != first ||
            (std::ranges::none_of(bounds, namesIt) && !pool.inputsOf(bounds).contains(bound))) {
            continue;
        }
        std::vector<std::size_t> own;
        for (std::size_t column = 0; column < columns.size(); ++column) {
            own.insert(own.end(), pool.ownerOf(column) == other ? 1 : 0, column);
        }
        const bool hasAny = !own.empty();
        const NameMeaning wanted = meaningOf(bound, first);
        std::erase_if(own, [&, isAlone = own.size() == 1](std::size_t column) {
            return meaningOf(column, other).role != wanted.role ||
                   (!isAlone && meaningOf(column, other).isDeviation != wanted.isDeviation);
        });
        if (hasAny && own.size() != 1) {
            throw InputError(boundsUnlike(table, first, other));
        }
        if (hasAny) {
            requireAlike(table.columns[bound], table.columns[own.front()], table.source, table.source);
            columns[bound] = own.front();
        }
    }
}

} // namespace

// What looks the same is the same label, however its accents are encoded.
QString labelOfCell(const QString& cell) {
    static const QRegularExpression kInvisible(QStringLiteral(R"(\p{Cf})"));
    const bool isAscii = std::ranges::all_of(cell, [](QChar character) { return character.unicode() < 128; });
    // A bracket would end the name of a parameter.
    return (isAscii ? cell : cell.normalized(QString::NormalizationForm_C).remove(kInvisible))
        .simplified()
        .replace(u'[', u'(')
        .replace(u']', u')');
}

DataSets::DataSets(const Table& table, const QString& column, RowSet& unlabelled) {
    const Column& labels = table.columns[table.requireColumn(column)];
    std::map<QString, std::uint16_t> places;
    std::vector<std::uint16_t> ofRows(table.rows());
    std::vector<std::vector<Row>> rows;
    std::vector<Row> blank;
    for (Row row = 0; row < table.rows(); ++row) {
        const QString label = labelOfCell(labels.displayText(row));
        if (label.isEmpty()) {
            blank.push_back(row);
            continue;
        }
        const auto [place, isNew] = places.try_emplace(QString(label).replace(u'µ', u'μ'), names_.size());
        if (isNew && names_.size() == DataSetLayout::kMost) {
            throw InputError(DataSetsText::tr("%1: the column %2 has more than 10,000 different labels. Is it "
                                              "really the one that names the data sets?")
                                 .arg(table.source, inQuotes(column)));
        }
        if (isNew) {
            names_.push_back(label.toStdString());
            rows.emplace_back();
        }
        rows[ofRows[row] = place->second].push_back(row);
    }
    if (names_.empty()) {
        throw InputError(DataSetsText::tr("%1: the column %2 has no labels.").arg(table.source, inQuotes(column)));
    }
    for (const std::vector<Row>& own : rows) {
        rows_.push_back(RowSet::of(own));
    }
    ofRows_ = std::make_shared<const std::vector<std::uint16_t>>(std::move(ofRows));
    unlabelled_ = RowSet::of(blank);
    unlabelled = unlabelled.united(unlabelled_);
}

DataSets DataSets::withRows(Row size, const std::map<Row, QString>& names, RowSet& unlabelled) const {
    DataSets longer = *this;
    std::vector<std::uint16_t> ofRows = *ofRows_;
    std::vector<std::vector<Row>> added(names_.size() + 1);
    for (Row row = this->size(); row < size; ++row) {
        const auto name =
            names.contains(row) ? std::ranges::find(names_, names.at(row).toStdString()) : names_.end();
        added[static_cast<std::size_t>(name - names_.begin())].push_back(row);
        ofRows.push_back(static_cast<std::uint16_t>(name == names_.end() ? 0 : name - names_.begin()));
    }
    for (std::size_t set = 0; set < names_.size(); ++set) {
        longer.rows_[set] = rows_[set].united(RowSet::of(added[set]));
    }
    unlabelled = unlabelled.united(RowSet::of(added.back()));
    longer.ofRows_ = std::make_shared<const std::vector<std::uint16_t>>(std::move(ofRows));
    return longer;
}

DataSets::Chosen DataSets::chosen(const std::shared_ptr<const Model>& plain, const std::vector<QString>& own,
                                  const RowSet& excluded, const std::vector<std::size_t>& emptied) const {
    std::vector<bool> isOwn(plain->size());
    for (std::size_t j = 0; j < isOwn.size(); ++j) {
        isOwn[j] = std::ranges::count(own, QString::fromStdString(plain->parameters[j])) > 0;
    }
    std::vector<std::size_t> places(names_.size());
    std::iota(places.begin(), places.end(), std::size_t{0});
    const auto isLeftOut = [&](std::size_t set) {
        return std::ranges::binary_search(emptied, set) ||
               (!excluded.isEmpty() && rows_[set].without(excluded).isEmpty());
    };
    if (!std::ranges::all_of(places, isLeftOut)) {
        std::erase_if(places, isLeftOut);
    }
    const std::scoped_lock lock(memory_->mutex);
    Chosen& last = memory_->last;
    const auto isAsked = [&](const std::optional<DataSetLayout>& layout) {
        return layout && layout->plain == plain && layout->isOwn == isOwn;
    };
    const bool isKnown = last.model && isAsked(last.model->dataSets) && last.places == places;
    if (std::exchange(memory_->ofRows, ofRows_) == ofRows_ && isKnown) {
        return last;
    }
    std::vector<std::string> names;
    std::vector<std::uint16_t> renumbered(names_.size());
    for (const std::size_t set : places) {
        renumbered[set] = static_cast<std::uint16_t>(names.size());
        names.push_back(names_[set]);
    }
    std::vector<std::uint16_t> ofRows(ofRows_->size());
    std::ranges::transform(*ofRows_, ofRows.begin(), [&renumbered](std::uint16_t set) { return renumbered[set]; });
    last = {isKnown ? last.model : Model::forDataSets({std::move(names), plain, std::move(isOwn)}),
            std::move(places), std::make_shared<const std::vector<std::uint16_t>>(std::move(ofRows))};
    return last;
}

Table withDataSetAdded(const Table& table, const QString& group, Table added) {
    if (group.isEmpty()) {
        return stackedTables({table, added});
    }
    const std::size_t place = table.requireColumn(group);
    if (added.columns.size() + 1 == table.columns.size()) {
        RowSet unlabelled;
        const DataSets present(table, group, unlabelled);
        const QString stem = QFileInfo(added.source).completeBaseName();
        QString name = stem;
        for (int number = 2; std::ranges::count(present.names(), name.toStdString()) > 0; ++number) {
            name = stem + u' ' + QString::number(number);
        }
        Column labels = table.columns[place].withoutCells();
        for (Row row = 0; row < added.rows(); ++row) {
            labels.appendAsText(name.toStdString());
        }
        added.columns.insert(added.columns.begin() + static_cast<std::ptrdiff_t>(place), std::move(labels));
    }
    Stack stack(table);
    stack.addAlike(table, table, {});
    stack.addAlike(table, added, {});
    stack.table().dataSetColumn = group;
    return std::move(stack.table());
}

Table stackedTables(const std::vector<Table>& tables) {
    const auto stemOf = [](const Table& table) { return QFileInfo(table.source).completeBaseName(); };
    const Table& first = tables.front();
    Stack stack(first);
    QStringList sources;
    for (const Table& table : tables) {
        if (sources.contains(table.source)) {
            throw InputError(DataSetsText::tr("%1 is given twice.").arg(table.source));
        }
        sources << table.source;
        stack.addAlike(first, table,
                       std::ranges::count(tables, stemOf(table), stemOf) == 1 ? stemOf(table) : table.source);
    }
    constexpr qsizetype kMostNamed = 3;
    stack.table().source = sources.mid(0, kMostNamed).join(QStringLiteral(" + ")) +
                           (sources.size() > kMostNamed ? QStringLiteral(" + …") : QString());
    return std::move(stack).finish();
}

Table stackedColumns(const Table& table, const Roles& given, const QStringList& further) {
    std::vector<std::size_t> all;
    std::ranges::transform(further, std::back_inserter(all),
                           [&table](const QString& name) { return table.requireColumn(name); });
    const Roles first = rolesOfColumn(table, given, std::nullopt, all);
    const std::size_t y = table.requireColumn(first.y.column);
    all.insert(all.begin(), y);
    const auto firstPlaces = placesOfRoles(table, first);
    Stack stack(table);
    stack.table().notes = table.notes;
    for (const std::size_t column : all) {
        if (std::ranges::count(all, column) > 1) {
            throw InputError(DataSetsText::tr("%1 is given twice.").arg(nameForNotes(table.columns, column)));
        }
        const auto namesIt = [&](const AxisRoles& error) { return table.findColumn(error.column) == column; };
        if (std::ranges::any_of(given.errors, namesIt)) {
            throw InputError(boundsUnlike(table, y, column == y ? all.back() : column));
        }
        if (std::ranges::any_of(given.sigmas, namesIt)) {
            throw InputError(
                DataSetsText::tr("%1 is one of several columns of y. Give one σ for all, with --sigma-y.")
                    .arg(nameForNotes(table.columns, column)));
        }
        Roles own = given;
        own.x = first.x;
        const auto places = placesOfRoles(table, rolesOfColumn(table, own, column, all));
        std::vector<std::size_t> columns(table.columns.size());
        std::iota(columns.begin(), columns.end(), std::size_t{0});
        for (std::size_t role = 0; role < places.size(); ++role) {
            if (places[role] == firstPlaces[role]) {
                continue;
            }
            const std::size_t from = places[role].value_or(columns.size());
            const std::size_t to = firstPlaces[role].value_or(columns.size());
            if (std::max(from, to) == columns.size()) {
                throw InputError(boundsUnlike(table, y, column));
            }
            requireAlike(table.columns[to], table.columns[from], table.source, table.source);
            columns[to] = from;
        }
        if (column != y) {
            takeOwnBounds(table, first, y, column, columns);
        }
        stack.add(table, columns, table.referenceTo(column));
    }
    // What has been moved must not be found again in its old place.
    for (const std::size_t column : std::span(all).subspan(1)) {
        Column& moved = stack.table().columns[column] = table.columns[column].withoutCells();
        moved.extendTo(static_cast<Row>(table.rows() * all.size()));
    }
    return std::move(stack).finish();
}

} // namespace hullfit
