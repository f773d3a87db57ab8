// What the model does over one row's variables, for a whole box of parameters.
#pragma once

#include "core/engines/slicing/formula_model/anatomy.h"
#include "core/engines/slicing/formula_model/quotient.h"
#include "core/formula/affine_formula.h"
#include "core/formula/interval_formula.h"

namespace hullfit::slicing {

/// One side of a row as a plane: sign × slopes · ε <= limit at every point of the box that keeps that side.
struct RowPlane {
    double sign = 1;
    std::vector<double> slopes;
    double limit = kInfinity; ///< Infinite if nothing is known, or if no point keeps the side.
    double error = kInfinity; ///< About how far the model may be from the plane.
    double size = 0;          ///< Of the model's value.
};

/// Holds working space, so each thread needs its own.
class RowEnclosure {
public:
    explicit RowEnclosure(const Anatomy& anatomy);

    /// Removes points at which the model cannot meet the row. Returns false only if none is left.
    bool narrow(const RowBox& row, Box& box);
    /// Whether the row rules out all of a box in which one parameter is huge.
    bool refutesFar(const RowBox& row, const Box& box, std::size_t parameter);

    /// A sum takes a plane's distance for the model's, so its rows have none.
    bool hasQuotient(const RowBox& row) const { return quotient_ && !row.isSummed(); }
    bool isDefinedOver(const RowBox& row, const Box& box);

    /// One for each of `kSides`. They last until the next call.
    /// They may hold only where a quotient's denominator has the sign, if one is given.
    const std::array<RowPlane, 2>& planes(const RowBox& row, const Box& box, int sign = 0);
    /// Whether the planes would be exact with a sign, and are not without one.
    bool needsSign(const RowBox& row, const Box& box);

    /// Whether every point of the box provably keeps the row.
    bool provesKept(const RowBox& row, const Box& point);

    /// At least the distance from f(X) to the bounded y; infinite if that is not known.
    double distanceAt(const RowBox& row, const Box& point);

private:
    /// Boxes of all the symbols, one after another.
    using Places = std::vector<Interval>;

    void place(const RowBox& row, const Box& box);
    std::span<Interval> placeAt(Places& places, std::size_t index) const;
    std::size_t countOf(const Places& places) const { return places.size() / symbols_.size(); }
    Quotient* quotientFor(const RowBox& row);
    void findExtremes(const RowBox& row);
    void findTrends(const RowBox& row, std::span<const Interval> symbols);
    bool slide(const RowBox& row, std::span<Interval> symbols, double sign) const;
    void subdivide(const RowBox& row, double sign, Places& found);
    void takePlane(const AffineValue& value, double limit, RowPlane& plane) const;
    void takeWeakestPlane(Places& places, double limit, RowPlane& plane);
    void takeStrongestPlane(Places& places, double limit, RowPlane& plane);
    std::span<Interval> sampleOf(const RowBox& row, std::span<Interval> symbols) const;
    Interval attainedBetweenEnds(const RowBox& row);
    Interval attainedOver(const RowBox& row);

    const Anatomy* anatomy_;
    IntervalFormula model_;
    AffineFormula affine_;
    std::optional<Quotient> quotient_;
    std::vector<IntervalFormula> byVariable_;
    std::vector<AffineFormula> planesByVariable_;
    Box symbols_;
    Box gradient_;
    /// For each of `kSides`: boxes of the variables, among which sign × f is least at every point of the box.
    std::array<Places, 2> lowest_;
    std::array<RowPlane, 2> planes_;
    RowPlane trial_;
};

} // namespace hullfit::slicing
