#include "app/python/curves.h"

#include "core/fit/drawing.h"
#include "core/fit/solve.h"
#include "core/interval/printing.h"
#include "core/text/input_error.h"

#include "core/fit/row_values.h"
#include "core/problem/curve.h"
#include "core/study/noisy_views.h"
#include <set>

namespace hullfit {
namespace {

constexpr double kNone = std::numeric_limits<double>::quiet_NaN();

struct CorridorRanges {
    std::vector<Range> ranges;
    Conditions conditions;
};

CorridorRanges drawnCorridor(Result result, const CorridorRequest& request, const std::stop_token& stop) {
    const std::set<Decimal> knots(request.xs.begin(), request.xs.end());
    draw(result, {.knots = {knots.begin(), knots.end()}, .wantsTiles = false}, stop);
    std::vector<Range> ranges;
    std::ranges::transform(request.xs, std::back_inserter(ranges), [&](const Decimal& x) {
        return corridorValues(result.answeringSet(), x, request.dataSet);
    });
    return {ranges, conditionsOfCorridor(result, result.answeringSet())};
}

CorridorRanges predictedCorridor(const QString& file, const Result& result, const CorridorRequest& request,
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
    return {ranges, Conditions::of(*answered)};
}

CorridorRanges corridorOf(const QString& file, Result result, const CorridorRequest& request,
                          const std::stop_token& stop) {
    const Model& model = result.model();
    if (!result.isSolved() || result.answeringSet().isEmpty() || request.xs.empty()) {
        return {std::vector(request.xs.size(), result.isSolved() ? Range() : Range::whole()),
                Conditions::of(result)};
    }
    result.whole = result.local = nullptr;
    const bool isDrawn = request.isForPlot && !model.hasSeveralVariables() && model.dataSetCount() == 1;
    return isDrawn ? drawnCorridor(std::move(result), request, stop)
                   : predictedCorridor(file, result, request, stop);
}

std::shared_ptr<const Model> fittedModel(const Scene& scene, const Point& parameters) {
    std::shared_ptr<const Model> model =
        scene.analysis ? scene.analysis->result.problem.model
                       : withPowersSettled(makeProblem(scene.measurements, scene.study.settings)).model;
    if (parameters.size() != model->size()) {
        throw InputError(QStringLiteral("The fit has no value for each of its parameters."));
    }
    return model;
}

} // namespace

CorridorEnds corridorEnds(const QString& file, Result result, const CorridorRequest& request,
                          const std::stop_token& stop) {
    if (request.isForPlot) {
        result.options.timeLimit = DrawingRequest().seconds / static_cast<double>(result.model().dataSetCount());
    }
    std::vector<double> ends;
    const CorridorRanges found = corridorOf(file, std::move(result), request, stop);
    for (const Range& range : found.ranges) {
        ends.push_back(range.isEmpty() ? kNone : printableBelow(range.lo));
        ends.push_back(range.isEmpty() ? kNone : printableAbove(range.hi));
    }
    return {std::move(ends), found.conditions};
}

std::vector<double> curveValues(const Scene& scene, const Point& parameters,
                                const std::vector<std::vector<double>>& columns, std::size_t dataSet) {
    const std::shared_ptr<const Model> model = fittedModel(scene, parameters);
    const auto isLong = [](const std::vector<double>& column) { return column.size() != 1; };
    const auto firstLong = std::ranges::find_if(columns, isLong);
    const std::size_t count = firstLong != columns.end() ? firstLong->size() : 1;
    const auto differs = [&](const std::vector<double>& column) {
        return isLong(column) && column.size() != count;
    };
    if (columns.size() != scene.measurements.variables() || dataSet >= model->dataSetCount() ||
        std::ranges::any_of(columns, differs)) {
        throw InputError(QStringLiteral("Each variable needs one value, or as many as the others have."));
    }
    Curve curve = scene.analysis ? curveOf(scene.analysis->result, parameters, dataSet)
                                 : Curve::of(*model, parameters, dataSet);
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i) {
        const auto valueOf = [&](std::size_t variable) {
            return columns[variable][isLong(columns[variable]) ? i : 0];
        };
        for (std::size_t variable = 1; variable < columns.size(); ++variable) {
            curve.hold(variable, valueOf(variable));
        }
        const double value = curve.at(valueOf(0));
        values[i] = std::isfinite(value) ? value : kNone;
    }
    return values;
}

std::vector<double> residualsOf(const Scene& scene, const Point& parameters) {
    const Readings fitted = valuesAtRows(scene, *fittedModel(scene, parameters), parameters);
    // A data set that is left out as a whole has no curve.
    const RowSet rows = scene.measurements.dataSets ? scene.used : scene.rows().without(scene.measurements.skipped);
    std::vector<double> residuals(scene.measurements.size(), kNone);
    for (const Row row : rows.rows()) {
        residuals[row] =
            fitted.isMissing(row) ? kNone : scene.measurements.y.rough(row).centre - fitted.rough(row).centre;
    }
    return residuals;
}

std::vector<double> rowsToPlot(const Scene& scene) {
    Scene againstX = scene;
    againstX.study.view.against = 0;
    const ShownRows shown(againstX);
    const auto sigmaAt = [](const std::optional<Readings>& sigmas, Row row) {
        return sigmas && std::isfinite(sigmas->rough(row).plus) ? sigmas->rough(row).plus : 0;
    };
    const DataSetOfRows dataSetOf = modelFor(scene.measurements, scene.study.settings).ofRows;
    std::vector<double> values;
    for (const Row row : scene.rows().without(scene.measurements.skipped).rows()) {
        const RoughReading x = shown.x.rough(row);
        const RoughReading y = shown.y.rough(row);
        values.insert(values.end(),
                      {x.centre, x.lo(), x.hi(), y.centre, y.lo(), y.hi(), static_cast<double>(scene.statusOf(row)),
                       dataSetOf && scene.used.contains(row) ? static_cast<double>((*dataSetOf)[row]) : 0,
                       sigmaAt(shown.sigmaOfX, row), sigmaAt(shown.sigmaOfY, row)});
    }
    return values;
}

} // namespace hullfit
