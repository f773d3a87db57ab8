// The value of a formula: exact where decimals can hold it, and otherwise enclosed.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/interval.h"

#include <span>

namespace hullfit {

/// The image of one step over the part of its operands where it is defined. `right` is ignored if there is none.
Interval applyStep(const Step& step, Interval left, Interval right);
/// Whether the step is defined at every point of its operands, given the image that `applyStep` returned.
bool isDefinedThroughout(const Step& step, Interval left, Interval right, Interval image);

struct FormulaValue {
    std::optional<Decimal> exact;
    Interval enclosure; ///< Empty if the formula may be undefined there.
};

/// `symbols` are finite, one for each of the formula's.
FormulaValue evaluate(const Formula& formula, std::span<const Decimal> symbols);

} // namespace hullfit
