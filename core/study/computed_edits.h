// Keeps a row's computed values and their sources in step when either is edited.
#pragma once

#include "core/study/edits.h"

namespace hullfit {

/// What a computed y or variable is for these sources; blank if one of those is, or it is undefined there.
PartialReading computedFrom(const Measurements& asRead, std::size_t axis,
                            const std::vector<PartialReading>& sources);

/// With x and y as the sources give them.
RowValues recomputed(const Measurements& asRead, RowValues values);

/// `after`, with its changes of x and y since `before` carried back to the sources. Throws `InputError`, which says
/// why that cannot be done.
RowValues carriedToSources(const Measurements& asRead, const RowValues& before, RowValues after);

} // namespace hullfit
