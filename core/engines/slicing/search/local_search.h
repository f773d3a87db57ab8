// Local optimisation in plain doubles. It proposes points, and proves nothing.
#pragma once

#include "core/engines/slicing/search/relations.h"
#include "core/engines/slicing/search/system.h"
#include "core/formula/rough_value.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class LocalSearch {
public:
    explicit LocalSearch(const System& system);

    /// How far the point is from keeping the row, in units of the row's width: below zero inside, and −1 at the
    /// centre. For the united set it is about the inflation that the row needs, less 1.
    double violationOf(const RowBox& row, const Point& point);
    /// The greatest violation of the rows that may not be missed. With a sum of losses, that of its
    /// root.
    double violationAt(const WorkingRows& rows, const Point& point);

    /// Downhill from `start` by least squares, leaving out as many of the worst rows as may be missed.
    Point descend(const WorkingRows& rows, Point start);
    /// To where the violation is least.
    Point centre(const WorkingRows& rows, Point start);
    /// Toward the greatest sign × objective at a violation of −`margin`, in steps of at most `reach`. If that ends
    /// outside the set, it retreats toward `anchor`.
    Point push(const WorkingRows& rows, Point start, Point reach, RoughFormula<double>& objective, double sign,
               double margin, const std::optional<Point>& anchor);

private:
    /// A side of a row at a point: sign × f less the limit, its gradient, and the width by which it is judged.
    struct Side {
        double excess = 0;
        double width = 1;
        std::vector<double> gradient;
    };

    /// Calls `visit` for each row, with `sides_` at the point.
    template <typename Visit>
    void forEach(std::span<const RowBox* const> rows, const Point& point, Visit visit);
    void takeSide(const RowBox& row, const RowTangents& tangents, std::size_t index);
    double violationOfSides() const;

    double residualOfSides(const RowBox& row, std::vector<double>& gradient);
    std::vector<const RowBox*> keptRows(const WorkingRows& rows, const Point& point);
    double violationOver(const std::vector<const RowBox*>& rows, const Point& point);
    Point fit(const std::vector<const RowBox*>& rows, Point point);
    void confine(const Point& point, const Point& reach);
    Point stepFrom(const Point& point, const Point& reach);
    Point naturalReach(const std::vector<const RowBox*>& rows, const Point& point);

    const System* system_;
    std::unique_ptr<RowModel> model_;
    std::array<Side, 2> sides_;
    Relaxation relaxation_;
    Relations relations_;
};

} // namespace hullfit::slicing
