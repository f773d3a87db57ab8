// Normal equations of a dozen unknowns, for steering only.
#pragma once

#include <span>
#include <vector>

namespace hullfit {

class NormalEquations {
public:
    explicit NormalEquations(std::size_t size) : size_(size), matrix_(size * size) {}

    void addRow(std::span<const double> row);
    /// Multiplies the diagonal by 1 + damping. An unknown that the rows do not determine comes out as zero.
    void factorise(double damping);
    std::vector<double> solve(std::span<const double> rightSide) const;

private:
    std::size_t size_;
    std::vector<long double> matrix_;
    std::vector<long double> factor_;
};

} // namespace hullfit
