// Shared errors and uncertain constants are unknowns that all rows have in common, like the parameters, but nobody
// asks for them. They become further parameters for the engines, and are taken out of the answers again.
#pragma once

#include "core/engines/line/line_engine.h"

namespace hullfit {

bool hasNuisance(const Problem& problem);

/// The problem whose parameters are the model's, then the `further` ones, its constants and the shared errors. A
/// constant that it does not use is fixed, unless it `freesConstants`.
Problem withNuisanceParameters(const Problem& problem, std::span<const DecimalRange> further = {},
                               bool freesConstants = false);
Problem withoutSharedErrors(Problem problem);

/// `search` is over the parameters of `withNuisanceParameters`. The new one takes formulas of the first few, and
/// inverts to the true x.
std::shared_ptr<const SetSearch> hidingNuisance(std::shared_ptr<const SetSearch> search, std::size_t parameters,
                                                const SharedError& sharedX);
/// What `search` gives for the x that is read, as true x.
Extent trueInversion(const SetSearch& search, const SharedError& sharedX, const DecimalRange& y,
                     const DecimalRange& within, std::span<const DecimalRange> held, double tolerance,
                     const RunControl& control);

/// `engineOf` gives the engine for any problem that has fewer unknowns of this kind.
std::unique_ptr<Engine> makeNuisanceEngine(EngineFactory engineOf);

} // namespace hullfit
