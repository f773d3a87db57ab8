// From tables to the tools' typed settings.
#include "core/study/fit_settings.h"
#include "core/study/reading_text.h"
#include "core/study/tool_text.h"
#include "core/table/cells/column_names.h"
#include "core/table/roles/bound.h"
#include "core/table/roles/column_pool.h"

#include <QSet>

namespace hullfit {
namespace {

using MaybeColumn = std::optional<std::size_t>;

struct ToolTablesText {
    Q_DECLARE_TR_FUNCTIONS(ToolTablesText)
};

// `keys` are in the order of preference.
MaybeColumn columnCalled(const Table& table, const char* keys) {
    for (const QString& key : QString::fromUtf8(keys).split(u' ')) {
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            if (keyOfName(table.columns[column].name) == key) {
                return column;
            }
        }
    }
    return std::nullopt;
}

MaybeColumn columnRelated(const Table& table, const QStringList& quantities, NameMeaning wanted) {
    for (const QString& quantity : quantities) {
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const NameMeaning meaning = relationOf(table.columns[column].name, quantity);
            if (meaning.role == wanted.role && meaning.isDeviation == wanted.isDeviation) {
                return column;
            }
        }
    }
    return std::nullopt;
}

QString textOfCell(const Table& table, MaybeColumn column, Row row) {
    return !column || marksMissingValue(table.columns[*column].text(row))
               ? QString()
               : table.columns[*column].displayText(row).trimmed();
}

// The columns that can give one range: a value with its bound, or the two ends.
struct RangeColumns {
    MaybeColumn value;
    MaybeColumn bound;
    MaybeColumn min;
    MaybeColumn max;

    static RangeColumns of(const Table& table, const char* keys, const QStringList& quantities) {
        return {columnCalled(table, keys), columnRelated(table, quantities, {NameRole::Bound}),
                columnRelated(table, quantities, {NameRole::Min}),
                columnRelated(table, quantities, {NameRole::Max})};
    }

    QString textAt(const Table& table, Row row) const {
        const QString centre = textOfCell(table, value, row);
        const QString width = textOfCell(table, bound, row);
        const QString lo = textOfCell(table, min, row);
        const QString hi = textOfCell(table, max, row);
        if (lo.isEmpty() && hi.isEmpty()) {
            return width.isEmpty() ? centre : centre + u'±' + width + percentSign(table, width);
        }
        if (lo.isEmpty() || hi.isEmpty() || !width.isEmpty()) {
            throw InputError(ToolTablesText::tr("%1: give a value with its bound, or both ends. An end may be -inf "
                                                "or inf.")
                                 .arg(table.placeOf(row, (lo.isEmpty() ? max : min).value_or(0))));
        }
        return centre.isEmpty() ? lo + u':' + hi : aboutValue(table, row, centre, lo + u':' + hi);
    }

private:
    QString percentSign(const Table& table, const QString& width) const {
        const bool isShare = bound && table.columns[*bound].unit == u"%" && !width.endsWith(u'%') &&
                             (!value || table.columns[*value].unit != u"%");
        return isShare ? QStringLiteral("%") : QString();
    }

    // A value between two ends keeps its place.
    QString aboutValue(const Table& table, Row row, const QString& centre, const QString& ends) const {
        try {
            const Decimal number = parseNumber(centre);
            const DecimalRange range = parseRange(ends);
            if (!range.contains(number)) {
                throw InputError(ToolTablesText::tr("%1 lies outside its own ends.").arg(inQuotes(centre)));
            }
            return centre + u'+' + toQString(range.hi - number) + u'-' + toQString(number - range.lo);
        } catch (const InputError& error) {
            throw InputError(table.placeOf(row, value.value_or(0)) + QStringLiteral(": ") + error.message());
        }
    }
};

std::size_t requireSensorColumn(const Table& table, const char* keys, std::size_t position) {
    if (const MaybeColumn column = columnCalled(table, keys)) {
        return *column;
    }
    if (!table.hasHeader && (table.columns.size() == 3 || table.columns.size() == 4)) {
        return position;
    }
    throw InputError(ToolTablesText::tr("%1 needs the columns x, y and signal, and may have dsignal. Its columns "
                                        "are %2.")
                         .arg(table.source, table.listOfColumns()));
}

struct InputColumns {
    MaybeColumn name;
    RangeColumns range;
    RangeColumns mean;
    MaybeColumn rangeText; ///< Beside a column of values, it stands in for them.
    MaybeColumn sigma;
    MaybeColumn levels;

    static InputColumns of(const Table& table) {
        const QString value = QStringLiteral("value");
        return {columnCalled(table, "name input symbol variable quantity"),
                RangeColumns::of(table, "value reading estimate range interval",
                                 {QString(), value, QStringLiteral("range")}),
                RangeColumns::of(table, "mean expectation", {QStringLiteral("mean")}),
                columnCalled(table, "range interval"),
                columnRelated(table, {QString(), value}, {NameRole::Bound, true}),
                columnCalled(table, "levels level")};
    }
};

struct SensorColumns {
    std::size_t x = 0;
    std::size_t y = 0;
    std::size_t signal = 0;
    MaybeColumn bound;

    static SensorColumns of(const Table& table) {
        constexpr std::size_t kWithBound = 4;
        return {requireSensorColumn(table, "x east easting", 0), requireSensorColumn(table, "y north northing", 1),
                requireSensorColumn(table, "signal", 2),
                !table.hasHeader && table.columns.size() == kWithBound
                    ? MaybeColumn(kWithBound - 1)
                    : columnRelated(table, {QStringLiteral("signal"), QString()}, {NameRole::Bound})};
    }
};

// What to append to a bound. Units with no known ratio may still go together, as dBm and dB do.
QString conversionForSignal(const Table& table, std::size_t signal, std::size_t bound) {
    const bool isShare = table.columns[bound].unit == u"%" && table.columns[signal].unit != u"%";
    return isShare ? QStringLiteral("%") : conversionOfBound(table, signal, bound).value_or(QString());
}

QStringList notesOnUnusedColumns(const Table& table, const std::vector<MaybeColumn>& used) {
    static const QStringList kLabels =
        QStringLiteral("name label sensor station unit units note notes comment description").split(u' ');
    QStringList notes;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const QString& name = table.columns[column].name;
        if (std::ranges::find(used, MaybeColumn(column)) == used.end() && !namesRowNumbers(name) &&
            !kLabels.contains(keyOfName(name))) {
            notes << ToolTablesText::tr("The column %1 is not used.").arg(inQuotes(name));
        }
    }
    return notes;
}

} // namespace

QStringList notesOnInputs(const Table& table) {
    const auto [name, range, mean, rangeText, sigma, levels] = InputColumns::of(table);
    return notesOnUnusedColumns(table, {name, range.value, range.bound, range.min, range.max, mean.value,
                                        mean.bound, mean.min, mean.max, rangeText, sigma, levels});
}

QStringList notesOnSensors(const Table& table) {
    const SensorColumns columns = SensorColumns::of(table);
    if (table.hasHeader) {
        return notesOnUnusedColumns(table, {columns.x, columns.y, columns.signal, columns.bound});
    }
    return {
        ToolTablesText::tr("The table has no header, so its columns are taken in order: x, y, signal, dsignal.")};
}

std::vector<InputText> inputsIn(const Table& table) {
    const auto [name, range, mean, rangeText, sigma, levels] = InputColumns::of(table);
    if (!name || (!range.value && !range.min && !levels)) {
        throw InputError(ToolTablesText::tr("%1 needs a column name, and the columns value and bound, or min and "
                                            "max, or range. Its columns are %2.")
                             .arg(table.source, table.listOfColumns()));
    }
    std::vector<InputText> inputs;
    QSet<QString> names;
    for (const Row row : RowSet::firstRows(table.rows()).without(table.setAside).rows()) {
        // An input may well be called `na`, which elsewhere marks a missing value.
        InputText input{table.columns[*name].displayText(row).trimmed(), range.textAt(table, row),
                        mean.textAt(table, row), textOfCell(table, sigma, row), textOfCell(table, levels, row)};
        if (const QString typed = textOfCell(table, rangeText, row); !typed.isEmpty() && rangeText != range.value) {
            input.range = typed;
        }
        if (input.name.isEmpty() || names.contains(input.name)) {
            throw InputError((input.name.isEmpty() ? ToolTablesText::tr("%1: the input has no name.")
                                                   : ToolTablesText::tr("%1: an earlier row has the same name."))
                                 .arg(table.placeOf(row, *name)));
        }
        names << input.name;
        inputs.push_back(std::move(input));
    }
    return inputs;
}

std::vector<SensorText> sensorsIn(const Table& table) {
    const SensorColumns columns = SensorColumns::of(table);
    const std::size_t signal = columns.signal;
    const MaybeColumn bound = columns.bound;
    const QString conversion = bound ? conversionForSignal(table, signal, *bound) : QString();
    std::vector<SensorText> sensors;
    for (const Row row : RowSet::firstRows(table.rows()).without(table.setAside).rows()) {
        const Cells cells(table, row);
        const auto checked = [&](std::size_t column, bool mayBeRange) {
            const CellKind kind = table.columns[column].kind(row);
            const bool isRange = mayBeRange && (kind == CellKind::Bounded || kind == CellKind::OneSided);
            if (!isRange && !cells.finiteNumber(column)) {
                cells.refuse(column, ToolTablesText::tr("%1 is no value, and every sensor needs one."));
            }
            return QString::fromStdString(table.columns[column].text(row));
        };
        SensorText sensor{checked(columns.x, false), checked(columns.y, false), checked(signal, true)};
        if (bound && table.columns[signal].kind(row) == CellKind::Number) {
            const bool isTypedShare = textOfCell(table, bound, row).endsWith(u'%');
            sensor.bound = isTypedShare ? textOfCell(table, bound, row) : checked(*bound, false) + conversion;
            if (sensor.bound.startsWith(u'-')) {
                cells.refuse(*bound, ToolTablesText::tr("%1 is negative, which a half-width cannot be."));
            }
        }
        sensors.push_back(std::move(sensor));
    }
    return sensors;
}

GuessedRoles guessRolesOfReadings(const Table& table, const Roles& given, bool keepsX) {
    const QString model = QStringLiteral("constant");
    GuessedRoles guess = guessRoles(table, given, model);
    if (guess.roles.y.column.isEmpty() && !guess.roles.y.hasEnds() && given.x.column.isEmpty()) {
        // The only quantity may be called x.
        Roles counted = given;
        counted.x = {kRowNumbers.toString()};
        guess = guessRoles(table, counted, model);
    }
    if (!keepsX) {
        guess.roles.x = {kRowNumbers.toString()};
    }
    return guess;
}

Roles withExactDefault(const Table& table, Roles roles) {
    if (!roles.y.hasBound() && !table.hasOwnBounds(roles.y.column)) {
        roles.y.bound = QStringLiteral("0");
    }
    return roles;
}

QStringList readingsAsText(const Readings& readings, const RowSet& rows) {
    QStringList texts;
    for (const Row row : rows.rows()) {
        texts << readingToString(readings.exact(row));
    }
    return texts;
}

QStringList readingsIn(const Table& table) {
    const Roles guessed = guessRolesOfReadings(table).roles;
    const Roles roles = withExactDefault(table, guessed);
    const Measurements read = readMeasurements(std::make_shared<const Table>(table), roles);
    QStringList texts = readingsAsText(read.y, RowSet::firstRows(read.size()).without(read.skipped));
    if (roles != guessed) {
        // Readings without a bound are not thereby exact.
        for (QString& text : texts) {
            text = text.section(u'±', 0, 0);
        }
    }
    return texts;
}

} // namespace hullfit
