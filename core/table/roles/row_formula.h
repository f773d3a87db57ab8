// A formula of a row's readings, which carries their bounds.
#pragma once

#include "core/formula/interval_formula.h"
#include "core/problem/readings.h"

namespace hullfit {

/// Holds working space, so each thread needs its own copy.
class RowFormula {
public:
    /// In fractions a short result stays exact, which is too slow for very many rows.
    RowFormula(const Formula& formula, Row rows);

    struct Value {
        Reading reading; ///< Holds every value that the formula takes over the readings.
        double leastShare = 1;
    };
    /// One reading for each symbol. Nothing if the formula is undefined at their centres, or too large.
    std::optional<Value> at(std::span<const Reading> readings);

    /// The symbols that it uses.
    const std::vector<std::size_t>& inputs() const { return inputs_; }
    /// For a formula that uses one symbol once: about the reading of that which gives `wanted`, with the sign of
    /// `typical`. Nothing unless there is just one.
    std::optional<Reading> sourceGiving(const Reading& wanted, double typical);

private:
    Range imageOver(std::span<const Reading> readings, bool hasWidths);

    Formula formula_;
    IntervalFormula intervals_;
    std::vector<std::size_t> inputs_;
    bool usesFractions_;
};

} // namespace hullfit
