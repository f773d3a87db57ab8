// The sets, outliers, inflation and least squares of any model, through the engine that suits it.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

/// Fills in a result that has its problem and options.
void findSolutionSets(Result& result, const RunControl& whole);

/// As `Engine::findSet`, but true to widths that were rounded and to priors that no double holds.
FoundSet findTrueSet(const Engine& engine, const Problem& problem, SetKind kind, const SolutionSet* within,
                     const RunControl& control);

/// The run for what follows. If a search has spent its cuts or has not bounded the set, little more is spent on it.
RunControl afterFinding(const SolutionSet& set, const RunControl& control);

/// Cuts the hulls back to the priors as they were typed.
void confineToPriors(SolutionSet& set, const Problem& problem);

} // namespace hullfit
