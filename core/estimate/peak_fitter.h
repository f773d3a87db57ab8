// Least squares for any number of peaks, with their derivatives written out: the search for them tries hundreds of
// sums. A Voigt peak passes for a pseudo-Voigt one here.
#pragma once

#include "core/estimate/spectrum.h"

#include <array>

namespace hullfit::estimate {

/// By `PeakPart`.
using PeakRanges = std::array<Interval, 4>;

struct TrialPeak {
    double height = 0;
    double position = 0;
    double width = 0;
    double mix = 0.5;
    const PeakRanges* allowed = nullptr;

    double& part(std::size_t index) { return *std::array{&height, &position, &width, &mix}[index]; }
};

struct TrialPeaks {
    std::vector<TrialPeak> peaks;
    std::array<double, 3> background{}; ///< By powers of an x that runs from −1 to 1.
    double squares = kInfinity;
};

class PeakFitter {
public:
    /// The spectrum has a span, and outlives this.
    PeakFitter(const Spectrum& spectrum, const PeakForm& form);

    /// Sets the heights and the background, and then takes at most so many steps of Levenberg and Marquardt's.
    TrialPeaks descend(TrialPeaks start, int mostSteps) const;
    /// Further peaks in different places, from the one that promises most.
    std::vector<TrialPeak> candidates(const TrialPeaks& fit, const PeakRanges& allowed, std::size_t most) const;
    /// For each peak, about how much the squares would rise without it.
    std::vector<double> importances(const TrialPeaks& fit) const;
    /// For each peak, the squares of the residuals under it, beyond what is usual.
    std::vector<double> misfits(const TrialPeaks& fit) const;

private:
    struct Tangent;

    std::size_t parts() const { return form_.hasMix() ? 4 : 3; }
    Tangent tangentAt(const TrialPeaks& fit, bool needsSlopes) const;
    TrialPeaks stepFrom(TrialPeaks fit, const Tangent& tangent, double damping, bool movesPeaks) const;

    const Spectrum* spectrum_;
    PeakForm form_;
    double leastStep_; ///< Between the rows' x, but for a few.
};

} // namespace hullfit::estimate
