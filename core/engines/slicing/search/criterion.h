// What makes a point a solution. A search knows nothing else of that.
#pragma once

#include "core/engines/slicing/search/row_model.h"

namespace hullfit::slicing {

class Relaxation;

/// By itself: a solution meets every row. It holds no working space, so all threads share it.
class Criterion {
public:
    Criterion() = default;
    Criterion(const Criterion&) = delete;
    Criterion& operator=(const Criterion&) = delete;
    Criterion(Criterion&&) = delete;
    Criterion& operator=(Criterion&&) = delete;
    virtual ~Criterion() = default;

    // For one that lets a solution miss rows. A node keeps count in its `spare`. What returns a bool returns false
    // only if the node holds no solution.

    virtual Row misses() const { return 0; }
    /// Nodes that together hold all solutions in the box.
    virtual std::vector<Node> rootsOver(const Box& box, const WorkingRows& /*rows*/) const {
        return {{.box = box}};
    }
    /// Those roots, once they have been contracted, may give way to fewer.
    virtual void mergeRoots(std::vector<Node>& /*roots*/) const {}
    /// By the rows that may be missed: through the model's intervals, and through their planes.
    virtual bool narrow(RowModel& /*model*/, const WorkingRows& /*rows*/, Node& /*node*/) const { return true; }
    virtual bool narrow(const Relaxation& /*planes*/, const Box& /*relaxed*/, Node& /*node*/) const { return true; }
    /// A row to divide the node by, into a part that meets it and one that drops it. `solve` gives the planes with
    /// the vertex of the objective, or null.
    virtual std::optional<std::size_t> rowToDecide(const WorkingRows& /*rows*/, const Node& /*node*/,
                                                   const std::function<const Relaxation*()>& /*solve*/) const {
        return std::nullopt;
    }

    // For one that keeps a sum of losses under a threshold. All are in units of that threshold.

    struct Residual {
        double value = 0; ///< Its square is the loss.
        double slope = 0; ///< Its derivative by the excess.
    };

    virtual bool isSum() const { return false; }
    /// Makes the row a summed one, whose y reaches as far as it could with no loss in any other.
    virtual void prepare(RowBox& /*row*/) const {}
    /// At least the row's loss at the point.
    virtual double lossAt(RowModel& /*model*/, const RowBox& /*row*/, const Box& /*point*/) const { return 0; }
    /// Roughly, for a curve that passes beyond a limit of the prepared row by `excess`.
    virtual Residual residualOf(const RowBox& /*row*/, double /*excess*/) const { return {}; }
    /// Adds a face that cuts off the last vertex and no solution, if it finds one.
    virtual bool cutOffVertex(Relaxation& /*planes*/) const { return false; }
};

} // namespace hullfit::slicing
