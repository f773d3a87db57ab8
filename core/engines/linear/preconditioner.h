// The coordinates z in which a fit is well conditioned. The free parameters are origin + T z exactly, with T
// triangular and invertible, so a poor preconditioner can cost time but never a solution.
#pragma once

#include "core/engines/linear/affine.h"

namespace hullfit::linear {

class Preconditioner {
public:
    struct Sample {
        Fractions terms;
        mpq_class target;
        double width = 1; ///< Finite and positive.
    };

    Preconditioner() = default;
    /// The origin fits the samples by least squares, and T is the inverse of their R factor: a unit step of any
    /// coordinate moves the model by about one width.
    Preconditioner(const std::vector<Sample>& samples, std::size_t size);

    std::size_t size() const { return parameters_.size(); }
    const Affine& parameter(std::size_t index) const { return parameters_[index]; }
    const Vector& roughSlopes(std::size_t index) const { return roughSlopes_[index]; }
    double roughOrigin(std::size_t index) const { return roughOrigin_[index]; }
    /// The coordinate changes the model at no sample.
    bool isIdle(std::size_t coordinate) const { return isIdle_[coordinate]; }

    /// factors · parameters + constant, as a function of z.
    Affine combine(const Fractions& factors, const mpq_class& constant) const;
    Fractions parametersAt(const ExactPoint& point) const;

private:
    std::vector<Affine> parameters_; ///< They share one divisor.
    std::vector<Vector> roughSlopes_;
    Vector roughOrigin_;
    std::vector<bool> isIdle_;
};

} // namespace hullfit::linear
