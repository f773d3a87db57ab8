// The uncertainty budget of a formula: its range, the range of its mean, and its standard deviation.
#pragma once

#include "core/problem/engine.h"
#include "core/propagate/worst_sigma.h"

#include <map>

namespace hullfit {

struct BudgetInput {
    Decimal value;      ///< Finite: the reading, or the middle of the range.
    DecimalRange range; ///< Not empty. The whole line for a bare value with a σ.
    DecimalRange mean;  ///< Not empty, and within the range; the range itself if nothing more is known.
    std::optional<Decimal> sigma;
    /// Nested ranges by confidence. At a level that it lacks, the input has that of its next higher one, or
    /// `range`.
    std::map<Decimal, DecimalRange> levels;
    /// The input is this parameter of `Budget::fit`: an unknown constant. The other members are then ignored.
    std::optional<std::size_t> parameter;
};

struct Budget {
    static constexpr std::size_t kMostInputs = 2000;
    static constexpr std::size_t kMostCharacters = 200'000;

    Formula formula;
    std::vector<BudgetInput> inputs; ///< One for each of the formula's symbols.
    DependenceGraph dependence;      ///< Of the same size.
    /// Needed if an input is a parameter. It has no obstacle, and `answeringSet()` is not empty.
    std::shared_ptr<const Result> fit;
    double tolerance = 1e-4; ///< A share of the range's width.

    /// The best fit with its covariance, if the fit's rows are noisy and determine its parameters.
    const LeastSquares* noiseOfFit() const;
    /// Some input has a σ, or is a parameter that noise moves.
    bool hasScatter() const;
};

/// Enclosures of the mean from the formula's expansion to second order, each with its remainder.
struct QuadraticMean {
    Range pairwise;
    Range eigen;
    Range best;
    bool isQuadratic = false; ///< There is no remainder.
};

/// For the bar chart. These are estimates, not bounds.
struct Contribution {
    /// One input, or all those that are parameters, which only vary together.
    std::vector<std::size_t> inputs;
    /// How the result departs from `Propagation::value` while only these vary. Empty if that cannot be told.
    Interval swing = Interval::empty();
    std::optional<double> sigma; ///< |∂f/∂x| × σ, or for the parameters the same from their covariance.
};

struct Propagation {
    std::optional<double> value; ///< At the inputs' values; nothing if the formula is undefined there.
    /// Over the points where the formula is defined; so `outer` is empty if there is none.
    Extent range;
    bool mayBeUndefined = false; ///< At some of the inputs' values.
    Range mean;                  ///< The intersection of every enclosure, the range among them.
    /// Nothing unless the formula has bounded second derivatives over bounded ranges.
    std::optional<QuadraticMean> quadratic;
    /// To first order, from the inputs that have a σ and the noise of the fit. Nothing if there is neither, or the
    /// formula has no derivative at the inputs' values.
    std::optional<SumSigma> sigma;
    std::vector<Contribution> contributions; ///< In the order of the inputs.
    std::map<Decimal, Extent> levels;        ///< For every confidence that some input names.
    bool converged = true;                   ///< The ranges and σ are as tight as was asked.
    bool isProved = true; ///< If not, some range over the fit's set is only what a local search shows.
};

/// A run that is cancelled or runs out of time still returns valid bounds.
Propagation propagate(const Budget& budget, const RunControl& control);

} // namespace hullfit
