// A formula in affine arithmetic: a plane and a distance from it that hold over a whole box. The distance shrinks
// with the square of the box's size.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/interval.h"

#include <span>
#include <vector>

namespace hullfit {

/// A bounded range as centre + radius × ε, with ε from −1 to 1.
struct Stretch {
    double centre = 0;
    double radius = 0;

    /// Holds all of `range`.
    static Stretch of(Interval range);
};

/// Wherever the formula is defined, it lies within `error` of centre + Σ slopes × ε, with one ε for each symbol as
/// `Stretch::of` has it. The slopes of unbounded symbols are zero.
struct AffineValue {
    double centre = 0;
    std::span<const double> slopes;
    double error = kInfinity; ///< If infinite, only the range says anything.
    Interval range;
};

/// A function of one operand is slope × (operand − centre) + some point of the offset.
struct Strip {
    double slope = 0;
    Interval offset;
};

/// The step is defined all over the bounded domain, and has that image there. The offset may be unbounded.
Strip stripOver(const Step& step, Interval domain, double centre, Interval image);

/// Holds working space, so each thread needs its own copy.
class AffineFormula {
public:
    explicit AffineFormula(const Formula& formula);

    /// The slopes last until the next call.
    AffineValue over(std::span<const Interval> symbols);

private:
    struct Form {
        double centre = 0;
        double error = 0;
        double radius = 0; ///< The slopes' magnitudes and the error together.
        Interval range;
    };

    std::span<double> slopesOf(std::size_t form) { return std::span(slopes_).subspan(form * width_, width_); }
    void apply(std::size_t result, const Step& step);
    void flatten(std::size_t result);
    void finish(std::size_t result, double centre, double error, double magnitude);
    void combine(std::size_t result, std::size_t left, std::size_t right, double sign);
    void multiply(std::size_t result, std::size_t left, std::size_t right);
    void linearise(std::size_t result, const Step& step);
    void scale(std::size_t result, std::size_t operand, double slope, Interval offset);
    void applyAngle(std::size_t result, const Step& step);
    void applySurface(std::size_t result, const Step& step);
    void applyInParts(std::size_t result, const Step& step);

    std::vector<Step> steps_;
    std::size_t width_;
    std::vector<Form> forms_; ///< One for each step, and then some for the parts of a step.
    std::vector<double> slopes_;
};

} // namespace hullfit
