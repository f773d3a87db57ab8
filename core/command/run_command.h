// The one path from a command's operands and options to its outcome, for the command line and Python alike.
#pragma once

#include "core/command/command.h"
#include "core/command/request.h"
#include "core/study/tool_outcome.h"

namespace hullfit {

struct CommandOutcome {
    OpenedStudy input; ///< Its `file` names all the files of a fit.
    Scene scene;
    std::shared_ptr<const ToolOutcome> tool; ///< Only from a tool.
    std::optional<OpenedTable> table;        ///< Only from `table`, which has no study.

    std::string toJson() const;
    QString toText() const;
};

/// Throws `InputError` for what is wrong before any file is read. `runCommand` begins with it, and a caller with
/// many files can have such a mistake reported once.
void checkRequest(const Command& command, const QStringList& operands, const OptionValues& options);

/// The option `threads`. Zero is one for each core.
unsigned threadsAskedFor(const OptionValues& options);

/// On any thread, and within its `ThreadAllowance` if it has one. Throws `InputError`.
CommandOutcome runCommand(const Command& command, const CommandRequest& request);

} // namespace hullfit
