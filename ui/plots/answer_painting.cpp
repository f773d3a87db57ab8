#include "ui/plots/answer_painting.h"

#include "core/output/wording.h"
#include "core/problem/curve.h"
#include "core/study/question_text.h"
#include "ui/plots/shown_sets.h"

namespace hullfit {
namespace {

constexpr double kCap = 5;

const Range* predictionOf(const Result* result, std::size_t marker) {
    const bool isKnown = result != nullptr && result->isSolved() &&
                         marker < result->answeringSet().predictions.size() &&
                         !result->answeringSet().predictions[marker].isEmpty();
    return isKnown ? &result->answeringSet().predictions[marker] : nullptr;
}

// Far branches of a curve that turns would stretch the plot, and hide the answer that is wanted.
const Range& shownInversion(const Result& result, std::size_t reading) {
    if (reading < result.inversionsNearData.size()) {
        if (const std::optional<Range>& near = result.inversionsNearData[reading]; near && !near->isEmpty()) {
            return *near;
        }
    }
    return result.inversions[reading];
}

} // namespace

Rectangle AnswerPainting::extent(const Scene& scene) {
    Rectangle extent{Interval::empty(), Interval::empty()};
    if (scene.against() != 0) {
        return extent;
    }
    const auto include = [](Interval& side, const Range& range, bool isLog) {
        if (range.isBounded() && (!isLog || range.lo.sign() > 0)) {
            side = hull(side, range.enclosure());
        }
    };
    const ViewSettings& view = scene.study.view;
    const FitOptions& options = scene.study.settings.options;
    const Result* result = scene.result();
    const std::size_t count = scene.model->dataSetCount();
    for (std::size_t i = 0; i < options.predictAt.size() * count; ++i) {
        const Decimal& x = options.predictAt[i / count];
        include(extent.x, Range::of(DecimalRange{x, x}), view.logX);
        if (const Range* range = predictionOf(result, i); range != nullptr && (!view.logX || x.sign() > 0)) {
            include(extent.y, *range, view.logY);
        }
    }
    for (std::size_t i = 0; i < options.invertAt.size() * count; ++i) {
        include(extent.y, Range::of(options.invertAt[i / count]), view.logY);
        if (result != nullptr && i < result->inversions.size()) {
            include(extent.x, shownInversion(*result, i), view.logX);
        }
    }
    return extent;
}

void AnswerPainting::paint() {
    if (scene_->against() != 0) {
        return;
    }
    // During a drag the result may be a step behind the state, and its numbers belong to its own questions.
    const Result* result = scene_->result();
    const FitOptions& options = result != nullptr ? result->options : scene_->study.settings.options;
    // The labels of several data sets would hide each other, and their answers are among the results.
    result = scene_->model->dataSets ? nullptr : result;
    for (std::size_t i = 0; result != nullptr && result->isSolved() && i < result->inversions.size(); ++i) {
        const Range& range = shownInversion(*result, i);
        paintInversion(options.invertAt[i], range, range != result->inversions[i]);
    }
    for (std::size_t i = 0; i < options.predictAt.size(); ++i) {
        paintPrediction(options.predictAt[i], predictionOf(result, i));
    }
}

void AnswerPainting::paintPrediction(const Decimal& at, const Range* range) {
    const QRectF& area = canvas_->area();
    const double x = canvas_->x().toPixel(at.approximate());
    const QPointF head(x, area.top());
    canvas_->stroke(QPolygonF({head, QPointF(x, area.bottom())}), QPen(theme_->shade(0.45), 1, Qt::DashLine));
    if (hasHandles_) {
        canvas_->fill(QPolygonF({head - QPointF(kCap, 0), head + QPointF(kCap, 0), head + QPointF(0, 1.5 * kCap)}),
                      theme_->shade(0.6));
    }
    if (range == nullptr || x < area.left() || x > area.right()) {
        return;
    }
    const QPointF bottom(x, canvas_->y().toPixel(range->lo.toDouble()));
    paintBar({x, canvas_->y().toPixel(range->hi.toDouble())}, bottom);
    label(bottom,
          tr("y at x = %1\n%2")
              .arg(scene_->study.xQuantity().format(at), describe(*range, scene_->study.yQuantity().unit)),
          fallsAt(at.approximate()));
}

// The reading runs in from the y axis to the corridor, and the answer drops from there to the x axis.
void AnswerPainting::paintInversion(const DecimalRange& reading, const Range& range, bool hasFarBranches) {
    constexpr double kAboveAxis = 12;
    const QRectF& area = canvas_->area();
    const Interval ys = Range::of(reading).enclosure();
    const Look look{QPen(theme_->shade(0.5), 1, Qt::DotLine), withAlpha(theme_->ink(), 0.07)};
    const QRectF box =
        toPixels(canvas_->x(), canvas_->y(), {range.isEmpty() ? Interval::whole() : range.enclosure(), ys}, 0);
    const double foot = area.bottom() + 1;
    const double side = std::min(area.left() - 1, box.left());
    if (range.isEmpty()) {
        canvas_->shape(QPolygonF(box), look);
        label({area.left(), box.bottom()}, tr("No x gives y = %1").arg(rangeToString(reading)), false);
        return;
    }
    canvas_->shape(QPolygonF({QPointF(side, box.top()), box.topRight(), QPointF(box.right(), foot),
                              QPointF(box.left(), foot), box.bottomLeft(), QPointF(side, box.bottom())}),
                   look);
    if (box.right() < area.left() || box.left() > area.right()) {
        return;
    }
    const double level = area.bottom() - kAboveAxis;
    paintBar({box.left(), level}, {box.right(), level});
    const QString text = (hasFarBranches ? tr("x for y = %1, near the data\n%2") : tr("x for y = %1\n%2"))
                             .arg(rangeToString(reading), describe(range, scene_->study.xQuantity().unit));
    const double top = level - (++labelsAtFoot_) * (canvas_->labelSize(text).height() + 3);
    canvas_->label(
        QRectF(QPointF(std::max(box.left(), area.left()), top), QPointF(std::min(box.right(), area.right()), top)),
        text, *theme_, fallsAt(range.enclosure().middle()));
}

QString AnswerPainting::describe(const Range& range, const QString& unit) const {
    const Result* result = scene_->result();
    const QString text = (Wording::range(range) + u' ' + unit).trimmed();
    return result != nullptr && result->mixed
               ? tr("%1 at %2 confidence")
                     .arg(text, confidenceToPercent(Decimal::shortest(result->options.confidence)))
               : text;
}

void AnswerPainting::paintBar(QPointF from, QPointF to) const {
    const QPen pen(theme_->ink(), 1.6);
    const QPointF cap = from.x() == to.x() ? QPointF(kCap, 0) : QPointF(0, kCap);
    canvas_->stroke(QPolygonF({from, to}), pen);
    for (const QPointF end : {from, to}) {
        canvas_->stroke(QPolygonF({end - cap, end + cap}), pen);
    }
}

bool AnswerPainting::fallsAt(double x) const {
    const Result* result = scene_->result();
    if (result == nullptr || !result->reference || result->model().hasSeveralVariables()) {
        return false;
    }
    const Curve curve(result->model(), *result->reference);
    const double step = canvas_->x().stepAt(canvas_->x().toPixel(x));
    return curve.at(x + step) < curve.at(x - step);
}

void AnswerPainting::label(QPointF anchor, const QString& text, bool prefersLeft) {
    constexpr double kAboveTicks = 17;
    const QRectF& area = canvas_->area();
    const QSizeF size = canvas_->labelSize(text);
    if ((prefersLeft ? anchor.x() - area.left() : area.right() - anchor.x()) <= size.width() + Canvas::kLabelGap) {
        anchor.setY(area.bottom() - kAboveTicks - (++labelsAtFoot_) * (size.height() + 3));
    }
    canvas_->label(QRectF(anchor, QSizeF(0, 0)), text, *theme_, prefersLeft);
}

} // namespace hullfit
