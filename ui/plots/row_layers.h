// A scene's rows, grouped by how they are drawn, bottom to top.
#pragma once

#include "core/study/scene.h"
#include "ui/plots/rectangles.h"

#include <vector>

namespace hullfit {

struct RowLayer {
    RowSet rows;  ///< Not empty.
    QString name; ///< For the legend; ordinary rows have none.
    Look look;
    Emphasis emphasis = Emphasis::Marked;
    std::optional<std::size_t> dataSet; ///< Whose marker the rows get.
};

RowSet rowsOnShow(const Scene& scene);
std::vector<RowLayer> rowLayers(const Scene& scene, const Theme& theme);

} // namespace hullfit
