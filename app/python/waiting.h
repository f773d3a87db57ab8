// Long work beside the interpreter.
#pragma once

#include <functional>
#include <stop_token>

namespace hullfit {

/// Runs `work` on a thread of its own, while the caller releases Python's lock and watches for signals. If a
/// handler raises, as that of Ctrl-C does, the work is stopped and that is thrown. Otherwise it throws what `work`
/// throws.
void waitFor(const std::function<void(const std::stop_token&)>& work);

/// For work of some milliseconds at most, which is not worth a thread. It too releases the lock.
void runBriefly(const std::function<void(const std::stop_token&)>& work);

/// For Python's `atexit`: a call in a daemon thread then never returns.
void stopCallsOfOtherThreads();

} // namespace hullfit
