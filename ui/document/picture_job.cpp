#include "ui/document/picture_job.h"

#include "core/fit/row_values.h"
#include "ui/document/progress_relay.h"

namespace hullfit {
namespace {

constexpr double kSecondsOfSketch = 0.15;

} // namespace

double PictureJob::View::shareAt(double x) const {
    if (isLogarithmic) {
        return x > 0 ? std::log(x / xs.lo) / std::log(xs.hi / xs.lo) : -kInfinity;
    }
    return (x - xs.lo) / xs.width();
}

double PictureJob::View::at(double share) const {
    return isLogarithmic ? xs.lo * std::pow(xs.hi / xs.lo, share) : xs.lo + share * xs.width();
}

PictureJob::PictureJob(QObject* parent) : QObject(parent) {
    constexpr int kMillisecondsAtRest = 150;
    viewTimer_.setSingleShot(true);
    viewTimer_.setInterval(kMillisecondsAtRest);
    connect(&viewTimer_, &QTimer::timeout, this, &PictureJob::viewChanged);
}

void PictureJob::abandon() {
    job_.abandon();
    drawnPair_.reset();
    hasCorridors_ = false;
}

void PictureJob::startAfresh() {
    abandon();
    knots_.clear();
    knotsView_.reset();
    mayNeedKnots_ = false;
}

DrawingRequest PictureJob::sketchRequest(ParameterPair pair) const {
    return {.pair = pair, .seconds = kSecondsOfSketch, .knots = knots_, .isSketch = true};
}

void PictureJob::setView(Interval xs, bool isLogarithmic) {
    view_ = {xs, isLogarithmic};
    if (mayNeedKnots_) {
        viewTimer_.start();
    }
}

// Whether each corridor has knots right across the view, and close enough to look smooth.
bool PictureJob::suitsView(const Analysis& analysis) const {
    constexpr double kWidestGap = 1.0 / 12;
    if (!mayNeedKnots_ || !view_.xs.isBounded() || knotsView_ == view_) {
        return true;
    }
    return std::ranges::all_of(Analysis(analysis).sets(), [this](const SolutionSet* set) {
        if (set == nullptr || !set->picture || set->picture->corridors.empty()) {
            return true;
        }
        double previous = -kInfinity;
        for (const Picture::Knot& knot : set->picture->corridors.front()) {
            const double share = view_.shareAt(knot.x.approximate());
            if (share > 0 && previous < 1 && share - previous > kWidestGap) {
                return false;
            }
            previous = share;
        }
        return previous >= 1;
    });
}

// The status diagram reads the corridor at the rows, so they keep knots wherever the view is.
std::vector<Decimal> PictureJob::knotsForView(Interval measured) const {
    constexpr int kStepsInView = 56;
    constexpr int kStepsBeyond = 6;
    constexpr int kStepsInData = 32;
    std::vector<double> places;
    for (int step = -kStepsBeyond; step <= kStepsInView + kStepsBeyond; ++step) {
        places.push_back(view_.at(static_cast<double>(step) / kStepsInView));
    }
    for (int step = 0; step <= kStepsInData; ++step) {
        places.push_back(measured.lo + measured.width() * step / kStepsInData);
    }
    std::erase_if(places, [](double x) { return !std::isfinite(x); });
    std::ranges::sort(places);
    places.erase(std::ranges::unique(places).begin(), places.end());
    std::vector<Decimal> knots;
    std::ranges::transform(places, std::back_inserter(knots), Decimal::shortest);
    return knots;
}

void PictureJob::complete(const std::shared_ptr<const Analysis>& analysis, ParameterPair pair) {
    if (!analysis->needsPictures() || (job_.isBusy() && pendingPair_ == pair)) {
        return;
    }
    mayNeedKnots_ = heldVariablesOf(analysis->result.problem).has_value();
    const bool isFirst = !hasCorridors_ && !analysis->result.answeringSet().picture;
    if (hasCorridors_ && !suitsView(*analysis)) {
        knots_ = knotsForView(analysis->measuredX);
        knotsView_ = view_;
        hasCorridors_ = false;
    }
    DrawingRequest request{
        .pair = pair, .knots = knots_, .wantsTiles = drawnPair_ != pair, .wantsCorridors = !hasCorridors_};
    if (!request.wantsTiles && !request.wantsCorridors) {
        job_.abandon();
        return;
    }
    // Whoever cancelled the search does not want to wait for its pictures.
    request.seconds = analysis->result.isCancelled ? 2 * kSecondsOfSketch : request.seconds;
    pendingPair_ = pair;
    job_.start([this, analysis, request, isFirst](const std::stop_token& stop,
                                                  const BackgroundJob::Post& post) -> BackgroundJob::Task {
        auto next = std::make_shared<Analysis>(*analysis);
        // The data plot has no progress to show, so it gets a sketch first.
        if (isFirst) {
            draw(next->result,
                 {.pair = request.pair,
                  .seconds = kSecondsOfSketch,
                  .knots = request.knots,
                  .wantsTiles = false,
                  .isSketch = true},
                 stop);
            post([this, sketch = std::make_shared<const Analysis>(*next)] { emit drawn(sketch); });
        }
        draw(next->result, request, stop,
             relayProgress(post, [this](const Progress& progress) { emit progressed(progress); }));
        return [this, next, pair = request.pair] {
            drawnPair_ = pair;
            hasCorridors_ = true;
            // The view may have moved meanwhile.
            if (!job_.wasCancelled() && !suitsView(*next)) {
                viewTimer_.start();
            }
            emit drawn(next);
        };
    });
}

} // namespace hullfit
