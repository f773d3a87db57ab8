// How a problem is solved. This is the one place where an engine is chosen.
#pragma once

#include "core/problem/engine.h"

namespace hullfit {

class Plan {
public:
    enum class Method : std::uint8_t {
        Line,       ///< Exact polygons.
        SharedLine, ///< Their images under shared errors.
        Linear,     ///< Certified linear programs.
        Slicing,
        Apart ///< A few data sets at a time, by the other methods.
    };

    /// The problem has its powers settled. With `needsSearch`, every set comes with one, also a line's.
    Plan(Problem posed, FitOptions options, bool needsSearch = false);

    const Problem& posed() const { return posed_; }
    const FitOptions& options() const { return options_; }
    Method method() const { return method_; }
    /// As users are told: exact or slicing.
    Solver solver() const;
    /// Its data sets become one problem, unless they are solved apart.
    const Problem& joined() const { return joint_ ? *joint_ : posed_; }

    /// It takes the posed problem, and any that differs from that only in its readings, guesses or limits.
    std::unique_ptr<Engine> engine() const;
    /// The problem has a random error.
    FoundMixed findConfidenceSet(double threshold, const RunControl& control) const;
    /// The united set, a crude set or a confidence set.
    SolutionSet findSet(const SetRule& rule, const RunControl& control) const;

private:
    Method choose(bool needsSearch) const;
    bool isBetterApart() const;

    Problem posed_;
    FitOptions options_;
    std::optional<Problem> joint_;
    Method method_ = Method::Apart;
};

inline std::unique_ptr<Engine> engineFor(const Problem& problem, const FitOptions& options) {
    return Plan(problem, options).engine();
}

} // namespace hullfit
