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

} // namespace hullfit
