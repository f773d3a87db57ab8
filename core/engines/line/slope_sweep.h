// Branch and bound over slopes: visits every line that misses at most a given number of rows.
//
// Each cell of slopes carries only the corners that the sieve left open. A cell is split at an exact slope where
// two of them change order, so ties cost one split however many corners take part. Once no two change order, one
// exact sort shows every way to pass between them.
#pragma once

#include "core/engines/line/cell_sieve.h"
#include "core/problem/run_control.h"

#include <optional>
#include <random>
#include <span>
#include <vector>

namespace hullfit {

/// The corners of a cell in their order of height, and the misses of the lines among them.
struct Ladder {
    /// Corners of equal height form one rung.
    struct Rung {
        std::size_t first = 0; ///< Index into `corners`.
        Misses missesOn = 0;
        Misses missesAbove = 0; ///< Between this rung and the next.
    };

    std::vector<Corner> corners;
    std::vector<Rung> rungs;
    Misses missesBelow = 0;
};

/// Receives what the sweep finds. Counts are exact wherever they are within the limit.
class SweepVisitor {
public:
    SweepVisitor() = default;
    SweepVisitor(const SweepVisitor&) = delete;
    SweepVisitor& operator=(const SweepVisitor&) = delete;
    SweepVisitor(SweepVisitor&&) = delete;
    SweepVisitor& operator=(SweepVisitor&&) = delete;
    virtual ~SweepVisitor() = default;

    /// Lines with more misses are of no interest. It may fall during the sweep, and never rise.
    virtual Misses limit() const = 0;
    /// Whether to visit the slope that splits a cell before both halves, and not in order between them.
    virtual bool wantsEarlyCounts() const { return false; }
    /// Whether to leave the remaining cells unfinished.
    virtual bool isFull() const { return false; }
    /// Some line of the cell misses at most so many rows.
    virtual void attained(const SlopeCell& /*cell*/, Misses /*misses*/) {}
    /// Both return how many distinct ways of missing rows they counted in the cell.
    virtual std::uint64_t finished(const SlopeCell& cell, const Ladder& ladder) = 0;
    virtual std::uint64_t unfinished(const SlopeCell& cell, std::span<const CornerId> open, Misses missed) = 0;
    /// These corners are missed in each of `ways` ways that were counted.
    virtual void missedThroughout(std::span<const CornerId> /*ids*/, std::uint64_t /*ways*/) {}
};

class SlopeSweep {
public:
    /// Looks at every `stride`-th row only. Progress is reported within `share`.
    SlopeSweep(const Corners& corners, SweepVisitor& visitor, const RunControl& control, Row stride = 1,
               Interval share = {0, 1});

    /// Visits all the slopes of the branch.
    void visitAll();
    /// Visits one finite slope, if the branch holds it.
    void visitSlope(const Slope& slope);

private:
    std::uint64_t visit(const SlopeCell& cell, std::span<CornerId> ids, Misses missed, Interval share);
    std::uint64_t visitOpen(const SlopeCell& cell, std::span<CornerId> ids, Misses missed, Interval share);
    std::uint64_t split(const SlopeCell& cell, const Slope& at, std::span<CornerId> ids, Misses missed,
                        Interval share);
    std::optional<Slope> sampleCrossing(const SlopeCell& cell, std::span<const CornerId> ids);
    std::optional<Slope> findCrossing(const SlopeCell& cell, const std::vector<Corner>& sorted) const;
    int compareWithin(const SlopeCell& cell, const Corner& first, const Corner& second) const;
    void addRungs(const SlopeCell& cell, Ladder& ladder, Misses missed) const;

    const Corners* corners_;
    SweepVisitor* visitor_;
    const RunControl* control_;
    Interval share_;
    std::vector<CornerId> ids_;
    CellSieve sieve_;
    std::minstd_rand random_; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same input must give the same pieces
};

} // namespace hullfit
