// Draws what the sets and least squares say of y: corridors along x or, with several variables, a range at each
// row.
#pragma once

#include "core/study/scene.h"
#include "ui/plots/canvas.h"

namespace hullfit {

enum class Ordinate : std::uint8_t {
    Values,
    Residuals ///< From the reference curve, which exists.
};

enum class Filling : std::uint8_t { Filled, Outlines };

/// `valuesInView` is the range of y that the data plot shows.
void paintCorridors(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate,
                    Interval valuesInView, Filling filling = Filling::Filled);

/// One curve of a model with one variable.
void paintCurve(const Canvas& canvas, const Model& model, const Point& parameters, const QPen& pen);

/// The paler look of a corridor beyond the data.
Look extrapolated(Look look);
} // namespace hullfit
