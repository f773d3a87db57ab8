// Draws what a fit says of y: its curves, and corridors along x or, with several variables, a range at each row.
#pragma once

#include "core/problem/curve.h"
#include "core/study/scene.h"
#include "ui/plots/canvas.h"

namespace hullfit {

enum class Ordinate : std::uint8_t {
    Values,
    Residuals ///< From the reference curve, which exists.
};

enum class Filling : std::uint8_t { Filled, Outlines };

/// What is drawn along x for each data set that is on show.
class DrawnCurves {
public:
    struct Entry {
        std::size_t dataSet = 0;
        std::size_t place = 0;          ///< Among all the table's data sets.
        std::optional<Curve> reference; ///< That residuals are taken from.
        Interval measured;
        Interval drawn;
    };

    /// There are none if a further variable changes within a data set.
    explicit DrawnCurves(const Scene& scene);

    bool isEmpty() const { return entries_.empty(); }
    const std::vector<Entry>& entries() const { return entries_; }

private:
    std::vector<Entry> entries_;
};

/// `valuesInView` is the range of y that the data plot shows.
void paintCorridors(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate,
                    Interval valuesInView, Filling filling = Filling::Filled);

/// The reference curves, and the peaks that they are made of.
void paintCurves(const Canvas& canvas, const Scene& scene, const Theme& theme, Ordinate ordinate);
/// That of a fit without data sets.
Look lookOfCurve(const Scene& scene, const Theme& theme);

/// One curve of a model with one variable.
void paintCurve(const Canvas& canvas, const Model& model, const Point& parameters, const QPen& pen);

/// The paler look of a corridor beyond the data.
Look extrapolated(Look look);

} // namespace hullfit
