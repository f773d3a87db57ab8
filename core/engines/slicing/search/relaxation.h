// The rows as planes over a box, in which linear programs give bounds.
#pragma once

#include "core/engines/slicing/search/criterion.h"
#include "core/numerics/cube_program.h"

namespace hullfit::slicing {

class Relaxation {
public:
    /// A side of a row that may be missed: slopes · ε <= limit.
    struct OpenPlane {
        std::size_t row = 0;
        double limit = 0;
        double reach = 0;
        double width = 1;
    };

    /// The criterion's cuts are added as they are needed. With a `margin`, each summed face has been moved inward
    /// by that share of what its row may stray.
    void reset(std::size_t dimensions, const Criterion* criterion = nullptr, double margin = 0);
    void add(std::span<const double> slopes, double sign, double limit, const RowBox* row = nullptr);
    void addOpen(const OpenPlane& plane, std::span<const double> slopes, double sign);

    /// As `CubeProgram` has it.
    double maximise(std::span<const double> direction, int mostCuts = 4);
    std::span<const double> vertex() const { return polytope_.vertex(); }

    const CubeProgram& polytope() const { return polytope_; }
    double margin() const { return margin_; }
    /// Null for a face that is no side of a row.
    const RowBox* rowOf(std::size_t face) const { return rows_[face]; }
    std::span<const OpenPlane> openPlanes() const { return open_; }
    std::span<const double> openSlopes(std::size_t plane) const {
        return std::span(openSlopes_).subspan(plane * polytope_.dimensions(), polytope_.dimensions());
    }

private:
    CubeProgram polytope_;
    const Criterion* criterion_ = nullptr;
    double margin_ = 0;
    std::vector<const RowBox*> rows_;
    std::vector<OpenPlane> open_;
    std::vector<double> openSlopes_;
};

/// Keeps the part of `range` with sign × ε <= most, where ε runs over `relaxed`. Returns whether any is left.
bool narrowToFace(Interval& range, Interval relaxed, double sign, double most);

} // namespace hullfit::slicing
