#include "core/table/reading/table_reader.h"

#include "core/table/reading/compound_file.h"
#include "core/table/reading/limits.h"
#include "core/table/reading/spaced_commas.h"
#include "core/table/reading/splitting.h"
#include "core/table/reading/table_assembler.h"
#include "core/table/reading/text_lines.h"
#include "core/table/reading/verbatim.h"
#include "core/table/reading/workbook.h"
#include "core/text/files.h"
#include "core/text/input_error.h"

#include <QBuffer>

namespace hullfit {
namespace {

struct TableReaderText {
    Q_DECLARE_TR_FUNCTIONS(TableReader)
};

// The head of a file, in which its layout is sought. It grows until that is settled.
constexpr std::size_t kFirstHeadLines = 400;
constexpr std::size_t kMostHeadLines = 102'400;
constexpr std::size_t kMostHeadBytes = 4 << 20;

class TextRecords final : public RecordSource {
public:
    TextRecords(TextLines& lines, char separator, bool partsAtSpacedCommas)
        : lines_(&lines), separator_(separator), partsAtSpacedCommas_(partsAtSpacedCommas),
          following_([&lines](std::size_t ahead) { return lines.peek(ahead); }) {}

    bool next(Record& record) override {
        std::optional<std::string_view> line = lines_->next();
        if (!line) {
            return false;
        }
        if (partsAtSpacedCommas_) {
            line = rewritten_ = withSemicolonsForSpacedCommas(*line);
        }
        record.line = lines_->number();
        for (std::size_t taken = splitLine(*line, separator_, following_, record); taken > 0; --taken) {
            lines_->next();
        }
        return true;
    }

private:
    TextLines* lines_;
    char separator_;
    bool partsAtSpacedCommas_;
    std::string rewritten_;
    FollowingLines following_;
};

std::vector<Record> peekRecords(TextLines& lines, std::size_t count, char separator) {
    std::vector<Record> records;
    Record record;
    for (std::size_t i = 0; i < count; ++i) {
        record.line = lines.number() + static_cast<qint64>(i) + 1;
        i += splitLine(
            *lines.peek(i), separator, [&lines, i](std::size_t ahead) { return lines.peek(i + 1 + ahead); },
            record);
        records.push_back(record.kept());
    }
    return records;
}

// Excel's `sep=;` line.
std::optional<char> takeDeclaredSeparator(TextLines& lines) {
    const std::string* first = lines.peek(0);
    const std::string_view line =
        first == nullptr ? std::string_view() : std::string_view(*first).substr(first->starts_with('"') ? 1 : 0);
    if (line.size() < 5 || QByteArrayView(line.substr(0, 4)).compare("sep=", Qt::CaseInsensitive) != 0) {
        return std::nullopt;
    }
    const char separator = line[4];
    lines.next();
    return separator;
}

// Of separators that do equally well, the one less likely to occur inside a value wins.
char findSeparator(TextLines& lines) {
    char best = ',';
    for (std::size_t wanted = kFirstHeadLines; wanted <= kMostHeadLines; wanted *= 4) {
        std::size_t count = 0;
        std::string all;
        for (; count < wanted && all.size() < kMostHeadBytes && lines.peek(count) != nullptr; ++count) {
            all += *lines.peek(count);
        }
        Layout chosen;
        for (const char separator : {'\t', ';', ',', '|', '&', kSpaces}) {
            if (separator != kSpaces && all.find(separator) == std::string::npos) {
                continue;
            }
            if (Layout layout = findLayout(peekRecords(lines, count, separator), separator);
                layout.score > chosen.score * 1.0001) {
                chosen = std::move(layout);
                best = separator;
            }
        }
        if (chosen.isSettled || count < wanted) {
            break;
        }
    }
    return best;
}

ColumnFiller fillerFor(const Table& table, const std::vector<Record>& head, const Layout& layout) {
    std::vector<const Record*> sample;
    for (const Record& record : std::span(head).subspan(layout.firstData)) {
        if (layout.roleOf(record, layout.patternOf(record)) == RecordRole::Data) {
            sample.push_back(&record);
        }
    }
    std::vector<std::string> headings = layout.names;
    for (std::size_t i = 0; i < std::min(headings.size(), layout.units.size()); ++i) {
        headings[i] += ' ' + layout.units[i];
    }
    return {table.options, table.format.separator, headings, layout.dresses, sample};
}

// Returns nothing if there are no data. Plain rows are taken straight from the source's `lines`, if given.
std::optional<Table> assemble(RecordSource& source, Table table, TextLines* lines = nullptr) {
    if (table.options.isVerbatim) {
        return assembleVerbatim(source, std::move(table));
    }
    const qint64 skipped = table.options.linesToSkip().value_or(0);
    std::vector<Record> head;
    Record record;
    Layout layout;
    bool hasMore = true;
    for (std::size_t wanted = kFirstHeadLines, bytes = 0;
         hasMore && wanted <= kMostHeadLines && bytes < kMostHeadBytes; wanted *= 4) {
        while (head.size() < wanted && bytes < kMostHeadBytes && (hasMore = source.next(record))) {
            if (record.line > skipped) {
                bytes += head.emplace_back(record.kept()).storage->size() / 2 + record.fields.size();
            }
        }
        layout = findLayout(head, table.format.separator, table.options.linesToSkip().has_value());
        if (layout.isSettled && !fillerFor(table, head, layout).isUndecided()) {
            break;
        }
    }
    if (layout.model.isBlank() || layout.firstData >= head.size()) {
        return std::nullopt;
    }
    table.format.firstLine =
        (layout.headerRecords.empty() ? head[layout.firstData] : layout.headerRecords.back()).line;
    ColumnFiller filler = fillerFor(table, head, layout);
    Preamble preamble({head.begin(), std::ranges::find(head, table.format.firstLine, &Record::line)});
    TableAssembler assembler(std::move(table), layout, std::move(preamble), std::move(filler));
    bool goesOn = true;
    for (std::size_t i = layout.firstData; i < head.size() && goesOn; ++i) {
        goesOn = assembler.add(head[i]);
    }
    while (goesOn && hasMore && source.next(record)) {
        goesOn = assembler.add(record);
        if (goesOn && lines != nullptr) {
            assembler.addPlainLines(*lines);
        }
    }
    Table assembled = std::move(assembler).finish();
    return assembled.rows() > 0 ? std::optional(std::move(assembled)) : std::nullopt;
}

[[noreturn]] void refuseAsEmpty(const QString& source) {
    throw InputError(TableReaderText::tr("%1 has no rows of data: no numbers were found in it. If there are some, "
                                         "see --separator, --encoding and --skip.")
                         .arg(source));
}

Table readText(QIODevice& device, Table table, const std::stop_token& stop, bool isLineByLine = false) {
    const QString source = table.source;
    TextLines lines(device, source, table.options, stop);
    const std::optional<char> declared = takeDeclaredSeparator(lines);
    while (lines.number() < table.options.linesToSkip().value_or(0) && lines.next()) {
    }
    const std::optional<char> separator =
        table.options.separatorCharacter() ? table.options.separatorCharacter() : declared;
    const bool hasSpacedCommas = !table.options.isVerbatim && separator.value_or(',') == ',' &&
                                 partsNumbersAtSpacedCommas(lines, table.options.decimalMark());
    const auto find = table.options.isVerbatim ? separatorOfHeader : findSeparator;
    table.format.separator = hasSpacedCommas ? ';' : (separator ? *separator : find(lines));
    TextRecords records(lines, table.format.separator, hasSpacedCommas);
    std::optional<Table> read;
    try {
        read = assemble(records, std::move(table), isLineByLine || hasSpacedCommas ? nullptr : &lines);
    } catch (const std::bad_alloc&) {
        // More memory would not help a table that passes a limit.
        lines.checkRest();
        throw;
    }
    if (!read) {
        refuseAsEmpty(source);
    }
    if (hasSpacedCommas) {
        read->format.separator = ',';
        read->notes.add([] {
            return TableReaderText::tr(
                "Values are taken to be parted by a comma and a space. A comma between digits is "
                "part of a number.");
        });
    }
    read->format.encoding = lines.encoding();
    if (lines.isEncodingGuessed()) {
        read->notes.add([&] {
            return TableReaderText::tr(
                       "The file is not UTF-8, and is read as %1. If names look wrong, give --encoding.")
                .arg(lines.encoding());
        });
    }
    return std::move(*read);
}

qsizetype findSheet(const Table& table) {
    const QStringList& names = table.format.sheets;
    const QString& wanted = table.options.sheet;
    const auto named = std::ranges::find_if(
        names, [&wanted](const QString& name) { return name.compare(wanted, Qt::CaseInsensitive) == 0; });
    const qsizetype index =
        named != names.end() ? named - names.begin() : wanted.mid(wanted.startsWith(u'@') ? 1 : 0).toInt() - 1;
    if (index < 0 || index >= names.size()) {
        throw InputError(TableReaderText::tr("%1 has no sheet %2. Its sheets are: %3.")
                             .arg(table.source, inQuotes(wanted), names.join(QStringLiteral(", "))));
    }
    return index;
}

void noteFindings(const SheetFindings& findings, Table& table) {
    QStringList hidden;
    for (const std::size_t column : findings.hiddenColumns) {
        if (column < table.columns.size() && table.columns[column].countValues() > 0) {
            hidden << nameForNotes(table.columns, column);
        }
    }
    if (!hidden.isEmpty()) {
        table.notes.add([&] {
            return TableReaderText::tr("Column(s) %1: hidden in the workbook, but read like the others.", nullptr,
                                       static_cast<int>(hidden.size()))
                .arg(hidden.join(QStringLiteral(", ")));
        });
    }
    if (findings.hasOnlyZeroFormulas) {
        table.notes.add([] {
            return TableReaderText::tr(
                "Every formula of the sheet has the value 0. If they have never been calculated, "
                "open the workbook in a spreadsheet program, let it recalculate, and save it.");
        });
    }
    if (findings.mayHaveLostSuperscripts) {
        table.notes.add([] {
            return TableReaderText::tr(
                "Some numbers are stored as text, and raised digits in them would be read as plain "
                "ones: 10² as 102. If there are any, save the workbook as .xlsx.");
        });
    }
}

std::optional<Table> readSheet(Workbook& workbook, qsizetype sheet, Table table) {
    table.format.sheet = table.format.sheets[sheet];
    std::optional<Table> read = assemble(*workbook.open(sheet), table);
    if (workbook.findings().needsSecondReading) {
        read = assemble(*workbook.open(sheet), table);
    }
    if (read) {
        noteFindings(workbook.findings(), *read);
    }
    return read;
}

// Without a choice, the first sheet with at least two columns of numbers, or failing that with any. A hidden sheet
// is read only if it is asked for.
Table readWorkbook(Workbook& workbook, Table table) {
    table.format.sheets = workbook.sheets();
    const bool isChosen = !table.options.sheet.isEmpty();
    const qsizetype first = isChosen ? findSheet(table) : 0;
    std::optional<Table> best;
    for (qsizetype sheet = first; sheet < (isChosen ? first + 1 : table.format.sheets.size()); ++sheet) {
        std::optional<Table> read =
            isChosen || !workbook.isHidden(sheet) ? readSheet(workbook, sheet, table) : std::nullopt;
        const auto isNumeric = [](const Column& column) {
            return column.countValues() > 0 || column.isUncalculated();
        };
        const bool isTable = read && (table.options.isVerbatim ||
                                      (read->rows() > 1 && std::ranges::count_if(read->columns, isNumeric) > 1));
        best = isTable || !best ? std::move(read) : std::move(best);
        if (isTable) {
            break;
        }
    }
    const auto listOfSheets = [&] {
        QStringList names = table.format.sheets;
        for (qsizetype sheet = 0; sheet < names.size(); ++sheet) {
            names[sheet] =
                workbook.isHidden(sheet) ? TableReaderText::tr("%1 (hidden)").arg(names[sheet]) : names[sheet];
        }
        return names.join(QStringLiteral(", "));
    };
    if (!best) {
        throw InputError(
            TableReaderText::tr("%1 has no rows of data: no numbers were found in it. See --sheet: %2.")
                .arg(table.source, listOfSheets()));
    }
    if (!isChosen && table.format.sheets.size() > 1) {
        best->notes.add([&] {
            return TableReaderText::tr("The sheet %1 is read. Choose another with --sheet: %2.")
                .arg(inQuotes(best->format.sheet), listOfSheets());
        });
    }
    return std::move(*best);
}

Table readArchive(QIODevice& device, Table table, const std::stop_token& stop) {
    Archive archive(device, table.source, stop);
    return readWorkbook(*(archive.contains(QStringLiteral("content.xml")) ? openOds(archive) : openXlsx(archive)),
                        std::move(table));
}

QByteArray wholeWorkbookIn(QIODevice& device) {
    QByteArray whole;
    for (QByteArray piece; std::cmp_less_equal(whole.size(), kLargestUnpackedWorkbook) &&
                           !(piece = device.read(1 << 20)).isEmpty();) {
        whole += piece;
    }
    return whole;
}

Table tableToBeRead(const QString& source, const ReadOptions& options) {
    options.check();
    Table table;
    table.source = source;
    table.options = options;
    return table;
}

} // namespace

Table readTableLineByLine(QIODevice& device, const QString& source, const ReadOptions& options) {
    return readText(device, tableToBeRead(source, options), {}, true);
}

Table readTable(QIODevice& device, const QString& source, const ReadOptions& options, const std::stop_token& stop) {
    Table table = tableToBeRead(source, options);
    const QByteArray start = device.peek(4);
    if (std::string_view(start.constData(), static_cast<std::size_t>(start.size())) == kCompoundFileMark) {
        return readWorkbook(*openXls(wholeWorkbookIn(device), source), std::move(table));
    }
    if (start != "PK\x03\x04") {
        return readText(device, std::move(table), stop);
    }
    if (!device.isSequential()) {
        return readArchive(device, std::move(table), stop);
    }
    // An archive is read from its end.
    QBuffer whole;
    whole.setData(wholeWorkbookIn(device));
    whole.open(QIODevice::ReadOnly);
    return readArchive(whole, std::move(table), stop);
}

Table readTableFile(const QString& path, const ReadOptions& options, const std::stop_token& stop) {
    return readTable(*openForReading(path), path == u"-" ? TableReaderText::tr("standard input") : path, options,
                     stop);
}

} // namespace hullfit
