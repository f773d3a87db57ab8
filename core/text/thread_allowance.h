// How many threads the work begun on this thread may use, so that files read side by side share the cores.
#pragma once

#include <QtGlobal>

namespace hullfit {

class ThreadAllowance {
public:
    /// Holds on this thread until it is destroyed. Zero sets no limit.
    explicit ThreadAllowance(unsigned threads);
    ~ThreadAllowance();
    Q_DISABLE_COPY_MOVE(ThreadAllowance)

    /// Zero if there is no limit.
    static unsigned limit();
    /// The limit, or else the cores that this process may use.
    static unsigned threads();
    /// No more than memory can keep busy.
    static unsigned threadsForReading();

private:
    unsigned former_;
};

} // namespace hullfit
