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

enum class Stage : std::uint8_t { Sets, Outliers, Inflation };

struct Progress {
    Stage stage = Stage::Sets;
    double fraction = 0; ///< A rough share of this stage that is done.
    std::optional<PeeledBox> box;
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
