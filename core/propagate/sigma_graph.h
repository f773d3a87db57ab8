// What the methods for a sum's σ share: the graph of its terms, how that falls into parts, and safe arithmetic.
#pragma once

#include "core/problem/run_control.h"

#include <cstdint>
#include <vector>

namespace hullfit::correlation {

/// Of two terms' correlation, once each has been given a positive coefficient.
enum class Link : std::uint8_t { Free, Zero, NotPositive };

using Group = std::vector<std::size_t>;
/// None is negative.
using Sigmas = std::vector<double>;

class IndependenceGraph {
public:
    /// With every pair free.
    explicit IndependenceGraph(std::size_t size);

    std::size_t size() const { return size_; }
    Link between(std::size_t first, std::size_t second) const { return links_[first * size_ + second]; }
    bool isFree(std::size_t first, std::size_t second) const { return between(first, second) == Link::Free; }
    void set(std::size_t first, std::size_t second, Link link);
    IndependenceGraph among(const Group& members) const;

    /// The smallest groups that no free pair joins or, if not `byFreePairs`, that no other pair does.
    std::vector<Group> componentsOf(const Group& members, bool byFreePairs) const;
    /// The largest proper groups whose members every outsider sees alike. The members are one component of either
    /// kind. Takes O(n²).
    std::vector<Group> modulesOf(const Group& members) const;

private:
    std::vector<Group> modulesWithout(const Group& members, std::size_t pivot) const;
    std::size_t outsiderTo(const Group& members, std::size_t pivot) const;

    std::size_t size_;
    std::size_t words_;
    std::vector<Link> links_;
    std::vector<std::uint64_t> boundBits_; ///< A row of bits for each term: the pairs that are not free.
};

/// The greatest σ of a sum.
struct Bounds {
    double attained = 0; ///< Up to rounding.
    double proved = 0;
};

inline Bounds tighter(Bounds first, Bounds second) {
    return {std::max(first.attained, second.attained), std::min(first.proved, second.proved)};
}

/// Counts operations rather than seconds, so that the answer is the same on every machine.
class Effort {
public:
    explicit Effort(const RunControl& control) : control_(control) {}

    double left() const { return left_; }
    /// Returns false, and spends nothing, if there is too little left or the run must stop.
    bool spend(double operations) {
        const bool isAllowed = operations <= left_ && !control_.mustStop();
        left_ -= isAllowed ? operations : 0;
        return isAllowed;
    }

private:
    const RunControl& control_;
    double left_ = 2.5e10; ///< A few seconds.
};

/// Finite values, not all zero, divided by a power of two and rounded up, so that their squares neither overflow
/// nor underflow.
struct ScaledSigmas {
    explicit ScaledSigmas(const Sigmas& sigmas);
    /// From a variance on this scale; rounded up.
    double sigmaOf(double variance) const;

    double scale = 1;
    Sigmas values;
};

Sigmas sigmasAmong(const Sigmas& sigmas, const Group& members);
/// Both are rounded up, and overflow only if the result does.
double sumUp(const Sigmas& sigmas);
double rootOfSquaresUp(Sigmas sigmas);

} // namespace hullfit::correlation
