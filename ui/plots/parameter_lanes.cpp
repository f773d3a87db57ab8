#include "ui/plots/parameter_lanes.h"

#include "ui/plots/text_painting.h"

namespace hullfit {
namespace {

// In pixels, with those that touch made one.
std::vector<Interval> mergedPixels(const AxisMap& axis, std::vector<Interval> spans) {
    std::ranges::sort(spans, {}, &Interval::lo);
    std::vector<Interval> merged;
    for (const Interval span : spans) {
        const Interval pixels{axis.toPixel(span.lo), axis.toPixel(span.hi)};
        if (!merged.empty() && pixels.lo <= merged.back().hi + 0.5) {
            merged.back() = hull(merged.back(), pixels);
        } else {
            merged.push_back(pixels);
        }
    }
    return merged;
}

} // namespace

std::vector<Interval> spansOf(const std::vector<Tile>& tiles) {
    std::vector<Interval> spans;
    for (const Tile& tile : tiles) {
        Interval span = Interval::empty();
        for (const std::array<double, 2>& corner : tile) {
            span = hull(span, Interval::point(corner[0]));
        }
        if (!span.isEmpty()) {
            spans.push_back(span);
        }
    }
    return spans;
}

std::vector<Lane> lanesOfDataSets(const Scene& scene, std::size_t parameter, const Theme& theme) {
    constexpr std::size_t kFirstFew = 6;
    const Result& result = scene.analysis->result;
    const std::vector<std::size_t> places = modelFor(scene.measurements, scene.study.settings).places;
    const std::array<std::size_t, 2> conflict = result.conflictIn(parameter).value_or(std::array<std::size_t, 2>());
    std::vector<Lane> lanes;
    for (std::size_t set = 0; set < std::min(result.alone.size(), places.size()); ++set) {
        if (const SolutionSet& alone = result.alone[set];
            !alone.isEmpty() && (set < kFirstFew || std::ranges::count(conflict, set) > 0)) {
            lanes.push_back({QString::fromStdString(scene.measurements.dataSets->names()[places[set]]),
                             theme.dataSet(places[set]),
                             {alone.hull[parameter].enclosure()}});
        }
    }
    return lanes;
}

void paintLanes(const Canvas& canvas, std::vector<Lane> lanes, const Theme& theme) {
    constexpr double kTallestBar = 26;
    constexpr double kLeastSize = 3;
    const QRectF& area = canvas.area();
    const double pitch = area.height() / static_cast<double>(std::max<std::size_t>(lanes.size(), 1));
    const double textHeight = QFontMetricsF(canvas.painter().font()).height();
    const double barHeight = std::clamp(pitch - textHeight - 8, kLeastSize, kTallestBar);
    double top = area.top() + (pitch - barHeight + textHeight) / 2;
    for (Lane& lane : lanes) {
        for (const Interval pixels : mergedPixels(canvas.x(), std::move(lane.spans))) {
            const double width = std::max(pixels.width(), kLeastSize);
            canvas.shape(QPolygonF(QRectF(pixels.middle() - width / 2, top, width, barHeight)), lane.look);
        }
        canvas.painter().setPen(theme.ink());
        paintText(canvas.painter(), QRectF(area.left() + 8, top - 2 - textHeight, 0, 0), lane.name);
        top += pitch;
    }
}

} // namespace hullfit
