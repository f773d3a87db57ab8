// The planes of many rows over one box, a block at a time.
#pragma once

#include "core/engines/slicing/formula_model/row_enclosure.h"
#include "core/engines/slicing/formula_model/row_terms.h"

namespace hullfit::slicing {

/// Holds working space, so each thread needs its own.
class BlockPlanes {
public:
    explicit BlockPlanes(const Anatomy& anatomy);

    /// As `RowModel::visitPlanes`. The enclosure serves the rows that vector instructions do not.
    bool visit(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Node& node,
               RowEnclosure& enclosure, const RowModel::PlaneVisitor& take);

private:
    /// Returns whether blocks serve the box.
    bool evaluate(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Box& box);
    bool prepareEnds(const Box& box);
    void placeAtEnds(const WorkingRows& rows, std::span<const std::uint32_t> chosen);
    void findBends(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Box& box);
    bool takeBetweenEnds(const RowBox& row, std::size_t place, Interval bend);
    bool takeFromBlock(const RowBox& row, std::size_t place, bool hasQuotient);

    const Anatomy* anatomy_;
    RowTerms terms_;
    AffineBlock exact_; ///< For a block of rows whose variables have no width.
    /// For the others: where the model is least over each row's variables, and where greatest.
    std::vector<AffineBlock> extremes_;
    /// With uncertain variables: the derivative by each, and then the model, over all of a row.
    std::vector<AffineBlock> trends_;
    bool hasTwoEnds_ = false;
    /// Whether blocks serve the box, once that is asked: for exact rows, for the others, and for each trend.
    std::array<std::optional<bool>, 2> isServed_;
    std::vector<std::uint8_t> isTrendServed_;
    /// About how much of a row's error may come from variables without a trend. Infinite if the row is spoilt.
    std::array<double, kBlockRows> slack_{};
    /// The second derivative by x over all of a row, and the rows whose planes come from that and their two ends.
    std::optional<AffineBlock> bends_;
    std::array<bool, kBlockRows> mayTurn_{};
    std::array<std::vector<double>, 2> slopes_;
    RowPlanes planes_;
};

} // namespace hullfit::slicing
