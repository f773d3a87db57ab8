// From what was typed for a tool to the problem that it poses, and from tables to such text.
#pragma once

#include "core/plan/acceptance.h"
#include "core/plan/accuracy.h"
#include "core/plan/location.h"
#include "core/propagate/propagation.h"
#include "core/study/tool_settings.h"
#include "core/table/roles/measurements.h"
#include "core/text/formula_text.h"

namespace hullfit {

/// Bad or missing input whose place a form can mark. The message names the place too.
class EntryMistake : public InputError {
public:
    EntryMistake(const QString& message, const char* member, qsizetype index = -1)
        : InputError(message), field(QLatin1String(member)), row(index) {}

    QString field; ///< The member of the settings, or of their row, such as `risk` or `mean`.
    qsizetype row; ///< In the settings' list, or −1.
};

/// What `read` gives. Its error becomes an `EntryMistake`, with `place` before the message.
template <typename Read>
auto readEntry(const QString& place, const char* member, qsizetype index, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw EntryMistake(place + QStringLiteral(": ") + error.message(), member, index);
    }
}

struct AcceptanceQuestion {
    AcceptanceRule rule;
    std::vector<std::uint64_t> counts;
    std::uint64_t readings = 0;
    Decimal largest; ///< Of the readings, if there are any.
};

struct TotalQuestion {
    Accuracy total;
    std::uint64_t count = 1;
};

/// The word for it on the command line, in JSON and in projects.
const char* nameOf(Dependence kind);
/// Throws `InputError`.
Dependence parseDependence(const QString& text);

/// The inputs that a formula names, in the order of first use. Throws `FormulaMistake`.
QStringList inputNamesIn(const QString& formula);

/// These throw `EntryMistake`, and the first also `FormulaMistake`. `fit` is null if there is none.
Budget budgetOf(const BudgetSettings& settings, std::shared_ptr<const Result> fit);
Readings readingsOf(const SampleSettings& settings);
AcceptanceQuestion questionOf(const AcceptanceSettings& settings);
TotalQuestion questionOf(const TotalSettings& settings);
std::vector<Sensor> sensorsOf(const LocationSettings& settings);

/// These find the columns by their names, and throw `InputError`.
/// Read a table of inputs with `ReadOptions::isVerbatim`.
std::vector<InputText> inputsIn(const Table& table);
std::vector<SensorText> sensorsIn(const Table& table);
/// With their bounds, if the table has any.
QStringList readingsIn(const Table& table);

/// What could be a silent mistake: columns that are passed over.
QStringList notesOnInputs(const Table& table);
QStringList notesOnSensors(const Table& table);

/// The roles for a table of which only y counts: x is the row's number, unless `keepsX`.
GuessedRoles guessRolesOfReadings(const Table& table, const Roles& given = {}, bool keepsX = false);
/// The same roles, with y exact if it has no bound.
Roles withExactDefault(const Table& table, Roles roles);
/// The y of these rows, as a tool's settings hold readings.
QStringList readingsAsText(const Readings& readings, const RowSet& rows);

} // namespace hullfit
