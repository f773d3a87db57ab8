#include "core/study/reading_errors.h"

#include "core/study/knowledge.h"
#include "core/text/input_error.h"

namespace hullfit {

InheritedBounds::InheritedBounds(const Readings& readings, BoundKind kind, const RowSet& used)
    : kind_(std::move(kind)) {
    std::array<std::pair<double, Row>, 3> most{};
    for (const RowSet::Run& run : used.runs()) {
        for (Row row = run.first; row <= run.last; ++row) {
            const RoughReading reading = readings.rough(row);
            const std::array sizes{reading.minus, reading.plus, reading.plus / std::abs(reading.centre)};
            for (std::size_t i = 0; i < sizes.size(); ++i) {
                most[i] = std::isfinite(sizes[i]) ? std::max(most[i], {sizes[i], row}) : most[i];
            }
        }
    }
    largest_.minus = most[0].first > 0 ? readings.exact(most[0].second).minus : Decimal();
    largest_.plus = most[1].first > 0 ? readings.exact(most[1].second).plus : Decimal();
    mostRelative_ = most[2].first > 0 ? std::optional(most[2].second) : std::nullopt;
}

Reading InheritedBounds::around(const Decimal& value, bool isTyped) const {
    if (!kind_.around) {
        return {value, largest_.minus, largest_.plus};
    }
    const PartialReading byRule = kind_.around(value, std::nullopt);
    const PartialReading byCells = byRule.complete() ? byRule : kind_.around(value, mostRelative_);
    const auto widthOf = [&](std::optional<Decimal> PartialReading::* side, const Decimal& largest) {
        const std::optional<Decimal>& width = byRule.*side;
        return width && (isTyped || !kind_.countsDigits) ? *width
                                                         : std::max(largest, (byCells.*side).value_or(largest));
    };
    return {value, widthOf(&PartialReading::minus, largest_.minus), widthOf(&PartialReading::plus, largest_.plus)};
}

ReadingErrors::ReadingErrors(const Measurements& measurements, FitSettings settings)
    : measurements_(&measurements), settings_(std::move(settings)), used_(rowsInUse(measurements, settings_)) {
    findCoverage(measurements, used_, settings_);
    for (std::size_t axis = 0; axis <= measurements.variables(); ++axis) {
        axes_.emplace_back(measurements.axis(axis),
                           axis < measurements.kinds.size() ? measurements.kinds[axis] : BoundKind(), used_);
    }
    for (const ReadColumn& source : measurements.sources) {
        sources_.emplace_back(source.readings, source.kind, used_);
    }
    if (const std::shared_ptr<const FurtherBounds>& further = measurements.further; measurements.sigma) {
        const auto around = [further](const Decimal& value, std::optional<Row> row) {
            try {
                const auto sigma = further->at(further->size() - 1, {value}, row);
                return sigma ? PartialReading::of(sigma->reading) : PartialReading();
            } catch (const InputError&) {
                return PartialReading();
            }
        };
        sigma_.emplace(*measurements.sigma, BoundKind{.around = around}, used_);
        sigmasOfRandomError_ =
            coverageFactorFor(Decimal::shortest(confidenceBesideNewReading(settings_.options.confidence)), 1);
    }
}

Decimal ReadingErrors::factor() const {
    return settings_.found.coverage ? settings_.found.coverage->factorWithNewReading
                                    : settings_.coverage.value_or(Decimal(1));
}

// A computed y is traced back to its source where that can be done. Otherwise it has the largest errors of any row,
// and beyond the rows as large a share of its value.
Reading ReadingErrors::likeY(const Decimal& value) const {
    std::optional<RowFormula> formula =
        measurements_->provenance.empty() ? std::nullopt : measurements_->provenance[0].formula;
    if (!formula || used_.isEmpty() || formula->inputs().empty()) {
        return likeAxis(0, value);
    }
    const std::size_t input = formula->inputs().front();
    const double typical = measurements_->sources[input].readings.summary().centres.middle();
    std::vector<Reading> sources(sources_.size());
    if (const std::optional<Reading> source = formula->sourceGiving({value}, typical)) {
        sources[input] = likeSource(input, source->centre, false);
        if (const std::optional<RowFormula::Value> computed = formula->at(sources)) {
            const Decimal slip = (computed->reading.centre - value).abs();
            return {value, computed->reading.minus + slip, computed->reading.plus + slip};
        }
    }
    Problem rows{.x = measurements_->x, .y = measurements_->y, .others = measurements_->others};
    rows.computation = measurements_->computation();
    const Readings y = rescaled(rows.subset(used_.rows()), inherited()).y;
    const double growth = std::abs(value.approximate()) / std::max(-y.summary().centres.lo, y.summary().centres.hi);
    return InheritedBounds(y, {}, RowSet::firstRows(y.size()))
        .around(value)
        .scaled(growth > 1 && growth < 1e30 ? roundedToDigits(growth, 3, true) : Decimal(1));
}

NewReading ReadingErrors::completed(Reading y, const std::optional<Decimal>& sigma) const {
    if (sigma_) {
        const Decimal width = sigmasOfRandomError_ * (sigma ? *sigma : sigma_->around(y.centre).plus);
        y = {y.centre, y.minus + width, y.plus + width};
    }
    return {y, sigma_ || settings_.found.coverage};
}

} // namespace hullfit
