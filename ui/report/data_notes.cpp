#include "ui/report/data_notes.h"

#include "core/io/input_error.h"

#include <QFileInfo>

namespace hullfit {

QString DataNotes::name(const DocumentState& state) {
    const QString& source = state.source->table->source;
    if (source.isEmpty()) {
        return tr("Untitled");
    }
    return state.source->isFile ? QFileInfo(source).fileName() : source;
}

QString DataNotes::format(const Table& table) {
    const TableFormat& format = table.format;
    const QString start = table.hasHeader ? tr("header on line %1").arg(format.firstLine)
                                          : tr("no header, data from line %1").arg(format.firstLine);
    if (!format.sheets.isEmpty()) {
        return tr("Sheet %1, %2").arg(inQuotes(format.sheet), start);
    }
    return tr("Encoding %1, separator %2, %3, %4")
        .arg(format.encoding, nameOfSeparator(format.separator),
             format.decimal == ',' ? tr("decimal comma") : tr("decimal point"), start);
}

QStringList DataNotes::columns(const Scene& scene) {
    const Source& source = *scene.state.source;
    if (source.table->columns.empty()) {
        return {};
    }
    return {tr("x is %1").arg(describeRoles(*source.table, source.roles.x)),
            tr("y is %1").arg(describeRoles(*source.table, source.roles.y))};
}

QStringList DataNotes::changes(const Scene& scene) {
    QStringList lines;
    const auto add = [&lines](const QString& text, const RowSet& rows) {
        if (!rows.isEmpty()) {
            lines << text.arg(rows.toDisplayString());
        }
    };
    const RowSet read = RowSet::firstRows(scene.state.asRead().size());
    add(tr("Rows skipped for a missing value: %1"), scene.measurements.skipped);
    if (!read.isEmpty()) {
        add(tr("Edited rows: %1"), scene.edited.common(read));
        add(tr("Added rows: %1"), scene.edited.without(read));
        add(tr("Deleted rows: %1"), scene.measurements.deleted.common(read));
    }
    return lines;
}

QStringList DataNotes::settings(const Scene& scene) {
    const FitSettings& settings = scene.state.settings;
    QStringList lines;
    if (const RowSet excluded = settings.excluded.common(scene.rows()); !excluded.isEmpty()) {
        lines << tr("Excluded rows: %1").arg(excluded.toDisplayString());
    }
    if (!settings.xRange.isWhole()) {
        lines << tr("Only rows with x from %1 to %2 are used")
                     .arg(scene.state.xQuantity().format(settings.xRange.lo),
                          scene.state.xQuantity().format(settings.xRange.hi));
    }
    if (settings.factor() != Decimal(1)) {
        lines << tr("Every half-width is multiplied by %1").arg(toQString(settings.factor().trimmed()));
    }
    for (const auto& [name, range] : {std::pair(tr("a"), settings.boundOf(QStringLiteral("a"))),
                                      std::pair(tr("b"), settings.boundOf(QStringLiteral("b")))}) {
        if (range.isPoint()) {
            lines << tr("%1 is fixed at %2").arg(name, toQString(range.lo));
        } else if (!range.isWhole()) {
            lines << tr("%1 is taken to lie between %2 and %3").arg(name, toQString(range.lo), toQString(range.hi));
        }
    }
    return lines;
}

QString DataNotes::adjustments(const Scene& scene) {
    QStringList parts;
    const Row leftOut = scene.unused().size() +
                        scene.measurements.deleted.common(RowSet::firstRows(scene.state.asRead().size())).size();
    if (leftOut > 0) {
        parts << tr("%n row(s) left out", nullptr, static_cast<int>(leftOut));
    }
    if (!scene.edited.isEmpty()) {
        parts << tr("%n row(s) edited", nullptr, static_cast<int>(scene.edited.size()));
    }
    if (scene.state.settings.factor() != Decimal(1)) {
        parts << tr("all bounds × %1").arg(toQString(scene.state.settings.factor().trimmed()));
    }
    return parts.isEmpty() ? QString() : tr("With %1.").arg(parts.join(QStringLiteral(", ")));
}

} // namespace hullfit
