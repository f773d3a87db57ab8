// `hullfit propagate`: the uncertainty budget of a formula.
#include "app/solving.h"
#include "app/tool_command.h"
#include "core/study/budget_options.h"
#include "core/text/files.h"

namespace hullfit {
namespace {

struct PropagateCommandText {
    Q_DECLARE_TR_FUNCTIONS(PropagateCommand)
};

void addOptionsOfFit(Arguments& arguments) {
    arguments.addHeading(PropagateCommandText::tr("Parameters of a fit as inputs:"));
    arguments.add("fit", PropagateCommandText::tr("FILE"),
                  PropagateCommandText::tr("Fit this table or project, with the options below. The formula may "
                                           "then use its parameters, which range over the solution set."));
    using enum OptionGroup;
    arguments.addOptions({Reading, Columns, Model, Data, Knowledge, Fit, Questions}, isForFitOfBudget);
}

QString formulaInFile(const QString& path) {
    // No character takes more than four bytes, so a formula that is cut short is still too long.
    constexpr qint64 kMostBytes = 4 * (Budget::kMostCharacters + 2);
    const std::unique_ptr<QFile> file = openForReading(path);
    QByteArray bytes;
    for (QByteArray piece; bytes.size() < kMostBytes && !(piece = file->read(kMostBytes)).isEmpty();) {
        bytes += piece;
    }
    if (bytes.size() >= kMostBytes) {
        throw InputError(PropagateCommandText::tr("%1 is too long: a formula has up to %2 characters.")
                             .arg(path, QString::number(Budget::kMostCharacters)));
    }
    return QString::fromUtf8(bytes).remove(QChar(QChar::ByteOrderMark)).trimmed();
}

} // namespace

ExitStatus runPropagate(const QStringList& commandLine) {
    Arguments arguments(QStringLiteral("propagate"), PropagateCommandText::tr("FORMULA|PROJECT"),
                        PropagateCommandText::tr("Gives the guaranteed range of a formula and of its mean, its "
                                                 "standard deviation to first order,\nand what each input "
                                                 "contributes. For example:\n\n"
                                                 "  hullfit propagate 'V/I' --input V=10+-0.1 --input I=1.9:2.1"));
    arguments.allowDashedOperands();
    arguments.addHeading(PropagateCommandText::tr("Formula:"));
    arguments.add("formula-file", PropagateCommandText::tr("FILE"),
                  PropagateCommandText::tr("Read the formula from this file, where it may take several lines."));
    for (const BudgetOption& option : budgetOptions()) {
        if (!option.heading.isEmpty()) {
            arguments.addHeading(option.heading);
        }
        arguments.add(option.name, option.valueName, option.help);
    }
    addTimeLimitOption(arguments);
    addToolExportOptions(arguments, PropagateCommandText::tr("what each input contributes"));
    addOptionsOfFit(arguments);
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    const QStringList operands = arguments.operands();
    const QString project = operands.size() == 1 && isProjectPath(operands.front()) ? operands.front() : QString();
    const bool hasFormulaFile = arguments.isSet("formula-file");
    if (project.isEmpty() && operands.size() != (hasFormulaFile ? 0 : 1)) {
        throw InputError(
            PropagateCommandText::tr("Give one formula, in quotes, or --formula-file, or a project. See "
                                     "hullfit propagate --help."));
    }
    checkExportOptions(arguments, arguments.values("inputs") + arguments.values("fit") +
                                      arguments.values("formula-file") + QStringList(project));
    OpenedStudy input = openForBudget(project, arguments, arguments.borrowed(), printNotes);
    BudgetSettings& settings = input.study.tools.budget;
    if (hasFormulaFile) {
        settings.formula = formulaInFile(arguments.value("formula-file"));
    } else if (project.isEmpty()) {
        settings.formula = operands.front().trimmed();
    }
    applyBudgetOptions(settings, arguments, arguments.isSet("fit") ? input.study.model().get() : nullptr,
                       printNotes);
    return runToolCommand(Tool::Budget, std::move(input), arguments);
}

} // namespace hullfit
