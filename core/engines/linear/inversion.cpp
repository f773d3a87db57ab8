// A stretch of x is ruled out when the corridor lies wholly above or below the reading there. The model is expanded
// about the stretch's middle in exact arithmetic, because the terms of a polynomial cancel too much for intervals.
#include "core/engines/linear/questions.h"
#include "core/formula/algebra.h"

#include <deque>

namespace hullfit::linear {
namespace {

constexpr int kNoDegree = 1000;

// In the symbol; `kNoDegree` if the formula is not a polynomial.
int degreeOf(const Formula& formula, std::size_t symbol) {
    using enum Operation;
    std::vector<long> degrees;
    for (const Step& step : formula.steps) {
        const long left = operandsOf(step.operation) > 0 ? degrees[step.left] : 0;
        const long right = operandsOf(step.operation) > 1 ? degrees[step.right] : 0;
        long degree = left + right == 0 ? 0 : kNoDegree;
        if (step.operation == Symbol) {
            degree = step.left == symbol ? 1 : 0;
        } else if (step.operation == Add || step.operation == Subtract || step.operation == Negate) {
            degree = std::max(left, right);
        } else if (step.operation == Multiply || (step.operation == Divide && right == 0)) {
            degree = left + right;
        } else if (step.operation == IntegerPower && step.exponent >= 0 && left < kNoDegree) {
            degree = left * step.exponent;
        }
        degrees.push_back(std::min<long>(degree, kNoDegree));
    }
    return static_cast<int>(degrees.back());
}

// The terms and their derivatives by x. The last order gives the remainder, which for a polynomial is zero.
// Here x is measured from an origin, so that doubles resolve it finely among timestamps too.
class TaylorExpansion {
public:
    TaylorExpansion(const Design& design, std::span<const Decimal> held) : size_(design.size()), exact_(1) {
        constexpr int kHighestDegree = 60;
        const Interval data = design.problem().x.summary().centres;
        origin_ = data.isBounded() && std::abs(data.middle()) > 1e3 * data.width() ? data.middle() : 0;
        std::vector<Term>& terms = orders_.emplace_back();
        bool isPolynomial = true;
        for (std::size_t j = 0; j <= size_; ++j) {
            const int degree = degreeOf(terms.emplace_back(design.terms()[j]).formula(), size_);
            isPolynomial &= degree <= kHighestDegree;
            degree_ = std::max(degree_, degree <= kHighestDegree ? degree : 1);
        }
        for (int order = 1; order <= (isPolynomial ? degree_ + 1 : std::min(degree_ + 1, 4)); ++order) {
            std::vector<Term> next;
            for (const Term& term : orders_.back()) {
                next.emplace_back(derivativeOf(term.formula(), size_), size_);
            }
            orders_.push_back(std::move(next));
        }
        symbols_.resize(size_ + 1);
        for (const Decimal& value : held) {
            symbols_.push_back(exact_.emplace_back(Range::of(DecimalRange{value, value})).enclosure());
        }
    }

    std::size_t lastOrder() const { return orders_.size() - 1; }
    int degree() const { return degree_; }
    double origin() const { return origin_; }

    std::optional<std::vector<Range>> factorsAt(std::size_t order, double x) {
        exact_[0].lo = exact_[0].hi = Rational(origin_) + Rational(x);
        std::vector<Range> factors;
        for (const Term& term : orders_[order]) {
            std::optional<Range> value = term.over(exact_);
            if (!value) {
                return std::nullopt;
            }
            factors.push_back(std::move(*value));
        }
        return factors;
    }

    /// Nothing unless the derivative is defined throughout.
    std::optional<Interval> derivativeOver(std::size_t order, Interval x, const Box& parameters) {
        symbols_[size_] = Interval::point(origin_) + x;
        Interval sum = Interval::point(0);
        for (std::size_t j = 0; j <= size_; ++j) {
            const std::optional<Interval> value = encloseIfDefined(orders_[order][j].formula(), symbols_);
            if (!value) {
                return std::nullopt;
            }
            sum = sum + *value * (j < size_ ? parameters[j] : Interval::point(1));
        }
        return sum;
    }

    Interval valueOver(const Formula& model, Interval x, const Box& parameters) {
        std::ranges::copy(parameters, symbols_.begin());
        symbols_[size_] = Interval::point(origin_) + x;
        return encloseWhereDefined(model, symbols_);
    }

private:
    std::size_t size_;
    int degree_ = 1;
    double origin_ = 0;
    std::vector<std::vector<Term>> orders_;
    std::vector<Range> exact_;
    Box symbols_;
};

class Inverter {
public:
    Inverter(const Subject& subject, TaylorExpansion& expansion, const DecimalRange& y, const RunControl& control)
        : subject_(subject), design_(*subject.design), expansion_(expansion), y_(Range::of(y)), control_(control),
          model_(withFreeParameters(design_.problem().model->formula, design_.problem().priors)) {
        const Interval data = design_.problem().x.summary().centres;
        centre_ = data.isBounded() ? data.middle() - expansion.origin() : 0;
        scale_ = std::isnormal(data.width()) ? data.width() : std::max(1.0, std::abs(expansion.origin()));
    }

    Extent run(Interval within, double tolerance) {
        constexpr int kMostSteps = 100'000;
        std::deque<Stretch> stretches{{within, false}};
        int steps = 0;
        for (bool isBusy = true; isBusy && steps < kMostSteps && !control_.mustStop(); ++steps) {
            isBusy = refine(stretches, true, tolerance);
            isBusy |= refine(stretches, false, tolerance);
            if (!isBusy && !stretches.empty()) {
                return {Range::of(Interval{stretches.front().x.lo, stretches.back().x.hi}),
                        {},
                        stretches.front().isSharp && stretches.back().isSharp};
            }
        }
        return stretches.empty()
                   ? Extent()
                   : Extent{Range::of(Interval{stretches.front().x.lo, stretches.back().x.hi}), {}, false};
    }

private:
    struct Stretch {
        Interval x;
        bool isTested = false;
        bool isSharp = true; ///< Its test had a finite remainder, or none to have.
    };

    // Returns false if the stretch at that end is final.
    bool refine(std::deque<Stretch>& stretches, bool isLeft, double tolerance) {
        if (stretches.empty()) {
            return false;
        }
        Stretch& stretch = isLeft ? stretches.front() : stretches.back();
        if (!std::exchange(stretch.isTested, true)) {
            if (isRuledOut(stretch)) {
                isLeft ? stretches.pop_front() : stretches.pop_back();
            }
            return true;
        }
        const Interval x = stretch.x;
        const double at = splitPointOf(x);
        const double span = stretches.back().x.lo - stretches.front().x.hi;
        // With the other end at infinity, this one is refined against the range of the data.
        const double narrow =
            std::max(tolerance / 2 * std::min(span, scale_ + std::abs(at - centre_)), 1e-40 * scale_);
        if (!(x.lo < at && at < x.hi) || x.width() <= narrow) {
            return false;
        }
        stretch = {isLeft ? Interval{at, x.hi} : Interval{x.lo, at}};
        isLeft ? stretches.push_front({{x.lo, at}}) : stretches.push_back({{at, x.hi}});
        return true;
    }

    // Far from the data, distances are halved on a scale of logarithms. A tail is given up where powers overflow.
    double splitPointOf(Interval x) const {
        if (x.lo < centre_ && centre_ < x.hi && x.width() > 4 * scale_) {
            return centre_;
        }
        const double side = x.hi <= centre_ ? -1 : 1;
        const double near = std::max(1.0, std::abs((side < 0 ? x.hi : x.lo) - centre_) / scale_);
        const double far = std::abs((side < 0 ? x.lo : x.hi) - centre_) / scale_;
        if (std::isinf(far)) {
            const double at = centre_ + side * 2 * near * near * scale_;
            return std::log10(std::abs(at)) * expansion_.degree() < 300 ? at : side * kInfinity;
        }
        return far > 4 * near ? centre_ + side * std::sqrt(near) * std::sqrt(far) * scale_ : x.middle();
    }

    bool isRuledOut(Stretch& stretch) {
        const Interval x = stretch.x;
        if (intersect(expansion_.valueOver(model_, x, subject_.box), y_.enclosure()).isEmpty()) {
            return true;
        }
        if (x.isBounded()) {
            return isStretchRuledOut(stretch);
        }
        return (std::isfinite(x.lo) || std::isfinite(x.hi)) && (isTailClear(x, 1) || isTailClear(x, -1));
    }

    /// What sign × model must stay under, for the reading to be missed.
    Rational limitFor(int sign) const { return sign > 0 ? y_.lo : -y_.hi; }

    std::optional<Enclosed> derivativeAt(std::size_t order, double x) {
        const std::optional<std::vector<Range>> factors = expansion_.factorsAt(order, x);
        return factors ? std::optional(Enclosed::of(*factors, design_.preconditioner(), subject_.box))
                       : std::nullopt;
    }

    Rational highest(const Affine& function, int sign, const Rational& error) {
        if (error.isInfinite() || control_.mustStop()) {
            return Rational::infinity();
        }
        return subject_.part->maximise(sign > 0 ? function : -function, {}, control_).bound + error;
    }

    // The model starts clear of the reading, and every derivative up to some order leads further away.
    bool isTailClear(Interval x, int sign) {
        const double start = std::isfinite(x.lo) ? x.lo : x.hi;
        const int outward = std::isfinite(x.lo) ? 1 : -1;
        int turn = sign;
        for (std::size_t order = 0; order <= expansion_.lastOrder(); ++order, turn *= outward) {
            const std::optional<Interval> throughout = expansion_.derivativeOver(order, x, subject_.box);
            if (!throughout) {
                return false;
            }
            if (order > 0 && (turn > 0 ? throughout->hi <= 0 : throughout->lo >= 0)) {
                return true;
            }
            const std::optional<Enclosed> atStart = derivativeAt(order, start);
            const Rational most = atStart ? highest(atStart->middle, turn, atStart->error) : Rational::infinity();
            if (order == 0 ? most >= limitFor(sign) : most.sign() > 0) {
                return false;
            }
        }
        return false;
    }

    Rational magnitudeOver(const Enclosed& function) {
        for (std::size_t k = coordinates_.size(); k < design_.size(); ++k) {
            const Affine coordinate = Affine::coordinate(k, design_.size());
            coordinates_.push_back({-highest(coordinate, -1, {}).roundUp(), highest(coordinate, 1, {}).roundUp()});
        }
        Interval sum = aroundRough(function.middle.roughOffset());
        const Vector slopes = function.middle.roughSlopes();
        for (std::size_t k = 0; k < slopes.size() && std::isfinite(sumOfMagnitudes(slopes)); ++k) {
            sum = sum + aroundRough(slopes[k]) * coordinates_[k];
        }
        if (sum.isBounded() && std::isfinite(sumOfMagnitudes(slopes))) {
            return Rational(magnitudeOf(sum)) + function.error;
        }
        return std::max({highest(function.middle, 1, function.error), highest(function.middle, -1, function.error),
                         Rational()});
    }

    // All beyond the linear part of the expansion.
    Rational curvatureOver(Interval x, const mpq_class& radius) {
        Rational sum;
        mpq_class weight = 1;
        for (std::size_t order = 0; order <= expansion_.lastOrder(); ++order) {
            const std::optional<Interval> throughout = expansion_.derivativeOver(order, x, subject_.box);
            if (!throughout) {
                return Rational::infinity();
            }
            if (order == expansion_.lastOrder()) {
                sum = sum + Rational(weight) * Rational(magnitudeOf(*throughout));
            } else if (order >= 2) {
                const std::optional<Enclosed> derivative = derivativeAt(order, x.middle());
                sum = sum + Rational(weight) * (derivative ? magnitudeOver(*derivative) : Rational::infinity());
            }
            weight *= radius / (order + 1);
        }
        return sum;
    }

    // The linear part is highest at an end of the stretch.
    bool isStretchRuledOut(Stretch& stretch) {
        const Interval x = stretch.x;
        const mpq_class middle(x.middle());
        const mpq_class radius = std::max(mpq_class(x.hi - middle), mpq_class(middle - x.lo));
        const std::optional<Enclosed> value = derivativeAt(0, x.middle());
        const std::optional<Enclosed> slope = derivativeAt(1, x.middle());
        if (!value || !slope) {
            return false;
        }
        const Rational error = value->error + Rational(radius) * slope->error + curvatureOver(x, radius);
        stretch.isSharp = !error.isInfinite() || !expansion_.derivativeOver(1, x, subject_.box);
        const std::array ends{value->middle.plus(slope->middle, -radius),
                              value->middle.plus(slope->middle, radius)};
        return std::ranges::any_of(std::array{1, -1}, [&](int sign) {
            return !limitFor(sign).isInfinite() && std::ranges::all_of(ends, [&](const Affine& end) {
                return highest(end, sign, error) < limitFor(sign);
            });
        });
    }

    const Subject& subject_;
    const Design& design_;
    TaylorExpansion& expansion_;
    Range y_;
    const RunControl& control_;
    Formula model_;
    double centre_ = 0;
    double scale_ = 1;
    Box coordinates_; ///< The ranges of z, once they are needed.
};

} // namespace

Extent inversionOf(std::vector<Subject>& subjects, const DecimalRange& y, const DecimalRange& within,
                   std::span<const Decimal> held, double tolerance, const RunControl& control) {
    TaylorExpansion expansion(*subjects.front().design, held);
    const Rational origin(expansion.origin());
    Extent extent;
    for (const Subject& subject : subjects) {
        const Extent own = Inverter(subject, expansion, y, control)
                               .run(shifted(Range::of(within), -origin).enclosure(), tolerance);
        extent.outer = hull(extent.outer, intersect(shifted(own.outer, origin), Range::of(within)));
        extent.isTight &= own.isTight;
    }
    return extent;
}

} // namespace hullfit::linear
