#include "core/plan/acceptance.h"

#include "core/interval/mpfr_cache.h"

#include <mpfr.h>

namespace hullfit {
namespace {

constexpr mpfr_prec_t kFewestBits = 96;
constexpr mpfr_prec_t kMostBits = 768;

// MPFR's functions on fractions, so that all the arithmetic between them is exact.
class Multiprecision {
public:
    using Function = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

    explicit Multiprecision(mpfr_prec_t bits) : bits_(bits) {}

    mpq_class near(Function function, const mpq_class& x) const { return apply(function, x, MPFR_RNDN, MPFR_RNDN); }
    mpq_class rising(Function function, const mpq_class& x, mpfr_rnd_t direction) const {
        return apply(function, x, direction, direction);
    }
    mpq_class falling(Function function, const mpq_class& x, mpfr_rnd_t direction) const {
        return apply(function, x, direction == MPFR_RNDD ? MPFR_RNDU : MPFR_RNDD, direction);
    }
    /// Well above the rounding of a few operations on numbers near one.
    mpq_class slack() const { return mpq_class(1) >> static_cast<mp_bitcnt_t>(bits_ - 16); }

private:
    mpq_class apply(Function function, const mpq_class& x, mpfr_rnd_t ofArgument, mpfr_rnd_t ofResult) const {
        freeMpfrCacheWithThread();
        __mpfr_struct number{};
        mpfr_init2(&number, bits_);
        mpfr_set_q(&number, x.get_mpq_t(), ofArgument);
        function(&number, &number, ofResult);
        mpq_class result;
        mpfr_get_q(result.get_mpq_t(), &number);
        mpfr_clear(&number);
        return result;
    }

    mpfr_prec_t bits_;
};

// Newton's method on log erfc, which is concave. It starts above the root, as erfc(w) ≤ exp(−w²), and so falls to
// it.
mpq_class roughInverseErfc(const mpq_class& value, const Multiprecision& precise) {
    constexpr int kMostSteps = 40;
    const mpq_class halfRootOfPi = precise.near(mpfr_sqrt, precise.near(mpfr_acos, -1)) / 2;
    mpq_class root = precise.near(mpfr_sqrt, abs(precise.near(mpfr_log, value)));
    for (int i = 0; i < kMostSteps; ++i) {
        const mpq_class reached = precise.near(mpfr_erfc, root);
        const mpq_class step =
            precise.near(mpfr_log, reached / value) * reached * precise.near(mpfr_exp, root * root) * halfRootOfPi;
        root = precise.near(mpfr_abs, root + step);
        if (step * step * 1024 < precise.slack()) {
            break;
        }
    }
    return root;
}

// Holds the w > 0 at which erfc(w) takes a value that is known to lie between the two. An end that cannot be proved
// is left open.
Range inverseErfc(const mpq_class& least, const mpq_class& most, const Multiprecision& precise) {
    const mpq_class root = roughInverseErfc(least, precise);
    const mpq_class below = root - precise.slack() * (1 + root);
    const mpq_class above = root + precise.slack() * (1 + root);
    const bool isBelow = below > 0 && precise.falling(mpfr_erfc, below, MPFR_RNDD) >= most;
    const bool isAbove = precise.falling(mpfr_erfc, above, MPFR_RNDU) <= least;
    return {isBelow ? Rational(below) : Rational(), isAbove ? Rational(above) : Rational::infinity()};
}

// β^(1/n) − 1, without cancellation at either end of the confidence or for a huge n.
mpq_class rootLessOne(const mpq_class& confidence, std::uint64_t readings, const Multiprecision& precise,
                      mpfr_rnd_t direction) {
    const mpq_class logarithm = 2 * confidence < 1 ? precise.rising(mpfr_log1p, -confidence, direction)
                                                   : precise.rising(mpfr_log, 1 - confidence, direction);
    return precise.rising(mpfr_expm1, logarithm / mpz_class(readings), direction);
}

Rational reciprocalOfPositive(const Rational& value) {
    if (value.isInfinite()) {
        return {};
    }
    return value.sign() == 0 ? Rational::infinity() : Rational(mpq_class(1 / value.fraction()));
}

// Φ⁻¹(1 − p) = √2 erfc⁻¹(2p), and the roots cancel in the ratio.
Range encloseThreshold(const AcceptanceRule& rule, std::uint64_t readings, const Multiprecision& precise) {
    const mpq_class confidence = rule.confidence.toFraction();
    const mpq_class twiceRisk = 2 * rule.risk.toFraction();
    const Range ofLargest = inverseErfc(-2 * rootLessOne(confidence, readings, precise, MPFR_RNDU),
                                        -2 * rootLessOne(confidence, readings, precise, MPFR_RNDD), precise);
    const Range ofLimit = inverseErfc(twiceRisk, twiceRisk, precise);
    const Rational span(rule.limit - rule.mean);
    return shifted({span * ofLargest.lo * reciprocalOfPositive(ofLimit.hi),
                    span * ofLargest.hi * reciprocalOfPositive(ofLimit.lo)},
                   Rational(rule.mean));
}

template <typename IsEnough>
Range refineThreshold(const AcceptanceRule& rule, std::uint64_t readings, IsEnough isEnough) {
    for (mpfr_prec_t bits = kFewestBits;; bits *= 2) {
        Range threshold = encloseThreshold(rule, readings, Multiprecision(bits));
        if (bits >= kMostBits || isEnough(threshold)) {
            return threshold;
        }
    }
}

} // namespace

std::uint64_t fewestReadings(const AcceptanceRule& rule) {
    // The least n with 2^n > 1/β is the number of binary digits in the whole part of 1/β.
    const mpq_class beta = 1 - rule.confidence.toFraction();
    const mpz_class whole = beta.get_den() / beta.get_num();
    return mpz_sizeinbase(whole.get_mpz_t(), 2);
}

std::optional<Interval> thresholdFor(const AcceptanceRule& rule, std::uint64_t readings) {
    if (readings < fewestReadings(rule)) {
        return std::nullopt;
    }
    const auto holdsAtMostOneDouble = [](const Range& range) { return range.hi.roundDown() <= range.lo.roundUp(); };
    return refineThreshold(rule, readings, holdsAtMostOneDouble).enclosure();
}

bool isAccepted(const AcceptanceRule& rule, std::uint64_t readings, const Decimal& largest) {
    if (readings < fewestReadings(rule)) {
        return false;
    }
    const Rational reading(largest);
    return reading <
           refineThreshold(rule, readings, [&](const Range& range) { return !range.contains(reading); }).lo;
}

} // namespace hullfit
