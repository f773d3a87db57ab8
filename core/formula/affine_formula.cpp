// Forms are computed with rounding to nearest. Each operation then adds to the error a bound on all its roundings:
// a few ulps of the magnitudes that it handled, and a share of the error for the sums that make that up.
#include "core/formula/affine_formula.h"

#include "core/formula/calculus.h"
#include "core/formula/evaluate.h"
#include "core/formula/interval_formula.h"
#include "core/formula/powers.h"
#include "core/formula/step_surface.h"
#include "core/interval/elementary.h"

#include <utility>

namespace hullfit {
namespace {

constexpr double kRoundings = 0x1p-51;
// Covers sums of some thousand terms.
constexpr double kSumGrowth = 1 + 0x1p-40;
constexpr double kUnderflows = 0x1p-1000;
constexpr std::size_t kSpareForms = 3;

// Near where the tangent is parallel to the chord, which gives the thinnest strip.
double touchingPoint(const Step& step, Interval operand, Interval image) {
    double point = operand.middle();
    if (step.operation == Operation::Exp && operand.width() > 0.5) {
        point = std::log(image.width() / operand.width());
    } else if (step.operation == Operation::IntegerPower && step.exponent == -1) {
        point = std::copysign(std::sqrt(operand.lo * operand.hi), point);
    }
    return operand.contains(point) ? point : std::clamp(operand.middle(), operand.lo, operand.hi);
}

} // namespace

Stretch Stretch::of(Interval range) {
    const double centre = range.lo == range.hi ? range.lo : range.middle();
    return {centre, std::max(rounded::addUp(range.hi, -centre), rounded::addUp(centre, -range.lo))};
}

Strip stripOver(const Step& step, Interval domain, double centre, Interval image) {
    const auto offsetAt = [&](double slope, double at, Interval value) {
        return value - Interval::point(slope) * (Interval::point(at) - Interval::point(centre));
    };
    const auto gapAt = [&](double slope, double at) {
        return offsetAt(slope, at, applyStep(step, Interval::point(at), {}));
    };
    if (step.operation == Operation::Abs) {
        const double slope = signOver(domain) != 0 || domain.width() == 0
                                 ? signOver(domain)
                                 : (domain.hi + domain.lo) / domain.width();
        return {slope, hull(hull(gapAt(slope, domain.lo), gapAt(slope, domain.hi)),
                            gapAt(slope, std::clamp(0.0, domain.lo, domain.hi)))};
    }
    const Interval touch = Interval::point(touchingPoint(step, domain, image));
    const Interval atTouch = applyStep(step, touch, {});
    const int convexity = convexityOver(step, domain, image);
    const Interval derivative =
        convexity != 0 ? derivativeOver(step, touch, atTouch) : derivativeOver(step, domain, image);
    if (!derivative.isBounded()) {
        return {};
    }
    // The mean value theorem; or for a function that bends one way, its tangent on one side and its ends on the
    // other.
    const double slope = derivative.middle();
    const Interval offset =
        offsetAt(slope, touch.lo, atTouch) + (derivative - Interval::point(slope)) * (domain - touch);
    return {slope, convexity == 0 ? offset : hull(offset, hull(gapAt(slope, domain.lo), gapAt(slope, domain.hi)))};
}

AffineFormula::AffineFormula(const Formula& formula)
    : steps_(formula.steps), width_(formula.symbols.size()), forms_(steps_.size() + kSpareForms),
      slopes_(forms_.size() * width_) {
    const std::vector<Interval> constants = constantsOf(formula);
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        forms_[i].range = constants[i];
        flatten(i);
    }
}

// The form says no more than its range.
void AffineFormula::flatten(std::size_t result) {
    Form& form = forms_[result];
    std::ranges::fill(slopesOf(result), 0);
    const Stretch stretch = form.range.isBounded() ? Stretch::of(form.range) : Stretch{0, kInfinity};
    form.centre = stretch.centre;
    form.error = stretch.radius;
    form.radius = stretch.radius;
}

// The slopes are in place, and the range is that of interval arithmetic.
void AffineFormula::finish(std::size_t result, double centre, double error, double magnitude) {
    Form& form = forms_[result];
    form.centre = centre;
    form.error = (error + kRoundings * magnitude) * kSumGrowth + kUnderflows;
    double radius = form.error;
    for (const double slope : slopesOf(result)) {
        radius += std::abs(slope);
    }
    form.radius = radius * kSumGrowth;
    const double reach = form.radius + kRoundings * std::abs(centre);
    if (!std::isfinite(reach) || 2 * form.error > form.range.width()) {
        flatten(result);
    } else {
        form.range = intersect(form.range, {centre - reach * kSumGrowth, centre + reach * kSumGrowth});
    }
}

void AffineFormula::combine(std::size_t result, std::size_t left, std::size_t right, double sign) {
    const Form& a = forms_[left];
    const Form& b = forms_[right];
    for (std::size_t j = 0; j < width_; ++j) {
        slopes_[result * width_ + j] = slopes_[left * width_ + j] + sign * slopes_[right * width_ + j];
    }
    const double centre = a.centre + sign * b.centre;
    finish(result, centre, a.error + b.error, std::abs(centre) + a.radius + b.radius);
}

void AffineFormula::multiply(std::size_t result, std::size_t left, std::size_t right) {
    const Form& a = forms_[left];
    const Form& b = forms_[right];
    // A product of an ε with itself lies between 0 and 1, which halves its part of the error.
    double squares = 0;
    double squareSizes = 0;
    for (std::size_t j = 0; j < width_; ++j) {
        const double ofLeft = slopes_[left * width_ + j];
        const double ofRight = slopes_[right * width_ + j];
        slopes_[result * width_ + j] = a.centre * ofRight + b.centre * ofLeft;
        squares += ofLeft * ofRight;
        squareSizes += std::abs(ofLeft * ofRight);
    }
    finish(result, a.centre * b.centre + squares / 2,
           std::abs(a.centre) * b.error + std::abs(b.centre) * a.error +
               (a.radius * b.radius * kSumGrowth - squareSizes / 2),
           (std::abs(a.centre) + a.radius) * (std::abs(b.centre) + b.radius));
}

// The result is slope × (operand − its centre) + some point of `offset`.
void AffineFormula::scale(std::size_t result, std::size_t operand, double slope, Interval offset) {
    if (!offset.isBounded()) {
        flatten(result);
        return;
    }
    for (std::size_t j = 0; j < width_; ++j) {
        slopes_[result * width_ + j] = slope * slopes_[operand * width_ + j];
    }
    const Stretch stretch = Stretch::of(offset);
    finish(result, stretch.centre, stretch.radius + std::abs(slope) * forms_[operand].error,
           std::abs(slope) * forms_[operand].radius);
}

void AffineFormula::linearise(std::size_t result, const Step& step) {
    const Form& operand = forms_[step.left];
    const Interval image = forms_[result].range;
    Interval domain = operand.range;
    domain.lo = step.operation == Operation::Sqrt ? std::max(domain.lo, 0.0) : domain.lo;
    if (!image.isBounded() || !domain.isBounded() || operand.radius <= operand.error * kSumGrowth ||
        !isDefinedThroughout(step, domain, {}, image)) {
        flatten(result);
        return;
    }
    const auto [slope, offset] = stripOver(step, domain, operand.centre, image);
    scale(result, step.left, slope, offset);
}

void AffineFormula::applyInParts(std::size_t result, const Step& step) {
    using enum Operation;
    const auto spare = static_cast<std::uint32_t>(steps_.size());
    if (step.operation == Divide) {
        apply(spare, {IntegerPower, step.right, 0, -1});
        multiply(result, step.left, spare);
    } else if (step.operation == Power && forms_[step.left].range.lo > 0) {
        apply(spare, {Log, step.left});
        apply(spare + 1, {Multiply, step.right, spare});
        const Interval range = forms_[result].range;
        apply(result, {Exp, spare + 1});
        forms_[result].range = intersect(forms_[result].range, range);
    } else if (step.operation == Power) {
        flatten(result);
    } else {
        // The mean of the operands, less or plus half their distance.
        apply(spare, {Subtract, step.left, step.right});
        apply(spare + 1, {Abs, spare});
        apply(spare + 2, {Add, step.left, step.right});
        apply(spare, {step.operation == Min ? Subtract : Add, spare + 2, spare + 1});
        scale(result, spare, 0.5, Interval::point(forms_[spare].centre) * Interval::point(0.5));
    }
}

// Within one half-plane, the angle is an arc tangent.
void AffineFormula::applyAngle(std::size_t result, const Step& step) {
    const auto ratio = static_cast<std::uint32_t>(steps_.size() + 1);
    const std::uint32_t arc = ratio + 1;
    const bool isRight = forms_[step.right].range.lo > 0;
    if (!isRight && forms_[step.left].range.contains(0)) {
        flatten(result);
        return;
    }
    apply(ratio, {Operation::Divide, isRight ? step.left : step.right, isRight ? step.right : step.left});
    apply(arc, {Operation::Atan, ratio});
    const Interval centre = Interval::point(forms_[arc].centre);
    const Interval axis = kPi * Interval::point(forms_[step.left].range.lo > 0 ? 0.5 : -0.5);
    scale(result, arc, isRight ? 1 : -1, isRight ? centre : axis - centre);
}

void AffineFormula::applySurface(std::size_t result, const Step& step) {
    const Form& a = forms_[step.left];
    const Form& b = forms_[step.right];
    const Surface plane = planeOver(step, {a.range, a.centre}, {b.range, b.centre});
    forms_[result].range = plane.image;
    if (!plane.image.isBounded()) {
        flatten(result);
        return;
    }
    for (std::size_t j = 0; j < width_; ++j) {
        slopes_[result * width_ + j] =
            plane.byLeft * slopes_[step.left * width_ + j] + plane.byRight * slopes_[step.right * width_ + j];
    }
    finish(result, plane.value, plane.error + std::abs(plane.byLeft) * a.error + std::abs(plane.byRight) * b.error,
           std::abs(plane.byLeft) * a.radius + std::abs(plane.byRight) * b.radius);
}

void AffineFormula::apply(std::size_t result, const Step& step) {
    using enum Operation;
    if (hasSurface(step.operation)) {
        applySurface(result, step);
        return;
    }
    forms_[result].range = applyStep(step, forms_[step.left].range, forms_[step.right].range);
    switch (step.operation) {
    case Add:
    case Subtract:
        combine(result, step.left, step.right, step.operation == Add ? 1 : -1);
        break;
    case Negate:
        scale(result, step.left, -1, Interval::point(-forms_[step.left].centre));
        break;
    case NotNegative:
        scale(result, step.left, 1, Interval::point(forms_[step.left].centre));
        break;
    case Multiply:
        multiply(result, step.left, step.right);
        break;
    case Divide:
    case Power:
    case Min:
    case Max:
        applyInParts(result, step);
        break;
    case Atan2:
        applyAngle(result, step);
        break;
    case FixedPower: {
        const Step simplest = simplestPower(step, forms_[step.left].range, forms_[step.right].range);
        simplest == step ? flatten(result) : apply(result, simplest);
        break;
    }
    case IntegerPower:
    case Abs:
    case Sqrt:
    case Exp:
    case Log:
    case Log10:
    case Sin:
    case Cos:
    case Tan:
    case Asin:
    case Acos:
    case Atan:
    case Sinh:
    case Cosh:
    case Tanh:
    case Erf:
    case Erfc:
    case Sinc:
        linearise(result, step);
        break;
    case Voigt:
    case LambertW:
    case Constant:
    case Symbol:
    case Pi:
        break;
    }
}

AffineValue AffineFormula::over(std::span<const Interval> symbols) {
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        if (operandsOf(step.operation) > 0) {
            apply(i, step);
        } else if (step.operation == Operation::Symbol && symbols[step.left] != forms_[i].range) {
            forms_[i].range = symbols[step.left];
            flatten(i);
            if (std::isfinite(forms_[i].error)) {
                slopesOf(i)[step.left] = std::exchange(forms_[i].error, 0);
            }
        }
    }
    const Form& last = forms_[steps_.size() - 1];
    return {last.centre, slopesOf(steps_.size() - 1), last.error, last.range};
}

} // namespace hullfit
