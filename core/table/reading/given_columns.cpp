#include "core/table/reading/given_columns.h"

#include "core/numerics/workers.h"
#include "core/table/reading/column_filler.h"
#include "core/table/reading/headings.h"
#include "core/table/reading/limits.h"
#include "core/table/reading/table_reader.h"
#include "core/text/input_error.h"
#include "core/text/thread_allowance.h"

namespace hullfit {
namespace {

void checkShape(const std::vector<GivenColumn>& given, const Table& table) {
    if (given.empty() || given.front().size() == 0) {
        throw InputError(Tables::tr("%1 has no rows.").arg(table.source));
    }
    if (given.size() > kMostTableColumns || std::cmp_greater(given.front().size(), kMostTableRows)) {
        throw InputError(
            Tables::tr("%1 is too large: the limits are 10,000 columns and 50 million rows.").arg(table.source));
    }
    for (std::size_t i = 1; i < given.size(); ++i) {
        if (given[i].size() != given.front().size()) {
            throw InputError(Tables::tr("%1: the columns differ in length. Column %2 has %3, and column %4 has %5.")
                                 .arg(table.source, nameForNotes(table.columns, 0),
                                      QString::number(given.front().size()), nameForNotes(table.columns, i),
                                      QString::number(given[i].size())));
        }
    }
}

bool isNumber(const GivenColumn::Cell& cell) {
    const double* value = std::get_if<double>(&cell);
    return value != nullptr ? !std::isnan(*value) : std::holds_alternative<GivenColumn::Number>(cell);
}

// Each column settles its own decimal mark and order of dates, from its text alone.
ColumnFiller fillerForCells(const std::vector<GivenColumn::Cell>& cells, std::size_t index, const Table& table) {
    constexpr std::size_t kMostSampled = 10'000;
    std::vector<Record> sample;
    for (std::size_t row = 0; row < cells.size(); ++row) {
        const auto* number = std::get_if<GivenColumn::Number>(&cells[row]);
        const std::string* text = number != nullptr ? &number->digits : std::get_if<std::string>(&cells[row]);
        if (text != nullptr && text->size() > kLongestLine) {
            throw InputError(
                Tables::tr("%1: the cell is too long.").arg(table.placeOf(static_cast<Row>(row), index)));
        }
        if (text != nullptr && number == nullptr && sample.size() < kMostSampled) {
            std::vector<std::string_view>& fields = sample.emplace_back().fields;
            fields.resize(index);
            fields.push_back(trimmed(*text));
        }
    }
    std::vector<const Record*> sampled;
    std::ranges::transform(sample, std::back_inserter(sampled), [](const Record& record) { return &record; });
    std::vector<std::string> headings(index);
    headings.push_back(table.columns[index].heading.toStdString());
    const bool mayHaveUnits = !table.options.isVerbatim && std::ranges::none_of(cells, isNumber);
    return {table.options, '\0', headings, mayHaveUnits ? findDresses(sample) : Dresses(), sampled};
}

void fillWithCells(const std::vector<GivenColumn::Cell>& cells, std::size_t index, Table& table) {
    ColumnFiller filler = fillerForCells(cells, index, table);
    Column& column = table.columns[index];
    std::vector<std::string_view> fields(index + 1);
    for (const GivenColumn::Cell& cell : cells) {
        const auto* number = std::get_if<GivenColumn::Number>(&cell);
        if (const auto* text = std::get_if<std::string>(&cell)) {
            fields.back() = trimmed(*text);
            table.options.isVerbatim ? column.appendAsText(fields.back()) : filler.append(fields, index, column);
        } else if (filler.holdsTimes(index) && isNumber(cell)) {
            // A bare number among dates is not so many seconds.
            column.appendAsText(number != nullptr ? number->digits
                                                  : Decimal::shortest(std::get<double>(cell)).toString());
        } else {
            number != nullptr ? column.append(number->digits) : column.appendShortest(std::get<double>(cell));
        }
    }
    filler.finish(table.columns, table.source, table.notes);
}

void fillColumn(const GivenColumn& given, std::size_t index, Table& table) {
    Column& column = table.columns[index];
    if (const auto* doubles = std::get_if<std::span<const double>>(&given.cells)) {
        column.appendShortest(*doubles);
    } else if (const auto* floats = std::get_if<std::span<const float>>(&given.cells)) {
        std::ranges::for_each(*floats, [&column](float value) { column.appendShortest(value); });
    } else if (const auto* integers = std::get_if<std::span<const std::int64_t>>(&given.cells)) {
        column.reserve(integers->size());
        for (const std::int64_t value : *integers) {
            const auto bits = static_cast<std::uint64_t>(value);
            column.append(TypedNumber{.digits = value < 0 ? 0 - bits : bits, .negative = value < 0});
        }
    } else {
        fillWithCells(std::get<std::vector<GivenColumn::Cell>>(given.cells), index, table);
    }
}

} // namespace

Table Tables::read(const QString& name, const ReadOptions& options) const {
    const auto found = given_.find(name);
    if (found == given_.end()) {
        return readTableFile(name, options, stop_);
    }
    if (!(options.encoding + options.separator + options.skip + options.sheet).isEmpty()) {
        throw InputError(
            tr("%1 is no file, so --encoding, --separator, --skip and --sheet do not apply.").arg(name));
    }
    const std::vector<GivenColumn>& given = found->second;
    Table table;
    table.source = name;
    table.options = options;
    Layout layout;
    std::ranges::transform(given, std::back_inserter(layout.names), &GivenColumn::heading);
    table.hasHeader = std::ranges::count(layout.names, "") < std::ssize(given);
    table.columns.resize(given.size());
    nameColumns(layout, table.columns);
    checkShape(given, table);
    // Text may add notes to the table, and so is read in order.
    constexpr std::size_t kFewestRowsShared = 100'000;
    const bool isShared =
        given.front().size() >= kFewestRowsShared && std::ranges::none_of(given, [](const GivenColumn& column) {
            return std::holds_alternative<std::vector<GivenColumn::Cell>>(column.cells);
        });
    Workers(isShared ? ThreadAllowance::threadsForReading() : 1).run(given.size(), [&](std::size_t i, std::size_t) {
        fillColumn(given[i], i, table);
    });
    return table;
}

} // namespace hullfit
