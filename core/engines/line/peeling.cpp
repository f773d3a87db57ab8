#include "core/engines/line/peeling.h"

#include <algorithm>
#include <optional>
#include <queue>
#include <utility>

namespace hullfit {
namespace {

// Keeps memory within a few hundred megabytes.
constexpr std::size_t kMostSlices = 1'000'000;
// A face with solutions this many units out is left unbounded.
constexpr double kAsGoodAsInfinite = 1e40;

// Unbounded sides are cut at squares and very long ones at geometric means, so any scale is reached in a few steps.
double cutPoint(Interval side, double unit) {
    constexpr double kLopsided = 1e3;
    if (side.lo < 0 && side.hi > 0) {
        return side.isBounded() && side.width() < kLopsided * unit ? side.middle() : 0;
    }
    const double sign = side.hi <= 0 ? -1 : 1;
    const double near = std::max(std::min(std::abs(side.lo), std::abs(side.hi)) / unit, 1.0);
    const double far = std::max(std::abs(side.lo), std::abs(side.hi)) / unit;
    if (std::isinf(far)) {
        return sign * std::min(2 * near * near * unit, std::numeric_limits<double>::max());
    }
    return far > kLopsided * near ? sign * std::sqrt(near) * std::sqrt(far) * unit : side.middle();
}

class Peeler {
public:
    Peeler(const ConstraintSystem& system, const PeelingOptions& options)
        : system_(&system), options_(&options), coordinates_(system.coordinates()),
          faces_(2 * coordinates_.size()) {}

    PeelingSummary run() {
        std::vector<Slice> first = system_->start();
        Box all(first.empty() ? 0 : coordinates_.size(), Interval::empty());
        for (const Slice& slice : first) {
            std::ranges::transform(all, slice.box, all.begin(),
                                   [](Interval sum, Interval side) { return hull(sum, side); });
        }
        isStopped_ = options_->proceed && !options_->proceed(all, 0);
        for (Slice& slice : first) {
            admit(std::move(slice));
        }
        while (peelEveryFace()) {
        }
        const bool isEmpty = outerHull().empty();
        return {.hull = outerHull(), .inner = inner_, .converged = isEmpty || widestGap() <= 1};
    }

private:
    // Heights at a face grow outward, so the lower faces hold negated values.
    struct Face {
        std::priority_queue<std::pair<double, std::size_t>> slices;
        double retired = -kInfinity; // The farthest reach of the slices too small to cut.
        double proved = -kInfinity;
    };

    static double reach(const Box& box, std::size_t face) {
        return face % 2 == 0 ? -box[face / 2].lo : box[face / 2].hi;
    }

    bool mayProceed() {
        isStopped_ |= slices_.size() >= kMostSlices;
        if (!isStopped_ && options_->proceed) {
            const double digitsToGo = std::log(std::max(widestGap(), 1.0));
            isStopped_ = !options_->proceed(outerHull(), 1 / (1 + digitsToGo / 4));
        }
        return !isStopped_;
    }

    void admit(Slice slice) {
        if (!system_->contract(slice)) {
            return;
        }
        if (const std::vector<Range> found = system_->probe(slice); !found.empty()) {
            inner_.resize(found.size());
            for (std::size_t i = 0; i < found.size(); ++i) {
                inner_[i] = hull(inner_[i], found[i]);
                faces_[2 * i].proved = -inner_[i].lo.roundUp();
                faces_[2 * i + 1].proved = inner_[i].hi.roundDown();
            }
        }
        for (std::size_t face = 0; face < faces_.size(); ++face) {
            faces_[face].slices.emplace(reach(slice.box, face), slices_.size());
        }
        slices_.push_back(std::move(slice));
    }

    // The reach of the farthest slice that is still whole.
    double liveReach(Face& face) {
        while (!face.slices.empty() && slices_[face.slices.top().second].box.empty()) {
            face.slices.pop();
        }
        return face.slices.empty() ? -kInfinity : face.slices.top().first;
    }

    double outerReach(std::size_t face) { return std::max(liveReach(faces_[face]), faces_[face].retired); }

    Box outerHull() {
        Box box;
        for (std::size_t face = 0; face < faces_.size(); face += 2) {
            box.push_back({-outerReach(face), outerReach(face + 1)});
        }
        return box.front().isEmpty() ? Box() : box;
    }

    // How far a face may stay from the proved solutions.
    double allowance(std::size_t face) const {
        const Coordinate& coordinate = coordinates_[face / 2];
        const double proved = std::abs(faces_[face].proved);
        if (faces_[face].proved > kAsGoodAsInfinite * coordinate.unit && isUnbounded(face)) {
            return kInfinity;
        }
        const double width = isUnbounded(face ^ 1U) ? std::max(proved, coordinate.unit)
                                                    : faces_[face].proved + faces_[face ^ 1U].proved;
        constexpr double kFewUlps = 0x1p-46;
        return std::max({options_->tolerance * width, coordinate.resolution, kFewUlps * proved});
    }

    bool isUnbounded(std::size_t face) const {
        const Face& at = faces_[face];
        return at.retired == kInfinity || (!at.slices.empty() && at.slices.top().first == kInfinity);
    }

    // The largest gap between hull and proved solutions, in allowances.
    double widestGap() {
        double widest = inner_.empty() ? kInfinity : 0;
        for (std::size_t face = 0; face < faces_.size() && !inner_.empty(); ++face) {
            const double gap = outerReach(face) - faces_[face].proved;
            if (gap > allowance(face)) {
                widest = std::max({widest, gap / allowance(face), std::nextafter(1.0, 2.0)});
            }
        }
        return widest;
    }

    // Returns whether any face could still be improved.
    bool peelEveryFace() {
        bool hasPeeled = false;
        for (std::size_t index = 0; index < faces_.size(); ++index) {
            Face& face = faces_[index];
            const double farthest = liveReach(face);
            const bool isTight = !inner_.empty() && (farthest <= std::max(face.proved, face.retired) ||
                                                     farthest - face.proved <= allowance(index));
            if (!face.slices.empty() && !isTight && mayProceed()) {
                cut(std::exchange(slices_[face.slices.top().second], {}));
                hasPeeled = true;
            }
        }
        return hasPeeled;
    }

    // The longest divisible side, in units. Of two unbounded sides, the one that has been cut less far out.
    std::optional<std::size_t> sideToCut(const Box& box) const {
        std::optional<std::size_t> best;
        std::pair<double, double> bestScore;
        for (std::size_t i = 0; i < box.size(); ++i) {
            const Coordinate& coordinate = coordinates_[i];
            const double at = cutPoint(box[i], coordinate.unit);
            if (!coordinate.isDivisible || !(box[i].lo < at && at < box[i].hi) ||
                box[i].width() <= coordinate.resolution / 64) {
                continue;
            }
            const std::pair score{box[i].width() / coordinate.unit, -std::abs(at) / coordinate.unit};
            if (!best || score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    void cut(Slice slice) {
        const std::optional<std::size_t> side = sideToCut(slice.box);
        if (!side) {
            for (std::size_t face = 0; face < faces_.size(); ++face) {
                faces_[face].retired = std::max(faces_[face].retired, reach(slice.box, face));
            }
            return;
        }
        Slice rest = slice;
        slice.box[*side].hi = rest.box[*side].lo = cutPoint(slice.box[*side], coordinates_[*side].unit);
        admit(std::move(slice));
        admit(std::move(rest));
    }

    const ConstraintSystem* system_;
    const PeelingOptions* options_;
    std::vector<Coordinate> coordinates_;
    std::vector<Face> faces_;
    std::vector<Slice> slices_; // A slice that has been cut has no box.
    std::vector<Range> inner_;
    bool isStopped_ = false;
};

} // namespace

PeelingSummary slice(const ConstraintSystem& system, const PeelingOptions& options) {
    return Peeler(system, options).run();
}

} // namespace hullfit
