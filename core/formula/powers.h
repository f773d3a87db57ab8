// The one rule for powers. A power needs a positive base, or zero with a positive exponent, unless its exponent is
// a fixed whole number. An exponent is fixed if all that it is made of is known exactly: numbers, fixed parameters,
// exact inputs and exact columns.
//
// The rule is applied to the tape, before any evaluator sees it. A search may narrow a free exponent to a whole
// number, and that must not change the domain.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/rational.h"

#include <span>

namespace hullfit {

/// What is known of a symbol before the formula is evaluated.
struct Fixity {
    bool isFixed = false;
    /// Absent if it differs from use to use, as a column's does.
    std::optional<Rational> value;

    /// Fixed if the range is one number.
    static Fixity of(const Range& range) { return range.lo == range.hi ? Fixity{true, range.lo} : Fixity(); }
};

bool hasUnsettledPower(const Formula& formula);

/// A power whose exponent is surely a small whole number becomes an `IntegerPower`, and one whose fixed exponent
/// may be whole a `FixedPower`. There is one entry of `symbols` for each of the formula's, which all stay.
Formula withPowersSettled(const Formula& formula, std::span<const Fixity> symbols);

/// The simpler step that a `FixedPower` is over these operands: an `IntegerPower` or a `Power`. It stays as it is
/// only if the base may be negative or zero and the exponent may or may not be whole.
Step simplestPower(const Step& step, Interval base, Interval exponent);

} // namespace hullfit
