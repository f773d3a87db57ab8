// For each common function, a strip between two parallel lines that holds it over a range. Part of kernels.cpp.
//
// A row's result never depends on the other rows of its vector: where a costlier way is worked out for some, each
// lane chooses for itself.

namespace hullfit::lanes::HWY_NAMESPACE {
namespace {

/// Four roundings to nearest.
constexpr double kRoundings = 0x1p-51;
/// Highway's functions claim at most four ulps. This is eight times that, and the tests try them against MPFR.
constexpr double kFunctionError = 0x1p-47;
/// Up to this radius, a few terms of a series bound a function closely.
constexpr double kNarrow = 0.25;

struct Operand {
    Vector centre;
    Vector lo;
    Vector hi;

    HWY_INLINE Vector middle() const { return (lo + hi) * all(0.5); }
    /// From `middle`.
    HWY_INLINE Vector reach() const { return hn::Max(hi - middle(), middle() - lo) * all(1 + kRoundings); }
};

/// The function lies between `lo` and `hi`, and is slope × (operand − its centre) + some point from `below` to
/// `above`. All four ends may yet be off by their own last rounding.
struct Strip {
    Vector lo;
    Vector hi;
    Vector slope;
    Vector below;
    Vector above;

    HWY_INLINE Strip widened(Vector ofImage, Vector ofOffset) const {
        return {lo - ofImage, hi + ofImage, slope, below - ofOffset, above + ofOffset};
    }
};

HWY_INLINE Strip choose(Mask isFirst, const Strip& first, const Strip& second) {
    return {hn::IfThenElse(isFirst, first.lo, second.lo), hn::IfThenElse(isFirst, first.hi, second.hi),
            hn::IfThenElse(isFirst, first.slope, second.slope), hn::IfThenElse(isFirst, first.below, second.below),
            hn::IfThenElse(isFirst, first.above, second.above)};
}

HWY_INLINE Strip negated(const Strip& strip) {
    return {hn::Neg(strip.hi), hn::Neg(strip.lo), hn::Neg(strip.slope), hn::Neg(strip.above), hn::Neg(strip.below)};
}

// About the middle m, u² = 2m (u − centre) + m (2 centre − m) + (u − m)².
HWY_INLINE Strip squareStrip(const Operand& u) {
    const Vector middle = u.middle();
    const Vector bend = u.reach() * u.reach();
    const Vector nearest = hn::Max(hn::Max(u.lo, hn::Neg(u.hi)), all(0));
    const Vector farthest = hn::Max(hn::Neg(u.lo), u.hi);
    const Vector least = middle * (u.centre + u.centre - middle);
    const Vector size = hn::Abs(middle) * (all(2) * hn::Abs(u.centre) + hn::Abs(middle)) + bend;
    return Strip{nearest * nearest, farthest * farthest, middle + middle, least, least + bend}.widened(
        all(0), all(2 * kRoundings) * size);
}

// For a positive u and any fall f > 0, 1/u + f u is at least 2√f, and greatest at an end.
HWY_INLINE Strip reciprocalStrip(const Operand& u, Slice slice) {
    const Mask isPositive = hn::Gt(u.lo, all(0));
    const Vector nearest = hn::Max(u.lo, hn::Neg(u.hi));
    const Vector farthest = hn::Max(hn::Neg(u.lo), u.hi);
    slice.require(hn::Gt(nearest, all(1 / kLargest)));
    const Vector greatest = all(1) / nearest;
    const Vector least = all(1) / farthest;
    const Vector fall = greatest * least;
    const Vector shift = fall * hn::IfThenElse(isPositive, u.centre, hn::Neg(u.centre));
    const Vector most = hn::Max(greatest + fall * nearest, least + fall * farthest);
    const Strip ofSize =
        Strip{least, greatest, hn::Neg(fall), all(2) * hn::Sqrt(fall) - shift, most - shift}.widened(
            all(0), all(2 * kRoundings) * (most + hn::Abs(shift)));
    Strip mirrored = negated(ofSize);
    mirrored.slope = ofSize.slope;
    return choose(isPositive, ofSize, mirrored);
}

// For any slope s > 0, √u − s u is at most 1/(4s), and least at an end.
HWY_INLINE Strip rootStrip(const Operand& u, Slice slice) {
    slice.require(hn::Gt(u.lo, all(1 / kLargest)));
    const Vector lo = hn::Sqrt(u.lo);
    const Vector hi = hn::Sqrt(u.hi);
    const Vector slope = all(1) / (lo + hi);
    return Strip{lo, hi, slope, hn::Min(lo - slope * (u.lo - u.centre), hi - slope * (u.hi - u.centre)),
                 (lo + hi) * all(0.25) + slope * u.centre}
        .widened(all(0), all(4 * kRoundings) * (hi + slope * hn::Abs(u.centre)));
}

// For any slope s > 0, exp(u) − s u is at least s (1 − log s), and greatest at an end.
HWY_INLINE Strip wideExponentialStrip(const Operand& u) {
    const Vector atLo = hn::Exp(kTag, hn::Max(u.lo, all(kLeastPower)));
    const Vector atHi = hn::Exp(kTag, hn::Max(u.hi, all(kLeastPower)));
    const Vector slope = hn::Max((atHi - atLo) / hn::Max(u.hi - u.lo, all(kNarrow)), all(kLeastError));
    const Vector touch = hn::Log(kTag, slope);
    const Vector size =
        atHi + slope * (all(1) + hn::Abs(touch) + hn::Abs(u.centre) + hn::Abs(u.lo) + hn::Abs(u.hi));
    return Strip{hn::IfThenElseZero(hn::Gt(u.lo, all(kLeastPower)), atLo * all(1 - kFunctionError)),
                 atHi * all(1 + kFunctionError), slope, slope * (all(1) - touch + u.centre),
                 hn::Max(atLo - slope * (u.lo - u.centre), atHi - slope * (u.hi - u.centre))}
        .widened(all(0), all(kFunctionError) * size);
}

// For |d| <= r <= 1/4, exp(d) − 1 − d lies from 0 to r²/2 + r³/5.
HWY_INLINE Strip exponentialStrip(const Operand& u, Slice slice) {
    slice.require(hn::Lt(u.hi, all(kGreatestPower)));
    const Vector reach = u.reach();
    const Mask isNarrow = hn::And(hn::Le(reach, all(kNarrow)), hn::Gt(u.lo, all(kLeastPower)));
    if (hn::AllFalse(kTag, isNarrow)) {
        return wideExponentialStrip(u);
    }
    const Vector slope = hn::Exp(kTag, hn::Max(u.middle(), all(kLeastPower)));
    const Vector shift = u.centre - u.middle();
    const Vector bend = reach * reach * (all(0.5) + all(0.2) * reach);
    const Vector rounding = all(kFunctionError) * slope;
    const Vector tangent = all(1) + shift;
    const Strip narrow = Strip{slope * (all(1) - reach + reach * reach * (all(0.5) - all(0.17) * reach)),
                               slope * (all(1) + reach + bend), slope, slope * tangent, slope * (tangent + bend)}
                             .widened(rounding, rounding * (all(1) + hn::Abs(shift)));
    return hn::AllTrue(kTag, isNarrow) ? narrow : choose(isNarrow, narrow, wideExponentialStrip(u));
}

// For any slope s > 0, log u − s u is at most −1 − log s, and least at an end.
HWY_INLINE Strip wideLogarithmStrip(const Operand& u) {
    const Vector lo = hn::Log(kTag, u.lo);
    const Vector hi = hn::Log(kTag, u.hi);
    const Vector slope = hn::Max((hi - lo) / hn::Max(u.hi - u.lo, all(kLeastError)), all(1 / kLargest));
    const Vector touch = hn::Log(kTag, slope);
    const Vector ofImage = all(kFunctionError) * (hn::Abs(lo) + hn::Abs(hi));
    return Strip{lo, hi, slope, hn::Min(lo - slope * (u.lo - u.centre), hi - slope * (u.hi - u.centre)),
                 slope * u.centre - all(1) - touch}
        .widened(ofImage,
                 ofImage + all(kFunctionError) * (all(1) + hn::Abs(touch) + slope * (u.hi + hn::Abs(u.centre))));
}

// For |d| <= q <= 1/4, log(1 + d) − d lies from −q²/2 − q³/2 to 0.
HWY_INLINE Strip logarithmStrip(const Operand& u, Slice slice) {
    slice.require(hn::Gt(u.lo, all(1 / kLargest)));
    const Vector slope = all(1) / u.middle();
    const Vector share = u.reach() * slope;
    const Mask isNarrow = hn::Le(share, all(kNarrow / 2));
    if (hn::AllFalse(kTag, isNarrow)) {
        return wideLogarithmStrip(u);
    }
    const Vector value = hn::Log(kTag, u.middle());
    const Vector shift = slope * (u.centre - u.middle());
    const Vector bend = share * share * all(0.5) * (all(1) + share);
    const Vector rounding = all(kFunctionError) * (hn::Abs(value) + share);
    const Strip narrow = Strip{value - share - bend, value + share - share * share * all(0.5) * (all(1) - share),
                               slope, value + shift - bend, value + shift}
                             .widened(rounding, rounding + all(kFunctionError) * hn::Abs(shift));
    return hn::AllTrue(kTag, isNarrow) ? narrow : choose(isNarrow, narrow, wideLogarithmStrip(u));
}

// With the value v and the slope s in the middle, a wave is v cos d + s sin d at a distance d from there.
HWY_INLINE Strip waveStrip(const Operand& u, bool isSine, Slice slice) {
    constexpr double kNearlyHalfTurn = 3.14;
    slice.require(hn::Lt(hn::Abs(u.middle()), all(kLargestAngle)));
    const Vector sine = hn::Sin(kTag, u.middle());
    const Vector cosine = hn::Cos(kTag, u.middle());
    const Vector value = isSine ? sine : cosine;
    const Vector slope = isSine ? cosine : hn::Neg(sine);
    const Vector reach = u.reach();
    const Vector square = reach * reach;
    // At least 1 − cos r and r − sin r; and the same from below.
    Vector drop = square * all(0.5);
    Vector lag = square * reach * all(0.1667);
    Vector leastDrop = drop * (all(1) - square * all(0.0834));
    Vector leastLag = square * reach * (all(0.1666) - square * all(0.0084));
    if (const Mask isWide = hn::Gt(reach, all(kNarrow)); !hn::AllFalse(kTag, isWide)) {
        const Vector within = hn::Min(reach, all(kNearlyHalfTurn));
        drop = hn::IfThenElse(isWide, all(1) - hn::Cos(kTag, within), drop);
        lag = hn::IfThenElse(isWide, within - hn::Sin(kTag, within), lag);
        leastDrop = hn::IfThenElse(isWide, drop, leastDrop);
        leastLag = hn::IfThenElse(isWide, lag, leastLag);
    }
    const Vector rounding = all(kFunctionError) * (all(1) + reach);
    const Vector rise = hn::Abs(slope) * (reach - leastLag);
    const Vector towardLo = hn::Min(value - value * drop, value - value * leastDrop);
    const Vector towardHi = hn::Max(value - value * drop, value - value * leastDrop);
    const Vector nearTop = all(1) - drop - rounding;
    const Vector shift = slope * (u.centre - u.middle());
    const Vector sag = hn::Neg(value * drop);
    const Strip strip = Strip{hn::IfThenElse(hn::Ge(hn::Neg(value), nearTop), all(-1), towardLo - rise),
                              hn::IfThenElse(hn::Ge(value, nearTop), all(1), towardHi + rise), slope,
                              value + shift + hn::Min(sag, all(0)) - hn::Abs(slope) * lag,
                              value + shift + hn::Max(sag, all(0)) + hn::Abs(slope) * lag}
                            .widened(rounding, rounding * (all(1) + hn::Abs(shift)));
    return choose(hn::Lt(reach, all(kNearlyHalfTurn)), strip, {all(-1), all(1), all(0), all(-1), all(1)});
}

} // namespace
} // namespace hullfit::lanes::HWY_NAMESPACE
