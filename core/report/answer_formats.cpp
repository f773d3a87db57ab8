#include "core/report/answer_formats.h"

#include "core/output/number_style.h"
#include "core/report/latex_text.h"
#include "core/text/math_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// The first line has the headings. A column that no row fills is left out.
QList<QStringList> withoutBlankColumns(QList<QStringList> lines, qsizetype firstOptional) {
    for (qsizetype column = lines.front().size() - 1; column >= firstOptional; --column) {
        if (std::all_of(lines.begin() + 1, lines.end(),
                        [column](const QStringList& line) { return line[column].isEmpty(); })) {
            std::ranges::for_each(lines, [column](QStringList& line) { line.removeAt(column); });
        }
    }
    return lines;
}

QList<QStringList> linesForPrint(const AnswerTable& table) {
    constexpr qsizetype kColumnOfUnits = 3;
    QList<QStringList> lines{{AnswerTable::tr("Name"), AnswerTable::tr("Value"), AnswerTable::tr("Range"),
                              AnswerTable::tr("Unit"), AnswerTable::tr("Parts"), AnswerTable::tr("Note")}};
    for (const AnswerRow& row : table.rows) {
        lines << QStringList{row.fullName(), typeset(row.shown.value), typeset(row.shown.range),
                             row.unit,       typeset(row.parts),       row.note};
    }
    return withoutBlankColumns(lines, kColumnOfUnits);
}

QString cellAsLatex(QString cell) {
    static const QRegularExpression kNumbers(
        QStringLiteral(R"(^[\[(]?[−\d∞][−\d∞., ]*[\])]?( × 10\$\^\{[-−]?\d+\}\$)?$)"));
    if (!cell.contains(kNumbers)) {
        return mathTextToLatex(cell, toLatex);
    }
    cell.remove(u'$').replace(u'−', u'-').replace(u'×', QStringLiteral("\\times"));
    return u'$' + cell.replace(u'∞', QStringLiteral("\\infty")) + u'$';
}

} // namespace

QString answerForSpreadsheet(const AnswerTable& table, const QString& decimalMark) {
    constexpr qsizetype kFirstOptional = 5;
    const auto number = [&decimalMark](QString text) { return text.replace(u'.', decimalMark); };
    const auto words = [](const QString& text) { return spreadsheetText(mathAsPlainText(text)); };
    QList<QStringList> lines{{AnswerTable::tr("Name"), AnswerTable::tr("Value"), AnswerTable::tr("From"),
                              AnswerTable::tr("To"), AnswerTable::tr("Unit"), AnswerTable::tr("Noise alone: from"),
                              AnswerTable::tr("Noise alone: to"), AnswerTable::tr("Note")}};
    for (const AnswerRow& row : table.rows) {
        const bool lacksRange = row.shown.from.isEmpty() && row.note.isEmpty();
        lines << QStringList{words(row.fullName()),     number(row.shown.value),
                             number(row.shown.from),    number(row.shown.to),
                             words(row.unit),           number(row.noiseAlone.from),
                             number(row.noiseAlone.to), words(lacksRange ? row.shown.range : row.note)};
    }
    QString text;
    for (const QStringList& line : withoutBlankColumns(lines, kFirstOptional)) {
        text += line.join(u'\t') + u'\n';
    }
    return text + words(table.caption()) + u'\n';
}

QString answerToHtml(const AnswerTable& table) {
    const QList<QStringList> lines = linesForPrint(table);
    QString html =
        QStringLiteral("<html><head><meta charset=\"utf-8\"></head><body>\n"
                       "<table cellspacing=\"0\" cellpadding=\"4\" style=\"border-collapse:collapse\">\n");
    // Word processors keep only what each cell says of itself.
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const QString rules =
            (i == 0 ? QStringLiteral("border-top:1px solid black;") : QString()) +
            (i == 0 || i == lines.size() - 1 ? QStringLiteral("border-bottom:1px solid black;") : QString());
        html += QStringLiteral("<tr>");
        for (qsizetype column = 0; column < lines[i].size(); ++column) {
            html += QStringLiteral("<%1 align=\"%2\" style=\"%3white-space:nowrap\">%4</%1>")
                        .arg(i == 0 ? u"th" : u"td", column == 1 ? u"right" : u"left", rules,
                             mathAsHtml(spreadsheetText(lines[i][column])));
        }
        html += QStringLiteral("</tr>\n");
    }
    return html + QStringLiteral("</table>\n<p>%1</p>\n</body></html>\n").arg(table.caption().toHtmlEscaped());
}

QString answerToLatex(const AnswerTable& table) {
    const QList<QStringList> lines = linesForPrint(table);
    QString latex = QStringLiteral("\\begin{table}\n\\centering\n\\caption{%1}\n\\begin{tabular}{lr%2}\n\\hline\n")
                        .arg(toLatex(table.caption()), QString(lines.front().size() - 2, u'l'));
    for (qsizetype i = 0; i < lines.size(); ++i) {
        QStringList cells;
        std::ranges::transform(lines[i], std::back_inserter(cells), cellAsLatex);
        latex += cells.join(QStringLiteral(" & ")) +
                 (i == 0 ? QStringLiteral(" \\\\\n\\hline\n") : QStringLiteral(" \\\\\n"));
    }
    latex += QStringLiteral("\\hline\n\\end{tabular}\n\\end{table}\n");
    // The paper's own fonts decide what becomes of a rare character.
    return latex.contains(u"\\hfchar") ? QStringLiteral("\\providecommand{\\hfchar}[2]{#2}\n") + latex : latex;
}

} // namespace hullfit
