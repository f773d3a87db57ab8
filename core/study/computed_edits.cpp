#include "core/study/computed_edits.h"

#include "core/text/input_error.h"

namespace hullfit {
namespace {

// In the order of `Measurements::provenance`.
constexpr std::array kEditedAxes{&RowValues::y, &RowValues::x};

PartialReading sourceGiving(const Measurements& asRead, RowFormula formula, const QString& name,
                            const PartialReading& wanted, const RowValues& before) {
    QStringList names;
    for (const std::size_t input : formula.inputs()) {
        names << asRead.sources[input].quantity.name;
    }
    if (names.size() != 1) {
        throw InputError(
            Edits::tr("%1 is computed from %2, and a change of it does not say which of those changed. "
                      "Edit them in the table.")
                .arg(inQuotes(name), names.join(QStringLiteral(", "))));
    }
    const std::size_t input = formula.inputs().front();
    const std::optional<Decimal>& old = before.sources[input].centre;
    const double typical = old ? old->approximate() : asRead.sources[input].readings.summary().centres.middle();
    const std::optional<Reading> reading = wanted.complete();
    const std::optional<Reading> source = reading ? formula.sourceGiving(*reading, typical) : std::nullopt;
    if (!source) {
        throw InputError(
            Edits::tr("%1 is computed from %2, and no single reading of that gives this value. Edit it in "
                      "the table.")
                .arg(inQuotes(name), names.front()));
    }
    return PartialReading::of(*source);
}

} // namespace

PartialReading computedFrom(const Measurements& asRead, std::size_t axis,
                            const std::vector<PartialReading>& sources) {
    std::optional<RowFormula> formula = asRead.provenance[axis].formula;
    std::vector<Reading> readings(sources.size());
    for (const std::size_t input : formula ? formula->inputs() : std::vector<std::size_t>()) {
        const std::optional<Reading> reading = sources[input].complete();
        if (!reading) {
            return {};
        }
        readings[input] = *reading;
    }
    const std::optional<RowFormula::Value> value = formula ? formula->at(readings) : std::nullopt;
    if (!value) {
        return {};
    }
    return PartialReading::of(axis == 0 && asRead.isBoundUnknown ? Reading{value->reading.centre} : value->reading);
}

RowValues recomputed(const Measurements& asRead, RowValues values) {
    for (std::size_t axis = 0; axis < std::min(kEditedAxes.size(), asRead.provenance.size()); ++axis) {
        if (const std::optional<std::size_t>& source = asRead.provenance[axis].source) {
            values.sources[*source] = values.*kEditedAxes[axis];
        }
    }
    for (std::size_t axis = 0; axis < std::min(kEditedAxes.size(), asRead.provenance.size()); ++axis) {
        if (asRead.provenance[axis].formula) {
            values.*kEditedAxes[axis] = computedFrom(asRead, axis, values.sources);
        }
    }
    return values;
}

RowValues carriedToSources(const Measurements& asRead, const RowValues& before, RowValues after) {
    if (after.sources.size() != before.sources.size()) {
        after.sources = before.sources;
    }
    for (std::size_t axis = 0; axis < std::min(kEditedAxes.size(), asRead.provenance.size()); ++axis) {
        const std::optional<RowFormula>& formula = asRead.provenance[axis].formula;
        const PartialReading& wanted = after.*kEditedAxes[axis];
        if (!formula || wanted == before.*kEditedAxes[axis]) {
            continue;
        }
        const QString name = (axis == 0 ? asRead.yQuantity : asRead.xQuantity).name;
        const PartialReading source = sourceGiving(asRead, *formula, name, wanted, before);
        const std::size_t input = formula->inputs().front();
        const Provenance& other = asRead.provenance[1 - axis];
        if (other.source == input || (other.formula && std::ranges::count(other.formula->inputs(), input) > 0)) {
            throw InputError(
                Edits::tr("Both x and y come from %1, so neither can move alone. Edit that in the table.")
                    .arg(asRead.sources[input].quantity.name));
        }
        after.sources[input] = source;
    }
    return recomputed(asRead, std::move(after));
}

} // namespace hullfit
