#include "ui/plots/answer_painting.h"

#include "core/output/wording.h"
#include "core/study/question_text.h"
#include "core/text/math_text.h"
#include "ui/plots/shown_sets.h"

namespace hullfit {
namespace {

constexpr double kCap = 4;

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
    const Result* result = scene.result();
    const FitOptions& options = result != nullptr ? result->options : scene.study.settings.options;
    const std::size_t count = scene.model->dataSetCount();
    for (std::size_t i = 0; i < options.predictAt.size() * count; ++i) {
        const Decimal& x = options.predictAt[i / count];
        include(extent.x, Range::of(DecimalRange{x, x}), view.logX);
        if (const Range* range = predictionOf(result, i); range != nullptr && (!view.logX || x.sign() > 0)) {
            include(extent.y, *range, view.logY);
        }
    }
    for (std::size_t i = 0; i < options.invertAt.size() * count; ++i) {
        include(extent.y, Range::of(options.invertAt[i / count].range()), view.logY);
        if (result != nullptr && i < result->inversions.size()) {
            include(extent.x, shownInversion(*result, i), view.logX);
        }
    }
    return extent;
}

// The result may be a step behind the study, and its numbers belong to its own questions.
void AnswerPainting::paint() const {
    if (scene_->against() != 0) {
        return;
    }
    for (const Decimal& x : scene_->study.settings.options.predictAt) {
        paintMarker(x);
    }
    const Result* result = scene_->result();
    if (result == nullptr || !result->isSolved()) {
        return;
    }
    const std::vector<std::size_t> places = modelFor(scene_->measurements, scene_->study.settings).places;
    const std::size_t count = result->model().dataSetCount();
    const auto colourOf = [&](std::size_t answer) -> std::optional<QColor> {
        const std::size_t set = answer % count;
        if (!result->model().dataSets) {
            return theme_->ink();
        }
        const bool isShown =
            set < std::min(places.size(), Picture::kMostCorridors) && !scene_->hidesDataSet(places[set]);
        return isShown ? std::optional(theme_->dataSet(places[set]).pen.color()) : std::nullopt;
    };
    for (std::size_t i = 0; i < result->inversions.size(); ++i) {
        if (const std::optional<QColor> colour = colourOf(i)) {
            paintInversion(result->options.invertAt[i / count].range(), shownInversion(*result, i), *colour);
        }
    }
    for (std::size_t i = 0; i < result->options.predictAt.size() * count; ++i) {
        const std::optional<QColor> colour = colourOf(i);
        if (const Range* range = predictionOf(result, i); range != nullptr && colour) {
            const double x = result->options.predictAt[i / count].approximate();
            paintBar(canvas_->toPixel(x, range->hi.toDouble()), canvas_->toPixel(x, range->lo.toDouble()), *colour);
        }
    }
}

// Nearly opaque, so that a note had better not cover it, but may.
void AnswerPainting::paintMarker(const Decimal& at) const {
    const QPointF head(canvas_->x().toPixel(at.approximate()), canvas_->area().top());
    canvas_->stroke(QPolygonF({head, QPointF(head.x(), canvas_->area().bottom())}),
                    QPen(withAlpha(theme_->shade(0.5), 0.9), theme_->lineScale(), Qt::DashLine));
    // A handle for the mouse, which paper does not need.
    if (!canvas_->isPaper()) {
        canvas_->fill(
            QPolygonF({head - QPointF(kCap + 1, 0), head + QPointF(kCap + 1, 0), head + QPointF(0, 2 * kCap)}),
            theme_->shade(0.6));
    }
}

// The reading runs in from the y axis to the corridor, and the answer drops from there to the x axis.
void AnswerPainting::paintInversion(const DecimalRange& reading, const Range& range, const QColor& colour) const {
    constexpr double kAboveAxis = 9;
    const QRectF& area = canvas_->area();
    const Look look{QPen(colour, 0.7 * theme_->lineScale(), Qt::DotLine), withAlpha(colour, 0.07)};
    const QRectF box =
        toPixels(canvas_->x(), canvas_->y(),
                 {range.isEmpty() ? Interval::whole() : range.enclosure(), Range::of(reading).enclosure()}, 0);
    const double foot = area.bottom() + 1;
    const double side = std::min(area.left() - 1, box.left());
    if (range.isEmpty()) {
        canvas_->shape(QPolygonF(box), look);
        return;
    }
    canvas_->shape(QPolygonF({QPointF(side, box.top()), box.topRight(), QPointF(box.right(), foot),
                              QPointF(box.left(), foot), box.bottomLeft(), QPointF(side, box.bottom())}),
                   look);
    paintBar({box.left(), area.bottom() - kAboveAxis}, {box.right(), area.bottom() - kAboveAxis}, colour);
}

void AnswerPainting::paintBar(QPointF from, QPointF to, const QColor& colour) const {
    const QPen pen(colour, 1.6 * theme_->lineScale());
    const QPointF cap = from.x() == to.x() ? QPointF(kCap, 0) : QPointF(0, kCap);
    canvas_->stroke(QPolygonF({from, to}), pen);
    for (const QPointF end : {from, to}) {
        canvas_->stroke(QPolygonF({end - cap, end + cap}), pen);
    }
}

std::vector<PlotNote> AnswerPainting::notes(const Scene& scene) {
    const Result* result = scene.result();
    std::vector<PlotNote> notes;
    if (result == nullptr || !result->isSolved() || result->model().dataSets || scene.against() != 0) {
        return notes;
    }
    // A legend states the assumed limits, and a small figure has no room for them twice.
    Conditions conditions = Conditions::of(*result);
    conditions.assumesLimits &= conditions.isCutOff || !scene.study.view.showsLegend ||
                                scene.study.style.legend.kind == BoxPlace::Kind::Off;
    const auto describe = [result, &conditions](const Range& range, const QString& unit) {
        const QString text = (withCommonPower(Wording::range(range)).replace(u'-', u'−') + u' ' + unit).trimmed();
        return result->mixed ? (QStringList(text) + Wording::conditions(conditions)).join(u'\n') : text;
    };
    const auto placeIn = [](const Range& range) {
        const Interval values = range.enclosure();
        return values.isBounded() ? values.middle() : (std::isfinite(values.lo) ? values.lo : values.hi);
    };
    for (std::size_t i = 0; i < result->options.predictAt.size(); ++i) {
        const Decimal& at = result->options.predictAt[i];
        if (const Range* range = predictionOf(result, i)) {
            notes.push_back(
                {tr("y at x = %1\n%2")
                     .arg(scene.study.xQuantity().format(at), describe(*range, scene.study.yQuantity().unit)),
                 QPointF(at.approximate(), placeIn(*range))});
        }
    }
    for (std::size_t i = 0; i < result->inversions.size(); ++i) {
        const Range& range = shownInversion(*result, i);
        const DecimalRange y = result->options.invertAt[i].range();
        const QString reading =
            y.isPoint() ? toQString(y.lo) : QStringLiteral("%1…%2").arg(toQString(y.lo), toQString(y.hi));
        if (range.isEmpty()) {
            notes.push_back({tr("No x gives y = %1").arg(reading)});
            continue;
        }
        const QString form =
            range != result->inversions[i] ? tr("x for y = %1,\nnear the data:\n%2") : tr("x for y = %1\n%2");
        notes.push_back({form.arg(reading, describe(range, scene.study.xQuantity().unit)),
                         range.isBounded() ? std::optional(QPointF(placeIn(range), -kInfinity)) : std::nullopt});
    }
    return notes;
}

} // namespace hullfit
