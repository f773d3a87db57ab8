// A table's rows as readings of y and of the model's variables.
#pragma once

#include "core/problem/computation.h"
#include "core/problem/problem.h"
#include "core/table/roles/data_sets.h"
#include "core/table/roles/further_bounds.h"
#include "core/table/roles/model_text.h"
#include "core/table/roles/read_column.h"

#include <memory>

namespace hullfit {

class RowConditions;

/// One reading of each for every row of the table.
struct Measurements {
    Readings x;
    Readings y;
    Quantity xQuantity{QStringLiteral("x"), {}};
    Quantity yQuantity{QStringLiteral("y"), {}};
    RowSet skipped; ///< Rows that lack a needed value. Any of their readings may be missing.
    RowSet deleted; ///< Rows that are gone, but keep their numbers.
    RowSet edited;  ///< Rows that were added, or whose readings are not the table's.
    std::shared_ptr<const RowConditions> conditions; ///< Null if no table was read.
    /// What the table holds, in skipped rows too.
    std::function<PartialReading(Row)> typedX;
    std::function<PartialReading(Row)> typedY;
    PartialReading newX{.centre = {}, .minus = Decimal(), .plus = Decimal()}; ///< Of a row that is added.

    std::vector<Readings> others; ///< The model's variables after x.
    std::vector<Quantity> otherQuantities;
    std::shared_ptr<const VariableNames> names = std::make_shared<const VariableNames>();

    std::vector<BoundKind> kinds; ///< Of y and then of each variable. Empty if the data were typed in.

    /// The columns that computed ones in use are made from, and for y and then each variable, how. Both are empty
    /// if none is computed.
    std::vector<ReadColumn> sources;
    std::vector<Provenance> provenance;
    bool lacksErrorsOfY = false; ///< Nothing says how wrong y may be, so its noise is the scatter.
    bool isBoundUnknown = false; ///< The user said so, and wants the least bound too. y then has no widths.

    std::shared_ptr<const DataSets> dataSets; ///< Null if all rows are one.

    std::vector<Level> levels;
    /// Of y, as it was stated or follows from a lack of errors. Bounds may be noise too: see `FitSettings::Found`.
    std::optional<Noise> noise;
    /// Each half-width is the σ that was given for the row's y, or its weight beside the scatter.
    std::optional<Readings> sigma;
    std::map<std::size_t, Readings> furtherSigmas; ///< The same for other inputs.
    std::shared_ptr<const FurtherBounds> further;  ///< Gives the levels and the σs. Null if none is stated.

    /// The bound of y is that of its highest level, which is held with this confidence.
    std::optional<Decimal> confidenceOfBound;

    /// Of the bounds in use that are standard deviations times something: the least such factor.
    std::optional<Decimal> leastSigmas() const;
    Typing typing() const;
    /// Null if nothing is computed.
    std::shared_ptr<const Computation> computation() const;
    Row size() const { return x.size(); }
    /// A new row would lack a further variable.
    bool takesNewRows() const { return others.empty(); }
    std::size_t variables() const { return 1 + others.size(); }
    const Readings& variable(std::size_t index) const { return index == 0 ? x : others[index - 1]; }
    /// y and then the variables.
    const Readings& axis(std::size_t index) const { return axisOf(*this, index); }
    Readings& axis(std::size_t index) { return index == 0 ? y : (index == 1 ? x : others[index - 2]); }
    std::size_t axes() const { return 1 + variables(); }

    /// The inputs are the axes and then the sources: all that can have an error.
    std::size_t inputs() const { return axes() + sources.size(); }
    const Readings& input(std::size_t index) const {
        return index < axes() ? axis(index) : sources[index - axes()].readings;
    }
    const BoundKind& kindOf(std::size_t input) const;
    const Quantity& quantityOf(std::size_t input) const;
    /// The source that it is, or else itself.
    std::size_t inputOfAxis(std::size_t axis) const;
    bool isComputed(std::size_t axis) const { return axis < provenance.size() && provenance[axis].formula; }
    /// Its bounds are not those of a source, nor made from any.
    bool hasOwnBounds(std::size_t input) const {
        return input >= provenance.size() || (!provenance[input].formula && !provenance[input].source);
    }
    /// Whether an error of the input moves the axis.
    bool feeds(std::size_t input, std::size_t axis) const;
    bool feedsOnlyY(std::size_t input) const;
    /// In the order of `further`.
    Readings& furtherReadings(std::size_t index);
};

/// Throws `InputError` if the roles are incomplete or a cell does not suit its role. A bad cell in one of the
/// `forgiven` rows only makes that row skipped. A table without columns gives no rows.
Measurements readMeasurements(const std::shared_ptr<const Table>& table, const Roles& roles,
                              const RowSet& forgiven = {});

} // namespace hullfit
