// The function that is fitted: a formula of parameters and of variables that the rows give.
#pragma once

#include "core/formula/formula.h"
#include "core/problem/peak_form.h"

#include <algorithm>
#include <memory>
#include <string>
#include <vector>

namespace hullfit {

/// A value for each parameter of a model.
using Point = std::vector<double>;

/// The places of the straight line's parameters.
inline constexpr std::size_t kSlope = 0;
inline constexpr std::size_t kIntercept = 1;

/// A quantity that is known beforehand, and is not fitted. Its range is bounded.
struct KnownConstant {
    std::string name;
    DecimalRange range;

    Decimal middle() const { return (range.lo + range.hi).half(); }
    bool operator==(const KnownConstant&) const = default;
};

struct Model;

/// How the parameters of a fit to several data sets follow from those of the model for one.
struct DataSetLayout {
    static constexpr std::size_t kMost = 10'000;

    std::vector<std::string> names;
    std::shared_ptr<const Model> plain;
    std::vector<bool> isOwn; ///< For each of `plain`'s parameters: every data set has a value of its own.

    std::size_t placeOf(std::size_t parameter, std::size_t dataSet) const {
        const auto own = std::count(isOwn.begin(), isOwn.begin() + static_cast<std::ptrdiff_t>(parameter), true);
        return parameter + static_cast<std::size_t>(own) * (names.size() - 1) + (isOwn[parameter] ? dataSet : 0);
    }
    /// Of a list for all parameters, the part that one data set sees.
    template <typename Value>
    std::vector<Value> partOf(const std::vector<Value>& all, std::size_t dataSet) const {
        std::vector<Value> part(isOwn.size());
        for (std::size_t j = 0; j < part.size(); ++j) {
            part[j] = all[placeOf(j, dataSet)];
        }
        return part;
    }
};

struct Model {
    enum class Kind : std::uint8_t { Line, Constant, Polynomial, Typed };

    static constexpr std::size_t kMostLinearParameters = 50;
    static constexpr std::size_t kMostSlicedParameters = 12;

    static std::shared_ptr<const Model> line();
    static std::shared_ptr<const Model> constant();
    static std::shared_ptr<const Model> polynomial(int degree);
    static std::shared_ptr<const Model> ofPeaks(const PeakForm& form);
    /// `variableOf` has an entry for each of the formula's symbols: its place in `variables`, or nothing for a
    /// parameter. Several symbols may be one variable.
    static std::shared_ptr<const Model> typed(std::string text, const Formula& formula,
                                              const std::vector<std::optional<std::size_t>>& variableOf,
                                              std::vector<std::string> variables);
    /// The same model, in which these names are no longer parameters.
    std::shared_ptr<const Model> knowing(const std::vector<KnownConstant>& known) const;
    /// Its own parameters are called like `V[treated]`.
    static std::shared_ptr<const Model> forDataSets(DataSetLayout layout);

    Kind kind = Kind::Line;
    std::string text; ///< The formula, as typed or written out.
    std::vector<std::string> parameters;
    std::vector<std::string> variables; ///< The first is x, whether or not the formula uses it.
    Formula formula;                    ///< Its symbols are the parameters and then the variables.
    bool isLinear = false;              ///< In the parameters.
    /// `formula` has the middle of each, whether or not it uses them.
    std::vector<KnownConstant> constants;
    /// If it uses any that has a width: the formula of the parameters, the constants and the variables.
    std::optional<Formula> withConstants;
    /// With these, the two formulas are those of the first data set.
    std::optional<DataSetLayout> dataSets;
    /// If it was asked for as peaks. Some of their parameters may have become constants.
    std::optional<PeakForm> peaks;

    std::size_t size() const { return parameters.size(); }
    bool isLine() const { return kind == Kind::Line; }
    bool hasSeveralVariables() const { return variables.size() > 1; }
    /// Each value of the parameters gives one curve over x.
    bool isOneCurve() const { return !hasSeveralVariables() && !dataSets; }
    std::size_t dataSetCount() const { return dataSets ? dataSets->names.size() : 1; }
    /// The model of a single data set.
    const Model& plain() const { return dataSets ? *dataSets->plain : *this; }
    /// A parameter, or one that each data set has.
    bool hasName(std::string_view name) const { return findParameter(name) || plain().findParameter(name); }
    std::optional<std::size_t> findParameter(std::string_view name) const;
    /// The symbols of a formula of the parameters alone.
    std::vector<Symbol> parameterSymbols() const;
    /// Those of the parameters and then the constants.
    std::vector<Symbol> knownSymbols() const;
    /// A place among `knownSymbols`. A plain `V` that each data set has is that of `dataSet`, and `V[treated]` is
    /// `V` if that is common.
    std::optional<std::size_t> findKnown(std::string_view name, std::size_t dataSet = 0) const;
    /// It has the plain name of a parameter that each data set has, and so stands for one formula in each.
    bool differsByDataSet(const Formula& typed) const;
    /// A formula that names parameters and constants, over `knownSymbols`. Nothing if it has another name.
    std::optional<Formula> overKnownSymbols(const Formula& typed, std::size_t dataSet = 0) const;
    /// The model's value at these values of the variables, as a formula of the parameters and, if it has
    /// `withConstants`, those.
    Formula at(const std::vector<Decimal>& values, std::size_t dataSet = 0) const;
};

} // namespace hullfit
