// A formula for one box or point of parameters and a block of rows, in vector instructions.
//
// It serves the rows at which every step is defined and of moderate size, which is nearly all of them. It calls the
// others spoilt, and leaves them to `AffineFormula`, `IntervalFormula` and `RoughFormula`. The classes hold
// working space, so each thread needs its own.
#pragma once

#include "core/formula/block_program.h"

namespace hullfit {

using lanes::kBlockRows;

/// Gives each row what `AffineValue` has, with the variables' widths in the error.
class AffineBlock {
public:
    /// Without slopes it is quicker, and has only the ranges.
    AffineBlock(const Formula& formula, std::size_t parameters, bool hasSlopes);

    /// Returns false if every row would be spoilt.
    bool setBox(std::span<const Interval> parameters);
    void setVariable(std::size_t variable, std::size_t row, Interval value) {
        program_.ofSymbol(parameters_ + variable, lanes::kLo)[row] = value.lo;
        program_.ofSymbol(parameters_ + variable, lanes::kHi)[row] = value.hi;
    }
    void evaluate(std::size_t rows) { run(program_.ofRows(), rows); }

    /// If it is not, the formula is defined and continuous over the whole box and all of the row.
    bool isSpoilt(std::size_t row) const { return program_.isSpoilt(row); }
    Interval range(std::size_t row) const {
        return {program_.ofResult(lanes::kLo)[row], program_.ofResult(lanes::kHi)[row]};
    }
    double centre(std::size_t row) const { return program_.ofResult(lanes::kCentre)[row]; }
    double error(std::size_t row) const { return program_.ofResult(lanes::kError)[row]; }
    /// At least the slopes' magnitudes and the error together.
    double radius(std::size_t row) const { return program_.ofResult(lanes::kRadius)[row]; }
    double slope(std::size_t parameter, std::size_t row) const { return program_.slopeOfResult(parameter)[row]; }

private:
    void run(std::span<const BlockProgram::Passage> passages, std::size_t rows);

    BlockProgram program_;
    std::size_t parameters_;
    bool hasSlopes_;
};

/// Gives each row a centre, a slope for the ε of each parameter, a bend for each product of two, and an error. That
/// holds the variables' widths, and otherwise shrinks with the cube of the box.
class TaylorBlock {
public:
    TaylorBlock(const Formula& formula, std::size_t parameters);

    /// For so many rows of each block. Returns false if every row would be spoilt.
    bool setBox(std::span<const Interval> parameters, std::size_t rows = kBlockRows);
    /// `part` is `lanes::kLo` or `lanes::kHi`.
    lanes::Column& variable(std::size_t index, std::uint32_t part) {
        return program_.ofSymbol(parameters_ + index, part);
    }
    void evaluate(std::size_t rows) { run(program_.ofRows(), rows); }

    /// If it is not, the formula is defined and continuous over the whole box and all of the row.
    bool isSpoilt(std::size_t row) const { return program_.isSpoilt(row); }
    /// `part` is one of those in `kernels.h`.
    const lanes::Column& result(std::uint32_t part) const { return program_.ofResult(part); }
    Interval range(std::size_t row) const { return {result(lanes::kLo)[row], result(lanes::kHi)[row]}; }
    const lanes::Column& slopes(std::size_t parameter) const { return program_.slopeOfResult(parameter); }
    /// Those that have a bend.
    const std::vector<BlockProgram::Pair>& pairs() const { return pairs_; }
    const lanes::Column& bends(std::size_t pair) const { return program_.column(bends_[pair]); }
    /// About the nanoseconds that a row takes, by which searches keep their budgets.
    double workOfRow() const { return workOfRow_; }

private:
    void run(std::span<const BlockProgram::Passage> passages, std::size_t rows);

    BlockProgram program_;
    std::size_t parameters_;
    std::vector<BlockProgram::Pair> pairs_;
    std::vector<std::uint32_t> bends_;
    double workOfRow_ = 0;
};

/// Gives each row the value and the derivative by each symbol, for steering only.
class TangentBlock {
public:
    TangentBlock(const Formula& formula, std::size_t parameters);

    /// Returns false if every row would be spoilt.
    bool setPoint(std::span<const double> parameters);
    void setVariable(std::size_t variable, std::size_t row, double value) {
        program_.ofSymbol(parameters_ + variable, lanes::kCentre)[row] = value;
    }
    void evaluate(std::size_t rows) { run(program_.ofRows(), rows); }

    bool isSpoilt(std::size_t row) const { return program_.isSpoilt(row); }
    double value(std::size_t row) const { return program_.ofResult(lanes::kCentre)[row]; }
    /// The same for all rows.
    lanes::Column& variable(std::size_t index) { return program_.ofSymbol(parameters_ + index, lanes::kCentre); }
    const lanes::Column& values() const { return program_.ofResult(lanes::kCentre); }
    const lanes::Column& derivatives(std::size_t symbol) const { return program_.slopeOfResult(symbol); }
    double derivative(std::size_t symbol, std::size_t row) const { return program_.slopeOfResult(symbol)[row]; }

private:
    void run(std::span<const BlockProgram::Passage> passages, std::size_t rows);

    BlockProgram program_;
    std::size_t parameters_;
};

} // namespace hullfit
