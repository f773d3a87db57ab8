// The solution sets that a scene shows, bottom to top, each with its name and look.
#pragma once

#include "ui/document/scene.h"
#include "ui/theme.h"

#include <vector>

namespace hullfit {

struct ShownSet {
    const SolutionSet* set;
    QString name;
    Look look;
};

/// The pointers live as long as the scene's analysis.
std::vector<ShownSet> shownSets(const Scene& scene, const Theme& theme);

/// The least-squares fit, if there is one and it is switched on.
const LineFit* shownLeastSquares(const Scene& scene);

} // namespace hullfit
