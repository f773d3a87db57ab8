#include "core/study/source_change.h"

#include "core/table/roles/exported_table.h"

namespace hullfit {
namespace {

// `state` has a new source, which may have been read for x and y alone.
void carryModelOver(Study& study, const Roles& old) {
    const std::shared_ptr<const Source> plain = study.source;
    const auto tryToRead = [&](const auto& change) {
        try {
            Roles roles = study.source->roles;
            change(roles);
            if (roles != study.source->roles) {
                Source source = Source::read(plain->table, {roles, {}},
                                             study.settings.excluded.united(plain->measurements.skipped));
                source.notes = plain->notes;
                source.isFile = plain->isFile;
                study.source = std::make_shared<const Source>(std::move(source));
            }
            return true;
        } catch (const InputError&) {
            return false;
        }
    };
    const bool suitsModel = tryToRead([&](Roles& roles) {
        roles.others = roles.others.empty() ? old.others : roles.others;
        roles = withVariablesOf(study.settings.model, *plain->table, roles);
    });
    if (!suitsModel) {
        study.settings.model = FitSettings().model;
        tryToRead([](Roles& roles) { roles.others.clear(); });
    }
    if (!plain->roles.hasFurtherBounds()) {
        tryToRead([&old](Roles& roles) {
            roles.sigmaY = old.sigmaY;
            roles.levels = old.levels;
        });
    }
    if (plain->roles.group.isEmpty()) {
        tryToRead([&old](Roles& roles) { roles.group = old.group; });
    }
    study.dropWhatModelLacks();
}

} // namespace

RowSet rowsInConflict(const Study& study, const Source& next) {
    const Measurements& before = study.asRead();
    const Measurements& after = next.measurements;
    // With the same table, a row is still the same measurement, and leaving it out still means the same.
    RowSet marked = study.edits->changedRows(before);
    if (&next.table->asRead() != &study.source->table->asRead()) {
        marked = marked.united(study.edits->deleted).united(study.settings.excluded);
    }
    std::vector<Row> conflicts = marked.common(RowSet::firstRows(before.size())).rows();
    std::erase_if(conflicts, [&](Row row) {
        return row < after.size() && before.typedX(row) == after.typedX(row) &&
               before.typedY(row) == after.typedY(row);
    });
    return RowSet::of(conflicts);
}

void changeSource(Study& study, std::shared_ptr<const Source> next, const RowSet& reverted) {
    const Row before = study.asRead().size();
    const Row after = next->measurements.size();
    const RowSet dropped = reverted.united(RowSet::firstRows(before).without(RowSet::firstRows(after)));
    const auto renumbered = [before, after](Row row) { return row < before ? row : row - before + after; };
    const auto carried = [&](const RowSet& rows) {
        std::vector<RowSet::Run> runs = rows.without(dropped).common(RowSet::firstRows(before)).runs();
        const RowSet added = rows.without(RowSet::firstRows(before));
        for (const RowSet::Run& run : added.runs()) {
            runs.push_back({renumbered(run.first), renumbered(run.last)});
        }
        return RowSet::ofRuns(std::move(runs));
    };
    study.edit([&](Edits& edits) {
        const Edits old = std::exchange(edits, {});
        edits.added = old.added;
        edits.deleted = carried(old.deleted);
        for (const auto& [row, values] : old.rows) {
            if (!dropped.contains(row)) {
                edits.rows[renumbered(row)] = values;
            }
        }
        for (const auto& [row, name] : old.dataSetOf) {
            edits.dataSetOf[renumbered(row)] = name;
        }
        for (const auto& [row, anchor] : old.insertedBefore) {
            if (!dropped.contains(anchor)) {
                edits.insertedBefore[renumbered(row)] = renumbered(anchor);
            }
        }
    });
    // What the user has made of the rows that the file sets aside stays, as long as the file says the same.
    const RowSet wasAside = rowsLeftOutBy(*study.source->table);
    const RowSet isAside = rowsLeftOutBy(*next->table);
    study.settings.excluded =
        carried(study.settings.excluded.without(wasAside.without(isAside))).united(isAside.without(wasAside));
    carryModelOver(study, std::exchange(study.source, std::move(next))->roles);
}

} // namespace hullfit
