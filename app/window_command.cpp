// `hullfit [FILE]`: opens the window.
#include "app/commands.h"
#include "core/text/input_error.h"
#include "core/text/paths.h"
#include "ui/screen_fit.h"
#include "ui/window/appearance.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace hullfit {
namespace {

struct WindowCommandText {
    Q_DECLARE_TR_FUNCTIONS(WindowCommand)
};

Example findExample(const QString& name) {
    QStringList names;
    for (const Example& example : examples()) {
        if (name.isEmpty() || example.name == name) {
            return example;
        }
        names << example.name;
    }
    throw InputError(WindowCommandText::tr("There is no example %1. The examples are: %2.")
                         .arg(inQuotes(name), names.join(QStringLiteral(", "))));
}

} // namespace

ExitStatus runWindow(const QStringList& commandLine) {
    const QString first = commandLine.value(0);
    const bool wantsExample = first == u"--example";
    if (commandLine.size() > (wantsExample ? 2 : 1) ||
        (!wantsExample && !first.isEmpty() && !std::filesystem::exists(statusOf(first)))) {
        throw InputError(WindowCommandText::tr("%1 is neither a command nor one file to open. See hullfit --help.")
                             .arg(inQuotes(commandLine.join(u' '))));
    }
    const std::optional<Example> example =
        wantsExample ? std::optional(findExample(commandLine.value(1))) : std::nullopt;
    if (qobject_cast<QApplication*>(QCoreApplication::instance()) == nullptr) {
        throw InputError(WindowCommandText::tr("There is no display to open the window on. To fit without one, run "
                                               "hullfit fit FILE; see hullfit --help."));
    }
    if (savedAppearance() != Appearance::System) {
        setAppearance(savedAppearance());
    }
    keepWindowsOnScreen();
    MainWindow window;
    window.show();
    if (example) {
        window.files().openExample(*example);
    } else if (!first.isEmpty()) {
        window.files().open(first);
    }
    window.files().offerRecovery();
    QApplication::exec();
    return ExitStatus::Ran;
}

} // namespace hullfit
