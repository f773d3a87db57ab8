#include "ui/plots/shown_sets.h"

#include "ui/report/wording.h"

namespace hullfit {

std::vector<ShownSet> shownSets(const Scene& scene, const Theme& theme) {
    std::vector<ShownSet> sets;
    const Result* result = scene.result();
    if (result == nullptr) {
        return sets;
    }
    // The crude set stands in for the united one, and shares its switch.
    if (result->hasCrudeSet() && !result->quoted().isEmpty() && scene.state.view.shows(SetKind::United)) {
        sets.push_back({&result->quoted(), Wording::crudeSetName(*result), theme.crudeSet()});
    }
    for (const SetKind kind : kSetKinds) {
        const bool wouldHideUnited = equalsUnited(result->problem, kind) && scene.state.view.shows(SetKind::United);
        if (scene.state.view.shows(kind) && !result->set(kind).isEmpty() && !wouldHideUnited) {
            sets.push_back({&result->set(kind), Wording::setName(kind), theme.set(kind)});
        }
    }
    return sets;
}

const LineFit* shownLeastSquares(const Scene& scene) {
    if (!scene.analysis || !scene.state.view.showsLeastSquares) {
        return nullptr;
    }
    const std::optional<LineFit>& fit = scene.analysis->result.lineFit;
    return fit ? &*fit : nullptr;
}

} // namespace hullfit
