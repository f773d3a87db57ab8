// The lowest point of a convex quadratic within a box and some planes, by the dual method of Goldfarb and Idnani.
// For steering only.
#pragma once

#include "core/interval/interval.h"

#include <functional>
#include <optional>
#include <span>

namespace hullfit {

/// Keeps the points with slopes · x <= limit.
struct Wall {
    std::vector<std::size_t> places;
    std::vector<double> slopes;
    double limit = 0;
    double tolerance = 0;  ///< An excess of no more than this is none.
    double multiplier = 0; ///< An answer: how much the lowest value grows as the limit falls.
};

/// Holds working space, so each thread needs its own.
class ActiveSet {
public:
    /// Divides a vector by the quadratic's second derivative, in place.
    using Divide = std::function<void(std::span<double>)>;

    /// `x` is the lowest point of all, and becomes the lowest that is allowed. Returns false if there seems to be
    /// none. The multipliers then are so large that they show it.
    bool confine(std::span<double> x, std::span<const Interval> box, std::span<Wall> walls, const Divide& divide);

private:
    /// A wall, or after those the lower and the upper end of each coordinate.
    using Face = std::size_t;

    double along(Face face, std::span<const double> vector) const;
    double excessAt(Face face, std::span<const double> x) const;
    std::optional<Face> findBroken(std::span<const double> x) const;
    std::span<double> responseOf(std::size_t member) {
        return std::span(responses_).subspan(member * box_.size(), box_.size());
    }
    /// Fills in a member's row of the factor, but for the diagonal. Returns the square that is left for that.
    double factorRow(std::size_t member);
    void drop(std::size_t member);
    bool enforce(Face face, std::span<double> x, const Divide& divide);

    std::span<const Interval> box_;
    std::span<Wall> walls_;
    std::vector<Face> members_;
    std::vector<double> multipliers_;
    std::vector<double> responses_; ///< Each member's normal, divided.
    std::vector<double> factor_;    ///< Cholesky's, of the members' normals times their responses; row by row.
    std::vector<double> shares_;
};

} // namespace hullfit
