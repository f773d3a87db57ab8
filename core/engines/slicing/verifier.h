// Proves that a point is a solution.
#pragma once

#include "core/engines/slicing/local_search.h"
#include "core/engines/slicing/node.h"
#include "core/engines/slicing/row_enclosure.h"
#include "core/engines/slicing/row_screen.h"
#include "core/problem/run_control.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Verifier {
public:
    explicit Verifier(const System& system)
        : system_(&system), enclosure_(system), screen_(system), rough_(system) {}

    /// The point lies within the priors. If rows that the search has left out are to blame, the worst of them
    /// join `rows`.
    std::optional<Witness> verify(const Point& point, WorkingRows& rows, const RunControl& control);

    /// The system has been given other rows.
    void forgetRows() { screen_.forgetRows(); }

    /// With a random error: at least Σ (distance / σ)² over all rows.
    double squaresAt(const Point& point);

private:
    void addWorstRows(const Point& point, const std::vector<Row>& missed, WorkingRows& rows);

    const System* system_;
    RowEnclosure enclosure_;
    RowScreen screen_;
    LocalSearch rough_;
    RowBox loaded_;
};

} // namespace hullfit::slicing
