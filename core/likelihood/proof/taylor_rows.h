// Taylor models of a block of rows over one box: of the model, or where the variables are noisy, of a residual.
#pragma once

#include "core/formula/affine_formula.h"
#include "core/likelihood/local/row_tangents.h"
#include "core/likelihood/proof/curved_shift.h"

namespace hullfit::likelihood {

/// Holds working space, so each thread needs its own.
class TaylorRows {
public:
    /// The sample outlives it. What it gives holds at the points whose whole loss is at most `threshold`.
    TaylorRows(const Sample& sample, double threshold);

    /// The model is curved in no more than one shift.
    static bool serves(const Sample& sample) { return sample.shifts <= 1 || !isCurvedInShifts(sample); }

    void setBox(const Group& group, const Box& box);
    void evaluate(std::size_t first, std::size_t count);

    /// `part` is one of those in `kernels.h`. An error may be infinite. A range is empty if no point is allowed.
    const lanes::Column& result(std::uint32_t part) const { return *parts_[part]; }
    std::span<const lanes::Column* const> slopes() const {
        return std::span(parts_).subspan(lanes::kFirstSlope, sample_->slotCount);
    }
    std::span<const lanes::Column* const> bends() const {
        return std::span(parts_).subspan(lanes::kFirstSlope + sample_->slotCount);
    }
    const std::vector<BlockProgram::Pair>& pairs() const { return block_.pairs(); }
    /// With shifts, a row's loss is at least the square of its value and this.
    const lanes::Column& offsets() const { return offsets_; }
    /// At least the loss of a row with shifts, at every point of the box.
    double mostLossWithShifts(std::size_t row) const;

    /// About the nanoseconds that it has taken.
    double work() const { return work_ + (curved_ ? curved_->work() : 0); }

private:
    void setVariable(std::size_t index, std::size_t row, Interval value);
    Interval variable(std::size_t index, std::size_t row);
    void mend(std::size_t row, std::size_t count);

    const Sample* sample_;
    Formula formula_;
    TaylorBlock block_;
    AffineFormula alone_;
    std::optional<CurvedShift> curved_;
    Box symbols_;
    bool isServed_ = false;
    std::vector<const lanes::Column*> parts_;
    std::vector<lanes::Column> mended_;
    lanes::Column offsets_{};
    std::array<bool, kBlockRows> hasOnlyOffset_{};
    double work_ = 0;
};

} // namespace hullfit::likelihood
