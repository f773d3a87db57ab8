// Messages are written once, for the command line and the window alike, and name options. The window shows them
// with its own controls in their place.
#pragma once

#include <QString>

namespace hullfit {

/// A sentence about an option that has no control is left out.
QString withControlNames(const QString& message);

} // namespace hullfit
