// The nested bounds of y, and the σs that were given. They follow a reading wherever it comes from: the table, or
// an edit.
#pragma once

#include "core/table/roles/bound.h"
#include "core/table/roles/roles.h"
#include "core/text/row_set.h"

#include <memory>

namespace hullfit {

class FurtherBounds : public std::enable_shared_from_this<FurtherBounds> {
public:
    struct Sigma {
        std::size_t input = 0; ///< As `Measurements` counts them.
        std::optional<std::size_t> column;
        QString text;
    };

    /// `sigmas` are those beside that of y. Throws `InputError`.
    FurtherBounds(std::shared_ptr<const Table> table, const Roles& roles, const std::vector<Sigma>& sigmas);

    /// The levels, and then the σs.
    std::size_t size() const { return bounds_.size(); }
    /// Whose it is. That of y is 0.
    std::size_t inputOf(std::size_t index) const { return inputs_[index]; }
    bool isSigma(std::size_t index) const { return index >= levels_; }
    /// Whether a row that the table lacks must borrow cells from one that it has.
    bool needCells() const;

    /// Fills in a reading's blank bound with the implied one, if y has none of its own.
    std::optional<Reading> withImpliedBound(const Decimal& centre, std::optional<Row> row) const;

    struct Outcome {
        Reading reading;
        double leastShare = 1;
    };
    /// Number `index` for a reading of its input, with any other cells from `row`. Nothing if one is missing.
    /// Throws `InputError`.
    std::optional<Outcome> at(std::size_t index, const Reading& value, std::optional<Row> row) const;
    /// The same for all rows of the table. Those that lack it are added to `skipped`. Only the `forgiven` ones may
    /// have a bad cell.
    Readings read(std::size_t index, const Readings& values, const RowSet& forgiven, RowSet& skipped) const;

private:
    std::shared_ptr<const Table> table_;
    std::vector<Bound> bounds_;
    std::vector<std::size_t> inputs_;
    std::size_t levels_;
    std::optional<Bound> implied_;
};

/// The rule for a σ, or for a weight beside the scatter, of the readings in `column`. Throws `InputError`.
Bound ruleOfSigma(const Table& table, const QString& text, std::optional<std::size_t> column, Noise noise);

/// So many rows, whose half-widths are all `sigma`. They take no memory to speak of.
Readings equalSigmas(Row rows, const Decimal& sigma);

} // namespace hullfit
