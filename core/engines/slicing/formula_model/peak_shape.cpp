#include "core/engines/slicing/formula_model/peak_shape.h"

#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"
#include "core/formula/strict_sign.h"

namespace hullfit::slicing {
namespace {

// Noise hides the signs of higher differences.
constexpr std::size_t kHighestOrder = 4;
constexpr std::size_t kLongestDerivative = 400;

double cutOfAxis(Interval range) {
    if (range.isBounded()) {
        return range.middle();
    }
    return range.lo >= 0 ? 2 * range.lo + 1 : (range.hi <= 0 ? 2 * range.hi - 1 : 0);
}

// Over the whole axis of the last symbol. Nothing unless the function is smooth, with few zeros and all simple.
std::optional<std::vector<Interval>> isolateZeros(const Formula& function, const Formula& slope, Box symbols) {
    constexpr int kMostPieces = 600;
    constexpr double kResolution = 1.0 / 32;
    constexpr double kFarthest = 1e6;
    std::vector<Interval> zeros;
    std::vector<Interval> pending{Interval::whole()};
    for (int pieces = 0; !pending.empty(); ++pieces) {
        const Interval piece = symbols.back() = pending.back();
        pending.pop_back();
        if (strictSignOver(function, symbols) != 0) {
            continue;
        }
        const double cut = cutOfAxis(piece);
        if (piece.width() <= kResolution * std::max(std::abs(cut), 1.0) && strictSignOver(slope, symbols) != 0) {
            // Neighbours share a point, and so the sign of the slope.
            const bool goesOn = !zeros.empty() && zeros.back().hi == piece.lo;
            goesOn ? void(zeros.back().hi = piece.hi) : zeros.push_back(piece);
        } else if (pieces > kMostPieces || std::abs(cut) > kFarthest) {
            return std::nullopt;
        } else {
            pending.insert(pending.end(), {{cut, piece.hi}, {piece.lo, cut}});
        }
    }
    return zeros;
}

// No step of the shape has a pole, a kink or an edge of its domain, for any x.
bool isSmoothEverywhere(const Formula& shape, Box symbols) {
    using enum Operation;
    const std::vector<bool> varies = stepsUsing(shape, symbols.size() - 1, symbols.size());
    symbols.back() = Interval::whole();
    for (std::uint32_t i = 0; i < shape.steps.size(); ++i) {
        const Step& step = shape.steps[i];
        const auto isAmong = [&step](std::initializer_list<Operation> list) {
            return std::ranges::count(list, step.operation) > 0;
        };
        const bool isPole = step.operation == Divide || (step.operation == IntegerPower && step.exponent < 0);
        if (!varies[i] || (!isPole && isAmong({Symbol, Add, Subtract, Multiply, IntegerPower, Negate, Exp, Atan,
                                               Sinh, Cosh, Tanh, Erf, Erfc}))) {
            continue;
        }
        Formula operand = shape;
        keepStepsOf(operand, step.operation == Divide ? step.right : step.left);
        const Interval range = IntervalFormula(operand).over(symbols);
        if (!isAmong({Divide, IntegerPower, Sqrt, Log, Power, FixedPower}) ||
            !(range.lo > 0 || (isPole && range.hi < 0))) {
            return false;
        }
    }
    return true;
}

std::optional<PeakShape> describeShape(const Formula& shape, PeakShape peak, Box symbols, int background) {
    const LocationScale form = peak.form;
    const std::size_t x = symbols.size() - 1;
    symbols[form.position] = Interval::point(0);
    FormulaBuilder builder(shape.symbols);
    std::vector<Formula> byOrder{shape};
    const auto lowest = static_cast<std::size_t>(std::max(background + 1, 2));
    const std::size_t highest = std::min(lowest + 1, kHighestOrder);
    for (FormulaBuilder::Node node = builder.insert(shape);
         byOrder.size() <= highest + 1 && byOrder.back().steps.size() < kLongestDerivative;) {
        node = builder.derivative(node, x);
        byOrder.push_back(builder.finish(node));
    }
    for (std::size_t order = lowest; order + 1 < byOrder.size(); ++order) {
        PeakShape::Derivative derivative{.order = order};
        bool isKnown = true;
        for (std::size_t side = 0; side < 2 && isKnown; ++side) {
            symbols[form.width] = Interval::point(side == 0 ? 1 : -1);
            // A variance, say, cannot be negative.
            if (IntervalFormula(shape).over(symbols).isEmpty()) {
                continue;
            }
            const auto zeros = isSmoothEverywhere(shape, symbols)
                                   ? isolateZeros(byOrder[order], byOrder[order + 1], symbols)
                                   : std::nullopt;
            isKnown = zeros.has_value();
            const auto own = isolateZeros(shape, byOrder[1], symbols);
            peak.keepsSign &= own && own->empty();
            derivative.zeros[side] = zeros.value_or(std::vector<Interval>());
        }
        if (isKnown) {
            peak.derivatives.push_back(std::move(derivative));
        }
        if (isKnown && peak.derivatives.back().zeros[0].size() >= 2) {
            break;
        }
    }
    symbols[form.width] = Interval::point(0);
    IntervalFormula collapsed(shape);
    const Interval value = collapsed.over(symbols);
    peak.isFlatAtZeroWidth = value.isEmpty() || (value.lo == value.hi && collapsed.isDefined());
    return peak.derivatives.empty() ? std::nullopt : std::optional(peak);
}

} // namespace

std::optional<PeakShape> findPeakShape(const Formula& model, const Box& priors, const std::vector<bool>& isFree,
                                       const std::vector<bool>& isLinear) {
    const std::size_t x = priors.size();
    for (std::size_t height = 0; height < x && model.symbols.size() == x + 1; ++height) {
        const std::optional<int> background = isLinear[height] ? degreeWithout(model, x, height) : std::nullopt;
        if (!background) {
            continue;
        }
        const Formula shape = derivativeOf(model, height);
        const std::optional<LocationScale> form = findLocationScale(shape, x, isFree);
        if (form && (priors[form->width].contains(0) || !std::ranges::all_of(priors, &Interval::isBounded))) {
            Box symbols = priors;
            symbols.push_back(Interval::whole());
            return describeShape(shape, {.height = height, .form = *form}, std::move(symbols), *background);
        }
    }
    return std::nullopt;
}

} // namespace hullfit::slicing
