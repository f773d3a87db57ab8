// Threads that share out the tasks of one batch after another.
#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace hullfit {

/// The cores that this process may run on, which `taskset` or a batch scheduler may have limited.
unsigned usableCores();

class Workers {
public:
    /// Which task, and which thread runs it; the caller's is number 0.
    using Task = std::function<void(std::size_t task, std::size_t thread)>;

    /// Zero threads are one for each core. They start with the first batch that is worth sharing.
    explicit Workers(unsigned threads);
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;
    Workers(Workers&&) = delete;
    Workers& operator=(Workers&&) = delete;
    ~Workers();

    std::size_t size() const { return size_; }

    /// Returns when all are done. Passes on an exception from any of them.
    void run(std::size_t tasks, const Task& task);

private:
    void serve(std::size_t thread);
    void takeTasks(std::unique_lock<std::mutex>& lock, std::size_t thread);

    std::size_t size_;
    std::mutex mutex_;
    std::condition_variable hasWork_;
    std::condition_variable isDone_;
    const Task* task_ = nullptr;
    std::size_t tasks_ = 0;
    std::size_t next_ = 0;
    std::size_t running_ = 0;
    bool isClosing_ = false;
    std::exception_ptr failure_;
    std::vector<std::jthread> threads_;
};

} // namespace hullfit
