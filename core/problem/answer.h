// What a fit leads with: its ranges, together with all that they rest on. Every view prints from here, and none
// decides for itself what a range may be called.
#pragma once

#include "core/problem/result.h"

namespace hullfit {

enum class Basis : std::uint8_t { United, Crude, Confidence, None };

enum class Condition : std::uint8_t { Limits, CutOff, Outliers, Confidence, SigmaMultiple, BarelyFits, Unproved };

/// What ranges rest on, beside the model and the errors as they were given.
struct Conditions {
    bool assumesLimits = false;
    bool isCutOff = false; ///< The set reaches an assumed limit, so every range may go on.
    Row outliers = 0;      ///< No more rows are wrong.
    std::optional<Decimal> confidence;
    std::optional<SigmaMultiple> sigmaMultiple;
    bool barelyFits = false;
    bool isUnproved = false; ///< They are what a local search shows, like those of a conventional fitter.

    /// Of the ranges of one of the result's sets, and of all that follows from it.
    static Conditions of(const Result& result, const SolutionSet& set);
    static Conditions of(const Result& result) { return of(result, result.answeringSet()); }
    /// Those that come with the problem's bounds, whatever is made of them.
    static Conditions ofBounds(const Problem& problem, const std::optional<Decimal>& ofLevel = {});

    std::vector<Condition> list() const;
    /// Only such ranges may be called guaranteed.
    bool areNone() const { return list().empty(); }
    bool isStatistical() const { return confidence || sigmaMultiple; }
    bool mayBeQuoted() const { return !isCutOff && !barelyFits; }
    /// For something else that has to hold too, and does so independently.
    void addConfidence(const Decimal& further);
};

struct Answer {
    struct Entry {
        std::optional<double> value; ///< At the estimate or the best fit. It lies in the range.
        Range range;                 ///< Empty if there is no value.
        std::optional<Range> random; ///< What the random errors alone would give, if there are bounded ones too.
    };

    /// `result` is the one that leads: see `leadingResult`.
    static Answer of(const Result& result);

    Basis basis = Basis::None;
    Conditions conditions;
    bool converged = false;
    /// All four are empty if there is no basis. They follow the model and the result's options, and the last two
    /// have an entry for each data set in turn.
    std::vector<Entry> parameters;
    std::vector<Entry> derived;
    std::vector<Entry> predictions;
    std::vector<Entry> inversions;

    bool isGuaranteed() const { return basis != Basis::None && conditions.areNone(); }
};

Basis basisOf(const Result& result);

} // namespace hullfit
