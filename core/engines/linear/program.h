// A certified linear program over a list of half-spaces.
#pragma once

#include "core/engines/linear/certificate.h"
#include "core/engines/linear/exact_simplex.h"
#include "core/engines/linear/part.h"

namespace hullfit::linear {

struct Objective {
    explicit Objective(const Affine& exact);

    /// The function's value where normal · z has this one.
    Rational valueFor(double shifted) const;

    const Affine* function;
    long shift;
    Vector normal;
};

struct Answer {
    Optimum optimum;
    Vector direction; ///< If the half-spaces leave the objective unbounded, roughly the way.
    /// Not empty if the half-spaces of the proof have slope errors, and no bounding box was there to settle them.
    Multipliers unsettled;
    bool isContradiction = false; ///< That is what `unsettled` would prove.
};

struct Program {
    Halfspaces halfspaces;
    Vector centre;
    const BoundingBox* boundingBox = nullptr; ///< It holds every solution.
    std::function<bool()> mustStop;

    /// `hint` is GLPK's answer to this very program, however poor.
    Answer certify(const Objective& objective, const Hint& hint) const;
};

/// Completes an answer that has unsettled multipliers, if this bounding box allows.
void settle(Answer& answer, const Objective& objective, const BoundingBox& boundingBox);
/// The answer that follows from half-spaces that contradict each other as stated.
Answer contradictionOf(Multipliers proof, std::size_t size, const BoundingBox* boundingBox);

/// Up to this many half-spaces, an exact basis costs little more than a certificate in doubles.
inline constexpr std::size_t kMostForExactBases = 6;

} // namespace hullfit::linear
