// Interval evaluation in fractions, so that a result which is a short decimal is printed as one. Functions, and
// fractions that grow too long, fall back on doubles.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/rational.h"

#include <span>

namespace hullfit {

/// The image of a step that takes fractions to fractions, however long they grow. Nothing for any other step.
std::optional<Range> rationalImage(const Step& step, const Range& left, const Range& right);

/// As `applyStep`.
Range imageOf(const Step& step, const Range& left, const Range& right = {});

/// The range itself, or its enclosure in doubles if its ends are too long to compute with.
Range shortened(Range range);

struct ExactImage {
    Range range;           ///< Holds the value at every point where the formula is defined.
    bool isDefined = true; ///< At every point.
};

ExactImage imageOver(const Formula& formula, std::span<const Range> symbols);

/// Of a step without operands.
Range leafOf(const Formula& formula, const Step& step, std::span<const Range> symbols);

} // namespace hullfit
