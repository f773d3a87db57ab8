#include "core/table/cells/table.h"

#include "core/text/input_error.h"

#include <QStringList>

#include <algorithm>

namespace hullfit {

std::optional<std::size_t> Table::findColumn(const QString& reference) const {
    if (reference.startsWith(u'@')) {
        bool isNumber = false;
        const qulonglong position = reference.mid(1).toULongLong(&isNumber);
        if (isNumber) {
            return position >= 1 && position <= columns.size() ? std::optional<std::size_t>(position - 1)
                                                               : std::nullopt;
        }
    }
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (const QString Column::* part : {&Column::heading, &Column::name}) {
            const auto matches = [&](const Column& column) {
                return (column.*part).compare(reference, sensitivity) == 0;
            };
            const auto count = reference.isEmpty() ? 0 : std::ranges::count_if(columns, matches);
            if (count > 0) {
                const auto index =
                    static_cast<std::size_t>(std::ranges::find_if(columns, matches) - columns.begin());
                return count == 1 ? std::optional(index) : std::nullopt;
            }
        }
    }
    return std::nullopt;
}

std::size_t Table::requireColumn(const QString& reference) const {
    if (const auto column = findColumn(reference)) {
        return *column;
    }
    const auto isNamedSo = [&](const Column& column) {
        return column.name.compare(reference, Qt::CaseInsensitive) == 0 || column.heading == reference;
    };
    const QString message = std::ranges::any_of(columns, isNamedSo)
                                ? tr("%1 has several columns called %2. Choose one by its position: %3.")
                                : tr("%1 has no column %2. Its columns are %3.");
    throw InputError(message.arg(source, inQuotes(reference), listOfColumns()));
}

QString Table::referenceTo(std::size_t column) const {
    for (const QString& name : {columns[column].name, columns[column].heading}) {
        if (findColumn(name) == column && !Decimal::parse(name.toStdString())) {
            return name;
        }
    }
    return QStringLiteral("@%1").arg(column + 1);
}

QString Table::listOfColumns() const {
    constexpr std::size_t kMostListed = 20;
    QStringList names;
    for (std::size_t i = 0; i < std::min(columns.size(), kMostListed); ++i) {
        const QString position = QStringLiteral("@%1").arg(i + 1);
        names << (columns[i].name.isEmpty() ? position : position + u' ' + inQuotes(columns[i].name));
    }
    if (columns.size() > kMostListed) {
        names << tr("and %n more", nullptr, static_cast<int>(columns.size() - kMostListed));
    }
    return names.join(QStringLiteral(", "));
}

QString Table::placeOf(Row row, std::size_t column) const {
    const QString name =
        columns[column].name.isEmpty() ? QString::number(column + 1) : inQuotes(columns[column].name);
    const auto next = std::ranges::upper_bound(lineJumps_, row, {}, &LineJump::row);
    if (next == lineJumps_.begin()) {
        return tr("%1, row %2, column %3").arg(source, QString::number(row + 1), name);
    }
    const qint64 line = (next - 1)->line + (row - (next - 1)->row);
    return tr("%1, row %2 (line %3), column %4").arg(source, QString::number(row + 1), QString::number(line), name);
}

} // namespace hullfit
