// The model and the loss of a block of rows at one point, in plain floating point.
#pragma once

#include "core/formula/block_formula.h"
#include "core/formula/rough_value.h"
#include "core/likelihood/local/sample.h"

namespace hullfit::likelihood {

/// Holds working space, so each thread needs its own.
class RowTangents {
public:
    explicit RowTangents(const Sample& sample);

    void setPoint(const Group& group, const Point& point);
    /// So many positions, up to a block, of a sample with the same formula. Each row takes the shifts that suit it
    /// best. A loss is not finite where the model is undefined.
    void evaluate(const Sample& sample, std::size_t first, std::size_t count);

    const lanes::Column& values() const { return *values_; }
    /// By each symbol of the formula.
    std::span<const lanes::Column* const> derivatives() const { return derivatives_; }
    const lanes::Column& shift(std::size_t index) const { return shifts_[index]; }
    /// The parts of `RowLoss`. They are zero in the padding.
    const lanes::Column& losses() const { return losses_; }
    const lanes::Column& pulls() const { return pulls_; }
    const lanes::Column& curvatures() const { return curvatures_; }

private:
    /// The model's tangent along the shifts of a row: its miss where they are zero, and how much it weighs.
    struct Straightened {
        double miss = 0;
        double curvature = 0;
    };

    void evaluateModel(const Sample& sample, std::size_t first, std::size_t count);
    Straightened straightened(const Sample& sample, std::size_t first, std::size_t row) const;
    double lossWithShifts(const Sample& sample, std::size_t first, std::size_t row) const;
    void settleShifts(const Sample& sample, std::size_t first, std::size_t count);
    bool mayTurn(const Sample& sample, std::size_t first, std::size_t count);
    void scanShift(const Sample& sample, std::size_t first, std::size_t count);
    void forgiveBounds(const Sample& sample, std::size_t first, std::size_t count);

    TangentBlock block_;
    RoughFormula<double> formula_;
    std::vector<double> symbols_;
    std::vector<double> gradient_;
    std::size_t slots_;
    std::size_t firstShift_;
    bool isServed_ = false;
    bool isCurvedInShifts_;
    const lanes::Column* values_ = nullptr;
    std::vector<const lanes::Column*> derivatives_;
    std::vector<lanes::Column>
        mended_; ///< The derivatives and the values, if some rows had to be worked out alone.
    std::vector<lanes::Column> shifts_;
    lanes::Column losses_{};
    lanes::Column pulls_{};
    lanes::Column curvatures_{};
};

/// The model is no straight function of the sample's shifts.
bool isCurvedInShifts(const Sample& sample);

} // namespace hullfit::likelihood
