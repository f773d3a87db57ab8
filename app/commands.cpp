#include "app/commands.h"

#include "core/io/result_json.h"

namespace hullfit {

void printNotes(const QString& file, const QStringList& notes) {
    for (const QString& note : notes) {
        printMessage(file + QStringLiteral(": ") + note);
    }
}

ExitStatus forEachFile(const Arguments& arguments, const std::function<ExitStatus(const QString&)>& run) {
    const QStringList files = arguments.operands();
    if (files.isEmpty()) {
        throw InputError(
            QCoreApplication::translate("Commands", "No file given. Name one, or - for standard input."));
    }
    ExitStatus status = ExitStatus::Ran;
    for (const QString& file : files) {
        try {
            if (&file != &files.front() && !arguments.wantsJson()) {
                printResult("\n");
            }
            status = std::max(status, run(file));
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
