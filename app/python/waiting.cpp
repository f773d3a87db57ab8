#include "app/python/waiting.h"

#include <pybind11/pybind11.h>

#include <QScopeGuard>

#include <atomic>
#include <cfenv>
#include <future>
#include <thread>

namespace hullfit {
namespace {

// Another module may have changed the rounding, or have subnormals flushed to zero, and then no bound would hold.
void withDefaultArithmetic(const std::function<void(const std::stop_token&)>& work, const std::stop_token& stop) {
    std::fenv_t found{};
    std::fegetenv(&found);
    const auto restore = qScopeGuard([&found] { std::fesetenv(&found); });
    std::fesetenv(FE_DFL_ENV);
    work(stop);
}

// Once Python shuts down, it ends any thread that asks for the GIL by unwinding its stack, which aborts within C++.
// So before that, each call on another thread is stopped and then sleeps for good.
struct Exit {
    std::atomic<std::thread::id> thread; ///< The one that exits, once it does.
    std::atomic<int> calls = 0;          ///< Those that are under way and not asleep.

    bool isOfAnother() const {
        return thread.load() != std::thread::id() && thread.load() != std::this_thread::get_id();
    }
};

Exit& exitOfPython() {
    static Exit state;
    return state;
}

// `step` runs without the GIL. It returns whether all work is done, and has to see to that if it is told to.
void untilDone(const std::function<bool(bool)>& step, const std::function<void()>& between) {
    Exit& exit = exitOfPython();
    ++exit.calls;
    const auto leave = qScopeGuard([&exit] { --exit.calls; });
    for (bool isDone = false; !isDone;) {
        {
            const pybind11::gil_scoped_release released;
            isDone = step(false);
            if (exit.isOfAnother()) {
                isDone ? void() : void(step(true));
                --exit.calls;
                for (;;) {
                    std::this_thread::sleep_for(std::chrono::hours(1));
                }
            }
        }
        isDone ? void() : between();
    }
}

} // namespace

void runBriefly(const std::function<void(const std::stop_token&)>& work) {
    std::packaged_task<void()> task([&work] { withDefaultArithmetic(work, {}); });
    untilDone(
        [&task](bool) {
            task();
            return true;
        },
        {});
    task.get_future().get();
}

void waitFor(const std::function<void(const std::stop_token&)>& work) {
    using namespace std::chrono_literals;
    std::stop_source stop; // NOLINT(misc-const-correctness): only GCC's library lets a const one stop
    std::future<void> done;
    untilDone(
        [&](bool mustEnd) {
            if (!done.valid()) {
                done = std::async(std::launch::async, withDefaultArithmetic, work, stop.get_token());
            }
            if (mustEnd) {
                stop.request_stop();
                done.wait();
            }
            return done.wait_for(20ms) == std::future_status::ready;
        },
        [&stop] {
            if (!stop.stop_requested() && PyErr_CheckSignals() != 0) {
                stop.request_stop();
            }
        });
    if (stop.stop_requested()) {
        throw pybind11::error_already_set();
    }
    done.get();
}

void stopCallsOfOtherThreads() {
    using namespace std::chrono_literals;
    // A forked process still counts the calls of its parent.
    constexpr int kMostWaits = 1000;
    Exit& exit = exitOfPython();
    exit.thread = std::this_thread::get_id();
    const pybind11::gil_scoped_release released;
    for (int wait = 0; wait < kMostWaits && exit.calls > 0; ++wait) {
        std::this_thread::sleep_for(5ms);
    }
}

} // namespace hullfit
