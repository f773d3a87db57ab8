// From a problem to what a search knows of it. This is where its kind of model is chosen.
#pragma once

#include "core/engines/slicing/search/system.h"

namespace hullfit::slicing {

/// The search's parameters are the problem's own unless the centring moves them.
std::shared_ptr<System> pose(Problem problem, SetKind kind, std::shared_ptr<const Criterion> criterion,
                             Centring centring = {});
/// A solution may miss so many rows.
std::shared_ptr<System> pose(Problem problem, SetKind kind = SetKind::United, Row misses = 0,
                             Centring centring = {});

inline std::shared_ptr<System> poseCentred(const Problem& problem, Row misses = 0) {
    return pose(problem, SetKind::United, misses, Centring(problem));
}

} // namespace hullfit::slicing
