// A formula over intervals: its image, and what a limit on that image says of the symbols.
#pragma once

#include "core/formula/formula.h"
#include "core/interval/interval.h"

#include <span>
#include <vector>

namespace hullfit {

/// Holds working space, so each thread needs its own copy.
class IntervalFormula {
public:
    explicit IntervalFormula(const Formula& formula);

    /// Holds the value at every point of the box where the formula is defined.
    Interval over(std::span<const Interval> symbols);

    /// As `over`, but the leading powers of one symbol are kept apart, so that they cancel or prevail where that
    /// symbol is huge. Its range does not hold zero.
    Interval overFar(std::span<const Interval> symbols, std::size_t far) const;

    /// The rest concern the box of the last call of `over`.
    /// The formula is defined, and so continuous, at every point.
    bool isDefined() const;
    /// At each point the formula is defined either for all values of some symbols, or for none. `varies` tells
    /// which steps depend on those.
    bool isDefinedAlong(const std::vector<bool>& varies) const;
    std::span<const Interval> valuesOfSteps() const { return values_; }
    /// Encloses the result's derivative by the value of each step, and at a kink those of both sides. It means
    /// something only if `isDefined`, and lasts until the next call.
    std::span<const Interval> adjointsOfSteps();
    /// The same for each symbol.
    void gradient(std::span<Interval> derivatives);
    /// Removes points whose value is undefined or outside `target`. Returns false only if none is left.
    bool narrow(Interval target, std::span<Interval> symbols);

private:
    std::vector<Step> steps_;
    std::vector<Interval> fixed_; ///< The value of each step that is a constant.
    std::vector<Interval> values_;
    std::vector<Interval> adjoints_;
    std::vector<std::uint8_t> isNarrowed_;
};

/// For each step, the enclosure of its value if it has no operands and is no symbol.
std::vector<Interval> constantsOf(const Formula& formula);

} // namespace hullfit
