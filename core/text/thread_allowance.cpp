#include "core/text/thread_allowance.h"

#include "core/numerics/workers.h"

#include <algorithm>
#include <utility>

namespace hullfit {
namespace {

unsigned& allowanceOfThisThread() {
    thread_local unsigned threads = 0;
    return threads;
}

} // namespace

ThreadAllowance::ThreadAllowance(unsigned threads) : former_(std::exchange(allowanceOfThisThread(), threads)) {}

ThreadAllowance::~ThreadAllowance() {
    allowanceOfThisThread() = former_;
}

unsigned ThreadAllowance::limit() {
    return allowanceOfThisThread();
}

unsigned ThreadAllowance::threads() {
    return limit() == 0 ? usableCores() : limit();
}

unsigned ThreadAllowance::threadsForReading() {
    constexpr unsigned kMostUseful = 8;
    return std::min(threads(), kMostUseful);
}

} // namespace hullfit
