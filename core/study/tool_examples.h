// What the tools' examples have entered. All their numbers are made up.
#pragma once

#include "core/study/tool_settings.h"

namespace hullfit {

/// Blank for an example that is only a fit.
ToolSettings entriesOfExample(const QString& name);

} // namespace hullfit
