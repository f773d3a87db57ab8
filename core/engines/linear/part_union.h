// A solution set as the union of parts: its hull, and the search that answers further questions.
#pragma once

#include "core/engines/linear/questions.h"

namespace hullfit::linear {

/// The parts hold every solution. `witness` is a verified one, if there is any.
FoundSet describeUnion(const DesignPointer& design, Parts parts, const std::optional<ExactPoint>& witness,
                       const RunControl& control, Stage stage = Stage::Sets);

/// All that can be said without solving anything: the set lies within the priors.
FoundSet undecidedSet(const Problem& problem);

} // namespace hullfit::linear
