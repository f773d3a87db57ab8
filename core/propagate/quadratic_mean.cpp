#include "core/propagate/quadratic_mean.h"

#include "core/formula/affine_formula.h"
#include "core/interval/elementary.h"
#include "core/propagate/hessian.h"

#include <Eigen/Eigenvalues>

namespace hullfit::propagation {
namespace {

using rounded::addUp;
using rounded::mulUp;

// The greatest t × (width − t) for t in `below`: the variance of a quantity with so much room under its mean.
double greatestVariance(Interval below, Interval width) {
    const Interval half = Interval::point(width.hi) * Interval::point(0.5);
    const Interval nearest = Interval::point(std::clamp(half.lo, below.lo, below.hi));
    const bool mayHoldHalf = below.lo <= half.hi && half.lo <= below.hi;
    return std::max(0.0, (mayHoldHalf ? half * half : nearest * (Interval::point(width.hi) - nearest)).hi);
}

// An input less its mean.
struct Deviation {
    std::size_t input = 0;
    Interval below; ///< Δ⁻, over the range of the mean.
    Interval above; ///< Δ⁺
    Interval width;
    double variance = 0; ///< These three are upper bounds.
    double sigma = 0;
    double meanSize = 0;

    Deviation(std::size_t index, const Moments& moments)
        : input(index), below(shifted(moments.mean, -moments.range.lo).enclosure()),
          above(shifted(-moments.mean, moments.range.hi).enclosure()),
          width(Range::point(moments.range.hi - moments.range.lo).enclosure()),
          variance(greatestVariance(below, width)), sigma(sqrt(Interval::point(variance)).hi),
          meanSize(std::min(sigma, (Interval::point(2) * Interval::point(variance) / width).hi)) {}
};

// The mean of the product of two deviations, without a division.
Interval covarianceOf(const Deviation& one, const Deviation& other, Dependence dependence) {
    const double most = mulUp(one.sigma, other.sigma);
    const bool mayFall = dependence == Dependence::Unknown || dependence == Dependence::Countermonotone;
    const bool mayRise = dependence == Dependence::Unknown || dependence == Dependence::Comonotone;
    return {
        mayFall ? -std::min({mulUp(one.below.hi, other.below.hi), mulUp(one.above.hi, other.above.hi), most}) : 0,
        mayRise ? std::min({mulUp(one.below.hi, other.above.hi), mulUp(one.above.hi, other.below.hi), most}) : 0};
}

class Expansion {
public:
    Expansion(const Hessian& hessian, std::vector<Deviation> deviations, const RandomInputs& inputs)
        : deviations_(std::move(deviations)), middle_(Eigen::MatrixXd::Zero(size(), size())) {
        for (Eigen::Index i = 0; i < size(); ++i) {
            const Deviation& row = deviation(i);
            for (Eigen::Index j = 0; j <= i; ++j) {
                const Deviation& column = deviation(j);
                const Interval entry = hessian.at(row.input, column.input);
                if (entry == Interval::point(0)) {
                    continue;
                }
                const Stretch stretch = Stretch::of(entry);
                middle_(i, j) = stretch.centre;
                if (i == j) {
                    const Interval half = Interval::point(0.5) * Interval{0, row.variance};
                    pairwise_ = pairwise_ + entry * half;
                    remainder_ = addUp(remainder_, mulUp(stretch.radius, half.hi));
                    continue;
                }
                const Dependence dependence = inputs.between(row.input, column.input);
                const double rest = mulUp(stretch.radius, dependence == Dependence::Independent
                                                              ? mulUp(row.meanSize, column.meanSize)
                                                              : mulUp(row.sigma, column.sigma));
                pairwise_ = pairwise_ + Interval::point(stretch.centre) * covarianceOf(row, column, dependence) +
                            Interval{-rest, rest};
                remainder_ = addUp(remainder_, rest);
            }
        }
    }

    Interval pairwise() const { return pairwise_; }

    // Any numbers would do for eigenvalues and eigenvectors, since what they leave of the matrix is enclosed too.
    Interval byEigenvalues() const {
        // The solver cannot be interrupted, and beyond this size it takes many seconds.
        constexpr Eigen::Index kLargest = 1200;
        if (size() == 0 || size() > kLargest) {
            return size() == 0 ? Interval::point(0) : Interval::whole();
        }
        const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(middle_);
        const Eigen::MatrixXd& vectors = solver.eigenvectors();
        const Eigen::VectorXd& values = solver.eigenvalues();
        if (solver.info() != Eigen::Success || !vectors.allFinite() || !values.allFinite()) {
            return Interval::whole();
        }
        Interval sum = Interval::point(0);
        for (Eigen::Index k = 0; k < size(); ++k) {
            Interval below = Interval::point(0);
            Interval width = Interval::point(0);
            for (Eigen::Index i = 0; i < size(); ++i) {
                const Interval weight = Interval::point(std::abs(vectors(i, k)));
                below = below + weight * (vectors(i, k) > 0 ? deviation(i).below : deviation(i).above);
                width = width + weight * deviation(i).width;
            }
            sum = sum + Interval::point(values(k)) * Interval{0, greatestVariance(below, width)};
        }
        return sum * Interval::point(0.5) + Interval::around(0, addUp(remainder_, leftOverBy(vectors, values)));
    }

private:
    Eigen::Index size() const { return std::ssize(deviations_); }
    const Deviation& deviation(Eigen::Index index) const { return deviations_[static_cast<std::size_t>(index)]; }

    // Bounds the mean of |δᵀ(M − QΛQᵀ)δ| / 2. In any order of summation, each entry of that difference is off by at
    // most (n + 3) × 2^-53 of |M| + |Q||Λ||Q|ᵀ, and by an underflow for each product.
    double leftOverBy(const Eigen::MatrixXd& vectors, const Eigen::VectorXd& values) const {
        const double rounding = static_cast<double>(size() + 3) * 0x1p-52;
        const double underflow = static_cast<double>(size()) * 0x1p-1070;
        const Eigen::MatrixXd scaled = vectors * values.asDiagonal();
        Eigen::MatrixXd rest = middle_;
        rest.triangularView<Eigen::Lower>() -= scaled * vectors.transpose();
        if (!rest.allFinite()) {
            return kInfinity;
        }
        double sum = 0;
        for (Eigen::Index j = 0; j < size(); ++j) {
            double ofColumn = 0;
            double spread = 0;
            for (Eigen::Index i = 0; i < size(); ++i) {
                spread = addUp(spread, mulUp(std::abs(vectors(i, j)), deviation(i).sigma));
                const double entry =
                    addUp(addUp(std::abs(rest(i, j)), underflow), mulUp(rounding, std::abs(middle_(i, j))));
                ofColumn = addUp(ofColumn, i >= j ? mulUp(entry, deviation(i).sigma) : 0);
            }
            sum = addUp(addUp(sum, mulUp(ofColumn, deviation(j).sigma)),
                        mulUp(mulUp(rounding, std::abs(values(j))), mulUp(spread, spread)));
        }
        return sum;
    }

    std::vector<Deviation> deviations_;
    Eigen::MatrixXd middle_; ///< Only its lower triangle is filled.
    Interval pairwise_ = Interval::point(0);
    double remainder_ = 0;
};

} // namespace

std::optional<Bias> biasOf(const Formula& formula, const RandomInputs& inputs, const RunControl& control) {
    Box box;
    for (const Moments& input : inputs.moments) {
        box.push_back(input.range.enclosure());
    }
    const std::optional<Hessian> hessian = hessianOver(formula, box, inputs.isConstant, control);
    if (!hessian) {
        return std::nullopt;
    }
    std::vector<Deviation> deviations;
    for (std::size_t i = 0; i < box.size(); ++i) {
        bool curvatures = false;
        for (std::size_t j = 0; j < box.size() && !curvatures; ++j) {
            curvatures = hessian->at(std::max(i, j), std::min(i, j)) != Interval::point(0);
        }
        if (curvatures && !(box[i].width() < 1e300)) {
            return std::nullopt;
        }
        if (curvatures) {
            deviations.emplace_back(i, inputs.moments[i]);
        }
    }
    const Expansion expansion(*hessian, std::move(deviations), inputs);
    return Bias{expansion.pairwise(), control.mustStop() ? Interval::whole() : expansion.byEigenvalues(),
                hessian->isConstant};
}

} // namespace hullfit::propagation
