// Small, dense linear programs within the cube from −1 to 1, with bounds that rounding cannot spoil.
//
// Slicing solves hundreds of thousands of them in a second, which a general solver's setup cost would forbid.
#pragma once

#include "core/lanes/kernels.h"

#include <cstdint>
#include <span>
#include <vector>

namespace hullfit {

class CubeProgram {
public:
    /// Starts again with the whole cube.
    void reset(std::size_t dimensions);
    /// Keeps the points with sign × normal · ε <= limit. All numbers are finite; extra coefficients are ignored.
    void add(std::span<const double> normal, double sign, double limit);

    std::size_t dimensions() const { return dimensions_; }
    std::size_t size() const { return limits_.size(); }
    std::span<const double> normal(std::size_t face) const {
        return std::span(normals_).subspan(face * dimensions_, dimensions_);
    }
    double limit(std::size_t face) const { return limits_[face]; }

    /// A bound that direction · ε exceeds at no point; minus infinity only if there is provably no point.
    double maximise(std::span<const double> direction);
    /// About where the last maximum lies.
    std::span<const double> vertex() const { return vertex_; }
    /// The faces that meet there, each with how much the maximum grows with its limit.
    std::vector<std::pair<std::size_t, double>> facesAtVertex() const;

private:
    /// A face, or with a negative number one of the cube's.
    using Member = std::int64_t;

    void startAtCorner(std::span<const double> direction);
    bool findBrokenFace(Member& face, double& excess) const;
    void express(Member face);

    void pivot(std::size_t leaving, Member entering, double excess);
    double certify(std::span<const double> direction, std::span<const double> weights, Member extra);

    std::size_t dimensions_ = 0;
    std::vector<double> normals_;
    std::vector<double> limits_;
    std::vector<double> sizes_;    ///< Of the normals.
    lanes::AlignedDoubles groups_; ///< The faces divided by those, as `findMostBroken` takes them.

    std::vector<Member> basis_;
    lanes::AlignedDoubles basisSizes_;
    lanes::AlignedDoubles edges_; ///< The inverse of the basis, a column for each member.
    std::size_t stride_ = 0;      ///< Of its rows.
    lanes::AlignedDoubles weights_;
    lanes::AlignedDoubles shares_;
    std::vector<double> vertex_;
    std::vector<double> rest_;
};

} // namespace hullfit
