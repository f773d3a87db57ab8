// Quadratics that lie under a function all over a box, and what they prove of the points where it is low.
#pragma once

#include "core/formula/affine_formula.h"
#include "core/numerics/active_set.h"

namespace hullfit::likelihood {

/// constant + linear · ε + ε · square · ε, with each ε from −1 to 1. Every operation lowers the constant by as much
/// as its roundings could have raised any value.
struct Quadratic {
    explicit Quadratic(std::size_t size = 0) : linear(size), square(size * size) {}

    double constant = 0;
    std::vector<double> linear;
    std::vector<double> square; ///< Symmetric.

    std::size_t size() const { return linear.size(); }
    /// Adds value × ε[one] × ε[other]. The caller allows for this rounding.
    void addProduct(std::size_t one, std::size_t other, double value) {
        square[one * size() + other] += value / 2;
        square[other * size() + one] += value / 2;
    }
    /// Of all its terms together.
    double magnitude() const;
    /// Roughly.
    double at(std::span<const double> point) const;
    /// The factor is not negative.
    void add(double factor, const Quadratic& other);
    /// The same over a part of its box, which may have further coordinates.
    Quadratic within(std::span<const Stretch> whole, std::span<const Stretch> part) const;
};

/// Holds working space, so each thread needs its own.
class QuadraticCutter {
public:
    /// About where a convex quadratic under this one is lowest in the cube, within the walls. Those get their
    /// multipliers.
    const std::vector<double>& findLowest(const Quadratic& quadratic, std::span<Wall> walls);
    /// For the quadratic of the last call, which had no walls: a value that it is nowhere below.
    double bound() const { return bound_; }
    /// Likewise: ranges of the ε that hold every point at which it is at most `level`, which is not below `bound`.
    void cut(double level, Box& cube);

private:
    double& entry(std::size_t row, std::size_t column) { return factor_[row * order_.size() + column]; }
    void factor(const Quadratic& quadratic);
    void divide(std::span<double> vector);
    void certify(const Quadratic& quadratic);

    /// The coordinates by falling curvature. The factor and what follows are in that order.
    std::vector<std::size_t> order_;
    std::vector<double> factor_;
    std::vector<double> image_;  ///< Of the lowest point under the factor.
    std::vector<double> slopes_; ///< There.
    std::vector<double> work_;
    std::vector<double> lowest_;
    Box unit_;
    ActiveSet activeSet_;
    double raised_ = 0; ///< What was added to the diagonal.
    double bound_ = 0;
};

} // namespace hullfit::likelihood
