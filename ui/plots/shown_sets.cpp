#include "ui/plots/shown_sets.h"

#include "core/output/wording.h"
#include "core/study/question_text.h"

#include "core/fit/row_values.h"
#include "core/study/noisy_views.h"
#include <numeric>

namespace hullfit {
namespace {

struct ShownSetsText {
    Q_DECLARE_TR_FUNCTIONS(ShownSets)
};

// A bound that is held with more confidence is the wider one, and lies below.
void addLevels(std::vector<ShownSet>& sets, const Analysis& analysis, const Theme& theme) {
    const Result& result = analysis.result;
    std::vector<std::size_t> order(result.levels.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    const auto confidenceOf = [&result](std::size_t level) { return result.problem.levels[level].confidence; };
    std::ranges::stable_sort(order, std::greater(), confidenceOf);
    for (std::size_t depth = 0; depth < order.size(); ++depth) {
        sets.push_back({&result.levels[order[depth]],
                        ShownSetsText::tr("Bounds at %1").arg(confidenceToPercent(confidenceOf(order[depth]))),
                        theme.level(depth, order.size()), true, analysis.measuredX});
    }
}

// With one degree of freedom, the confidence is not that of the whole region or band.
QString nameOfConfidenceSet(const Result& result, Aspect aspect, bool isBand) {
    const bool isOneByOne = result.mixed && result.mixed->freedom == Freedom::One;
    if (aspect == Aspect::Parameters) {
        return isOneByOne ? ShownSetsText::tr("Each range by itself") : ShownSetsText::tr("Confidence region");
    }
    if (!isBand) {
        return ShownSetsText::tr("Statistical");
    }
    const QString confidence = confidenceToPercent(Decimal::shortest(result.options.confidence));
    return (isOneByOne ? ShownSetsText::tr("%1 confidence band") : ShownSetsText::tr("%1 band, for all x together"))
        .arg(confidence);
}

} // namespace

std::vector<ShownSet> shownSets(const Scene& scene, const Theme& theme, Aspect aspect) {
    std::vector<ShownSet> sets;
    const Result* result = scene.result();
    if (result == nullptr || !result->isSolved()) {
        return sets;
    }
    const Interval measured = scene.analysis->measuredX;
    const bool isBand = aspect == Aspect::Corridor && scene.against() == 0 && heldVariablesOf(result->problem);
    if (result->mixed) {
        sets.push_back({&result->mixed->set, nameOfConfidenceSet(*result, aspect, isBand), theme.confidenceSet(),
                        true, measured});
    }
    addLevels(sets, *scene.analysis, theme);
    // Beside a random error, sets that ignore it would pass for guaranteed.
    const auto shows = [&](SetKind kind) { return !result->mixed && scene.study.view.shows(kind); };
    // The crude set stands in for the united one, and shares its switch.
    if (result->hasCrudeSet() && shows(SetKind::United)) {
        sets.push_back({&result->quoted(), Wording::crudeSetName(*result), theme.crudeSet(), false, measured});
    }
    for (const SetKind kind : kSetKinds) {
        const bool wouldHideUnited = equalsUnited(result->problem, kind) && shows(SetKind::United);
        if (shows(kind) && !wouldHideUnited) {
            sets.push_back({&result->set(kind),
                            kind == SetKind::United ? Wording::plainSetName(kind) : Wording::setName(kind),
                            theme.set(kind), false, measured});
        }
    }
    if (result->asymptote) {
        sets.push_back({&result->asymptote->set, ShownSetsText::tr("Asymptote"), theme.asymptote(), true,
                        scene.analysis->asymptoteX});
    }
    std::erase_if(sets, [](const ShownSet& shown) { return shown.set->isEmpty(); });
    // The names have the outliers and a level's confidence already, and one entry can speak for those within it.
    const auto leading = std::ranges::find(sets, &result->answeringSet(), &ShownSet::set);
    if (const auto named = leading != sets.end() ? leading : sets.begin(); named != sets.end()) {
        Conditions conditions = aspect == Aspect::Corridor ? conditionsOfCorridor(*result, *named->set)
                                                           : Conditions::of(*result, *named->set);
        conditions.outliers = 0;
        if (isBand && result->mixed && named->set == &result->mixed->set &&
            conditions.confidence == Decimal::shortest(result->options.confidence)) {
            conditions.confidence.reset();
        }
        named->conditions = Wording::conditions(conditions);
    }
    return sets;
}

bool showsLeastSquares(const Scene& scene) {
    const Result* result = scene.result();
    return result != nullptr && !result->mixed && scene.study.view.showsLeastSquares &&
           (result->lineFit || result->leastSquares);
}

} // namespace hullfit
