// The rows as planes over a box, in which linear programs give bounds.
#pragma once

#include "core/engines/slicing/system.h"
#include "core/numerics/cube_program.h"

namespace hullfit::slicing {

/// With a random error, each face is a row widened by the whole radius, and the rows must share that radius. Cuts
/// that say so are added as they are needed.
class Relaxation {
public:
    void reset(std::size_t dimensions, std::optional<double> radius);
    /// `sigma` is at least the row's σ, and the limit was widened by at least the radius times `sigma`.
    /// An infinite one keeps the face out of the cuts.
    void add(std::span<const double> slopes, double sign, double limit, double sigma);

    std::size_t size() const { return polytope_.size(); }
    /// As `CubeProgram` has them.
    double maximise(std::span<const double> direction, int mostCuts = 4);
    std::span<const double> vertex() const { return polytope_.vertex(); }
    std::vector<std::pair<std::size_t, double>> facesAtVertex() const { return polytope_.facesAtVertex(); }

    /// Adds the cut that is best for this point, if it lies outside.
    bool cutAt(std::span<const double> point);

private:
    CubeProgram polytope_;
    std::optional<double> radius_;
    std::vector<double> sigmas_;
};

} // namespace hullfit::slicing
