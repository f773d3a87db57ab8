// Picks the command, and turns failures into a message and an exit status.
#include "app/commands.h"
#include "app/exact_memory.h"
#include "app/exporting.h"
#include "app/interruption.h"
#include "core/output/language.h"
#include "core/text/input_error.h"
#include "core/text/paths.h"

#include <QApplication>
#include <QLoggingCategory>

#include <span>

namespace {

using namespace hullfit;

struct MainText {
    Q_DECLARE_TR_FUNCTIONS(Main)
};

QString usage() {
    return MainText::tr("Hullfit fits measurements whose errors have known bounds, and guarantees its own.\n\n"
                        "Usage:\n"
                        "  hullfit [FILE]              Open the window, with a table or project if one is given.\n"
                        "  hullfit --example [NAME]    Open the window with a bundled example.\n"
                        "  hullfit fit FILE… [options] Fit and print the result. See hullfit fit --help.\n"
                        "  hullfit table FILE          Show how a file is read.\n"
                        "  hullfit propagate FORMULA   Find how uncertain the result of a formula is.\n"
                        "  hullfit stats FILE          Summarise repeated readings of one quantity.\n"
                        "  hullfit plan limit|total    Find an acceptance threshold, or the accuracy needed.\n"
                        "  hullfit locate FILE         Find where a source lies, from its signal at sensors.\n"
                        "  hullfit --version\n\n"
                        "--language %1 chooses the language of any of these.\n")
        .arg(languageCodes().join(u'|'));
}

QString lackOfMemory() {
    return MainText::tr("There is not enough memory.");
}

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

// It may stand anywhere, and is needed before any command words its options.
std::optional<QString> takeLanguage(QStringList& arguments) {
    std::optional<QString> language;
    for (qsizetype i = 0; i < arguments.size() && arguments[i] != u"--"; ++i) {
        if (arguments[i].section(u'=', 0, 0) == u"--language") {
            const QString option = arguments.takeAt(i);
            language =
                option.contains(u'=') || i == arguments.size() ? option.section(u'=', 1) : arguments.takeAt(i);
            --i;
        }
    }
    return language;
}

ExitStatus run(std::span<char*> words) {
    QStringList arguments;
    for (const char* word : words.subspan(1)) {
        arguments << fromNativeText(word);
    }
    const std::optional<QString> language = takeLanguage(arguments);
    const QString first = arguments.value(0);
    const bool asksForHelp = first == u"--help" || first == u"-h" || first == u"help";
    const bool isCommand = beginsCommand(first);
    const bool opensWindow = !isCommand && first != u"--version" && !asksForHelp;

    const bool drawsOffscreen = isCommand && asksForDrawing(arguments);
    if (drawsOffscreen) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        // Qt warns of a missing desktop session, which drawing to a file does not need.
        QLoggingCategory::setFilterRules(QStringLiteral("default.warning=false"));
    }

    // Qt sees only the program's name, so that it takes none of our arguments for its own.
    int count = 1;
    const std::unique_ptr<QCoreApplication> application =
        drawsOffscreen || (opensWindow && hasDisplay()) ? std::make_unique<QApplication>(count, words.data())
                                                        : std::make_unique<QCoreApplication>(count, words.data());
    QCoreApplication::setOrganizationName(QStringLiteral("Hullfit"));
    QCoreApplication::setApplicationName(QStringLiteral("Hullfit"));
    QCoreApplication::setApplicationVersion(QStringLiteral(HULLFIT_VERSION));
    QGuiApplication::setDesktopFileName(QStringLiteral("hullfit"));
    useLanguage(preferredLanguage(opensWindow ? savedLanguage() : QString()));
    if (language) {
        useLanguage(languageCodes()[positionAmong(*language, languageCodes())]);
    }

    exitWhenExactArithmeticLacksMemory(lackOfMemory());
    if (isCommand) {
        const Interruption interruption;
        return runCommandLine(arguments);
    }
    if (!opensWindow) {
        printResult(asksForHelp ? usage().toStdString() : "hullfit " HULLFIT_VERSION "\n");
        return ExitStatus::Ran;
    }
    return runWindow(arguments);
}

} // namespace

int main(int argc, char** argv) {
    try {
        return static_cast<int>(run({argv, static_cast<std::size_t>(argc)}));
    } catch (const InputError& error) {
        printMessage(error.message());
    } catch (const std::bad_alloc&) {
        printMessage(lackOfMemory());
    }
    return static_cast<int>(ExitStatus::BadInput);
}
