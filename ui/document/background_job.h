// Runs work off the window's thread, one piece at a time, and drops what a newer piece has made stale.
#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace hullfit {

class BackgroundJob : public QObject {
    Q_OBJECT

public:
    using Task = std::function<void()>;
    /// Hands a task to the owner's thread, where it runs unless the work has gone stale by then.
    using Post = std::function<void(Task)>;
    /// Runs on a worker, and returns what is to be done with its outcome on the owner's thread.
    using Work = std::function<Task(const std::stop_token&, const Post&)>;

    explicit BackgroundJob(QObject* parent = nullptr) : QObject(parent) {}
    /// Stops the work and waits for it.
    ~BackgroundJob() override;
    Q_DISABLE_COPY_MOVE(BackgroundJob)

    /// Abandons any earlier work.
    void start(Work work);
    /// Asks the work to finish early. Its outcome is still delivered.
    void cancel() { stop_.request_stop(); }
    /// Stops the work and drops its outcome.
    void abandon();
    void abandonAndWait();
    bool wasCancelled() const { return stop_.stop_requested(); }
    bool isBusy() const { return isBusy_; }

signals:
    void busyChanged(bool isBusy);
    /// The work threw an exception; the message is for the user.
    void failed(const QString& message);

private:
    void setBusy(bool isBusy);

    QThreadPool pool_;
    std::stop_source stop_;
    quint64 generation_ = 0;
    bool isBusy_ = false;
};

} // namespace hullfit
