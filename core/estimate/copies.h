// Other parameters that give the same curve at the rows: by signs, phases, swapped terms and aliasing. They are
// found by trial, since a wrong guess only changes the limits that an answer states.
#pragma once

#include "core/estimate/roles_of_parameters.h"
#include "core/problem/limits.h"

namespace hullfit::estimate {

struct Copies {
    /// Within the priors if some copy is; positive where a sign is free; with each phase within half a period of
    /// zero; and with terms that can be swapped in rising order.
    Point usual;
    std::vector<Point> others; ///< Some of those within the priors.
    /// The priors, narrowed to hold only the usual copy.
    std::vector<Limits> limits;
    /// The pairs of parameters that the limits keep in rising order, on either side of a border.
    std::vector<std::array<std::size_t, 2>> ordered;
    bool areEndless = false;

    /// Gives an end of a limit back to the prior.
    void release(const Problem& problem, std::size_t parameter, std::size_t side) {
        limits[parameter].end(side) = side == 0 ? problem.priors[parameter].lo : problem.priors[parameter].hi;
        limits[parameter].reasons[side] = LimitReason::Given;
    }
    /// For terms that have solutions on the same side of a border.
    void releaseOrder(const Problem& problem);
};

Copies findCopies(const Problem& problem, const ParameterRoles& roles, const Point& fit);

/// Those of the first of some minima. Each of these becomes its usual copy.
Copies findCopies(const Problem& problem, const ParameterRoles& roles, std::vector<Point>& minima);

/// The same without those limits that would drop a piece of the set which is no copy of one that they keep.
Copies keepingOtherSolutions(const Problem& problem, const ParameterRoles& roles, Copies copies,
                             const std::vector<std::vector<Range>>& pieces);

/// `value` rounded to a few digits, by no more than about `slack`, away from the inside of a range on that side.
Decimal roundedLimit(double value, double slack, std::size_t side);

} // namespace hullfit::estimate
