// A brute-force answer for small linear models whose variables are exact: every vertex, in rationals.
#pragma once

#include "core/interval/rational.h"
#include "core/problem/problem.h"

namespace hullfit::test {

class PolytopeOracle {
public:
    using Vertex = std::vector<mpq_class>;

    /// The model's terms are short decimals at every row.
    explicit PolytopeOracle(const Problem& problem);

    /// The vertices of the arrangement that miss at most so many rows, within a box far larger than any finite one.
    std::vector<Vertex> vertices(Row allowedMisses = 0) const;
    std::vector<Row> missedBy(const Vertex& vertex) const;
    Row fewestMisses() const;
    /// An end on the box counts as infinite.
    static Range rangeOf(const std::vector<Vertex>& vertices, std::size_t parameter);

private:
    struct Slab {
        Vertex normal;
        Range values;

        bool holds(const Vertex& point) const;
    };

    std::vector<Slab> rows_;
    std::vector<Vertex> vertices_;
};

} // namespace hullfit::test
