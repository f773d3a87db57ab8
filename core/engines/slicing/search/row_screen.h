// Passes over all rows of a problem, and leaves only those that need a closer look.
#pragma once

#include "core/engines/slicing/search/system.h"
#include "core/problem/run_control.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class RowScreen {
public:
    explicit RowScreen(const System& system);

    /// Ascending. The point provably keeps every other row. Nothing if time ran out.
    std::optional<std::vector<Suspect>> suspectsAt(const Box& point, const RunControl& control);

    /// The system has been given other rows.
    void forgetRows() {
        neighbourhood_.clear();
        seen_.clear();
        passes_ = 0;
    }

private:
    /// Of the rows given, or else of all.
    std::optional<std::vector<Suspect>> suspectsOver(const Box& box, const std::vector<Suspect>* among,
                                                     const RunControl& control);

    const System* system_;
    std::unique_ptr<RowModel> model_;
    std::vector<Row> rows_;
    /// The points that a search proves lie close together. Rows that hold all over a box around them are retired.
    Box neighbourhood_;
    std::vector<Suspect> unretired_;
    Box seen_; ///< The hull of the points so far.
    int passes_ = 0;
};

} // namespace hullfit::slicing
