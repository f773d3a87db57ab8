#include "core/likelihood/proof/quadratic.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

// Covers a sum of so many terms, each with a few roundings of its own.
double roundingOf(std::size_t terms) {
    return 0x1p-51 * static_cast<double>(terms + 4);
}

double sumOfMagnitudes(std::span<const double> values) {
    return std::transform_reduce(values.begin(), values.end(), 0.0, std::plus(),
                                 [](double value) { return std::abs(value); });
}

} // namespace

double Quadratic::magnitude() const {
    return std::abs(constant) + sumOfMagnitudes(linear) + sumOfMagnitudes(square);
}

double Quadratic::at(std::span<const double> point) const {
    double value = constant;
    for (std::size_t j = 0; j < size(); ++j) {
        value += point[j] * std::inner_product(point.begin(), point.end(),
                                               square.begin() + static_cast<std::ptrdiff_t>(j * size()), linear[j]);
    }
    return value;
}

void Quadratic::add(double factor, const Quadratic& other) {
    const auto plus = [factor](double own, double further) { return own + factor * further; };
    constant = plus(constant - roundingOf(0) * (magnitude() + factor * other.magnitude()), other.constant);
    std::ranges::transform(linear, other.linear, linear.begin(), plus);
    std::ranges::transform(square, other.square, square.begin(), plus);
}

Quadratic Quadratic::within(std::span<const Stretch> whole, std::span<const Stretch> part) const {
    Quadratic moved(part.size());
    std::vector<double> shifts(size());
    std::vector<double> ratios(size());
    for (std::size_t j = 0; j < size(); ++j) {
        const bool hasWidth = std::isnormal(whole[j].radius);
        shifts[j] = hasWidth ? (part[j].centre - whole[j].centre) / whole[j].radius : 0;
        ratios[j] = hasWidth ? part[j].radius / whole[j].radius : 0;
    }
    moved.constant = constant - 4 * roundingOf(size()) * magnitude();
    for (std::size_t j = 0; j < size(); ++j) {
        double along = 0;
        for (std::size_t k = 0; k < size(); ++k) {
            along += square[j * size() + k] * shifts[k];
            moved.square[j * part.size() + k] = square[j * size() + k] * (ratios[j] * ratios[k]);
        }
        moved.constant += shifts[j] * (linear[j] + along);
        moved.linear[j] = ratios[j] * (linear[j] + 2 * along);
    }
    return moved;
}

// Cholesky's method with the largest pivot first. One that is too small is raised by some μ, and since μ (ε² − 1)
// is nowhere positive in the cube, the quadratic then has to lose as much.
void QuadraticCutter::factor(const Quadratic& quadratic) {
    const std::size_t size = quadratic.size();
    const double leastPivot = 1e-11 * (sumOfMagnitudes(quadratic.linear) + 1e-3);
    order_.resize(size);
    std::iota(order_.begin(), order_.end(), 0);
    factor_ = quadratic.square;
    raised_ = 0;
    for (std::size_t k = 0; k < size; ++k) {
        std::size_t largest = k;
        for (std::size_t row = k + 1; row < size; ++row) {
            largest = entry(row, row) > entry(largest, largest) ? row : largest;
        }
        std::swap(order_[k], order_[largest]);
        for (std::size_t other = 0; other < size; ++other) {
            std::swap(entry(k, other), entry(largest, other));
        }
        for (std::size_t other = k; other < size; ++other) {
            std::swap(entry(other, k), entry(other, largest));
        }
        double pivot = std::max(entry(k, k), leastPivot);
        for (std::size_t row = k + 1; row < size; ++row) {
            pivot = std::max(pivot, std::abs(entry(row, k)));
        }
        raised_ += pivot - entry(k, k);
        const double root = entry(k, k) = std::sqrt(pivot);
        for (std::size_t row = k + 1; row < size; ++row) {
            entry(k, row) = entry(row, k) /= root;
        }
        for (std::size_t row = k + 1; row < size; ++row) {
            const double own = entry(row, k);
            for (std::size_t column = k + 1; column < size; ++column) {
                entry(row, column) -= own * entry(k, column);
            }
        }
    }
}

void QuadraticCutter::divide(std::span<double> vector) {
    const std::size_t size = order_.size();
    work_.resize(size);
    for (std::size_t row = 0; row < size; ++row) {
        double value = vector[order_[row]] / 2;
        for (std::size_t k = 0; k < row; ++k) {
            value -= entry(row, k) * work_[k];
        }
        work_[row] = value / entry(row, row);
    }
    for (std::size_t k = size; k-- > 0;) {
        double value = work_[k];
        for (std::size_t row = k + 1; row < size; ++row) {
            value -= entry(row, k) * work_[row];
        }
        vector[order_[k]] = work_[k] = value / entry(k, k);
    }
}

// For the factor L and any y, |Lᵀε|² = 2 (L y) · ε − |y|² + |Lᵀε − y|². Without the last term that is a plane.
void QuadraticCutter::certify(const Quadratic& quadratic) {
    const std::size_t size = order_.size();
    image_.assign(size, 0);
    slopes_.resize(size);
    double magnitude = quadratic.magnitude() + raised_;
    bound_ = quadratic.constant - raised_;
    for (std::size_t k = 0; k < size; ++k) {
        double column = 0;
        for (std::size_t row = k; row < size; ++row) {
            image_[k] += entry(row, k) * lowest_[order_[row]];
            column += std::abs(entry(row, k));
        }
        magnitude += 4 * column * column;
        slopes_[k] = quadratic.linear[order_[k]];
        for (std::size_t earlier = 0; earlier <= k; ++earlier) {
            slopes_[k] += 2 * entry(k, earlier) * image_[earlier];
        }
        bound_ -= image_[k] * image_[k] + std::abs(slopes_[k]);
    }
    bound_ -= roundingOf(size) * magnitude;
    bound_ = std::isnan(bound_) ? -kInfinity : bound_;
}

const std::vector<double>& QuadraticCutter::findLowest(const Quadratic& quadratic, std::span<Wall> walls) {
    factor(quadratic);
    lowest_.resize(quadratic.size());
    std::ranges::transform(quadratic.linear, lowest_.begin(), std::negate());
    divide(lowest_);
    unit_.resize(quadratic.size(), {-1, 1});
    activeSet_.confine(lowest_, unit_, walls, [this](std::span<double> vector) { divide(vector); });
    certify(quadratic);
    return lowest_;
}

// What the plane leaves to spare bounds |Lᵀε − y|. For any z, ε[j] = z · Lᵀε + (e[j] − L z) · ε. Each further entry
// of z trades a coordinate's own range for its share of that bound, so the best of all lengths is taken.
void QuadraticCutter::cut(double level, Box& cube) {
    constexpr double kGrowth = 1 + 0x1p-44;
    const std::size_t size = order_.size();
    const double room = (level - bound_) * kGrowth;
    cube.assign(size, {-1, 1});
    for (std::size_t j = 0; j < size && std::isfinite(room); ++j) {
        Interval& range = cube[order_[j]];
        const double depth = room / std::abs(slopes_[j]) * kGrowth + 0x1p-50;
        range = depth < 2 ? (slopes_[j] > 0 ? Interval{-1, depth - 1} : Interval{1 - depth, 1}) : range;
        work_.assign(size, 0);
        work_[j] = 1;
        double centre = 0;
        double squares = 0;
        double magnitude = 1;
        for (std::size_t k = j; k < size; ++k) {
            const double z = work_[k] / entry(k, k);
            double rest = 0;
            magnitude += std::abs(z) * (entry(k, k) + std::abs(image_[k]));
            for (std::size_t row = k + 1; row < size; ++row) {
                rest += std::abs(work_[row] -= entry(row, k) * z);
                magnitude += std::abs(entry(row, k) * z);
            }
            centre += z * image_[k];
            squares += z * z;
            const double reach = (std::sqrt(squares * room) + rest) * kGrowth + roundingOf(size) * magnitude;
            range = reach < kInfinity
                        ? Interval{std::max(range.lo, centre - reach), std::min(range.hi, centre + reach)}
                        : range;
        }
    }
}

} // namespace hullfit::likelihood
