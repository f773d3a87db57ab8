// All that a search knows of its problem.
#pragma once

#include "core/engines/slicing/search/criterion.h"

namespace hullfit::slicing {

struct System {
    /// The problem is in the parameters of the search.
    System(Problem searched, SetKind setKind, ParameterMap map, std::shared_ptr<const RowModel> rowModel,
           std::shared_ptr<const Criterion> rule);

    Problem problem; ///< For its readings and its guesses.
    SetKind kind;
    ParameterMap parameters;
    std::shared_ptr<const RowModel> model; ///< Whoever evaluates it takes a clone.
    std::shared_ptr<const Criterion> criterion;
    double leastWidth = 0;

    std::size_t size() const { return parameters.size(); }
    bool isFixed(std::size_t parameter) const { return parameters.isFixed(parameter); }
    Row misses() const { return std::min(criterion->misses(), problem.size()); }

    void load(Row row, bool isSharp, RowBox& box) const;
    /// Spread over the range of x, and in its order.
    WorkingRows firstRows(bool isSharp = true) const;
    /// Those that a search of the same data with other bounds has come to need; or else the first.
    WorkingRows rowsLike(WorkingRows rows) const;
};

} // namespace hullfit::slicing
