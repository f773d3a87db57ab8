// The function that is fitted: a formula of parameters and of variables that the rows give.
#pragma once

#include "core/formula/formula.h"

#include <memory>
#include <string>
#include <vector>

namespace hullfit {

/// A value for each parameter of a model.
using Point = std::vector<double>;

/// The places of the straight line's parameters.
inline constexpr std::size_t kSlope = 0;
inline constexpr std::size_t kIntercept = 1;

struct Model {
    enum class Kind : std::uint8_t { Line, Constant, Polynomial, Typed };

    static constexpr std::size_t kMostLinearParameters = 50;
    static constexpr std::size_t kMostSlicedParameters = 12;

    static std::shared_ptr<const Model> line();
    static std::shared_ptr<const Model> constant();
    static std::shared_ptr<const Model> polynomial(int degree);
    /// `variableOf` has an entry for each of the formula's symbols: its place in `variables`, or nothing for a
    /// parameter. Several symbols may be one variable.
    static std::shared_ptr<const Model> typed(std::string text, const Formula& formula,
                                              const std::vector<std::optional<std::size_t>>& variableOf,
                                              std::vector<std::string> variables);

    Kind kind = Kind::Line;
    std::string text; ///< The formula, as typed or written out.
    std::vector<std::string> parameters;
    std::vector<std::string> variables; ///< The first is x, whether or not the formula uses it.
    Formula formula;                    ///< Its symbols are the parameters and then the variables.
    bool isLinear = false;              ///< In the parameters.

    std::size_t size() const { return parameters.size(); }
    bool isLine() const { return kind == Kind::Line; }
    bool hasSeveralVariables() const { return variables.size() > 1; }
    std::optional<std::size_t> findParameter(std::string_view name) const;
    /// The symbols of a formula of the parameters alone.
    std::vector<Symbol> parameterSymbols() const;
    /// The model's value at these values of the variables, as a formula of the parameters.
    Formula at(const std::vector<Decimal>& values) const;
};

} // namespace hullfit
