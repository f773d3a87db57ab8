// What the window shows as a result, and a command refuses. All throw `InputError`.
#pragma once

#include "core/study/opening.h"
#include "core/study/tool_text.h"

namespace hullfit {

void refuseObstacle(const QString& file, const Result& result);
/// Refuses a project that has nothing saved for the tool.
void refuseUnusedTool(Tool tool, const OpenedStudy& input);
void refuseTooFewReadings(const AcceptanceQuestion& question);

} // namespace hullfit
