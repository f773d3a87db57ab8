// Cancellation, the time limit and progress, as the solvers see them.
#pragma once

#include "core/fit/problem.h"
#include "core/interval/interval.h"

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

    bool operator==(const ParameterPair&) const = default;
};

/// A convex polygon in the plane of a pair. Its corners are finite: an unbounded tile is cut off far away.
using Tile = std::vector<std::array<double, 2>>;

enum class Stage : std::uint8_t { Sets, Outliers, Inflation, Questions, Drawing };

struct Progress {
    Stage stage = Stage::Sets;
    double fraction = 0; ///< A rough share of this stage that is done.
    std::optional<PeeledBox> box = std::nullopt;
    /// From slicing a general model: boxes that cover the quoted set, now and then.
    std::shared_ptr<const std::vector<Box>> paving = nullptr;
    /// While drawing: tiles that cover its shadow.
    std::shared_ptr<const std::vector<Tile>> tiles = nullptr;
};

/// Called on the solving thread, and often.
using ProgressCallback = std::function<void(const Progress&)>;

class RunControl {
public:
    RunControl() = default;
    RunControl(std::stop_token stop, double seconds, ProgressCallback progress = {})
        : stop_(std::move(stop)), seconds_(seconds), progress_(std::move(progress)) {}

    bool isCancelled() const { return stop_.stop_requested(); }
    /// Searches obey this. Work that takes a few passes over the data obeys only cancellation.
    bool mustStop() const { return isCancelled() || elapsed() >= seconds_; }
    /// The same run with only `share` of the time that is left.
    RunControl withShareOfTime(double share) const { return {stop_, (seconds_ - elapsed()) * share, progress_}; }

    /// The same run, for a part whose progress would mean nothing to the user.
    RunControl silenced() const { return {stop_, seconds_ - elapsed()}; }

    bool isWatched() const { return static_cast<bool>(progress_); }

    void report(const Progress& progress) const {
        if (progress_) {
            progress_(progress);
        }
    }

private:
    using Clock = std::chrono::steady_clock;

    double elapsed() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

    std::stop_token stop_;
    Clock::time_point start_ = Clock::now();
    double seconds_ = kInfinity;
    ProgressCallback progress_;
};

} // namespace hullfit
