// Each edge of the polygon is pushed outward by a linear program until it no longer moves. The test compares
// distances along one normal, so it does not depend on the axes' scales or on how thin the shadow is.
#include "core/engines/linear/questions.h"

#include <set>

namespace hullfit::linear {
namespace {

using ExactVertex = std::array<mpq_class, 2>;

using ExactPolygon = std::vector<ExactVertex>;

// Anticlockwise, by Andrew's monotone chain.
ExactPolygon convexHullOf(const std::set<ExactVertex>& points) {
    ExactPolygon ordered(points.begin(), points.end());
    ExactPolygon corners;
    for (int pass = 0; pass < 2 && ordered.size() > 1; ++pass) {
        const std::size_t start = corners.size();
        for (const ExactVertex& next : ordered) {
            for (; corners.size() >= start + 2; corners.pop_back()) {
                const ExactVertex& from = corners[corners.size() - 2];
                const ExactVertex& via = corners.back();
                if ((via[0] - from[0]) * (next[1] - from[1]) > (via[1] - from[1]) * (next[0] - from[0])) {
                    break;
                }
            }
            corners.push_back(next);
        }
        corners.pop_back();
        std::ranges::reverse(ordered);
    }
    return ordered.size() > 1 ? corners : ordered;
}

class ShadowFinder {
public:
    ShadowFinder(Part& part, const std::array<Affine, 2>& axes, Halfspaces cuts, const RunControl& control)
        : part_(part), axes_(axes), cuts_(std::move(cuts)), control_(control) {}

    /// Nothing if it could not be finished.
    std::optional<ExactPolygon> find() {
        constexpr std::size_t kMostCorners = 200;
        for (const ExactVertex& normal :
             {ExactVertex{1, 0}, ExactVertex{0, 1}, ExactVertex{-1, 0}, ExactVertex{0, -1}}) {
            const std::optional<ExactVertex> corner = farthest(normal);
            if (!corner) {
                return isEmpty_ ? std::optional(ExactPolygon()) : std::nullopt;
            }
            add(*corner);
        }
        std::set<std::pair<ExactVertex, ExactVertex>> tried;
        for (std::size_t before = 0; before < points_.size() && points_.size() < kMostCorners;) {
            before = points_.size();
            const ExactPolygon corners = convexHullOf(points_);
            for (std::size_t i = 0; i < corners.size() && corners.size() > 1; ++i) {
                const ExactVertex& to = corners[(i + 1) % corners.size()];
                if (tried.emplace(corners[i], to).second && !push(corners[i], to)) {
                    return std::nullopt;
                }
            }
        }
        return convexHullOf(points_);
    }

private:
    bool push(const ExactVertex& from, const ExactVertex& to) {
        const ExactVertex normal{to[1] - from[1], from[0] - to[0]};
        const std::optional<ExactVertex> corner = farthest(normal);
        if (corner && isWorthAdding(*corner, from, normal)) {
            add(*corner);
        }
        return corner.has_value();
    }

    // One vertex can come back rounded in several ways.
    void add(const ExactVertex& corner) {
        const auto isNear = [&](const ExactVertex& other) {
            return std::ranges::all_of(std::array<std::size_t, 2>{0, 1}, [&](std::size_t axis) {
                return std::abs(mpq_class(corner[axis] - other[axis]).get_d()) <= noise_[axis];
            });
        };
        if (std::ranges::none_of(points_, isNear)) {
            points_.insert(corner);
        }
    }

    std::optional<ExactVertex> farthest(const ExactVertex& normal) {
        if (control_.mustStop()) {
            return std::nullopt;
        }
        const Integers weights = Affine::of({normal[0] / axes_[0].divisor, normal[1] / axes_[1].divisor}, 0).slopes;
        Affine objective;
        for (std::size_t k = 0; k < axes_[0].slopes.size(); ++k) {
            objective.slopes.emplace_back(weights[0] * axes_[0].slopes[k] + weights[1] * axes_[1].slopes[k]);
        }
        const Optimum optimum = part_.maximise(objective, cuts_, control_);
        isEmpty_ = optimum.isEmpty();
        if (!optimum.point || !optimum.isTight) {
            return std::nullopt;
        }
        for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
            noise_[axis] = 1e-14 * sumOfMagnitudes(axes_[axis].roughSlopes()) * sumOfMagnitudes(*optimum.point);
        }
        const ExactPoint point = ExactPoint::of(*optimum.point);
        return ExactVertex{axes_[0].at(point), axes_[1].at(point)};
    }

    bool isWorthAdding(const ExactVertex& corner, const ExactVertex& from, const ExactVertex& normal) const {
        constexpr int kShareOfDepth = 5000;
        const auto height = [&](const ExactVertex& at) {
            return mpq_class(normal[0] * (at[0] - from[0]) + normal[1] * (at[1] - from[1]));
        };
        mpq_class depth;
        for (const ExactVertex& other : points_) {
            depth = std::max(depth, mpq_class(-height(other)));
        }
        return height(corner) * kShareOfDepth > depth;
    }

    Part& part_;
    const std::array<Affine, 2>& axes_;
    Halfspaces cuts_;
    const RunControl& control_;
    std::set<ExactVertex> points_;
    std::array<double, 2> noise_{};
    bool isEmpty_ = false;
};

} // namespace

Tile shadowOf(Part& part, const std::array<Affine, 2>& axes, const std::array<Range, 2>& window, bool isCutOff,
              const RunControl& control) {
    Halfspaces cuts;
    for (std::size_t axis = 0; axis < axes.size() && isCutOff; ++axis) {
        cuts.push_back(atMostZero(axes[axis].plus(-window[axis].hi.fraction())));
        cuts.push_back(atMostZero(-axes[axis].plus(-window[axis].lo.fraction())));
    }
    const auto finite = [](const mpq_class& value) {
        constexpr double kLargest = std::numeric_limits<double>::max();
        return std::clamp(Rational(value).toDouble(), -kLargest, kLargest);
    };
    const auto& [across, up] = window;
    const ExactPolygon rectangle{{across.lo.fraction(), up.lo.fraction()},
                                 {across.hi.fraction(), up.lo.fraction()},
                                 {across.hi.fraction(), up.hi.fraction()},
                                 {across.lo.fraction(), up.hi.fraction()}};
    Tile tile;
    for (const ExactVertex& corner :
         ShadowFinder(part, axes, std::move(cuts), control).find().value_or(rectangle)) {
        tile.push_back({finite(corner[0]), finite(corner[1])});
    }

    return tile;
}

} // namespace hullfit::linear
