// A tool's section of a report: the answer, its picture, what it rests on, and the command that repeats it.
#pragma once

#include "core/report/report.h"

namespace hullfit {

/// Needs the window's thread.
void addToolSection(Report& report, const Scene& scene, const ToolRun& run, const QString& projectPath,
                    const Illustrator& illustrator);

} // namespace hullfit
