// The relations between the parameters, as conditions beside the rows. No solution may miss one.
#pragma once

#include "core/engines/slicing/search/relaxation.h"
#include "core/formula/affine_formula.h"
#include "core/formula/interval_formula.h"
#include "core/formula/rough_value.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Relations {
public:
    explicit Relations(const ParameterMap& parameters);

    /// These two return false only if the box holds no solution.
    bool narrow(Box& box);
    bool addPlanes(const Box& box, Relaxation& relaxation);
    bool areProvedOver(const Box& box);

    /// The rest are rough. This adds the tangents to a program whose unit is `reach` around `point`, each moved
    /// inward a little.
    void addTangents(const Point& point, const Point& reach, Relaxation& relaxation);
    /// A point near by that keeps the relations and the priors, if a few steps find one.
    Point restored(Point point);
    bool holdAt(const Point& point);

private:
    double excessAt(std::size_t relation, const Point& point);

    const ParameterMap* parameters_;
    std::vector<IntervalFormula> intervals_;
    std::vector<AffineFormula> planes_;
    std::vector<RoughFormula<double>> rough_;
    Point gradient_;
};

} // namespace hullfit::slicing
