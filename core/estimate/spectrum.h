// The rows as the search for peaks sees them. A sample of many rows would miss a narrow peak, so neighbours are
// averaged, and less so where the curve bends.
#pragma once

#include "core/problem/problem.h"

namespace hullfit::estimate {

struct Spectrum {
    std::vector<double> x; ///< Rising.
    std::vector<double> y;
    std::vector<double> weights; ///< As `weightOfRow`, and more for a mean.

    static Spectrum of(const Problem& problem);

    std::size_t size() const { return x.size(); }
    double span() const { return x.back() - x.front(); }
    /// The first that is not below `value`.
    std::size_t placeOf(double value) const {
        return static_cast<std::size_t>(std::ranges::lower_bound(x, value) - x.begin());
    }
};

/// The problem is of one curve of peaks.
inline bool isSpectrum(const Problem& problem) {
    return problem.model->peaks && problem.model->isOneCurve();
}

/// One over the row's half-width, with three σs for its noise. It is zero for a one-sided reading.
double weightOfRow(const Problem& problem, Row row);

} // namespace hullfit::estimate
