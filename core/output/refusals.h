// What ends a command, or a call from Python, without a result. Both throw `InputError`.
#pragma once

#include "core/study/opening.h"

namespace hullfit {

void refuseObstacle(const QString& file, const Result& result);
/// Refuses a project that has nothing saved for the tool.
void refuseUnusedTool(Tool tool, const OpenedStudy& input);

} // namespace hullfit
