#include "core/output/further_columns.h"

#include "core/study/question_text.h"
#include "core/table/roles/exported_table.h"

namespace hullfit {

QString FurtherColumn::textAt(Row row) const {
    if (readings.isMissing(row)) {
        return {};
    }
    const Reading reading = readings.exact(row);
    const Decimal& value =
        part == Part::Centre ? reading.centre : (part == Part::Minus ? reading.minus : reading.plus);
    return time == TimeKind::None ? QString::fromStdString(value.toTypedString()) : formatMoment(value, time);
}

QString suffixOfBounds(const Scene& scene, std::size_t axis) {
    return scene.study.settings.isNoise(axis) ? QStringLiteral("_sigma") : QStringLiteral("_error");
}

std::vector<FurtherColumn> furtherColumns(const Scene& scene) {
    using Part = FurtherColumn::Part;
    const Measurements& measurements = scene.measurements;
    std::vector<FurtherColumn> columns;
    const auto addWidths = [&columns](const Quantity& quantity, const QString& suffix, const QString& title,
                                      const Readings& readings, Part part = Part::Plus) {
        columns.push_back({Quantity{quantity.name + suffix, quantity.unit}.label(), title, readings, part});
    };
    const Quantity y = scene.study.yQuantity();
    for (const Level& level : measurements.levels) {
        addWidths(y, QStringLiteral("_level_") + toQString(level.confidence),
                  QStringLiteral("± (%1)").arg(confidenceToPercent(level.confidence)), level.y);
    }
    if (measurements.sigma) {
        addWidths(y, QStringLiteral("_random"),
                  measurements.noise == Noise::Scatter ? QStringLiteral("σ ∝") : QStringLiteral("σ"),
                  *measurements.sigma);
    }
    for (const auto& [input, sigmas] : measurements.furtherSigmas) {
        const Quantity quantity = input == 1 ? scene.study.xQuantity() : measurements.quantityOf(input);
        addWidths(quantity, kSuffixOfNoise.toString(), QStringLiteral("σ ") + quantity.name, sigmas);
    }
    for (std::size_t i = 0; i < measurements.others.size(); ++i) {
        const Quantity& quantity = measurements.otherQuantities[i];
        const Readings& readings = measurements.others[i];
        const QString suffix = suffixOfBounds(scene, i + 2);
        const std::size_t first = columns.size();
        columns.push_back({quantity.label(), quantity.label(), readings, Part::Centre, quantity.time});
        if (std::ranges::any_of(readings.blocks(),
                                [](const auto& block) { return !block->distinctPlus.empty(); })) {
            addWidths(quantity, suffix + QStringLiteral("_minus"), QStringLiteral("−"), readings, Part::Minus);
            addWidths(quantity, suffix + QStringLiteral("_plus"), QStringLiteral("+"), readings);
        } else if (readings.summary().hasWidth) {
            addWidths(quantity, suffix, QStringLiteral("±"), readings);
        }
        for (FurtherColumn& column : std::span(columns).subspan(first)) {
            column.axis = i + 2;
        }
    }
    return columns;
}

} // namespace hullfit
