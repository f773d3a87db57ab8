#include "core/table/reading/layout_notes.h"

#include "core/table/reading/splitting.h"
#include "core/text/row_set.h"

namespace hullfit {
namespace {

struct LayoutText {
    Q_DECLARE_TR_FUNCTIONS(TableAssembler)
};

void noteCountOfNames(const Layout& layout, Table& table) {
    const char separator = table.format.separator;
    if (layout.isHeaderShifted) {
        table.notes.add([] {
            return LayoutText::tr(
                "The header is one name short, so the first column is taken as an index without one.");
        });
    } else if (table.hasHeader && separator != '\0' && layout.model.at(layout.names.size()) == Pattern::kValue &&
               (layout.isHeaderCommented || layout.headerRecords.back().fields.size() <= layout.names.size())) {
        table.notes.add([&] {
            const QString note = LayoutText::tr("The header has fewer names than the rows have values. They are "
                                                "given to the columns from the left.");
            return separator == ',' ? note + u' ' +
                                          LayoutText::tr("If numbers hold commas, they have been split: save the "
                                                         "file with semicolons or tabs.")
                                    : note;
        });
    } else if (separator == kSpaces && layout.names.size() > layout.fields) {
        table.notes.add([] {
            return LayoutText::tr("The header has more names than the rows have values. They are given to the "
                                  "columns from the left.");
        });
    }
    if (layout.unmatchedLine > 0) {
        table.notes.add([&] {
            return LayoutText::tr("Line %1 may be the header, but its words do not match the columns in number, so "
                                  "it is not used.")
                .arg(layout.unmatchedLine);
        });
    }
}

// Such as the start and the step of a time that the rows only count.
qint64 lineOfSettingsBesideUnits(const Layout& layout) {
    for (const Record& line : layout.headerRecords) {
        const Pattern pattern(line.fields);
        if (!layout.units.empty() && pattern.lastValue() != std::string::npos &&
            pattern.lastValue() >= layout.model.size()) {
            return line.line;
        }
    }
    return 0;
}

} // namespace

void noteLayout(const Layout& layout, Table& table) {
    noteCountOfNames(layout, table);
    if (layout.joinedLine > 0) {
        table.notes.add([&] {
            return LayoutText::tr("The names of the columns are put together from lines %1 and %2.")
                .arg(std::min(layout.joinedLine, table.format.firstLine))
                .arg(std::max(layout.joinedLine, table.format.firstLine));
        });
    }
    if (!layout.unusedLines.empty()) {
        table.notes.add([&] {
            return LayoutText::tr("The names are taken from line %1. The text on line(s) %2 is passed over.",
                                  nullptr, static_cast<int>(layout.unusedLines.size()))
                .arg(QString::number(table.format.firstLine), listOfLines(layout.unusedLines));
        });
    }
    if (const qint64 line = lineOfSettingsBesideUnits(layout); line > 0) {
        table.notes.add([&] {
            return LayoutText::tr("The numbers beside the header on line %1, perhaps a start and a step, are not "
                                  "applied to any column.")
                .arg(line);
        });
    }
    if (layout.doubtfulLine > 0) {
        table.notes.add([&] {
            return (layout.doubtfulLine == table.format.firstLine
                        ? LayoutText::tr("Line %1 holds numbers, but is taken as the header. See --skip.")
                        : LayoutText::tr(
                              "Line %1 holds numbers, but is taken as part of the preamble. See --skip."))
                .arg(layout.doubtfulLine);
        });
    }
    if (layout.earlierTableLine > 0) {
        table.notes.add([&] {
            return LayoutText::tr(
                       "A smaller table above this one is not read. To read that one instead, give --skip %1.")
                .arg(layout.earlierTableLine - 1);
        });
    }
}

} // namespace hullfit
