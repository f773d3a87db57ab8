// Problems for models that are linear in their parameters.
#pragma once

#include "core/problem/problem.h"

namespace hullfit::test {

/// Symbols that are not in `variables` are parameters.
std::shared_ptr<const Model> typedModel(const std::string& text, const std::vector<std::string>& variables = {"x"});
/// c0 + c1*x1 + … with so many variables.
std::shared_ptr<const Model> regressionModel(std::size_t variables);

/// One column for each variable and then y.
Problem linearProblem(std::shared_ptr<const Model> model, std::vector<std::vector<Reading>> columns);

struct PlantedShape {
    Row rows = 100;
    Row outliers = 0; ///< The first so many of every third row.
    int xWidth = 0;   ///< In thousandths.
    Decimal origin;   ///< Of every variable.
};

/// Variables lie within 10 of their origin, and y has a half-width of 0.1. Parameter i is planted at
/// `plantedValue(i)` for the variables less their origin.
Problem plantedProblem(int seed, const std::shared_ptr<const Model>& model, const PlantedShape& shape);
Decimal plantedValue(std::size_t parameter);

} // namespace hullfit::test
