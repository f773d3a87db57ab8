// The solution sets that a scene shows, bottom to top, each with its name and look.
#pragma once

#include "core/study/scene.h"
#include "ui/plots/legend.h"
#include "ui/theme.h"

#include <vector>

namespace hullfit {

struct ShownSet {
    const SolutionSet* set;
    QString name;
    Look look;
    bool answersQuestion = false; ///< It is a level, the asymptote or the confidence set.
    Interval measuredX;           ///< Beyond it, the corridor is an extrapolation.
    QStringList conditions;       ///< Beyond what its name says.

    /// Each condition has a line of its own, with no sample, so that a narrow plot has room for it.
    void addTo(std::vector<LegendEntry>& legend, const QString& text) const {
        legend.push_back({text, look});
        for (const QString& condition : conditions) {
            legend.push_back({condition, {QPen(Qt::NoPen), QBrush()}});
        }
    }
};

/// What is drawn of a set. A corridor may be unproved where the ranges are not.
enum class Aspect : std::uint8_t { Parameters, Corridor };

/// The pointers live as long as the scene's analysis.
std::vector<ShownSet> shownSets(const Scene& scene, const Theme& theme, Aspect aspect = Aspect::Parameters);

/// Whether there is a least-squares fit, and it is switched on. A fit to noise is its own.
bool showsLeastSquares(const Scene& scene);

} // namespace hullfit
