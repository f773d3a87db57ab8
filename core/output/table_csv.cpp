// The table as CSV. `exported_table.h` and `withSettingsOf` read it back.
#include "core/output/cell_text.h"
#include "core/output/csv_export.h"
#include "core/output/further_columns.h"
#include "core/study/error_kinds.h"
#include "core/study/noise.h"
#include "core/table/roles/exported_table.h"

namespace hullfit {
namespace {

const char* statusWord(RowStatus status) {
    constexpr std::array kWords{"used",     "support",      "possible outlier", "outlier",
                                "excluded", "out of range", "skipped"};
    return kWords[static_cast<std::size_t>(status)];
}

// The file has no sources, so their limits stay in the bounds, and their σs go into one column for each axis.
Scene withNoiseApart(Scene scene) {
    const SortedErrors errors(scene.measurements, scene.study.settings);
    Measurements& measurements = scene.measurements = errors.limits();
    scene.study.settings.found.isNoise.clear();
    measurements.sigma = errors.sigmasOfAxis(0);
    measurements.furtherSigmas.clear();
    for (std::size_t axis = 1; axis < measurements.axes(); ++axis) {
        if (const std::optional<Readings> sigmas = errors.sigmasOfAxis(axis)) {
            measurements.furtherSigmas[axis] = *sigmas;
        }
    }
    return scene;
}

// Without sources, a factor would multiply the widths of a computed column themselves. These are the
// widths that then give the rectangles which were fitted.
Scene withoutSources(Scene scene) {
    Measurements& measurements = scene.measurements;
    FitSettings& settings = scene.study.settings;
    const Decimal factor = settings.factor();
    Problem rows{.x = measurements.x, .y = measurements.y, .others = measurements.others};
    rows.computation = measurements.computation();
    const std::vector<Row> complete = scene.rows().without(measurements.skipped).rows();
    rows = rescaled(rows.subset(complete), factor);
    settings.coverageConfidence =
        settings.found.coverage ? std::optional(settings.found.coverage->confidence) : std::nullopt;
    measurements.sources.clear();
    measurements.provenance.clear();
    findErrorKinds(measurements, scene.used, settings);
    const Rational share = Rational::quotient(Decimal(1), settings.factor());
    const auto shrunk = [&share](const Decimal& width) {
        const Rational exact = Rational(width) * share;
        return exact.isInfinite() || exact.sign() == 0 ? width : exact.ceilAt(exact.leadingPlace() - 11).trimmed();
    };
    for (std::size_t axis = 0; axis <= rows.variables(); ++axis) {
        std::map<Row, std::optional<Reading>> changes;
        for (Row i = 0; i < complete.size(); ++i) {
            const Reading reading = axisOf(rows, axis).exact(i);
            changes[complete[i]] = Reading{reading.centre, shrunk(reading.minus), shrunk(reading.plus)};
        }
        Readings& readings = measurements.axis(axis);
        readings = readings.patched(readings.size(), std::move(changes));
    }
    return scene;
}

// What is said of the errors of all rows, as further columns.
std::vector<std::pair<const char*, Decimal>> statedSettings(const Scene& scene) {
    const FitSettings& settings = scene.study.settings;
    const Measurements& measurements = scene.measurements;
    const bool hasMultiples = measurements.leastSigmas() && settings.found.isNoise.empty();
    const Decimal coverage = settings.found.coverage ? settings.found.coverage->confidence
                                                     : settings.coverage.value_or(Decimal(hasMultiples ? 1 : 0));
    const auto mark = [](bool isSet) { return Decimal(isSet ? 1 : 0); };
    std::vector<std::pair<const char*, Decimal>> stated{
        {"coverage", coverage},
        {kMarkOfScatter, mark(measurements.noise == Noise::Scatter && !measurements.isBoundUnknown &&
                              (!measurements.lacksErrorsOfY || !measurements.provenance.empty()))},
        {kMarkOfCounts, mark(measurements.noise == Noise::Counts)},
        {kMarkOfUnknownBound, mark(measurements.isBoundUnknown)},
        {"confidence", settings.found.hasNoise && settings.options.confidence != FitOptions().confidence
                           ? Decimal::shortest(settings.options.confidence)
                           : Decimal()},
        {"scale", settings.scale == Decimal(1) ? Decimal() : settings.scale},
        {"shared_x_offset", settings.sharedX.offset},
        {"shared_x_gain", settings.sharedX.gain},
        {"shared_y_offset", settings.sharedY.offset},
        {"shared_y_gain", settings.sharedY.gain}};
    std::erase_if(stated, [](const auto& setting) { return setting.second.isZero(); });
    return stated;
}

bool hasUnequalSides(const Readings& readings) {
    return std::ranges::any_of(readings.blocks(), [](const auto& block) { return !block->distinctPlus.empty(); });
}

QByteArray headingsOfAxis(const Quantity& quantity, const QString& suffix, bool hasSides) {
    const QByteArray bounds = hasSides ? csvHeading(quantity, suffix + QStringLiteral("_minus")) + ',' +
                                             csvHeading(quantity, suffix + QStringLiteral("_plus"))
                                       : csvHeading(quantity, suffix);
    return csvHeading(quantity) + ',' + bounds + ',';
}

std::string cellsOfAxis(const PartialReading& reading, bool hasSides, TimeKind time) {
    const auto text = [](const std::optional<Decimal>& part) {
        return part ? part->toTypedString() + ',' : std::string(",");
    };
    return (time == TimeKind::None ? text(reading.centre)
                                   : CellText::of(reading, CellPart::Centre, time).toStdString() + ',') +
           (hasSides ? text(reading.minus) + text(reading.plus)
                     : text(reading.minus < reading.plus ? reading.plus : reading.minus));
}

} // namespace

QByteArray tableToCsv(const Scene& scene) {
    const bool isRecomputed = !scene.measurements.provenance.empty() && scene.study.settings.factor() != Decimal(1);
    const bool hasNoise = scene.study.settings.found.hasNoise;
    const Scene sorted = hasNoise && !scene.measurements.provenance.empty() ? withNoiseApart(scene) : scene;
    const Scene shown = isRecomputed ? withoutSources(sorted) : sorted;
    const Measurements& measurements = shown.measurements;
    const bool xHasSides = hasUnequalSides(measurements.x);
    const bool yHasSides = hasUnequalSides(measurements.y);
    const std::vector<FurtherColumn> further = furtherColumns(shown);
    QByteArray csv = (measurements.dataSets ? "row,data_set," : "row,") +
                     headingsOfAxis(scene.study.xQuantity(), suffixOfBounds(shown, 1), xHasSides) +
                     headingsOfAxis(scene.study.yQuantity(), suffixOfBounds(shown, 0), yHasSides);
    for (const FurtherColumn& column : further) {
        csv += csvHeading({column.heading, {}}) + ',';
    }
    csv += "status,edited";
    std::string lineEnd;
    for (const auto& [name, value] : statedSettings(scene)) {
        csv += ',' + QByteArray(name);
        // With an exponent, no point can be taken to mark thousands.
        lineEnd += ',' + value.toString() + (value.exponent() == -3 && value >= Decimal(1) ? "e0" : "");
    }
    csv += '\n';
    for (const Row row : scene.rows().rows()) {
        RowValues values = scene.study.valuesOf(row);
        const bool isAdjusted = hasNoise || (isRecomputed && !measurements.skipped.contains(row));
        for (const auto& [value, readings] :
             {std::pair(&values.x, &measurements.x), std::pair(&values.y, &measurements.y)}) {
            *value = isAdjusted && !readings->isMissing(row) ? PartialReading::of(readings->exact(row)) : *value;
        }
        csv += QByteArray::number(row + 1) + ',' +
               (measurements.dataSets ? csvText(measurements.dataSets->nameOfRow(row)) + ',' : QByteArray());
        csv += cellsOfAxis(values.x, xHasSides, scene.study.xQuantity().time) +
               cellsOfAxis(measurements.lacksErrorsOfY && !measurements.y.summary().hasWidth
                               ? PartialReading{values.y.centre}
                               : values.y,
                           yHasSides, TimeKind::None);
        for (const FurtherColumn& column : further) {
            csv += column.textAt(row).toUtf8() + ',';
        }
        csv += std::string(statusWord(scene.statusOf(row))) + (scene.edited.contains(row) ? ",yes" : ",no") +
               lineEnd + '\n';
    }
    return csv;
}

} // namespace hullfit
