#include "core/likelihood/proof/taylor_rows.h"

#include "core/formula/algebra.h"
#include "core/formula/interval_formula.h"
#include "core/interval/elementary.h"

namespace hullfit::likelihood {

namespace {

// The variables of a residual after the sample's columns and shifts.
constexpr std::size_t kReading = 0;
constexpr std::size_t kSigma = 1;
constexpr std::size_t kGive = 2;

constexpr double kWorkOfLoneStep = 60;

// The least of (u + δ)² + ((y − f − f′ δ) / σ)² over δ, with the first term's δ² divided by the give, is the square
// of this and u² (1 − give). A model that is straight in its shifts has u = 0 and a give of 1.
Formula residualOf(const Sample& sample) {
    const std::size_t size = sample.formula.symbols.size();
    FormulaBuilder builder(std::vector<Symbol>(size + kGive + 1));
    const FormulaBuilder::Node model = builder.insert(sample.formula);
    const FormulaBuilder::Node give = builder.symbol(size + kGive);
    FormulaBuilder::Node miss = builder.difference(builder.symbol(size + kReading), model);
    FormulaBuilder::Node variance = builder.power(builder.symbol(size + kSigma), 2);
    for (std::size_t shift = size - sample.shifts; shift < size; ++shift) {
        const FormulaBuilder::Node slope = builder.derivative(model, shift);
        miss = builder.sum(miss, builder.product(slope, builder.product(builder.symbol(shift), give)));
        variance = builder.sum(variance, builder.product(builder.power(slope, 2), give));
    }
    return builder.finish(builder.quotient(miss, builder.apply(Operation::Sqrt, variance)));
}

AffineBlock byShift(const Sample& sample, int order) {
    Formula formula = sample.formula;
    for (; order > 0; --order) {
        formula = derivativeOf(formula, formula.symbols.size() - 1);
    }
    return {formula, sample.slots, false};
}

} // namespace

TaylorRows::Curving::Curving(const Sample& sample)
    : tangents(sample), byOrder{byShift(sample, 0), byShift(sample, 1), byShift(sample, 2)} {}

TaylorRows::TaylorRows(const Sample& sample, double threshold)
    : sample_(&sample), threshold_(threshold), formula_(sample.shifts > 0 ? residualOf(sample) : sample.formula),
      block_(formula_, sample.slots), alone_(formula_), symbols_(formula_.symbols.size()),
      parts_(lanes::kFirstSlope + sample.slots + pairs().size()), mended_(parts_.size()) {
    if (isCurvedInShifts(sample)) {
        curving_.emplace(sample);
    }
}

void TaylorRows::setBox(const Group& group, const Box& box) {
    std::ranges::transform(group.places, symbols_.begin(), [&box](std::size_t place) { return box[place]; });
    isServed_ = block_.setBox(symbols_, std::min(paddedCount(group.count), kBlockRows));
    if (curving_) {
        Point centre(box.size());
        std::ranges::transform(box, centre.begin(), &Interval::middle);
        curving_->tangents.setPoint(group, centre);
        std::ranges::transform(curving_->byOrder, curving_->isServed.begin(), [this](AffineBlock& each) {
            return each.setBox(std::span(symbols_).first(sample_->slots));
        });
    }
}

void TaylorRows::setVariable(std::size_t index, std::size_t row, Interval value) {
    block_.variable(index, lanes::kLo)[row] = value.lo;
    block_.variable(index, lanes::kHi)[row] = value.hi;
}

Interval TaylorRows::variable(std::size_t index, std::size_t row) {
    return {block_.variable(index, lanes::kLo)[row], block_.variable(index, lanes::kHi)[row]};
}

// In units of the σ of y, and for the model itself as y less that.
void TaylorRows::evaluateCurving(Curving& curving, std::size_t order, std::size_t count,
                                 std::span<const Interval> shifts, std::span<Interval> ranges) {
    const std::size_t columns = sample_->columns.size();
    AffineBlock& block = curving.byOrder[order];
    for (std::size_t row = 0; row < count; ++row) {
        for (std::size_t index = 0; index <= columns; ++index) {
            block.setVariable(index, row, index < columns ? variable(index, row) : shifts[row]);
        }
    }
    block.evaluate(curving.isServed[order] ? count : 0);
    for (std::size_t row = 0; row < count; ++row) {
        const Interval range =
            curving.isServed[order] && !block.isSpoilt(row) ? block.range(row) : Interval::whole();
        ranges[row] = (order == 0 ? variable(columns + 1 + kReading, row) - range : range) /
                      variable(columns + 1 + kSigma, row);
    }
}

// At the best shift u + δ, with the miss e there and the curvature κ, the tangent at u misses by e + κ δ² / 2. So
// the loss is at least that of the tangent, if δ² loses the share κ e + κ² δ² / 4. There u + δ = e f′, too.
void TaylorRows::allowForCurving(Curving& curving, std::size_t first, std::size_t count) {
    constexpr double kMostLost = 0.8;
    constexpr double kWorkOfRow = 900;
    const std::size_t shift = sample_->columns.size();
    const Interval one = Interval::point(1);
    std::array<Interval, kBlockRows> taken;
    std::array<Interval, kBlockRows> misses;
    std::array<Interval, kBlockRows> shifts;
    std::array<Interval, kBlockRows> bestMisses;
    std::array<Interval, kBlockRows> ranges;
    curving.tangents.evaluate(*sample_, first, count);
    std::ranges::transform(curving.tangents.shift(0), taken.begin(), Interval::point);
    evaluateCurving(curving, 0, count, taken, misses);
    for (std::size_t row = 0; row < count; ++row) {
        const double reach =
            sqrt(Interval::point(std::min(threshold_, (pown(taken[row], 2) + pown(misses[row], 2)).hi))).hi;
        bestMisses[row] = {-reach, reach};
        shifts[row] = hull(bestMisses[row], taken[row]);
    }
    for (int round = 0; round < 2; ++round) {
        evaluateCurving(curving, 1, count, shifts, ranges);
        for (std::size_t row = 0; row < count; ++row) {
            shifts[row] = hull(intersect(shifts[row], bestMisses[row] * ranges[row]), taken[row]);
            if (!ranges[row].contains(0)) {
                bestMisses[row] = intersect(bestMisses[row], shifts[row] / ranges[row]);
                shifts[row] = hull(
                    intersect(shifts[row], taken[row] + (misses[row] - bestMisses[row]) / ranges[row]), taken[row]);
            }
        }
    }
    evaluateCurving(curving, 2, count, shifts, ranges);
    evaluateCurving(curving, 0, count, shifts, misses);
    for (std::size_t row = 0; row < count; ++row) {
        const Interval lost = ranges[row] * bestMisses[row] +
                              pown(ranges[row] * (shifts[row] - taken[row]), 2) * Interval::point(0.25);
        hasOnlyOffset_[row] = !(lost.hi < kMostLost) || lost.isEmpty();
        const Interval give =
            hasOnlyOffset_[row] ? one : Interval::point((one / (one - Interval::point(lost.hi))).hi);
        offsets_[row] =
            (hasOnlyOffset_[row] ? pown(misses[row], 2) + pown(shifts[row], 2) : pown(taken[row], 2) * (one - give))
                .lo;
        setVariable(shift, row, taken[row]);
        setVariable(shift + 1 + kGive, row, give);
    }
    work_ += kWorkOfRow * static_cast<double>(count);
}

void TaylorRows::mend(std::size_t row, std::size_t count) {
    using namespace lanes;
    std::ranges::for_each(mended_, [row](Column& column) { column[row] = 0; });
    if (row >= count || hasOnlyOffset_[row]) {
        return;
    }
    for (std::size_t symbol = sample_->slots; symbol < symbols_.size(); ++symbol) {
        symbols_[symbol] = variable(symbol - sample_->slots, row);
    }
    const AffineValue value = alone_.over(symbols_);
    work_ += kWorkOfLoneStep * static_cast<double>(formula_.steps.size());
    // Where a residual is undefined, only its slope may be.
    const Interval range = sample_->shifts > 0 ? Interval::whole() : value.range;
    mended_[kLo][row] = range.lo;
    mended_[kHi][row] = range.hi;
    Interval error = Interval::point(value.error < kLargest && sample_->shifts == 0 ? value.error : kInfinity);
    for (std::size_t symbol = 0; symbol < symbols_.size() && error.hi < kInfinity; ++symbol) {
        const Interval size = Interval::point(std::abs(value.slopes[symbol]));
        if (symbol < sample_->slots) {
            mended_[kFirstSlope + symbol][row] = value.slopes[symbol];
            mended_[kRadius][row] += size.hi;
        } else {
            error = error + size;
        }
    }
    mended_[kCentre][row] = error.hi < kInfinity ? value.centre : 0;
    mended_[kError][row] = error.hi;
}

void TaylorRows::evaluate(std::size_t first, std::size_t count) {
    const Sample& sample = *sample_;
    const std::size_t padded = paddedCount(count);
    const std::size_t further = sample.columns.size() + sample.shifts;
    for (std::size_t index = 0; index < sample.columns.size(); ++index) {
        const double* const values = &(*sample.columns[index])[first];
        for (std::size_t row = 0; row < padded; ++row) {
            setVariable(index, row, aboutReading(values[row]));
        }
    }
    for (std::size_t row = 0; row < padded && sample.shifts > 0; ++row) {
        setVariable(further + kReading, row, aboutReading((*sample.y)[first + row]));
        setVariable(further + kSigma, row, aboutReading(row < count ? 1 / (*sample.weights)[first + row] : 1));
        setVariable(further + kGive, row, Interval::point(1));
    }
    if (curving_) {
        allowForCurving(*curving_, first, count);
    }
    block_.evaluate(isServed_ ? padded : 0);
    work_ += block_.workOfRow() * static_cast<double>(padded);
    const auto isSpoilt = [&](std::size_t row) {
        return !isServed_ || block_.isSpoilt(row) || hasOnlyOffset_[row];
    };
    bool isWhole = true;
    for (std::size_t row = 0; row < padded; ++row) {
        isWhole &= !isSpoilt(row);
    }
    for (std::uint32_t part = 0; part < parts_.size(); ++part) {
        const std::size_t slot = part - lanes::kFirstSlope;
        const lanes::Column& column =
            part < lanes::kFirstSlope
                ? block_.result(part)
                : (slot < sample.slots ? block_.slopes(slot) : block_.bends(slot - sample.slots));
        parts_[part] = isWhole ? &column : &(mended_[part] = column);
    }
    for (std::size_t row = 0; row < padded && !isWhole; ++row) {
        if (isSpoilt(row)) {
            mend(row, count);
        }
    }
}

double TaylorRows::mostLossWithShifts(std::size_t row) {
    if (!curving_) {
        return pown(Interval{result(lanes::kLo)[row], result(lanes::kHi)[row]}, 2).hi;
    }
    const std::size_t shift = sample_->columns.size();
    for (std::size_t index = 0; index <= shift; ++index) {
        symbols_[sample_->slots + index] = variable(index, row);
    }
    const Interval value =
        IntervalFormula(sample_->formula).over(std::span(symbols_).first(sample_->formula.symbols.size()));
    const Interval miss = (variable(shift + 1 + kReading, row) - value) / variable(shift + 1 + kSigma, row);
    return miss.isEmpty() ? kInfinity : (pown(miss, 2) + pown(variable(shift, row), 2)).hi;
}

} // namespace hullfit::likelihood
