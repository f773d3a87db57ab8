#include "tests/support/tables.h"

#include "core/table/reading/table_reader.h"
#include "core/table/roles/measurements.h"
#include "core/text/input_error.h"

#include <QBuffer>

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

namespace hullfit::test {

Table tableOf(const QByteArray& content, const ReadOptions& options) {
    QBuffer buffer;
    buffer.setData(content);
    buffer.open(QIODevice::ReadOnly);
    return readTable(buffer, "test", options);
}

QString outcomeOf(const QByteArray& content, const ReadOptions& options, const Roles& given, bool withNotes) {
    try {
        const auto table = std::make_shared<const Table>(tableOf(content, options));
        const GuessedRoles guess = guessRoles(*table, given);
        const Measurements read = readMeasurements(table, guess.roles);
        if (read.lacksErrorsOfY) {
            return "The table gives no bound for y.";
        }
        const auto text = [](const Decimal& value) { return QString::fromStdString(value.trimmed().toString()); };
        QStringList rows;
        for (Row row = 0; row < read.size(); ++row) {
            const Reading y = read.y.exact(row);
            rows << (read.skipped.contains(row) ? "skipped"
                                                : read.xQuantity.format(read.x.exact(row).centre.trimmed()) + ": " +
                                                      text(y.lo()) + ".." + text(y.hi()));
        }
        return rows.join("; ") + (withNotes ? '\n' + (table->notes + guess.notes).shown().join('\n') : QString());
    } catch (const InputError& error) {
        return error.message();
    }
}

Roles boundedBy(const QString& bound) {
    Roles roles;
    roles.y.bound = bound;
    return roles;
}

QString headingsOf(const QByteArray& content) {
    QStringList headings;
    for (const Column& column : tableOf(content).columns) {
        if (column.countValues() > 0) {
            headings << (column.unit.isEmpty() ? column.name : column.name + " [" + column.unit + ']');
        }
    }
    return headings.join('|');
}

QByteArray archiveOf(const std::map<QString, QByteArray>& parts) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    zip.open(QuaZip::mdCreate);
    for (const auto& [name, content] : parts) {
        QuaZipFile file(&zip);
        file.open(QIODevice::WriteOnly, QuaZipNewInfo(name), nullptr, 0, 0);
        file.write(content);
    }
    zip.close();
    return buffer.data();
}

} // namespace hullfit::test
