#include "core/output/table_text.h"

#include "core/output/data_notes.h"
#include "core/output/table_json.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct TableTextWords {
    Q_DECLARE_TR_FUNCTIONS(TableCommand)
};

QString inColumns(const QList<QStringList>& rows) {
    std::vector<qsizetype> widths(static_cast<std::size_t>(rows.front().size()));
    for (const QStringList& cells : rows) {
        std::ranges::transform(cells, widths, widths.begin(),
                               [](const QString& cell, qsizetype width) { return std::max(width, cell.size()); });
    }
    QString text;
    for (const QStringList& cells : rows) {
        QString line;
        for (qsizetype i = 0; i < cells.size(); ++i) {
            line += cells[i].leftJustified(widths[static_cast<std::size_t>(i)] + 2);
        }
        text += QStringLiteral("  ") + line.trimmed() + u'\n';
    }
    return text;
}

} // namespace

QString describeTable(const Table& table, const GuessedRoles& guess) {
    QList<QStringList> rows{{TableTextWords::tr("column"), TableTextWords::tr("name"), TableTextWords::tr("unit"),
                             TableTextWords::tr("numbers"), TableTextWords::tr("text"), TableTextWords::tr("from"),
                             TableTextWords::tr("to")}};
    for (const Column& column : table.columns) {
        const std::optional<DecimalRange> values = rangeOfValues(column);
        rows << QStringList{QStringLiteral("@%1").arg(rows.size()),
                            inQuotes(column.name).mid(1).chopped(1),
                            inQuotes(column.unit).mid(1).chopped(1),
                            QString::number(column.countValues()),
                            QString::number(column.count(CellKind::Text)),
                            values ? formatMoment(values->lo, column.time) : QString(),
                            values ? formatMoment(values->hi, column.time) : QString()};
    }
    const QString text =
        TableTextWords::tr("%1: %n row(s)", nullptr, static_cast<int>(table.rows())).arg(table.source) + u'\n' +
        DataNotes::format(table) + QStringLiteral("\n\n") + inColumns(rows) + u'\n';
    const auto describe = [&](const AxisRoles& roles, bool needsBound) {
        return roles.column.isEmpty() && !roles.hasEnds()
                   ? TableTextWords::tr("not found")
                   : describeBesideNoise(table, guess.roles, roles, needsBound);
    };
    QStringList roles{
        TableTextWords::tr("x is %1, y is %2").arg(describe(guess.roles.x, false), describe(guess.roles.y, true))};
    for (const AxisRoles& other : guess.roles.others) {
        roles << TableTextWords::tr("another variable is %1").arg(describe(other, false));
    }
    return text + roles.join(QStringLiteral(", ")) + u'\n';
}

} // namespace hullfit
