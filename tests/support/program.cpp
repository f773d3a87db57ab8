#include "tests/support/program.h"

#include "core/study/project.h"
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

namespace hullfit::test {

QJsonObject ProgramRun::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

QJsonValue ProgramRun::at(const QString& path) const {
    QJsonValue value = json();
    for (const QString& step : path.split('.')) {
        value = value.isArray() ? value.toArray().at(step.toInt()) : value.toObject().value(step);
    }
    return value;
}

bool enclosesClosely(const QJsonValue& range, double lo, double hi, double slack) {
    const double below = lo - range[0].toDouble();
    const double above = range[1].toDouble() - hi;
    return range[0].isDouble() && range[1].isDouble() && std::min(below, above) >= 0 &&
           std::max(below, above) <= slack;
}

ProgramRun runProgram(const QStringList& arguments, const QByteArray& input) {
    constexpr int kPatience = 120'000;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(HULLFIT_PROGRAM, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool hasEnded = process.waitForFinished(kPatience) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

QString Scratch::write(const QString& name, const QByteArray& content) const {
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size()) {
        qFatal("Cannot write %s", qPrintable(file.fileName()));
    }
    return file.fileName();
}

ProgramRun runShell(const Scratch& scratch, const QString& line) {
    constexpr int kPatience = 300'000;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", QFileInfo(HULLFIT_PROGRAM).path() + ':' + environment.value("PATH"));
    environment.insert("HOME", scratch.path("."));
    for (const char* name : {"PARALLEL", "DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    QProcess shell;
    shell.setProcessEnvironment(environment);
    shell.setWorkingDirectory(scratch.path("."));
    shell.start("bash", {"-c", line});
    shell.closeWriteChannel();
    const bool hasEnded = shell.waitForFinished(kPatience) && shell.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? shell.exitCode() : -1, shell.readAllStandardOutput(), shell.readAllStandardError()};
}

QJsonObject projectAsSavedToday(const QString& path) {
    QJsonObject project = QJsonDocument::fromJson(contentOf(path)).object();
    project["format"] = kProjectFormat;
    // Without a σ they meant nothing.
    if (QJsonObject settings = project["settings"].toObject(); project.value("roles")["sigma_y"] == "") {
        settings["dof"] = QJsonValue::Null;
        project["settings"] = settings;
    }
    return project;
}

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString examplePath(const QString& name) {
    return HULLFIT_SOURCE_DIR "/resources/examples/" + name + ".csv";
}

} // namespace hullfit::test
