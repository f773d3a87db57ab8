// A command's words: Qt's parser and the help, both made from its rows in the table of options.
#pragma once

#include "core/command/command.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QSet>

namespace hullfit {

class Arguments : public OptionValues {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    explicit Arguments(const Command& command);

    /// Returns false if it printed the help instead. Throws `InputError`.
    bool parse(const QStringList& arguments);

    const Command& command() const { return *command_; }
    QStringList operands() const { return parser_.positionalArguments(); }
    bool wantsJson() const { return value("format") == u"json"; }

private:
    void addHeading(const QString& heading);
    /// An empty `valueName` makes a flag.
    void add(const char* name, const QString& valueName, const QString& description);
    /// So that a formula such as `-x*y` is taken for no option.
    QStringList withOperandsLast(const QStringList& arguments) const;

    const Command* command_;
    QCommandLineParser parser_;
    QString help_;
    QStringList names_;
    QSet<QString> flags_;
};

} // namespace hullfit
