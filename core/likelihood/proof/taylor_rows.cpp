#include "core/likelihood/proof/taylor_rows.h"

#include "core/formula/algebra.h"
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

} // namespace

TaylorRows::TaylorRows(const Sample& sample, double threshold)
    : sample_(&sample), formula_(sample.shifts > 0 ? residualOf(sample) : sample.formula),
      block_(formula_, sample.slotCount), alone_(formula_), symbols_(formula_.symbols.size()),
      parts_(lanes::kFirstSlope + sample.slotCount + pairs().size()), mended_(parts_.size()) {
    if (isCurvedInShifts(sample)) {
        curved_.emplace(sample, threshold);
    }
}

void TaylorRows::setBox(const Group& group, const Box& box) {
    std::ranges::transform(group.places, symbols_.begin(), [&box](std::size_t place) { return box[place]; });
    isServed_ = block_.setBox(symbols_, std::min(paddedCount(group.count), kBlockRows));
    if (curved_) {
        curved_->setBox(group, box);
    }
}

void TaylorRows::setVariable(std::size_t index, std::size_t row, Interval value) {
    block_.variable(index, lanes::kLo)[row] = value.lo;
    block_.variable(index, lanes::kHi)[row] = value.hi;
}

Interval TaylorRows::variable(std::size_t index, std::size_t row) {
    return {block_.variable(index, lanes::kLo)[row], block_.variable(index, lanes::kHi)[row]};
}

void TaylorRows::mend(std::size_t row, std::size_t count) {
    using namespace lanes;
    std::ranges::for_each(mended_, [row](Column& column) { column[row] = 0; });
    if (row >= count || hasOnlyOffset_[row]) {
        mended_[kError][row] = row < count ? kInfinity : 0;
        return;
    }
    for (std::size_t symbol = sample_->slotCount; symbol < symbols_.size(); ++symbol) {
        symbols_[symbol] = variable(symbol - sample_->slotCount, row);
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
        if (symbol < sample_->slotCount) {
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
    if (curved_) {
        curved_->evaluate(first, count);
        for (std::size_t row = 0; row < count; ++row) {
            const CurvedShift::Tangent& tangent = curved_->tangent(row);
            setVariable(further - 1, row, Interval::point(tangent.shift));
            setVariable(further + kGive, row, Interval::point(tangent.give.value_or(1)));
            offsets_[row] = tangent.offset;
            hasOnlyOffset_[row] = !tangent.give;
        }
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
                : (slot < sample.slotCount ? block_.slopes(slot) : block_.bends(slot - sample.slotCount));
        parts_[part] = isWhole ? &column : &(mended_[part] = column);
    }
    for (std::size_t row = 0; row < padded && !isWhole; ++row) {
        if (isSpoilt(row)) {
            mend(row, count);
        }
    }
}

double TaylorRows::mostLossWithShifts(std::size_t row) const {
    return curved_ ? curved_->tangent(row).mostLoss
                   : pown(Interval{result(lanes::kLo)[row], result(lanes::kHi)[row]}, 2).hi;
}

} // namespace hullfit::likelihood
