#include "core/problem/deviations.h"

#include "core/interval/rational.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/special_functions/erf.hpp>

#include <numbers>

namespace hullfit {

double SigmaMultiple::chance() const {
    const double riskOfEach = std::erfc(multiple.approximate() / std::numbers::sqrt2);
    return std::exp(static_cast<double>(readings) * std::log1p(-riskOfEach));
}

Decimal coverageFactorFor(const Decimal& confidence, std::uint64_t readings) {
    constexpr int kDigits = 10;
    // For the error of the quantile itself.
    constexpr double kMargin = 1 + 1e-12;
    const double risk = (Decimal(1) - confidence).toDouble();
    const double riskOfEach =
        -std::expm1(std::log1p(-risk) / static_cast<double>(std::max<std::uint64_t>(readings, 1)));
    const Rational factor(
        std::max(kMargin * std::numbers::sqrt2 * boost::math::erfc_inv(std::clamp(riskOfEach, 1e-300, 1.0)), 1e-6));
    return factor.ceilAt(factor.leadingPlace() + 1 - kDigits).trimmed();
}

double chiSquaredAt(double confidence, std::uint64_t freedom) {
    // For the error of the quantile itself.
    constexpr double kMargin = 1 + 0x1p-44;
    return freedom == 0 ? 0
                        : kMargin * quantile(boost::math::chi_squared(static_cast<double>(freedom)), confidence);
}

} // namespace hullfit
