// `hullfit table`: shows how a file is read.
#include "app/commands.h"
#include "app/solving.h"
#include "core/output/data_notes.h"
#include "core/output/result_json.h"
#include "core/output/table_json.h"
#include "core/study/project.h"
#include "core/table/reading/table_reader.h"
#include "core/table/roles/computed_columns.h"

namespace hullfit {
namespace {

struct TableCommandText {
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

QString describeTable(const Table& table, const GuessedRoles& guess) {
    QList<QStringList> rows{{TableCommandText::tr("column"), TableCommandText::tr("name"),
                             TableCommandText::tr("unit"), TableCommandText::tr("numbers"),
                             TableCommandText::tr("text"), TableCommandText::tr("from"),
                             TableCommandText::tr("to")}};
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
        TableCommandText::tr("%1: %n row(s)", nullptr, static_cast<int>(table.rows())).arg(table.source) + u'\n' +
        DataNotes::format(table) + QStringLiteral("\n\n") + inColumns(rows) + u'\n';
    const auto describe = [&table](const AxisRoles& roles, bool needsBound) {
        return roles.column.isEmpty() && !roles.hasEnds() ? TableCommandText::tr("not found")
                                                          : describeRoles(table, roles, needsBound);
    };
    QStringList roles{TableCommandText::tr("x is %1, y is %2")
                          .arg(describe(guess.roles.x, false), describe(guess.roles.y, true))};
    for (const AxisRoles& other : guess.roles.others) {
        roles << TableCommandText::tr("another variable is %1").arg(describe(other, false));
    }
    return text + roles.join(QStringLiteral(", ")) + u'\n';
}

} // namespace

ExitStatus runTable(const QStringList& commandLine) {
    Arguments arguments(
        QStringLiteral("table"), TableCommandText::tr("FILE…"),
        TableCommandText::tr(
            "Shows how a file is read: its format, its columns, and the roles that they would get."));
    arguments.addOptions({OptionGroup::Reading, OptionGroup::Columns, OptionGroup::Model});
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    const ReadOptions options = readOptionsOf(arguments);
    return forEachFile(arguments, [&](const QString& file) {
        const Study stored = isProjectPath(file) ? readProjectFile(file).study : Study();
        Roles roles = withRoleOptions(stored.source->roles, arguments);
        const auto table =
            withComputedColumns(isProjectPath(file) ? stored.source->table
                                                    : std::make_shared<const Table>(readTableFile(file, options)),
                                roles);
        const GuessedRoles guess =
            guessRoles(*table, roles, withModelOption(stored.settings, arguments, *table).model);
        printNotes(file, (table->notes + guess.notes).shown());
        printResult(arguments.wantsJson() ? tableToJson(file, *table, guess) + '\n'
                                          : describeTable(*table, guess).toStdString());
        return ExitStatus::Ran;
    });
}

} // namespace hullfit
