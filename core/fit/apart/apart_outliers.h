// The fewest outliers of many data sets, and the crude set.
#pragma once

#include "core/fit/apart/confining.h"

namespace hullfit::apart {

/// As `Engine::findOutliers`. `parts` are the confiner's.
FoundOutliers findOutliers(const std::shared_ptr<const DataSetParts>& parts, const Confiner& confiner,
                           SetStatus united, const RunControl& control);

} // namespace hullfit::apart
