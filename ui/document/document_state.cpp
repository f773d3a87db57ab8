#include "ui/document/document_state.h"

namespace hullfit {

Source Source::read(std::shared_ptr<const Table> table, const GuessedRoles& roles, const RowSet& forgiven) {
    Measurements measurements = readMeasurements(table, roles.roles, forgiven);
    return {std::move(table), roles.roles, std::move(measurements), roles.notes};
}

} // namespace hullfit
