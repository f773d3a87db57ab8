// The parameter plot of a single parameter: a bar for each set, one below the other.
#pragma once

#include "core/problem/run_control.h"
#include "ui/plots/canvas.h"

#include <vector>

namespace hullfit {

struct Lane {
    QString name;
    Look look;
    std::vector<Interval> spans; ///< They may overlap.
};

/// Where the tiles lie on the horizontal axis.
std::vector<Interval> spansOf(const std::vector<Tile>& tiles);

void paintLanes(const Canvas& canvas, std::vector<Lane> lanes, const Theme& theme);

} // namespace hullfit
