#include "ui/document/document_state.h"

namespace hullfit {

std::shared_ptr<const Source> Source::read(std::shared_ptr<const Table> table, const GuessedRoles& roles,
                                           const RowSet& forgiven) {
    Measurements measurements = readMeasurements(table, roles.roles, forgiven);
    return std::make_shared<const Source>(
        Source{std::move(table), roles.roles, std::move(measurements), roles.notes});
}

} // namespace hullfit
