#include "app/commands.h"

#include "app/batch.h"
#include "app/exporting.h"
#include "app/interruption.h"
#include "core/output/result_json.h"
#include "core/output/wording.h"
#include "core/text/thread_allowance.h"

namespace hullfit {
namespace {

struct CommandsText {
    Q_DECLARE_TR_FUNCTIONS(Commands)
};

void watchOnConsole(const WatchedSearch& search) {
    ProgressLine line;
    const Interruption::Search interruptible;
    search(interruptible.stop(), [&line](const Progress& progress) { line.show(progress); });
}

ExitStatus runAndPrint(const Arguments& arguments, const QStringList& operands) {
    const CommandOutcome outcome =
        runCommand(arguments.command(), {.operands = operands,
                                         .options = static_cast<const OptionValues&>(arguments),
                                         .pictures = picturesForExports(arguments),
                                         .showsAdvice = !arguments.wantsJson(),
                                         .hear = printMessage,
                                         .watch = watchOnConsole});
    printResult(arguments.wantsJson() ? outcome.toJson() + '\n' : outcome.toText().toStdString());
    if (!writeExports(arguments, outcome)) {
        return ExitStatus::BadInput;
    }
    return arguments.isSet("check") && Wording::verdict(outcome.scene.result()->asPosed()) != Verdict::Consistent
               ? ExitStatus::CheckFailed
               : ExitStatus::Ran;
}

// Prints in the order of the files, however many threads share them. A bad one is reported, and stops nothing.
ExitStatus runOnEachFile(const Arguments& arguments) {
    const QStringList files = arguments.operands();
    ExitStatus status = ExitStatus::Ran;
    struct NotBegun : std::exception {};
    // Exports take one file, and one file runs on this thread, where alone Qt may draw.
    Batch batch(
        files,
        [&arguments](const QString& file) {
            return Interruption::hasHappened() ? throw NotBegun() : runAndPrint(arguments, {file});
        },
        arguments.command().isFit() ? ThreadAllowance::threads() : 1);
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
            printMessage(CommandsText::tr("Interrupted. %1 and the files after it have no result.").arg(file));
            return ExitStatus::BadInput;
        } catch (const InputError& error) {
            refuse(error.message());
        } catch (const std::bad_alloc&) {
            refuse(CommandsText::tr("%1: there is not enough memory.").arg(file));
        } catch (const std::system_error& error) {
            // Such as a thread that cannot start.
            refuse(QStringLiteral("%1: %2.").arg(file, QString::fromLocal8Bit(error.what())));
        }
    }
    return status;
}

// For `plan` without its second word.
ExitStatus explainPlan(const QString& nextWord) {
    if (nextWord != u"--help" && nextWord != u"-h") {
        throw InputError(CommandsText::tr("Say what to plan: hullfit plan limit, or hullfit plan total."));
    }
    printResult(
        CommandsText::tr("Usage:\n"
                         "  hullfit plan limit [options]   The threshold that n readings must stay under.\n"
                         "  hullfit plan total [options]   The accuracy that each instrument of a sum needs.\n\n"
                         "Each takes --help.\n")
            .toStdString());
    return ExitStatus::Ran;
}

} // namespace

bool beginsCommand(const QString& word) {
    return std::ranges::any_of(
        Command::all(), [&word](const Command& command) { return command.name.section(u' ', 0, 0) == word; });
}

ExitStatus runCommandLine(const QStringList& words) {
    const auto command = std::ranges::find_if(Command::all(), [&words](const Command& one) {
        return one.name == words.mid(0, one.name.count(u' ') + 1).join(u' ');
    });
    if (command == Command::all().end()) {
        return explainPlan(words.value(1));
    }
    Arguments arguments(*command);
    if (!arguments.parse(words.mid(command->name.count(u' ') + 1))) {
        return ExitStatus::Ran;
    }
    checkRequest(*command, arguments.operands(), arguments);
    checkExportOptions(arguments);
    const ThreadAllowance allowance(threadsAskedFor(arguments));
    return command->operands == Operands::Files && !arguments.isSet("together")
               ? runOnEachFile(arguments)
               : runAndPrint(arguments, arguments.operands());
}

} // namespace hullfit
