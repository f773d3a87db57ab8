// The sizes at which a parameter begins to matter, from the formula's own constants: an energy over k T matters
// near 1e-20, whatever the rows are.
#pragma once

#include "core/formula/rough_value.h"
#include "core/problem/problem.h"

namespace hullfit::estimate {

/// Holds working space, so each thread needs its own.
class NaturalSizes {
public:
    /// Parts of the formula that hold one of the `linear` parameters say nothing.
    NaturalSizes(const Problem& problem, const std::vector<std::size_t>& linear);

    /// With the others at that point: the positive values at which the argument of a function is about 1, or the
    /// two terms of a sum are about equal. There may be none.
    std::vector<double> of(std::size_t parameter, Point point);

private:
    std::vector<RoughFormula<double>> balances_; ///< Each is of size 1 where it matters.
    std::vector<std::vector<std::size_t>> balancesOf_;
    std::vector<Point> rows_; ///< Some typical values of the variables.
};

} // namespace hullfit::estimate
