#include "ui/document/document_state.h"

namespace hullfit {

Source Source::read(std::shared_ptr<const Table> table, const GuessedRoles& roles, const RowSet& forgiven) {
    Measurements measurements = readMeasurements(table, roles.roles, forgiven);
    QStringList notes = table->notes + roles.notes;
    return {std::move(table), roles.roles, std::move(measurements), std::move(notes)};
}

} // namespace hullfit
