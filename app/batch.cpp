#include "app/batch.h"

#include "core/text/paths.h"
#include "core/text/thread_allowance.h"

namespace hullfit {
namespace {

// The files in work at one time have at most this many bytes of text between them. A larger one runs alone.
constexpr qint64 kMostSharedWeight = 128 << 20;

// Never zero. A pipe has no size and can be read only once, so it runs alone.
qint64 weightOf(const QString& file) {
    constexpr qint64 kPackingRatio = 10;
    const std::filesystem::file_status status = statusOf(file);
    if (file == u"-" || (exists(status) && !is_regular_file(status))) {
        return kMostSharedWeight + 1;
    }
    std::error_code error;
    const auto size = static_cast<qint64>(file_size(nativePath(file), error));
    const bool isPacked =
        file.endsWith(u".xlsx", Qt::CaseInsensitive) || file.endsWith(u".ods", Qt::CaseInsensitive);
    return 1 + std::min(error ? 0 : size, kMostSharedWeight) * (isPacked ? kPackingRatio : 1);
}

} // namespace

Batch::Batch(QStringList files, Run run, unsigned threads) : files_(std::move(files)), run_(std::move(run)) {
    constexpr std::size_t kAheadPerThread = 8;
    constexpr qsizetype kMostThreads = 256;
    const auto count = static_cast<unsigned>(std::min({qsizetype{threads}, files_.size(), kMostThreads}));
    if (count < 2) {
        return;
    }
    std::ranges::transform(std::as_const(files_), std::back_inserter(weights_), weightOf);
    outcomes_.resize(kAheadPerThread * count);
    threads_.reserve(count);
    try {
        for (unsigned i = 0; i < count; ++i) {
            threads_.emplace_back(
                [this, share = threads / count + (i < threads % count ? 1 : 0)] { serve(share); });
        }
    } catch (const std::system_error&) {
        // The threads that did start do the work, or else the caller's.
        return;
    }
}

Batch::~Batch() {
    {
        const std::scoped_lock lock(mutex_);
        isClosing_ = true;
    }
    hasChanged_.notify_all();
}

bool Batch::mayStartNext() const {
    return !isPaused_ && started_ < files_.size() && started_ - taken_ < std::ssize(outcomes_) &&
           runningWeight_ + weights_[static_cast<std::size_t>(started_)] <= kMostSharedWeight;
}

void Batch::work(const QString& file, Outcome& outcome) const {
    const Transcript::Recording recording(outcome.transcript);
    try {
        outcome.status = run_(file);
    } catch (const std::bad_alloc&) {
        outcome.lackedMemory = true;
    } catch (...) {
        outcome.failure = std::current_exception();
    }
}

void Batch::serve(unsigned threads) {
    const ThreadAllowance allowance(threads);
    std::unique_lock lock(mutex_);
    while (true) {
        hasChanged_.wait(lock, [this] { return isClosing_ || mayStartNext(); });
        if (isClosing_) {
            return;
        }
        const auto index = static_cast<std::size_t>(started_);
        const QString& file = files_.at(started_++);
        Outcome& outcome = outcomes_[index % outcomes_.size()];
        runningWeight_ += weights_[index];
        lock.unlock();
        work(file, outcome);
        lock.lock();
        runningWeight_ -= weights_[index];
        outcome.isDone = true;
        hasChanged_.notify_all();
    }
}

// The threads stay paused until the next file is asked for, however this one ends.
ExitStatus Batch::runAlone(std::unique_lock<std::mutex>& lock, qsizetype index) {
    isPaused_ = true;
    started_ = std::max(started_, taken_);
    hasChanged_.wait(lock, [this] { return runningWeight_ == 0; });
    lock.unlock();
    return run_(files_.at(index));
}

ExitStatus Batch::takeNext() {
    if (threads_.empty()) {
        return run_(files_.at(taken_++));
    }
    std::unique_lock lock(mutex_);
    if (std::exchange(isPaused_, false)) {
        hasChanged_.notify_all();
    }
    const auto index = static_cast<std::size_t>(taken_);
    if (weights_[index] > kMostSharedWeight) {
        return runAlone(lock, taken_++);
    }
    Outcome& slot = outcomes_[index % outcomes_.size()];
    hasChanged_.wait(lock, [&slot] { return slot.isDone; });
    const Outcome outcome = std::exchange(slot, {});
    // It may have been the others that took the memory.
    if (outcome.lackedMemory) {
        return runAlone(lock, taken_++);
    }
    ++taken_;
    lock.unlock();
    hasChanged_.notify_all();
    outcome.transcript.print();
    if (outcome.failure) {
        std::rethrow_exception(outcome.failure);
    }
    return outcome.status;
}

} // namespace hullfit
