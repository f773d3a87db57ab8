// Puts assumed limits about a best fit, and moves them out where a set reaches them.
#pragma once

#include "core/problem/limits.h"
#include "core/problem/problem.h"

namespace hullfit {

/// The problem with these limits for its priors.
Problem within(Problem problem, const std::vector<Limits>& limits);

class LimitMover {
public:
    /// The outermost limits are the user's, and those that drop copies. The fit is moved within them.
    LimitMover(const Problem& problem, std::vector<Limits> outermost, Point fit);

    const Point& fit() const { return fit_; }
    const std::vector<Limits>& outermost() const { return outermost_; }

    /// At a round number, and no further out than the outermost limit.
    void place(std::vector<Limits>& limits, std::size_t j, std::size_t side, double end) const;
    /// Nothing if no limit that is reached can move.
    std::optional<std::vector<Limits>> grown(const std::vector<Limits>& limits) const;

private:
    bool isDefinedAtZero(std::size_t j) const;

    const Problem* problem_;
    std::vector<Limits> outermost_;
    Point fit_;
};

} // namespace hullfit
