#include "ui/document/progress_relay.h"

#include <QDeadlineTimer>

namespace hullfit {

ProgressCallback relayProgress(BackgroundJob::Post post, ProgressCallback show) {
    static constexpr qint64 kMillisecondsBetweenReports = 40;
    static constexpr qint64 kMillisecondsBetweenShapes = 100;
    // Shapes come seldom, so they have a timer of their own that plain reports cannot use up.
    const auto timers = std::make_shared<std::array<QDeadlineTimer, 2>>();
    timers->fill(QDeadlineTimer(kMillisecondsBetweenReports));
    return [timers, post = std::move(post), show = std::move(show)](const Progress& progress) {
        const bool hasShapes = progress.paving || progress.tiles;
        if (QDeadlineTimer& timer = (*timers)[hasShapes ? 1 : 0]; timer.hasExpired() || progress.bestFit) {
            timer.setRemainingTime(hasShapes ? kMillisecondsBetweenShapes : kMillisecondsBetweenReports);
            post([show, progress] { show(progress); });
        }
    };
}

} // namespace hullfit
