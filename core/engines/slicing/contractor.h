// Shrinks a node without losing a solution, and bounds objectives over it.
#pragma once

#include "core/engines/slicing/block_planes.h"
#include "core/engines/slicing/far_contractor.h"
#include "core/engines/slicing/relations.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class Contractor {
public:
    explicit Contractor(const System& system);
    Contractor(const Contractor&) = delete;
    Contractor& operator=(const Contractor&) = delete;
    Contractor(Contractor&&) = delete;
    Contractor& operator=(Contractor&&) = delete;
    ~Contractor() = default;

    /// The faces of this parameter are always tried. Others are left alone if they could move only a little, which
    /// for a parameter that is never cut may be more than the tolerance.
    void aimAt(std::optional<std::size_t> parameter) { aimed_ = parameter; }

    /// Returns false only if the node holds no solution.
    bool contract(const WorkingRows& rows, Node& node);

    /// The middle one of the binding rows at which a quotient's denominator may have either sign.
    std::optional<std::size_t> rowWithoutSign(const WorkingRows& rows, const Node& node);

    /// Makes the planes that the calls below use. Returns false only if the node holds no solution.
    bool relax(const WorkingRows& rows, Node& node);
    /// The box that the planes were made for.
    const Box& relaxedBox() const { return relaxedBox_; }
    /// A bound on sign × objective, from its value over the relaxed box. Minus infinity if there is no solution.
    double bound(const AffineValue& objective, double sign);
    /// About where the last bound is reached.
    Point vertex() const;
    /// The rows that decide that bound.
    std::vector<WeightedRow> rowsAtVertex() const;
    /// The open rows that this vertex misses, the worst last.
    std::vector<std::size_t> missedAtVertex() const;

    Relaxation& relaxation() { return relaxation_; }

private:
    /// A side of a row that may be missed: slopes · ε <= limit, with the slopes in `openSlopes_`.
    struct OpenPlane {
        std::size_t row = 0;
        double limit = 0;
        double reach = 0;
        double width = 1;
    };

    bool narrowByRows(const WorkingRows& rows, Node& node);
    bool narrowByMajority(const WorkingRows& rows, Node& node);
    bool narrowByPlanes(Node& node);
    bool narrowByMajorityOfPlanes(Node& node);
    bool narrowFace(Node& node, std::size_t parameter, double sign, double most) const;
    bool relaxRow(const RowBox& row, std::size_t index, std::size_t place, Node& node);
    bool relaxRows(const WorkingRows& rows, Node& node);

    const System* system_;
    std::optional<std::size_t> aimed_;
    RowEnclosure enclosure_;
    BlockPlanes planes_;
    FarContractor far_;
    Relations relations_;
    Relaxation relaxation_;
    Box relaxedBox_;
    std::vector<std::size_t> rowOfFace_;
    std::vector<OpenPlane> openPlanes_;
    std::vector<double> openSlopes_;
    std::vector<std::uint32_t> active_;
    std::vector<double> ends_;
    std::vector<std::array<bool, 2>> isReached_;
    Box before_;
    std::vector<double> direction_;
    double looseness_ = 0;
    bool isSpent_ = false;
};

} // namespace hullfit::slicing
