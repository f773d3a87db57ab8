// Runs the real executable, and gives tests a folder of their own.
#pragma once

#include <QJsonObject>
#include <QStringList>
#include <QTemporaryDir>

namespace hullfit::test {

struct ProgramRun {
    int status = -1;
    QString output;
    QString messages;

    QJsonObject json() const;
    /// A member by its path, such as `sets.united.hull.a.0`.
    QJsonValue at(const QString& path) const;
    /// Both streams, for the message of a failed check.
    QByteArray said() const { return (output + messages).toUtf8(); }
};

/// Whether a range in JSON holds [lo, hi], as far as doubles can tell, and passes neither end by more than `slack`.
bool enclosesClosely(const QJsonValue& range, double lo, double hi, double slack = 1e-4);

/// With no display.
ProgramRun runProgram(const QStringList& arguments, const QByteArray& input = {});

class Scratch {
public:
    QString path(const QString& name) const { return folder_.filePath(name); }
    /// Returns the file's path.
    QString write(const QString& name, const QByteArray& content) const;

private:
    QTemporaryDir folder_;
};

/// In Bash, within the scratch folder and with `hullfit` on the path.
ProgramRun runShell(const Scratch& scratch, const QString& line);

/// The JSON of an earlier release's project, as it is saved today.
QJsonObject projectAsSavedToday(const QString& path);

QByteArray contentOf(const QString& path);
QString examplePath(const QString& name);

} // namespace hullfit::test
