#include "core/engines/slicing/relaxation.h"

#include <numeric>

namespace hullfit::slicing {

void Relaxation::reset(std::size_t dimensions, std::optional<double> radius) {
    polytope_.reset(dimensions);
    radius_ = radius;
    sigmas_.clear();
}

void Relaxation::add(std::span<const double> slopes, double sign, double limit, double sigma) {
    polytope_.add(slopes, sign, limit);
    sigmas_.push_back(sigma);
}

// A face's distance in σ is at least e = (normal · ε − limit) / σ + radius, and no row has a distance on both
// sides. So for any weights w that are not negative, Σ w e <= radius × |w|.
bool Relaxation::cutAt(std::span<const double> point) {
    const double radius = radius_.value_or(0);
    const std::size_t dimensions = polytope_.dimensions();
    std::vector<double> normal(dimensions);
    double limit = 0;
    double magnitude = 0;
    double squares = 0;
    for (std::size_t face = 0; face < sigmas_.size(); ++face) {
        const std::span<const double> own = polytope_.normal(face);
        const double weight =
            (std::inner_product(own.begin(), own.end(), point.begin(), 0.0) - polytope_.limit(face)) /
                sigmas_[face] +
            radius;
        if (weight > 0 && sigmas_[face] < kInfinity) {
            const double share = weight / sigmas_[face];
            for (std::size_t j = 0; j < dimensions; ++j) {
                normal[j] += share * own[j];
                magnitude += share * std::abs(own[j]);
            }
            limit += share * polytope_.limit(face) - weight * radius;
            magnitude += share * std::abs(polytope_.limit(face)) + weight * radius;
            squares += weight * weight;
        }
    }
    const double reach = radius * std::sqrt(squares);
    limit +=
        reach + (magnitude + reach) * 0x1p-51 * static_cast<double>(sigmas_.size() + 4) + 0x1p-500 * (1 + radius);
    if (!(squares > radius * radius * (1 + 0x1p-36)) || !std::isfinite(limit)) {
        return false;
    }
    polytope_.add(normal, 1, limit);
    return true;
}

double Relaxation::maximise(std::span<const double> direction, int mostCuts) {
    double bound = polytope_.maximise(direction);
    for (int cut = 0; radius_ && cut < mostCuts && bound > -kInfinity && cutAt(polytope_.vertex()); ++cut) {
        bound = std::min(bound, polytope_.maximise(direction));
    }
    return bound;
}

} // namespace hullfit::slicing
