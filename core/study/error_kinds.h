// Whether half-widths are limits, σs of noise, or σs that a coverage makes limits of.
#pragma once

#include "core/study/study.h"

namespace hullfit {

/// Sets `settings.found` for the rows in use.
void findErrorKinds(const Measurements& measurements, const RowSet& used, FitSettings& settings);

/// For a study that need not be a scene's.
bool hasNoise(const Study& study);

/// For tools that know no noise: the settings with every σ among the bounds taken as a limit.
FitSettings withLimitsOnly(const Measurements& measurements, FitSettings settings);

/// Whether a σ was given for this input, apart from its bounds.
bool hasGivenSigma(const Measurements& measurements, std::size_t input);

} // namespace hullfit
