// The unknowns of a search: where each may lie, which are fixed or hidden, and how they lead to the model's own.
#pragma once

#include "core/engines/slicing/parameters/centring.h"

namespace hullfit::slicing {

/// Everything beyond the largest double, which is what an infinite end stands for.
inline constexpr Interval kBeyondDoubles{std::numeric_limits<double>::max(), kInfinity};

Interval encloseEnd(const Decimal& end);

class ParameterMap {
public:
    /// The problem is already in the parameters of the search.
    explicit ParameterMap(const Problem& searched, Centring centring = {});

    std::size_t size() const { return priors_.size(); }
    /// So many come first. The others stand for shared errors and constants.
    std::size_t asked() const { return asked_; }
    const Centring& centring() const { return centring_; }

    /// As typed; a box that holds those; and one that they hold, which is empty for a parameter that is fixed.
    const std::vector<DecimalRange>& typedPriors() const { return typed_; }
    const Box& priors() const { return priors_; }
    const Box& innerPriors() const { return innerPriors_; }
    bool isFixed(std::size_t parameter) const { return innerPriors_[parameter].isEmpty(); }
    /// Each is at most zero at a solution.
    const std::vector<Formula>& relations() const { return relations_; }

    void fix(std::size_t parameter, double value);
    /// Keeps points within the box.
    void confineTo(const Box& box);

    /// The nearest point that the priors allow.
    Point withinPriors(Point point) const;
    /// The point as a box, in which a fixed parameter has its typed value.
    Box boxAt(const Point& point) const;

private:
    Centring centring_;
    std::vector<DecimalRange> typed_;
    Box priors_;
    Box innerPriors_;
    std::vector<Formula> relations_;
    std::size_t asked_;
};

} // namespace hullfit::slicing
