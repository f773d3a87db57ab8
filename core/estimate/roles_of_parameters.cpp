#include "core/estimate/roles_of_parameters.h"

#include "core/formula/algebra.h"

#include <numbers>

namespace hullfit::estimate {

ParameterRoles::ParameterRoles(const Problem& problem)
    : entries_(problem.model->size()), measuredX_(problem.x.summary().centres) {
    for (std::size_t v = 0; v < problem.variables(); ++v) {
        middleOfRows_.push_back(problem.variable(v).summary().centres.middle());
    }
    findPositions(problem);
    findOscillations(problem);
    measureSpacing(problem);
}

void ParameterRoles::findPositions(const Problem& problem) {
    const std::vector<Step>& steps = problem.model->formula.steps;
    for (const Step& step : steps) {
        if ((step.operation != Operation::Add && step.operation != Operation::Subtract) ||
            steps[step.left].operation != Operation::Symbol || steps[step.right].operation != Operation::Symbol) {
            continue;
        }
        const auto [parameter, variable] = std::minmax(steps[step.left].left, steps[step.right].left);
        if (parameter < entries_.size() && variable >= entries_.size()) {
            const Interval centres = problem.variable(variable - entries_.size()).summary().centres;
            entries_[parameter] = {ParameterRole::Position, step.operation == Operation::Add ? -centres : centres};
        }
    }
}

// A parameter is a phase only if it stands nowhere but in angles.
void ParameterRoles::findOscillations(const Problem& problem) {
    using enum Operation;
    const Formula& formula = problem.model->formula;
    const auto isWave = [](const Step& step) {
        return step.operation == Sin || step.operation == Cos || step.operation == Tan;
    };
    Formula outsideAngles = formula;
    std::ranges::replace_if(outsideAngles.steps, isWave, Step{Pi});
    for (const Step& step : formula.steps) {
        // It oscillates too, but never repeats.
        const bool isSinc = step.operation == Sinc;
        if (!isWave(step) && !isSinc) {
            continue;
        }
        Formula angle = formula;
        keepStepsOf(angle, step.left);
        const Formula byX = derivativeOf(angle, entries_.size());
        for (std::size_t j = 0; j < entries_.size(); ++j) {
            if (!uses(angle, j) || entries_[j].slope) {
                continue;
            }
            const Formula byParameter = derivativeOf(angle, j);
            const double turn = (step.operation == Tan ? 1 : 2) * std::numbers::pi;
            if (uses(byX, j)) {
                entries_[j] = {ParameterRole::Frequency, {}, byX, isSinc ? 0 : turn};
            } else if (!isSinc && !uses(outsideAngles, j) && !uses(byParameter, j) &&
                       !stepsUsing(byParameter, entries_.size(), formula.symbols.size()).back()) {
                entries_[j] = {ParameterRole::Phase, {}, byParameter, turn};
            }
        }
    }
}

void ParameterRoles::measureSpacing(const Problem& problem) {
    constexpr Row kMostSorted = 20'000;
    // What rounding to a few digits leaves of an even step.
    constexpr double kUnevenness = 0.01;
    std::vector<double> xs(std::min(problem.size(), kMostSorted));
    for (Row row = 0; row < xs.size(); ++row) {
        xs[row] = problem.x.rough(row).centre;
    }
    std::ranges::sort(xs);
    xs.erase(std::ranges::unique(xs).begin(), xs.end());
    std::vector<double> gaps;
    for (std::size_t i = 1; i < xs.size(); ++i) {
        gaps.push_back(xs[i] - xs[i - 1]);
    }
    if (gaps.empty()) {
        return;
    }
    const auto median = gaps.begin() + (std::ssize(gaps) - 1) / 2;
    std::ranges::nth_element(gaps, median);
    const double span = xs.back() - xs.front();
    stepOfX_ = span / std::round(span / *median);
    isEvenlySpaced_ = !problem.isUncertain(0) && std::ranges::all_of(xs, [&](double x) {
        return std::abs(std::remainder(x - xs.front(), stepOfX_)) <= kUnevenness * stepOfX_;
    });
}

double ParameterRoles::slopeAt(std::size_t parameter, Point point) const {
    point.insert(point.end(), middleOfRows_.begin(), middleOfRows_.end());
    const std::optional<Formula>& slope = entries_[parameter].slope;
    return slope ? std::abs(RoughFormula<double>(*slope).valueAt(point)) : 0;
}

double ParameterRoles::periodAt(std::size_t phase, const Point& point) const {
    return entries_[phase].turn / slopeAt(phase, point);
}

// The slope is taken to be a power of the parameter.
double ParameterRoles::frequencyFor(std::size_t frequency, const Point& point, double radiansPerUnit) const {
    Point probe = point;
    probe[frequency] = 1;
    const double atOne = slopeAt(frequency, probe);
    probe[frequency] = 2;
    const double power = std::log2(slopeAt(frequency, probe) / atOne);
    return std::pow(radiansPerUnit / atOne, 1 / power);
}

} // namespace hullfit::estimate
