// The derivatives of one step over intervals. The step is defined throughout its operands, and `image` is what
// `applyStep` gave for them.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/interval.h"

#include <array>

namespace hullfit {

/// 1 if no point is negative, −1 if none is positive, and otherwise 0.
inline int signOver(Interval value) {
    return value.lo >= 0 ? 1 : (value.hi <= 0 ? -1 : 0);
}

/// Of a step with one operand.
Interval derivativeOver(const Step& step, Interval operand, Interval image);

/// Of a step with one operand: 1 if it is convex, −1 if it is concave, and 0 if that is not known.
int convexityOver(const Step& step, Interval operand, Interval image);

/// By the left and the right operand. At a kink they hold the slopes of both sides.
std::array<Interval, 2> partialsOver(const Step& step, Interval left, Interval right, Interval image);

/// Second derivatives. Where there may be none, they are not bounded.
struct Curvatures {
    Interval left = Interval::point(0);
    Interval mixed = Interval::point(0);
    Interval right = Interval::point(0);
};

Curvatures curvaturesOver(const Step& step, Interval left, Interval right, Interval image);

} // namespace hullfit
