#include "core/table/roles/bound.h"

#include "core/formula/evaluate.h"
#include "core/table/cells/cell_spelling.h"
#include "core/table/cells/dressed_cells.h"
#include "core/table/roles/column_pool.h"
#include "core/text/formula_text.h"
#include "core/text/input_error.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// What a bound's cells are multiplied by, in a formula; empty for nothing. A percentage is one of the reading,
// unless the readings are percentages too.
QString factorOfPercentages(const Column& readings, const Column& bounds) {
    const bool areFractions = bounds.percentages == Percentages::AsFractions;
    if (bounds.percentages == Percentages::None) {
        return {};
    }
    if (!readings.isInPercent()) {
        return areFractions ? QStringLiteral("100%") : QStringLiteral("1%");
    }
    if (areFractions == (readings.percentages == Percentages::AsFractions)) {
        return {};
    }
    return areFractions ? QStringLiteral("100") : QStringLiteral("0.01");
}

} // namespace

void Cells::refuse(std::size_t column, const QString& cause) const {
    throw InputError(table_->placeOf(row_, column) + QStringLiteral(": ") +
                     cause.arg(inQuotes(table_->columns[column].displayText(row_))));
}

// Text that looks like a value was kept as text because its meaning is unclear or its size impossible.
QString Cells::causeOfText(std::size_t column) const {
    const Column& cells = table_->columns[column];
    const std::string text = cells.text(row_);
    MarkEvidence marks;
    const std::optional<std::string> respelt = respell(text, {.comma = MarkMeaning::Decimal}, marks);
    if (text == kUncalculated) {
        return tr(
            "%1 stands for a formula that has never been calculated. Open the workbook in a spreadsheet program, "
            "let it recalculate, and save it.");
    }
    const std::optional<Moment> moment = parseMoment(text);
    if (moment && moment->hasShortYear) {
        return tr("it is unclear which part of the date %1 is its day, month or year. Give --date-order dmy, mdy "
                  "or ymd.");
    }
    if (moment && (moment->isAmbiguous || moment->shownOrder != DateOrder::Unknown)) {
        return tr("it is unclear whether the date %1 has its day or its month first. Give --date-order dmy or "
                  "--date-order mdy.");
    }
    if (cells.time != TimeKind::None) {
        return tr("%1 is not a date or time like the others in its column.");
    }
    const std::optional<DressedCell> dressed = undress(text);
    if (cells.wasDressed && (dressed ? QString::fromUtf8(dressed->unit) != cells.unit : respelt.has_value())) {
        return tr("%1 does not have the unit of the others in its column.");
    }
    if (!respelt) {
        return tr("%1 is not a number.");
    }
    if (!scanNumber(*respelt)) {
        return tr("%1 has a negative bound, ends in the wrong order, or an unclear decimal mark (see --decimal).");
    }
    if (!Decimal::parse(*respelt)) {
        return tr("%1 is too large or too small; the limits are about 1e308 and 1e-323.");
    }
    return marks.unclearComma || marks.unclearPoint
               ? tr("it is unclear whether %1 has decimals or thousands. Give --decimal comma or --decimal point.")
               : tr("%1 is not a number with the decimal mark that --decimal gives.");
}

std::optional<Decimal> Cells::number(std::size_t column) const {
    const Column& cells = table_->columns[column];
    const CellKind kind = cells.kind(row_);
    if (kind == CellKind::Text && cells.origin) {
        throw InputError(QString::fromStdString(cells.text(row_)));
    }
    if (kind == CellKind::Text) {
        refuse(column, causeOfText(column));
    }
    if (kind == CellKind::Bounded || kind == CellKind::OneSided) {
        refuse(column, tr("%1 is a range, where one number is needed."));
    }
    return kind == CellKind::Missing ? std::nullopt : std::optional(cells.number(row_));
}

std::optional<Decimal> Cells::finiteNumber(std::size_t column) const {
    if (table_->columns[column].kind(row_) == CellKind::Infinite) {
        refuse(column, tr("%1 cannot be a measured value. Only a bound or an end may be infinite."));
    }
    return number(column);
}

Bound::Bound(const Table& table, const QString& text, std::optional<std::size_t> reading, bool takesEitherSign)
    : text_(text.trimmed()), reading_(reading), takesEitherSign_(takesEitherSign),
      constant_(Decimal::parse(text_.toStdString())) {
    if (constant_) {
        if (constant_->sign() < 0 && !takesEitherSign) {
            throw InputError(tr("The bound is %1, but a half-width cannot be negative.").arg(text_));
        }
        constant_ = constant_->abs();
        return;
    }
    column_ = table.findColumn(text_);
    if (!column_) {
        readFormulaOver(table, text_);
        return;
    }
    const std::optional<QString> conversion = reading ? conversionOfBound(table, *reading, *column_) : QString();
    if (!conversion) {
        throw InputError(
            tr("%1: the bound %2 is in %3, and its readings are in %4. Give it with the factor between the two, "
               "as in '0.001*@%5'.")
                .arg(table.source, nameForNotes(table.columns, *column_), unitOf(table, *column_),
                     unitOf(table, reading.value_or(0)), QString::number(*column_ + 1)));
    }
    const QString factor =
        reading ? factorOfPercentages(table.columns[*reading], table.columns[*column_]) : QString();
    if (!factor.isEmpty() || !conversion->isEmpty()) {
        readFormulaOver(table,
                        QStringLiteral("@%1").arg(*column_ + 1) + (factor.isEmpty() ? *conversion : u'*' + factor));
        column_.reset();
    }
}

void Bound::readFormulaOver(const Table& table, const QString& text) {
    static const QRegularExpression kOperator(QStringLiteral(R"([-+*/^%(×·−]|^[\d.]|^digits$)"));
    const auto requireColumn = [&table](const QString& name) {
        if (table.columns.empty()) {
            throw InputError(
                tr("There is no column %1, since the data were typed in. Give a number such as 0.1, or "
                   "a percentage such as 2%.")
                    .arg(inQuotes(name)));
        }
        return table.requireColumn(name);
    };
    if (!text.contains(kOperator)) {
        requireColumn(text);
    }
    formula_ = readFormula(text);
    for (const Symbol& symbol : formula_.symbols) {
        const QString name = QString::fromStdString(symbol.name);
        if (!symbol.isQuoted && symbol.name == kPercentSymbol) {
            if (reading_ && table.columns[*reading_].time != TimeKind::None) {
                throw InputError(tr("A percentage of a date or a time has no meaning. Give the bound in seconds."));
            }
            inputs_.emplace_back(Input::Magnitude, reading_);
        } else if (!symbol.isQuoted && name == u"digits" && !table.findColumn(name)) {
            inputs_.emplace_back(Input::Digits, reading_);
        } else {
            inputs_.emplace_back(Input::Column, requireColumn(name));
        }
    }
}

std::optional<Decimal> Bound::inputAt(const Table& table, std::optional<Row> row, const Decimal* reading,
                                      std::size_t symbol) const {
    const auto [input, index] = inputs_[symbol];
    std::optional<Decimal> value;
    if (reading != nullptr && index == reading_) {
        value = *reading;
    } else if (row && index) {
        const Column& column = table.columns[*index];
        value =
            column.kind(*row) == CellKind::Bounded ? column.number(*row) : Cells(table, *row).finiteNumber(*index);
    }
    if (!value || input == Input::Column) {
        return value;
    }
    if (input == Input::Magnitude) {
        return value->abs();
    }
    if (const std::optional<int> place = row && index ? table.columns[*index].lastShownPlace(*row) : std::nullopt;
        place && index && row && table.columns[*index].number(*row) == *value) {
        return Decimal(5, *place - 1);
    }
    const int resolution = index ? table.columns[*index].timeResolution : 1;
    return value->exponent() == 0 ? Decimal(resolution).half() : Decimal(5, value->exponent() - 1);
}

std::optional<Bound::Width> Bound::evaluateAt(const Table& table, std::optional<Row> row,
                                              const Decimal* reading) const {
    std::vector<Decimal> inputs;
    inputs.reserve(inputs_.size());
    for (std::size_t symbol = 0; symbol < inputs_.size(); ++symbol) {
        std::optional<Decimal> input = inputAt(table, row, reading, symbol);
        if (!input) {
            return std::nullopt;
        }
        inputs.push_back(std::move(*input));
    }
    const FormulaValue value = evaluate(formula_, inputs);
    const auto refuse = [&](const QString& cause) {
        const QString place = row && reading_
                                  ? table.placeOf(*row, *reading_)
                                  : (row ? tr("%1, row %2").arg(table.source).arg(*row + 1) : tr("An added row"));
        return InputError(place + QStringLiteral(": ") + cause.arg(inQuotes(text_)));
    };
    if (value.enclosure.isEmpty() || !(std::max(-value.enclosure.lo, value.enclosure.hi) < 1e308)) {
        throw refuse(tr("the bound %1 is undefined or too large here."));
    }
    if ((value.exact ? value.exact->sign() < 0 : value.enclosure.hi < 0) && !takesEitherSign_) {
        throw refuse(tr("the bound %1 is negative here, which a half-width cannot be."));
    }
    if (value.exact) {
        return Width{value.exact->abs()};
    }
    // The text of the next double up lies above the enclosure.
    const double most = std::nextafter(std::max(-value.enclosure.lo, value.enclosure.hi), kInfinity);
    const double least = std::max({value.enclosure.lo, -value.enclosure.hi, 0.0});
    return Width{Decimal::shortest(most), rounded::divDown(least, std::nextafter(most, kInfinity))};
}

std::optional<Bound::Width> Bound::at(const Table& table, Row row) const {
    if (constant_) {
        return Width{*constant_};
    }
    if (!column_) {
        return evaluateAt(table, row, nullptr);
    }
    const Cells cells(table, row);
    const std::optional<Decimal> value = cells.number(*column_);
    if (value && value->sign() < 0 && !takesEitherSign_) {
        cells.refuse(*column_, tr("%1 is negative, which a half-width cannot be."));
    }
    return value ? std::optional(Width{value->abs()}) : std::nullopt;
}

std::optional<Bound::Width> Bound::around(const Decimal& reading, const Table& table,
                                          std::optional<Row> row) const {
    if (constant_) {
        return Width{*constant_};
    }
    if (!column_) {
        return evaluateAt(table, row, &reading);
    }
    if (column_ == reading_ && reading.sign() >= 0) {
        return Width{reading};
    }
    return row ? at(table, *row) : std::nullopt;
}

bool Bound::countsDigits() const {
    return std::ranges::any_of(inputs_, [](const auto& input) { return input.first == Input::Digits; });
}

std::vector<std::size_t> Bound::otherColumns() const {
    std::vector<std::size_t> columns(column_ ? 1 : 0, column_.value_or(0));
    for (const auto& [input, column] : inputs_) {
        columns.insert(columns.end(), column && column != reading_ ? 1 : 0, column.value_or(0));
    }
    return columns;
}

std::optional<Decimal> Bound::plainFactor() const {
    const bool isProduct = formula_.steps.size() == 3 && formula_.steps.back().operation == Operation::Multiply &&
                           formula_.constants.size() == 1 && inputs_.size() == 1 &&
                           inputs_[0].first == Input::Column;
    return isProduct ? std::optional(formula_.constants[0]) : std::nullopt;
}

Typing Bound::typing() const {
    const std::vector<Decimal> numbers = constant_ ? std::vector{*constant_} : formula_.constants;
    if (needsCells() || countsDigits() || std::ranges::all_of(numbers, &Decimal::isZero)) {
        return Typing::None;
    }
    const auto isFine = [](const Decimal& number) {
        return !number.isZero() && !number.isInfinite() &&
               Rational(number).floorAt(Rational(number).leadingPlace() - 1) != number;
    };
    return std::ranges::any_of(numbers, isFine) ? Typing::Fine : Typing::Round;
}

bool Bound::needsCells() const {
    return column_ || std::ranges::any_of(inputs_, [this](const auto& input) { return input.second != reading_; });
}

} // namespace hullfit
