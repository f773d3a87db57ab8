// Standard output for results, standard error for everything else.
#pragma once

#include "core/problem/run_control.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QString>

#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace hullfit {

enum class ExitStatus : std::uint8_t {
    Ran = 0,
    CheckFailed = 1, ///< `--check` was given and the verdict is not "consistent".
    BadInput = 2
};

/// Throws `InputError` if the output cannot be written.
void printResult(std::string_view utf8);
void printMessage(const QString& message);

/// Results and messages, held back to be printed later in the same order.
class Transcript {
public:
    /// While it lives, all that this thread prints goes to the transcript, and its progress is not shown.
    class Recording {
    public:
        explicit Recording(Transcript& transcript);
        ~Recording();
        Q_DISABLE_COPY_MOVE(Recording)
    };

    void addResult(std::string_view utf8) { entries_.emplace_back(std::string(utf8)); }
    void addMessage(const QString& message) { entries_.emplace_back(message); }
    /// Throws as `printResult` does.
    void print() const;

private:
    std::vector<std::variant<std::string, QString>> entries_;
};

/// Shows the progress of a long run on one line of the terminal, and clears it when destroyed. Silent elsewhere.
class ProgressLine {
    Q_DECLARE_TR_FUNCTIONS(ProgressLine)

public:
    ProgressLine();
    ~ProgressLine();
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(const Progress& progress);

private:
    QElapsedTimer sinceUpdate_;
    bool isTerminal_;
    bool isShown_ = false;
};

} // namespace hullfit
