#include "core/engines/linear/design.h"

#include "core/engines/linear/questions.h"

namespace hullfit::linear {
namespace {

Spread spreadBetween(Interval least, Interval greatest) {
    const double error = std::max(least.width(), greatest.width()) +
                         0x1p-50 * (magnitudeOf(least) + magnitudeOf(greatest)) + kUnderflow;
    return std::isfinite(error) ? Spread{least.middle(), greatest.middle(), error} : Spread{0, 0, kInfinity};
}

Interval enclosedDifference(const Range& left, const Range& right) {
    return left.isBounded() && right.isBounded() ? Range{left.lo - right.hi, left.hi - right.lo}.enclosure()
                                                 : Interval::whole();
}

} // namespace

DesignPointer Design::of(const Problem& problem, SetKind kind, const RunControl& control, const Design* like) {
    Terms terms(problem);
    if (!terms.areSharpOn(problem)) {
        return nullptr;
    }
    std::shared_ptr<const TermTable> table =
        like != nullptr ? like->table_ : TermTable::of(problem, terms, control);
    return table ? std::make_shared<const Design>(problem, kind, std::move(terms), std::move(table)) : nullptr;
}

Design::Design(Problem problem, SetKind kind, Terms terms, std::shared_ptr<const TermTable> table)
    : problem_(std::move(problem)), kind_(kind), terms_(std::move(terms)), table_(std::move(table)),
      relations_(linearRelationsOf(problem_).value_or(std::vector<Fractions>())) {
    allowances_.resize(2 * std::size_t{rows()});
    widths_.resize(rows());
    spreads_.reserve(rows() * terms_.uncertain().size());
    for (Row row = 0; row < rows(); ++row) {
        const RoughReading y = problem_.y.rough(row);
        allowances_[keyOf(row, false)] = kind == SetKind::Controllable ? -y.minus : y.plus;
        allowances_[keyOf(row, true)] = kind == SetKind::Controllable ? -y.plus : y.minus;
        if (!terms_.uncertain().empty()) {
            addSpreads(row);
        }
        double width = finiteWidthOf(y);
        for (std::size_t i = 0; i < terms_.uncertain().size(); ++i) {
            const std::size_t term = terms_.uncertain()[i];
            const Spread& spread = spreadsOf(row)[i];
            width += (spread.greatest - spread.least) / 2 *
                     (term < size() ? std::abs(preconditioner().roughOrigin(term)) : 1);
        }
        widths_[row] = std::isnormal(width) && width > 0 ? width : table_->typicalWidth;
    }
}

void Design::addSpreads(Row row) {
    std::vector<Interval> centres;
    std::vector<Extremes<Interval>> variables;
    for (const std::size_t index : terms_.uncertain()) {
        const Term& term = terms_[index];
        if (const std::optional<std::size_t> variable = term.plainVariable()) {
            const RoughReading x = problem_.variable(*variable).rough(row);
            spreads_.push_back(spreadBetween(-aroundRough(x.minus), aroundRough(x.plus)));
            continue;
        }
        while (centres.size() < problem_.variables()) {
            const RoughReading x = problem_.variable(centres.size()).rough(row);
            centres.push_back(aroundRough(x.centre));
            variables.push_back(roughEndsOf(x));
        }
        const std::optional<Interval> centre = term.over(centres);
        const std::optional<Extremes<Interval>> ends = term.endsOver(variables);
        if (centre && ends) {
            const Spread spread = spreadBetween(ends->least - *centre, ends->greatest - *centre);
            if (spread.error <= 1e-8 * (spread.greatest - spread.least)) {
                spreads_.push_back(spread);
                continue;
            }
        }
        const Range exactCentre = terms_.atCentreOf(problem_, row)[index];
        const Extremes<Range> exactEnds = terms_.endsOver(problem_, row)[index];
        spreads_.push_back(spreadBetween(enclosedDifference(exactEnds.least, exactCentre),
                                         enclosedDifference(exactEnds.greatest, exactCentre)));
    }
}

bool Design::mustStop(const RunControl& control) const {
    constexpr std::size_t kAlwaysQuick = 4;
    if (hasManyParameters()) {
        return control.mustStop();
    }
    return size() > kAlwaysQuick ? control.isOverdue() : control.isCancelled();
}

std::optional<std::vector<Fractions>> linearRelationsOf(const Problem& problem) {
    std::vector<Fractions> all;
    for (const Formula& relation : problem.relations) {
        const std::optional<std::vector<Range>> factors = factorsOf(withFreeParameters(relation, problem.priors));
        if (!factors || !std::ranges::all_of(*factors, [](const Range& each) { return each.lo == each.hi; })) {
            return std::nullopt;
        }
        Fractions exact;
        std::ranges::transform(*factors, std::back_inserter(exact),
                               [](const Range& each) { return each.lo.fraction(); });
        // One that no parameter enters is left to slicing, unless it simply holds.
        if (std::any_of(exact.begin(), exact.end() - 1, [](const mpq_class& factor) { return factor != 0; })) {
            all.push_back(std::move(exact));
        } else if (exact.back() > 0) {
            return std::nullopt;
        }
    }
    return all;
}

Signs Design::priorSigns() const {
    Signs signs(size());
    for (std::size_t j = 0; j < size(); ++j) {
        const DecimalRange& prior = problem_.priors[terms_.parameterOf(j)];
        signs[j] = prior.lo.sign() >= 0 ? 1 : (prior.hi.sign() <= 0 ? -1 : 0);
    }
    return signs;
}

Halfspaces Design::limitsFor(const Signs& signs) const {
    Halfspaces limits;
    for (std::size_t j = 0; j < size(); ++j) {
        const DecimalRange& prior = problem_.priors[terms_.parameterOf(j)];
        const Decimal lo = signs[j] > 0 ? std::max(prior.lo, Decimal()) : prior.lo;
        const Decimal hi = signs[j] < 0 ? std::min(prior.hi, Decimal()) : prior.hi;
        if (!lo.isInfinite()) {
            limits.push_back(atMostZero(-preconditioner().parameter(j).plus(-lo.toFraction())));
        }
        if (!hi.isInfinite()) {
            limits.push_back(atMostZero(preconditioner().parameter(j).plus(-hi.toFraction())));
        }
    }
    for (const Fractions& factors : relations_) {
        limits.push_back(
            atMostZero(preconditioner().combine({factors.begin(), factors.end() - 1}, factors.back())));
    }
    return limits;
}

Decimal Design::boundOf(Key key) const {
    const Reading y = problem_.y.exact(rowOf(key));
    return isFloor(key) != (kind_ == SetKind::Controllable) ? y.lo() : y.hi();
}

HalfspacePointer Design::halfspace(Key key, const Signs& signs, Rounding rounding) const {
    const int leniency = rounding == Rounding::Lenient ? 1 : -1;
    const int side = isFloor(key) ? -1 : 1;
    const Decimal bound = boundOf(key);
    if (bound.isInfinite()) {
        return bound.sign() == side ? nullptr : atMostZero({Integers(size()), 1, 1}, {}, key);
    }
    const std::vector<Extremes<Range>> ends = terms_.endsOver(problem_, rowOf(key));
    Fractions factors(size() + 1);
    std::map<std::size_t, mpq_class> radii;
    for (std::size_t j = 0; j <= size(); ++j) {
        const int sign = j == size() ? 1 : (terms_.isRepeated(j) ? 0 : signs[j]);
        const Range whole{ends[j].least.lo, ends[j].greatest.hi};
        if (!whole.isBounded()) {
            return nullptr;
        }
        if (sign != 0) {
            // With the sign known, the lenient end of the enclosure is known too.
            const Range& end = usesGreatest(key) == (sign > 0) ? ends[j].greatest : ends[j].least;
            factors[j] = side * (sign * leniency == side ? end.lo : end.hi).fraction();
            continue;
        }
        factors[j] = side * middleOf(whole);
        if (whole.lo != whole.hi) {
            radii[terms_.firstLike(j)] = radiusOf(whole);
        }
    }
    mpq_class constant = factors.back() - side * bound.toFraction();
    factors.pop_back();
    Vector slopeError(radii.empty() ? 0 : size());
    for (const auto& [first, radius] : radii) {
        // Equal terms err alike, so only the sum of their parameters counts.
        Fractions members(size());
        for (std::size_t j = first; j < size(); ++j) {
            members[j] = terms_.firstLike(j) == first ? radius : 0;
        }
        const Affine error = preconditioner().combine(members, 0);
        constant -= leniency * mpq_class(::abs(error.offset)) / error.divisor;
        const Vector slopes = error.roughSlopes();
        for (std::size_t k = 0; k < size(); ++k) {
            slopeError[k] = rounded::addUp(slopeError[k], aroundRough(std::abs(slopes[k])).hi);
        }
    }
    return atMostZero(preconditioner().combine(factors, constant), slopeError, key);
}

bool Design::holdsExactly(Key key, const Fractions& parameters) const {
    const int side = isFloor(key) ? -1 : 1;
    const Decimal bound = boundOf(key);
    if (bound.isInfinite()) {
        return bound.sign() == side;
    }
    const std::vector<Extremes<Range>> ends = terms_.endsOver(problem_, rowOf(key));
    Fractions factors(size() + 1);
    for (std::size_t j = 0; j < size(); ++j) {
        factors[terms_.firstLike(j)] += parameters[j];
    }
    factors.back() = 1;
    mpq_class value;
    for (std::size_t j = 0; j <= size(); ++j) {
        const int sign = sgn(factors[j]);
        const Range& end = usesGreatest(key) == (sign > 0) ? ends[j].greatest : ends[j].least;
        if (!end.isBounded()) {
            return false;
        }
        value += factors[j] * (sign == side ? end.hi : end.lo).fraction();
    }
    return side * (value - bound.toFraction()) <= 0;
}

Point Design::pointAt(const ExactPoint& point) const {
    Point values;
    for (const DecimalRange& prior : problem_.priors) {
        values.push_back(prior.lo.toDouble());
    }
    for (std::size_t j = 0; j < size(); ++j) {
        values[terms_.parameterOf(j)] = Rational(preconditioner().parameter(j).at(point)).toDouble();
    }
    return values;
}

} // namespace hullfit::linear
