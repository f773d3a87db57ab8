#include "core/estimate/natural_sizes.h"

#include "core/formula/algebra.h"

#include <algorithm>
#include <cmath>

namespace hullfit::estimate {

namespace {

// Nothing for a step that treats all sizes alike, as a product or a root does.
std::optional<Formula> balanceAt(Formula formula, std::uint32_t place) {
    using enum Operation;
    const Step step = formula.steps[place];
    const auto isAmong = [&step](std::initializer_list<Operation> list) {
        return std::ranges::count(list, step.operation) > 0;
    };
    if (operandsOf(step.operation) == 0 ||
        isAmong({Multiply, Divide, IntegerPower, Negate, NotNegative, Abs, Sqrt})) {
        return std::nullopt;
    }
    const bool isRatio = isAmong({Add, Subtract, Min, Max, Atan2});
    formula.steps[place] = {Divide, step.left, step.right};
    keepStepsOf(formula, isRatio ? place : step.left);
    return formula;
}

} // namespace

NaturalSizes::NaturalSizes(const Problem& problem, const std::vector<std::size_t>& linear)
    : balancesOf_(problem.priors.size()) {
    const Formula& formula = problem.model->formula;
    constexpr std::size_t kMostSteps = 500;
    for (std::uint32_t place = 0; place < std::min(formula.steps.size(), kMostSteps); ++place) {
        const std::optional<Formula> balance = balanceAt(formula, place);
        if (!balance || std::ranges::any_of(linear, [&](std::size_t j) { return uses(*balance, j); })) {
            continue;
        }
        for (std::size_t j = 0; j < balancesOf_.size(); ++j) {
            balancesOf_[j].insert(balancesOf_[j].end(), uses(*balance, j) ? 1 : 0, balances_.size());
        }
        balances_.emplace_back(*balance);
    }
    for (const double share : {0.3, 0.8}) {
        Point& row = rows_.emplace_back();
        for (std::size_t v = 0; v < problem.variables(); ++v) {
            const Interval centres = problem.variable(v).summary().centres;
            row.push_back(std::lerp(centres.lo, centres.hi, share));
        }
    }
}

// A balance is taken to be a power of the parameter, and the result is kept if it bears that out.
std::vector<double> NaturalSizes::of(std::size_t parameter, Point point) {
    std::vector<double> sizes;
    for (const Point& row : rows_) {
        point.resize(balancesOf_.size());
        point.insert(point.end(), row.begin(), row.end());
        for (const std::size_t balance : balancesOf_[parameter]) {
            const auto logarithmAt = [&](double value) {
                point[parameter] = value;
                return std::log2(std::abs(balances_[balance].valueAt(point)));
            };
            const double atOne = logarithmAt(1);
            const double size = std::exp2(atOne / (atOne - logarithmAt(2)));
            if (std::isnormal(size) && std::abs(logarithmAt(size)) < 2) {
                sizes.push_back(size);
            }
        }
    }
    return sizes;
}

} // namespace hullfit::estimate
