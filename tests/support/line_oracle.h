// A brute-force answer for small problems, in rationals and straight from the definitions of the sets.
//
// The lines through two corners cut the parameter plane into faces within which nothing changes. The oracle tests a
// point of every vertex, edge and face against every row.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/problem.h"

#include <optional>
#include <vector>

namespace hullfit::test {

struct ExactLine {
    Rational slope;
    Rational intercept;
};

struct OracleSet {
    std::vector<ExactLine> members;
    std::vector<Row> certain;
    std::vector<Row> possible;

    Range slopes() const;
    Range valuesAt(const Decimal& x) const;
};

class LineOracle {
public:
    /// Numbers in the problem have at most about 12 digits before and after the point.
    explicit LineOracle(const Problem& problem);

    bool accepts(SetKind kind, Row row, const ExactLine& line) const;
    OracleSet set(SetKind kind, Row allowedMisses = 0) const;
    Row fewestMisses() const;

private:
    struct Rectangle {
        Range x;
        Range y;
    };
    std::vector<Row> missedRows(SetKind kind, const ExactLine& line, Row giveUpAfter) const;

    std::vector<Rectangle> rectangles_;
    std::vector<ExactLine> samples_;
};

/// Whether the ends agree exactly, or to 1e-25: the oracle only approaches an end that the set does not attain.
bool agree(const Range& found, const Range& oracle);
bool covers(const Range& outer, const Range& inner);

} // namespace hullfit::test
