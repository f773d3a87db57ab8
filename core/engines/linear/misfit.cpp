#include "core/engines/linear/misfit.h"

#include "core/interval/elementary.h"

namespace hullfit::linear {
namespace {

constexpr Row kFewForExactTangents = 100;

// A sum whose terms have errors of their own.
struct ErringSum {
    long double sum = 0;
    long double size = 0;
    long double error = 0;

    void add(double weight, double value, double valueError) {
        const auto wide = static_cast<long double>(weight);
        sum += wide * static_cast<long double>(value);
        size += std::abs(wide * static_cast<long double>(value));
        error += wide * static_cast<long double>(valueError);
    }

    double value() const { return static_cast<double>(sum); }
    double errorAfter(std::size_t count) const {
        const long double share =
            0x1p-52L + static_cast<long double>(count + 2) * std::numeric_limits<long double>::epsilon();
        return static_cast<double>(1.01L * (error + share * size)) + kUnderflow;
    }
};

} // namespace

HalfspacePointer Tangent::cutAt(double threshold) const {
    const double limit = rounded::mulUp(norm, sqrt(Interval::point(threshold)).hi);
    return std::isfinite(limit) ? atMostZero(function.plus(-limit), slopeError)
                                : atMostZero(Affine::zero(slopeError.size()));
}

Misfit::Misfit(DesignPointer design, Signs signs, const Readings& sigma)
    : design_(std::move(design)), signs_(std::move(signs)) {
    sigmas_.reserve(design_->rows());
    for (Row row = 0; row < design_->rows(); ++row) {
        sigmas_.push_back(sigma.rough(row).plus);
    }
    for (Key key = 0; key < 2 * design_->rows() && design_->rows() <= kFewForExactTangents; ++key) {
        exact_.push_back(design_->halfspace(key, signs_));
    }
}

double Misfit::spreadFor(Key key, std::size_t uncertain) const {
    const std::size_t term = design_->terms().uncertain()[uncertain];
    const Spread& spread = design_->spreadsOf(rowOf(key))[uncertain];
    return isFloor(key) == (term == design_->size() || signs_[term] > 0) ? spread.greatest : spread.least;
}

Vector Misfit::residualsAt(const Vector& point, bool isDirection) const {
    const Design& design = *design_;
    const double constant = isDirection ? 0 : 1;
    Vector factors;
    for (const std::size_t term : design.terms().uncertain()) {
        factors.push_back(term == design.size() ? constant
                                                : constant * design.preconditioner().roughOrigin(term) +
                                                      dot(design.preconditioner().roughSlopes(term), point));
    }
    Vector residuals(2 * std::size_t{design.rows()});
    for (Row row = 0; row < design.rows(); ++row) {
        const double centre = constant * design.table().rows[row].offset + dot(design.table().slopesOf(row), point);
        for (const Key key : {keyOf(row, false), keyOf(row, true)}) {
            double value = centre;
            for (std::size_t i = 0; i < factors.size(); ++i) {
                value += factors[i] * spreadFor(key, i);
            }
            residuals[key] =
                ((isFloor(key) ? -value : value) - (isDirection ? 0 : design.allowance(key))) / sigmas_[row];
        }
    }
    return residuals;
}

void Misfit::normalOf(Key key, Vector& normal) const {
    const std::span<const double> slopes = design_->table().slopesOf(rowOf(key));
    const double scale = (isFloor(key) ? -1 : 1) / sigmas_[rowOf(key)];
    normal.resize(slopes.size());
    std::ranges::transform(slopes, normal.begin(), [scale](double slope) { return scale * slope; });
    const std::vector<std::size_t>& uncertain = design_->terms().uncertain();
    for (std::size_t i = 0; i < uncertain.size() && uncertain[i] < design_->size(); ++i) {
        for (std::size_t k = 0; k < normal.size(); ++k) {
            normal[k] += scale * spreadFor(key, i) * design_->preconditioner().roughSlopes(uncertain[i])[k];
        }
    }
}

double Misfit::roughlyAt(const Vector& point) const {
    double sum = 0;
    for (const double residual : residualsAt(point)) {
        sum += residual > 0 ? residual * residual : 0;
    }
    return sum;
}

double Misfit::atMostAt(const ExactPoint& point) const {
    const Probe probe(*design_, point.rough());
    double sum = 0;
    for (Row row = 0; row < design_->rows(); ++row) {
        const Excess excess = probe.at(row);
        const double sigma = aroundRough(sigmas_[row]).lo;
        if (std::isnan(excess.amounts[0]) || std::isnan(excess.amounts[1]) || !std::isfinite(excess.error) ||
            !(sigma > 0)) {
            return kInfinity;
        }
        const double distance = rounded::addUp(std::ranges::max(excess.amounts), excess.error);
        const double share = distance > 0 ? rounded::divUp(distance, sigma) : 0;
        sum = rounded::addUp(sum, rounded::mulUp(share, share));
    }
    return std::abs(sum);
}

Tangent Misfit::tangentAt(const Vector& point, bool isExact) const {
    Vector weights = residualsAt(point);
    double squares = 0;
    for (Key key = 0; key < weights.size(); ++key) {
        const double sigma = sigmas_[rowOf(key)];
        weights[key] = weights[key] > 0 && std::isnormal(weights[key] / sigma) ? weights[key] / sigma : 0;
        const double share = rounded::mulUp(weights[key], aroundRough(sigma).hi);
        squares = share == 0 ? squares : rounded::addUp(squares, rounded::mulUp(share, share));
    }
    Tangent tangent = isExact || !exact_.empty() ? exactTangent(weights) : roughTangent(weights);
    // The exact tangent rounds the weights once more.
    tangent.norm = rounded::mulUp(sqrt(Interval::point(squares)).hi, 1 + 0x1p-48);
    return tangent;
}

Tangent Misfit::tangentOf(Key key) const {
    Vector weights(key + 1);
    weights[key] = 1;
    Tangent tangent = exactTangent(weights);
    tangent.norm = rounded::mulUp(aroundRough(sigmas_[rowOf(key)]).hi, 1 + 0x1p-48);
    return tangent;
}

Tangent Misfit::exactTangent(const Vector& weights) const {
    Fractions slopes(design_->size());
    mpq_class offset;
    Vector slopeError(slopes.size());
    for (Key key = 0; key < weights.size(); ++key) {
        if (weights[key] == 0) {
            continue;
        }
        const HalfspacePointer halfspace = exact_.empty() ? design_->halfspace(key, signs_) : exact_[key];
        const double weight = halfspace && halfspace->unit > 1e-250 ? weights[key] / halfspace->unit : 0;
        if (!std::isnormal(weight)) {
            continue;
        }
        const mpq_class factor = timesPowerOfTwo(weight, -halfspace->shift);
        offset += factor * halfspace->offset;
        for (std::size_t k = 0; k < slopes.size(); ++k) {
            slopes[k] += factor * halfspace->slopes[k];
            slopeError[k] = halfspace->slopeError.empty()
                                ? slopeError[k]
                                : rounded::addUp(slopeError[k], rounded::mulUp(weight, halfspace->slopeError[k]));
        }
    }
    return {Affine::of(slopes, offset), slopeError};
}

Tangent Misfit::roughTangent(const Vector& weights) const {
    const Design& design = *design_;
    const std::vector<std::size_t>& uncertain = design.terms().uncertain();
    std::vector<ErringSum> slopes(design.size());
    std::vector<ErringSum> spreads(uncertain.size());
    ErringSum offset;
    for (Key key = 0; key < weights.size(); ++key) {
        if (weights[key] == 0) {
            continue;
        }
        const double side = isFloor(key) ? -1 : 1;
        const TableRow& entry = design.table().rows[rowOf(key)];
        offset.add(weights[key], side * entry.offset, entry.offsetError);
        offset.add(weights[key], -design.allowance(key), 0x1p-48 * design.allowance(key));
        for (std::size_t k = 0; k < slopes.size(); ++k) {
            slopes[k].add(weights[key], side * design.table().slopesOf(rowOf(key))[k], entry.slopeError);
        }
        for (std::size_t i = 0; i < spreads.size(); ++i) {
            spreads[i].add(weights[key], side * spreadFor(key, i), design.spreadsOf(rowOf(key))[i].error);
        }
    }
    const std::size_t count = 2 * weights.size();
    const auto isFinite = [count](const ErringSum& sum) {
        return std::isfinite(sum.value() + sum.errorAfter(count));
    };
    Tangent tangent{Affine::zero(design.size()), Vector(design.size())};
    if (!isFinite(offset) || !std::ranges::all_of(slopes, isFinite) || !std::ranges::all_of(spreads, isFinite)) {
        return tangent;
    }
    Fractions exact;
    for (std::size_t k = 0; k < slopes.size(); ++k) {
        exact.emplace_back(slopes[k].value());
        tangent.slopeError[k] = slopes[k].errorAfter(count);
    }
    tangent.function = Affine::of(exact, mpq_class(offset.value()) - offset.errorAfter(count));
    for (std::size_t i = 0; i < spreads.size(); ++i) {
        const bool isRest = uncertain[i] == design.size();
        const mpq_class factor =
            mpq_class(spreads[i].value()) - (isRest ? 1 : signs_[uncertain[i]]) * spreads[i].errorAfter(count);
        tangent.function = isRest ? tangent.function.plus(factor)
                                  : tangent.function.plus(design.preconditioner().parameter(uncertain[i]), factor);
    }
    return tangent;
}

} // namespace hullfit::linear
