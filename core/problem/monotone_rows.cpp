#include "core/problem/monotone_rows.h"

#include "core/formula/algebra.h"
#include "core/formula/calculus.h"

namespace hullfit {
namespace {

// Holds the exact lower end, centre or upper end, for a side of −1, 0 or 1. The centre is off by 3 roundings and
// a scaled width by 7, and the sums here add 2.
Interval enclosedEnd(const RoughReading& reading, int side) {
    const double step = side == 0 ? 0 : (side > 0 ? reading.plus : -reading.minus);
    const double error = 0x1p-50 * (std::abs(reading.centre) + 2 * std::abs(step)) + 0x1p-960;
    return {reading.centre + step - error, reading.centre + step + error};
}

} // namespace

MonotoneRows::MonotoneRows(const Formula& formula)
    : block_(formula, 0, false), intervals_(formula), hasKernels_(block_.setBox({})),
      hulls_(formula.symbols.size()), slopes_(hulls_.size()) {
    for (std::size_t symbol = 0; symbol < hulls_.size(); ++symbol) {
        if (uses(formula, symbol)) {
            used_.push_back(symbol);
        }
    }
}

// One gradient over the hull of the rows serves them all. A missing reading drops out of the hull, and the kernels
// then call its row spoilt.
bool MonotoneRows::findDirections(std::span<const RoughReading> readings, std::size_t rows) {
    const std::size_t symbols = hulls_.size();
    for (const std::size_t symbol : used_) {
        Interval all = Interval::empty();
        for (std::size_t row = 0; row < rows; ++row) {
            const RoughReading& reading = readings[row * symbols + symbol];
            all = hull(all, {enclosedEnd(reading, -1).lo, enclosedEnd(reading, 1).hi});
        }
        hulls_[symbol] = all;
    }
    intervals_.over(hulls_);
    if (!intervals_.isDefined()) {
        return false;
    }
    intervals_.gradient(slopes_);
    for (const std::size_t symbol : used_) {
        for (std::size_t row = 0; row < rows && signOver(slopes_[symbol]) == 0; ++row) {
            if (const RoughReading& reading = readings[row * symbols + symbol]; reading.minus + reading.plus != 0) {
                return false;
            }
        }
    }
    return true;
}

void MonotoneRows::evaluate(std::span<const RoughReading> readings, std::size_t rows) {
    isMonotone_ = hasKernels_ && findDirections(readings, rows);
    for (std::size_t point = 0; point < values_.size() && isMonotone_; ++point) {
        for (const std::size_t symbol : used_) {
            const int side = (static_cast<int>(point) - 1) * signOver(slopes_[symbol]);
            for (std::size_t row = 0; row < rows; ++row) {
                block_.setVariable(symbol, row, enclosedEnd(readings[row * hulls_.size() + symbol], side));
            }
        }
        block_.evaluate(rows);
        for (std::size_t row = 0; row < rows; ++row) {
            values_[point][row] = block_.isSpoilt(row) ? Interval::whole() : block_.range(row);
        }
    }
}

std::optional<RoughImage> MonotoneRows::imageAt(std::size_t row) const {
    const auto& [least, central, greatest] = values_;
    const RoughImage image = RoughImage::between(least[row], central[row], greatest[row]);
    const double rounding = least[row].width() + central[row].width() + greatest[row].width();
    const double slight = std::max(0x1p-42 * std::abs(image.centre), 0x1p-24 * image.all.width());
    return isMonotone_ && rounding < slight ? std::optional(image) : std::nullopt;
}

} // namespace hullfit
