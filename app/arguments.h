// A command's options: Qt's parser, with the options that all commands share and errors that name the option.
#pragma once

#include "core/io/input_error.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace hullfit {

class Arguments {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    /// `operands` is the rest of the usage line, such as `FILE…`.
    Arguments(QString command, const QString& operands, const QString& description);

    /// Starts a new group of options in the help.
    void addHeading(const QString& heading);
    /// An empty `valueName` makes a flag.
    void add(const char* name, const QString& valueName, const QString& description);

    /// Returns false if it printed the help instead. Throws `InputError`.
    bool parse(const QStringList& arguments);

    bool isSet(const char* name) const { return parser_.isSet(QString::fromLatin1(name)); }
    /// The last value given, or an empty string.
    QString value(const char* name) const { return parser_.value(QString::fromLatin1(name)); }
    QStringList operands() const { return parser_.positionalArguments(); }
    bool wantsJson() const { return value("format") == u"json"; }

    /// Passes each value of the option to `read`, and puts the option's name before any error.
    template <typename Read>
    void forEach(const char* name, Read read) const {
        for (const QString& text : parser_.values(QString::fromLatin1(name))) {
            try {
                read(text);
            } catch (const InputError& error) {
                throw InputError(QStringLiteral("--%1: %2").arg(QString::fromLatin1(name), error.message()));
            }
        }
    }

    /// The position of `text` among `choices`. Throws `InputError`.
    static int choose(const QString& text, const QStringList& choices);

private:
    QCommandLineParser parser_;
    QString command_;
    QString help_;
};

} // namespace hullfit
