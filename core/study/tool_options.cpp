// The tools' own options.
#include "core/study/option_access.h"

namespace hullfit {
namespace {

// A blank entry would mean that it was left out.
QString filledEntry(const QString& text) {
    if (text.trimmed().isEmpty()) {
        throw InputError(Option::tr("The value is empty."));
    }
    return text.trimmed();
}

template <typename Part>
OptionAccess entryOfTool(QString Part::* member) {
    return access::single(member, filledEntry, std::identity());
}

void readBoundOfSignals(const QString& text, Setup& setup) {
    for (SensorText& sensor : setup.study.tools.location.sensors) {
        if (sensor != SensorText()) {
            sensor.bound = filledEntry(text);
        }
    }
}

} // namespace

// The budget's inputs and their dependence bear on each other, so `applyBudgetOptions` reads them together.
std::vector<Option> Option::ofTools() {
    using enum OptionGroup;
    return {
        {.name = "formula-file",
         .group = FormulaOfBudget,
         .valueName = QT_TR_NOOP("FILE"),
         .help = QT_TR_NOOP("Read the formula from this file, where it may take several lines."),
         .isForCommandLine = true},
        {.name = "input",
         .group = Inputs,
         .valueName = QT_TR_NOOP("NAME=RANGE"),
         .valueKind = ValueKind::Pair,
         .isRepeatable = true,
         .help = QT_TR_NOOP(
             "Where the input surely lies. Write 10+-0 for an exact constant. A bare value needs --sigma.")},
        {.name = "mean",
         .group = Inputs,
         .valueName = QT_TR_NOOP("NAME=RANGE"),
         .valueKind = ValueKind::Pair,
         .isRepeatable = true,
         .help = QT_TR_NOOP("Where its mean lies, or the mean itself: what is left of the error if the reading is "
                            "repeated and averaged.")},
        {.name = "sigma",
         .group = Inputs,
         .valueName = QT_TR_NOOP("NAME=S"),
         .isRepeatable = true,
         .help = QT_TR_NOOP("Its standard deviation, like 0.02 or 1%.")},
        {.name = "level",
         .group = Inputs,
         .valueName = QT_TR_NOOP("P:NAME=RANGE"),
         .valueKind = ValueKind::Pair,
         .isRepeatable = true,
         .help = QT_TR_NOOP("A narrower range that you hold with confidence P, for nested results.")},
        {.name = "inputs",
         .group = Inputs,
         .valueName = QT_TR_NOOP("FILE"),
         .valueKind = ValueKind::Table,
         .help = QT_TR_NOOP("A table with the column name; value and bound, or min and max, or range; and perhaps "
                            "mean, sigma and levels.")},
        {.name = "dependence",
         .group = DependenceOfInputs,
         .valueName = QT_TR_NOOP("KIND"),
         .help = QT_TR_NOOP("unknown, the default, or independent: for every pair not named below.")},
        {.name = "except",
         .group = DependenceOfInputs,
         .valueName = "A:B",
         .valueKind = ValueKind::Pair,
         .isRepeatable = true,
         .help = QT_TR_NOOP("This pair is of the other of those two kinds.")},
        {.name = "comonotone",
         .group = DependenceOfInputs,
         .valueName = "A:B",
         .valueKind = ValueKind::Pair,
         .isRepeatable = true,
         .help = QT_TR_NOOP("These two rise and fall together.")},
        {.name = "countermonotone",
         .group = DependenceOfInputs,
         .valueName = "A:B",
         .valueKind = ValueKind::Pair,
         .isRepeatable = true,
         .help = QT_TR_NOOP("One falls as the other rises.")},
        {.name = "tolerance",
         .group = Search,
         .valueName = "T",
         .help = QT_TR_NOOP("Stop when each end is within T of the range's width (1e-4)."),
         .access = entryOfTool(&BudgetSettings::tolerance)},
        {.name = "fit",
         .group = FitOfBudget,
         .valueName = QT_TR_NOOP("FILE"),
         .valueKind = ValueKind::Table,
         .help = QT_TR_NOOP("Fit this table or project, with the options below. The formula may then use its "
                            "parameters, which range over the solution set.")},

        {.name = "limit",
         .group = Acceptance,
         .valueName = "Q0",
         .help = QT_TR_NOOP("The value that must rarely be exceeded."),
         .access = entryOfTool(&AcceptanceSettings::limit)},
        {.name = "risk",
         .group = Acceptance,
         .valueName = "P0",
         .help = QT_TR_NOOP("The greatest acceptable chance of exceeding it, such as 1e-6."),
         .access = entryOfTool(&AcceptanceSettings::risk)},
        {.name = "n",
         .group = Acceptance,
         .valueName = "10,40,100",
         .valueKind = ValueKind::List,
         .help = QT_TR_NOOP("The numbers of readings to plan for."),
         .access = access::text(&AcceptanceSettings::counts),
         .joiner = u','},
        {.name = "confidence",
         .group = Acceptance,
         .valueName = "P",
         .help = QT_TR_NOOP("How surely a process with a greater risk fails the test (0.95)."),
         .access = entryOfTool(&AcceptanceSettings::confidence)},
        {.name = "mean",
         .group = Acceptance,
         .valueName = "M",
         .help = QT_TR_NOOP("The known mean of the process (0)."),
         .access = entryOfTool(&AcceptanceSettings::mean)},
        {.name = "readings",
         .group = Acceptance,
         .valueName = QT_TR_NOOP("FILE"),
         .valueKind = ValueKind::Table,
         .help = QT_TR_NOOP("Judge the y of this table. A reading with a bound counts with its upper end.")},

        {.name = "absolute",
         .group = Total,
         .valueName = "A",
         .help = QT_TR_NOOP("The absolute part of its bound (0)."),
         .access = entryOfTool(&TotalSettings::absolute)},
        {.name = "relative",
         .group = Total,
         .valueName = "B",
         .help = QT_TR_NOOP("The relative part, like 0.01 or 1% (0)."),
         .access = entryOfTool(&TotalSettings::relative)},
        {.name = "n",
         .group = Total,
         .valueName = "N",
         .help = QT_TR_NOOP("The number of instruments."),
         .access = entryOfTool(&TotalSettings::count)},

        {.name = "dsignal",
         .group = Sensors,
         .valueName = QT_TR_NOOP("BOUND"),
         .help =
             QT_TR_NOOP("The largest possible error of every signal, such as 0.1 or 2%, in place of the column."),
         .access = {readBoundOfSignals}},
    };
}

} // namespace hullfit
