// The errors of the measurements, sorted into limits and noise, and the noise carried to y and the variables.
#pragma once

#include "core/formula/rough_value.h"
#include "core/study/fit_settings.h"

namespace hullfit {

/// The derivatives of a computed column by its sources. It holds working space.
class SourceSlopes {
public:
    explicit SourceSlopes(const RowFormula& formula);

    /// One for each source, which is not finite where there is none. `centreOf` is asked for those that the formula
    /// uses. Valid until the next call.
    std::span<const double> at(const std::function<double(std::size_t)>& centreOf);

private:
    std::map<std::size_t, RoughFormula<double>> derivatives_; ///< By source.
    std::size_t constants_;
    std::vector<double> symbols_;
    std::vector<double> slopes_;
};

class SortedErrors {
public:
    /// Of one input.
    struct Sigmas {
        Readings values; ///< As half-widths.
        BoundKind kind;  ///< Its `around` gives the σ of another reading.
    };

    /// `settings.found` has been set.
    SortedErrors(const Measurements& typed, const FitSettings& settings);

    /// Without the half-widths that are noise.
    const Measurements& limits() const { return limits_; }
    /// Of y. Absent if there is no noise at all.
    std::optional<Noise> noise() const { return noise_; }
    /// By input. With the scatter, that of y holds its weights, if there are any.
    const std::map<std::size_t, Sigmas>& sigmas() const { return sigmas_; }

    /// All that moves an axis, to first order and as half-widths, for every row of the table. Absent if nothing
    /// does.
    std::optional<Readings> sigmasOfAxis(std::size_t axis) const;
    /// Throws `InputError` for what cannot be fitted.
    void check() const;
    /// For every row of the table. It checks first.
    std::optional<RandomError> randomError(const RowSet& used) const;
    /// Of the axes that still have limits.
    std::shared_ptr<const Computation> computation() const;

private:
    void takeGivenSigmas();
    void takeWidthsAsSigmas(const FitSettings& settings);
    void narrowAxis(std::size_t axis, const FitSettings& settings);
    /// The axes that an input moves.
    std::vector<std::size_t> axesOf(std::size_t input) const;
    /// Sums in squares. A lone step keeps its sign.
    std::function<double(Row)> stepsOf(const std::vector<std::size_t>& inputs, std::size_t axis) const;
    Readings sigmasOf(const std::vector<std::size_t>& inputs, std::size_t axis) const;
    RandomError::Shift shiftOf(const std::vector<std::size_t>& inputs, const RowSet& used) const;

    Measurements limits_;
    std::optional<Noise> noise_;
    std::map<std::size_t, Sigmas> sigmas_;
    bool hasCoverageInPercent_;
    bool countsOnLimits_; ///< A question is asked that only limits can answer.
    bool needsLimits_;
};

} // namespace hullfit
