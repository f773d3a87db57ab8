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

// A coverage factor usually has a reason, and so has a round bound. Errors that fill it evenly, as those of
// rounding do, come close to it by themselves if the rows are many.
bool Result::barelyFits() const {
    constexpr Row kManyRows = 25;
    constexpr double kLeastShareOfEvenScatter = 0.8;
    const Decimal leastTight(problem.scaling == Scaling::AtWill ? 95 : 99, -2);
    if (verdict != Verdict::Consistent || mixed || hasCrudeSet() || !inflation ||
        inflation->factor.lo <= leastTight) {
        return false;
    }
    const double evenScatter = problem.sigmasOfY() * problem.sigmasOfY() / 3 * problem.size();
    const bool isFilled = problem.size() >= kManyRows &&
                          (!leastSquares || leastSquares->chi2 >= kLeastShareOfEvenScatter * evenScatter);
    return problem.scaling != Scaling::None || problem.typing == Typing::Fine ||
           (problem.typing == Typing::Round && !isFilled);
}

bool Result::assumesLimits() const {
    return !problem.adopted.empty() || (assumption && std::ranges::any_of(assumption->limits, &Limits::isAssumed));
}

bool Result::isCutOff(std::size_t parameter, std::size_t side) const {
    if (assumption && assumption->limits[parameter].isReached[side]) {
        return true;
    }
    if (problem.adopted.empty() || !isSolved() || answeringSet().isEmpty()) {
        return false;
    }
    const Range adopted = Range::of(problem.adopted[parameter]);
    const Range& found = answeringSet().hull[parameter];
    return side == 0 ? !adopted.lo.isInfinite() && found.lo <= adopted.lo
                     : !adopted.hi.isInfinite() && found.hi >= adopted.hi;
}

bool Result::isCutOff() const {
    for (std::size_t j = 0; j < problem.priors.size(); ++j) {
        if (isCutOff(j, 0) || isCutOff(j, 1)) {
            return true;
        }
    }
    return false;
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
    double sigma = 0;
    for (const Point& deviation : deviations) {
        sigma = deviation[parameter] == 0 ? sigma : std::hypot(sigma, deviation[parameter]);
    }
    return sigma;
}

double LeastSquares::covariance(std::size_t one, std::size_t other) const {
    return std::accumulate(deviations.begin(), deviations.end(), 0.0, [=](double sum, const Point& deviation) {
        return sum + deviation[one] * deviation[other];
    });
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
