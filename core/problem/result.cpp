#include "core/problem/result.h"

#include <numeric>

namespace hullfit {

Verdict verdictOf(SetStatus united) {
    if (united == SetStatus::Undecided) {
        return Verdict::Undecided;
    }
    return united == SetStatus::NonEmpty ? Verdict::Consistent : Verdict::Inconsistent;
}

std::vector<SolutionSet*> Result::allSets() {
    std::vector<SolutionSet*> all;
    const auto address = [](SolutionSet& one) { return &one; };
    std::ranges::transform(sets, std::back_inserter(all), address);
    if (outliers) {
        all.push_back(&outliers->crude);
    }
    if (mixed) {
        all.push_back(&mixed->set);
    }
    if (asymptote) {
        all.push_back(&asymptote->set);
    }
    std::ranges::transform(levels, std::back_inserter(all), address);
    return all;
}

// A coverage factor usually has a reason, and many rows come close to it by themselves.
bool Result::isScaledToBarelyFit() const {
    const Decimal leastTight(problem.scaling == Scaling::AtWill ? 95 : 99, -2);
    return problem.scaling != Scaling::None && verdict == Verdict::Consistent && !mixed && !hasCrudeSet() &&
           inflation && inflation->factor.lo > leastTight;
}

bool Result::wantsOutliers() const {
    return options.outliers == OutlierMode::Allow ||
           (options.outliers == OutlierMode::Fewest &&
            (verdict == Verdict::Consistent || (verdict == Verdict::Inconsistent && !problem.random)));
}

double LeastSquares::sigmaOf(const Point& gradient) const {
    double sigma = 0;
    for (const Point& deviation : deviations) {
        sigma = std::hypot(sigma, std::inner_product(deviation.begin(), deviation.end(), gradient.begin(), 0.0));
    }
    return sigma;
}

double LeastSquares::sigma(std::size_t parameter) const {
    Point unit(values.size());
    unit[parameter] = 1;
    return sigmaOf(unit);
}

LeastSquares LineFit::asLeastSquares() const {
    return {line.point(), {{slopeSigma, -pivot * slopeSigma}, {0, sigmaAtPivot}}, chi2, degreesOfFreedom};
}

void SolutionSet::predictFromRegions(const std::vector<Decimal>& predictAt) {
    predictions.clear();
    for (std::size_t i = 0; i < predictAt.size() && !isEmpty(); ++i) {
        predictions.push_back(valuesAt(regions, predictAt[i]));
    }
}

std::optional<std::array<std::size_t, 2>> Result::conflictIn(std::size_t parameter) const {
    std::optional<std::array<std::size_t, 2>> extremes;
    for (std::size_t set = 0; set < alone.size(); ++set) {
        if (alone[set].isEmpty()) {
            continue;
        }
        auto& [low, high] = extremes ? *extremes : extremes.emplace(std::array{set, set});
        low = alone[set].hull[parameter].hi < alone[low].hull[parameter].hi ? set : low;
        high = alone[set].hull[parameter].lo > alone[high].hull[parameter].lo ? set : high;
    }
    return extremes && alone[(*extremes)[0]].hull[parameter].hi < alone[(*extremes)[1]].hull[parameter].lo
               ? extremes
               : std::nullopt;
}

} // namespace hullfit
