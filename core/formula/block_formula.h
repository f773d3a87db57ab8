// A formula for one box or point of parameters and a block of rows, in vector instructions.
//
// It serves the rows at which every step is defined and of moderate size, which is nearly all of them. It calls the
// others spoilt, and leaves them to `AffineFormula`, `IntervalFormula` and `RoughFormula`. Both classes hold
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
    double derivative(std::size_t symbol, std::size_t row) const { return program_.slopeOfResult(symbol)[row]; }

private:
    void run(std::span<const BlockProgram::Passage> passages, std::size_t rows);

    BlockProgram program_;
    std::size_t parameters_;
};

} // namespace hullfit
