// Normal equations of some dozen unknowns, solved by Cholesky's method. For steering only.
#pragma once

#include <span>
#include <vector>

namespace hullfit {

class NormalEquations {
public:
    explicit NormalEquations(std::size_t size) : size_(size), matrix_(size * size) {}

    void addRow(std::span<const double> row);
    /// Of the lower triangle.
    long double& entry(std::size_t row, std::size_t column) { return matrix_[row * size_ + column]; }

    /// A pivot below its floor is raised to that, which shortens the step in that direction.
    void factoriseWithFloors(std::span<const long double> floors) { factoriseWith(0, floors); }
    /// Multiplies the diagonal by 1 + damping. An unknown that the rows do not determine comes out as zero.
    void factorise(double damping) { factoriseWith(damping, {}); }
    std::vector<double> solve(std::span<const double> rightSide) const;

private:
    void factoriseWith(double damping, std::span<const long double> floors);

    std::size_t size_;
    std::vector<long double> matrix_;
    std::vector<long double> factor_;
};

} // namespace hullfit
