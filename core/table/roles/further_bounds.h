// The random error and the nested bounds of y. They follow a reading of y wherever it comes from: the table, or an
// edit.
#pragma once

#include "core/table/roles/bound.h"
#include "core/table/roles/roles.h"

#include <memory>

namespace hullfit {

class FurtherBounds {
public:
    /// Throws `InputError`.
    FurtherBounds(std::shared_ptr<const Table> table, const Roles& roles);

    bool hasSigma() const { return hasSigma_; }
    /// The levels, and then σ.
    std::size_t size() const { return bounds_.size(); }
    /// Whether a row that the table lacks must borrow cells from one that it has.
    bool needCells() const;

    /// The bound of y where it has none of its own: that of the highest confidence, or else zero.
    static QString impliedBound(const Roles& roles);
    /// Fills in a reading's blank bound with that, if y has none of its own.
    std::optional<Reading> withImpliedBound(const Decimal& centre, std::optional<Row> row) const;

    struct Outcome {
        Reading reading;
        double leastShare = 1;
    };
    /// Number `index` for a reading of y, with any other cells from `row`. Nothing if one is missing. Throws
    /// `InputError`.
    std::optional<Outcome> at(std::size_t index, const Reading& y, std::optional<Row> row) const;

private:
    std::shared_ptr<const Table> table_;
    std::vector<Bound> bounds_;
    std::optional<Bound> implied_;
    bool hasSigma_;
};

} // namespace hullfit
