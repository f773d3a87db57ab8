// The confidence set of a noisy problem, and the ranges of quantities over it.
#pragma once

#include "core/likelihood/enclosure.h"
#include "core/likelihood/local/worst_case.h"
#include "core/problem/engine.h"

namespace hullfit::likelihood {

/// The range of one quantity.
struct Profiled {
    Range range; ///< Empty if it is defined at no solution.
    Mixed::Estimate estimate;
    bool isProved = false;
    bool isFinished = true; ///< If not, the time ran out, and the range is too wide.
    /// Of a new reading: only the branches that reach into the measured x, if there are others.
    std::optional<Range> nearData;
};

/// Its ranges are those of a local search. With an enclosure, each is then proved if that can be done.
class ProfiledSet final : public SetSearch {
public:
    ProfiledSet(Problem problem, FitOptions options, std::shared_ptr<const Survey> survey,
                std::shared_ptr<const Enclosure> enclosure);

    const Survey& survey() const { return *survey_; }
    /// The same set, for questions that have further bounded symbols after the parameters.
    std::shared_ptr<const ProfiledSet> withFurther(std::span<const DecimalRange> further) const;

    /// Of the parameters over one piece, or over all.
    std::vector<Profiled> hull(std::optional<std::size_t> piece, const RunControl& control) const;
    /// Each formula's symbols are the model's parameters and then its constants.
    std::vector<Profiled> profile(std::span<const Formula> quantities, double tolerance,
                                  const RunControl& control) const;
    /// The x at which the data set's curve gives a new reading, with the further variables within `held`. The proof
    /// gets `shareOfWork` of its usual budget.
    Profiled invert(const NewReading& reading, std::size_t dataSet, std::span<const DecimalRange> held,
                    double shareOfWork, const RunControl& control) const;

    std::vector<Extent> rangesOf(std::span<const Formula> quantities, double tolerance,
                                 const RunControl& control) const override;
    Extent invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                  double tolerance, const RunControl& control) const override;
    std::vector<Tile> tiles(ParameterPair pair, const RunControl& control) const override;

private:
    /// How closely, and at what cost, an end is to be proved. No work is no proof.
    struct Effort {
        double tolerance = 0;
        double work = 0;
    };
    /// Of sign × quantity: with the random errors alone, with the outer unknowns too, and with all bounded errors.
    struct Ends {
        double random = -kInfinity;
        double central = -kInfinity;
        double total = -kInfinity;

        void reach(const Ends& other) {
            *this = {std::max(random, other.random), std::max(central, other.central),
                     std::max(total, other.total)};
        }
    };
    class Inversion;

    Effort effortFor(double tolerance, double share) const;
    bool hasOuter(const Question& question) const;
    Seed seedOf(const Question& question, std::size_t piece) const;
    Ends endsFrom(const Question& question, double sign, const Seed& seed, const RunControl& control) const;
    /// For a divisor, or the argument of a logarithm, that takes both signs: a search only comes near that, and
    /// from one side.
    void openAtSingularity(const Question& question, Interval image, std::array<Ends, 2>& ends,
                           const RunControl& control) const;
    /// Moves the ends out by the tolerance that it takes, and further if the proof finds solutions there.
    bool prove(const Question& question, std::array<Ends, 2>& ends, Effort effort, Interval window,
               const RunControl& control) const;
    Profiled described(const Framed& framed, const std::array<Ends, 2>& ends, double value, bool isProved) const;
    Profiled rangeOf(const FormulaPart& term, std::optional<std::size_t> piece, Effort effort,
                     const RunControl& control) const;
    std::vector<Profiled> rangesOfTerms(const std::vector<FormulaPart>& terms, std::optional<std::size_t> piece,
                                        Effort effort, const RunControl& control) const;

    Problem problem_;
    FitOptions options_;
    std::shared_ptr<const Survey> survey_;
    std::shared_ptr<const Enclosure> enclosure_;
    WorstCase worstCase_;
    std::vector<DecimalRange> further_;
};

} // namespace hullfit::likelihood
