// What the box-slicing solver needs to know about a model and its data.
#pragma once

#include "core/interval/interval.h"
#include "core/interval/rational.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace hullfit {

/// A part of the search space.
struct Slice {
    Box box;
    /// Tells apart the cases that the system started with, such as the signs of a parameter.
    int branch = 0;
    /// The constraints that some point of the box may still break.
    std::shared_ptr<const std::vector<std::uint32_t>> open;
};

/// A coordinate is a parameter, in whatever form suits the search, or any quantity that follows from the
/// parameters.
struct Coordinate {
    bool isDivisible = false; ///< Cutting the divisible coordinates finely must make `contract` sharp in all.
    /// The change that moves the model about as much as one unit of any other coordinate does.
    double unit = 1;
    /// Differences this small are rounding noise.
    double resolution = 0;
};

class ConstraintSystem {
public:
    ConstraintSystem() = default;
    ConstraintSystem(const ConstraintSystem&) = delete;
    ConstraintSystem& operator=(const ConstraintSystem&) = delete;
    ConstraintSystem(ConstraintSystem&&) = delete;
    ConstraintSystem& operator=(ConstraintSystem&&) = delete;
    virtual ~ConstraintSystem() = default;

    virtual std::vector<Coordinate> coordinates() const = 0;

    /// Slices that together hold every solution. They may be unbounded.
    virtual std::vector<Slice> start() const = 0;

    /// Shrinks the slice without losing a solution. Returns false only if it holds none.
    virtual bool contract(Slice& slice) const = 0;

    /// Looks for solutions in the slice. Returns, for each coordinate, the span of those that it proved to be
    /// solutions; or nothing.
    virtual std::vector<Range> probe(const Slice& slice) const = 0;
};

} // namespace hullfit
