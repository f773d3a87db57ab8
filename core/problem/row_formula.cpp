#include "core/problem/row_formula.h"

#include "core/formula/algebra.h"
#include "core/formula/calculus.h"
#include "core/formula/exact_image.h"
#include "core/formula/powers.h"

#include <charconv>

namespace hullfit {
namespace {

constexpr Row kMostRowsInFractions = 20'000;
// The ends of a computed reading are rounded outward to so many digits, which doubles hold with room to spare.
constexpr int kComputedDigits = 14;

constexpr double kLargestComputed = 1e300;
// A width of fewer units of rounding stands for an exact value that no decimal holds, and must not be narrowed.
constexpr double kFewestUnitsOfWidth = 1000;

int lastPlaceFor(double size) {
    return static_cast<int>(std::floor(std::log10(size))) + 1 - kComputedDigits;
}

Interval roughlyEnclosed(double rough) {
    return rough == 0 || std::isinf(rough) ? Interval::point(rough)
                                           : Interval::around(rough, 0x1p-50 * std::abs(rough) + 0x1p-1070);
}

Interval roughlyEnclosed(const Decimal& value) {
    return roughlyEnclosed(value.approximate());
}

// The centre of a formula's value may be its very peak, and no width about that could be narrowed.
double centreWithin(double centre, Interval reached) {
    const double margin = 1e-3 * reached.width();
    return reached.isBounded() && margin > 0 ? std::clamp(centre, reached.lo + margin, reached.hi - margin)
                                             : centre;
}

double shareReached(Interval all, double centre, Interval reached, double unit) {
    constexpr double kUnitsOfRounding = 4;
    double share = 1;
    for (const auto& [width, sure] :
         {std::pair(centre - all.lo, centre - reached.lo), std::pair(all.hi - centre, reached.hi - centre)}) {
        if (width >= kFewestUnitsOfWidth * unit && std::isfinite(width)) {
            share = std::min(share, std::max((sure - kUnitsOfRounding * unit) / width, 0.0));
        }
    }
    return share;
}

} // namespace

// A side that rounding alone may account for cannot be narrowed.
RoughImage RoughImage::between(Interval least, Interval central, Interval greatest) {
    return {{least.lo, greatest.hi},
            central.middle(),
            {least.hi < central.lo ? least.hi : least.lo, greatest.lo > central.hi ? greatest.lo : greatest.hi}};
}

std::optional<RoughImage::Rounded> RoughImage::rounded() const {
    // In units of the last digit, far more than the rounding of so few digits.
    constexpr double kClearance = 0.125;
    constexpr double kOrdinary = 1e250;
    const double size = std::max(-all.lo, all.hi);
    if (!(size < kOrdinary && size > 1 / kOrdinary)) {
        return size == 0 ? std::optional(Rounded()) : std::nullopt;
    }
    const int place = lastPlaceFor(size);
    const double scale = powerOfTen(-place);
    const double lo = std::floor(all.lo * scale - kClearance);
    const double hi = std::ceil(all.hi * scale + kClearance);
    const double middle = std::clamp(std::floor(centre * scale + 0.5), lo, hi);
    return Rounded{{middle / scale, (middle - lo) / scale, (hi - middle) / scale},
                   place,
                   shareReached({lo, hi}, middle, {reached.lo * scale, reached.hi * scale}, 1)};
}

// A width may have one digit more than the ends. Three roundings are less than half a unit of a fifteenth digit.
Decimal computedDecimal(double rough) {
    static_assert(kComputedDigits < std::numeric_limits<double>::digits10);
    std::array<char, 32> text{};
    const char* end =
        std::to_chars(text.begin(), text.end(), rough, std::chars_format::general, kComputedDigits + 1).ptr;
    return Decimal::parse({text.data(), end}).value_or(Decimal());
}

// A cell is never searched for, so each may be a whole exponent.
RowFormula::RowFormula(const Formula& formula, std::vector<DecimalRange> constants, Row rows)
    : formula_(withPowersSettled(formula, std::vector(formula.symbols.size(), Fixity{true}))), intervals_(formula_),
      constants_(std::move(constants)), box_(formula_.symbols.size()),
      usesFractions_(rows <= kMostRowsInFractions) {
    for (std::size_t symbol = 0; symbol < formula_.symbols.size(); ++symbol) {
        const int count = countUses(formula_, symbol);
        if (symbol < constants_.size()) {
            box_[symbol] = Range::of(constants_[symbol]).enclosure();
        } else if (count > 0) {
            inputs_.push_back(symbol - constants_.size());
        }
        if (count > 1) {
            repeated_.push_back(symbol);
        }
    }
}

Range RowFormula::imageOver(std::span<const Reading> readings, bool hasWidths) {
    std::vector<Range> ranges(usesFractions_ ? box_.size() : 0);
    Box box(box_.size());
    const auto take = [&](std::size_t symbol, const Reading& reading) {
        const DecimalRange ends =
            hasWidths ? DecimalRange{reading.lo(), reading.hi()} : DecimalRange{reading.centre, reading.centre};
        box[symbol] = {roughlyEnclosed(ends.lo).lo, roughlyEnclosed(ends.hi).hi};
        if (usesFractions_) {
            ranges[symbol] = Range::of(ends);
        }
    };
    for (std::size_t k = 0; k < constants_.size(); ++k) {
        take(k, Reading::between(constants_[k].lo, constants_[k].hi));
    }
    for (const std::size_t input : inputs_) {
        take(constants_.size() + input, readings[input]);
    }
    if (hasWidths) {
        box_ = box;
    }
    return usesFractions_ ? hullfit::imageOver(formula_, ranges).range : Range::of(intervals_.over(box));
}

// Best first. A symbol in which the formula is monotone moves to its end, and any other is halved. Those that occur
// once need neither, since intervals give their part exactly.
double RowFormula::greatestOf(double sign, double& reached) {
    constexpr int kMostCuts = 200;
    constexpr double kTolerance = 1e-9;
    const double span = intervals_.over(box_).width();
    const auto image = [&](const Box& box) { return sign > 0 ? intervals_.over(box) : -intervals_.over(box); };
    Box slopes(box_.size());
    std::multimap<double, Box, std::greater<>> boxes;
    const auto add = [&](Box box) {
        double most = image(box).hi;
        const bool isSmooth = intervals_.isDefined();
        intervals_.gradient(slopes);
        Box middle = box;
        Interval spread = Interval::point(0);
        for (const std::size_t j : repeated_) {
            if (isSmooth && signOver(slopes[j]) != 0 && box[j].isBounded()) {
                box[j] = Interval::point(sign * signOver(slopes[j]) > 0 ? box[j].hi : box[j].lo);
            }
            middle[j] =
                Interval::point(box[j].isBounded() ? box[j].middle() : std::clamp(0.0, box[j].lo, box[j].hi));
            spread = spread + slopes[j] * (box[j] - middle[j]);
        }
        const Interval there = image(middle);
        reached = std::max(reached, there.hi);
        most = isSmooth ? std::min({most, image(box).hi, (there + (sign > 0 ? spread : -spread)).hi}) : most;
        boxes.emplace(most, std::move(box));
    };
    reached = -kInfinity;
    add(box_);
    for (int cut = 0; cut < kMostCuts; ++cut) {
        Box box = boxes.begin()->second;
        const double gap = boxes.begin()->first - reached;
        const std::size_t j = std::ranges::max(repeated_, {}, [&](std::size_t each) {
            return box[each].isBounded() && box[each].width() > 0 ? box[each].width() / box_[each].width() : 0;
        });
        const Interval side = box[j];
        if (gap <= kTolerance * (std::isfinite(span) ? span : std::abs(reached)) ||
            !(side.lo < side.middle() && side.middle() < side.hi)) {
            break;
        }
        boxes.erase(boxes.begin());
        for (const Interval half : {Interval{side.lo, side.middle()}, Interval{side.middle(), side.hi}}) {
            box[j] = half;
            add(box);
        }
    }
    return boxes.begin()->first;
}

Interval RowFormula::tightImage(Interval& reached) {
    const Interval image{-greatestOf(-1, reached.lo), greatestOf(1, reached.hi)};
    reached.lo = -reached.lo;
    return image;
}

std::optional<RoughImage> RowFormula::roughImage(std::span<const RoughReading> symbols) {
    for (std::size_t j = 0; j < box_.size(); ++j) {
        box_[j] = roughlyEnclosed(symbols[j].centre);
    }
    const Interval central = intervals_.over(box_);
    for (std::size_t j = 0; j < box_.size(); ++j) {
        box_[j] = box_[j] + Interval{-symbols[j].minus, symbols[j].plus} * Interval::point(1 + 0x1p-48);
    }
    Interval reached;
    const Interval all = repeated_.empty() ? intervals_.over(box_) : tightImage(reached);
    if (!central.isBounded() || !all.isBounded()) {
        return std::nullopt;
    }
    if (!repeated_.empty()) {
        return RoughImage{all, centreWithin(central.middle(), reached), reached};
    }
    // Where terms cancel, the rounding is far more than that of the result's last digit.
    const double rounding = 2 * central.width() + 0x1p-44 * std::abs(central.middle());
    return RoughImage::between({all.lo, all.lo + rounding}, central, {all.hi - rounding, all.hi});
}

std::optional<RowFormula::Value> RowFormula::at(std::span<const Reading> readings) {
    constexpr double kSmallest = 1e-290;
    const Range plain = imageOver(readings, true);
    Range all = plain;
    Interval reached = plain.enclosure();
    const bool isLoose = !plain.isEmpty() && std::ranges::any_of(repeated_, [&](std::size_t symbol) {
        const std::size_t first = constants_.size();
        return symbol < first ? !constants_[symbol].isPoint()
                              : readings[symbol - first].lo() != readings[symbol - first].hi();
    });
    if (isLoose) {
        all = intersect(plain, Range::of(tightImage(reached)));
    }
    Range central = imageOver(readings, false);
    // A one-sided reading is centred on its end, which may be a pole.
    if (!all.isEmpty() && (central.isEmpty() || !central.isBounded()) &&
        all.lo.isInfinite() != all.hi.isInfinite() && std::ranges::any_of(inputs_, [&](std::size_t i) {
            return (readings[i].minus + readings[i].plus).isInfinite();
        })) {
        central = Range::point(all.lo.isInfinite() ? all.hi : all.lo);
    }
    if (central.isEmpty() || !central.isBounded()) {
        return std::nullopt;
    }
    const double centre =
        isLoose ? centreWithin(central.enclosure().middle(), reached) : central.enclosure().middle();
    double size = std::abs(centre);
    for (const Rational* end : {&all.lo, &all.hi}) {
        size = end->isInfinite() ? size : std::max(size, std::abs(end->toDouble()));
    }
    if (!(size < kLargestComputed)) {
        return std::nullopt;
    }
    const int place = lastPlaceFor(std::max(size, kSmallest));
    const Decimal lo = all.lo.isInfinite() ? Decimal::infinity(-1) : all.lo.floorAt(place);
    const Decimal hi = all.hi.isInfinite() ? Decimal::infinity() : all.hi.ceilAt(place);
    const Decimal middle = std::clamp(Decimal::roundedAt(centre, place), lo, hi);
    Value value{{middle.trimmed(), (middle - lo).trimmed(), (hi - middle).trimmed()}};
    if (isLoose || !usesFractions_ || Range::of(DecimalRange{lo, hi}) != all) {
        const Interval ends{lo.approximate(), hi.approximate()};
        value.leastShare = shareReached(ends, middle.approximate(), reached, powerOfTen(place));
    }
    return value;
}

std::optional<Reading> RowFormula::sourceGiving(const Reading& wanted, double typical) {
    constexpr double kSharp = 1e-9;
    constexpr int kDigitsOfWidth = 4;
    if (inputs_.size() != 1 || !repeated_.empty()) {
        return std::nullopt;
    }
    const auto preimage = [&](const Decimal& value) {
        const Interval ownSide = typical < 0 ? Interval{-kInfinity, 0} : Interval{0, kInfinity};
        for (const Interval domain : {ownSide, Interval::whole()}) {
            Box box(formula_.symbols.size(), domain);
            std::ranges::transform(constants_, box.begin(), [](const DecimalRange& range) {
                return Interval::point(Range::of(range).enclosure().middle());
            });
            intervals_.over(box);
            if (intervals_.narrow(roughlyEnclosed(value), box)) {
                const Interval found = box[constants_.size() + inputs_[0]];
                return found.isBounded() && found.width() <= kSharp * std::abs(found.middle()) + 1e-100
                           ? found.middle()
                           : kInfinity;
            }
        }
        return kInfinity;
    };
    const double centre = preimage(wanted.centre);
    const double first = preimage(wanted.lo());
    const double second = preimage(wanted.hi());
    const Interval ends{std::min(first, second), std::max(first, second)};
    if (!ends.isBounded() || !ends.contains(centre)) {
        return std::nullopt;
    }
    const double step = std::max({ends.width(), kSharp * std::abs(centre), 1e-100});
    const auto rounded = [place = Rational(step).leadingPlace() + 1 - kDigitsOfWidth](double value) {
        return Decimal::roundedAt(value, place).trimmed();
    };
    return Reading{rounded(centre), rounded(centre - ends.lo), rounded(ends.hi - centre)};
}

} // namespace hullfit
