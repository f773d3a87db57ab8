// The one path from a tool's settings to its result, for the window, the command line and reports alike.
#pragma once

#include "core/propagate/sample_statistics.h"
#include "core/study/scene.h"
#include "core/study/tool_text.h"

#include <variant>

namespace hullfit {

struct BudgetOutcome {
    QString formula;
    Budget budget;
    Propagation propagation;
};

struct SampleOutcome {
    Quantity quantity;
    Readings readings;
    SampleStatistics statistics;
    bool omitsRandomError = false; ///< The rows have a σ too, which their intervals do not hold.
};

struct AcceptanceOutcome {
    AcceptanceQuestion question;
    std::vector<std::optional<Interval>> thresholds; ///< One for each count; nothing where it is too few.
    std::optional<Interval> thresholdOfReadings;
    std::optional<bool> isAccepted; ///< Nothing without readings.
};

struct TotalOutcome {
    TotalQuestion question;
    Accuracy each;
};

struct LocationOutcome {
    std::vector<Sensor> sensors;
    Location location;
};

/// In the order of `Tool`.
using ToolOutcome = std::variant<BudgetOutcome, SampleOutcome, AcceptanceOutcome, TotalOutcome, LocationOutcome>;

inline Tool toolOf(const ToolOutcome& outcome) {
    return kTools[outcome.index()];
}

/// For a tool that knows only bounds. Throws `InputError` if the readings of y would pass for exact ones.
void refuseNoiseAlone(const Measurements& measurements);

/// Whether the tool, as it is set, takes anything from the measurements or their fit.
bool dependsOnFit(Tool tool, const ToolSettings& settings);

/// On any thread. Throws `InputError`: an `EntryMistake` or a `FormulaMistake` where there is a place to mark.
ToolOutcome runTool(Tool tool, const Scene& scene, const RunControl& control);

struct ToolRun {
    Tool tool = Tool::Budget;
    std::shared_ptr<const ToolOutcome> outcome; ///< Null if the settings have a mistake.
    QString mistake;
};

/// Runs every tool that is used, each within the fit's time limit, except the one whose outcome is `known`. On any
/// thread.
std::vector<ToolRun> runUsedTools(const Scene& scene, const std::stop_token& stop = {},
                                  const std::shared_ptr<const ToolOutcome>& known = nullptr);

} // namespace hullfit
