#include "ui/document/edits.h"

#include "core/io/input_error.h"

namespace hullfit {
namespace {

// A new row's x is exact until a bound is typed. Its y has no bound until one is.
RowValues valuesAsRead(const Measurements& asRead, Row row) {
    if (row >= asRead.size()) {
        return {.x = {.centre = {}, .minus = Decimal(), .plus = Decimal()}, .y = {}};
    }
    return {asRead.typedX(row), asRead.typedY(row)};
}

} // namespace

RowValues Edits::valuesOf(const Measurements& asRead, Row row) const {
    const auto edit = rows.find(row);
    return edit != rows.end() ? *edit->second : valuesAsRead(asRead, row);
}

RowSet Edits::changedRows(const Measurements& asRead) const {
    std::vector<Row> edited;
    edited.reserve(rows.size());
    for (const auto& edit : rows) {
        edited.push_back(edit.first);
    }
    const RowSet newRows = RowSet::firstRows(asRead.size() + added).without(RowSet::firstRows(asRead.size()));
    return RowSet::of(edited).united(newRows).without(deleted);
}

Measurements Edits::appliedTo(const Measurements& asRead) const {
    if (isEmpty()) {
        return asRead;
    }
    std::map<Row, std::optional<Reading>> xs;
    std::map<Row, std::optional<Reading>> ys;
    std::vector<Row> complete;
    for (const auto& [row, values] : rows) {
        const bool hasX = xs.emplace_hint(xs.end(), row, values->x.complete())->second.has_value();
        const bool hasY = ys.emplace_hint(ys.end(), row, values->y.complete())->second.has_value();
        if (hasX && hasY) {
            complete.push_back(row);
        }
    }
    Measurements edited = asRead;
    edited.x = asRead.x.patched(asRead.size() + added, std::move(xs));
    edited.y = asRead.y.patched(asRead.size() + added, std::move(ys));
    edited.skipped = asRead.skipped.united(changedRows(asRead)).without(RowSet::of(complete)).without(deleted);
    edited.deleted = deleted;
    return edited;
}

void Edits::set(const Measurements& asRead, Row row, const RowValues& values) {
    if (values == valuesAsRead(asRead, row)) {
        rows.erase(row);
        return;
    }
    if (rows.size() >= kMostRows && !rows.contains(row)) {
        throw InputError(tr("At most %1 rows can be edited. To change more, edit the file, or scale all the bounds "
                            "with the slider.")
                             .arg(kMostRows));
    }
    rows[row] = std::make_shared<const RowValues>(values);
}

Row Edits::add(const Measurements& asRead, std::optional<Row> before) {
    const Row row = asRead.size() + added++;
    if (before) {
        insertedBefore[row] = *before;
    }
    return row;
}

void Edits::revert(const Measurements& asRead, const RowSet& reverted) {
    const RowSet read = RowSet::firstRows(asRead.size());
    std::erase_if(rows, [&reverted](const auto& edit) { return reverted.contains(edit.first); });
    deleted = deleted.without(reverted).united(reverted.without(read));
}

bool Edits::operator==(const Edits& other) const {
    const auto isSame = [](const auto& left, const auto& right) {
        return left.first == right.first && (left.second == right.second || *left.second == *right.second);
    };
    return added == other.added && deleted == other.deleted && insertedBefore == other.insertedBefore &&
           std::ranges::equal(rows, other.rows, isSame);
}

} // namespace hullfit
