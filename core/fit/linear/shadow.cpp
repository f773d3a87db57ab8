// Each edge of the polygon is pushed outward by a linear program until it no longer moves. The test compares
// distances along one normal, so it does not depend on the axes' scales or on how thin the shadow is.
#include "core/fit/linear/questions.h"

#include <deque>
#include <list>

namespace hullfit::linear {
namespace {

using Corner = std::array<mpq_class, 2>;

class ShadowFinder {
public:
    ShadowFinder(Part& part, const std::array<Affine, 2>& axes, Halfspaces cuts, const RunControl& control)
        : part_(part), axes_(axes), cuts_(std::move(cuts)), control_(control) {}

    /// Anticlockwise; nothing if it could not be finished.
    std::optional<std::list<Corner>> find() {
        constexpr std::size_t kMostCorners = 300;
        for (const Corner& normal : {Corner{1, 0}, Corner{0, 1}, Corner{-1, 0}, Corner{0, -1}}) {
            const std::optional<Corner> corner = farthest(normal);
            if (!corner) {
                return isEmpty_ ? std::optional(std::list<Corner>()) : std::nullopt;
            }
            corners_.push_back(*corner);
        }
        std::deque<Place> edges;
        for (auto place = corners_.begin(); place != corners_.end(); ++place) {
            edges.push_back(place);
        }
        for (; !edges.empty() && corners_.size() < kMostCorners; edges.pop_front()) {
            const Place from = edges.front();
            const Corner& to = std::next(from) == corners_.end() ? corners_.front() : *std::next(from);
            const Corner normal{to[1] - (*from)[1], (*from)[0] - to[0]};
            if (normal == Corner{0, 0}) {
                continue;
            }
            const std::optional<Corner> corner = farthest(normal);
            if (!corner) {
                return std::nullopt;
            }
            if (isWorthAdding(*corner, *from, normal)) {
                edges.push_back(from);
                edges.push_back(corners_.insert(std::next(from), *corner));
            }
        }
        corners_.unique();
        return corners_;
    }

private:
    using Place = std::list<Corner>::iterator;

    std::optional<Corner> farthest(const Corner& normal) {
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
        const ExactPoint point = ExactPoint::of(*optimum.point);
        return Corner{axes_[0].at(point), axes_[1].at(point)};
    }

    bool isWorthAdding(const Corner& corner, const Corner& from, const Corner& normal) const {
        constexpr int kShareOfDepth = 5000;
        const auto height = [&](const Corner& at) {
            return mpq_class(normal[0] * (at[0] - from[0]) + normal[1] * (at[1] - from[1]));
        };
        mpq_class depth;
        for (const Corner& other : corners_) {
            depth = std::max(depth, mpq_class(-height(other)));
        }
        return height(corner) * kShareOfDepth > depth;
    }

    Part& part_;
    const std::array<Affine, 2>& axes_;
    Halfspaces cuts_;
    const RunControl& control_;
    std::list<Corner> corners_;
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
    const std::list<Corner> rectangle{{across.lo.fraction(), up.lo.fraction()},
                                      {across.hi.fraction(), up.lo.fraction()},
                                      {across.hi.fraction(), up.hi.fraction()},
                                      {across.lo.fraction(), up.hi.fraction()}};
    Tile tile;
    for (const Corner& corner : ShadowFinder(part, axes, std::move(cuts), control).find().value_or(rectangle)) {
        tile.push_back({finite(corner[0]), finite(corner[1])});
    }
    if (tile.size() > 1 && tile.front() == tile.back()) {
        tile.pop_back();
    }
    return tile;
}

} // namespace hullfit::linear
