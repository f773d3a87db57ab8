// The parts into which a solution set falls.
#pragma once

#include "core/engines/slicing/search/search.h"

namespace hullfit::slicing {

/// Hulls that together hold the set, of parts that are proved to lie apart and each to hold a solution. Nothing
/// unless a short search finds a few such parts.
std::vector<Hull> findPieces(Search& search, const FitOptions& options);

} // namespace hullfit::slicing
