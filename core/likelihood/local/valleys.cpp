#include "core/likelihood/local/valleys.h"

#include <set>

namespace hullfit::likelihood {

namespace {

std::set<std::size_t> unknownsToWalk(const Sample& sample, const Box& hull) {
    constexpr std::size_t kMostWalked = 12;
    std::set<std::size_t> walked;
    for (const Group& group : sample.groups) {
        if (std::ranges::any_of(group.places, [&hull](std::size_t j) { return !hull[j].isBounded(); })) {
            std::ranges::copy_if(group.places, std::inserter(walked, walked.end()), [&](std::size_t j) {
                return sample.unknowns[j].isFitted() && !sample.unknowns[j].isLinear && walked.size() < kMostWalked;
            });
        }
    }
    return walked;
}

class Walker {
public:
    Walker(const Sample& sample, const Descent::State& best, double threshold, const RunControl& control)
        : sample_(&sample), squares_(sample), threshold_(threshold), rise_(threshold - best.loss), least_(best),
          control_(&control) {
        squares_.noise = Noise::Known;
    }

    void walkBothWays(const Descent::State& best, std::size_t j) {
        for (const double factor : {kFactor, 1 / kFactor}) {
            if (std::optional<Point> level = walk(best.point, j, factor)) {
                (*level)[j] *= -kFactor;
                walk(*level, j, 1 / kFactor);
                (*level)[j] /= kFactor;
                walk(*level, j, kFactor);
            }
        }
    }

    std::vector<Descent::State> found() && {
        ends_.push_back(std::move(least_));
        return std::move(ends_);
    }

private:
    static constexpr double kFactor = 2.5;

    Descent::State lowestWith(const Sample& sample, const Point& point, std::size_t j) const {
        std::vector<Unknown> unknowns = sample.unknowns;
        unknowns[j] = {Unknown::Role::Fixed, Interval::point(point[j]), Interval::point(point[j])};
        Descent descent(sample, std::move(unknowns), *control_);
        Descent::State state = descent.startAt(point);
        if (state.loss == kInfinity && sample.noise == Noise::Counts) {
            // Least squares takes a model that is negative, too.
            state = descent.startAt(lowestWith(squares_, point, j).point);
        }
        return state.loss < kInfinity ? descent.lower(std::move(state), 1e-5 * rise_) : state;
    }

    // Returns the last point at which the loss was about level, if there is one.
    std::optional<Point> walk(Point point, std::size_t j, double factor) {
        constexpr int kMostSteps = 36;
        std::optional<Descent::State> last;
        std::optional<Point> level;
        double change = 0;
        for (int step = 0; step < kMostSteps && !control_->mustStop(); ++step) {
            point[j] *= factor;
            Descent::State state =
                sample_->unknowns[j].allowed.contains(point[j]) ? lowestWith(*sample_, point, j) : Descent::State();
            if (!(state.loss <= threshold_)) {
                break;
            }
            const double before = std::exchange(change, last ? std::abs(state.loss - last->loss) : 0);
            point = state.point;
            least_ = state.loss < least_.loss ? state : least_;
            level = last && change < 2e-2 * rise_ ? point : level;
            last = std::move(state);
            if (change < 0.7 * before && change < 1e-2 * rise_ && before > 1e-5 * rise_) {
                break;
            }
        }
        if (last) {
            ends_.push_back(std::move(*last));
        }
        return level;
    }

    const Sample* sample_;
    Sample squares_;
    double threshold_;
    double rise_;
    Descent::State least_;
    std::vector<Descent::State> ends_;
    const RunControl* control_;
};

} // namespace

std::vector<Descent::State> walkOpenValleys(const Sample& sample, const Descent::State& best, const Box& hull,
                                            double threshold, const RunControl& control) {
    const std::set<std::size_t> walked = unknownsToWalk(sample, hull);
    if (walked.empty()) {
        return {};
    }
    Walker walker(sample, best, threshold, control);
    for (const std::size_t j : walked) {
        walker.walkBothWays(best, j);
    }
    return std::move(walker).found();
}

} // namespace hullfit::likelihood
