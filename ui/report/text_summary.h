// A result as a short plain text, for the terminal and the clipboard.
#pragma once

#include "ui/document/scene.h"

namespace hullfit {

/// The scene has a result.
QString textSummary(const QString& name, const Scene& scene);

} // namespace hullfit
