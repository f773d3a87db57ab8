#include "core/table/roles/row_test.h"

#include "core/formula/exact_image.h"
#include "core/formula/interval_formula.h"
#include "core/table/roles/data_sets.h"
#include "core/text/formula_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct RowTestText {
    Q_DECLARE_TR_FUNCTIONS(RowConditions)
};

std::optional<Decimal> numberSpelt(QString text) {
    return Decimal::parse(text.replace(u'−', u'-').toStdString());
}

// As data sets tell their labels apart. Most cells need no change.
std::string comparableLabel(std::string text) {
    const auto isPlain = [](char letter) { return letter > ' ' && letter < 127 && letter != '[' && letter != ']'; };
    return std::ranges::all_of(text, isPlain)
               ? text
               : labelOfCell(QString::fromStdString(text)).replace(u'µ', u'μ').toStdString();
}

// The cells of one column, or the readings of an input.
class NamedValues {
public:
    static std::optional<NamedValues> find(const QString& name, const NamedCells& cells) {
        std::optional<std::size_t> column = cells.table->findColumn(name);
        auto input =
            column ? std::ranges::find(cells.inputs, column, &NamedCells::Input::column) : cells.inputs.end();
        if (!column && (name == u"x" || name == u"y") && !cells.inputs.empty()) {
            input = cells.inputs.begin() + (name == u"x" ? 1 : 0);
            column = input->column;
        }
        if (!column && input == cells.inputs.end()) {
            return std::nullopt;
        }
        NamedValues values;
        values.column_ = column ? &cells.table->columns[*column] : nullptr;
        values.readings_ = input != cells.inputs.end() && (cells.isEdited || !column) ? &input->readings : nullptr;
        values.rows_ = cells.table->rows();
        return values;
    }

    /// Null if there is none.
    const Column* column() const { return column_; }
    TimeKind time() const { return column_ != nullptr ? column_->time : TimeKind::None; }
    bool hasTexts() const { return column_ != nullptr && column_->count(CellKind::Text) > 0; }
    bool hasOnlyTexts() const { return hasTexts() && column_->countValues() == 0; }
    bool lacksRow(Row row) const { return readings_ == nullptr && row >= rows_; }

    /// Where labels prevail, "none" is one of them, and no missing value.
    bool isText(Row row) const {
        if (readings_ != nullptr) {
            return false;
        }
        const CellKind kind = column_->kind(row);
        return kind == CellKind::Text ||
               (kind == CellKind::Missing && hasOnlyTexts() && !column_->text(row).empty());
    }
    std::string labelAt(Row row) const {
        return readings_ != nullptr || column_->compactNumber(row) ? std::string()
                                                                   : comparableLabel(column_->text(row));
    }
    bool isMissing(Row row) const {
        return readings_ != nullptr ? readings_->isMissing(row)
                                    : column_->kind(row) == CellKind::Missing && !isText(row);
    }

    /// It holds the exact value. Empty if there is none.
    Interval roughAt(Row row) const {
        if (const std::optional<TypedNumber> number =
                readings_ == nullptr ? column_->compactNumber(row) : std::nullopt) {
            const double value = approximate(*number);
            const double doubt = std::abs(value) * 0x1p-50;
            return {value - doubt, value + doubt};
        }
        const std::optional<DecimalRange> value = exactAt(row);
        return value ? Range::of(*value).enclosure() : Interval::empty();
    }
    /// A reading counts by its centre, and only one like `<0.05` is a range.
    std::optional<DecimalRange> exactAt(Row row) const {
        const auto valuesOf = [](const Reading& reading) {
            return (reading.minus + reading.plus).isInfinite()
                       ? DecimalRange{reading.minus.isInfinite() ? reading.lo() : reading.centre,
                                      reading.plus.isInfinite() ? reading.hi() : reading.centre}
                       : DecimalRange{reading.centre, reading.centre};
        };
        if (readings_ != nullptr) {
            return readings_->isMissing(row) ? std::nullopt : std::optional(valuesOf(readings_->exact(row)));
        }
        const CellKind kind = column_->kind(row);
        if (kind == CellKind::Missing || kind == CellKind::Text) {
            return std::nullopt;
        }
        return valuesOf(kind == CellKind::OneSided ? column_->reading(row) : Reading{column_->number(row)});
    }

private:
    const Column* column_ = nullptr;
    const Readings* readings_ = nullptr;
    Row rows_ = 0;
};

// A side of a comparison of numbers.
class ComparedSide {
public:
    explicit ComparedSide(Decimal constant)
        : constant_(std::move(constant)), roughConstant_(Range::point(Rational(*constant_)).enclosure()) {}
    explicit ComparedSide(const NamedValues& values) : named_{values} {}
    ComparedSide(const Formula& formula, std::vector<NamedValues> named)
        : named_(std::move(named)), formula_(formula), rough_(formula), box_(named_.size()) {}

    const std::vector<NamedValues>& named() const { return named_; }
    bool isPlainColumn() const { return !constant_ && !formula_; }

    Interval roughAt(Row row) {
        if (!rough_) {
            return constant_ ? roughConstant_ : named_[0].roughAt(row);
        }
        for (std::size_t i = 0; i < named_.size(); ++i) {
            if (box_[i] = named_[i].roughAt(row); box_[i].isEmpty()) {
                return box_[i];
            }
        }
        const Interval value = rough_->over(box_);
        return rough_->isDefined() ? value : Interval::whole();
    }
    /// Nothing for a formula.
    std::optional<DecimalRange> decimalsAt(Row row) const {
        return constant_ ? DecimalRange{*constant_, *constant_}
                         : (formula_ ? std::nullopt : named_[0].exactAt(row));
    }
    /// Empty where it is undefined.
    Range exactAt(Row row) const {
        if (!formula_) {
            const std::optional<DecimalRange> value = decimalsAt(row);
            return value ? Range::of(*value) : Range();
        }
        std::vector<Range> symbols;
        for (const NamedValues& values : named_) {
            const std::optional<DecimalRange> value = values.exactAt(row);
            if (!value || (value->isPoint() && value->lo.isInfinite())) {
                return {};
            }
            symbols.push_back(Range::of(*value));
        }
        const ExactImage image = imageOver(*formula_, symbols);
        return image.isDefined ? image.range : Range();
    }
    bool isOneSidedAt(Row row) const {
        return std::ranges::any_of(named_, [row](const NamedValues& values) {
            const std::optional<DecimalRange> value = values.exactAt(row);
            return value && !value->isPoint();
        });
    }

private:
    std::optional<Decimal> constant_;
    Interval roughConstant_;
    std::vector<NamedValues> named_;
    std::optional<Formula> formula_;
    std::optional<IntervalFormula> rough_;
    std::vector<Interval> box_;
};

// Doubles decide where they can. Nothing if a value is missing, or one-sided and so on either side.
std::optional<std::strong_ordering> orderAt(Row row, ComparedSide& left, ComparedSide& right) {
    const Interval one = left.roughAt(row);
    const Interval other = right.roughAt(row);
    if (one.isEmpty() || other.isEmpty()) {
        const std::optional<DecimalRange> first = left.decimalsAt(row);
        const std::optional<DecimalRange> second = right.decimalsAt(row);
        // Infinity has no enclosure.
        return first && second && first->isPoint() && second->isPoint() ? std::optional(first->lo <=> second->lo)
                                                                        : std::nullopt;
    }
    if (one.hi < other.lo || other.hi < one.lo) {
        return one.hi < other.lo ? std::strong_ordering::less : std::strong_ordering::greater;
    }
    if (const auto first = left.decimalsAt(row), second = right.decimalsAt(row);
        first && second && first->isPoint() && second->isPoint()) {
        return first->lo <=> second->lo;
    }
    const Range first = left.exactAt(row);
    const Range second = right.exactAt(row);
    if (first.isEmpty() || second.isEmpty()) {
        return std::nullopt;
    }
    // A reading like <0.05 does not reach its end.
    const bool isOpen = left.isOneSidedAt(row) || right.isOneSidedAt(row);
    if (isOpen ? first.hi <= second.lo : first.hi < second.lo) {
        return std::strong_ordering::less;
    }
    if (isOpen ? second.hi <= first.lo : second.hi < first.lo) {
        return std::strong_ordering::greater;
    }
    return isOpen ? std::nullopt : std::optional(std::strong_ordering::equal);
}

class RowTestReader {
public:
    explicit RowTestReader(const NamedCells& cells) : cells_(&cells) {}

    RowTest read(RowComparison comparison) const {
        if (!columnCalled(comparison.left) && columnCalled(comparison.right) &&
            (withinQuotes(comparison.left) || parseMoment(comparison.left.toStdString()) ||
             numberSpelt(comparison.left))) {
            comparison = comparison.mirrored();
        }
        const std::optional<NamedValues> column = columnCalled(comparison.left);
        if (!column) {
            return ofNumbers(comparison, sideOf(comparison.left), sideOf(comparison.right));
        }
        const QString value = withinQuotes(comparison.right).value_or(comparison.right);
        const bool isOtherColumn = columnCalled(comparison.right).has_value();
        if (value.isEmpty() && comparison.ignoresOrder()) {
            return {[comparison, values = *column](Row row) {
                return values.lacksRow(row) || values.isMissing(row) == comparison.allowsEqual;
            }};
        }
        if (column->time() != TimeKind::None && !isOtherColumn && !hasLabel(*column, value)) {
            return ofMoment(comparison, *column, value);
        }
        if (const std::optional<Decimal> number = numberFor(*column, value);
            number && !column->hasOnlyTexts() && !isOtherColumn) {
            return ofNumbers(comparison, ComparedSide(*column), ComparedSide(*number));
        }
        if (comparison.ignoresOrder()) {
            if (hasLabel(*column, value)) {
                return ofLabel(comparison, *column, value);
            }
            if (column->hasTexts() && !isOtherColumn) {
                RowTest test = ofLabel(comparison, *column, value);
                test.doubt =
                    RowTestText::tr("No row has %1 in the column %2. It has %3.")
                        .arg(inQuotes(value), inQuotes(withinQuotes(comparison.left).value_or(comparison.left)),
                             someValuesOf(*column->column()));
                return test;
            }
        }
        return ofNumbers(comparison, ComparedSide(*column), sideOf(comparison.right));
    }

private:
    // A number is no name, and single quotes make a text.
    std::optional<NamedValues> columnCalled(const QString& side) const {
        return numberSpelt(side) || side.startsWith(u'\'')
                   ? std::nullopt
                   : NamedValues::find(withinQuotes(side).value_or(side), *cells_);
    }

    static std::optional<Decimal> numberFor(const NamedValues& values, const QString& text) {
        const Column* column = values.column();
        if (column == nullptr || !column->isInPercent() || !text.endsWith(u'%')) {
            return numberSpelt(text);
        }
        const std::optional<Decimal> shown = numberSpelt(text.chopped(1).trimmed());
        return shown && column->percentages == Percentages::AsFractions ? *shown * Decimal(1, -2) : shown;
    }

    // Edits do not change what a condition means.
    static bool hasLabel(const NamedValues& values, const QString& value) {
        const Column* column = values.column();
        const std::string label = comparableLabel(value.toStdString());
        for (Row row = 0; column != nullptr && column->countValues() < column->size() && row < column->size();
             ++row) {
            if (!column->compactNumber(row) && comparableLabel(column->text(row)) == label) {
                return true;
            }
        }
        return false;
    }

    static QString someValuesOf(const Column& column) {
        constexpr qsizetype kMostListed = 12;
        QStringList values;
        for (Row row = 0; row < column.size() && values.size() <= kMostListed; ++row) {
            if (const QString text = column.displayText(row); !text.isEmpty() && !values.contains(text)) {
                values << text;
            }
        }
        std::ranges::transform(values, values.begin(), inQuotes);
        values.size() > kMostListed ? void(values.back() = QStringLiteral("…")) : void();
        return values.join(QStringLiteral(", "));
    }

    ComparedSide sideOf(const QString& text) const {
        if (const std::optional<Decimal> number = numberSpelt(text)) {
            return ComparedSide(*number);
        }
        if (const std::optional<NamedValues> column = columnCalled(text)) {
            return ComparedSide(*column);
        }
        if (parseMoment(text.toStdString())) {
            throw InputError(RowTestText::tr("%1 is a date or a time, but is not compared with a column of those.")
                                 .arg(inQuotes(text)));
        }
        static const QRegularExpression kMereWords(QStringLiteral(R"(^[^\W\d][\w ]* \w+$)"),
                                                   QRegularExpression::UseUnicodePropertiesOption);
        if (kMereWords.match(text).hasMatch() || withinQuotes(text)) {
            refuseName(withinQuotes(text).value_or(text));
        }
        const Formula formula = readFormula(text);
        std::vector<NamedValues> named;
        for (const Symbol& symbol : formula.symbols) {
            if (!symbol.isQuoted && symbol.name == kPercentSymbol) {
                throw InputError(RowTestText::tr("%1 is a percentage, but is not compared with a column of those.")
                                     .arg(inQuotes(text)));
            }
            const std::optional<NamedValues> values =
                NamedValues::find(QString::fromStdString(symbol.name), *cells_);
            values ? named.push_back(*values) : refuseName(QString::fromStdString(symbol.name));
        }
        return {formula, std::move(named)};
    }

    [[noreturn]] void refuseName(const QString& name) const {
        if (!cells_->table->columns.empty()) {
            cells_->table->requireColumn(name);
        }
        throw InputError(RowTestText::tr("There is no column %1. The columns are x and y.").arg(inQuotes(name)));
    }

    static RowTest ofLabel(const RowComparison& comparison, const NamedValues& values, const QString& value) {
        return {
            [values, label = comparableLabel(value.toStdString()), wantsSame = comparison.allowsEqual](Row row) {
                if (values.lacksRow(row)) {
                    return true;
                }
                return values.labelAt(row) == label ? wantsSame : !wantsSame && !values.isMissing(row);
            }};
    }

    // A date without a time stands for the whole day.
    RowTest ofMoment(const RowComparison& comparison, const NamedValues& values, const QString& value) const {
        constexpr int kDay = 86'400;
        const std::optional<Moment> moment = parseMoment(value.toStdString());
        if (!moment || moment->isAmbiguous || moment->kind != values.time()) {
            const QString message =
                values.time() == TimeKind::Date
                    ? RowTestText::tr("%1 holds dates. Write %2 like 2024-03-25 or 2024-03-25 14:30.")
                    : RowTestText::tr("%1 holds times. Write %2 like 14:30 or 14:30:15.");
            throw InputError(message.arg(inQuotes(comparison.left), inQuotes(value)));
        }
        const bool isDay = moment->resolution == kDay;
        return {[comparison, isDay, cell = ComparedSide(values), start = ComparedSide(moment->seconds),
                 end = ComparedSide(moment->seconds + Decimal(kDay))](Row row) mutable {
            if (cell.named()[0].lacksRow(row)) {
                return true;
            }
            const std::optional<std::strong_ordering> order = orderAt(row, cell, start);
            const bool isWithin = isDay && order == std::strong_ordering::greater &&
                                  orderAt(row, cell, end) == std::strong_ordering::less;
            return order && (isWithin ? comparison.allowsEqual : comparison.allows(*order));
        }};
    }

    static RowTest ofNumbers(const RowComparison& comparison, ComparedSide left, ComparedSide right) {
        std::vector<NamedValues> named = left.named();
        named.insert(named.end(), right.named().begin(), right.named().end());
        if (named.empty()) {
            throw InputError(RowTestText::tr("Neither %1 nor %2 names a column.")
                                 .arg(inQuotes(comparison.left), inQuotes(comparison.right)));
        }
        const bool mayBeTexts =
            comparison.ignoresOrder() && left.isPlainColumn() && (right.isPlainColumn() || right.named().empty());
        if (const auto texts = std::ranges::find_if(named, &NamedValues::hasOnlyTexts);
            texts != named.end() && !mayBeTexts) {
            throw InputError(RowTestText::tr("The column %1 holds text, which can only be compared by = or !=.")
                                 .arg(inQuotes(texts->column()->name)));
        }
        const bool hasTexts = mayBeTexts && std::ranges::any_of(named, &NamedValues::hasTexts);
        return {[comparison, hasTexts, named, left = std::move(left), right = std::move(right)](Row row) mutable {
            const auto anyIs = [&](bool (NamedValues::*property)(Row) const) {
                return std::ranges::any_of(named,
                                           [&](const NamedValues& values) { return (values.*property)(row); });
            };
            if (anyIs(&NamedValues::lacksRow)) {
                return true;
            }
            if (hasTexts && anyIs(&NamedValues::isText)) {
                const bool isSame = named.size() == 2 && named[0].labelAt(row) == named[1].labelAt(row);
                return isSame == comparison.allowsEqual && !anyIs(&NamedValues::isMissing);
            }
            const std::optional<std::strong_ordering> order = orderAt(row, left, right);
            return order && comparison.allows(*order);
        }};
    }

    const NamedCells* cells_;
};

} // namespace

RowTest RowTest::of(const RowComparison& comparison, const NamedCells& cells) {
    return RowTestReader(cells).read(comparison);
}

} // namespace hullfit
