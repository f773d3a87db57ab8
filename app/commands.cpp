#include "app/commands.h"

#include "app/batch.h"
#include "app/interruption.h"
#include "core/output/result_json.h"

namespace hullfit {

void printNotes(const QString& file, const QStringList& notes) {
    for (const QString& note : notes) {
        printMessage(file.isEmpty() ? note : file + QStringLiteral(": ") + note);
    }
}

ExitStatus forEachFile(const Arguments& arguments, const std::function<ExitStatus(const QString&)>& run,
                       unsigned threads) {
    const QStringList files = arguments.operands();
    if (files.isEmpty()) {
        throw InputError(
            QCoreApplication::translate("Commands", "No file given. Name one, or - for standard input."));
    }
    ExitStatus status = ExitStatus::Ran;
    struct NotBegun : std::exception {};
    Batch batch(
        files, [&run](const QString& file) { return Interruption::hasHappened() ? throw NotBegun() : run(file); },
        threads);
    for (const QString& file : files) {
        const auto refuse = [&](const QString& message) {
            status = ExitStatus::BadInput;
            printMessage(message);
            if (arguments.wantsJson() && files.size() > 1) {
                printResult(errorToJson(file, message) + '\n');
            }
        };
        // If nothing can be written any more, the files that are left are not worth the work.
        if (&file != &files.front() && !arguments.wantsJson()) {
            printResult("\n");
        }
        try {
            status = std::max(status, batch.takeNext());
        } catch (const NotBegun&) {
            printMessage(
                QCoreApplication::translate("Commands", "Interrupted. %1 and the files after it have no result.")
                    .arg(file));
            return ExitStatus::BadInput;
        } catch (const InputError& error) {
            refuse(error.message());
        } catch (const std::bad_alloc&) {
            refuse(QCoreApplication::translate("Commands", "%1: there is not enough memory.").arg(file));
        } catch (const std::system_error& error) {
            // Such as a thread that cannot start.
            refuse(QStringLiteral("%1: %2.").arg(file, QString::fromLocal8Bit(error.what())));
        }
    }
    return status;
}

} // namespace hullfit
