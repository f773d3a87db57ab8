#include "app/arguments.h"

#include "app/console.h"
#include "core/output/language.h"

#include <clocale>
#include <utility>

namespace hullfit {

Arguments::Arguments(const Command& command)
    : command_(&command),
      help_(tr("Usage: hullfit %1 %2 [options]\n\n%3\n")
                .arg(command.name, Command::tr(command.usage), Command::tr(command.description))) {
    std::optional<OptionGroup> group;
    for (const Option& option : command.options) {
        if (std::exchange(group, option.group) != option.group) {
            addHeading(Option::headingOf(option.group));
        }
        add(option.name, option.shownValueName(), option.shownHelp());
    }
    addHeading(tr("General:"));
    add("format", QStringLiteral("text|json"), tr("The form of the output. The default is text."));
    add("language", languageCodes().join(u'|'),
        tr("The language of text and reports. The default is the system's."));
    add("help", {}, tr("Show this help."));
    parser_.addOption(QCommandLineOption(QStringLiteral("h")));
}

void Arguments::addHeading(const QString& heading) {
    help_ += u'\n' + heading + u'\n';
}

void Arguments::add(const char* name, const QString& valueName, const QString& description) {
    constexpr qsizetype kIndent = 28;
    constexpr qsizetype kLineLength = 100;
    const QString option = QString::fromLatin1(name);
    names_ << option;
    if (valueName.isEmpty()) {
        flags_ << option;
    }
    parser_.addOption({option, description, valueName});
    QString line = QStringLiteral("  --%1 %2").arg(option, valueName).leftJustified(kIndent);
    for (const QString& word : description.split(u' ')) {
        if (line.size() + word.size() >= kLineLength) {
            help_ += std::exchange(line, QString(kIndent, u' ')) + u'\n';
        }
        line += u' ' + word;
    }
    help_ += line + u'\n';
}

QStringList Arguments::withOperandsLast(const QStringList& arguments) const {
    QStringList options;
    QStringList operands{QStringLiteral("--")};
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        const QString& word = arguments[i];
        if (word == u"--") {
            return options + operands + arguments.mid(i + 1);
        }
        // Beside anything else, -h is the negative of an input.
        (word.startsWith(u"--") || (word == u"-h" && arguments.size() == 1) ? options : operands) << word;
        if (word.startsWith(u"--") && names_.contains(word.mid(2)) && !flags_.contains(word.mid(2))) {
            if (++i == arguments.size()) {
                return options;
            }
            options << arguments[i];
        }
    }
    return options + operands;
}

bool Arguments::parse(const QStringList& arguments) {
    const bool takesFormula = command_->operands == Operands::Formula;
    if (!parser_.parse(QStringList(command_->name) + (takesFormula ? withOperandsLast(arguments) : arguments))) {
        throw InputError(tr("%1 See hullfit %2 --help.").arg(parser_.errorText(), command_->name));
    }
    for (const QString& name : names_) {
        if (parser_.isSet(name)) {
            set(name, parser_.values(name));
        }
    }
    if (isSet("help") || parser_.isSet(QStringLiteral("h"))) {
        printResult(help_.toStdString());
        return false;
    }
    forEach("format",
            [](const QString& text) { positionAmong(text, {QStringLiteral("text"), QStringLiteral("json")}); });
    if (wantsJson()) {
        // JSON holds messages too, some of them the C library's.
        useLanguage(QStringLiteral("en"));
#ifdef LC_MESSAGES
        std::ignore = std::setlocale(LC_MESSAGES, "C"); // NOLINT(concurrency-mt-unsafe): no thread reads it yet
#endif
    }
    return true;
}

} // namespace hullfit
