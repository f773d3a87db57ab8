#include "core/study/reading_errors.h"

#include "core/study/error_kinds.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct ReadingErrorsText {
    Q_DECLARE_TR_FUNCTIONS(NewReadingsText)
};

FitSettings withErrorKinds(const Measurements& measurements, const RowSet& used, FitSettings settings) {
    findErrorKinds(measurements, used, settings);
    return settings;
}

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

ReadingErrors::ReadingErrors(const Measurements& measurements, const FitSettings& settings)
    : used_(rowsInUse(measurements, settings)), settings_(withErrorKinds(measurements, used_, settings)),
      sorted_(measurements, settings_) {
    sorted_.check();
    const Measurements& limits = sorted_.limits();
    for (std::size_t input = 0; input < limits.inputs(); ++input) {
        (input < limits.axes() ? axes_ : sources_).emplace_back(limits.input(input), limits.kindOf(input), used_);
    }
    for (const auto& [input, sigmas] : sorted_.sigmas()) {
        sigmas_.try_emplace(input, sigmas.values, sigmas.kind, used_);
    }
}

Decimal ReadingErrors::factor() const {
    return settings_.found.coverage ? settings_.found.coverage->factorWithNewReading
                                    : settings_.coverage.value_or(Decimal(1));
}

std::optional<Decimal> ReadingErrors::sourceGiving(const Decimal& y) const {
    const Measurements& limits = sorted_.limits();
    std::optional<RowFormula> formula = limits.provenance[0].formula;
    if (!formula || formula->inputs().empty()) {
        return std::nullopt;
    }
    const double typical = limits.sources[formula->inputs().front()].readings.summary().centres.middle();
    const std::optional<Reading> source = formula->sourceGiving({y}, typical);
    return source ? std::optional(source->centre) : std::nullopt;
}

// The largest errors of any row say nothing beyond the rows: a logarithm's error grows without end.
void ReadingErrors::requireWithinRows(const Readings& y, const Decimal& value) {
    if (!y.summary().centres.contains(value.approximate())) {
        throw InputError(
            ReadingErrorsText::tr(
                "The new reading %1 lies beyond the rows, where the error of the computed y is not known. Give its "
                "error, as in %1±0.1, or put the readings that it is made from in a table for --apply.")
                .arg(QString::fromStdString(value.toString())));
    }
}

// A computed y is traced back to its source where that can be done. Otherwise it has the largest errors of any row.
Reading ReadingErrors::likeY(const Decimal& value) const {
    const Measurements& limits = sorted_.limits();
    std::optional<RowFormula> formula = limits.provenance.empty() ? std::nullopt : limits.provenance[0].formula;
    if (!formula || used_.isEmpty() || formula->inputs().empty() || takesWidthAsSigma(0)) {
        return likeAxis(0, value);
    }
    if (const std::optional<Decimal> source = sourceGiving(value)) {
        const std::size_t input = formula->inputs().front();
        std::vector<Reading> sources(sources_.size());
        sources[input] = likeSource(input, *source, false);
        if (const std::optional<RowFormula::Value> computed = formula->at(sources)) {
            const Decimal slip = (computed->reading.centre - value).abs();
            return {value, computed->reading.minus + slip, computed->reading.plus + slip};
        }
    }
    Problem rows{.x = limits.x, .y = limits.y, .others = limits.others};
    rows.computation = sorted_.computation();
    const Readings y = rescaled(rows.subset(used_.rows()), inherited()).y;
    if (y.summary().hasWidth) {
        requireWithinRows(y, value);
    }
    return InheritedBounds(y, {}, RowSet::firstRows(y.size())).around(value);
}

bool ReadingErrors::takesWidthAsSigma(std::size_t input) const {
    return sorted_.noise() && !sorted_.limits().input(input).summary().hasWidth;
}

double ReadingErrors::sigmaLike(std::size_t input, const Decimal& value) const {
    const auto rule = sigmas_.find(input);
    return rule != sigmas_.end() ? rule->second.around(value).plus.approximate() : 0;
}

// In the same way as the limits.
double ReadingErrors::sigmaLikeY(const Decimal& value) const {
    const Measurements& limits = sorted_.limits();
    if (sorted_.noise() != Noise::Known) {
        return sigmas_.contains(0) ? sigmaLike(0, value) : 1;
    }
    const std::size_t own = limits.inputOfAxis(0);
    const auto isSource = [&](const auto& entry) { return entry.first != own && limits.feeds(entry.first, 0); };
    const std::optional<RowFormula>& formula =
        limits.provenance.empty() ? std::nullopt : limits.provenance[0].formula;
    if (!formula || used_.isEmpty() || std::ranges::none_of(sigmas_, isSource)) {
        return sigmaLike(own, value);
    }
    if (const std::optional<Decimal> source = sourceGiving(value)) {
        const std::size_t input = formula->inputs().front();
        const double slope =
            SourceSlopes(*formula).at([&source](std::size_t) { return source->approximate(); })[input];
        return std::hypot(sigmaLike(own, value), slope * sigmaLike(limits.axes() + input, *source));
    }
    requireWithinRows(limits.y.subset(used_.rows()), value);
    return sorted_.sigmasOfAxis(0).value_or(limits.y).subset(used_.rows()).summary().widest;
}

NewReading ReadingErrors::completedLikeRows(const Reading& y, double sigma) const {
    if (sorted_.noise() != Noise::Counts) {
        if (!std::isnormal(sigma)) {
            throw InputError(
                ReadingErrorsText::tr("The σ of the new reading %1 would be zero or infinite. Give its "
                                      "own, as in %1±0.1.")
                    .arg(toQString(y.centre)));
        }
        return {.y = y, .noise = NewReading::OwnNoise{sigma}};
    }
    if (y.centre.sign() < 0 || Rational(y.centre).floorAt(0) != y.centre) {
        throw InputError(
            ReadingErrorsText::tr("The new reading %1 is to be a count like the rows, but is negative or "
                                  "not a whole number. If it has a known σ, write it like %1±0.1.")
                .arg(toQString(y.centre)));
    }
    return {.y = y, .noise = NewReading::OwnNoise{std::sqrt(std::max(y.centre.approximate(), 1.0))}};
}

NewReading ReadingErrors::completed(const Reading& y, std::optional<double> ownSigma) const {
    if (!sorted_.noise()) {
        return {y, settings_.found.coverage.has_value()};
    }
    if (!ownSigma) {
        return completedLikeRows(y, sigmaLikeY(y.centre));
    }
    return {.y = y, .noise = *ownSigma > 0 ? std::optional(NewReading::OwnNoise{*ownSigma, false}) : std::nullopt};
}

} // namespace hullfit
