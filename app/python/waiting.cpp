#include "app/python/waiting.h"

#include <pybind11/pybind11.h>

#include <QScopeGuard>

#include <cfenv>
#include <future>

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

} // namespace

void runBriefly(const std::function<void(const std::stop_token&)>& work) {
    const pybind11::gil_scoped_release released;
    withDefaultArithmetic(work, {});
}

void waitFor(const std::function<void(const std::stop_token&)>& work) {
    using namespace std::chrono_literals;
    std::stop_source stop; // NOLINT(misc-const-correctness): only GCC's library lets a const one stop
    std::future<void> done = std::async(std::launch::async, withDefaultArithmetic, work, stop.get_token());
    const auto isDoneSoon = [&done] {
        const pybind11::gil_scoped_release released;
        return done.wait_for(20ms) == std::future_status::ready;
    };
    while (!isDoneSoon()) {
        if (PyErr_CheckSignals() != 0) {
            stop.request_stop();
            while (!isDoneSoon()) {
            }
            throw pybind11::error_already_set();
        }
    }
    done.get();
}

} // namespace hullfit
