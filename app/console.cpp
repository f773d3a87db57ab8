#include "app/console.h"

#include "core/output/wording.h"
#include "core/text/input_error.h"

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

struct ConsoleOfThread {
    Transcript* transcript = nullptr;
};

ConsoleOfThread& consoleOfThread() {
    thread_local ConsoleOfThread console;
    return console;
}

} // namespace

Transcript::Recording::Recording(Transcript& transcript) {
    consoleOfThread().transcript = &transcript;
}

Transcript::Recording::~Recording() {
    consoleOfThread().transcript = nullptr;
}

void Transcript::print() const {
    for (const auto& entry : entries_) {
        const auto* result = std::get_if<std::string>(&entry);
        result != nullptr ? printResult(*result) : printMessage(std::get<QString>(entry));
    }
}

void printResult(std::string_view utf8) {
    if (Transcript* transcript = consoleOfThread().transcript) {
        transcript->addResult(utf8);
    } else if (!write(stdout, utf8)) {
        const QString cause = QString::fromStdString(std::generic_category().message(errno));
        throw InputError(QCoreApplication::translate("Console", "Cannot write the output: %1.").arg(cause));
    }
}

void printMessage(const QString& message) {
    if (Transcript* transcript = consoleOfThread().transcript) {
        transcript->addMessage(message);
    } else {
        write(stderr, "hullfit: " + message.toStdString() + '\n');
    }
}

ProgressLine::ProgressLine() : isTerminal_(consoleOfThread().transcript == nullptr && isatty(fileno(stderr)) != 0) {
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
