// `hullfit plan limit` and `hullfit plan total`.
#include "app/tool_command.h"
#include "core/output/data_notes.h"
#include "core/output/tool_wording.h"

namespace hullfit {
namespace {

struct PlanCommandText {
    Q_DECLARE_TR_FUNCTIONS(PlanCommand)
};

void requireOptions(const OpenedStudy& input, const Arguments& arguments,
                    std::initializer_list<const char*> names) {
    for (const char* name : names) {
        if (input.file.isEmpty() && !arguments.isSet(name)) {
            throw InputError(PlanCommandText::tr("--%1 is needed. See --help.").arg(QLatin1String(name)));
        }
    }
}

QStringList readingsToJudge(const QString& file, const Arguments& arguments) {
    const Scene scene(openForReadings(file, arguments.borrowed(), true, notesAbout(file)).study);
    checkRows(file, scene, notesAbout(file));
    printNotes(file, DataNotes::changes(scene));
    return readingsAsText(scene.boundedY(), scene.used);
}

void refuseTooFewReadings(const ToolOutcome& outcome) {
    const AcceptanceQuestion& question = std::get<AcceptanceOutcome>(outcome).question;
    const std::uint64_t fewest = fewestReadings(question.rule);
    for (const std::uint64_t count : question.counts) {
        if (count < fewest) {
            throw InputError(ToolWording::tooFewReadings(question.rule, count));
        }
    }
    if (question.readings > 0 && question.readings < fewest) {
        throw InputError(ToolWording::tooFewReadings(question.rule, question.readings));
    }
}

ExitStatus planLimit(const QStringList& commandLine) {
    Arguments arguments(QStringLiteral("plan limit"), PlanCommandText::tr("[PROJECT]"),
                        PlanCommandText::tr("Gives the threshold t(n) under which all of n readings must stay, to "
                                            "show that a Gaussian\nprocess rarely exceeds a limit."));
    arguments.addHeading(PlanCommandText::tr("The test:"));
    arguments.add("limit", QStringLiteral("Q0"), PlanCommandText::tr("The value that must rarely be exceeded."));
    arguments.add("risk", QStringLiteral("P0"),
                  PlanCommandText::tr("The greatest acceptable chance of exceeding it, such as 1e-6."));
    arguments.add("n", QStringLiteral("10,40,100"), PlanCommandText::tr("The numbers of readings to plan for."));
    arguments.add("confidence", QStringLiteral("P"),
                  PlanCommandText::tr("How surely a process with a greater risk fails the test (0.95)."));
    arguments.add("mean", QStringLiteral("M"), PlanCommandText::tr("The known mean of the process (0)."));
    arguments.add("readings", PlanCommandText::tr("FILE"),
                  PlanCommandText::tr("Judge the y of this table. A reading with a bound counts with its upper "
                                      "end."));
    arguments.addOptionsOfReadings();
    addToolExportOptions(arguments, PlanCommandText::tr("the curve of t(n)"));
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    OpenedStudy input = projectOperandOf(arguments);
    checkExportOptions(arguments, arguments.values("readings") + arguments.operands());
    requireOptions(input, arguments, {"limit", "risk"});
    AcceptanceSettings& settings = input.study.tools.acceptance;
    takeOption(arguments, "limit", settings.limit);
    takeOption(arguments, "risk", settings.risk);
    takeOption(arguments, "confidence", settings.confidence);
    takeOption(arguments, "mean", settings.mean);
    settings.counts = arguments.isSet("n") ? arguments.values("n").join(u',') : settings.counts;
    if (arguments.isSet("readings")) {
        settings.readings = readingsToJudge(arguments.value("readings"), arguments);
    } else {
        requireOptions(input, arguments, {"n"});
        refuseOptions(arguments.borrowed(),
                      PlanCommandText::tr("%1 applies only to a file given with --readings."));
    }
    return runToolCommand(Tool::Acceptance, std::move(input), arguments, refuseTooFewReadings);
}

ExitStatus planTotal(const QStringList& commandLine) {
    Arguments arguments(QStringLiteral("plan total"), PlanCommandText::tr("[PROJECT]"),
                        PlanCommandText::tr("Gives the accuracy that each of N instruments needs, for the sum of "
                                            "their readings to be\nwithin A plus B times itself."));
    arguments.addHeading(PlanCommandText::tr("The total:"));
    arguments.add("absolute", QStringLiteral("A"), PlanCommandText::tr("The absolute part of its bound (0)."));
    arguments.add("relative", QStringLiteral("B"), PlanCommandText::tr("The relative part, like 0.01 or 1% (0)."));
    arguments.add("n", QStringLiteral("N"), PlanCommandText::tr("The number of instruments."));
    addToolExportOptions(arguments, PlanCommandText::tr("the allowed error against the reading"));
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    OpenedStudy input = projectOperandOf(arguments);
    checkExportOptions(arguments, arguments.operands());
    requireOptions(input, arguments, {"n"});
    TotalSettings& settings = input.study.tools.total;
    takeOption(arguments, "absolute", settings.absolute);
    takeOption(arguments, "relative", settings.relative);
    takeOption(arguments, "n", settings.count);
    return runToolCommand(Tool::Total, std::move(input), arguments);
}

} // namespace

ExitStatus runPlan(const QStringList& commandLine) {
    const QString kind = commandLine.value(0);
    if (kind == u"limit" || kind == u"total") {
        return kind == u"limit" ? planLimit(commandLine.mid(1)) : planTotal(commandLine.mid(1));
    }
    if (kind != u"--help" && kind != u"-h") {
        throw InputError(PlanCommandText::tr("Say what to plan: hullfit plan limit, or hullfit plan total."));
    }
    printResult(PlanCommandText::tr("Usage:\n"
                                    "  hullfit plan limit [options]   The threshold that n readings must stay "
                                    "under.\n"
                                    "  hullfit plan total [options]   The accuracy that each instrument of a sum "
                                    "needs.\n\n"
                                    "Each takes --help.\n")
                    .toStdString());
    return ExitStatus::Ran;
}

} // namespace hullfit
