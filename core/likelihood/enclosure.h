// The proof that a local search has missed nothing: within some limits, every point that fits lies in the boxes
// that it found, widened by a tolerance.
#pragma once

#include "core/likelihood/proof/refuter.h"
#include "core/likelihood/survey.h"
#include "core/problem/limits.h"

namespace hullfit::likelihood {

/// Can be asked from any thread.
class Enclosure {
public:
    struct Attempt {
        std::shared_ptr<const Enclosure> enclosure; ///< Null if the proof did not finish.
        std::optional<Point> witness;               ///< In its place: a solution that the survey lacks.
    };

    /// `outermost` has the problem's priors, and the limits that only drop copies. The survey outlives it.
    static Attempt of(const Problem& problem, const Survey& survey, const std::vector<Limits>& outermost,
                      const FitOptions& options, const RunControl& control);

    /// One for each piece.
    const std::vector<Box>& boxes() const { return boxes_; }
    /// Of the model's own parameters.
    const std::vector<Limits>& limits() const { return limits_; }
    /// The share of a range's width that the boxes have to spare.
    double tolerance() const { return tolerance_; }

    /// That sign × quantity is nowhere above `bound`. The x of a reading lies within `window`. `mostWork` is in
    /// about nanoseconds.
    Refutation refuteBeyond(const Question& question, double sign, double bound, Interval window, double mostWork,
                            const RunControl& control) const;

private:
    class Prover;

    Terrain terrain_;
    std::vector<Box> boxes_;
    std::vector<std::shared_ptr<const Minorant>> minorants_;
    std::vector<Limits> limits_;
    double tolerance_ = 0;
};

/// A proof that fails at a tolerance is tried at the next, up to this one.
inline constexpr double kCoarsestTolerance = 1e-3;
inline double coarserThan(double tolerance) {
    return std::min(100 * tolerance, kCoarsestTolerance);
}

} // namespace hullfit::likelihood
