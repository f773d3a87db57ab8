#include "core/fit/row_values.h"

#include "core/likelihood/profiled_set.h"

namespace hullfit {

Curve curveOf(const Result& result, const Point& parameters, std::size_t dataSet) {
    if (result.mixed && result.mixed->profiled && result.reference == parameters) {
        const likelihood::Survey& survey = result.mixed->profiled->survey();
        if (std::optional<Curve> centred = survey.frame.centredCurveOf(survey.region.best().point, dataSet)) {
            return std::move(*centred);
        }
    }
    return Curve::of(result.model(), parameters, dataSet);
}

std::optional<std::vector<std::vector<Decimal>>> heldVariablesOf(const Problem& problem) {
    std::vector<std::optional<Row>> firstRows(problem.model->dataSetCount());
    for (Row row = 0; row < problem.size() && !problem.others.empty(); ++row) {
        std::optional<Row>& first = firstRows[problem.dataSetOfRow(row)];
        const Row before = *(first = first.value_or(row));
        if (std::ranges::any_of(problem.others, [&](const Readings& other) {
                return other.unscaled(row).centre != other.unscaled(before).centre;
            })) {
            return std::nullopt;
        }
    }
    std::vector<std::vector<Decimal>> held;
    for (const std::optional<Row>& first : firstRows) {
        std::ranges::transform(problem.others, std::back_inserter(held.emplace_back()),
                               [&](const Readings& other) { return other.exact(first.value_or(0)).centre; });
    }
    return held;
}

std::vector<Curve> curvesOf(const Result& result, const Point& parameters) {
    std::vector<Curve> curves;
    curves.reserve(result.model().dataSetCount());
    for (std::size_t dataSet = 0; dataSet < result.model().dataSetCount(); ++dataSet) {
        curves.push_back(curveOf(result, parameters, dataSet));
    }
    return curves;
}

std::vector<Curve> curvesOf(const Model& model, const Point& parameters) {
    std::vector<Curve> curves;
    curves.reserve(model.dataSetCount());
    for (std::size_t dataSet = 0; dataSet < model.dataSetCount(); ++dataSet) {
        curves.push_back(Curve::of(model, parameters, dataSet));
    }
    return curves;
}

Readings valuesOverRows(std::vector<Curve> curves, const std::vector<Readings>& variables,
                        const DataSetOfRows& dataSetOf) {
    Readings::Builder values;
    std::vector<RoughReading> readings(variables.size());
    for (Row row = 0; row < variables.front().size(); ++row) {
        Curve& curve = curves[dataSetOf && row < dataSetOf->size() ? (*dataSetOf)[row] : 0];
        bool hasWidth = false;
        for (std::size_t i = 0; i < variables.size(); ++i) {
            readings[i] = variables[i].rough(row);
            curve.hold(i, readings[i].centre);
            hasWidth |= readings[i].minus + readings[i].plus > 0;
        }
        const double centre = curve.at(readings.front().centre);
        if (!std::isfinite(centre)) {
            values.addMissing();
            continue;
        }
        const Interval reach = hull(Interval::point(centre), hasWidth ? curve.over(readings) : Interval::empty());
        values.add({centre, centre - reach.lo, reach.hi - centre}, 0);
    }
    return std::move(values).finish({});
}

Influence influenceOf(Interval prediction, const RoughReading& fitted, const RoughReading& y) {
    const Interval measured{y.lo() - fitted.plus, y.hi() + fitted.minus};
    return {prediction.width() / measured.width(),
            2 * (measured.middle() - prediction.middle()) / measured.width()};
}

} // namespace hullfit
