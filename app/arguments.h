// A command's options: Qt's parser, with the options that all commands share and errors that name the option.
#pragma once

#include "core/study/options.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QSet>

namespace hullfit {

class Arguments : public OptionValues {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    /// `operands` is the rest of the usage line, such as `FILE…`.
    Arguments(QString command, const QString& operands, const QString& description);

    /// Starts a new group of options in the help.
    void addHeading(const QString& heading);
    /// An empty `valueName` makes a flag.
    void add(const char* name, const QString& valueName, const QString& description);

    /// Adds these groups from the table of the fit's options, or only the options that are wanted.
    void addOptions(std::initializer_list<OptionGroup> groups,
                    const std::function<bool(const Option&)>& isWanted = {});
    /// Those that choose the readings of y.
    void addOptionsOfReadings();
    /// A word such as `-x*y` is then an operand, and no option.
    void allowDashedOperands() { allowsDashedOperands_ = true; }

    /// Returns false if it printed the help instead. Throws `InputError`.
    bool parse(const QStringList& arguments);

    /// Only the options that came from the table, without the command's own.
    const OptionValues& borrowed() const { return borrowed_; }
    QStringList operands() const { return parser_.positionalArguments(); }
    bool wantsJson() const { return value("format") == u"json"; }

private:
    QStringList withOperandsLast(const QStringList& arguments) const;

    QCommandLineParser parser_;
    QString command_;
    QString help_;
    QString heading_; ///< Waits for its first option.
    QStringList names_;
    QStringList borrowedNames_;
    QSet<QString> flags_;
    OptionValues borrowed_;
    bool allowsDashedOperands_ = false;
};

} // namespace hullfit
