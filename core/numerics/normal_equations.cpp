#include "core/numerics/normal_equations.h"

#include <cmath>

#include <algorithm>

namespace hullfit {

void NormalEquations::addRow(std::span<const double> row) {
    for (std::size_t i = 0; i < size_; ++i) {
        for (std::size_t j = 0; j <= i; ++j) {
            matrix_[i * size_ + j] += static_cast<long double>(row[i]) * static_cast<long double>(row[j]);
        }
    }
}

// The factor's diagonal is stored inverted, which lets zero stand for an unknown left out.
void NormalEquations::factoriseWith(double damping, std::span<const long double> floors) {
    factor_ = matrix_;
    for (std::size_t i = 0; i < size_; ++i) {
        factor_[i * size_ + i] *= 1 + static_cast<long double>(damping);
        for (std::size_t j = 0; j <= i; ++j) {
            long double rest = factor_[i * size_ + j];
            for (std::size_t k = 0; k < j; ++k) {
                rest -= factor_[i * size_ + k] * factor_[j * size_ + k];
            }
            if (j < i) {
                factor_[i * size_ + j] = rest * factor_[j * size_ + j];
            } else if (!floors.empty()) {
                factor_[i * size_ + i] = 1 / std::sqrt(std::max(rest, floors[i]));
            } else {
                factor_[i * size_ + i] = rest > 0x1p-60L * matrix_[i * size_ + i] ? 1 / std::sqrt(rest) : 0;
            }
        }
    }
}

std::vector<double> NormalEquations::solve(std::span<const double> rightSide) const {
    std::vector<long double> values(rightSide.begin(), rightSide.end());
    for (std::size_t i = 0; i < size_; ++i) {
        for (std::size_t k = 0; k < i; ++k) {
            values[i] -= factor_[i * size_ + k] * values[k];
        }
        values[i] *= factor_[i * size_ + i];
    }
    std::vector<double> solution(size_);
    for (std::size_t i = size_; i-- > 0;) {
        for (std::size_t k = i + 1; k < size_; ++k) {
            values[i] -= factor_[k * size_ + i] * values[k];
        }
        values[i] *= factor_[i * size_ + i];
        solution[i] = static_cast<double>(values[i]);
    }
    return solution;
}

} // namespace hullfit
