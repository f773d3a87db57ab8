// Given values of the common parameters, finds those of each data set's own, and proves the point a solution.
#pragma once

#include "core/fit/apart/data_set_parts.h"

namespace hullfit::apart {

/// Holds working space, so each thread needs its own. It starts each data set from where it last left it, which for
/// points close together mostly spares the search.
class Completer {
public:
    /// `start` may be empty.
    Completer(const DataSetParts& parts, const Confinement& known, Point start);

    const Point& point() const { return point_; }
    /// Takes over the common parameters and the own ones of the joint problem's data sets.
    void adopt(const Joint& joint, const Point& own) { joint.writeTo(point_, own); }

    /// The `settled` data sets are proved to miss no more than `missed` rows. Returns nothing if `point()` is then
    /// proved a solution, and otherwise the data set that is furthest from fitting.
    std::optional<std::size_t> complete(const Members& settled, Row missed, const RunControl& control);

    /// Moves the data set's own parameters to where it fits best, and returns `LocalSearch::violationAt` there.
    double centre(std::size_t set);
    /// How many of its rows the point is proved to miss at most, if that is no more than `allowed`.
    std::optional<Row> fit(std::size_t set, Row allowed, const RunControl& control);

private:
    slicing::WorkingRows& select(std::size_t set, Row allowed);
    Point ownOf(std::size_t set) const;
    void keep(std::size_t set, const Point& own);

    const DataSetParts* parts_;
    const Confinement* known_;
    Point point_;
    std::shared_ptr<slicing::System> system_; ///< Each data set takes its turn in it.
    std::unique_ptr<slicing::LocalSearch> local_;
    slicing::Verifier verifier_;
    std::vector<slicing::WorkingRows> rows_;
    Members troublesome_;  ///< Those that have failed before, and are tried first.
    double violation_ = 0; ///< Where the last `fit` failed.
};

} // namespace hullfit::apart
