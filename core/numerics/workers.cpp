#include "core/numerics/workers.h"

#include <algorithm>
#include <utility>

#ifdef __linux__
#include <sched.h>
#endif

namespace hullfit {

unsigned usableCores() {
#ifdef __linux__
    if (cpu_set_t cores{}; sched_getaffinity(0, sizeof(cores), &cores) == 0) {
        return static_cast<unsigned>(CPU_COUNT(&cores));
    }
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

Workers::Workers(unsigned threads) {
    constexpr unsigned kMostThreads = 64;
    size_ = std::clamp(threads == 0 ? usableCores() : threads, 1U, kMostThreads);
}

Workers::~Workers() {
    {
        const std::scoped_lock lock(mutex_);
        isClosing_ = true;
    }
    hasWork_.notify_all();
}

void Workers::takeTasks(std::unique_lock<std::mutex>& lock, std::size_t thread) {
    while (next_ < tasks_) {
        const std::size_t index = next_++;
        ++running_;
        lock.unlock();
        std::exception_ptr failure;
        try {
            (*task_)(index, thread);
        } catch (...) {
            failure = std::current_exception();
        }
        lock.lock();
        failure_ = failure ? failure : failure_;
        --running_;
    }
}

void Workers::serve(std::size_t thread) {
    std::unique_lock lock(mutex_);
    while (!isClosing_) {
        takeTasks(lock, thread);
        isDone_.notify_one();
        hasWork_.wait(lock, [this] { return isClosing_ || next_ < tasks_; });
    }
}

void Workers::run(std::size_t tasks, const Task& task) {
    constexpr std::size_t kFewestShared = 4;
    std::unique_lock lock(mutex_);
    task_ = &task;
    tasks_ = tasks;
    next_ = 0;
    if (tasks >= kFewestShared) {
        while (threads_.size() + 1 < std::min(size_, tasks)) {
            threads_.emplace_back([this, thread = threads_.size() + 1] { serve(thread); });
        }
        hasWork_.notify_all();
    }
    takeTasks(lock, 0);
    isDone_.wait(lock, [this] { return running_ == 0; });
    if (failure_) {
        std::rethrow_exception(std::exchange(failure_, nullptr));
    }
}

} // namespace hullfit
