// Affine arithmetic with rounding to nearest. Each rule adds to the error a few ulps of the magnitudes that it
// handled, so nothing branches on a rounding. Part of kernels.cpp.

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

/// Covers sums of some thousand terms.
constexpr double kSumGrowth = 1 + 0x1p-40;

/// A result before its roundings are counted.
struct Draft {
    Vector centre;
    Vector error;
    Vector magnitude;
    Vector lo;
    Vector hi;
};

// Where the plane says less than the range does, the range takes its place.
template <typename SlopeFrom>
HWY_INLINE void finish(const Instruction& step, Slice slice, const Draft& draft, SlopeFrom slopeFrom) {
    const Vector lo = draft.lo - (hn::Abs(draft.lo) * all(kRoundings) + all(kLeastError));
    const Vector hi = draft.hi + (hn::Abs(draft.hi) * all(kRoundings) + all(kLeastError));
    const Vector ofPlane = (draft.error + all(kRoundings) * draft.magnitude) * all(kSumGrowth) + all(kLeastError);
    const Operand range{draft.centre, lo, hi};
    const Mask isPlane = hn::Le(ofPlane, range.reach());
    const Vector centre = hn::IfThenElse(isPlane, draft.centre, range.middle());
    const Vector error = hn::IfThenElse(isPlane, ofPlane, range.reach());
    Vector radius = error;
    std::uint32_t column = step.result + kFirstSlope;
    for (const auto& [left, right] : step.slopes) {
        const Vector slope = hn::IfThenElseZero(isPlane, slopeFrom(slice[left], slice[right]));
        slice.set(column++, slope);
        radius = radius + hn::Abs(slope);
    }
    radius = radius * all(kSumGrowth);
    const Vector reach = (radius + all(kRoundings) * hn::Abs(centre)) * all(kSumGrowth);
    slice.require(hn::Lt(reach + hn::Abs(centre), all(kLargest)));
    slice.set(step.result + kCentre, centre);
    slice.set(step.result + kError, error);
    slice.set(step.result + kRadius, radius);
    slice.set(step.result + kLo, hn::Max(lo, centre - reach));
    slice.set(step.result + kHi, hn::Min(hi, centre + reach));
}

HWY_INLINE void load(const Instruction& step, Slice slice) {
    const Operand range{all(0), slice[step.result + kLo], slice[step.result + kHi]};
    slice.require(hn::Lt(hn::Abs(range.lo) + hn::Abs(range.hi), all(kLargest)));
    slice.set(step.result + kCentre, range.middle());
    slice.set(step.result + kError, range.reach() + all(kLeastError));
    slice.set(step.result + kRadius, range.reach() + all(kLeastError));
}

/// The right operand counts with a sign.
struct SlopeOfSum {
    Vector sign;

    HWY_INLINE Vector operator()(Vector left, Vector right) const { return left + sign * right; }
};

struct SlopeOfProduct {
    Vector leftCentre;
    Vector rightCentre;

    HWY_INLINE Vector operator()(Vector left, Vector right) const {
        return leftCentre * right + rightCentre * left;
    }
};

struct SlopeOfFunction {
    Vector slope;

    HWY_INLINE Vector operator()(Vector operand, Vector /*unused*/) const { return slope * operand; }
};

struct SlopeOfPlane {
    Vector byLeft;
    Vector byRight;

    HWY_INLINE Vector operator()(Vector left, Vector right) const { return byLeft * left + byRight * right; }
};

HWY_INLINE void add(const Instruction& step, Slice slice, double sign) {
    const Vector centre = slice[step.left + kCentre] + all(sign) * slice[step.right + kCentre];
    finish(step, slice,
           {centre, slice[step.left + kError] + slice[step.right + kError],
            hn::Abs(centre) + slice[step.left + kRadius] + slice[step.right + kRadius],
            slice[step.left + kLo] + all(sign) * slice[step.right + (sign > 0 ? kLo : kHi)],
            slice[step.left + kHi] + all(sign) * slice[step.right + (sign > 0 ? kHi : kLo)]},
           SlopeOfSum{all(sign)});
}

// A product of an ε with itself lies between 0 and 1, which halves its part of the error.
HWY_INLINE void multiply(const Instruction& step, Slice slice) {
    Vector squares = all(0);
    Vector squareSizes = all(0);
    for (const auto& [left, right] : step.slopes) {
        if (left != kZeros && right != kZeros) {
            const Vector square = slice[left] * slice[right];
            squares = squares + square;
            squareSizes = squareSizes + hn::Abs(square);
        }
    }
    const Vector left = slice[step.left + kCentre];
    const Vector right = slice[step.right + kCentre];
    const Vector leftRadius = slice[step.left + kRadius];
    const Vector rightRadius = slice[step.right + kRadius];
    const Vector loLo = slice[step.left + kLo] * slice[step.right + kLo];
    const Vector loHi = slice[step.left + kLo] * slice[step.right + kHi];
    const Vector hiLo = slice[step.left + kHi] * slice[step.right + kLo];
    const Vector hiHi = slice[step.left + kHi] * slice[step.right + kHi];
    finish(step, slice,
           {left * right + squares * all(0.5),
            hn::Abs(left) * slice[step.right + kError] + hn::Abs(right) * slice[step.left + kError] +
                (leftRadius * rightRadius * all(kSumGrowth) - squareSizes * all(0.5)),
            (hn::Abs(left) + leftRadius) * (hn::Abs(right) + rightRadius),
            hn::Min(hn::Min(loLo, loHi), hn::Min(hiLo, hiHi)), hn::Max(hn::Max(loLo, loHi), hn::Max(hiLo, hiHi))},
           SlopeOfProduct{left, right});
}

HWY_INLINE void follow(const Instruction& step, Slice slice, const Strip& strip) {
    const Vector steepness = hn::Abs(strip.slope);
    finish(step, slice,
           {(strip.below + strip.above) * all(0.5),
            (strip.above - strip.below) * all(0.5) + steepness * slice[step.left + kError],
            steepness * slice[step.left + kRadius] + hn::Abs(strip.below) + hn::Abs(strip.above), strip.lo,
            strip.hi},
           SlopeOfFunction{strip.slope});
}

HWY_INLINE void followPlane(const Instruction& step, Slice slice) {
    const Vector below = slice[kGivenBelow];
    const Vector above = slice[kGivenAbove];
    const Vector byLeft = hn::Abs(slice[kGivenSlope]);
    const Vector byRight = hn::Abs(slice[kGivenRightSlope]);
    finish(step, slice,
           {(below + above) * all(0.5),
            (above - below) * all(0.5) + byLeft * slice[step.left + kError] + byRight * slice[step.right + kError],
            byLeft * slice[step.left + kRadius] + byRight * slice[step.right + kRadius] + hn::Abs(below) +
                hn::Abs(above),
            slice[kGivenLo], slice[kGivenHi]},
           SlopeOfPlane{slice[kGivenSlope], slice[kGivenRightSlope]});
}

HWY_INLINE Strip stripOf(const Instruction& step, Slice slice) {
    const Operand u{slice[step.left + kCentre], slice[step.left + kLo], slice[step.left + kHi]};
    switch (step.rule) {
    case Rule::Negate:
        return negated({u.lo, u.hi, all(1), u.centre, u.centre});
    case Rule::NotNegative:
        slice.require(hn::Ge(u.lo, all(0)));
        return {u.lo, u.hi, all(1), u.centre, u.centre};
    case Rule::Square:
        return squareStrip(u);
    case Rule::Reciprocal:
        return reciprocalStrip(u, slice);
    case Rule::Sqrt:
        return rootStrip(u, slice);
    case Rule::Exp:
        return exponentialStrip(u, slice);
    case Rule::Log:
        return logarithmStrip(u, slice);
    case Rule::Sin:
    case Rule::Cos:
        return waveStrip(u, step.rule == Rule::Sin, slice);
    case Rule::Given:
    case Rule::GivenOfTwo:
    case Rule::Load:
    case Rule::Add:
    case Rule::Subtract:
    case Rule::Multiply:
    case Rule::Max:
        break;
    }
    return {slice[kGivenLo], slice[kGivenHi], slice[kGivenSlope], slice[kGivenBelow], slice[kGivenAbove]};
}

void affineKernel(std::span<const Instruction> program, Column* columns, std::size_t rows) {
    for (const Instruction& step : program) {
        for (Slice slice{columns, 0}; slice.first < rows; slice.first += kLanes) {
            if (step.rule == Rule::Multiply) {
                multiply(step, slice);
            } else if (step.rule == Rule::Add || step.rule == Rule::Subtract) {
                add(step, slice, step.rule == Rule::Add ? 1 : -1);
            } else if (step.rule == Rule::Load) {
                load(step, slice);
            } else if (step.rule == Rule::GivenOfTwo) {
                followPlane(step, slice);
            } else {
                follow(step, slice, stripOf(step, slice));
            }
        }
    }
}

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE
