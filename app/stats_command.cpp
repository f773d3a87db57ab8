// `hullfit stats`: what repeated readings of one quantity say of it.
#include "app/tool_command.h"

namespace hullfit {
namespace {

struct StatsCommandText {
    Q_DECLARE_TR_FUNCTIONS(StatsCommand)
};

} // namespace

ExitStatus runStats(const QStringList& commandLine) {
    Arguments arguments(QStringLiteral("stats"), StatsCommandText::tr("FILE…"),
                        StatsCommandText::tr("Takes the y of each row as a reading of one quantity, and gives what "
                                             "they agree on\nand the ranges of their mean, median and variance. "
                                             "FILE is a table or a project."));
    arguments.addOptionsOfReadings();
    arguments.addHeading(StatsCommandText::tr("Search:"));
    addTimeLimitOption(arguments);
    addToolExportOptions(arguments, StatsCommandText::tr("the intervals"));
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    checkExportOptions(arguments, arguments.operands());
    return forEachFile(arguments, [&arguments](const QString& file) {
        return runToolCommand(Tool::Sample, openForSample(file, arguments.borrowed(), notesAbout(file)), arguments);
    });
}

} // namespace hullfit
