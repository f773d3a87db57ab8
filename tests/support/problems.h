// Problems for tests: typed in, or drawn from a seed.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/problem.h"

#include <QString>

#include <random>

namespace hullfit::test {

Decimal decimal(const char* text);
Rational fraction(long numerator, long denominator);

/// Rows of `x dx y dy`, separated by semicolons.
Problem problemOf(const QString& rows);
/// The ten rows of M. W. Gutowski, "Interval straight line fitting", table 1.
Problem gutowskiProblem();

/// A problem whose x and y are each multiplied by a power of ten and then moved.
Problem transformed(const Problem& problem, int xExponent, int yExponent, const Decimal& xShift = {});

/// For failure messages.
QString describe(const Problem& problem);

class Dice {
public:
    explicit Dice(int seed) : engine_(static_cast<std::uint64_t>(seed)) {}

    /// Both ends included. The same on every standard library.
    int between(int lo, int hi) {
        return lo + static_cast<int>(engine_() % static_cast<std::uint64_t>(hi - lo + 1));
    }
    bool oneIn(int chances) { return between(1, chances) == 1; }
    std::uint64_t bits() { return engine_(); }

private:
    std::mt19937_64 engine_;
};

/// A few rows on a coarse grid, so that ties, zero widths, repeated x and every odd shape of set are common.
Problem smallProblem(int seed);

struct LargeProblem {
    Row rows = 1000;
    int outlierPercent = 0;
    bool isSorted = true;
    int noise = 1000;  ///< The scatter of y, in thousandths of its half-width.
    int spacing = 100; ///< Of x, in millionths.
};

/// Rows about y = 2x + 1, each within its bounds unless it is an outlier.
Problem largeProblem(int seed, const LargeProblem& shape);

} // namespace hullfit::test
