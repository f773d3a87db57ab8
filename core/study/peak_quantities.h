// The area and the full width of each peak: they are derived without being asked for, and formulas may use them.
#pragma once

#include "core/problem/problem.h"

namespace hullfit {

/// The formula with the model's steps, and `area1` or `fwhm2[cold]`, written out in the parameters. A width that
/// has only an approximate formula stays as it is, and so is an unknown name.
std::string withNamesWrittenOut(const std::string& formula, const Model& model);

/// Those of the model's peaks, but for names that the user has taken, and then the user's own.
std::vector<Derivation> derivationsWithPeaks(const Model& model, const std::vector<Derivation>& own);

} // namespace hullfit
