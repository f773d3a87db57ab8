// From a problem to what a search knows of it. This is where its kind of model is chosen.
#pragma once

#include "core/engines/slicing/search/system.h"

namespace hullfit::slicing {

std::shared_ptr<System> pose(Problem problem, SetKind kind, std::shared_ptr<const Criterion> criterion,
                             Shear shear = {});
/// A solution may miss so many rows.
std::shared_ptr<System> pose(Problem problem, SetKind kind = SetKind::United, Row misses = 0, Shear shear = {});

} // namespace hullfit::slicing
