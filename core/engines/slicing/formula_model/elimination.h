// Settles the parameters that enter linearly, for a whole box of the others at once.
//
// Over such a box each linear parameter has a column of intervals, and the rows are a linear program. It refutes
// the box or bounds those parameters, however large they may be.
#pragma once

#include "core/engines/slicing/formula_model/anatomy.h"
#include "core/formula/interval_formula.h"
#include "core/numerics/cube_program.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Elimination {
public:
    explicit Elimination(const Anatomy& anatomy);

    /// The rows bind, and are in the order of x. Returns false only if the box holds no solution.
    bool contract(const std::vector<const RowBox*>& rows, Box& box);

private:
    /// An unknown of the program: a linear parameter times `multiplier`.
    struct Unknown {
        std::size_t parameter = 0;
        Interval multiplier = Interval::point(1);
        Box column;
        double unit = 1; ///< A value at which it is about as large as the data.
        Interval range = Interval::whole();
    };

    void placeAt(const RowBox& row);
    Box logRatios(const std::vector<const RowBox*>& rows);
    bool addFlanks(const std::vector<const RowBox*>& rows, const Box& column);
    void addFaces(std::optional<double> reach);
    bool isWithinReach();
    bool narrow(Box& box);

    const Anatomy* anatomy_;
    IntervalFormula model_;
    std::vector<IntervalFormula> columns_;
    /// The logarithmic derivative by x of a peak's shape, in every form that may enclose it best.
    std::vector<IntervalFormula> growth_;
    Box symbols_;
    std::vector<Unknown> unknowns_;
    Box targets_; ///< What the linear terms must add up to at each row.
    CubeProgram polytope_;
};

} // namespace hullfit::slicing
