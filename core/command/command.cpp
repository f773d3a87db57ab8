#include "core/command/command.h"

namespace hullfit {
namespace {

using Rows = std::vector<Option>;

Rows rowsIn(std::initializer_list<OptionGroup> groups, const std::function<bool(const Option&)>& isWanted = {}) {
    Rows rows;
    std::ranges::copy_if(optionsIn(groups), std::back_inserter(rows),
                         [&isWanted](const Option& option) { return !isWanted || isWanted(option); });
    return rows;
}

// Of two rows with one name the first stays, so that a tool's own option hides the fit's.
Rows joined(std::initializer_list<Rows> parts) {
    Rows rows;
    for (const Rows& part : parts) {
        std::ranges::copy_if(part, std::back_inserter(rows), [&rows](const Option& option) {
            return std::ranges::count(rows, std::string_view(option.name), &Option::name) == 0;
        });
    }
    return rows;
}

Option reworded(const char* name, const char* help) {
    Option option = Option::named(name);
    option.help = help;
    return option;
}

Rows exportsOfTool(const char* helpOfPlot) {
    return {
        reworded("plot", helpOfPlot), Option::named("plot-size"),
        Option::named("dpi"),         Option::named("report"),
        Option::named("save"),        reworded("title", QT_TRANSLATE_NOOP("Option", "The title of the report."))};
}

// It limits the tool itself, and so applies without a table too.
Rows timeLimitOfTool() {
    Option option = Option::named("time-limit");
    option.group = OptionGroup::Search;
    return {option};
}

} // namespace

const std::vector<Command>& Command::all() {
    using enum OptionGroup;
    const auto isShared = std::not_fn(&Option::isForFitAlone);
    static const std::vector<Command> kAll{
        {.name = QStringLiteral("fit"),
         .usage = QT_TR_NOOP("FILE…"),
         .description =
             QT_TR_NOOP("Finds every value of a model's parameters that the measurements and their error bounds\n"
                        "allow, or proves that there is none and names the outliers."),
         .options = joined({rowsIn({Reading, Columns, Model, Data, Knowledge, Fit, Questions}), rowsIn({Export}),
                            rowsIn({View, Style, Axes})})},
        {.name = QStringLiteral("table"),
         .usage = QT_TR_NOOP("FILE…"),
         .description =
             QT_TR_NOOP("Shows how a file is read: its format, its columns, and the roles that they would get."),
         .options = rowsIn({Reading, Columns, Model}, isShared)},
        {.name = QStringLiteral("propagate"),
         .tool = Tool::Budget,
         .operands = Operands::Formula,
         .usage = QT_TR_NOOP("FORMULA|PROJECT"),
         .description =
             QT_TR_NOOP("Gives the guaranteed range of a formula and of its mean, its standard deviation to first "
                        "order,\nand what each input contributes. For example:\n\n"
                        "  hullfit propagate 'V/I' --input V=10+-0.1 --input I=1.9:2.1"),
         .options = joined(
             {rowsIn({FormulaOfBudget, Inputs, DependenceOfInputs, Search}), timeLimitOfTool(),
              exportsOfTool(QT_TRANSLATE_NOOP("Option", "Draw what each input contributes: .png, .svg or .pdf.")),
              rowsIn({FitOfBudget}),
              rowsIn({Reading, Columns, Model, Data, Knowledge, Fit, Questions}, isShared)})},
        {.name = QStringLiteral("stats"),
         .tool = Tool::Sample,
         .usage = QT_TR_NOOP("FILE…"),
         .description =
             QT_TR_NOOP("Takes the y of each row as a reading of one quantity, and gives what they agree on\n"
                        "and the ranges of their mean, median and variance. FILE is a table or a project."),
         .options =
             joined({rowsIn({Reading, Columns, Data}, &Option::choosesReadings), timeLimitOfTool(),
                     exportsOfTool(QT_TRANSLATE_NOOP("Option", "Draw the intervals: .png, .svg or .pdf."))})},
        {.name = QStringLiteral("plan limit"),
         .tool = Tool::Acceptance,
         .operands = Operands::Project,
         .usage = QT_TR_NOOP("[PROJECT]"),
         .description =
             QT_TR_NOOP("Gives the threshold t(n) under which all of n readings must stay, to show that a "
                        "Gaussian\nprocess rarely exceeds a limit."),
         .options =
             joined({rowsIn({Acceptance}), rowsIn({Reading, Columns, Data}, &Option::choosesReadings),
                     exportsOfTool(QT_TRANSLATE_NOOP("Option", "Draw the curve of t(n): .png, .svg or .pdf."))})},
        {.name = QStringLiteral("plan total"),
         .tool = Tool::Total,
         .operands = Operands::Project,
         .usage = QT_TR_NOOP("[PROJECT]"),
         .description =
             QT_TR_NOOP("Gives the accuracy that each of N instruments needs, for the sum of their readings to "
                        "be\nwithin A plus B times itself."),
         .options = joined(
             {rowsIn({Total}), exportsOfTool(QT_TRANSLATE_NOOP(
                                   "Option", "Draw the allowed error against the reading: .png, .svg or .pdf."))})},
        {.name = QStringLiteral("locate"),
         .tool = Tool::Location,
         .usage = QT_TR_NOOP("FILE…"),
         .description =
             QT_TR_NOOP("Finds the region that holds a source, given that a surely stronger signal means a nearer\n"
                        "sensor. FILE is a project, or a table with the columns x, y, signal and perhaps dsignal."),
         .options = joined({rowsIn({Sensors}), timeLimitOfTool(), rowsIn({Reading}),
                            exportsOfTool(QT_TRANSLATE_NOOP(
                                "Option", "Draw a map of the sensors and the region: .png, .svg or .pdf."))})},
    };
    return kAll;
}

const Command& Command::named(const QString& name) {
    QStringList names;
    std::ranges::transform(all(), std::back_inserter(names), &Command::name);
    return all()[static_cast<std::size_t>(positionAmong(name, names))];
}

OptionValues Command::valuesForFit(const OptionValues& values) const {
    OptionValues chosen;
    for (const Option& option : options) {
        if (option.posesFit() && values.isSet(option.name)) {
            chosen.set(QLatin1String(option.name), values.values(option.name));
        }
    }
    return chosen;
}

void Command::applyOtherOptions(const OptionValues& values, Study& study) const {
    Setup setup{.study = study};
    for (const Option& option : options) {
        if (!option.posesFit()) {
            option.apply(values, setup);
        }
    }
    study = std::move(setup.study);
}

} // namespace hullfit
