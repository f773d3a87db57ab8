#include "tests/support/polytope_oracle.h"

#include "core/formula/evaluate.h"

namespace hullfit::test {
namespace {

using Equations = std::vector<PolytopeOracle::Vertex>;

// Gauss and Jordan's elimination. Each equation ends in its right side.
std::optional<PolytopeOracle::Vertex> solveEquations(Equations equations) {
    const std::size_t size = equations.size();
    for (std::size_t k = 0; k < size; ++k) {
        const auto pivot = std::find_if(equations.begin() + static_cast<std::ptrdiff_t>(k), equations.end(),
                                        [k](const auto& equation) { return equation[k] != 0; });
        if (pivot == equations.end()) {
            return std::nullopt;
        }
        std::swap(equations[k], *pivot);
        for (std::size_t i = 0; i < size; ++i) {
            const mpq_class factor = equations[i][k] / equations[k][k];
            for (std::size_t j = k; j <= size && i != k; ++j) {
                equations[i][j] -= factor * equations[k][j];
            }
        }
    }
    PolytopeOracle::Vertex point;
    for (std::size_t k = 0; k < size; ++k) {
        point.emplace_back(equations[k][size] / equations[k][k]);
    }
    return point;
}

void solveEveryChoice(const Equations& planes, std::size_t from, Equations& chosen, Equations& points) {
    if (chosen.size() + 1 == planes[0].size()) {
        if (const auto point = solveEquations(chosen)) {
            points.push_back(*point);
        }
        return;
    }
    for (std::size_t i = from; i < planes.size(); ++i) {
        chosen.push_back(planes[i]);
        solveEveryChoice(planes, i + 1, chosen, points);
        chosen.pop_back();
    }
}

} // namespace

bool PolytopeOracle::Slab::holds(const Vertex& point) const {
    mpq_class value;
    for (std::size_t j = 0; j < point.size(); ++j) {
        value += normal[j] * point[j];
    }
    return values.contains(Rational(value));
}

PolytopeOracle::PolytopeOracle(const Problem& problem) {
    const std::size_t size = problem.model->size();
    for (Row row = 0; row < problem.size(); ++row) {
        std::vector<Decimal> symbols(size);
        for (std::size_t i = 0; i < problem.variables(); ++i) {
            symbols.push_back(problem.variable(i).exact(row).centre);
        }
        const auto value = [&] { return evaluate(problem.model->formula, symbols).exact.value_or(Decimal()); };
        const Decimal rest = value();
        const Reading y = problem.y.exact(row);
        Slab& slab = rows_.emplace_back(Slab{{}, Range::of(DecimalRange{y.lo() - rest, y.hi() - rest})});
        for (std::size_t j = 0; j < size; ++j) {
            symbols[j] = Decimal(1);
            slab.normal.push_back((value() - rest).toFraction());
            symbols[j] = Decimal();
        }
    }
    std::vector<Slab> slabs = rows_;
    for (std::size_t j = 0; j < size; ++j) {
        const Range box = Range::of(DecimalRange{Decimal(-1, 30), Decimal(1, 30)});
        slabs.emplace_back(Slab{Vertex(size), intersect(box, Range::of(problem.priors[j]))}).normal[j] = 1;
    }
    Equations planes;
    for (const Slab& slab : slabs) {
        for (const Rational& end : {slab.values.lo, slab.values.hi}) {
            if (!end.isInfinite()) {
                planes.emplace_back(slab.normal).push_back(end.fraction());
            }
        }
    }
    Equations chosen;
    solveEveryChoice(planes, 0, chosen, vertices_);
    std::erase_if(vertices_, [&](const Vertex& point) {
        return !std::ranges::all_of(std::span(slabs).last(size),
                                    [&point](const Slab& slab) { return slab.holds(point); });
    });
}

std::vector<Row> PolytopeOracle::missedBy(const Vertex& vertex) const {
    std::vector<Row> missed;
    for (Row row = 0; row < rows_.size(); ++row) {
        if (!rows_[row].holds(vertex)) {
            missed.push_back(row);
        }
    }
    return missed;
}

std::vector<PolytopeOracle::Vertex> PolytopeOracle::vertices(Row allowedMisses) const {
    std::vector<Vertex> found;
    std::ranges::copy_if(vertices_, std::back_inserter(found),
                         [&](const Vertex& vertex) { return missedBy(vertex).size() <= allowedMisses; });
    return found;
}

Row PolytopeOracle::fewestMisses() const {
    std::size_t fewest = rows_.size();
    for (const Vertex& vertex : vertices_) {
        fewest = std::min(fewest, missedBy(vertex).size());
    }
    return static_cast<Row>(fewest);
}

Range PolytopeOracle::rangeOf(const std::vector<Vertex>& vertices, std::size_t parameter) {
    Range range;
    for (const Vertex& vertex : vertices) {
        range = hull(range, {Rational(vertex[parameter]), Rational(vertex[parameter])});
    }
    return {range.lo < Rational(-1e15) ? Rational::infinity(-1) : range.lo,
            range.hi > Rational(1e15) ? Rational::infinity(1) : range.hi};
}

} // namespace hullfit::test
