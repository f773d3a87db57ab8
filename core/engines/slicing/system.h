// A problem in the form that slicing works on: doubles that enclose every typed number, and the model's
// derivatives.
#pragma once

#include "core/engines/slicing/centring.h"
#include "core/engines/slicing/peak_shape.h"

namespace hullfit::slicing {

/// Enclosures of the two ends of a reading. An infinite end is everything beyond the largest double.
struct ReadingEnds {
    Interval lo;
    Interval hi;
    RoughReading rough;

    Interval outer() const { return {lo.lo, hi.hi}; }
    bool hasWidth() const { return rough.minus > 0 || rough.plus > 0; }
};

/// `isSharp` takes the ends from the exact decimals, which is slower.
ReadingEnds endsOf(const Readings& readings, Row row, bool isSharp);

struct RowBox {
    Row row = 0;
    std::vector<ReadingEnds> variables;
    /// With a random error, widened by as much as one row alone may stray.
    ReadingEnds y;
    ReadingEnds bounded; ///< y without that.
    Interval sigma;
    bool isUncertain = false; ///< A variable that the model uses has a width.
};

/// The rows that a search looks at. Leaving rows out only widens the set, so with many rows it starts with a few
/// and adds those that its points miss.
using WorkingRows = std::vector<RowBox>;

/// A row asks two things of a curve, one for each side: sign × f <= limit, for some x or for every x.
inline constexpr std::array<double, 2> kSides{1, -1};

/// The model and its derivatives by x, which the mean value theorem ties to the data.
struct Derivatives {
    std::vector<Formula> byOrder; ///< From the model itself upward. Empty if it has several variables.
    /// The logarithmic derivatives of the first two of these, each in every form that may enclose it best.
    std::vector<std::vector<Formula>> logarithmic;
};

/// Up to so many rows may be missed, and it still pays to reason about them one by one.
inline constexpr Row kFewMisses = 40;

struct System {
    System(Problem given, SetKind setKind, Shear shear = {});

    Centring centring;
    Problem problem; ///< In the parameters of the search.
    SetKind kind;
    Row misses = 0; ///< How many rows a solution may miss.
    /// With a random error: the root of the threshold for Σ (distance / σ)².
    std::optional<Interval> radius;
    /// The number of an extra working row, after the problem's last. Every solution meets it, whatever `misses` is.
    std::optional<Row> bindingRow;
    /// For sorting the outliers: a row that a solution must meet; and one that it must miss, whose working row is
    /// what lies beyond one of its ends.
    std::optional<Row> metRow;
    std::optional<Row> missedRow;

    Box priors;
    Box innerPriors; ///< Empty for a parameter that is fixed.
    std::vector<Formula> byParameter;
    std::vector<Formula> byVariable;
    std::vector<bool> isVariableUsed;
    Derivatives derivatives;
    /// Parameters in which the model is linear together.
    std::vector<bool> isLinear;
    std::optional<PeakShape> peak;
    bool isDefinedEverywhere = false;
    double leastWidth = 0;

    std::size_t size() const { return priors.size(); }
    const Formula& formula() const { return problem.model->formula; }
    bool isFixed(std::size_t parameter) const { return innerPriors[parameter].isEmpty(); }
    bool mustMeet(const RowBox& row) const {
        return row.row == bindingRow || row.row == metRow || row.row == missedRow;
    }
    /// The row takes its share of the radius.
    bool isRandom(const RowBox& row) const { return radius && row.row != bindingRow; }
    bool holdsForEveryX(const RowBox& row) const { return kind == SetKind::Tolerable || row.row == missedRow; }

    bool mayBeSpike(const Box& box) const {
        return peak && peak->form.dimension > 0 && box[peak->form.width].contains(0);
    }
    /// The model has other parameters too, and the box bounds those, but for how narrow a peak may be.
    bool isFarOnlyInLinearPart(const Box& box) const;

    /// Encloses the limit of that side.
    Interval limitOf(const RowBox& row, double sign) const {
        const bool isUpperEnd = (sign > 0) != (kind == SetKind::Controllable);
        const Interval end = isUpperEnd ? row.y.hi : row.y.lo;
        return sign > 0 ? end : -end;
    }

    /// The scale by which a miss of the row is judged. It is finite and above zero.
    double widthOf(const RowBox& row) const {
        const double half = (row.y.rough.minus + row.y.rough.plus) / 2;
        return std::max(std::isfinite(half) ? half : 0, leastWidth);
    }

    /// From the problem.
    void takePrior(std::size_t parameter);
    void load(Row row, bool isSharp, RowBox& box) const;
    /// Spread over the range of x, and in its order.
    WorkingRows firstRows() const;
    /// Those that a search of the same data with other bounds has come to need; or else the first.
    WorkingRows rowsLike(WorkingRows rows) const;
    /// The nearest point that the priors allow.
    Point withinPriors(Point point) const;
    /// The point as a box, in which a fixed parameter has its typed value.
    Box boxAt(const Point& point) const;
};

} // namespace hullfit::slicing
