// `hullfit fit`: fits each file and prints the result.
#include "app/commands.h"
#include "app/fit_options.h"
#include "core/fit/solve.h"
#include "core/io/result_json.h"
#include "core/io/table_reader.h"
#include "ui/report/text_summary.h"

namespace hullfit {
namespace {

struct FitCommandText {
    Q_DECLARE_TR_FUNCTIONS(FitCommand)
};

Verdict fitFile(const QString& file, const Arguments& arguments) {
    const FitSettings settings = withFitOptions({}, arguments);
    const auto table = std::make_shared<const Table>(readTableFile(file));
    const GuessedRoles guess = guessRoles(*table, withRoleOptions({}, arguments));
    if (!settings.excluded.isEmpty() && settings.excluded.runs().back().last >= table->rows()) {
        throw InputError(FitCommandText::tr("--exclude names row %1, but %2 has only %n row(s).", nullptr,
                                            static_cast<int>(table->rows()))
                             .arg(QString::number(settings.excluded.runs().back().last + 1), file));
    }
    const Measurements measurements = readMeasurements(table, guess.roles, settings.excluded);
    for (const QString& note : guess.notes) {
        printMessage(file + QStringLiteral(": ") + note);
    }
    const Problem problem = makeProblem(measurements, settings);
    if (problem.size() == 0) {
        throw InputError(
            FitCommandText::tr("%1: no row is left to fit. Each is excluded, out of range or missing a value.")
                .arg(file));
    }
    const Result result = [&] {
        ProgressLine line;
        return solve(problem, settings.options, {}, [&line](const Progress& progress) { line.show(progress); });
    }();
    printResult(arguments.wantsJson() ? resultToJson(file, guess.roles, measurements, result) + '\n'
                                      : textSummary(*table, guess.roles, measurements, result).toStdString());
    return result.verdict;
}

} // namespace

ExitStatus runFit(const QStringList& commandLine) {
    Arguments arguments(
        QStringLiteral("fit"), FitCommandText::tr("FILE…"),
        FitCommandText::tr("Finds every line y = a*x + b that the measurements and their error bounds allow,\n"
                           "or proves that there is none and names the outliers."));
    addRoleOptions(arguments);
    addFitOptions(arguments);
    arguments.add("check", {}, FitCommandText::tr("Exit with status 1 unless the data are consistent."));
    if (!arguments.parse(commandLine)) {
        return ExitStatus::Ran;
    }
    // A mistake in the options is reported once, before any file is read.
    withFitOptions({}, arguments);
    withRoleOptions({}, arguments);
    const QStringList files = arguments.operands();
    if (files.isEmpty()) {
        throw InputError(FitCommandText::tr("No file given. See hullfit fit --help."));
    }

    ExitStatus status = ExitStatus::Ran;
    for (const QString& file : files) {
        try {
            if (&file != &files.front() && !arguments.wantsJson()) {
                printResult("\n");
            }
            if (fitFile(file, arguments) != Verdict::Consistent && arguments.isSet("check")) {
                status = std::max(status, ExitStatus::CheckFailed);
            }
        } catch (const InputError& error) {
            status = ExitStatus::BadInput;
            printMessage(error.message());
            if (arguments.wantsJson() && files.size() > 1) {
                printResult(errorToJson(file, error.message()) + '\n');
            }
        }
    }
    return status;
}

} // namespace hullfit
