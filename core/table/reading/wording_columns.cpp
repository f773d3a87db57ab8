#include "core/table/reading/wording_columns.h"

#include "core/table/cells/column_names.h"
#include "core/table/reading/column_filler.h"
#include "core/text/input_error.h"
#include "core/text/units.h"

#include <QRegularExpression>

#include <map>

namespace hullfit {
namespace {

struct WordingColumnsText {
    Q_DECLARE_TR_FUNCTIONS(TableAssembler)
};

// The different texts of a column, in the order of their first rows. None if it has values or too many texts.
QStringList textsOf(const Column& column) {
    constexpr qsizetype kMostTexts = 8;
    QStringList texts;
    std::string last;
    for (Row row = 0; row < column.size() && column.countValues() == 0; ++row) {
        if (column.kind(row) == CellKind::Text && std::exchange(last, column.text(row)) != last &&
            !texts.contains(QString::fromStdString(last))) {
            if (texts.size() == kMostTexts) {
                return {};
            }
            texts << QString::fromStdString(last);
        }
    }
    return texts;
}

// Nothing unless each value is a plain number with a unit of the same kind.
std::optional<Column> convertedTo(const QString& unit, const Column& values, const Column& units) {
    Column converted = values.withoutCells();
    converted.unit = unit;
    std::map<std::string, std::optional<int>> decades;
    for (Row row = 0; row < values.size(); ++row) {
        const CellKind kind = values.kind(row);
        if (kind == CellKind::Missing || kind == CellKind::Text) {
            kind == CellKind::Text ? converted.appendAsText(values.text(row)) : converted.append(values.text(row));
            continue;
        }
        const auto [known, isNew] = decades.try_emplace(units.text(row));
        std::optional<int>& shift = known->second;
        shift = isNew ? decadesBetween(QString::fromStdString(known->first), unit) : shift;
        if (kind != CellKind::Number || !shift) {
            return std::nullopt;
        }
        converted.append((values.number(row) * Decimal(1, *shift)).toTypedString());
    }
    return converted;
}

class WordingColumns {
public:
    explicit WordingColumns(Table& table) : table_(&table), isUnits_(table.columns.size()) {
        std::ranges::transform(table.columns, std::back_inserter(texts_), textsOf);
    }

    void adoptUnits() {
        static const QRegularExpression kNamesUnit(QStringLiteral(R"((^|[\W_])(units?|uom|einheit)($|[\W_]))"),
                                                   QRegularExpression::CaseInsensitiveOption);
        for (std::size_t i = 0; i < texts_.size(); ++i) {
            const QString& name = table_->columns[i].name;
            const bool followsNumbers = i > 0 && isNumeric(i - 1) && table_->columns[i - 1].time == TimeKind::None;
            isUnits_[i] = !texts_[i].isEmpty() &&
                          (name.contains(kNamesUnit) || (name.isEmpty() && followsNumbers && areUnits(texts_[i])));
            if (isUnits_[i] && texts_[i].size() > 1) {
                convertOrWarn(i, followsNumbers && name.isEmpty());
            } else if (isUnits_[i] && name.isEmpty() && table_->columns[i - 1].unit.isEmpty()) {
                table_->columns[i - 1].unit = texts_[i].front();
            }
        }
    }

    // A word without a colon is a label only if every column of numbers has one.
    void adoptLabels() {
        std::map<std::size_t, QString> labels;
        bool isEachLabelled = true;
        for (std::size_t i = 0; i < texts_.size(); ++i) {
            if (isNumeric(i) && table_->columns[i].name.isEmpty()) {
                labels[i] = labelBefore(i);
                isEachLabelled &= !labels[i].isEmpty() || table_->columns[i].time != TimeKind::None;
            }
        }
        for (const auto& [column, label] : labels) {
            const bool isMarked = label.endsWith(u':') || label.endsWith(u'=');
            if (isMarked || isEachLabelled) {
                table_->columns[column].name = label.chopped(isMarked ? 1 : 0).trimmed();
            }
        }
    }

private:
    bool isNumeric(std::size_t column) const { return table_->columns[column].countValues() > 0; }

    // Letters that differ from row to row are likelier grades or flags, unless they are of one kind.
    static bool areUnits(const QStringList& texts) {
        const auto isTelling = [&texts](const QString& text) { return text.size() > 1 || texts.size() == 1; };
        return std::ranges::all_of(texts, isUnit) && std::ranges::any_of(texts, isTelling);
    }

    // In `950 5 mV`, the unit may be that of both numbers.
    void convertOrWarn(std::size_t units, bool isBesideItsNumbers) {
        const bool isOwn = isBesideItsNumbers && (units < 3 || !isNumeric(units - 2) ||
                                                  table_->columns[units - 2].time != TimeKind::None);
        const QString& unit = texts_[units].front();
        if (std::optional<Column> converted =
                isOwn ? convertedTo(unit, table_->columns[units - 1], table_->columns[units]) : std::nullopt) {
            table_->columns[units - 1] = std::move(*converted);
            table_->notes.add(
                [&] { return ColumnFiller::noteOnConversion(nameForNotes(table_->columns, units - 1), unit); });
            return;
        }
        table_->notes.add([&] {
            return WordingColumnsText::tr(
                       "The unit in column %1 changes from row to row. The numbers are not converted.")
                .arg(nameForNotes(table_->columns, units));
        });
    }

    QString labelBefore(std::size_t column) const {
        QStringList words;
        for (std::size_t i = column; i-- > 0;) {
            if (texts_[i].size() != 1 || isUnits_[i]) {
                break;
            }
            const QString& word = texts_[i].front();
            const bool isMark = words.isEmpty() && (word == u":" || word == u"=");
            if (!table_->columns[i].name.isEmpty() || (!word.front().isLetter() && !isMark) ||
                (!words.isEmpty() && word.endsWith(u':'))) {
                break;
            }
            words.prepend(word);
        }
        return words.join(u' ');
    }

    Table* table_;
    std::vector<QStringList> texts_;
    std::vector<bool> isUnits_;
};

} // namespace

void adoptLabelsAndUnits(Table& table) {
    WordingColumns columns(table);
    columns.adoptUnits();
    if (!table.hasHeader) {
        columns.adoptLabels();
    }
}

} // namespace hullfit
