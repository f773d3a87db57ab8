// The solution sets that a scene shows, bottom to top, each with its name and look.
#pragma once

#include "core/study/scene.h"
#include "ui/theme.h"

#include <vector>

namespace hullfit {

struct ShownSet {
    const SolutionSet* set;
    QString name;
    Look look;
    bool answersQuestion = false; ///< It is a level, the asymptote or the confidence set.
    Interval measuredX;           ///< Beyond it, the corridor is an extrapolation.
};

/// The pointers live as long as the scene's analysis.
std::vector<ShownSet> shownSets(const Scene& scene, const Theme& theme);

/// Whether there is a least-squares fit, and it is switched on.
bool showsLeastSquares(const Scene& scene);

} // namespace hullfit
