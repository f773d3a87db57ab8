// One comparison of a condition, read against a table: it tells of each row whether it holds, exactly.
#pragma once

#include "core/table/cells/table.h"
#include "core/table/roles/condition_text.h"

#include <functional>

namespace hullfit {

/// What a condition can name: the table's columns, and `x` and `y` unless a column is called so.
struct NamedCells {
    /// An input of the fit, whose readings edits may have changed.
    struct Input {
        Readings readings;
        std::optional<std::size_t> column; ///< Unless it is made from several, or was typed in.
    };

    std::shared_ptr<const Table> table;
    std::vector<Input> inputs; ///< As in `Measurements`: y and then x come first. There may be none.
    /// The inputs stand in for their columns.
    bool isEdited = false;
};

struct RowTest {
    /// It has working space, so each thread needs its own. A row that was added passes where it has no cell.
    std::function<bool(Row)> holdsAt;
    /// A sentence, if it looks for a text that no row has.
    QString doubt;

    /// `cells` must outlive it. Throws `InputError`.
    static RowTest of(const RowComparison& comparison, const NamedCells& cells);
};

} // namespace hullfit
