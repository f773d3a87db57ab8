#include "core/likelihood/profiled_set.h"

#include "core/numerics/polygon.h"
#include "core/numerics/workers.h"

#include <numbers>

namespace hullfit::likelihood {

namespace {

constexpr double kWorkOfQuestions = 1.5e9;

Range rangeBetween(double belowZero, double above, const Decimal& offset) {
    return -belowZero <= above ? shifted(Range::of(Interval{-belowZero, above}), Rational(offset)) : Range();
}

} // namespace

ProfiledSet::ProfiledSet(Problem problem, FitOptions options, std::shared_ptr<const Survey> survey,
                         std::shared_ptr<const Enclosure> enclosure)
    : problem_(std::move(problem)), options_(std::move(options)), survey_(std::move(survey)),
      enclosure_(std::move(enclosure)), worstCase_(survey_->region) {}

std::shared_ptr<const ProfiledSet> ProfiledSet::withFurther(std::span<const DecimalRange> further) const {
    const auto set = std::make_shared<ProfiledSet>(problem_, options_, survey_, enclosure_);
    set->further_.assign(further.begin(), further.end());
    return set;
}

ProfiledSet::Effort ProfiledSet::effortFor(double tolerance, double share) const {
    const double work =
        std::max(kWorkOfQuestions, 1000 * static_cast<double>(problem_.size())) * share * options_.patience();
    return enclosure_ ? Effort{std::max(enclosure_->tolerance(), tolerance), work} : Effort();
}

bool ProfiledSet::hasOuter(const Question& question) const {
    const std::vector<Unknown>& own = survey_->sample().unknowns;
    return std::ranges::any_of(question.quantity.symbols, [&](std::size_t j) {
        return (j < own.size() ? own[j] : question.extras[j - own.size()]).role == Unknown::Role::Outer;
    });
}

Seed ProfiledSet::seedOf(const Question& question, std::size_t piece) const {
    Seed seed{piece};
    for (const Unknown& extra : question.extras) {
        seed.extras.push_back(extra.allowed.isBounded() ? extra.allowed.middle() : 0);
    }
    return seed;
}

ProfiledSet::Ends ProfiledSet::endsFrom(const Question& question, double sign, const Seed& seed,
                                        const RunControl& control) const {
    const Region& region = survey_->region;
    const std::optional<std::size_t> plain =
        question.reading || hasOuter(question) ? std::nullopt : question.plainUnknown();
    const Interval known = plain && !seed.start && *plain < survey_->sample().unknowns.size()
                               ? region.pieces()[seed.piece].hull[*plain]
                               : Interval::empty();
    const double ofHull = sign < 0 ? -known.lo : known.hi;
    if (!known.isEmpty() && (worstCase_.isVoid() || ofHull == kInfinity)) {
        return {ofHull, ofHull, ofHull};
    }
    const End random = region.endOf(question, sign, seed, false, control);
    const End central = hasOuter(question) ? region.endOf(question, sign, seed, true, control) : random;
    Ends ends{std::max(random.value, ofHull), std::max({central.value, random.value, ofHull})};
    ends.total = worstCase_.isVoid() || central.point.empty()
                     ? ends.central
                     : std::max(ends.central, worstCase_.endOf(question, sign, seed, central, control));
    return ends;
}

void ProfiledSet::openAtSingularity(const Question& question, Interval image, std::array<Ends, 2>& ends,
                                    const RunControl& control) const {
    // A quotient whose ends are both finite has none, or one that its numerator removes.
    const bool hasPole = (ends[0].total == kInfinity) != (ends[1].total == kInfinity);
    const Formula& formula = question.quantity.formula;
    const auto isSingular = [&](const Step& step) {
        const bool isQuotient = step.operation == Operation::Divide;
        const bool isReciprocal = step.operation == Operation::IntegerPower && step.exponent % 2 < 0;
        const bool isLogarithm = step.operation == Operation::Log || step.operation == Operation::Log10;
        if (!isLogarithm && !(hasPole && (isQuotient || isReciprocal))) {
            return false;
        }
        const FormulaPart part = subformulaAt(formula, isQuotient ? step.right : step.left);
        const Question divisor{{part.formula, part.pick(question.quantity.symbols)}, question.extras};
        return std::ranges::all_of(std::array{-1.0, 1.0}, [&](double sign) {
            return endsFrom(divisor, sign, seedOf(divisor, 0), control).total > 0;
        });
    };
    if (!image.isBounded() && std::ranges::any_of(formula.steps, isSingular)) {
        ends[0].reach(image.lo == -kInfinity ? Ends{kInfinity, kInfinity, kInfinity} : Ends());
        ends[1].reach(image.hi == kInfinity ? Ends{kInfinity, kInfinity, kInfinity} : Ends());
    }
}

bool ProfiledSet::prove(const Question& question, std::array<Ends, 2>& ends, Effort effort, Interval window,
                        const RunControl& control) const {
    constexpr int kMostWitnesses = 4;
    const std::size_t size = survey_->sample().unknowns.size();
    std::array<double, 2> rooms{};
    for (std::size_t side = 0, witnesses = 0; side < 2;) {
        const double sign = side == 0 ? -1 : 1;
        const double end = ends[side].central;
        const double width = ends[0].central + ends[1].central;
        rooms[side] = std::isfinite(end) ? effort.tolerance * (std::isfinite(width) ? width : std::abs(end)) +
                                               0x1p-48 * std::abs(end) + 0x1p-290
                                         : 0;
        const bool isLast = effort.tolerance >= kCoarsestTolerance;
        const Refutation refutation = end == kInfinity
                                          ? Refutation{.holds = true}
                                          : enclosure_->refuteBeyond(question, sign, end + rooms[side], window,
                                                                     effort.work / (isLast ? 2 : 50), control);
        if (refutation.holds) {
            ++side;
        } else if (!isLast) {
            effort.tolerance = coarserThan(effort.tolerance);
        } else if (const std::optional<Point>& witness = refutation.witness;
                   witness && ++witnesses <= kMostWitnesses) {
            const std::vector<Box>& boxes = enclosure_->boxes();
            const auto piece = std::ranges::find_if(boxes, [&](const Box& box) { return holds(box, *witness); });
            const Seed seed{piece != boxes.end() ? static_cast<std::size_t>(piece - boxes.begin()) : 0,
                            {witness->begin() + static_cast<std::ptrdiff_t>(size), witness->end()},
                            witness};
            ends[side].reach(endsFrom(question, sign, seed, control));
            const double reached = sign * RoughTerm(question.quantity).at(*witness);
            ends[side].reach({-kInfinity, reached, reached});
        } else {
            return false;
        }
    }
    for (std::size_t side = 0; side < 2; ++side) {
        ends[side] = {ends[side].random + (hasOuter(question) ? 0 : rooms[side]), ends[side].central + rooms[side],
                      ends[side].total + rooms[side]};
    }
    return true;
}

Profiled ProfiledSet::described(const Framed& framed, const std::array<Ends, 2>& ends, double value,
                                bool isProved) const {
    Profiled found{.range = rangeBetween(ends[0].total, ends[1].total, framed.offset), .isProved = isProved};
    if (std::isfinite(value)) {
        found.estimate.value = (framed.offset + Decimal::exactly(value)).toDouble();
    }
    if (!worstCase_.isVoid() || survey_->frame.takesUpSharedErrors() || hasOuter(framed.question)) {
        found.estimate.random = rangeBetween(ends[0].random, ends[1].random, framed.offset);
    }
    return found;
}

Profiled ProfiledSet::rangeOf(const FormulaPart& term, std::optional<std::size_t> piece, Effort effort,
                              const RunControl& control) const {
    const Framed framed = survey_->frame.questionOf(term, further_);
    const Question& question = framed.question;
    const Region& region = survey_->region;
    const std::vector<Unknown>& unknowns = survey_->sample().unknowns;
    const std::optional<std::size_t> plain = hasOuter(question) ? std::nullopt : question.plainUnknown();
    std::array<Ends, 2> ends;
    Interval image = Interval::empty();
    for (std::size_t index = piece.value_or(0); index < (piece ? *piece + 1 : region.pieces().size()); ++index) {
        for (std::size_t side = 0; side < 2; ++side) {
            ends[side].reach(endsFrom(question, side == 0 ? -1 : 1, seedOf(question, index), control));
        }
        Box box = enclosure_ ? enclosure_->boxes()[index] : region.pieces()[index].hull;
        std::ranges::transform(unknowns, box, box.begin(), [](const Unknown& unknown, Interval range) {
            return unknown.isFitted() ? range : unknown.prior;
        });
        std::ranges::transform(question.extras, std::back_inserter(box), &Unknown::prior);
        image = hullfit::hull(image, IntervalFormula(question.quantity.formula).over(question.quantity.pick(box)));
    }
    const bool isLinear =
        isLinearIn(term.formula, std::vector<bool>(term.symbols.size(), true)) && !survey_->frame.takesUpSharedX();
    bool isProved = enclosure_ && effort.work > 0 && (worstCase_.isVoid() || (worstCase_.isExact() && isLinear));
    const auto isFitted = [&](std::size_t j) {
        return j >= unknowns.size() || unknowns[j].role != Unknown::Role::Fixed;
    };
    if (plain || std::ranges::none_of(question.quantity.symbols, isFitted)) {
        for (std::size_t side = 0; side < 2; ++side) {
            const double outer = side == 0 ? -image.lo : image.hi;
            ends[side] = {outer, outer,
                          ends[side].total > ends[side].central ? ends[side].total + (outer - ends[side].central)
                                                                : outer};
        }
    } else {
        openAtSingularity(question, image, ends, control);
        isProved = isProved && prove(question, ends, effort, {}, control);
    }
    Point best = region.pieces()[piece.value_or(0)].best.point;
    std::ranges::copy(seedOf(question, 0).extras, std::back_inserter(best));
    Profiled found = described(framed, ends, RoughTerm(question.quantity).at(best), isProved);
    if (worstCase_.isVoid()) {
        found.range =
            image.isEmpty() ? Range() : intersect(found.range, shifted(Range::of(image), Rational(framed.offset)));
    }
    return found;
}

std::vector<Profiled> ProfiledSet::rangesOfTerms(const std::vector<FormulaPart>& terms,
                                                 std::optional<std::size_t> piece, Effort effort,
                                                 const RunControl& control) const {
    constexpr std::size_t kFewTerms = 24;
    std::vector<Profiled> ranges(terms.size());
    Workers(terms.size() < kFewTerms && problem_.size() < 5000 ? 1 : options_.threads)
        .run(terms.size(), [&](std::size_t index, std::size_t /*thread*/) {
            ranges[index] =
                control.isCancelled() ? Profiled{Range::whole()} : rangeOf(terms[index], piece, effort, control);
            ranges[index].isFinished = !control.isOverdue();
        });
    return ranges;
}

std::vector<Profiled> ProfiledSet::hull(std::optional<std::size_t> piece, const RunControl& control) const {
    std::vector<FormulaPart> terms;
    terms.reserve(problem_.priors.size());
    for (std::size_t j = 0; j < problem_.priors.size(); ++j) {
        terms.push_back(termOf(j));
    }
    const bool isOfPiece = piece && survey_->region.pieces().size() > 1;
    std::vector<Profiled> ranges = rangesOfTerms(terms, piece, isOfPiece ? Effort() : effortFor(0, 0.3), control);
    for (std::size_t j = 0; j < ranges.size(); ++j) {
        const Range prior = Range::of(problem_.priors[j]);
        const auto confine = [&](Range& range) {
            const Interval allowed = Unknown::within(problem_.priors[j], Unknown::Role::Fitted).allowed;
            const Interval found = range.enclosure();
            range = range.isEmpty() ? prior
                                    : Range{found.lo <= allowed.lo ? prior.lo : range.lo,
                                            found.hi >= allowed.hi ? prior.hi : range.hi};
        };
        confine(ranges[j].range);
        if (std::optional<Range>& random = ranges[j].estimate.random) {
            confine(*random);
        }
    }
    return ranges;
}

std::vector<Profiled> ProfiledSet::profile(std::span<const Formula> quantities, double tolerance,
                                           const RunControl& control) const {
    std::vector<FormulaPart> terms;
    std::ranges::transform(quantities, std::back_inserter(terms),
                           [](const Formula& formula) { return termOf(formula); });
    // A tolerance below that of the fit asks for digits that a confidence range does not have.
    return rangesOfTerms(terms, {},
                         effortFor(tolerance > options_.tolerance ? tolerance : 0,
                                   1 / static_cast<double>(std::max<std::size_t>(terms.size(), 2))),
                         control);
}

std::vector<Extent> ProfiledSet::rangesOf(std::span<const Formula> quantities, double tolerance,
                                          const RunControl& control) const {
    std::vector<Extent> extents;
    for (const Profiled& found : profile(quantities, tolerance, control)) {
        extents.push_back({.outer = found.range, .isTight = found.isFinished, .isProved = found.isProved});
    }
    return extents;
}

Extent ProfiledSet::invert(const DecimalRange& y, const DecimalRange& within, std::span<const DecimalRange> held,
                           double /*tolerance*/, const RunControl& control) const {
    const Profiled found = invert(NewReading::within(y.lo, y.hi), 0, held, 1, control);
    return {.outer = intersect(found.range, Range::of(within)), .isProved = found.isProved};
}

// Each piece is fenced in from directions that are evenly spread as its own ellipse sees them.
std::vector<Tile> ProfiledSet::tiles(ParameterPair pair, const RunControl& control) const {
    constexpr int kDirections = 20;
    constexpr double kFar = 1e6;
    std::vector<Tile> tiles;
    for (std::size_t piece = 0; piece < survey_->region.pieces().size(); ++piece) {
        const auto rangesAlong = [&](const std::vector<std::array<double, 2>>& directions) {
            std::vector<FormulaPart> terms;
            for (const auto& [across, up] : directions) {
                FormulaBuilder builder((std::vector<Symbol>(2)));
                const auto times = [&builder](double weight, std::size_t symbol) {
                    return builder.product(builder.constant(Decimal::shortest(weight)), builder.symbol(symbol));
                };
                const FormulaPart part = termOf(
                    builder.finish(builder.sum(times(across, 0), times(up, pair.up == pair.across ? 0 : 1))));
                terms.push_back({part.formula, part.pick(std::vector{pair.across, pair.up})});
            }
            Box ranges;
            std::ranges::transform(rangesOfTerms(terms, piece, {}, control), std::back_inserter(ranges),
                                   [](const Profiled& each) { return each.range.enclosure(); });
            return ranges;
        };
        Box sides = rangesAlong({{1, 0}, {0, 1}});
        const bool hasShape =
            pair.across != pair.up && std::isnormal(sides[0].width()) && std::isnormal(sides[1].width());
        const Point best = survey_->frame.ownOf(survey_->region.pieces()[piece].best.point);
        for (const auto& [side, parameter] : {std::pair(0U, pair.across), std::pair(1U, pair.up)}) {
            sides[side] = intersect(
                sides[side],
                Interval::around(best[parameter],
                                 sides[side].isBounded() ? kInfinity : kFar * (std::abs(best[parameter]) + 1)));
        }
        Tile tile{{sides[0].lo, sides[1].lo},
                  {sides[0].hi, sides[1].lo},
                  {sides[0].hi, sides[1].hi},
                  {sides[0].lo, sides[1].hi}};
        if (hasShape) {
            const std::array unit{1 / sides[0].width(), 1 / sides[1].width()};
            const Box diagonals = rangesAlong({{unit[0], unit[1]}, {unit[0], -unit[1]}});
            std::vector<std::array<double, 2>> directions;
            for (int k = 0; k < kDirections; ++k) {
                const double angle = std::numbers::pi * k / kDirections;
                const double rising = std::cos(angle) / std::max(diagonals[0].width(), 1e-12);
                const double falling = std::sin(angle) / std::max(diagonals[1].width(), 1e-12);
                directions.push_back({(rising + falling) * unit[0], (rising - falling) * unit[1]});
            }
            const Box ranges = rangesAlong(directions);
            for (std::size_t k = 0; k < ranges.size(); ++k) {
                const auto along = [&](const std::array<double, 2>& corner) {
                    return directions[k][0] * corner[0] + directions[k][1] * corner[1];
                };
                tile =
                    ranges[k].isBounded()
                        ? clipPolygon(
                              clipPolygon(tile, [&](const auto& corner) { return ranges[k].hi - along(corner); }),
                              [&](const auto& corner) { return along(corner) - ranges[k].lo; })
                        : tile;
            }
        }
        tiles.push_back(std::move(tile));
    }
    return tiles;
}

} // namespace hullfit::likelihood
