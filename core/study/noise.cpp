#include "core/study/noise.h"

#include "core/formula/algebra.h"
#include "core/text/input_error.h"

namespace hullfit {
namespace {

struct NoiseText {
    Q_DECLARE_TR_FUNCTIONS(Noise)
};

Readings withoutWidths(const Readings& readings) {
    if (!readings.summary().hasWidth) {
        return readings;
    }
    Readings::Builder builder;
    for (const std::shared_ptr<const Readings::Block>& old : readings.blocks()) {
        auto block = std::make_shared<Readings::Block>();
        block->centre.assign(old->centre.begin(), old->centre.end());
        block->minus.resize(old->centre.size());
        block->summary = {.gridExponent = old->summary.gridExponent, .centres = old->summary.centres};
        builder.add(std::move(block));
    }
    return std::move(builder).finish([readings](Row row) { return Reading{readings.exact(row).centre}; });
}

// Each stands for the shortest decimals that read back as its doubles.
Readings readingsOfDoubles(Row rows, const std::function<RoughReading(Row)>& readingAt) {
    constexpr int kFinestGrid = -345;
    Readings::Builder builder;
    for (Row row = 0; row < rows; ++row) {
        builder.add(readingAt(row), kFinestGrid);
    }
    const Readings rough = Readings::Builder(builder).finish({});
    return std::move(builder).finish([rough](Row row) {
        const RoughReading reading = rough.unscaled(row);
        const Decimal width = std::isfinite(reading.plus) ? Decimal::shortest(reading.plus) : Decimal::infinity();
        return Reading{std::isfinite(reading.centre) ? Decimal::shortest(reading.centre) : Decimal(), width, width};
    });
}

Readings widthsOfDoubles(Row rows, const std::function<double(Row)>& widthAt) {
    return readingsOfDoubles(rows, [&widthAt](Row row) {
        const double step = widthAt(row);
        const double width = std::isnan(step) ? kInfinity : std::abs(step);
        return RoughReading{0, width, width};
    });
}

BoundKind kindOfExactValues() {
    return {
        .around = [](const Decimal& centre, std::optional<Row>) { return PartialReading::of(Reading{centre}); }};
}

bool usesUncertainConstant(const RowFormula& formula) {
    for (std::size_t k = 0; k < formula.constants().size(); ++k) {
        if (!formula.constants()[k].isPoint() && uses(formula.formula(), k)) {
            return true;
        }
    }
    return false;
}

} // namespace

SourceSlopes::SourceSlopes(const RowFormula& formula)
    : constants_(formula.constants().size()), symbols_(formula.formula().symbols.size()),
      slopes_(symbols_.size() - constants_) {
    for (const std::size_t source : formula.inputs()) {
        derivatives_.try_emplace(source, derivativeOf(formula.formula(), constants_ + source));
    }
    std::ranges::transform(formula.constants(), symbols_.begin(), [](const DecimalRange& range) {
        return Reading::between(range.lo, range.hi).centre.approximate();
    });
}

std::span<const double> SourceSlopes::at(const std::function<double(std::size_t)>& centreOf) {
    for (const auto& [source, derivative] : derivatives_) {
        symbols_[constants_ + source] = centreOf(source);
    }
    for (auto& [source, derivative] : derivatives_) {
        slopes_[source] = derivative.valueAt(symbols_);
    }
    return slopes_;
}

SortedErrors::SortedErrors(const Measurements& typed, const FitSettings& settings)
    : limits_(typed), hasCoverageInPercent_(settings.coverageConfidence),
      countsOnLimits_(settings.options.outliers == OutlierMode::Allow || settings.options.asymptote),
      needsLimits_(settings.needsLimits) {
    if (!settings.found.hasNoise) {
        return;
    }
    noise_ = typed.noise.value_or(Noise::Known);
    takeGivenSigmas();
    takeWidthsAsSigmas(settings);
    for (std::size_t axis = 0; axis < limits_.provenance.size(); ++axis) {
        narrowAxis(axis, settings);
    }
}

void SortedErrors::takeGivenSigmas() {
    const std::shared_ptr<const FurtherBounds>& further = limits_.further;
    for (std::size_t index = limits_.levels.size(); further && index < further->size(); ++index) {
        const auto around = [further, index](const Decimal& value, std::optional<Row> row) {
            try {
                const auto sigma = further->at(index, {value}, row);
                return sigma ? PartialReading::of(sigma->reading) : PartialReading();
            } catch (const InputError&) {
                return PartialReading();
            }
        };
        // A weight says nothing of what is computed from y.
        const std::size_t input = further->inputOf(index);
        if (const Readings& values = limits_.furtherReadings(index); input == 0 || values.summary().hasWidth) {
            sigmas_[input == 0 && noise_ == Noise::Known ? limits_.inputOfAxis(0) : input] = {values,
                                                                                              {.around = around}};
        }
    }
}

void SortedErrors::takeWidthsAsSigmas(const FitSettings& settings) {
    for (std::size_t input = 0; input < limits_.inputs(); ++input) {
        if (!settings.isNoise(input) || !limits_.hasOwnBounds(input)) {
            continue;
        }
        // What is said of the noise of a computed y replaces what its sources would give it.
        if (!limits_.noise || !limits_.feedsOnlyY(input)) {
            sigmas_.try_emplace(input, Sigmas{limits_.input(input), limits_.kindOf(input)});
        }
        if (input >= limits_.axes()) {
            ReadColumn& source = limits_.sources[input - limits_.axes()];
            source.readings = withoutWidths(source.readings);
            source.kind = kindOfExactValues();
            continue;
        }
        limits_.axis(input) = withoutWidths(limits_.axis(input));
        if (input < limits_.kinds.size()) {
            limits_.kinds[input] = kindOfExactValues();
        }
    }
}

// It keeps the widths that the limits of its sources give it. Those of mere rounding would pass for limits.
void SortedErrors::narrowAxis(std::size_t axis, const FitSettings& settings) {
    const std::optional<RowFormula>& formula = limits_.provenance[axis].formula;
    if (limits_.hasOwnBounds(axis) || (axis == 0 && limits_.isBoundUnknown)) {
        return;
    }
    bool hasLimits = formula && usesUncertainConstant(*formula);
    bool hasLostWidths = false;
    std::vector<Readings> sources;
    for (std::size_t input = limits_.axes(); input < limits_.inputs(); ++input) {
        sources.push_back(limits_.input(input));
        hasLimits |= limits_.feeds(input, axis) && sources.back().summary().hasWidth;
        hasLostWidths |= limits_.feeds(input, axis) && settings.isNoise(input);
    }
    if (!hasLimits && (formula || hasLostWidths)) {
        limits_.axis(axis) = withoutWidths(limits_.axis(axis));
        limits_.kinds[axis] = kindOfExactValues();
    } else if (formula && hasLostWidths) {
        limits_.axis(axis) = computedReadings(
            *formula, sources,
            {limits_.size(), nullptr, formula->usesFractions(), [](Row, std::optional<Reading>&) {}});
    }
}

std::shared_ptr<const Computation> SortedErrors::computation() const {
    std::shared_ptr<const Computation> whole = limits_.computation();
    if (!whole || !noise_) {
        return whole;
    }
    Computation left = *whole;
    for (std::size_t axis = 0; axis < left.ofAxes.size(); ++axis) {
        if (!limits_.axis(axis).summary().hasWidth) {
            left.ofAxes[axis].formula.reset();
        }
    }
    const bool isComputed =
        std::ranges::any_of(left.ofAxes, [](const Provenance& axis) { return axis.formula.has_value(); });
    return isComputed ? std::make_shared<const Computation>(std::move(left)) : nullptr;
}

std::vector<std::size_t> SortedErrors::axesOf(std::size_t input) const {
    std::vector<std::size_t> axes;
    for (std::size_t axis = 0; axis < limits_.axes(); ++axis) {
        axes.insert(axes.end(), input == axis || limits_.feeds(input, axis) ? 1 : 0, axis);
    }
    return axes;
}

std::function<double(Row)> SortedErrors::stepsOf(const std::vector<std::size_t>& inputs, std::size_t axis) const {
    std::optional<SourceSlopes> slopes;
    if (const std::optional<RowFormula>& formula =
            axis < limits_.provenance.size() ? limits_.provenance[axis].formula : std::nullopt) {
        slopes.emplace(*formula);
    }
    return [this, inputs, slopes](Row row) mutable {
        const auto centreOf = [this, row](std::size_t source) {
            return limits_.sources[source].readings.unscaled(row).centre;
        };
        const std::span<const double> bySource = slopes ? slopes->at(centreOf) : std::span<const double>();
        double total = 0;
        for (const std::size_t input : inputs) {
            const double sigma = sigmas_.at(input).values.rough(row).plus;
            const bool isCarried = slopes && input >= limits_.axes() && sigma != 0;
            const double step = isCarried ? sigma * bySource[input - limits_.axes()] : sigma;
            total = inputs.size() == 1 ? step : std::hypot(total, step);
        }
        return total;
    };
}

Readings SortedErrors::sigmasOf(const std::vector<std::size_t>& inputs, std::size_t axis) const {
    if (inputs.size() == 1 && (inputs.front() == axis || inputs.front() == limits_.inputOfAxis(axis))) {
        return sigmas_.at(inputs.front()).values;
    }
    return widthsOfDoubles(limits_.size(), stepsOf(inputs, axis));
}

std::optional<Readings> SortedErrors::sigmasOfAxis(std::size_t axis) const {
    std::vector<std::size_t> inputs;
    for (const auto& [input, sigmas] : sigmas_) {
        inputs.insert(inputs.end(), std::ranges::count(axesOf(input), axis) > 0 ? 1 : 0, input);
    }
    return inputs.empty() ? std::nullopt : std::optional(sigmasOf(inputs, axis));
}

// The inputs all move the same axes.
RandomError::Shift SortedErrors::shiftOf(const std::vector<std::size_t>& inputs, const RowSet& used) const {
    RandomError::Shift shift{std::vector<std::optional<Readings>>(limits_.axes())};
    for (const std::size_t axis : axesOf(inputs.front())) {
        const std::function<double(Row)> stepAt = stepsOf(inputs, axis);
        shift.ofAxes[axis] = readingsOfDoubles(limits_.size(), [&](Row row) {
            const double step = stepAt(row);
            if (!std::isfinite(step) && used.contains(row)) {
                throw InputError(NoiseText::tr("The σ of %1 is infinite or undefined at row %2. Exclude that row.")
                                     .arg(inQuotes(limits_.quantityOf(axis).name), QString::number(row + 1)));
            }
            return std::isfinite(step) ? RoughReading{step} : kMissingReading;
        });
    }
    return shift;
}

void SortedErrors::check() const {
    if (needsLimits_ && limits_.lacksErrorsOfY) {
        throw InputError(NoiseText::tr("The bound of y is unknown, so nothing can be guaranteed yet."));
    }
    if (!noise_) {
        return;
    }
    if (hasCoverageInPercent_ && !limits_.isBoundUnknown) {
        throw InputError(
            NoiseText::tr("A coverage in percent and noise would each spend the whole risk. Give all the "
                          "standard deviations in one of the two ways. For noise, the option is --confidence."));
    }
    if (countsOnLimits_ && !limits_.y.summary().hasWidth) {
        throw InputError(
            NoiseText::tr("An allowance of outliers and an asymptote count the rows that fit within their "
                          "bounds, so they need a bound for y. Give one with --dy."));
    }
    const auto other = std::ranges::find_if(sigmas_, [this](const auto& entry) {
        return entry.first != 0 && (noise_ != Noise::Known || !limits_.feedsOnlyY(entry.first));
    });
    if (other != sigmas_.end() && (noise_ != Noise::Known || !sigmasOfAxis(0))) {
        throw InputError(
            NoiseText::tr("%1 has a σ, which can be weighed only against a known σ of y. Give that with "
                          "--sigma-y, as a number or a column. Or do without the σ of %1: make it exact "
                          "with a bound of 0, or give it a limit.")
                .arg(inQuotes(limits_.quantityOf(other->first).name)));
    }
}

std::optional<RandomError> SortedErrors::randomError(const RowSet& used) const {
    check();
    if (!noise_) {
        return std::nullopt;
    }
    if (noise_ == Noise::Counts) {
        const auto rootAt = [this](Row row) { return std::sqrt(std::max(1.0, limits_.y.unscaled(row).centre)); };
        return RandomError{widthsOfDoubles(limits_.size(), rootAt), Noise::Counts};
    }
    if (noise_ == Noise::Scatter) {
        return RandomError{limits_.sigma.value_or(equalSigmas(limits_.size(), Decimal(1))), Noise::Scatter};
    }
    RandomError random;
    std::vector<std::vector<std::size_t>> ownOfAxes(limits_.axes());
    for (const auto& [input, sigmas] : sigmas_) {
        const std::vector<std::size_t> axes = axesOf(input);
        axes.size() == 1 ? ownOfAxes[axes.front()].push_back(input)
                         : random.shifts.push_back(shiftOf({input}, used));
    }
    for (const std::vector<std::size_t>& inputs : std::span(ownOfAxes).subspan(1)) {
        inputs.empty() ? void() : random.shifts.push_back(shiftOf(inputs, used));
    }
    random.sigma = sigmasOf(ownOfAxes[0], 0);
    return random;
}

} // namespace hullfit
