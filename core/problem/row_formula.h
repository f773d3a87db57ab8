// A formula of a row's readings, which carries their bounds.
#pragma once

#include "core/formula/interval_formula.h"
#include "core/problem/readings.h"

namespace hullfit {

/// A formula's values over a row's readings.
struct RoughImage {
    Interval all;
    double centre = 0;
    Interval reached; ///< These are surely taken.

    /// From enclosures of the least value, that at the readings' centres, and the greatest.
    static RoughImage between(Interval least, Interval central, Interval greatest);

    /// Its parts stand for decimals that are multiples of 10^place.
    struct Rounded {
        RoughReading reading;
        int place = 0;
        double leastShare = 1;
    };
    /// Outward, to the digits of a computed reading. Nothing unless it is of an ordinary size.
    std::optional<Rounded> rounded() const;
};

/// The decimal that a part of a computed reading stands for. It has so few digits that its double tells which.
Decimal computedDecimal(double rough);

/// Holds working space, so each thread needs its own copy.
class RowFormula {
public:
    /// The formula's symbols are the constants, and then the sources. In fractions a short result stays exact,
    /// which is too slow for very many rows.
    RowFormula(const Formula& formula, std::vector<DecimalRange> constants, Row rows);

    struct Value {
        Reading reading;       ///< Holds every value that the formula takes over the readings.
        double leastShare = 1; ///< So much of each width is surely reached, unless the width is mere rounding.
    };
    /// One reading for each source. Nothing if the formula is undefined at their centres, or too large.
    std::optional<Value> at(std::span<const Reading> readings);

    /// The same in doubles, which is far quicker, from one reading for each symbol. Nothing unless it is bounded.
    std::optional<RoughImage> roughImage(std::span<const RoughReading> symbols);

    const Formula& formula() const { return formula_; }
    const std::vector<DecimalRange>& constants() const { return constants_; }
    /// The sources that it uses.
    const std::vector<std::size_t>& inputs() const { return inputs_; }
    bool usesFractions() const { return usesFractions_; }
    /// For a formula that uses one source once: about the reading of that which gives `wanted`, with the sign of
    /// `typical`. Nothing unless there is just one.
    std::optional<Reading> sourceGiving(const Reading& wanted, double typical);

private:
    Range imageOver(std::span<const Reading> readings, bool hasWidths);
    /// Over `box_`, where a symbol occurs twice. `reached` gets a range of values that are surely taken.
    Interval tightImage(Interval& reached);
    double greatestOf(double sign, double& reached);

    Formula formula_;
    IntervalFormula intervals_;
    std::vector<DecimalRange> constants_;
    std::vector<std::size_t> inputs_;
    std::vector<std::size_t> repeated_; ///< The symbols that occur twice.
    Box box_;
    bool usesFractions_;
};

} // namespace hullfit
