// The second step after solving: corridors and tiles, drawn on a worker, and again only where the view asks for
// more.
#pragma once

#include "core/fit/drawing.h"
#include "core/study/scene.h"
#include "ui/document/background_job.h"

#include <QTimer>

namespace hullfit {

class PictureJob : public QObject {
    Q_OBJECT

public:
    explicit PictureJob(QObject* parent = nullptr);

    BackgroundJob& job() { return job_; }
    bool isPending() const { return job_.isBusy() || viewTimer_.isActive(); }

    /// Draws what the analysis still lacks, unless that is under way.
    void complete(const std::shared_ptr<const Analysis>& analysis, ParameterPair pair);
    /// Another result is coming, of which nothing is drawn.
    void abandon();
    /// The same, and it may have nothing to do with the last.
    void startAfresh();
    /// Coarse pictures, quick enough to follow the mouse.
    DrawingRequest sketchRequest(ParameterPair pair) const;

    /// The stretch of x that the data plot shows.
    void setView(Interval xs, bool isLogarithmic);

signals:
    void drawn(std::shared_ptr<const hullfit::Analysis> analysis);
    void progressed(const hullfit::Progress& progress);
    /// The view has come to rest somewhere else.
    void viewChanged();

private:
    struct View {
        Interval xs = Interval::empty();
        bool isLogarithmic = false;

        double shareAt(double x) const;
        double at(double share) const;
        bool operator==(const View&) const = default;
    };

    bool suitsView(const Analysis& analysis) const;
    std::vector<Decimal> knotsForView(Interval measured) const;

    View view_;
    std::vector<Decimal> knots_; ///< Empty while the usual ones will do.
    std::optional<View> knotsView_;
    std::optional<ParameterPair> drawnPair_;
    ParameterPair pendingPair_;
    bool hasCorridors_ = false;
    bool mayNeedKnots_ = false;
    QTimer viewTimer_;
    BackgroundJob job_;
};

} // namespace hullfit
