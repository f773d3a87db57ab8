// Proves that a point is a solution.
#pragma once

#include "core/engines/slicing/search/local_search.h"
#include "core/engines/slicing/search/row_screen.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Verifier {
public:
    explicit Verifier(const System& system)
        : system_(&system), model_(system.model->clone()), screen_(system), rough_(system) {}

    /// The point lies within the priors. If rows that the search has left out are to blame, the worst of them
    /// join `rows`.
    std::optional<Witness> verify(const Point& point, WorkingRows& rows, const RunControl& control);

    /// The system has been given other rows.
    void forgetRows() { screen_.forgetRows(); }

    /// At least the criterion's sum of losses, over all rows.
    double lossAt(const Point& point);

private:
    void addWorstRows(const Point& point, const std::vector<Row>& missed, WorkingRows& rows);

    const System* system_;
    std::unique_ptr<RowModel> model_;
    RowScreen screen_;
    LocalSearch rough_;
    RowBox loaded_;
};

} // namespace hullfit::slicing
