// Shrinks a node without losing a solution, and bounds objectives over it.
#pragma once

#include "core/engines/slicing/search/relations.h"
#include "core/engines/slicing/search/system.h"

namespace hullfit::slicing {

/// Only points with sign × objective >= floor are wanted.
struct Cutoff {
    IntervalFormula* intervals = nullptr;
    AffineFormula* planes = nullptr; ///< Null if the objective is a parameter.
    double sign = 1;
    double floor = -kInfinity;
};

/// Holds working space, so each thread needs its own.
class Contractor {
public:
    explicit Contractor(const System& system);
    /// The faces of this parameter are always tried. Others are left alone if they could move only a little, which
    /// for a parameter that is never cut may be more than the tolerance.
    void aimAt(std::optional<std::size_t> parameter) { aimed_ = parameter; }
    /// From now on, the points below it count as no solutions.
    void cutOff(const Cutoff& cutoff) { cutoff_ = cutoff; }

    /// Returns false only if the node holds no solution.
    bool contract(const WorkingRows& rows, Node& node);

    /// Makes the planes that the calls below use. Returns false only if the node holds no solution.
    bool relax(const WorkingRows& rows, Node& node);
    /// The box that the planes were made for.
    const Box& relaxedBox() const { return relaxedBox_; }
    /// A bound on sign × objective, from its value over the relaxed box. Minus infinity if there is no solution.
    double bound(const AffineValue& objective, double sign);
    /// About where the last bound is reached.
    Point vertex() const;
    /// The rows that would first leave no point if all planes were moved inward by a share of their errors.
    std::vector<WeightedRow> tightestRows(const WorkingRows& rows);
    /// The one whose planes are furthest from the model.
    std::size_t loosestRow() const { return loosestRow_; }
    RowModel& model() { return *model_; }
    Relaxation& relaxation() { return relaxation_; }

private:
    bool narrowByRows(const WorkingRows& rows, Node& node);

    bool narrowByCutoff(Box& box) const;
    void addCutoff();
    bool narrowByPlanes(Node& node);
    bool relaxRow(const RowBox& row, std::size_t index, const RowPlanes& found, Node& node);
    bool relaxRows(const WorkingRows& rows, Node& node);

    const System* system_;
    std::unique_ptr<RowModel> model_;
    std::optional<std::size_t> aimed_;
    Cutoff cutoff_;
    Relations relations_;
    Relaxation relaxation_;
    std::vector<double> errorOfFace_;
    CubeProgram tightened_;
    Box relaxedBox_;
    std::vector<std::uint32_t> active_;

    std::vector<std::array<bool, 2>> isReached_;
    Box before_;
    std::vector<double> direction_;
    double looseness_ = 0;
    std::size_t loosestRow_ = 0;
    bool isSpent_ = false;
};

} // namespace hullfit::slicing
