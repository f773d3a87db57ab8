// What the module's functions do, in C++ alone, so that they can run without Python's lock.
#pragma once

#include "core/study/opening.h"
#include "core/study/tool_outcome.h"

namespace hullfit {

enum class Command : std::uint8_t { Fit, Table, Propagate, Stats };

struct Keyword {
    QString name; ///< As on the command line.
    QString valueName;
    QString help;
    bool isRepeatable = false;
    bool takesColumn = false;
    bool isBorrowed = false; ///< From the table of the fit's options.
};

const std::vector<Keyword>& keywordsOf(Command command);

struct Call {
    Command command = Command::Fit;
    QStringList operands; ///< Files, the names of given tables, or a formula.
    OptionValues given;
    OptionValues borrowed;
    std::map<QString, std::vector<GivenColumn>> tables;

    /// A line through a few rows of numbers, which is sure to take no time.
    bool isBrief() const;
};

struct Reply {
    OpenedStudy input;
    Scene scene;
    std::shared_ptr<const ToolOutcome> tool;
    std::optional<OpenedTable> table;

    std::string json; ///< What the command line prints with `--format json`,

    /// and without it.
    QString text() const;
};

/// Adds to `notes` what the command line puts on standard error. Throws `InputError`.
Reply replyTo(Call call, QStringList& notes, const std::stop_token& stop);

} // namespace hullfit
