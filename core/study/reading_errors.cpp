#include "core/study/reading_errors.h"

#include "core/study/knowledge.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct ReadingErrorsText {
    Q_DECLARE_TR_FUNCTIONS(NewReadingsText)
};

} // namespace

InheritedBounds::InheritedBounds(const Readings& readings, BoundKind kind, const RowSet& used)
    : kind_(std::move(kind)) {
    std::array<std::pair<double, Row>, 4> most{};
    double leastShare = kInfinity;
    for (const RowSet::Run& run : used.runs()) {
        for (Row row = run.first; row <= run.last; ++row) {
            const RoughReading reading = readings.rough(row);
            const std::array sizes{reading.minus, reading.plus, reading.plus / std::abs(reading.centre),
                                   std::isfinite(reading.minus + reading.plus) ? std::abs(reading.centre) : 0};
            leastShare = std::min(leastShare, sizes[2]);
            for (std::size_t i = 0; i < sizes.size(); ++i) {
                most[i] = std::isfinite(sizes[i]) ? std::max(most[i], {sizes[i], row}) : most[i];
            }
        }
    }
    largest_.minus = most[0].first > 0 ? readings.exact(most[0].second).minus : Decimal();
    largest_.plus = most[1].first > 0 ? readings.exact(most[1].second).plus : Decimal();
    mostRelative_ = most[2].first > 0 ? std::optional(most[2].second) : std::nullopt;
    constexpr double kAboutEqual = 1.1;
    if (most[3].first > 0 && most[2].first <= kAboutEqual * leastShare &&
        readings.rough(most[3].second).plus == most[1].first &&
        std::ranges::any_of(used.rows(), [&](Row row) { return readings.rough(row).plus < most[1].first; })) {
        outermost_ = readings.exact(most[3].second);
    }
}

Reading InheritedBounds::byRows(const Decimal& value) const {
    const double growth = outermost_ ? approximateQuotient(value.abs(), outermost_->centre.abs()) : 1;
    const Reading grown = outermost_ && growth > 1 && growth < 1e30
                              ? outermost_->scaled(roundedToDigits(growth * (1 + 1e-14), 4, true))
                              : largest_;
    return {value, std::max(largest_.minus, grown.minus), std::max(largest_.plus, grown.plus)};
}

Reading InheritedBounds::around(const Decimal& value, bool isTyped) const {
    Reading likeRows = byRows(value);
    if (!kind_.around) {
        return likeRows;
    }
    const PartialReading byRule = kind_.around(value, std::nullopt);
    const PartialReading byCells = byRule.complete() ? byRule : kind_.around(value, mostRelative_);
    const auto widthOf = [&](std::optional<Decimal> PartialReading::* side, const Decimal& largest) {
        const std::optional<Decimal>& width = byRule.*side;
        return width && (isTyped || !kind_.countsDigits) ? *width
                                                         : std::max(largest, (byCells.*side).value_or(largest));
    };
    return {value, widthOf(&PartialReading::minus, likeRows.minus), widthOf(&PartialReading::plus, likeRows.plus)};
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
// which say nothing beyond the rows: a logarithm's error grows without end.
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
    const Interval measured = y.summary().centres;
    if (y.summary().hasWidth && !measured.contains(value.approximate())) {
        throw InputError(
            ReadingErrorsText::tr(
                "The new reading %1 lies beyond the rows, where the error of the computed y is not known. Give its "
                "error, as in %1±0.1, or put the readings that it is made from in a table for --apply.")
                .arg(QString::fromStdString(value.toString())));
    }
    return InheritedBounds(y, {}, RowSet::firstRows(y.size())).around(value);
}

NewReading ReadingErrors::completed(Reading y, const std::optional<Decimal>& sigma) const {
    if (sigma_) {
        const Decimal width = sigmasOfRandomError_ * (sigma ? *sigma : sigma_->around(y.centre).plus);
        y = {y.centre, y.minus + width, y.plus + width};
    }
    return {y, sigma_ || settings_.found.coverage};
}

} // namespace hullfit
