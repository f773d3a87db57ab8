// An equation as a drawing, for a report whose writer cannot typeset one.
#pragma once

#include "core/report/report.h"

namespace hullfit {

/// As SVG, shrunk to `mostWidth` units if it is wider.
Report::Picture equationPicture(const MathNode& formula, int mostWidth);

} // namespace hullfit
