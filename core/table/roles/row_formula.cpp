#include "core/table/roles/row_formula.h"

#include "core/formula/algebra.h"
#include "core/formula/exact_image.h"
#include "core/formula/powers.h"

namespace hullfit {
namespace {

constexpr Row kMostRowsInFractions = 20'000;
// The ends of a computed reading are rounded outward to so many digits, which doubles hold with room to spare.
constexpr int kComputedDigits = 14;

Interval roughlyEnclosed(const Decimal& value) {
    const double rough = value.approximate();
    return value.isZero() || value.isInfinite() ? Interval::point(rough)
                                                : Interval::around(rough, 0x1p-51 * std::abs(rough) + 0x1p-1070);
}

} // namespace

RowFormula::RowFormula(const Formula& formula, Row rows)
    : formula_(withPowersSettled(formula, std::vector<Fixity>(formula.symbols.size()))), intervals_(formula_),
      usesFractions_(rows <= kMostRowsInFractions) {
    for (std::size_t symbol = 0; symbol < formula_.symbols.size(); ++symbol) {
        if (uses(formula_, symbol)) {
            inputs_.push_back(symbol);
        }
    }
}

Range RowFormula::imageOver(std::span<const Reading> readings, bool hasWidths) {
    const auto endsOf = [&](std::size_t symbol) {
        const Reading& reading = readings[symbol];
        return hasWidths ? DecimalRange{reading.lo(), reading.hi()} : DecimalRange{reading.centre, reading.centre};
    };
    if (usesFractions_) {
        std::vector<Range> ranges(readings.size());
        for (const std::size_t symbol : inputs_) {
            ranges[symbol] = Range::of(endsOf(symbol));
        }
        return hullfit::imageOver(formula_, ranges).range;
    }
    Box box(readings.size());
    for (const std::size_t symbol : inputs_) {
        const DecimalRange ends = endsOf(symbol);
        box[symbol] = {roughlyEnclosed(ends.lo).lo, roughlyEnclosed(ends.hi).hi};
    }
    return Range::of(intervals_.over(box));
}

std::optional<RowFormula::Value> RowFormula::at(std::span<const Reading> readings) {
    constexpr double kLargest = 1e300;
    constexpr double kSmallest = 1e-290;
    const Range all = imageOver(readings, true);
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
    const double centre = central.enclosure().middle();
    double size = std::abs(centre);
    for (const Rational* end : {&all.lo, &all.hi}) {
        size = end->isInfinite() ? size : std::max(size, std::abs(end->toDouble()));
    }
    if (!(size < kLargest)) {
        return std::nullopt;
    }
    const int place = static_cast<int>(std::floor(std::log10(std::max(size, kSmallest)))) + 1 - kComputedDigits;
    const Decimal lo = all.lo.isInfinite() ? Decimal::infinity(-1) : all.lo.floorAt(place);
    const Decimal hi = all.hi.isInfinite() ? Decimal::infinity() : all.hi.ceilAt(place);
    const Decimal middle = std::clamp(Decimal::roundedAt(centre, place), lo, hi);
    Value value{{middle.trimmed(), (middle - lo).trimmed(), (hi - middle).trimmed()}};
    // A width that is mere rounding stands for an exact value that no decimal holds, and must not be narrowed.
    if (!usesFractions_ || Range::of(DecimalRange{lo, hi}) != all) {
        constexpr double kUnitsOfRounding = 4;
        constexpr double kFewestUnits = 1000;
        for (const Decimal* width : {&value.reading.minus, &value.reading.plus}) {
            const double units = width->approximate() / powerOfTen(place);
            value.leastShare = std::min(value.leastShare, units < kFewestUnits ? 1 : 1 - kUnitsOfRounding / units);
        }
    }
    return value;
}

std::optional<Reading> RowFormula::sourceGiving(const Reading& wanted, double typical) {
    constexpr double kSharp = 1e-9;
    constexpr int kDigitsOfWidth = 4;
    if (inputs_.size() != 1 || countUses(formula_, inputs_[0]) != 1) {
        return std::nullopt;
    }
    const auto preimage = [&](const Decimal& value) {
        const Interval ownSide = typical < 0 ? Interval{-kInfinity, 0} : Interval{0, kInfinity};
        for (const Interval domain : {ownSide, Interval::whole()}) {
            Box box(formula_.symbols.size(), domain);
            intervals_.over(box);
            if (intervals_.narrow(roughlyEnclosed(value), box)) {
                const Interval found = box[inputs_[0]];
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
