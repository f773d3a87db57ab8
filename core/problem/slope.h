// An exact slope, kept as rise over run so that comparing it needs no division.
#pragma once

#include "core/interval/decimal.h"
#include "core/interval/rational.h"

namespace hullfit {

class Slope {
public:
    /// Zero.
    Slope() = default;
    /// Finite and not both zero. A run of zero is vertical, with the sign of the rise.
    Slope(const Decimal& rise, const Decimal& run)
        : rise_(run.sign() < 0 ? -rise : rise), run_(run.abs()),
          rough_(run.isZero() ? rise.sign() * kInfinity : approximateQuotient(rise, run)) {}
    static Slope of(const Decimal& value) {
        return value.isInfinite() ? Slope(Decimal(value.sign()), Decimal()) : Slope(value, Decimal(1));
    }

    const Decimal& rise() const { return rise_; }
    const Decimal& run() const { return run_; }
    bool isVertical() const { return run_.isZero(); }
    int sign() const { return rise_.sign(); }
    /// As close as `approximateQuotient` promises. It can overflow without being vertical.
    double rough() const { return rough_; }
    Rational exact() const { return Rational::quotient(rise_, run_); }

    friend std::strong_ordering operator<=>(const Slope& left, const Slope& right) {
        if (left.isVertical() && right.isVertical()) {
            return left.sign() <=> right.sign();
        }
        return left.rise_ * right.run_ <=> right.rise_ * left.run_;
    }
    friend bool operator==(const Slope& left, const Slope& right) { return std::is_eq(left <=> right); }

private:
    Decimal rise_;
    Decimal run_{1};
    double rough_ = 0;
};

} // namespace hullfit
