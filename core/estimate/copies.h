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
    bool areEndless = false;
};

Copies findCopies(const Problem& problem, const ParameterRoles& roles, const Point& fit);

/// `value` rounded to a few digits, by no more than about `slack`, away from the inside of a range on that side.
Decimal roundedLimit(double value, double slack, std::size_t side);

} // namespace hullfit::estimate
