// What the commands of the tools share.
#pragma once

#include "app/commands.h"
#include "app/export_options.h"
#include "app/solving.h"
#include "core/study/tool_opening.h"

namespace hullfit {

void addTimeLimitOption(Arguments& arguments);

/// The one operand, which is a project, or a blank document if there is none. Throws `InputError`.
OpenedStudy projectOperandOf(const Arguments& arguments);

/// Runs the tool, prints its outcome and writes the exports. `check` sees the outcome first, and may throw.
ExitStatus runToolCommand(Tool tool, OpenedStudy input, const Arguments& arguments,
                          const std::function<void(const ToolOutcome&)>& check = {});

} // namespace hullfit
