#include "core/engines/slicing/parameters/centring.h"

#include "core/formula/algebra.h"
#include "core/formula/exact_terms.h"
#include "core/interval/rational.h"

namespace hullfit::slicing {
namespace {

// Only the terms of a polynomial are alike enough to gain from being mixed. Others then enclose worse.
bool isCubicOrHigher(const Model& model) {
    FormulaBuilder builder(model.formula.symbols);
    FormulaBuilder::Node derivative = builder.insert(model.formula);
    std::size_t order = 0;
    for (; order <= Model::kMostSlicedParameters && !builder.isZero(derivative); ++order) {
        constexpr std::size_t kLongestTape = 1000;
        if (builder.finish(derivative).steps.size() > kLongestTape) {
            return false;
        }
        derivative = builder.derivative(derivative, model.size());
    }
    return order > 3 && builder.isZero(derivative);
}

} // namespace

Centring::Centring(const Problem& problem, Shear shear) : shear_(std::move(shear)) {
    const Interval x = problem.x.summary().centres;
    const bool isFinite = std::isnormal(std::pow(2 * x.middle(), static_cast<double>(problem.priors.size())));
    if (problem.hasPriors() || !problem.relations.empty()) {
        return;
    }
    // From this degree on, even the powers about the middle are too much alike.
    constexpr std::size_t kHighDegree = 3;
    const bool isHigh = problem.priors.size() > kHighDegree;
    if (problem.model->kind == Model::Kind::Polynomial && std::isnormal(x.width()) && isFinite &&
        std::abs(x.middle()) > (isHigh ? 0.1 : 1) * x.width()) {
        origin_ = Decimal::roundedAt(x.middle(), Rational(x.width()).leadingPlace() - 1);
    }
    if (problem.model->isLinear && isHigh && problem.isUncertain(0) && isCubicOrHigher(*problem.model)) {
        shear_ = Shear::ofTerms(searched(problem));
    }
}

Problem Centring::searched(Problem problem) const {
    if (!origin_.isZero()) {
        problem.x = problem.x.shifted(origin_);
    }
    return shear_.movesAny() ? shear_.searched(std::move(problem)) : problem;
}

Formula Centring::searched(const Formula& formula) const {
    const Formula centred = origin_.isZero() ? formula : aboutOrigin(formula);
    return shear_.movesAny() ? shear_.searched(centred) : centred;
}

Formula Centring::aboutOrigin(const Formula& formula) const {
    FormulaBuilder builder(formula.symbols);
    // In a prediction nearly everything cancels, so its weights are added up exactly.
    if (const std::optional<std::vector<Decimal>> terms = exactTermsOf(formula)) {
        FormulaBuilder::Node sum = builder.constant(terms->back());
        for (std::size_t power = 0; power < formula.symbols.size(); ++power) {
            Decimal weight;
            for (std::size_t lower = 0; lower <= power; ++lower) {
                weight = weight + (*terms)[lower] * taylorWeight(power, lower, -origin_);
            }
            sum = builder.sum(sum, builder.product(builder.constant(weight), builder.symbol(power)));
        }
        return builder.finish(sum);
    }
    std::vector<FormulaBuilder::Node> own(formula.symbols.size(), builder.integer(0));
    for (std::size_t lower = 0; lower < own.size(); ++lower) {
        for (std::size_t power = lower; power < own.size(); ++power) {
            const FormulaBuilder::Node weight = builder.constant(taylorWeight(power, lower, -origin_));
            own[lower] = builder.sum(own[lower], builder.product(weight, builder.symbol(power)));
        }
    }
    return builder.finish(builder.insert(formula, own));
}

Point Centring::movedBy(const Point& coefficients, const Decimal& step) {
    Point moved = coefficients;
    for (std::size_t lower = 0; lower < moved.size() && !step.isZero(); ++lower) {
        Decimal sum;
        for (std::size_t power = lower; power < moved.size(); ++power) {
            const double finite = std::isfinite(coefficients[power]) ? coefficients[power] : 0;
            sum = sum + taylorWeight(power, lower, step) * Decimal::exactly(finite);
        }
        moved[lower] = sum.toDouble();
    }
    return moved;
}

} // namespace hullfit::slicing
