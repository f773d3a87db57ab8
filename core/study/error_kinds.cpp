#include "core/study/error_kinds.h"

namespace hullfit {
namespace {

std::uint64_t countUncertain(const Readings& readings, const RowSet& rows) {
    std::uint64_t count = 0;
    for (const RowSet::Run& run : readings.summary().hasWidth ? rows.runs() : std::vector<RowSet::Run>()) {
        for (Row row = run.first; row <= run.last; ++row) {
            const RoughReading reading = readings.unscaled(row);
            count += std::isnormal(reading.minus) || std::isnormal(reading.plus) ? 1U : 0U;
        }
    }
    return count;
}

// A one-sided reading is lopsided too, unless it is open at both ends.
bool hasLopsidedReading(const Readings& readings, const RowSet& rows) {
    const auto hasSides = [](const auto& block) { return !block->distinctPlus.empty(); };
    if (!readings.summary().hasInfiniteEnd && std::ranges::none_of(readings.blocks(), hasSides)) {
        return false;
    }
    return std::ranges::any_of(rows.rows(), [&readings](Row row) {
        const RoughReading reading = readings.unscaled(row);
        return reading.minus != reading.plus || std::isinf(reading.plus);
    });
}

bool hasOpenReading(const Readings& readings, const RowSet& rows) {
    return readings.summary().hasInfiniteEnd && std::ranges::any_of(rows.rows(), [&readings](Row row) {
               return std::isinf(readings.unscaled(row).minus) || std::isinf(readings.unscaled(row).plus);
           });
}

bool hasOwnWidths(const Measurements& measurements, std::size_t input) {
    return measurements.hasOwnBounds(input) && measurements.input(input).summary().hasWidth;
}

// Whether what is asked for is a question about limits.
bool asksForLimits(const Measurements& measurements, const FitSettings& settings) {
    return settings.needsLimits || settings.coverage || settings.coverageConfidence ||
           settings.scale != Decimal(1) || settings.options.outliers == OutlierMode::Allow ||
           settings.options.asymptote || !measurements.levels.empty();
}

// Whether y has noise that it shares with no variable.
bool hasOwnNoiseOfY(const Measurements& measurements, const std::vector<bool>& isNoise) {
    for (std::size_t input = 0; input < measurements.inputs(); ++input) {
        if ((isNoise[input] || hasGivenSigma(measurements, input)) && measurements.feedsOnlyY(input)) {
            return true;
        }
    }
    return measurements.noise.has_value();
}

// Either all the σs among the bounds are noise, or none is: one coverage could not speak for a part of them.
std::vector<bool> inputsOfNoise(const Measurements& measurements, const RowSet& used, const FitSettings& settings) {
    if (asksForLimits(measurements, settings)) {
        return {};
    }
    std::vector<bool> isNoise(measurements.inputs());
    for (std::size_t input = 0; input < isNoise.size(); ++input) {
        if (!hasOwnWidths(measurements, input)) {
            continue;
        }
        const Readings& readings = measurements.input(input);
        const std::optional<Decimal>& sigmas = measurements.kindOf(input).sigmas;
        isNoise[input] =
            sigmas || (settings.errorKind == ErrorKind::Deviations && !hasGivenSigma(measurements, input));
        if (sigmas.value_or(Decimal(1)) != Decimal(1) ||
            (isNoise[input] ? hasLopsidedReading(readings, used) : hasOpenReading(readings, used))) {
            return {};
        }
    }
    return std::ranges::count(isNoise, true) > 0 && hasOwnNoiseOfY(measurements, isNoise) ? isNoise
                                                                                          : std::vector<bool>();
}

// An axis that is made from sources is noise if all of their widths are.
void markAxesOfNoise(const Measurements& measurements, std::vector<bool>& isNoise) {
    for (std::size_t axis = 0; axis < measurements.provenance.size() && !isNoise.empty(); ++axis) {
        std::array<bool, 2> hasKind{};
        for (std::size_t input = measurements.axes(); input < measurements.inputs(); ++input) {
            hasKind[isNoise[input] ? 1 : 0] |= measurements.feeds(input, axis) && hasOwnWidths(measurements, input);
        }
        isNoise[axis] = isNoise[axis] || (hasKind[1] && !hasKind[0]);
    }
}

void findCoverage(const Measurements& measurements, const RowSet& used, FitSettings& settings) {
    const std::optional<Decimal> sigmas = measurements.leastSigmas();
    FitSettings::Found& found = settings.found;
    if (!settings.statesDeviations() && !sigmas) {
        return;
    }
    for (std::size_t input = 0; input < measurements.inputs(); ++input) {
        found.uncertainReadings +=
            measurements.hasOwnBounds(input) ? countUncertain(measurements.input(input), used) : 0;
    }
    const bool areSigmas = sigmas == Decimal(1) || (settings.errorKind == ErrorKind::Deviations && found.hasLimits);
    if (settings.coverageConfidence || (!settings.coverage && areSigmas)) {
        const Decimal confidence = settings.coverageConfidence.value_or(FitSettings::usualConfidence());
        const std::uint64_t ofNewReading =
            measurements.others.size() + std::max<std::size_t>(measurements.sources.size(), 1);
        found.coverage = {confidence, coverageFactorFor(confidence, found.uncertainReadings),
                          coverageFactorFor(confidence, found.uncertainReadings + ofNewReading)};
    }
}

} // namespace

bool hasGivenSigma(const Measurements& measurements, std::size_t input) {
    return measurements.furtherSigmas.contains(input) ||
           (measurements.noise && input == measurements.inputOfAxis(0));
}

void findErrorKinds(const Measurements& measurements, const RowSet& used, FitSettings& settings) {
    FitSettings::Found& found = settings.found = {};
    found.isNoise = inputsOfNoise(measurements, used, settings);
    markAxesOfNoise(measurements, found.isNoise);
    const auto movesAny = [](const auto& sigmas) { return sigmas.second.summary().hasWidth; };
    found.hasNoise = !settings.needsLimits && (measurements.noise || !found.isNoise.empty() ||
                                               std::ranges::any_of(measurements.furtherSigmas, movesAny));
    for (std::size_t input = 0; input < measurements.inputs(); ++input) {
        found.hasLimits |= hasOwnWidths(measurements, input) && !settings.isNoise(input);
    }
    if (found.isNoise.empty()) {
        findCoverage(measurements, used, settings);
    }
}

bool hasNoise(const Study& study) {
    const Measurements measurements = study.edits->appliedTo(study.asRead());
    FitSettings settings = study.settings;
    findErrorKinds(measurements, rowsInUse(measurements, settings), settings);
    return settings.found.hasNoise;
}

FitSettings withLimitsOnly(const Measurements& measurements, FitSettings settings) {
    settings.needsLimits = true;
    findErrorKinds(measurements, rowsInUse(measurements, settings), settings);
    return settings;
}

} // namespace hullfit
