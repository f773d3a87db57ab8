#include "ui/document/row_commands.h"

namespace hullfit {
namespace {

int sizeOf(const RowSet& rows) {
    return static_cast<int>(rows.size());
}

void applyResize(PartialReading& reading, const Resize& resize) {
    for (std::optional<Decimal>* width : {&reading.minus, &reading.plus}) {
        const std::optional<Decimal> old = *width;
        if (old && old->isInfinite()) {
            continue;
        }
        if (resize.kind == Resize::Kind::Set) {
            *width = resize.value;
        } else if (resize.kind == Resize::Kind::Multiply && old) {
            *width = (*old * resize.value).trimmed();
        }
    }
}

} // namespace

void RowCommands::editRows(Study& study, const RowSet& rows, const std::function<void(RowValues&)>& change) {
    study.edit([&](Edits& edits) {
        for (const Row row : rows.rows()) {
            RowValues values = edits.valuesOf(study.asRead(), row);
            change(values);
            values.x.checkRange();
            values.y.checkRange();
            edits.set(study.asRead(), row, values);
        }
    });
}

void RowCommands::setExcluded(const RowSet& rows, bool isExcluded) const {
    document_->change(isExcluded ? tr("Exclude %n row(s)", nullptr, sizeOf(rows))
                                 : tr("Include %n row(s)", nullptr, sizeOf(rows)),
                      [&](Study& study) {
                          RowSet& excluded = study.settings.excluded;
                          excluded = isExcluded ? excluded.united(rows) : excluded.without(rows);
                      });
}

void RowCommands::keepOnly(const RowSet& rows) const {
    const RowSet kept = rows.without(document_->scene().measurements.skipped);
    document_->change(tr("Fit only the selected rows"), [&](Study& study) {
        study.settings.excluded = document_->scene().rows().without(rows);
        if (Scene(study).used != kept) {
            study.settings.xRange = {};
        }
    });
}

void RowCommands::remove(const RowSet& rows) const {
    document_->change(tr("Delete %n row(s)", nullptr, sizeOf(rows)), [&](Study& study) {
        study.edit([&](Edits& edits) { edits.deleted = edits.deleted.united(rows); });
    });
}

void RowCommands::revert(const RowSet& rows) const {
    document_->change(tr("Revert %n row(s)", nullptr, sizeOf(rows)),
                      [&](Study& study) { study.edit([&](Edits& edits) { edits.revert(study.asRead(), rows); }); });
}

void RowCommands::revertAll() const {
    document_->change(tr("Revert all edits"), [](Study& study) {
        study.edit([](Edits& edits) { edits = {}; });
        RowSet& excluded = study.settings.excluded;
        excluded = excluded.common(RowSet::firstRows(study.asRead().size()));
    });
}

void RowCommands::insert(std::optional<Row> before) const {
    const RowSet rows = document_->scene().rows();
    const std::optional<Row> like = before || rows.isEmpty() ? before : rows.runs().back().last;
    Row row = 0;
    document_->change(tr("Insert a row"), [&](Study& study) {
        study.edit([&](Edits& edits) { row = edits.add(study.asRead(), before, like); });
    });
    document_->select(RowSet::of({row}));
}

void RowCommands::addPoint(const Decimal& x, const Decimal& y) const {
    const Scene& scene = document_->scene();
    // The first point has no bounds to copy. It is exact, and the user draws it out to size.
    RowValues values{{x, Decimal(), Decimal()}, {y, Decimal(), Decimal()}};
    const std::vector<Row> rows =
        scene.rows().without(scene.measurements.skipped).without(scene.hiddenRows()).rows();
    const Measurements& measured = scene.measurements;
    // Data sets lie above one another, so y counts too among them.
    const auto distance = [&, across = x.approximate(), up = y.approximate(),
                           width = measured.x.summary().centres.width(),
                           height = measured.y.summary().centres.width()](Row row) {
        const double along = std::abs(measured.x.rough(row).centre - across);
        return measured.dataSets && width > 0 && height > 0
                   ? std::hypot(along / width, (measured.y.rough(row).centre - up) / height)
                   : along;
    };
    const std::optional<Row> nearest =
        rows.empty() ? std::nullopt : std::optional(std::ranges::min(rows, {}, distance));
    if (nearest) {
        values = scene.study.valuesOf(*nearest);
        values.x.centre = x;
        values.y.centre = y;
    }
    Row row = 0;
    document_->change(tr("Add a point"), [&](Study& study) {
        study.edit([&](Edits& edits) {
            row = edits.add(study.asRead(), {}, nearest);
            edits.set(study.asRead(), row, values);
        });
    });
    document_->select(RowSet::of({row}));
}

void RowCommands::nudge(const RowSet& rows, const Decimal& alongX, const Decimal& alongY) const {
    const auto move = [&](RowValues& values) {
        values.x.moveBy(alongX);
        values.y.moveBy(alongY);
    };
    document_->change(
        tr("Nudge %n row(s)", nullptr, sizeOf(rows)), [&](Study& study) { editRows(study, rows, move); },
        Document::Merge::Nudge);
}

void RowCommands::resize(const RowSet& rows, const Resize& x, const Resize& y) const {
    document_->change(tr("Resize %n row(s)", nullptr, sizeOf(rows)), [&](Study& study) {
        editRows(study, rows, [&](RowValues& values) {
            applyResize(values.x, x);
            applyResize(values.y, y);
        });
    });
}

} // namespace hullfit
