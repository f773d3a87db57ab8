// `hullfit table`: shows how a file is read.
#include "app/commands.h"
#include "app/solving.h"
#include "core/output/table_json.h"
#include "core/output/table_text.h"

namespace hullfit {
namespace {

struct TableCommandText {
    Q_DECLARE_TR_FUNCTIONS(TableCommand)
};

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
    // A mistake in these options is reported once, before any file is read.
    readOptionsOf(arguments);
    return forEachFile(arguments, [&](const QString& file) {
        const auto [table, guess] = openTable(file, arguments);
        printNotes(file, (table->notes + guess.notes).shown());
        printResult(arguments.wantsJson() ? tableToJson(file, *table, guess) + '\n'
                                          : describeTable(*table, guess).toStdString());
        return ExitStatus::Ran;
    });
}

} // namespace hullfit
