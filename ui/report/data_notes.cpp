#include "ui/report/data_notes.h"

#include <QFileInfo>

namespace hullfit {

QString DataNotes::name(const DocumentState& state) {
    const QString& source = state.source->table->source;
    if (source.isEmpty()) {
        return tr("Untitled");
    }
    return state.source->isFile ? QFileInfo(source).fileName() : source;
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
                     .arg(toQString(settings.xRange.lo), toQString(settings.xRange.hi));
    }
    if (settings.factor() != Decimal(1)) {
        lines << tr("Every half-width is multiplied by %1").arg(toQString(settings.factor().trimmed()));
    }
    for (const auto& [name, range] : {std::pair(tr("a"), settings.slope), std::pair(tr("b"), settings.intercept)}) {
        if (range.isPoint()) {
            lines << tr("%1 is fixed at %2").arg(name, toQString(range.lo));
        } else if (!range.isWhole()) {
            lines << tr("%1 is taken to lie between %2 and %3").arg(name, toQString(range.lo), toQString(range.hi));
        }
    }
    return lines;
}

} // namespace hullfit
