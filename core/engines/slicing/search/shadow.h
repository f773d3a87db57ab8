// A paving as seen in the plane of two parameters. For drawing only.
#pragma once

#include "core/engines/slicing/search/search.h"

namespace hullfit::slicing {

/// Refines the paving until its planes follow the model, and reports the tiles as they sharpen.
std::vector<Tile> shadowOf(Search& search, ParameterPair pair, unsigned threads);

} // namespace hullfit::slicing
