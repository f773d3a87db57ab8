// A paving as seen in the plane of two parameters. For drawing only.
#pragma once

#include "core/fit/nonlinear/search.h"

namespace hullfit::nonlinear {

/// Refines the paving until its planes follow the model, and reports the tiles as they sharpen.
std::vector<Tile> shadowOf(Search& search, ParameterPair pair);

} // namespace hullfit::nonlinear
