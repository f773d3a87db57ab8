#include "core/study/sample_sheet.h"

#include "core/table/reading/table_reader.h"
#include "core/text/files.h"
#include "core/text/input_error.h"

#include <QBuffer>
#include <QRegularExpression>

namespace hullfit {
namespace {

Table tableInBytes(QByteArray bytes, const QString& source, const ReadOptions& options,
                   const std::stop_token& stop) {
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    return readTable(buffer, source, options, stop);
}

// Whether a cell can have been read as this number, whatever its marks, label or exponent.
bool hasDigitsOf(const QString& written, const Column& column, Row row) {
    const std::optional<TypedNumber> number =
        column.time == TimeKind::None ? column.compactNumber(row) : std::nullopt;
    if (!number) {
        return column.kind(row) != CellKind::Text || written.simplified() == column.displayText(row).simplified();
    }
    std::uint64_t significant = number->digits;
    while (significant != 0 && significant % 10 == 0) {
        significant /= 10;
    }
    return QString(written).removeIf([](QChar c) { return !c.isDigit(); }).contains(QString::number(significant));
}

// A point, since the cell may go into a file with commas. One that could group thousands is left to be refused.
std::string withDecimalPoint(QString text) {
    static const QRegularExpression kDecimalComma(
        QStringLiteral(R"(^(?![-+]?[1-9]\d{0,2},\d{3}$)[-+]?\d*,\d+([eE][-+]?\d+)?$)"));
    return (text.contains(kDecimalComma) ? text.replace(u',', u'.') : text).toStdString();
}

} // namespace

SampleSheet SampleSheet::ofFile(const QString& path, const ReadOptions& options, const std::stop_token& stop) {
    constexpr qint64 kBytesAtOnce = 1 << 20;
    constexpr qsizetype kMostBytes = 1 << 30;
    const std::unique_ptr<QFile> file = openForReading(path);
    QByteArray bytes;
    for (QByteArray piece; !(piece = file->read(kBytesAtOnce)).isEmpty();) {
        bytes += piece;
        if (bytes.size() > kMostBytes || stop.stop_requested()) {
            throw InputError(tr("%1 was not read to its end: it is too long, or reading was cancelled.").arg(path));
        }
    }
    return ofBytes(bytes, path == u"-" ? tr("standard input") : path, options, stop);
}

SampleSheet SampleSheet::ofBytes(const QByteArray& bytes, const QString& source, const ReadOptions& options,
                                 const std::stop_token& stop) {
    SampleSheet sheet;
    sheet.table_ = tableInBytes(bytes, source, options, stop);
    // One name above cells like 32,15 heads one column with decimal commas, and not readings with their bounds.
    if (const Table& split = sheet.table_;
        options.separator.isEmpty() && split.format.separator == ',' && !split.hasHeader &&
        split.columns.size() == 2 && split.format.firstLine > 1 && !bytes.mid(bytes.indexOf('\n')).contains('.')) {
        ReadOptions whole = options;
        whole.separator = nameOfSeparator(';');
        if (SampleSheet single = ofBytes(bytes, source, whole, stop);
            single.columns() == 1 && single.table_.hasHeader) {
            return single;
        }
    }
    for (const Column& column : sheet.table_.columns) {
        std::vector<QString>& cells = sheet.cells_.emplace_back();
        for (Row row = 0; row < sheet.rows(); ++row) {
            cells.push_back(column.displayText(row));
        }
    }
    const TableFormat& format = sheet.table_.format;
    ReadOptions verbatim = options;
    verbatim.isVerbatim = true;
    verbatim.skip = QString::number(format.firstLine - 1);
    verbatim.separator = format.separator != '\0' ? nameOfSeparator(format.separator) : options.separator;
    try {
        sheet.takeWritten(tableInBytes(bytes, source, verbatim, stop));
    } catch (const InputError&) {
        // Only the usual reading understands this layout, so the cells stay as it gave them.
        return sheet;
    }
    return sheet;
}

// The verbatim table also has the lines that are no rows, such as units, and takes the first line for a header.
void SampleSheet::takeWritten(const Table& verbatim) {
    std::vector<std::pair<std::size_t, const Column*>> pairs;
    for (std::size_t column = 0; column < columns(); ++column) {
        const auto same =
            verbatim.columns.size() == columns()
                ? verbatim.columns.begin() + static_cast<std::ptrdiff_t>(column)
                : std::ranges::find(verbatim.columns, table_.columns[column].heading, &Column::heading);
        if (same != verbatim.columns.end()) {
            pairs.emplace_back(column, &*same);
        }
    }
    std::vector<std::vector<QString>> written = cells_;
    Row row = 0;
    for (Row line = table_.hasHeader ? 1 : 0; line <= verbatim.rows() && row < rows(); ++line) {
        const bool isRow = std::ranges::all_of(pairs, [&](const auto& pair) {
            QString& cell = written[pair.first][row];
            cell = line == 0 ? pair.second->heading : QString::fromStdString(pair.second->text(line - 1));
            return hasDigitsOf(cell, table_.columns[pair.first], row);
        });
        row += isRow ? 1 : 0;
    }
    if (row == rows()) {
        cells_ = std::move(written);
    }
}

SampleSheet SampleSheet::ofTable(Table table, std::vector<std::vector<QString>> written) {
    SampleSheet sheet;
    sheet.table_ = std::move(table);
    sheet.cells_ = std::move(written);
    return sheet;
}

SampleSheet SampleSheet::blankFor(const Study& study) {
    const Measurements& fitted = study.asRead();
    std::vector<Quantity> quantities{{tr("Sample"), {}}};
    if (const std::optional<RowFormula> formula =
            fitted.provenance.empty() ? std::nullopt : fitted.provenance[0].formula) {
        for (const std::size_t source : formula->inputs()) {
            quantities.push_back(fitted.sources[source].quantity);
        }
    } else {
        quantities.push_back(fitted.yQuantity);
    }
    quantities.insert(quantities.end(), fitted.otherQuantities.begin(), fitted.otherQuantities.end());
    SampleSheet sheet;
    sheet.table_.source = tr("Samples");
    sheet.table_.hasHeader = true;
    for (const Quantity& quantity : quantities) {
        if (!sheet.table_.findColumn(quantity.name)) {
            Column& column = sheet.table_.columns.emplace_back();
            column.name = quantity.name;
            column.unit = quantity.unit;
            column.heading = quantity.label();
        }
    }
    sheet.cells_.resize(sheet.columns());
    return sheet;
}

QString SampleSheet::heading(std::size_t column) const {
    const Column& own = table_.columns[column];
    return own.name.isEmpty() ? tr("column %1").arg(column + 1) : Quantity{own.name, own.unit}.label();
}

void SampleSheet::setCells(Row row, std::size_t column, const QStringList& texts) {
    const Row end = row + static_cast<Row>(texts.size());
    const Row count = std::max(rows(), end);
    if (rows() == 0) {
        table_.noteLine(0, 1);
    }
    for (std::size_t i = 0; i < columns(); ++i) {
        table_.columns[i].extendTo(count);
        cells_[i].resize(count);
    }
    const Column& old = table_.columns[column];
    Column changed = old.withoutCells();
    for (Row i = 0; i < count; ++i) {
        const bool isNew = i >= row && i < end;
        cells_[column][i] = isNew ? texts[i - row].trimmed() : cells_[column][i];
        changed.append(isNew ? withDecimalPoint(cells_[column][i]) : old.text(i));
    }
    table_.columns[column] = std::move(changed);
}

} // namespace hullfit
