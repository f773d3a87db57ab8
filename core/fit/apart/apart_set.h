// The solution set of many data sets: its hull, and the questions over it.
#pragma once

#include "core/fit/apart/binding_search.h"

namespace hullfit::apart {

struct DescribedSet {
    FoundSet found;
    Confinement known;
    std::vector<PartFit> fits;   ///< Of each data set within `known`.
    bool areFitsShadows = false; ///< Each is just what the whole set allows of its data set.
};

/// `decision` is about `known`, and not that it is empty. `parts` are the confiner's.
DescribedSet describe(std::shared_ptr<const DataSetParts> parts, const Confiner& confiner, Confinement known,
                      const Decision& decision, const RunControl& control);

} // namespace hullfit::apart
