// Exact intersection of the half-planes that corners stand for, in O(n log n).
#pragma once

#include "core/problem/region.h"

#include <memory>
#include <vector>

namespace hullfit {

class RegionBuilder {
public:
    /// Starts from the prior bounds.
    explicit RegionBuilder(std::shared_ptr<const Corners> corners);

    /// Takes effect at the next `tighten`. Adding a corner twice does no harm.
    void add(CornerId id);
    void addRow(Row row);
    /// Intersects the region with the corners added. Returns false, now and from then on, if nothing is left.
    bool tighten();
    /// Whether enough corners wait that tightening now keeps the total cost at O(n log n).
    bool isWorthTightening() const;

    /// Valid while `tighten` returns true.
    const Region& region() const { return region_; }
    /// The rows whose corners touch the region or, once it is empty, some rows that leave no line between them.
    std::vector<Row> decisiveRows() const;

private:
    std::vector<Corner> takeInOrder(Side side);
    void buildChain(Side side);
    bool narrowSlopes();
    void trimChain(Side side);
    bool touches(const Corner& corner) const;

    Region region_;
    BySide<std::vector<Corner>> waiting_;
    /// Every corner added. Any may touch the final region, and in rounded data nearly all can, so only ids are
    /// kept.
    std::vector<CornerId> added_;
    std::optional<Row> impossibleRow_;
    bool isEmpty_ = false;
};

} // namespace hullfit
