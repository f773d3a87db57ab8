// Carries a search's progress from its worker to the window, no faster than it can be shown.
#pragma once

#include "core/problem/run_control.h"
#include "ui/document/background_job.h"

namespace hullfit {

/// The callback is for the worker. `show` runs on the window's thread.
ProgressCallback relayProgress(BackgroundJob::Post post, ProgressCallback show);

} // namespace hullfit
