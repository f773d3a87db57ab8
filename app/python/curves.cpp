#include "app/python/curves.h"

#include "core/fit/drawing.h"
#include "core/fit/solve.h"
#include "core/interval/printing.h"
#include "core/text/input_error.h"

#include <set>

namespace hullfit {
namespace {

std::vector<Range> drawnCorridor(Result result, const CorridorRequest& request, const std::stop_token& stop) {
    const std::set<Decimal> knots(request.xs.begin(), request.xs.end());
    draw(result, {.knots = {knots.begin(), knots.end()}, .wantsTiles = false}, stop);
    std::vector<Range> ranges;
    std::ranges::transform(request.xs, std::back_inserter(ranges), [&](const Decimal& x) {
        return corridorValues(result.answeringSet(), x, request.dataSet);
    });
    return ranges;
}

std::vector<Range> predictedCorridor(const QString& file, const Result& result, const CorridorRequest& request,
                                     const std::stop_token& stop) {
    FitOptions options = result.options;
    options.predictAt = request.xs;
    options.invertAt.clear();
    options.derivations.clear();
    options.directionSteps = 0;
    const std::optional<Result> answered = answerAgain(result, options, stop);
    if (!answered) {
        throw InputError(
            QStringLiteral("%1: a corridor needs a value of each further variable. Give them to fit() with at=.")
                .arg(file));
    }
    const std::vector<Range>& found = answered->answeringSet().predictions;
    std::vector<Range> ranges(request.xs.size(), Range::whole());
    for (std::size_t i = 0; i < ranges.size(); ++i) {
        const std::size_t place = i * result.model().dataSetCount() + request.dataSet;
        ranges[i] = place < found.size() ? found[place] : ranges[i];
    }
    return ranges;
}

std::vector<Range> corridorOf(const QString& file, Result result, const CorridorRequest& request,
                              const std::stop_token& stop) {
    const Model& model = result.model();
    if (!result.isSolved() || result.answeringSet().isEmpty() || request.xs.empty()) {
        return {request.xs.size(), result.isSolved() ? Range() : Range::whole()};
    }
    result.whole = result.local = nullptr;
    const bool isDrawn = request.isForPlot && !model.hasSeveralVariables() && model.dataSetCount() == 1;
    return isDrawn ? drawnCorridor(std::move(result), request, stop)
                   : predictedCorridor(file, result, request, stop);
}

} // namespace

std::vector<double> corridorEnds(const QString& file, Result result, const CorridorRequest& request,
                                 const std::stop_token& stop) {
    constexpr double kNone = std::numeric_limits<double>::quiet_NaN();
    if (request.isForPlot) {
        result.options.timeLimit = DrawingRequest().seconds / static_cast<double>(result.model().dataSetCount());
    }
    std::vector<double> ends;
    for (const Range& range : corridorOf(file, std::move(result), request, stop)) {
        ends.push_back(range.isEmpty() ? kNone : printableBelow(range.lo));
        ends.push_back(range.isEmpty() ? kNone : printableAbove(range.hi));
    }
    return ends;
}

std::vector<double> rowsToPlot(const Scene& scene) {
    const Readings xs = scene.boundedX();
    const Readings ys = scene.boundedY();
    const DataSetOfRows dataSetOf = modelFor(scene.measurements, scene.study.settings).ofRows;
    std::vector<double> values;
    for (const Row row : scene.rows().without(scene.measurements.skipped).rows()) {
        const RoughReading x = xs.rough(row);
        const RoughReading y = ys.rough(row);
        values.insert(values.end(),
                      {x.centre, x.lo(), x.hi(), y.centre, y.lo(), y.hi(), static_cast<double>(scene.statusOf(row)),
                       dataSetOf && scene.used.contains(row) ? static_cast<double>((*dataSetOf)[row]) : 0});
    }
    return values;
}

} // namespace hullfit
