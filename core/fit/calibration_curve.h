// Many readings on one branch of a curve, from the set's corridor at a few x and not from a search for each.
#pragma once

#include "core/fit/calibration.h"
#include "core/formula/interval_formula.h"
#include "core/problem/engine.h"

namespace hullfit {

class CalibrationCurve {
public:
    /// `window` holds every x that gives any of the readings, and none of those is narrower than `leastWidth`.
    /// Nothing unless the model is a smooth curve of x alone, which rises or falls there at every solution.
    static std::optional<CalibrationCurve> over(const Result& result, const SetSearch& search, Interval window,
                                                double leastWidth, const RunControl& control);

    Calibrated invert(const DecimalRange& y) const;

private:
    struct Knot {
        double x = 0;
        Interval y; ///< Holds the model at every solution.
        /// Up to the next knot: the second derivative, and whether the corridor is known to the tolerance.
        Interval bend;
        bool isTight = false;
    };

    CalibrationCurve(const Result& result, const SetSearch& search);

    /// Over all solutions. The whole line if it may be undefined.
    Interval derivativeOver(std::size_t order, Interval x);
    std::vector<Extent> corridorAt(std::span<const double> xs, const RunControl& control) const;
    /// Halves each stretch that is not known to be tight. Returns whether there was one.
    bool refine(double leastWidth, const RunControl& control);
    /// Holds the model at that x, which lies between the knot and the next.
    Interval between(std::size_t knot, double x) const;
    /// The lower end of x for a side of 0, and the upper for 1. Nothing if no curve gets as far as the reading.
    std::optional<double> endOf(Interval y, std::size_t side, bool& isTight) const;

    const Result* result_;
    const SetSearch* search_;
    std::vector<IntervalFormula> derivatives_;
    Box symbols_;
    bool rises_ = true;
    std::vector<Knot> knots_;
};

} // namespace hullfit
