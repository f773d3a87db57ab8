// A product or a minimum is made extreme by moving all probability to the ends of the ranges. What is left to
// choose is the chance p of each upper end, which the mean fixes, and how the two coincide.
#include "core/propagate/moments.h"

namespace hullfit::propagation {
namespace {

struct Chances {
    mpq_class least;
    mpq_class most;
};

// The range is bounded.
Chances chancesOfUpperEnd(const Moments& quantity) {
    const mpq_class& lo = quantity.range.lo.fraction();
    const mpq_class width = quantity.range.hi.fraction() - lo;
    if (width == 0) {
        return {};
    }
    return {(quantity.mean.lo.fraction() - lo) / width, (quantity.mean.hi.fraction() - lo) / width};
}

// `both` is the chance that the two upper ends come together.
template <typename Function>
Rational meanAtCorners(const Range& left, const Range& right, const mpq_class& p, const mpq_class& q,
                       const mpq_class& both, Function function) {
    const auto term = [&](const mpq_class& chance, const Rational& x, const Rational& y) {
        return Rational(chance) * function(x, y);
    };
    return term(both, left.hi, right.hi) + term(p - both, left.hi, right.lo) + term(q - both, left.lo, right.hi) +
           term(1 - p - q + both, left.lo, right.lo);
}

// Theorem 3: the greatest mean is linear in the chances on either side of p = q.
Rational greatestProduct(const Moments& left, const Moments& right, Dependence dependence) {
    if (dependence == Dependence::Independent || dependence == Dependence::Countermonotone) {
        return (left.mean * right.mean).hi;
    }
    if (!left.range.isBounded() || !right.range.isBounded()) {
        return Rational::infinity();
    }
    const Chances p = chancesOfUpperEnd(left);
    const Chances q = chancesOfUpperEnd(right);
    std::vector<std::pair<mpq_class, mpq_class>> candidates{
        {p.least, q.least}, {p.least, q.most}, {p.most, q.least}, {p.most, q.most}};
    if (const Chances common{std::max(p.least, q.least), std::min(p.most, q.most)}; common.least <= common.most) {
        candidates.emplace_back(common.least, common.least);
        candidates.emplace_back(common.most, common.most);
    }
    Rational greatest = Rational::infinity(-1);
    for (const auto& [first, second] : candidates) {
        greatest = std::max(greatest, meanAtCorners(left.range, right.range, first, second, std::min(first, second),
                                                    std::multiplies<>()));
    }
    return greatest;
}

} // namespace

Dependence opposite(Dependence dependence) {
    if (dependence == Dependence::Comonotone) {
        return Dependence::Countermonotone;
    }
    return dependence == Dependence::Countermonotone ? Dependence::Comonotone : dependence;
}

Range meanOfProduct(const Moments& left, const Moments& right, Dependence dependence) {
    return {-greatestProduct(left, -right, opposite(dependence)), greatestProduct(left, right, dependence)};
}

// A comonotone pair has a greater mean than an independent one with the same distributions, so that bound serves.
// Its own corners would not: one of the two may be constant.
Range meanOfMinimum(const Moments& left, const Moments& right, Dependence dependence) {
    Range mean{Rational::infinity(-1), std::min(left.mean.hi, right.mean.hi)};
    if (left.range.hi <= right.range.lo || right.range.hi <= left.range.lo) {
        return left.range.hi <= right.range.lo ? left.mean : right.mean;
    }
    if (left.range.isBounded() && right.range.isBounded()) {
        const mpq_class p = chancesOfUpperEnd(left).least;
        const mpq_class q = chancesOfUpperEnd(right).least;
        const bool mayOppose = dependence == Dependence::Unknown || dependence == Dependence::Countermonotone;
        const mpq_class both = mayOppose ? std::max(mpq_class(p + q - 1), mpq_class(0)) : mpq_class(p * q);
        mean.lo = meanAtCorners(left.range, right.range, p, q, both,
                                [](const Rational& x, const Rational& y) { return std::min(x, y); });
    }
    return mean;
}

// Jensen's inequality on one side, and the chord on the other.
Range meanOfBent(const Moments& operand, int convexity, const std::function<Range(const Range&)>& image) {
    const auto convex = [&](const Range& over) { return convexity > 0 ? image(over) : -image(over); };
    const Range atMean = convex(operand.mean);
    Range mean{atMean.isEmpty() ? Rational::infinity(-1) : atMean.lo, Rational::infinity()};
    if (operand.range.isBounded()) {
        const Rational atLo = convex(Range::point(operand.range.lo)).hi;
        const Rational atHi = convex(Range::point(operand.range.hi)).hi;
        if (!atLo.isInfinite() && !atHi.isInfinite()) {
            const Chances p = chancesOfUpperEnd(operand);
            mean.hi = atLo + Rational(atHi < atLo ? p.least : p.most) * (atHi - atLo);
        }
    }
    return convexity > 0 ? mean : -mean;
}

} // namespace hullfit::propagation
