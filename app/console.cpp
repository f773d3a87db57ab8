#include "app/console.h"

#include "core/io/input_error.h"
#include "ui/report/wording.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace hullfit {
namespace {

constexpr std::string_view kClearLine = "\r\x1b[K";

bool write(std::FILE* stream, std::string_view text) {
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

} // namespace

void printResult(std::string_view utf8) {
    if (!write(stdout, utf8)) {
        const QString cause = QString::fromStdString(std::generic_category().message(errno));
        throw InputError(QCoreApplication::translate("Console", "Cannot write the output: %1.").arg(cause));
    }
}

void printMessage(const QString& message) {
    write(stderr, "hullfit: " + message.toStdString() + '\n');
}

ProgressLine::ProgressLine() : isTerminal_(isatty(fileno(stderr)) != 0) {
    sinceUpdate_.start();
}

ProgressLine::~ProgressLine() {
    if (isShown_) {
        write(stderr, kClearLine);
    }
}

void ProgressLine::show(const Progress& progress) {
    constexpr qint64 kMillisecondsBetweenUpdates = 250;
    if (isTerminal_ && sinceUpdate_.elapsed() >= kMillisecondsBetweenUpdates) {
        sinceUpdate_.restart();
        isShown_ = true;
        const QString text =
            tr("%1 %2%").arg(Wording::stage(progress.stage)).arg(std::lround(100 * progress.fraction));
        write(stderr, std::string(kClearLine) + text.toStdString());
    }
}

} // namespace hullfit
