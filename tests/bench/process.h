// Runs whole programs for the benchmarks.
#pragma once

#include <QProcess>

namespace hullfit::test {

/// Empty if the program fails.
inline QByteArray outputOf(const QString& program, const QStringList& arguments,
                           QProcess::ProcessChannel channel = QProcess::StandardOutput) {
    QProcess process;
    process.setReadChannel(channel);
    process.start(program, arguments);
    return process.waitForFinished(-1) && process.exitCode() == 0 ? process.readAll() : QByteArray();
}

/// Of `hullfit` with these arguments; zero if unknown. A child's own account of its peak would include that of this
/// process, from which it was forked.
inline double peakMegabytesOf(const QStringList& arguments) {
    const QByteArray report =
        outputOf("time", QStringList{"-f", "%M", HULLFIT_PROGRAM} + arguments, QProcess::StandardError);
    return report.trimmed().split('\n').back().toDouble() * 1024 / 1e6;
}

} // namespace hullfit::test
