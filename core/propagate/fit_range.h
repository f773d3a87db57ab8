// The range of a formula of which some symbols are the parameters of a fit, and range over its solution set.
#pragma once

#include "core/problem/engine.h"

namespace hullfit::propagation {

class FitRanges {
public:
    explicit FitRanges(std::shared_ptr<const Result> fit) : fit_(std::move(fit)) {}

    /// `parameters` tells for each symbol which parameter it is, if any. The range of such a symbol is its hull;
    /// the ends of the others are decimals.
    Extent rangeOf(const Formula& formula, const std::vector<Range>& ranges,
                   const std::vector<std::optional<std::size_t>>& parameters, double tolerance,
                   const RunControl& control);

private:
    std::optional<Extent> rangeOverSet(const Formula& formula, const std::vector<Range>& ranges,
                                       const std::vector<std::optional<std::size_t>>& parameters, double tolerance,
                                       const RunControl& control);

    std::shared_ptr<const Result> fit_;
    std::shared_ptr<const SetSearch> search_; ///< Made when first needed.
};

} // namespace hullfit::propagation
