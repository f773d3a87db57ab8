// Cancellation, the time limit and progress, as the solvers see them.
#pragma once

#include "core/interval/interval.h"
#include "core/problem/problem.h"

#include <chrono>
#include <functional>
#include <optional>
#include <stop_token>
#include <utility>

namespace hullfit {

/// The box that the slicing solver has peeled down to. For drawing only.
struct PeeledBox {
    Interval slope;
    Interval intercept;
    Interval atCentre; ///< The line's value at `Result::centre`.
};

/// The two parameters on the axes of a plot. With one parameter, both are the same.
struct ParameterPair {
    std::size_t across = 0;
    std::size_t up = 1;

    auto operator<=>(const ParameterPair&) const = default;
};

/// A convex polygon in the plane of a pair. Its corners are finite: an unbounded tile is cut off far away.
using Tile = std::vector<std::array<double, 2>>;

enum class Stage : std::uint8_t { Sets, Outliers, Inflation, Questions, Drawing };

struct Result;

struct Progress {
    Stage stage = Stage::Sets;
    double fraction = 0; ///< A rough share of this stage that is done.
    std::optional<PeeledBox> box = std::nullopt;
    /// From slicing a general model: boxes that cover the quoted set, now and then.
    std::shared_ptr<const std::vector<Box>> paving = nullptr;
    /// While drawing: tiles that cover its shadow.
    std::shared_ptr<const std::vector<Tile>> tiles = nullptr;
    /// Before any proof: the best fit of a curve.
    std::optional<Point> bestFit = std::nullopt;
    /// With a random error: the whole answer by local search, while its proof is still to come.
    std::shared_ptr<const Result> unproved = nullptr;
};

/// Called on the solving thread, and often.
using ProgressCallback = std::function<void(const Progress&)>;

/// Why a search ended.
enum class Stop : std::uint8_t {
    Finished, ///< It is within the tolerance, or nothing is left.
    Stalled,  ///< More work would gain next to nothing.
    OutOfTime,
    OutOfCuts,
    OutOfMemory,
    AtInfinity ///< It gave up boxes that reach toward infinity.
};

/// How many boxes one search may divide. Unlike a time limit, this gives the same answer on every machine.
struct CutBudget {
    std::size_t all = std::numeric_limits<std::size_t>::max();
    /// Of boxes that reach toward infinity. A search that has not come back after so many never does.
    std::size_t far = 12'000;
    /// The search also gives up on those boxes once there are so many at a time.
    std::size_t farAtOnce = std::numeric_limits<std::size_t>::max();
    /// In place of `all`, for the united set, the margin and the further fits.
    std::size_t ofUnitedSet = std::numeric_limits<std::size_t>::max();

    /// The factor is at least 1.
    CutBudget times(double factor) const {
        const auto scaled = [factor](std::size_t cuts) {
            const double product = factor * static_cast<double>(cuts);
            return product < 1e18 ? static_cast<std::size_t>(product) : std::numeric_limits<std::size_t>::max();
        };
        return {scaled(all), scaled(far), scaled(farAtOnce), scaled(ofUnitedSet)};
    }
};

/// For a set that may well be open, when there is something else to fall back on.
inline constexpr CutBudget kBriefFarSearch{.far = 3000, .farAtOnce = 60};

/// In percent of the time that is left when a stage begins, so what one stage leaves goes to the next. An earlier
/// stage matters more, but must leave the later ones enough for a finite answer.
enum class Share : std::uint8_t {
    All = 100,
    NearlyAll = 96, ///< Only a few passes over the rows follow, unless it ends early.
    Most = 85,      ///< What the run is for.
    Half = 50,      ///< The first of two steps that matter alike.
    Some = 30,      ///< A preparation, or one of a few proofs.
    Little = 12     ///< One of many side results.
};

class RunControl {
public:
    RunControl() = default;
    RunControl(std::stop_token stop, double seconds, ProgressCallback progress = {})
        : stop_(std::move(stop)), seconds_(seconds), secondsOfRun_(seconds), progress_(std::move(progress)) {}

    bool isCancelled() const { return stop_.stop_requested(); }
    /// Searches obey this. Work that takes a few passes over the data obeys only cancellation.
    bool mustStop() const { return isCancelled() || elapsed() >= seconds_; }
    std::optional<Stop> stopNow() const { return mustStop() ? std::optional(Stop::OutOfTime) : std::nullopt; }
    /// For a search that knows only whether it has finished.
    Stop stopUnless(bool isFinished) const {
        return isFinished ? Stop::Finished : (mustStop() ? Stop::OutOfTime : Stop::Stalled);
    }
    /// Past the limit of the whole run. Work that a finite answer depends on goes on until then, and has a moment
    /// however short the limit is.
    bool isOverdue() const {
        constexpr double kMoment = 0.3;
        return isCancelled() || secondsSince(startOfRun_) >= std::max(secondsOfRun_, kMoment);
    }
    RunControl with(Share share) const { return withSeconds(secondsLeft() * static_cast<int>(share) / 100); }
    /// For the next of so many tasks that are left, which are about as long.
    RunControl forOneOf(std::size_t left) const { return withSeconds(secondsLeft() / static_cast<double>(left)); }
    /// The same where most need far less than an even share, so that a hard one may take several.
    RunControl forHardOneOf(std::size_t left) const {
        constexpr std::size_t kShares = 8;
        return forOneOf(std::max<std::size_t>(left / kShares, left > 1 ? 2 : 1));
    }
    RunControl withSeconds(double most) const {
        RunControl part = *this;
        part.start_ = Clock::now();
        part.seconds_ = std::min(most, secondsLeft());
        return part;
    }
    RunControl withCuts(const CutBudget& cuts) const {
        RunControl part = *this;
        part.cuts_ = cuts;
        return part;
    }
    RunControl withCutsAtMost(std::size_t all) const {
        RunControl part = *this;
        part.cuts_.all = std::min(cuts_.all, all);
        return part;
    }
    /// The same run, for a part whose progress would mean nothing to the user.
    RunControl silenced() const {
        RunControl part = *this;
        part.progress_ = nullptr;
        return part;
    }

    double secondsLeft() const { return seconds_ - elapsed(); }
    double secondsOfRunSoFar() const { return secondsSince(startOfRun_); }
    const CutBudget& cuts() const { return cuts_; }
    bool isWatched() const { return static_cast<bool>(progress_); }

    void report(const Progress& progress) const {
        if (progress_) {
            progress_(progress);
        }
    }

private:
    using Clock = std::chrono::steady_clock;

    static double secondsSince(Clock::time_point start) {
        return std::chrono::duration<double>(Clock::now() - start).count();
    }
    double elapsed() const { return secondsSince(start_); }

    std::stop_token stop_;
    Clock::time_point start_ = Clock::now();
    Clock::time_point startOfRun_ = start_;
    double seconds_ = kInfinity;
    double secondsOfRun_ = kInfinity;
    ProgressCallback progress_;
    CutBudget cuts_;
};

} // namespace hullfit
