// Chooses the limits of one curve's local answer, by least squares and short searches.
#pragma once

#include "core/estimate/copies.h"
#include "core/fit/limit_mover.h"
#include "core/problem/engine.h"

namespace hullfit {

class LimitFinder : public LimitMover {
public:
    /// In cuts times rows.
    static constexpr double kWorkOfProbe = 4e5;
    static constexpr double kWorkOfWidening = 4e4;

    LimitFinder(const Problem& problem, FitOptions options, const estimate::ParameterRoles& roles,
                const estimate::Copies& copies);

    std::vector<Limits> first(const RunControl& control) const;
    /// At least `factor` times the fit and its inverse, or as many tenths of the rows' span from a position. With a
    /// factor of ten, each limit that only drops copies is taken.
    std::vector<Limits> widened(std::vector<Limits> limits, double factor) const;
    /// Roughly, a set that holds the united one within these limits.
    FoundSet probe(const std::vector<Limits>& limits, double work, const RunControl& control) const;
    /// Whether two ordered terms are found to fit on one side of their border too. Swapping them does not lead
    /// there.
    bool fitsBesideBorder(const std::vector<Limits>& limits, const std::array<std::size_t, 2>& pair,
                          const RunControl& control) const;

private:
    bool isBaseline(std::size_t j) const;
    Interval wideRange(std::size_t j, Interval old, double factor) const;
    double sizeOf(std::size_t j) const;

    const Problem* posed_;
    FitOptions options_;
    const estimate::ParameterRoles* roles_;
    Problem probed_;
};

} // namespace hullfit
