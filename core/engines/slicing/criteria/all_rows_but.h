// Outliers: a solution meets all rows but a few, whichever those are.
#pragma once

#include "core/engines/slicing/search/criterion.h"

namespace hullfit::slicing {

class AllRowsBut final : public Criterion {
public:
    explicit AllRowsBut(Row misses) : misses_(misses) {}

    Row misses() const override { return misses_; }
    std::vector<Node> rootsOver(const Box& box, const WorkingRows& rows) const override;
    void mergeRoots(std::vector<Node>& roots) const override;
    bool narrow(RowModel& model, const WorkingRows& rows, Node& node) const override;
    bool narrow(const Relaxation& planes, const Box& relaxed, Node& node) const override;
    std::optional<std::size_t> rowToDecide(const WorkingRows& rows, const Node& node,
                                           const std::function<const Relaxation*()>& solve) const override;

private:
    Row misses_;
};

} // namespace hullfit::slicing
