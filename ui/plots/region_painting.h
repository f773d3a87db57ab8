// Draws a union of regions in the plane of slope against value.
#pragma once

#include "core/fit/line/region.h"
#include "ui/plots/canvas.h"

namespace hullfit {

/// The vertical axis is the line's value at `pivot`. Points and segments are drawn so that they can be seen.
void paintRegions(const Canvas& canvas, const Regions& regions, double pivot, const Look& look);

} // namespace hullfit
