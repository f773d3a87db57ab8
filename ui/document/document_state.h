// Everything that a document holds, as one value that is cheap to copy.
#pragma once

#include "core/io/fit_settings.h"
#include "ui/document/edits.h"

#include <array>
#include <memory>

namespace hullfit {

/// A table with its roles: the measurements as they were read.
struct Source {
    std::shared_ptr<const Table> table = std::make_shared<const Table>();
    Roles roles;
    Measurements measurements;
    QStringList notes;   ///< What was assumed while reading.
    bool isFile = false; ///< The table's `source` is a path, and not the title of an example or of pasted text.

    /// Throws `InputError`.
    static Source read(std::shared_ptr<const Table> table, const GuessedRoles& roles, const RowSet& forgiven = {});
};

struct ViewSettings {
    std::array<bool, kSetKinds.size()> showsSet{true, true, true};
    bool showsLeastSquares = true;
    bool showsResiduals = true;
    bool showsLegend = true;
    bool centresIntercept = false; ///< The parameter plot shows the value at the data's centre, not at zero.
    bool logX = false;
    bool logY = false;
    bool showsEnds = false; ///< The table shows minimum and maximum, not centre ± half-width.
    int sortColumn = -1;    ///< Of the table; −1 keeps the file's order.
    bool sortsDescending = false;

    bool shows(SetKind kind) const { return showsSet[static_cast<std::size_t>(kind)]; }
    bool operator==(const ViewSettings&) const = default;
};

/// The user's own words. A quantity that is absent comes from the table.
struct Titles {
    QString title;
    std::optional<Quantity> x;
    std::optional<Quantity> y;

    bool operator==(const Titles&) const = default;
};

struct DocumentState {
    std::shared_ptr<const Source> source = std::make_shared<const Source>();
    std::shared_ptr<const Edits> edits = std::make_shared<const Edits>();
    FitSettings settings;
    Titles titles;
    ViewSettings view;

    const Measurements& asRead() const { return source->measurements; }
    QStringList notes() const { return openNotes(source->notes, settings.coverage.has_value()); }
    RowValues valuesOf(Row row) const { return edits->valuesOf(asRead(), row); }
    Quantity xQuantity() const {
        return titles.x ? Quantity{titles.x->name, titles.x->unit, asRead().xQuantity.time} : asRead().xQuantity;
    }
    Quantity yQuantity() const { return titles.y.value_or(asRead().yQuantity); }

    /// Replaces the edits by what `change` makes of a copy.
    template <typename Change>
    void edit(Change change) {
        auto changed = std::make_shared<Edits>(*edits);
        change(*changed);
        if (*changed != *edits) {
            edits = std::move(changed);
        }
    }

    bool operator==(const DocumentState&) const = default;
};

} // namespace hullfit
