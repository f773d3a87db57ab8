#include "core/problem/answer.h"

#include "core/problem/curve.h"

namespace hullfit {
namespace {

Answer::Entry entryOf(double value, const std::vector<Range>& ranges, std::size_t index) {
    // What a cancelled run never reached says nothing.
    const Range range = index < ranges.size() ? ranges[index] : Range::whole();
    if (range.isEmpty() || !std::isfinite(value)) {
        return {std::nullopt, range};
    }
    return {std::clamp(value, range.lo.toDouble(), range.hi.toDouble()), range};
}

// Noise is best averaged by least squares, and limits by the point that leaves them most room.
Point valuesOf(const Result& result, const Conditions& conditions) {
    if (result.mixed && result.mixed->profiled && result.mixed->best) {
        return result.mixed->best->values;
    }
    const Hull& hull = result.answeringSet().hull;
    const auto holds = [](const Range& range, double value) { return range.enclosure().contains(value); };
    if (const std::optional<LeastSquares>& fit = result.leastSquares;
        fit && conditions.isStatistical() && conditions.outliers == 0 &&
        std::ranges::equal(hull, fit->values, holds)) {
        return fit->values;
    }
    return result.reference.value_or(Point(hull.size(), std::numeric_limits<double>::quiet_NaN()));
}

Curve heldCurve(const Result& result, const Point& values, std::size_t dataSet) {
    Curve curve = Curve::of(result.model(), values, dataSet);
    const std::vector<std::string>& names = result.model().variables;
    for (std::size_t v = 1; v < names.size(); ++v) {
        const auto held = result.options.heldAt.find(names[v]);
        curve.hold(v, held != result.options.heldAt.end() ? held->second.approximate() : 0);
    }
    return curve;
}

// The first x at which the curve passes y. Not finite if none is found.
double crossingOf(const Curve& curve, double y, Interval within) {
    constexpr int kSteps = 64;
    constexpr int kHalvings = 60;
    for (int step = 0; step < kSteps && within.isBounded(); ++step) {
        Interval x{within.lo + within.width() * step / kSteps, within.lo + within.width() * (step + 1) / kSteps};
        const double first = curve.at(x.lo) - y;
        if (first * (curve.at(x.hi) - y) <= 0 || within.width() <= 1e-8 * std::abs(within.lo)) {
            for (int halving = 0; halving < kHalvings; ++halving) {
                (first * (curve.at(x.middle()) - y) > 0 ? x.lo : x.hi) = x.middle();
            }
            return x.middle();
        }
    }
    return kInfinity;
}

void addEstimates(const Mixed& mixed, Answer& answer) {
    for (std::size_t j = 0; mixed.random && j < answer.parameters.size(); ++j) {
        answer.parameters[j].random = (*mixed.random)[j];
    }
    for (const auto& [entries, estimates] :
         {std::pair(&answer.derived, &mixed.derived), std::pair(&answer.predictions, &mixed.predictions),
          std::pair(&answer.inversions, &mixed.inversions)}) {
        for (std::size_t i = 0; mixed.profiled && i < std::min(entries->size(), estimates->size()); ++i) {
            (*entries)[i] = entryOf((*estimates)[i].value.value_or(kInfinity), {(*entries)[i].range}, 0);
            (*entries)[i].random = (*estimates)[i].random;
        }
    }
}

} // namespace

void Conditions::addConfidence(const Decimal& further) {
    if (further < Decimal(1)) {
        confidence = (confidence.value_or(Decimal(1)) * further).trimmed();
    }
}

Conditions Conditions::ofBounds(const Problem& problem, const std::optional<Decimal>& ofLevel) {
    Conditions conditions{.sigmaMultiple = problem.sigmaMultiple};
    conditions.addConfidence(problem.coverage ? problem.coverage->confidence : Decimal(1));
    conditions.addConfidence(ofLevel.value_or(problem.confidenceOfBound.value_or(Decimal(1))));
    return conditions;
}

Conditions Conditions::of(const Result& result, const SolutionSet& set) {
    const Problem& problem = result.problem;
    std::optional<Decimal> ofLevel;
    for (std::size_t i = 0; i < result.levels.size(); ++i) {
        if (&set == &result.levels[i]) {
            ofLevel = problem.levels[i].confidence;
        }
    }
    Conditions conditions = ofBounds(problem, ofLevel);
    conditions.assumesLimits = result.assumesLimits();
    conditions.isCutOff = result.isCutOff();
    conditions.outliers = result.outliers && &set == &result.outliers->crude ? result.outliers->count : 0;
    conditions.barelyFits = !ofLevel && result.barelyFits();
    if (result.mixed && &set == &result.mixed->set) {
        conditions.addConfidence(Decimal::shortest(result.options.confidence));
        conditions.isUnproved = !result.mixed->isProved || !result.mixed->areAnswersProved;
    }
    return conditions;
}

std::vector<Condition> Conditions::list() const {
    const std::array holds{
        assumesLimits, isCutOff,  outliers > 0, confidence.has_value(), sigmaMultiple.has_value(),
        barelyFits,    isUnproved};
    std::vector<Condition> all;
    for (std::size_t i = 0; i < holds.size(); ++i) {
        if (holds[i]) {
            all.push_back(static_cast<Condition>(i));
        }
    }
    return all;
}

Basis basisOf(const Result& result) {
    // If every row may be wrong, the data say nothing.
    const bool missesAll = !result.mixed && result.outliers && result.outliers->fewest >= result.problem.size();
    if (!result.isSolved() || result.answeringSet().isEmpty() || missesAll) {
        return Basis::None;
    }
    return result.mixed ? Basis::Confidence : (result.hasCrudeSet() ? Basis::Crude : Basis::United);
}

Answer Answer::of(const Result& result) {
    Answer answer{basisOf(result), Conditions::of(result), result.converged};
    if (answer.basis == Basis::None) {
        return answer;
    }
    const SolutionSet& set = result.answeringSet();
    const Model& model = result.model();
    const FitOptions& options = result.options;
    const Point values = valuesOf(result, answer.conditions);
    for (std::size_t j = 0; j < model.size(); ++j) {
        answer.parameters.push_back(entryOf(values[j], set.hull, j));
    }
    Point known = values;
    for (const KnownConstant& constant : model.constants) {
        known.push_back(constant.middle().approximate());
    }
    for (const Derivation& derivation : options.derivations) {
        const double value = RoughFormula<double>(result.problem.formulaOf(derivation)).valueAt(known);
        answer.derived.push_back(entryOf(value, result.derived, answer.derived.size()));
    }
    const std::size_t count = model.dataSetCount();
    for (std::size_t i = 0; i < options.predictAt.size() * count; ++i) {
        const double y = heldCurve(result, values, i % count).at(options.predictAt[i / count].approximate());
        answer.predictions.push_back(entryOf(y, set.predictions, i));
    }
    for (std::size_t i = 0; i < options.invertAt.size() * count; ++i) {
        const Range all = entryOf(0, result.inversions, i).range;
        const Range near = i < result.inversionsNearData.size() ? result.inversionsNearData[i].value_or(all) : all;
        const double y = options.invertAt[i / count].y.centre.approximate();
        const double x = crossingOf(heldCurve(result, values, i % count), y, near.enclosure());
        answer.inversions.push_back(entryOf(x, result.inversions, i));
    }
    if (result.mixed) {
        addEstimates(*result.mixed, answer);
    }
    return answer;
}

} // namespace hullfit
