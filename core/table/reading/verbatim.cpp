#include "core/table/reading/verbatim.h"

#include "core/table/reading/splitting.h"
#include "core/text/input_error.h"
#include "core/text/quantity.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct VerbatimText {
    Q_DECLARE_TR_FUNCTIONS(TableReader)
};

void nameVerbatimColumns(std::span<const std::string_view> headings, Table& table) {
    for (const std::string_view heading : headings) {
        Column& column = table.columns.emplace_back();
        column.heading = QString::fromUtf8(heading);
        const Quantity quantity = Quantity::fromLabel(column.heading);
        column.name = quantity.name;
        column.unit = quantity.unit;
    }
    table.hasHeader = true;
}

// Between brackets, a comma parts the two ends.
std::string withDecimalPoints(std::string_view cell) {
    static const QRegularExpression kDecimalComma(QStringLiteral(R"((?<=\d),(?=\d))"));
    return cell.starts_with('[')
               ? std::string(cell)
               : QString::fromUtf8(cell).replace(kDecimalComma, QStringLiteral(".")).toStdString();
}

void addVerbatimRow(std::span<const std::string_view> cells, qint64 line, Table& table) {
    const Row row = table.rows();
    if (cells.size() > table.columns.size()) {
        throw InputError(VerbatimText::tr("%1, row %2 (line %3): the row has more cells than the header. If a cell "
                                          "holds the separator, put it in quotes.")
                             .arg(table.source, QString::number(row + 1), QString::number(line)));
    }
    table.noteLine(row, line);
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        if (i < cells.size() && !cells[i].empty()) {
            const std::string_view cell = cells[i].substr(0, Column::kLongestCell);
            table.columns[i].appendAsText(table.format.decimal == ',' ? withDecimalPoints(cell)
                                                                      : std::string(cell));
        }
        table.columns[i].extendTo(row + 1);
    }
}

} // namespace

char separatorOfHeader(TextLines& lines) {
    constexpr std::size_t kMostComments = 1000;
    Record record;
    for (std::size_t i = 0; i < kMostComments && lines.peek(i) != nullptr; ++i) {
        const std::string& line = *lines.peek(i);
        splitLine(line, kSpaces, [](std::size_t) { return nullptr; }, record);
        if (!record.fields.empty()) {
            const std::string_view separators = "\t;,";
            const std::size_t found = separators.find_first_of(line);
            return found == std::string_view::npos ? kSpaces : separators[found];
        }
    }
    return ',';
}

std::optional<Table> assembleVerbatim(RecordSource& source, Table table) {
    constexpr std::size_t kMostCells = 1'000'000;
    const qint64 skipped = table.options.linesToSkip().value_or(0);
    table.format.decimal = table.options.decimalMark().value_or(table.format.separator == ';' ? ',' : '.');
    for (Record record; source.next(record);) {
        std::span<const std::string_view> cells(record.fields);
        while (!cells.empty() && cells.back().empty()) {
            cells = cells.first(cells.size() - 1);
        }
        if (cells.empty() || record.line <= skipped) {
            continue;
        }
        if (std::max(cells.size(), table.columns.size()) * (std::size_t{table.rows()} + 1) > kMostCells) {
            throw InputError(VerbatimText::tr("%1 has more than a million cells, which is too many for a list of "
                                              "settings.")
                                 .arg(table.source));
        }
        if (table.hasHeader) {
            addVerbatimRow(cells, record.line, table);
        } else {
            nameVerbatimColumns(cells, table);
            table.format.firstLine = record.line;
        }
    }
    return table.rows() > 0 ? std::optional(std::move(table)) : std::nullopt;
}

} // namespace hullfit
