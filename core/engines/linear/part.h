// A part of a solution set, known by the bounds that it gives to linear functions.
#pragma once

#include "core/engines/linear/affine.h"
#include "core/problem/run_control.h"

namespace hullfit::linear {

struct Optimum {
    Rational bound = Rational::infinity(); ///< Proved. Minus infinity if there is no solution.
    std::optional<Vector> point;           ///< Roughly a solution; if the bound is finite, one that reaches it.
    bool isTight = false;
    std::vector<Row> rows; ///< Ascending: the rows from which the bound follows.

    bool isEmpty() const { return bound.isInfinite() && bound.sign() < 0; }
    static Optimum empty(std::vector<Row> rows = {}) { return {Rational::infinity(-1), {}, true, std::move(rows)}; }
};

/// It learns from each question, so a thread needs its own clone.
class Part {
public:
    virtual ~Part() = default;
    virtual std::unique_ptr<Part> clone() const = 0;
    /// Over the solutions that lie in all of `cuts`, which have no slope errors.
    virtual Optimum maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) = 0;

protected:
    Part() = default;
    Part(const Part&) = default;
    Part& operator=(const Part&) = default;
    Part(Part&&) = default;
    Part& operator=(Part&&) = default;
};

using Parts = std::vector<std::unique_ptr<Part>>;

} // namespace hullfit::linear
