// Shared errors and uncertain constants become further parameters for the engines, and are taken out of the answers
// again.
#pragma once

#include "core/engines/line/line_engine.h"
#include "core/problem/nuisance_parameters.h"

namespace hullfit {

/// A problem with its nuisance parameters, and the way back from that. One without any stays as it is.
class Unknowns {
public:
    /// With further parameters, or constants that are freed, see `withNuisanceParameters`.
    explicit Unknowns(const Problem& given, std::span<const DecimalRange> further = {},
                      bool freesConstants = false);

    const Problem& whole() const { return whole_; }
    Problem& whole() { return whole_; }

    void hide(std::optional<Point>& point) const;
    void hide(SolutionSet& set) const;
    /// The new search takes formulas of the first few parameters, and inverts to the true x. Null stays null.
    std::shared_ptr<const SetSearch> hidden(std::shared_ptr<const SetSearch> search) const;

private:
    std::size_t size_;
    Problem whole_;
    SharedError sharedX_;
};

/// What `search` gives for the x that is read, as true x.
Extent trueInversion(const SetSearch& search, const SharedError& sharedX, const DecimalRange& y,
                     const DecimalRange& within, std::span<const DecimalRange> held, double tolerance,
                     const RunControl& control);

/// Solves a problem through its `Unknowns`, after it `joins` its data sets. `engineOf` gives the engine for any
/// problem that has less to map.
std::unique_ptr<Engine> makeMappingEngine(EngineFactory engineOf, bool joins);

} // namespace hullfit
