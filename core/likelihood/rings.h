// Ever wider limits about a region, within which the proof looks for further solutions.
#pragma once

#include "core/likelihood/survey.h"
#include "core/problem/limits.h"

namespace hullfit::likelihood {

class Rings {
public:
    /// `outermost` has the priors, and the limits that only drop copies. The boxes hold the region's pieces.
    Rings(const Problem& problem, const Survey& survey, std::vector<Limits> outermost,
          const std::vector<Box>& boxes);

    /// Each limit is round, and about so many half-widths of the region from its middle.
    std::vector<Limits> at(double factor) const;
    /// As far as is worth looking, unless the user's own limits go further.
    std::vector<Limits> widest() const { return at(kInfinity); }
    /// Those, if they leave no parameter open.
    std::optional<std::vector<Limits>> closed() const;
    /// The parameter acts by its ratio to other values, rather than by its difference from them.
    bool isScale(std::size_t parameter) const { return ladders_[parameter].isScale; }

private:
    struct Ladder {
        Interval hull;
        double step = 0; ///< Half the width of the widest piece.
        Interval natural;
        bool isScale = false;
    };

    std::vector<Limits> outermost_;
    std::vector<Ladder> ladders_;
};

} // namespace hullfit::likelihood
