#include "core/table/roles/read_column.h"

#include "core/numerics/large_pages.h"
#include "core/numerics/workers.h"
#include "core/table/cells/column_names.h"
#include "core/table/roles/bound.h"
#include "core/table/roles/column_pool.h"
#include "core/text/input_error.h"
#include "core/text/thread_allowance.h"

#include <utility>

namespace hullfit {
namespace {

// Reads one axis's cells by their roles.
class AxisReader {
    Q_DECLARE_TR_FUNCTIONS(Measurements)

public:
    struct Outcome {
        PartialReading reading;
        double leastShare = 1;
    };

    AxisReader(std::shared_ptr<const Table> table, const AxisRoles& roles, QString letter)
        : table_(std::move(table)), letter_(std::move(letter)), hasBound_(roles.hasBound()) {
        if (roles.column == kRowNumbers && letter_ == u"x") {
            if (AxisRoles{roles.column, roles.bound} != roles || (hasBound_ && roles.bound != u"0")) {
                throw InputError(tr("x is the row's number, which can have no bound."));
            }
            countsRows_ = true;
            return;
        }
        if (!roles.column.isEmpty()) {
            centre_ = table_->requireColumn(roles.column);
        }
        if (roles.hasEnds()) {
            readEndRoles(roles);
            return;
        }
        if (!centre_) {
            throw InputError(tr("%1: cannot tell which column is %2. Name it with --%2. The columns are %3.")
                                 .arg(table_->source, letter_, table_->listOfColumns()));
        }
        hasOwnBounds_ = table_->hasOwnBounds(roles.column);
        if (roles.bound.isEmpty() && roles.minus.isEmpty() != roles.plus.isEmpty()) {
            throw InputError(tr("Give both --d%1-minus and --d%1-plus, or --d%1 for the other side.").arg(letter_));
        }
        if (hasBound_) {
            isSymmetric_ = roles.minus.isEmpty() && roles.plus.isEmpty();
            minus_ =
                Bound(*table_, roles.minus.isEmpty() ? roles.bound : roles.minus, centre_, !roles.minus.isEmpty());
            plus_ = Bound(*table_, roles.plus.isEmpty() ? roles.bound : roles.plus, centre_, false);
        }
        const Column& cells = table_->columns[*centre_];
        leastShareOfCells_ = cells.origin ? cells.origin->readings.narrowing().approximate() : 1;
        isStated_ = roles.bound == cells.statedBound && isSymmetric_;
        roughMinus_ = minus_.constant().value_or(Decimal(-1)).approximate();
        roughPlus_ = plus_.constant().value_or(Decimal(-1)).approximate();
    }

    Quantity quantity() const {
        if (countsRows_) {
            return {tr("row"), {}};
        }
        const Column& column = table_->columns[centre_.value_or(min_.value_or(max_.value_or(0)))];
        return {centre_ && !column.name.isEmpty() ? column.name : letter_,
                column.time != TimeKind::None ? QStringLiteral("s")
                                              : (column.unit == u"1" ? QString() : column.unit),
                column.time};
    }

    BoundKind kind() const {
        BoundKind kind{.typing = isStated_ ? Typing::None : std::max(minus_.typing(), plus_.typing()),
                       .countsDigits = minus_.countsDigits() || plus_.countsDigits()};
        const Column& values = table_->columns[centre_.value_or(0)];
        if (centre_ && !min_ && !max_ && (!hasBound_ || isStated_) && values.holdsDeviations) {
            kind.sigmas = Decimal(1);
        }
        // An export does not say where its bounds came from, but does say if they are σs.
        if (table_->isExported() && plus_.column()) {
            kind.typing = Typing::Round;
            kind.sigmas = table_->findColumn(QStringLiteral("coverage")) ? std::optional(Decimal(1)) : kind.sigmas;
        }
        for (const Bound* bound : {&minus_, &plus_}) {
            const auto holdsSigmas = [&](std::size_t other) {
                const Column& cells = table_->columns[other];
                return cells.holdsDeviations ? cells.count(CellKind::Bounded) == 0 && cells.statedBound.isEmpty()
                                             : suggestsDeviation(cells.name, values.name, letter_);
            };
            // A larger factor is likelier to change the unit.
            const Decimal factor = bound->plainFactor().value_or(Decimal(1));
            const Decimal sigmas = factor > Decimal(1) && factor < Decimal(10) ? factor : Decimal(1);
            if (std::ranges::any_of(bound->otherColumns(), holdsSigmas)) {
                kind.sigmas = std::min(kind.sigmas.value_or(sigmas), sigmas);
            }
        }
        return kind;
    }

    PartialReading around(const Decimal& centre, std::optional<Row> row) const {
        const auto widthBy = [&](const Bound& bound) -> std::optional<Decimal> {
            try {
                const std::optional<Bound::Width> width = bound.around(centre, *table_, row);
                return width ? std::optional(width->value) : std::nullopt;
            } catch (const InputError&) {
                return std::nullopt;
            }
        };
        return min_ || max_ || (hasOwnBounds_ && !hasBound_)
                   ? PartialReading{centre}
                   : PartialReading{centre, widthBy(minus_), widthBy(plus_)};
    }

    Outcome read(Row row) const {
        if (countsRows_) {
            return {{Decimal(std::int64_t{row} + 1), Decimal(), Decimal()}};
        }
        if (min_ || max_) {
            const std::optional<Reading> ends = readEnds(row);
            return {ends ? PartialReading::of(*ends) : PartialReading()};
        }
        const std::size_t index = centre_.value_or(0);
        const Column& column = table_->columns[index];
        const CellKind kind = column.kind(row);
        // A bound that the user gives replaces a cell's own, but cannot close a one-sided reading.
        if (kind == CellKind::OneSided || (kind == CellKind::Bounded && !hasBound_)) {
            return {PartialReading::of(column.reading(row)), leastShareOfCells_};
        }
        const Cells cells(*table_, row);
        Outcome outcome{{kind == CellKind::Bounded ? column.number(row) : cells.finiteNumber(index), {}, {}}};
        if (outcome.reading.centre && hasOwnBounds_ && !hasBound_) {
            cells.refuse(index,
                         tr("%1 has no bound, unlike the others in its column. Give it one; ± 0 makes it exact."));
        }
        const std::optional<Bound::Width> plus = plus_.at(*table_, row);
        const std::optional<Bound::Width> minus = isSymmetric_ ? plus : minus_.at(*table_, row);
        outcome.reading.minus = minus ? std::optional(minus->value) : std::nullopt;
        outcome.reading.plus = plus ? std::optional(plus->value) : std::nullopt;
        outcome.leastShare = minus && plus ? std::min(minus->leastShare, plus->leastShare) : 1;
        return outcome;
    }

    // A row with a bad cell is blank.
    Outcome readForgivingly(Row row) const {
        try {
            return read(row);
        } catch (const InputError&) {
            return {};
        }
    }

    // Adds a row of ordinary numbers without building decimals. Returns false for any other row.
    bool addQuickly(Row row, Readings::Builder& builder) const {
        const auto centre = centre_ && !min_ && !max_ && !hasOwnBounds_
                                ? table_->columns[*centre_].compactNumber(row)
                                : std::nullopt;
        if (!centre) {
            return false;
        }
        int grid = centre->exponent;
        const auto rough = [&](const Bound& bound, double roughConstant) {
            if (const std::optional<Decimal>& constant = bound.constant()) {
                grid = std::min(grid, constant->exponent());
                return roughConstant;
            }
            const std::optional<std::size_t> column = bound.column();
            const std::optional<TypedNumber> number =
                column ? table_->columns[*column].compactNumber(row) : std::nullopt;
            grid = number ? std::min(grid, number->exponent) : grid;
            return number ? approximate(*number) : -1;
        };
        const double plus = rough(plus_, roughPlus_);
        const double minus = isSymmetric_ ? plus : rough(minus_, roughMinus_);
        if (minus >= 0 && plus >= 0) {
            builder.add({approximate(*centre), minus, plus}, grid);
        }
        return minus >= 0 && plus >= 0;
    }

    // Null unless the cells are computed, and are taken as they are.
    const Readings* computed() const {
        const std::optional<Column::Origin>& origin = table_->columns[centre_.value_or(0)].origin;
        return centre_ && origin && !hasBound_ && !min_ && !max_ ? &origin->readings : nullptr;
    }

    bool mayReadBlocks() const {
        const auto isPlain = [](const Bound& bound) { return bound.constant() || bound.column(); };
        return centre_ && !min_ && !max_ && !hasOwnBounds_ && isPlain(plus_) && (isSymmetric_ || isPlain(minus_));
    }

    // What `addQuickly` would make of these rows, or null unless it would take them all.
    std::shared_ptr<Readings::Block> readBlock(Row first, Row rows,
                                               const std::shared_ptr<LargePageArena>& arena) const {
        if (!centre_ || !mayReadBlocks()) {
            return nullptr;
        }
        auto block = arena ? std::make_shared<Readings::Block>(arena) : std::make_shared<Readings::Block>();
        block->centre.resize(rows);
        const auto centres = table_->columns[*centre_].approximateRun(first, block->centre);
        if (!centres) {
            return nullptr;
        }
        Readings::Summary& summary = block->summary;
        summary.centres = centres->values;
        summary.gridExponent = centres->leastExponent;
        const auto fill = [&](const Bound& bound, double roughConstant, Readings::Block::Values& widths) {
            std::optional<Column::Extent> extent;
            if (const std::optional<Decimal>& constant = bound.constant()) {
                widths.assign(rows, roughConstant);
                extent = {Interval::point(roughConstant), constant->exponent()};
            } else if (const std::optional<std::size_t> column = bound.column()) {
                widths.resize(rows);
                extent = table_->columns[*column].approximateRun(first, widths);
            }
            if (!extent || extent->values.lo < 0 || extent->values.hi == kInfinity) {
                return false;
            }
            summary.gridExponent = std::min(summary.gridExponent, extent->leastExponent);
            summary.widest = std::max(summary.widest, extent->values.hi);
            summary.hasWidth = summary.widest > 0;
            return true;
        };
        Readings::Block::Values plus(block->minus.get_allocator());
        if (!fill(plus_, roughPlus_, plus) || (!isSymmetric_ && !fill(minus_, roughMinus_, block->minus))) {
            return nullptr;
        }
        (isSymmetric_ || plus == block->minus ? block->minus : block->distinctPlus) = std::move(plus);
        return block;
    }

private:
    void readEndRoles(const AxisRoles& roles) {
        if (!roles.bound.isEmpty() || !roles.minus.isEmpty() || !roles.plus.isEmpty()) {
            throw InputError(
                tr("Give either a half-width (--d%1) or the ends (--%1-min and --%1-max), not both.").arg(letter_));
        }
        if (roles.min.isEmpty() || roles.max.isEmpty()) {
            throw InputError(tr("Give both --%1-min and --%1-max. For readings with one end only, give the other "
                                "as -inf or inf.")
                                 .arg(letter_));
        }
        const auto endFor = [&](const QString& reference, int sign) {
            const bool isOpen = !table_->findColumn(reference) &&
                                Decimal::parse(reference.toStdString()) == Decimal::infinity(sign);
            return isOpen ? std::nullopt : std::optional(table_->requireColumn(reference));
        };
        min_ = endFor(roles.min, -1);
        max_ = endFor(roles.max, 1);
        for (const std::optional<std::size_t> end : {min_, max_}) {
            const std::size_t values = centre_.value_or(min_.value_or(max_.value_or(0)));
            if (end && table_->columns[*end].time == TimeKind::None && differInUnit(*table_, values, *end)) {
                throw InputError(tr("%1: the columns %2 and %3 are in different units.")
                                     .arg(table_->source, nameForNotes(table_->columns, values),
                                          nameForNotes(table_->columns, *end)));
            }
        }
        if (!min_ && !max_) {
            throw InputError(tr("At least one of --%1-min and --%1-max must be a column.").arg(letter_));
        }
    }

    std::optional<Reading> readEnds(Row row) const {
        const Cells cells(*table_, row);
        const std::optional<Decimal> lo = min_ ? cells.number(*min_) : Decimal::infinity(-1);
        const std::optional<Decimal> hi = max_ ? cells.number(*max_) : Decimal::infinity(1);
        if (!lo || !hi) {
            return std::nullopt;
        }
        if (min_ && (*lo > *hi || *lo == Decimal::infinity(1))) {
            cells.refuse(*min_, tr("the lower end %1 is not below the upper end."));
        }
        if (max_ && *hi == Decimal::infinity(-1)) {
            cells.refuse(*max_, tr("%1 cannot be an upper end."));
        }
        if (centre_ && table_->columns[*centre_].kind(row) == CellKind::Number &&
            !DecimalRange{*lo, *hi}.contains(table_->columns[*centre_].number(row))) {
            cells.refuse(*centre_, tr("%1 lies outside its own ends. If those columns are errors and not ends, "
                                      "name them with --dy-minus and --dy-plus."));
        }
        return Reading::between(*lo, *hi);
    }

    std::shared_ptr<const Table> table_;
    QString letter_;
    std::optional<std::size_t> centre_;
    std::optional<std::size_t> min_;
    std::optional<std::size_t> max_;
    Bound minus_;
    Bound plus_;
    double roughMinus_ = 0;
    double roughPlus_ = 0;
    double leastShareOfCells_ = 1;
    bool hasBound_;
    bool hasOwnBounds_ = false;
    bool isSymmetric_ = true;
    bool isStated_ = false; ///< By the file, for the whole column.
    bool countsRows_ = false;
};

// Returns whether the row has a reading.
bool addReading(const AxisReader& reader, Row row, const RowSet& forgiven, Readings::Builder& builder) {
    if (reader.addQuickly(row, builder)) {
        return true;
    }
    const AxisReader::Outcome outcome = forgiven.contains(row) ? reader.readForgivingly(row) : reader.read(row);
    const std::optional<Reading> reading = outcome.reading.complete();
    reading ? builder.add(*reading) : builder.addMissing();
    builder.noteRounding(outcome.leastShare);
    return reading.has_value();
}

Readings readRows(const std::shared_ptr<const AxisReader>& reader, Row rows, const RowSet& forgiven,
                  std::vector<Row>& missing) {
    if (const Readings* computed = reader->computed()) {
        for (Row row = 0; row < rows; ++row) {
            // Reading it refuses a bad cell.
            if (computed->isMissing(row) && (forgiven.contains(row) || !reader->read(row).reading.complete())) {
                missing.push_back(row);
            }
        }
        return *computed;
    }
    constexpr Row kBlockRows = Readings::kBlockRows;
    constexpr Row kFewestRowsShared = 16 * kBlockRows;
    std::vector<std::shared_ptr<Readings::Block>> blocks((rows + kBlockRows - 1) / kBlockRows);
    const auto arena = rows >= kFewestRowsShared && reader->mayReadBlocks()
                           ? std::make_shared<LargePageArena>(2 * blocks.size() * kBlockRows * sizeof(double))
                           : nullptr;
    Workers(rows < kFewestRowsShared ? 1 : ThreadAllowance::threadsForReading())
        .run(blocks.size(), [&](std::size_t index, std::size_t) {
            const Row first = static_cast<Row>(index) * kBlockRows;
            blocks[index] = reader->readBlock(first, std::min(kBlockRows, rows - first), arena);
        });
    Readings::Builder builder;
    for (Row first = 0; first < rows; first += kBlockRows) {
        if (std::shared_ptr<Readings::Block>& block = blocks[first / kBlockRows]) {
            builder.add(std::move(block));
            continue;
        }
        for (Row row = first; row < std::min(first + kBlockRows, rows); ++row) {
            if (!addReading(*reader, row, forgiven, builder)) {
                missing.push_back(row);
            }
        }
    }
    return std::move(builder).finish(
        [reader](Row row) { return reader->readForgivingly(row).reading.complete().value_or(Reading{}); });
}

} // namespace

BoundKind kindOfBounds(const Table& table, const AxisRoles& roles, const QString& letter) {
    const std::shared_ptr<const Table> borrowed(std::shared_ptr<const Table>(), &table);
    return AxisReader(borrowed, roles, letter).kind();
}

ReadColumn readAxis(const std::shared_ptr<const Table>& table, const AxisRoles& roles, const QString& letter,
                    const RowSet& forgiven, RowSet& skipped) {
    const auto reader = std::make_shared<const AxisReader>(table, roles, letter);
    std::vector<Row> missing;
    Readings readings = readRows(reader, table->rows(), forgiven, missing);
    skipped = skipped.united(RowSet::of(missing));
    const auto typed = [reader](Row row) { return reader->readForgivingly(row).reading; };
    BoundKind kind = reader->kind();
    kind.around = [reader](const Decimal& centre, std::optional<Row> row) { return reader->around(centre, row); };
    return {std::move(readings), reader->quantity(), typed,
            [reader](Row row) {
                try {
                    reader->read(row);
                    return QString();
                } catch (const InputError& error) {
                    return error.message();
                }
            },
            kind};
}

ReadColumn readColumn(const std::shared_ptr<const Table>& table, const AxisRoles& roles) {
    RowSet skipped;
    return readAxis(table, roles, QStringLiteral("x"), RowSet::firstRows(table->rows()), skipped);
}

void PartialReading::checkRange() const {
    for (const std::optional<Decimal>& part : {centre, minus, plus}) {
        if (part && !std::isnormal(part->approximate()) && !Decimal::parse(part->toString())) {
            throw InputError(AxisReader::tr(
                "The value would be too large or too small; the limits are about 1e308 and 1e-323."));
        }
    }
}

} // namespace hullfit
