#include "core/io/measurements.h"

#include "core/io/input_error.h"

#include <QRegularExpression>

#include <utility>

namespace hullfit {
namespace {

// Reads one axis's cells by their roles.
class AxisReader {
    Q_DECLARE_TR_FUNCTIONS(Measurements)

public:
    AxisReader(std::shared_ptr<const Table> table, const AxisRoles& roles, QString letter)
        : table_(std::move(table)), letter_(std::move(letter)) {
        if (!roles.column.isEmpty()) {
            centre_ = columnFor(roles.column);
        }
        if (roles.hasEnds()) {
            readEndRoles(roles);
            return;
        }
        if (!centre_) {
            throw InputError(tr("%1: cannot tell which column is %2. Name it with --%2. The columns are %3.")
                                 .arg(table_->source, letter_, table_->listOfColumns()));
        }
        if (!roles.hasBound() && letter_ == u"y") {
            throw InputError(
                tr("%1 gives no bound for the error of y. Give one with --dy: a number such as --dy 0.1, "
                   "or a column. The columns are %2.")
                    .arg(table_->source, table_->listOfColumns()));
        }
        if (roles.bound.isEmpty() && roles.minus.isEmpty() != roles.plus.isEmpty()) {
            throw InputError(tr("Give both --d%1-minus and --d%1-plus, or --d%1 for the other side.").arg(letter_));
        }
        minus_ = widthFor(roles.minus.isEmpty() ? roles.bound : roles.minus, !roles.minus.isEmpty());
        plus_ = widthFor(roles.plus.isEmpty() ? roles.bound : roles.plus, false);
    }

    Quantity quantity() const {
        const Column& column = table_->columns[centre_.value_or(min_.value_or(max_.value_or(0)))];
        return {centre_ && !column.name.isEmpty() ? column.name : letter_, column.unit};
    }

    PartialReading read(Row row) const {
        if (min_ || max_) {
            const std::optional<Reading> ends = readEnds(row);
            return ends ? PartialReading::of(*ends) : PartialReading();
        }
        return {finiteCell(row, centre_.value_or(0)), readWidth(row, minus_), readWidth(row, plus_)};
    }

    // A row with a bad cell is blank.
    PartialReading readForgivingly(Row row) const {
        try {
            return read(row);
        } catch (const InputError&) {
            return {};
        }
    }

    // Adds a row of ordinary numbers without building decimals. Returns false for any other row.
    bool addQuickly(Row row, Readings::Builder& builder) const {
        const auto centre = centre_ && !min_ && !max_ ? table_->columns[*centre_].compactNumber(row) : std::nullopt;
        if (!centre) {
            return false;
        }
        int grid = centre->exponent;
        const auto rough = [&](const Width& width) {
            if (!width.column) {
                grid = std::min(grid, width.constant.exponent());
                return width.roughConstant;
            }
            const std::optional<TypedNumber> number = table_->columns[*width.column].compactNumber(row);
            grid = number ? std::min(grid, number->exponent) : grid;
            return number ? approximate(*number) : -1;
        };
        const double minus = rough(minus_);
        const double plus = plus_.column && plus_.column == minus_.column ? minus : rough(plus_);
        if (minus >= 0 && plus >= 0) {
            builder.add({approximate(*centre), minus, plus}, grid);
        }
        return minus >= 0 && plus >= 0;
    }

private:
    struct Width {
        std::optional<std::size_t> column;
        Decimal constant;
        double roughConstant = 0;
        bool takesEitherSign = false; // Lower errors are often typed as negative numbers.
    };

    std::size_t columnFor(const QString& reference) const {
        if (const auto column = table_->findColumn(reference)) {
            return *column;
        }
        const auto isNamedSo = [&](const Column& column) {
            return column.name.compare(reference, Qt::CaseInsensitive) == 0;
        };
        const QString message = std::ranges::any_of(table_->columns, isNamedSo)
                                    ? tr("%1 has several columns called %2. Choose one by its position: %3.")
                                    : tr("%1 has no column %2. Its columns are %3.");
        throw InputError(message.arg(table_->source, inQuotes(reference), table_->listOfColumns()));
    }

    Width widthFor(const QString& bound, bool takesEitherSign) const {
        const std::optional<Decimal> constant =
            bound.isEmpty() ? Decimal() : Decimal::parse(bound.trimmed().toStdString());
        if (!constant) {
            Width width;
            width.column = columnFor(bound);
            width.takesEitherSign = takesEitherSign;
            return width;
        }
        if (constant->sign() < 0 && !takesEitherSign) {
            throw InputError(tr("The bound of %1 is %2, but a half-width cannot be negative.").arg(letter_, bound));
        }
        return {.column = {}, .constant = constant->abs(), .roughConstant = constant->abs().approximate()};
    }

    void readEndRoles(const AxisRoles& roles) {
        if (!roles.bound.isEmpty() || !roles.minus.isEmpty() || !roles.plus.isEmpty()) {
            throw InputError(
                tr("Give either a half-width (--d%1) or the ends (--%1-min and --%1-max), not both.").arg(letter_));
        }
        if (roles.min.isEmpty() || roles.max.isEmpty()) {
            throw InputError(
                tr("Give both --%1-min and --%1-max. For readings with one end only, give the other as "
                   "-inf or inf.")
                    .arg(letter_));
        }
        const auto endFor = [&](const QString& reference, int sign) {
            const bool isOpen = !table_->findColumn(reference) &&
                                Decimal::parse(reference.toStdString()) == Decimal::infinity(sign);
            return isOpen ? std::nullopt : std::optional(columnFor(reference));
        };
        min_ = endFor(roles.min, -1);
        max_ = endFor(roles.max, 1);
        if (!min_ && !max_) {
            throw InputError(tr("At least one of --%1-min and --%1-max must be a column.").arg(letter_));
        }
    }

    [[noreturn]] void refuse(Row row, std::size_t column, const QString& cause) const {
        const QString text = QString::fromStdString(table_->columns[column].text(row));
        throw InputError(table_->placeOf(row, column) + QStringLiteral(": ") + cause.arg(inQuotes(text)));
    }

    std::optional<Decimal> cell(Row row, std::size_t column) const {
        const Column& cells = table_->columns[column];
        if (cells.kind(row) == CellKind::Text) {
            refuse(row, column,
                   scanNumber(cells.text(row))
                       ? tr("%1 is too large or too small; the limits are about 1e308 and 1e-323.")
                       : tr("%1 is not a number."));
        }
        return cells.kind(row) == CellKind::Missing ? std::nullopt : std::optional(cells.number(row));
    }

    std::optional<Decimal> finiteCell(Row row, std::size_t column) const {
        if (table_->columns[column].kind(row) == CellKind::Infinite) {
            refuse(row, column, tr("%1 cannot be a measured value. Only a bound or an end may be infinite."));
        }
        return cell(row, column);
    }

    std::optional<Decimal> readWidth(Row row, const Width& width) const {
        if (!width.column) {
            return width.constant;
        }
        const std::optional<Decimal> value = cell(row, *width.column);
        if (value && value->sign() < 0 && !width.takesEitherSign) {
            refuse(row, *width.column, tr("%1 is negative, which a half-width cannot be."));
        }
        return value ? std::optional(value->abs()) : std::nullopt;
    }

    std::optional<Reading> readEnds(Row row) const {
        const std::optional<Decimal> lo = min_ ? cell(row, *min_) : Decimal::infinity(-1);
        const std::optional<Decimal> hi = max_ ? cell(row, *max_) : Decimal::infinity(1);
        if (!lo || !hi) {
            return std::nullopt;
        }
        if (min_ && (*lo > *hi || *lo == Decimal::infinity(1))) {
            refuse(row, *min_, tr("the lower end %1 is not below the upper end."));
        }
        if (max_ && *hi == Decimal::infinity(-1)) {
            refuse(row, *max_, tr("%1 cannot be an upper end."));
        }
        return Reading::between(*lo, *hi);
    }

    std::shared_ptr<const Table> table_;
    QString letter_;
    std::optional<std::size_t> centre_;
    std::optional<std::size_t> min_;
    std::optional<std::size_t> max_;
    Width minus_;
    Width plus_;
};

// Returns whether the row has a reading.
bool addRow(const AxisReader& reader, Row row, const RowSet& forgiven, Readings::Builder& builder) {
    if (reader.addQuickly(row, builder)) {
        return true;
    }
    const std::optional<Reading> reading =
        (forgiven.contains(row) ? reader.readForgivingly(row) : reader.read(row)).complete();
    reading ? builder.add(*reading) : builder.addMissing();
    return reading.has_value();
}

Readings finish(Readings::Builder builder, const AxisReader& reader) {
    return std::move(builder).finish(
        [reader](Row row) { return reader.readForgivingly(row).complete().value_or(Reading{}); });
}

} // namespace

Quantity Quantity::fromLabel(const QString& label) {
    static const QRegularExpression kWithUnit(QStringLiteral(R"(^(.*?\S)(?|\s+\((.*)\)|\s*\[(.*)\])$)"));
    const QRegularExpressionMatch parts = kWithUnit.match(label);
    return parts.hasMatch() ? Quantity{parts.captured(1), parts.captured(2).trimmed()} : Quantity{label, {}};
}

void PartialReading::checkRange() const {
    for (const std::optional<Decimal>& part : {centre, minus, plus}) {
        if (part && !std::isnormal(part->approximate()) && !Decimal::parse(part->toString())) {
            throw InputError(AxisReader::tr(
                "The value would be too large or too small; the limits are about 1e308 and 1e-323."));
        }
    }
}

Measurements readMeasurements(const std::shared_ptr<const Table>& table, const Roles& roles,
                              const RowSet& forgiven) {
    const AxisReader x(table, roles.x, QStringLiteral("x"));
    const AxisReader y(table, roles.y, QStringLiteral("y"));
    Readings::Builder xs;
    Readings::Builder ys;
    std::vector<Row> skipped;
    for (Row row = 0; row < table->rows(); ++row) {
        const bool hasX = addRow(x, row, forgiven, xs);
        const bool hasY = addRow(y, row, forgiven, ys);
        if (!hasX || !hasY) {
            skipped.push_back(row);
        }
    }
    return {.x = finish(std::move(xs), x),
            .y = finish(std::move(ys), y),
            .xQuantity = x.quantity(),
            .yQuantity = y.quantity(),
            .skipped = RowSet::of(skipped),
            .deleted = {},
            .typedX = [x](Row row) { return x.readForgivingly(row); },
            .typedY = [y](Row row) { return y.readForgivingly(row); }};
}

} // namespace hullfit
