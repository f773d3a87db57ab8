// What one curve of a model says of each row. For display only.
#pragma once

#include "core/engines/line/row_influence.h"
#include "core/problem/curve.h"
#include "core/problem/result.h"

namespace hullfit {

/// The curve of one data set. It is exact enough for the best fit to noise even where the parameters are not.
Curve curveOf(const Result& result, const Point& parameters, std::size_t dataSet = 0);
/// For each data set, the values of the variables after x. Nothing unless each is the same in all of its rows, so
/// that the data set has one curve.
std::optional<std::vector<std::vector<Decimal>>> heldVariablesOf(const Problem& problem);
/// For each data set.
std::vector<Curve> curvesOf(const Result& result, const Point& parameters);
std::vector<Curve> curvesOf(const Model& model, const Point& parameters);

/// Each is centred on the curve's value at the centres of the row's variables, and reaches over the values that it
/// takes within their bounds. It is missing where a variable is, or the model is undefined. They have no exact
/// form.
Readings valuesOverRows(std::vector<Curve> curves, const std::vector<Readings>& variables,
                        const DataSetOfRows& dataSetOf = nullptr);

/// The place of a row in the status diagram of any model. `prediction` is the set's range at the centres of its
/// variables, whose errors count as errors in y by as much as they move `fitted`.
Influence influenceOf(Interval prediction, const RoughReading& fitted, const RoughReading& y);

} // namespace hullfit
