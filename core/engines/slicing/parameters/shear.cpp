#include "core/engines/slicing/parameters/shear.h"

#include "core/formula/rough_value.h"
#include "core/interval/rational.h"
#include "core/numerics/normal_equations.h"

#include <numeric>

namespace hullfit::slicing {
namespace {

// For some of the rows. Those by fixed parameters are zero.
std::vector<Point> gradientsAt(const Point& point, const Problem& problem) {
    constexpr Row kMostRows = 100;
    RoughFormula<double> model(problem.model->formula);
    std::vector<Point> gradients;
    for (Row row = 0; row < problem.size(); row += problem.size() / kMostRows + 1) {
        Point symbols = point;
        for (std::size_t v = 0; v < problem.variables(); ++v) {
            symbols.push_back(problem.variable(v).rough(row).centre);
        }
        Point& gradient = gradients.emplace_back(symbols.size());
        model.valueAt(symbols, gradient);
        for (std::size_t j = 0; j < problem.priors.size(); ++j) {
            gradient[j] = problem.priors[j].isPoint() ? 0 : gradient[j];
        }
    }
    return gradients;
}

} // namespace

Shear::Shear(const Problem& problem) {
    constexpr double kLeftOver = 0.1;
    const std::size_t size = problem.priors.size();
    const std::size_t asked = size - problem.hiddenParameters;
    if (asked == size || problem.guesses.empty() || problem.guesses.front().size() != size ||
        problem.hasOpenPrior()) {
        return;
    }
    const std::vector<Point> gradients = gradientsAt(problem.guesses.front(), problem);
    for (std::size_t hidden = asked; hidden < size; ++hidden) {
        takeUp(gradients, asked, hidden, kLeftOver, (problem.priors[hidden].lo + problem.priors[hidden].hi).half());
    }
}

Shear Shear::ofTerms(const Problem& problem) {
    const std::vector<Point> gradients = gradientsAt(Point(problem.priors.size()), problem);
    Shear shear;
    for (std::size_t later = 1; later < problem.priors.size() && gradients.size() > problem.priors.size();
         ++later) {
        shear.takeUp(gradients, later, later, 1, {});
    }
    return shear;
}

// The first few parameters take up a later one, unless more than a share of its effect would be left.
void Shear::takeUp(const std::vector<Point>& gradients, std::size_t takers, std::size_t later, double mostLeft,
                   const Decimal& middle) {
    constexpr double kNoEffect = 1e-4;
    constexpr int kDigits = 9;
    NormalEquations equations(takers);
    Point against(takers);
    Point squares(later + 1);
    for (const Point& gradient : gradients) {
        equations.addRow(gradient);
        std::ranges::transform(against, gradient, against.begin(),
                               [&](double sum, double d) { return sum - d * gradient[later]; });
        std::ranges::transform(squares, gradient, squares.begin(),
                               [](double sum, double d) { return sum + d * d; });
    }
    equations.factorise(0);
    const Point multiples = equations.solve(against);
    const double takenUp = std::inner_product(multiples.begin(), multiples.end(), against.begin(), 0.0);
    if (!std::isnormal(takenUp) || takenUp < (1 - mostLeft * mostLeft) * squares[later]) {
        return;
    }
    for (std::size_t j = 0; j < takers; ++j) {
        if (std::isnormal(multiples[j]) && std::abs(multiples[j]) * std::sqrt(squares[j] / takenUp) > kNoEffect) {
            const int place = Rational(std::abs(multiples[j])).leadingPlace() - kDigits;
            terms_.push_back({j, later, Decimal::roundedAt(multiples[j], place), middle});
        }
    }
}

std::vector<FormulaBuilder::Node> Shear::ownSymbols(FormulaBuilder& builder, std::size_t count) const {
    std::vector<FormulaBuilder::Node> own(count);
    for (std::size_t i = 0; i < count; ++i) {
        own[i] = builder.symbol(i);
    }
    for (const auto& [parameter, later, multiple, middle] : terms_) {
        const FormulaBuilder::Node distance = builder.difference(own[later], builder.constant(middle));
        own[parameter] = builder.sum(own[parameter], builder.product(builder.constant(multiple), distance));
    }
    return own;
}

Formula Shear::searched(const Formula& formula) const {
    FormulaBuilder builder(formula.symbols);
    return builder.finish(builder.insert(formula, ownSymbols(builder, formula.symbols.size())));
}

Problem Shear::searched(Problem problem) const {
    const std::size_t size = problem.priors.size();
    for (Formula& relation : problem.relations) {
        relation.symbols.resize(size);
        relation = searched(relation);
    }
    const std::vector<DecimalRange> given = problem.priors;
    for (const auto& [parameter, later, multiple, middle] : terms_) {
        if (given[parameter].isWhole()) {
            continue;
        }
        const Decimal reach = multiple.abs() * (given[later].hi - middle);
        problem.priors[parameter] = {problem.priors[parameter].lo - reach, problem.priors[parameter].hi + reach};
    }
    for (std::size_t j = 0; j < size; ++j) {
        if (problem.priors[j] != given[j]) {
            FormulaBuilder builder((std::vector<Symbol>(size)));
            const FormulaBuilder::Node own = ownSymbols(builder, size)[j];
            problem.relations.push_back(builder.finish(builder.difference(own, builder.constant(given[j].hi))));
            problem.relations.push_back(builder.finish(builder.difference(builder.constant(given[j].lo), own)));
        }
    }
    std::vector<std::optional<std::size_t>> variableOf(size);
    for (std::size_t v = 0; v < problem.variables(); ++v) {
        variableOf.emplace_back(v);
    }
    const Model& model = *problem.model;
    problem.model = Model::typed(model.text, searched(model.formula), variableOf, model.variables);
    return problem;
}

Point Shear::moved(Point point, double sign) const {
    for (std::size_t i = 0; i < terms_.size(); ++i) {
        const auto& [parameter, later, multiple, middle] = terms_[sign > 0 ? i : terms_.size() - 1 - i];
        point[parameter] += sign * multiple.approximate() * (point[later] - middle.approximate());
    }
    return point;
}

} // namespace hullfit::slicing
