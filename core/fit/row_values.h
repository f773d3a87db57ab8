// What one curve of a model says of each row. For display only.
#pragma once

#include "core/engines/line/row_influence.h"
#include "core/problem/problem.h"

namespace hullfit {

/// Each is centred on the curve's value at the centres of the row's variables, and reaches over the values that it
/// takes within their bounds. It is missing where a variable is, or the model is undefined. They have no exact
/// form.
Readings valuesOverRows(const Model& model, const Point& parameters, const std::vector<Readings>& variables,
                        const DataSetOfRows& dataSetOf = nullptr);

/// The place of a row in the status diagram of any model. `prediction` is the set's range at the centres of its
/// variables, whose errors count as errors in y by as much as they move `fitted`.
Influence influenceOf(Interval prediction, const RoughReading& fitted, const RoughReading& y);

} // namespace hullfit
