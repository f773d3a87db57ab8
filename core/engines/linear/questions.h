// What can be asked of a part of a solution set beyond the bound of a linear function.
#pragma once

#include "core/engines/linear/design.h"
#include "core/engines/linear/part.h"
#include "core/problem/engine.h"

namespace hullfit::linear {

/// A part that is being questioned.
struct Subject {
    const Design* design = nullptr;
    Part* part = nullptr;
    Box box; ///< Holds the free parameters.
};

/// A linear function whose factors may be irrational: it lies within `error` of `middle` throughout a box.
struct Enclosed {
    Affine middle;
    Rational error;

    /// `factors` has one for each free parameter and then the constant. All are bounded.
    static Enclosed of(const std::vector<Range>& factors, const Preconditioner& preconditioner, const Box& box);
};

/// The factors and the constant of a formula whose symbols are all free parameters, if it is linear in them.
std::optional<std::vector<Range>> factorsOf(const Formula& formula);

/// Tight, however far the two nearly cancel. Nothing if that cannot be had so simply.
std::optional<Range> ratioRange(Part& part, const Affine& dividend, const Affine& divisor,
                                const RunControl& control);

/// By branch and bound. The formula's symbols are the free parameters.
Extent nonlinearRange(std::vector<Subject>& subjects, const Formula& formula, double tolerance,
                      const RunControl& control);

/// The x in `within` at which the model takes a value in `y`.
Extent inversionOf(std::vector<Subject>& subjects, const DecimalRange& y, const DecimalRange& within,
                   std::span<const Decimal> held, double tolerance, const RunControl& control);

/// The convex hull of the shadow, cut off at `window`, which has a finite interval for each of the pair.
Tile shadowOf(Part& part, const std::array<Affine, 2>& axes, const std::array<Range, 2>& window, bool isCutOff,
              const RunControl& control);

} // namespace hullfit::linear
