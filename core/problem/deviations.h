// Bounds that are multiples of Gaussian σs, and so hold only by chance.
#pragma once

#include "core/interval/decimal.h"

#include <cstdint>

namespace hullfit {

/// The half-widths are σs times `factor`, at which all hold together with the confidence.
struct Coverage {
    Decimal confidence;
    Decimal factor;
    Decimal factorWithNewReading; ///< The same with one more row.
};

/// The half-widths are a multiple of σs that the user chose.
struct SigmaMultiple {
    Decimal multiple;
    std::uint64_t readings = 0; ///< How many are uncertain.

    /// That no error exceeds the multiple, if all are independent.
    double chance() const;
};

/// The least factor on σs at which so many independent readings all hold with that confidence, rounded up.
Decimal coverageFactorFor(const Decimal& confidence, std::uint64_t readings);

/// The quantile of χ², rounded up.
double chiSquaredAt(double confidence, std::uint64_t freedom);

} // namespace hullfit
