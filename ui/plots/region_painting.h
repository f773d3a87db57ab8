// Draws unions of convex shapes in the plane of two parameters.
#pragma once

#include "core/problem/region.h"
#include "core/problem/run_control.h"
#include "ui/plots/canvas.h"

namespace hullfit {

/// The vertical axis is the line's value at `pivot`. Points and segments are drawn so that they can be seen.
void paintRegions(const Canvas& canvas, const Regions& regions, double pivot, const Look& look);

/// Fills and outlines the union once, however the tiles overlap. The vertical axis is the second parameter plus
/// `pivot` times the first.
void paintTiles(const Canvas& canvas, const std::vector<Tile>& tiles, double pivot, const Look& look);

} // namespace hullfit
