// `hullfit locate`: the region that holds a source.
#include "app/solving.h"
#include "app/tool_command.h"
#include "core/table/reading/table_reader.h"

namespace hullfit {
namespace {

struct LocateCommandText {
    Q_DECLARE_TR_FUNCTIONS(LocateCommand)
};

ExitStatus locateFromFile(const QString& file, const Arguments& arguments) {
    OpenedStudy input = isProjectPath(file) ? OpenedStudy::ofProject(file) : OpenedStudy{file};
    std::vector<SensorText>& sensors = input.study.tools.location.sensors;
    if (!isProjectPath(file)) {
        const Table table = readTableFile(file, readOptionsOf(arguments));
        printNotes(file, table.notes.shown() + notesOnSensors(table));
        sensors = sensorsIn(table);
    }
    for (SensorText& sensor : sensors) {
        if (sensor != SensorText()) {
            takeOption(arguments, "dsignal", sensor.bound);
        }
    }
    return runToolCommand(Tool::Location, std::move(input), arguments);
}

} // namespace

ExitStatus runLocate(const QStringList& commandLine) {
    Arguments arguments(QStringLiteral("locate"), LocateCommandText::tr("FILE…"),
                        LocateCommandText::tr("Finds the region that holds a source, given that a surely stronger "
                                              "signal means a nearer\nsensor. FILE is a project, or a table with "
                                              "the columns x, y, signal and perhaps dsignal."));
    arguments.addHeading(LocateCommandText::tr("Sensors:"));
    arguments.add("dsignal", LocateCommandText::tr("BOUND"),
                  LocateCommandText::tr("The largest possible error of every signal, such as 0.1 or 2%, in place "
                                        "of the column."));
    addTimeLimitOption(arguments);
    arguments.addOptions({OptionGroup::Reading});
    addToolExportOptions(arguments, LocateCommandText::tr("a map of the sensors and the region"));
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    checkExportOptions(arguments, arguments.operands());
    return forEachFile(arguments, [&arguments](const QString& file) { return locateFromFile(file, arguments); });
}

} // namespace hullfit
