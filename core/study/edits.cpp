#include "core/study/edits.h"

#include "core/study/computed_edits.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

// A new row's x is exact until a bound is typed. Its y has no bound until one is.
RowValues valuesAsRead(const Measurements& asRead, Row row) {
    RowValues values =
        row < asRead.size() ? RowValues{asRead.typedX(row), asRead.typedY(row)} : RowValues{asRead.newX, {}};
    for (const ReadColumn& source : asRead.sources) {
        values.sources.push_back(row < asRead.size() ? source.typed(row) : PartialReading());
    }
    return values;
}

// Finds the row whose cells give an edited row its σ and levels: its own, or for an added row the nearest in x.
class CellLender {
public:
    explicit CellLender(const Measurements& asRead) : asRead_(&asRead) {}

    std::optional<Row> rowFor(Row row, const Decimal& x) {
        if (row < asRead_->size()) {
            return row;
        }
        if (byX_.empty() && asRead_->further->needCells()) {
            for (const Row read : RowSet::firstRows(asRead_->size()).without(asRead_->skipped).rows()) {
                byX_.emplace_back(asRead_->x.rough(read).centre, read);
            }
            std::ranges::sort(byX_);
        }
        if (byX_.empty()) {
            return std::nullopt;
        }
        const double at = x.approximate();
        const auto above = std::ranges::lower_bound(byX_, std::pair(at, Row{0}));
        const bool takesBelow =
            above == byX_.end() || (above != byX_.begin() && at - (above - 1)->first < above->first - at);
        return (takesBelow ? above - 1 : above)->second;
    }

private:
    const Measurements* asRead_;
    std::vector<std::pair<double, Row>> byX_;
};

using ChangedReadings = std::map<Row, std::optional<Reading>>;

bool lacksOnlyWidths(const PartialReading& reading) {
    return reading.centre && !reading.minus && !reading.plus;
}

// The changes of each of the inputs.
class ChangedInputs {
public:
    explicit ChangedInputs(const Measurements& asRead) : asRead_(&asRead), changes_(asRead.inputs()) {}

    /// Returns whether the row has every variable.
    bool enter(Row row, const RowValues& values) {
        const Measurements& asRead = *asRead_;
        for (std::size_t source = 0; source < asRead.sources.size(); ++source) {
            changes_[asRead.axes() + source][row] = values.sources[source].complete();
        }
        changes_[0][row] = values.y.complete();
        bool isComplete = (changes_[1][row] = values.x.complete()).has_value();
        for (std::size_t axis = 2; axis < asRead.axes(); ++axis) {
            if (const std::size_t input = asRead.inputOfAxis(axis); input != axis) {
                changes_[axis][row] = changes_[input][row];
            } else if (!asRead.hasOwnBounds(axis)) {
                changes_[axis][row] = computedFrom(asRead, axis, values.sources).complete();
            }
            isComplete = isComplete && at(axis, row);
        }
        return isComplete;
    }

    std::optional<Reading> at(std::size_t input, Row row) const {
        if (const auto change = changes_[input].find(row); change != changes_[input].end()) {
            return change->second;
        }
        const Readings& read = asRead_->input(input);
        return row < read.size() && !read.isMissing(row) ? std::optional(read.exact(row)) : std::nullopt;
    }

    void setY(Row row, const std::optional<Reading>& y) { changes_[0][row] = y; }

    void applyTo(Measurements& edited, Row size) && {
        for (std::size_t input = 0; input < changes_.size(); ++input) {
            Readings& readings =
                input < edited.axes() ? edited.axis(input) : edited.sources[input - edited.axes()].readings;
            readings = readings.patched(size, std::move(changes_[input]));
        }
    }

private:
    const Measurements* asRead_;
    std::vector<ChangedReadings> changes_;
};

// Data that are typed in have no errors of y while its bounds are left blank.
bool areTypedWithoutErrors(const Measurements& asRead, const Edits& edits) {
    bool hasBlank = false;
    for (const auto& [row, values] : edits.rows) {
        if (edits.deleted.contains(row)) {
            continue;
        }
        if (!asRead.kinds.empty() || asRead.noise || !asRead.levels.empty() ||
            !values->y.minus.value_or(Decimal()).isZero() || !values->y.plus.value_or(Decimal()).isZero()) {
            return false;
        }
        hasBlank |= lacksOnlyWidths(values->y);
    }
    return hasBlank;
}

// Fills in y if it lacks only an implied bound. Returns whether the row has all its further bounds.
bool addFurther(const FurtherBounds& further, Row row, std::optional<Row> cells, const PartialReading& y,
                ChangedInputs& inputs, std::vector<ChangedReadings>& changes) {
    try {
        if (y.centre && lacksOnlyWidths(y) && !inputs.at(0, row)) {
            inputs.setY(row, further.withImpliedBound(*y.centre, cells));
        }
        for (std::size_t index = 0; index < further.size(); ++index) {
            const std::optional<Reading> value = inputs.at(further.inputOf(index), row);
            const auto outcome = value ? further.at(index, *value, cells) : std::nullopt;
            if (!outcome) {
                return false;
            }
            changes[index][row] = outcome->reading;
        }
        return true;
    } catch (const InputError&) {
        return false;
    }
}

RowValues withoutBoundOfY(RowValues values) {
    if (!values.y.minus.value_or(Decimal()).isZero() || !values.y.plus.value_or(Decimal()).isZero()) {
        throw InputError(Edits::tr(
            "Give a bound of y for all rows first, in the Errors panel. Single rows can then be changed."));
    }
    values.y.minus = values.y.plus = Decimal();
    return values;
}

} // namespace

RowValues Edits::valuesOf(const Measurements& asRead, Row row) const {
    const auto edit = rows.find(row);
    if (edit == rows.end()) {
        return valuesAsRead(asRead, row);
    }
    // The columns may have changed since the edit.
    RowValues values = *edit->second;
    if (values.sources.size() != asRead.sources.size()) {
        values.sources = valuesAsRead(asRead, row).sources;
    }
    return recomputed(asRead, std::move(values));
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
    Measurements edited = asRead;
    if (areTypedWithoutErrors(asRead, *this)) {
        edited.lacksErrorsOfY = true;
        edited.noise = Noise::Scatter;
    }
    ChangedInputs inputs(asRead);
    std::vector<ChangedReadings> further(asRead.further ? asRead.further->size() : 0);
    CellLender lender(asRead);
    std::vector<Row> complete;
    for (const auto& [row, stored] : rows) {
        const auto values =
            asRead.sources.empty() ? stored : std::make_shared<const RowValues>(valuesOf(asRead, row));
        const bool hasVariables = inputs.enter(row, *values);
        if (edited.lacksErrorsOfY && lacksOnlyWidths(values->y)) {
            inputs.setY(row, Reading{values->y.centre.value_or(Decimal())});
        }
        const std::optional<Decimal>& x = values->x.centre;
        const bool hasFurther = !asRead.further || (x && addFurther(*asRead.further, row, lender.rowFor(row, *x),
                                                                    values->y, inputs, further));
        if (hasVariables && hasFurther && inputs.at(0, row)) {
            complete.push_back(row);
        }
    }
    const Row size = asRead.size() + added;
    std::move(inputs).applyTo(edited, size);
    for (std::size_t index = 0; index < further.size(); ++index) {
        edited.furtherReadings(index) = edited.furtherReadings(index).patched(size, std::move(further[index]));
    }
    edited.edited = changedRows(asRead);
    edited.skipped = asRead.skipped.united(edited.edited).without(RowSet::of(complete)).without(deleted);
    if (asRead.dataSets) {
        RowSet unlabelled = asRead.dataSets->unlabelled();
        edited.dataSets =
            added == 0 ? asRead.dataSets
                       : std::make_shared<const DataSets>(asRead.dataSets->withRows(size, dataSetOf, unlabelled));
        edited.skipped = edited.skipped.united(unlabelled).without(deleted);
    }
    edited.deleted = deleted;
    return edited;
}

void Edits::set(const Measurements& asRead, Row row, const RowValues& wanted) {
    const bool takesNoBound = asRead.isBoundUnknown || (asRead.lacksErrorsOfY && asRead.hasOwnBounds(0));
    const RowValues values =
        carriedToSources(asRead, valuesOf(asRead, row), takesNoBound ? withoutBoundOfY(wanted) : wanted);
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

Row Edits::add(const Measurements& asRead, std::optional<Row> before, std::optional<Row> like) {
    const Row row = asRead.size() + added++;
    if (like && asRead.dataSets) {
        dataSetOf[row] = dataSetOf.contains(*like) ? dataSetOf.at(*like) : asRead.dataSets->nameOfRow(*like);
    }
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
           dataSetOf == other.dataSetOf && std::ranges::equal(rows, other.rows, isSame);
}

} // namespace hullfit
