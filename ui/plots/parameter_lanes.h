// The parameter plot of a single parameter: a bar for each set, one below the other.
#pragma once

#include "core/study/scene.h"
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

/// The ranges of a parameter of the plain model in `Result::alone`. Of many, the two that conflict and the first
/// few.
std::vector<Lane> lanesOfDataSets(const Scene& scene, std::size_t parameter, const Theme& theme);

void paintLanes(const Canvas& canvas, std::vector<Lane> lanes, const Theme& theme);

} // namespace hullfit
