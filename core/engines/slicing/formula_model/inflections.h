// Bounds the position and the width of a peak or a step on a polynomial background, whatever its height.
//
// A high enough derivative of the model is that of the peak alone. Where the rows show that it changes its sign
// twice, two of its zeros lie among them. Those of the peak's shape are a known number of widths apart.
#pragma once

#include "core/engines/slicing/formula_model/anatomy.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class InflectionContractor {
public:
    explicit InflectionContractor(const Anatomy& anatomy);

    /// The rows bind, and their ranges of x lie apart in rising order.
    void learnFrom(const std::vector<const RowBox*>& rows);
    /// Returns false only if the box holds no solution.
    bool contract(Box& box) const;

private:
    const Anatomy* anatomy_;
    /// For each of the anatomy's `peak->derivatives`, a range of x that holds two of its zeros.
    std::vector<std::optional<Interval>> spans_;
};

} // namespace hullfit::slicing
