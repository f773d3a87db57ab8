// Taylor models of the second order, with rounding to nearest. A value is its centre, its slopes times the ε, its
// bends times their products, and an error that shrinks with the cube of the box. Part of kernels.cpp.

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

/// The sizes of a value's parts.
struct Sizes {
    Vector centre;
    Vector slopes;
    Vector bends;
    Vector error;

    HWY_INLINE Vector beyondSlopes() const { return bends + error; }
    HWY_INLINE Vector radius() const { return slopes + bends + error; }
    HWY_INLINE Vector magnitude() const { return hn::Abs(centre) + radius(); }
};

HWY_INLINE Sizes sizesOf(std::uint32_t value, Slice slice) {
    return {slice[value + kCentre], slice[value + kRadius], slice[value + kBends], slice[value + kError]};
}

/// How the operands' terms make those of the result.
struct Factors {
    Vector byLeft;
    Vector byRight;
    Vector byBoth; ///< On the products of their slopes.
};

/// Which products of slopes add to the bends. For `All`, the factors on each operand's own are the given bends.
enum class SlopeProducts : std::uint8_t { None, Mixed, All };

// Where the error exceeds the range, the range takes the model's place.
template <SlopeProducts kProducts>
HWY_INLINE void finishTaylor(const Instruction& step, Slice slice, const Draft& draft, const Factors& factors) {
    const Vector lo = draft.lo - (hn::Abs(draft.lo) * all(kRoundings) + all(kLeastError));
    const Vector hi = draft.hi + (hn::Abs(draft.hi) * all(kRoundings) + all(kLeastError));
    const Vector ofModel = (draft.error + all(kRoundings) * draft.magnitude) * all(kSumGrowth) + all(kLeastError);
    const Operand range{draft.centre, lo, hi};
    const Mask isModel = hn::Le(ofModel, range.reach());
    const Vector centre = hn::IfThenElse(isModel, draft.centre, range.middle());
    const Vector error = hn::IfThenElse(isModel, ofModel, range.reach());
    const Vector byLeft = hn::IfThenElseZero(isModel, factors.byLeft);
    const Vector byRight = hn::IfThenElseZero(isModel, factors.byRight);
    const Vector byBoth = hn::IfThenElseZero(isModel, factors.byBoth);
    std::uint32_t column = step.result + kFirstSlope;
    Vector slopes = all(0);
    for (const auto& [left, right] : step.slopes) {
        const Vector slope = byLeft * slice[left] + byRight * slice[right];
        slice.set(column++, slope);
        slopes = slopes + hn::Abs(slope);
    }
    Vector bends = all(0);
    for (const auto& [own, of, isSquare] : step.bends) {
        Vector bend = byLeft * slice[own[0]] + byRight * slice[own[1]];
        if constexpr (kProducts != SlopeProducts::None) {
            bend = bend + byBoth * (slice[of[0]] * slice[of[1]] + slice[of[2]] * slice[of[3]]);
        }
        if constexpr (kProducts == SlopeProducts::All) {
            const Vector ofEach = slice[kGivenBend] * (slice[of[0]] * slice[of[isSquare ? 0 : 2]]) +
                                  slice[kGivenRightBend] * (slice[of[1]] * slice[of[3]]);
            bend = bend + hn::IfThenElseZero(isModel, all(isSquare ? 1 : 2) * ofEach);
        }
        slice.set(column++, bend);
        bends = bends + hn::Abs(bend);
    }
    const Vector reach = (slopes + bends + error + all(kRoundings) * hn::Abs(centre)) * all(kSumGrowth);
    slice.require(hn::Lt(reach + hn::Abs(centre), all(kLargest)));
    slice.set(step.result + kCentre, centre);
    slice.set(step.result + kError, error);
    slice.set(step.result + kRadius, slopes * all(kSumGrowth));
    slice.set(step.result + kBends, bends * all(kSumGrowth));
    slice.set(step.result + kLo, hn::Max(lo, centre - reach));
    slice.set(step.result + kHi, hn::Min(hi, centre + reach));
}

HWY_INLINE void addTaylor(const Instruction& step, Slice slice, double sign) {
    const Sizes left = sizesOf(step.left, slice);
    const Sizes right = sizesOf(step.right, slice);
    const Vector centre = left.centre + all(sign) * right.centre;
    finishTaylor<SlopeProducts::None>(
        step, slice,
        {centre, left.error + right.error, hn::Abs(centre) + left.radius() + right.radius(),
         slice[step.left + kLo] + all(sign) * slice[step.right + (sign > 0 ? kLo : kHi)],
         slice[step.left + kHi] + all(sign) * slice[step.right + (sign > 0 ? kHi : kLo)]},
        {all(1), all(sign), all(0)});
}

HWY_INLINE void multiplyTaylor(const Instruction& step, Slice slice) {
    const Sizes left = sizesOf(step.left, slice);
    const Sizes right = sizesOf(step.right, slice);
    const Vector loLo = slice[step.left + kLo] * slice[step.right + kLo];
    const Vector loHi = slice[step.left + kLo] * slice[step.right + kHi];
    const Vector hiLo = slice[step.left + kHi] * slice[step.right + kLo];
    const Vector hiHi = slice[step.left + kHi] * slice[step.right + kHi];
    finishTaylor<SlopeProducts::Mixed>(
        step, slice,
        {left.centre * right.centre,
         hn::Abs(left.centre) * right.error + hn::Abs(right.centre) * left.error +
             left.slopes * right.beyondSlopes() + left.beyondSlopes() * right.radius(),
         left.magnitude() * right.magnitude(), hn::Min(hn::Min(loLo, loHi), hn::Min(hiLo, hiHi)),
         hn::Max(hn::Max(loLo, loHi), hn::Max(hiLo, hiHi))},
        {right.centre, left.centre, all(1)});
}

// With d = left − right, the result is right + max(d, 0). That lies under its chord by at most the chord at 0.
HWY_INLINE void maximumTaylor(const Instruction& step, Slice slice) {
    const Sizes left = sizesOf(step.left, slice);
    const Sizes right = sizesOf(step.right, slice);
    Vector apart = left.beyondSlopes() + right.beyondSlopes();
    for (const auto& [ofLeft, ofRight] : step.slopes) {
        apart = apart + hn::Abs(slice[ofLeft] - slice[ofRight]);
    }
    const Vector gap = left.centre - right.centre;
    apart = (apart + all(kRoundings) * hn::Abs(gap)) * all(kSumGrowth);
    const Vector below =
        hn::Max(hn::Min(apart - gap, slice[step.right + kHi] - slice[step.left + kLo]) * all(kSumGrowth), all(0));
    const Vector above =
        hn::Max(hn::Min(apart + gap, slice[step.left + kHi] - slice[step.right + kLo]) * all(kSumGrowth), all(0));
    const Vector byLeft = hn::IfThenElse(hn::Gt(below, all(0)), above / (above + below), all(1));
    const Vector byRight = all(1) - byLeft;
    const Vector sag = hn::Max(byLeft * below, byRight * above) * all(0.5);
    finishTaylor<SlopeProducts::None>(
        step, slice,
        {byLeft * left.centre + byRight * right.centre + sag, byLeft * left.error + byRight * right.error + sag,
         all(2) * (byLeft * left.magnitude() + byRight * right.magnitude() + sag) +
             hn::IfThenElseZero(hn::Gt(sag, all(0)), left.magnitude() + right.magnitude()),
         hn::Max(slice[step.left + kLo], slice[step.right + kLo]),
         hn::Max(slice[step.left + kHi], slice[step.right + kHi])},
        {byLeft, byRight, all(0)});
}

/// Within `error`, a function is value + slope × d + bend × d² at a distance d from the operand's centre.
struct Parabola {
    Vector value;
    Vector slope;
    Vector bend;
    Vector error;
};

// The centre lies in the operand's range, and `strip` has the function's.
HWY_INLINE Parabola parabolaOf(Rule rule, const Operand& u, const Strip& strip) {
    const Vector below = u.centre - u.lo;
    const Vector above = u.hi - u.centre;
    const Vector reach = hn::Max(below, above);
    const Vector cube = reach * reach * reach * all(kSumGrowth);
    const auto rough = [reach](Parabola p) HWY_ATTR {
        const Vector size = hn::Abs(p.value) + reach * (hn::Abs(p.slope) + reach * hn::Abs(p.bend));
        p.error = p.error + all(kFunctionError) * size;
        return p;
    };
    if (rule == Rule::Square) {
        return {u.centre * u.centre, u.centre + u.centre, all(1), all(0)};
    }
    if (rule == Rule::Reciprocal) {
        const Vector value = all(1) / u.centre;
        const Vector bend = value * value * value;
        return rough(
            {value, hn::Neg(value * value), bend, cube * hn::Abs(bend) * hn::Max(strip.hi, hn::Neg(strip.lo))});
    }
    if (rule == Rule::Sqrt) {
        const Vector value = hn::Sqrt(u.centre);
        const Vector slope = all(0.5) / value;
        const Vector share = reach / u.lo;
        return rough({value, slope, all(-0.25) * slope / u.centre, share * share * share * strip.lo * all(0.0626)});
    }
    if (rule == Rule::Log) {
        const Vector slope = all(1) / u.centre;
        const Vector share = hn::Max(below / u.lo, above * slope);
        return rough({hn::Log(kTag, hn::Max(u.centre, all(kLeastError))), slope, all(-0.5) * slope * slope,
                      share * share * share * all(0.3334)});
    }
    if (rule == Rule::Exp) {
        const Vector value = hn::Exp(kTag, hn::Max(u.centre, all(kLeastPower)));
        const Vector third = hn::Max(below * below * below * value, above * above * above * strip.hi) * all(0.1667);
        return rough({value, value, value * all(0.5),
                      hn::IfThenElse(hn::Gt(u.centre, all(kLeastPower)), third, all(kLargest))});
    }
    const Vector sine = hn::Sin(kTag, u.centre);
    const Vector cosine = hn::Cos(kTag, u.centre);
    const Vector value = rule == Rule::Sin ? sine : cosine;
    const Vector slope = rule == Rule::Sin ? cosine : hn::Neg(sine);
    const Vector error = cube * all(0.1667) * hn::Min(hn::Abs(slope) + reach * all(0.25), all(1)) +
                         all(kFunctionError) * (all(1) + reach) * (all(1) + reach) * (all(1) + reach);
    return {value, slope, all(-0.5) * value,
            hn::IfThenElse(hn::Lt(hn::Abs(u.centre), all(kLargestAngle)), error, all(kLargest))};
}

// Each lane takes the parabola, or over a wide range the strip, whichever leaves less error.
HWY_INLINE void followTaylor(const Instruction& step, Slice slice) {
    const Sizes operand = sizesOf(step.left, slice);
    const Strip strip = stripOf(step, slice);
    const auto errorOf = [&operand](const Parabola& p) HWY_ATTR {
        return p.error + hn::Abs(p.slope) * operand.error +
               hn::Abs(p.bend) * operand.beyondSlopes() * (operand.slopes + operand.radius());
    };
    Parabola chosen{
        (strip.below + strip.above) * all(0.5), strip.slope, step.rule == Rule::Given ? slice[kGivenBend] : all(0),
        (strip.above - strip.below) * all(0.5) + all(kRoundings) * (hn::Abs(strip.below) + hn::Abs(strip.above))};
    if (step.rule != Rule::Given && step.rule != Rule::Negate && step.rule != Rule::NotNegative) {
        const Operand u{operand.centre, slice[step.left + kLo], slice[step.left + kHi]};
        const Parabola curved = parabolaOf(step.rule, u, strip);
        const Mask isBetter = hn::And(hn::And(hn::Le(u.lo, u.centre), hn::Le(u.centre, u.hi)),
                                      hn::Lt(errorOf(curved), errorOf(chosen)));
        chosen = {hn::IfThenElse(isBetter, curved.value, chosen.value),
                  hn::IfThenElse(isBetter, curved.slope, chosen.slope), hn::IfThenElseZero(isBetter, curved.bend),
                  hn::IfThenElse(isBetter, curved.error, chosen.error)};
    }
    const Vector radius = operand.radius();
    finishTaylor<SlopeProducts::Mixed>(
        step, slice,
        {chosen.value, errorOf(chosen),
         hn::Abs(chosen.value) + radius * (hn::Abs(chosen.slope) + radius * hn::Abs(chosen.bend)), strip.lo,
         strip.hi},
        {chosen.slope, all(0), chosen.bend});
}

// A bend takes up to six roundings here, so the magnitude counts twice.
HWY_INLINE void followSurface(const Instruction& step, Slice slice) {
    const Sizes left = sizesOf(step.left, slice);
    const Sizes right = sizesOf(step.right, slice);
    const Vector below = slice[kGivenBelow];
    const Vector above = slice[kGivenAbove];
    const Vector byLeft = hn::Abs(slice[kGivenSlope]);
    const Vector byRight = hn::Abs(slice[kGivenRightSlope]);
    const Vector leftBend = hn::Abs(slice[kGivenBend]);
    const Vector mixedBend = hn::Abs(slice[kGivenMixedBend]);
    const Vector rightBend = hn::Abs(slice[kGivenRightBend]);
    const Vector error = (above - below) * all(0.5) + byLeft * left.error + byRight * right.error +
                         leftBend * left.beyondSlopes() * (left.slopes + left.radius()) +
                         rightBend * right.beyondSlopes() * (right.slopes + right.radius()) +
                         mixedBend * (left.slopes * right.beyondSlopes() + left.beyondSlopes() * right.radius());
    const Vector magnitude = hn::Abs(below) + hn::Abs(above) +
                             left.radius() * (byLeft + left.radius() * leftBend + right.radius() * mixedBend) +
                             right.radius() * (byRight + right.radius() * rightBend);
    finishTaylor<SlopeProducts::All>(
        step, slice, {(below + above) * all(0.5), error, all(2) * magnitude, slice[kGivenLo], slice[kGivenHi]},
        {slice[kGivenSlope], slice[kGivenRightSlope], slice[kGivenMixedBend]});
}

void taylorKernel(std::span<const Instruction> program, Column* columns, std::size_t rows) {
    for (const Instruction& step : program) {
        for (Slice slice{columns, 0}; slice.first < rows; slice.first += kLanes) {
            if (step.rule == Rule::Multiply) {
                multiplyTaylor(step, slice);
            } else if (step.rule == Rule::Add || step.rule == Rule::Subtract) {
                addTaylor(step, slice, step.rule == Rule::Add ? 1 : -1);
            } else if (step.rule == Rule::Max) {
                maximumTaylor(step, slice);
            } else if (step.rule == Rule::Load) {
                load(step, slice);
                slice.set(step.result + kRadius, all(0));
            } else if (step.rule == Rule::GivenOfTwo) {
                followSurface(step, slice);
            } else {
                followTaylor(step, slice);
            }
        }
    }
}

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE
