#include "ui/document/background_job.h"

#include "core/text/input_error.h"

namespace hullfit {

BackgroundJob::~BackgroundJob() {
    stop_.request_stop();
    pool_.waitForDone();
}

void BackgroundJob::start(Work work) {
    stop_.request_stop();
    stop_ = {};
    pool_.clear();
    const Post post = [this, generation = ++generation_](Task task) {
        const auto runIfCurrent = [this, generation, task = std::move(task)] {
            if (generation == generation_) {
                task();
            }
        };
        QMetaObject::invokeMethod(this, runIfCurrent, Qt::QueuedConnection);
    };
    setBusy(true);
    pool_.start([this, post, stop = stop_.get_token(), work = std::move(work)] {
        Task outcome;
        try {
            outcome = work(stop, post);
        } catch (const InputError& error) {
            outcome = [this, message = error.message()] { emit failed(message); };
        } catch (const std::bad_alloc&) {
            outcome = [this] { emit failed(tr("There is not enough memory.")); };
        }
        post([this, outcome = std::move(outcome)] {
            setBusy(false);
            outcome();
        });
    });
}

void BackgroundJob::abandon() {
    stop_.request_stop();
    ++generation_;
    setBusy(false);
}

void BackgroundJob::abandonAndWait() {
    abandon();
    pool_.waitForDone();
}

void BackgroundJob::setBusy(bool isBusy) {
    if (std::exchange(isBusy_, isBusy) != isBusy) {
        emit busyChanged(isBusy);
    }
}

} // namespace hullfit
