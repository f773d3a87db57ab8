#include "core/engines/slicing/search/relations.h"

#include <numeric>

namespace hullfit::slicing {

Relations::Relations(const ParameterMap& parameters)
    : parameters_(&parameters), intervals_(parameters.relations().begin(), parameters.relations().end()),
      planes_(parameters.relations().begin(), parameters.relations().end()),
      rough_(parameters.relations().begin(), parameters.relations().end()), gradient_(parameters.size()) {}

bool Relations::narrow(Box& box) {
    return std::ranges::all_of(intervals_, [&box](IntervalFormula& relation) {
        relation.over(box);
        return relation.narrow({-kInfinity, 0}, box);
    });
}

bool Relations::addPlanes(const Box& box, Relaxation& relaxation) {
    for (AffineFormula& relation : planes_) {
        const AffineValue value = relation.over(box);
        if (value.range.isEmpty() || value.range.lo > 0) {
            return false;
        }
        if (const double limit = rounded::addUp(value.error, -value.centre);
            value.range.hi > 0 && std::isfinite(limit)) {
            relaxation.add(value.slopes, 1, limit);
        }
    }
    return true;
}

bool Relations::areProvedOver(const Box& box) {
    return std::ranges::all_of(intervals_, [&box](IntervalFormula& relation) {
        return relation.over(box).hi <= 0 && relation.isDefined();
    });
}

// Above zero unless the point is so far inside that rounding cannot spoil its proof. Leaves the gradient.
double Relations::excessAt(std::size_t relation, const Point& point) {
    constexpr double kClearance = 0x1p-44;
    const double value = rough_[relation].valueAt(point, gradient_);
    double size = 0;
    for (std::size_t j = 0; j < point.size(); ++j) {
        size += std::abs(gradient_[j] * point[j]);
        gradient_[j] = parameters_->isFixed(j) ? 0 : gradient_[j];
    }
    return value + kClearance * size;
}

void Relations::addTangents(const Point& point, const Point& reach, Relaxation& relaxation) {
    Point normal(point.size() + 1);
    for (std::size_t relation = 0; relation < rough_.size(); ++relation) {
        const double excess = excessAt(relation, point);
        std::ranges::transform(gradient_, reach, normal.begin(), std::multiplies());
        if (std::isfinite(std::accumulate(normal.begin(), normal.end(), excess))) {
            relaxation.add(normal, 1, -excess);
        }
    }
}

// Each step goes to the nearest point of a broken relation's tangent, with each parameter measured by its own size.
Point Relations::restored(Point point) {
    constexpr int kMostSteps = 30;
    constexpr double kOvershoot = 1 + 1e-9;
    point = parameters_->withinPriors(std::move(point));
    for (int step = 0; step < kMostSteps && !holdAt(point); ++step) {
        for (std::size_t relation = 0; relation < rough_.size(); ++relation) {
            const double excess = excessAt(relation, point);
            Point move(point.size());
            for (std::size_t j = 0; j < point.size(); ++j) {
                const Interval prior = parameters_->innerPriors()[j];
                const bool isBlocked = gradient_[j] > 0 ? point[j] <= prior.lo : point[j] >= prior.hi;
                move[j] = isBlocked ? 0 : gradient_[j] * (point[j] == 0 ? 1 : point[j] * point[j]);
            }
            const double length = excess / std::inner_product(move.begin(), move.end(), gradient_.begin(), 0.0);
            for (std::size_t j = 0; j < point.size() && length > 0 && std::isfinite(length); ++j) {
                point[j] -= kOvershoot * length * move[j];
            }
            point = parameters_->withinPriors(std::move(point));
        }
    }
    return point;
}

bool Relations::holdAt(const Point& point) {
    return std::ranges::all_of(rough_,
                               [&point](RoughFormula<double>& relation) { return relation.valueAt(point) <= 0; });
}

} // namespace hullfit::slicing
