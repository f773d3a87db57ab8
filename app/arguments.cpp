#include "app/arguments.h"

#include "app/console.h"

#include <utility>

namespace hullfit {

Arguments::Arguments(QString command, const QString& operands, const QString& description)
    : command_(std::move(command)),
      help_(tr("Usage: hullfit %1 %2 [options]\n\n%3\n").arg(command_, operands, description)) {}

void Arguments::addHeading(const QString& heading) {
    help_ += u'\n' + heading + u'\n';
}

void Arguments::add(const char* name, const QString& valueName, const QString& description) {
    constexpr qsizetype kIndent = 28;
    constexpr qsizetype kLineLength = 100;
    parser_.addOption({QString::fromLatin1(name), description, valueName});
    QString line = QStringLiteral("  --%1 %2").arg(QString::fromLatin1(name), valueName).leftJustified(kIndent);
    for (const QString& word : description.split(u' ')) {
        if (line.size() + word.size() >= kLineLength) {
            help_ += std::exchange(line, QString(kIndent, u' ')) + u'\n';
        }
        line += u' ' + word;
    }
    help_ += line + u'\n';
}

bool Arguments::parse(const QStringList& arguments) {
    addHeading(tr("General:"));
    add("format", QStringLiteral("text|json"), tr("The form of the output. The default is text."));
    add("help", {}, tr("Show this help."));
    parser_.addOption(QCommandLineOption(QStringLiteral("h")));
    if (!parser_.parse(QStringList(command_) + arguments)) {
        throw InputError(tr("%1 See hullfit %2 --help.").arg(parser_.errorText(), command_));
    }
    if (isSet("help") || isSet("h")) {
        printResult(help_.toStdString());
        return false;
    }
    forEach("format", [](const QString& text) { choose(text, {QStringLiteral("text"), QStringLiteral("json")}); });
    return true;
}

int Arguments::choose(const QString& text, const QStringList& choices) {
    if (!choices.contains(text)) {
        throw InputError(tr("%1 is not one of: %2.").arg(inQuotes(text), choices.join(QStringLiteral(", "))));
    }
    return static_cast<int>(choices.indexOf(text));
}

} // namespace hullfit
