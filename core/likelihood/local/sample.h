// A problem with a random error, as plain columns of doubles and a list of unknowns.
#pragma once

#include "core/formula/parts.h"
#include "core/lanes/kernels.h"
#include "core/problem/problem.h"

namespace hullfit::likelihood {

/// One for each position of a sample. Copies of a sample share them.
using Values = std::shared_ptr<const std::vector<double>>;

struct Unknown {
    enum class Role : std::uint8_t {
        Fitted,
        Fixed,
        Nuisance, ///< A bounded error that the rows depend on. It is held at one value at a time.
        Outer     ///< A bounded quantity that only questions depend on.
    };

    Role role = Role::Fitted;
    Interval allowed;      ///< The doubles within its prior; or the nearest, if there is none.
    Interval prior;        ///< Holds its prior.
    bool isLinear = false; ///< The model is linear in all such unknowns together.

    static Unknown within(const DecimalRange& prior, Role role);
    bool isFitted() const { return role == Role::Fitted; }
};

/// The rows of one data set. They start at a multiple of `lanes::kWidest`, and copies without weight fill them up
/// to the next.
struct Group {
    std::size_t first = 0;
    std::size_t count = 0;
    std::vector<std::size_t> places; ///< For each slot of the formula, its unknown.
};

/// What rows that a sample lacks add to its loss: loss − 2 pull · d + d · curvature · d, at d from the origin.
struct Rest {
    std::vector<std::size_t> places;
    Point origin;
    double loss = 0;
    std::vector<double> pull;
    std::vector<double> curvature; ///< Square.
};

struct Sample {
    /// How far the truth may lie from each reading of an axis. Both are null if it is exact.
    struct Widths {
        Values minus;
        Values plus;
    };

    /// The unknowns are the parameters, the constants and the shared errors. Many rows are shuffled, so that the
    /// first few are spread over all.
    static Sample of(const Problem& given);

    /// Its symbols are the slots, the columns and the shifts. Each shift is a standard normal deviate of its own in
    /// each row.
    Formula formula;
    Formula unshifted; ///< Of the slots and the variables.
    std::size_t slotCount = 0;
    std::size_t variables = 0;
    std::size_t shifts = 0;
    Noise noise = Noise::Known;

    std::vector<Group> groups;
    std::vector<Values> columns; ///< The variables, and then the steps of the shifts.
    Values y;
    Values weights;             ///< One over σ.
    double scale = 1;           ///< Multiplies the weights.
    std::vector<Widths> widths; ///< Of y and then each variable.
    /// A row's loss counts only what lies beyond its bounds, as Sun and others have it.
    bool forgivesBounds = false;
    std::shared_ptr<const std::vector<Row>> rows; ///< The problem's row at each position.
    std::optional<Rest> rest;

    std::vector<Unknown> unknowns;
    std::vector<FormulaPart> relations; ///< Each is at most zero.

    std::size_t size() const;
    std::size_t count(Unknown::Role role) const;
    bool hasWidths() const;
    /// The loss is a quadratic of the fitted unknowns.
    bool isQuadratic() const { return isLinear() && noise != Noise::Counts && !forgivesBounds; }
    bool isLinear() const;
    /// A point of all unknowns: these values first, and the middles of the rest.
    Point completed(Point values) const;
    /// The model at the centres of one row, as a formula of the unknowns.
    FormulaPart modelAt(std::size_t position) const;
};

/// Roughly. Where all the noise of y is shared with a variable, it keeps a trace of that as its own.
double ownSigmaAt(const RandomError& random, Row row);

inline std::size_t paddedCount(std::size_t rows) {
    return (rows + lanes::kWidest - 1) / lanes::kWidest * lanes::kWidest;
}

/// With only the symbols that it uses.
inline FormulaPart termOf(const Formula& formula) {
    return subformulaAt(formula, static_cast<std::uint32_t>(formula.steps.size() - 1));
}
FormulaPart termOf(std::size_t unknown);

} // namespace hullfit::likelihood
