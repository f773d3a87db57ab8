// What the plots, the exports and Python show of noisy rows and their fit, so that all show the same.
#pragma once

#include "core/study/scene.h"

namespace hullfit {

/// A scene's rows with their limits apart from their noise.
struct ShownRows {
    /// More would hide each other.
    static constexpr Row kMostErrorBars = 2000;

    ShownRows() = default;
    explicit ShownRows(const Scene& scene);

    Readings x; ///< As `Scene::abscissa`, but only limits are widths.
    Readings y;
    /// As half-widths, where they are known. That of a count is its root, and the scatter has none.
    std::optional<Readings> sigmaOfX;
    std::optional<Readings> sigmaOfY;
    std::optional<Noise> noise;

    bool hasOnlyNoise() const { return noise && !x.summary().hasWidth && !y.summary().hasWidth; }
};

/// The readings of y with one σ as their half-width, which for the scatter is the estimated one.
Readings withOneSigma(const Scene& scene, const ShownRows& rows);

/// The parameters of the best curve through noisy rows. Null for any other result.
const Point* bestFitOf(const Result& result);

/// For each row of the table. The centre is the model's value at the row's centres.
Readings valuesAtRows(const Scene& scene, const Model& model, const Point& parameters);

/// A test speaks against the fit to noisy rows, or the scatter says nothing of the errors.
bool isInDoubt(const Result& result);

/// Those of the set, and `unproved` if its corridor is.
Conditions conditionsOfCorridor(const Result& result, const SolutionSet& set);

} // namespace hullfit
