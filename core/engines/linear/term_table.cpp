#include "core/engines/linear/term_table.h"

#include <numbers>
#include <ranges>

namespace hullfit::linear {
namespace {

void addOnce(std::vector<Row>& rows, Row row) {
    if (std::ranges::find(rows, row) == rows.end()) {
        rows.push_back(row);
    }
}

// The extremes of each variable, and then rows in golden steps, which no period in the table can match.
std::vector<Row> sampleOf(const Problem& problem, std::size_t parameters) {
    std::vector<Row> sample;
    for (std::size_t variable = 0; variable < problem.variables() && problem.size() > 0; ++variable) {
        const Readings& readings = problem.variable(variable);
        Interval span = Interval::empty();
        Extremes<Row> extremes{0, 0};
        Row row = 0;
        for (const auto& block : readings.blocks()) {
            for (const double centre : block->centre) {
                if (!span.contains(centre)) [[unlikely]] {
                    extremes = {centre < span.lo ? row : extremes.least,
                                centre > span.hi ? row : extremes.greatest};
                    span = hull(span, Interval::point(centre));
                }
                ++row;
            }
        }
        addOnce(sample, extremes.least);
        addOnce(sample, extremes.greatest);
    }
    const std::size_t wanted = 4 * parameters + 8;
    for (std::size_t i = 1; i <= wanted && problem.size() > 0; ++i) {
        addOnce(sample,
                static_cast<Row>(std::fmod(static_cast<double>(i) * std::numbers::phi, 1) * problem.size()));
    }
    for (Row row = 0; row < problem.size() && problem.size() <= wanted; ++row) {
        addOnce(sample, row);
    }
    return sample;
}

double typicalWidthOf(const Readings& y, const std::vector<Row>& sample) {
    constexpr double kShareOfSize = 1e-3;
    Vector widths;
    for (const Row row : sample) {
        if (const double width = finiteWidthOf(y.rough(row)); std::isnormal(width)) {
            widths.push_back(width);
        }
    }
    std::ranges::sort(widths);
    const double width =
        widths.empty() ? kShareOfSize * magnitudeOf(y.summary().centres) : widths[widths.size() / 2];
    return std::isnormal(width) ? width : 1;
}

class TableBuilder {
public:
    TableBuilder(const Problem& problem, const Terms& terms)
        : problem_(problem), terms_(terms), size_(terms.size()), variables_(problem.variables()), reach_(size_),
          rounding_(static_cast<double>(2 * size_ + 16) * 0x1p-52) {
        table_.sample = sampleOf(problem, size_);
        table_.typicalWidth = typicalWidthOf(problem.y, table_.sample);
        table_.rows.resize(problem.size());
        table_.slopes.resize(problem.size() * size_);
        for (std::size_t j = 0; j <= size_; ++j) {
            monomials_.push_back(terms[j].monomial());
        }
    }

    std::shared_ptr<const TermTable> build(const RunControl& control) && {
        constexpr int kMostRounds = 4;
        for (int round = 1;; ++round) {
            setFrame();
            for (Row first = 0; first < problem_.size(); first += kStrip) {
                if (control.isCancelled()) {
                    return nullptr;
                }
                fillStrip(first, std::min(kStrip, problem_.size() - first));
            }
            if (round == kMostRounds || !sampleUnusualRows()) {
                return std::make_shared<const TermTable>(std::move(table_));
            }
        }
    }

private:
    /// So many rows are worked on together, one quantity at a time, in loops that the compiler vectorises.
    static constexpr Row kStrip = 64;
    using Strip = std::array<double, kStrip>;
    static_assert(Readings::kBlockRows % kStrip == 0);

    static std::span<const double> centresOf(const Readings& readings, Row first, Row count) {
        return std::span(readings.blocks()[first / Readings::kBlockRows]->centre)
            .subspan(first % Readings::kBlockRows, count);
    }

    double widthOf(Row row) const {
        const double width = finiteWidthOf(problem_.y.rough(row));
        return std::isnormal(width) ? width : table_.typicalWidth;
    }

    std::span<double> slopesOf(Row row) { return std::span(table_.slopes).subspan(row * size_, size_); }

    Preconditioner::Sample middlesOf(Row row, const std::vector<Range>& values) const {
        Preconditioner::Sample sample{
            {}, problem_.y.exact(row).centre.toFraction() - middleOf(values[size_]), widthOf(row)};
        sample.terms.reserve(size_);
        for (std::size_t j = 0; j < size_; ++j) {
            sample.terms.push_back(middleOf(values[j]));
        }
        return sample;
    }

    void setFrame() {
        std::vector<Preconditioner::Sample> samples;
        samples.reserve(table_.sample.size());
        for (const Row row : table_.sample) {
            samples.push_back(middlesOf(row, terms_.atCentreOf(problem_, row)));
        }
        table_.preconditioner = Preconditioner(samples, size_);
        for (std::size_t j = 0; j < size_; ++j) {
            reach_[j] =
                std::ranges::max(table_.preconditioner.roughSlopes(j), {}, [](double s) { return std::abs(s); });
            reach_[j] = std::abs(reach_[j]) + kUnderflow;
        }
    }

    void addError(TableRow& entry, std::size_t term, double error) const {
        constexpr double kSpare = 1.001;
        const double origin = term < size_ ? std::abs(table_.preconditioner.roughOrigin(term)) + kUnderflow : 1;
        entry.offsetError += kSpare * error * origin;
        entry.slopeError += term < size_ ? kSpare * error * reach_[term] : 0;
    }

    // `values` holds those of the term before. An error is infinite where the term may be undefined. A power errs
    // by 3 × 2^-53 for each factor, and by one more for multiplying it in.
    void evaluateTerm(std::size_t term, Row first, Row count, Strip& values, Strip& errors) {
        if (const std::optional<Term::Monomial>& monomial = monomials_[term]) {
            // Each power of a polynomial follows from the one before.
            const std::optional<Term::Monomial>& before = monomials_[term == 0 ? 0 : term - 1];
            const bool follows = term > 0 && before && before->factor == monomial->factor &&
                                 before->variable == monomial->variable && before->exponent <= monomial->exponent;
            if (!follows) {
                values.fill(monomial->factor);
            }
            const std::span<const double> x = centresOf(problem_.variable(monomial->variable), first, count);
            for (int power = follows ? before->exponent : 0; power < monomial->exponent; ++power) {
                std::ranges::transform(x, values, values.begin(), std::multiplies<>());
            }
            const double share = rounding_ + 5 * 0x1p-53 * monomial->exponent;
            for (Row i = 0; i < kStrip; ++i) {
                errors[i] = share * std::abs(values[i]) + monomial->factor * kUnderflow;
            }
            return;
        }
        for (Row i = 0; i < count; ++i) {
            for (std::size_t variable = 0; variable < variables_.size(); ++variable) {
                variables_[variable] = aroundRough(problem_.variable(variable).unscaled(first + i).centre);
            }
            const std::optional<Interval> value = terms_[term].over(variables_);
            values[i] = value ? value->middle() : 0;
            errors[i] = value ? value->width() / 2 + rounding_ * std::abs(values[i]) : kInfinity;
            errors[i] += value == Interval::point(0) ? 0 : kUnderflow;
        }
    }

    void fillStrip(Row first, Row count) {
        constexpr Row kFewRows = 2000;
        const std::span<const double> y = centresOf(problem_.y, first, count);
        Strip offsets{};
        Strip offsetErrors{};
        Strip slopeErrors{};
        for (Row i = 0; i < count; ++i) {
            offsets[i] = -y[i];
            offsetErrors[i] = rounding_ * std::abs(y[i]) + kUnderflow;
            slopeErrors[i] = kUnderflow;
        }
        slopeStrips_.assign(size_, Strip{});
        Strip values{};
        Strip errors{};
        for (std::size_t j = 0; j <= size_; ++j) {
            evaluateTerm(j, first, count, values, errors);
            TableRow perError;
            addError(perError, j, 1);
            const double origin = j < size_ ? table_.preconditioner.roughOrigin(j) : 1;
            for (Row i = 0; i < kStrip; ++i) {
                offsets[i] += values[i] * origin;
                offsetErrors[i] += errors[i] * perError.offsetError;
                slopeErrors[i] += errors[i] * perError.slopeError;
            }
            for (std::size_t k = j; k < size_; ++k) {
                const double slope = table_.preconditioner.roughSlopes(j)[k];
                for (Row i = 0; i < kStrip; ++i) {
                    slopeStrips_[k][i] += values[i] * slope;
                }
            }
        }
        // Where too much cancels for doubles, a row is computed exactly.
        const double allowed = problem_.size() <= kFewRows ? 1e-11 : 1e-7;
        for (Row i = 0; i < count; ++i) {
            table_.rows[first + i] = {offsets[i], offsetErrors[i], slopeErrors[i]};
            std::ranges::transform(slopeStrips_, slopesOf(first + i).begin(),
                                   [i](const Strip& strip) { return strip[i]; });
            if (!(offsetErrors[i] + slopeErrors[i] <= allowed * widthOf(first + i))) {
                fillExactly(first + i);
            }
        }
    }

    void fillExactly(Row row) {
        const std::vector<Range> values = terms_.atCentreOf(problem_, row);
        const Preconditioner::Sample middles = middlesOf(row, values);
        const Affine exact = table_.preconditioner.combine(middles.terms, -middles.target);
        TableRow entry{exact.roughOffset(), 0, 0};
        entry.offsetError = rounding_ * std::abs(entry.offset) + kUnderflow;
        const std::span<double> slopes = slopesOf(row);
        for (std::size_t k = 0; k < size_; ++k) {
            slopes[k] = roughQuotient(exact.slopes[k], exact.divisor);
            entry.slopeError = std::max(entry.slopeError, rounding_ * std::abs(slopes[k]) + kUnderflow);
        }
        for (std::size_t j = 0; j <= size_; ++j) {
            if (values[j].lo != values[j].hi) {
                addError(entry, j, values[j].isBounded() ? Rational(radiusOf(values[j])).roundUp() : kInfinity);
            }
        }
        table_.rows[row] = entry;
    }

    // Adds the rows that show the sample to be unlike the table, and returns whether there were any.
    bool sampleUnusualRows() {
        constexpr double kUsualLeverage = 1e4;
        const std::size_t before = table_.sample.size();
        Vector worst(size_, 1);
        std::vector<Row> rows(size_);
        const bool hasIdle = std::ranges::any_of(std::views::iota(std::size_t{0}, size_),
                                                 [this](std::size_t k) { return table_.preconditioner.isIdle(k); });
        for (Row row = 0; row < problem_.size(); ++row) {
            const double usual = kUsualLeverage * widthOf(row);
            if (!hasIdle && sumOfMagnitudes(slopesOf(row)) <= usual) {
                continue;
            }
            for (std::size_t k = 0; k < size_; ++k) {
                const double allowed = table_.preconditioner.isIdle(k) ? table_.rows[row].slopeError : usual;
                if (std::abs(slopesOf(row)[k]) > worst[k] * allowed) {
                    worst[k] = std::abs(slopesOf(row)[k]) / allowed;
                    rows[k] = row;
                }
            }
        }
        std::ranges::reverse(table_.sample);
        for (std::size_t k = 0; k < size_; ++k) {
            if (worst[k] > 1) {
                addOnce(table_.sample, rows[k]);
            }
        }
        std::ranges::reverse(table_.sample);
        return table_.sample.size() > before;
    }

    const Problem& problem_;
    const Terms& terms_;
    std::size_t size_;
    std::vector<Interval> variables_;
    std::vector<std::optional<Term::Monomial>> monomials_;
    std::vector<Strip> slopeStrips_;
    Vector reach_;    ///< The largest slope of each parameter.
    double rounding_; ///< The relative error of the conversions and of two sums over the terms.
    TermTable table_;
};

} // namespace

double finiteWidthOf(const RoughReading& reading) {
    if (std::isinf(reading.minus) || std::isinf(reading.plus)) {
        const double narrower = std::min(reading.minus, reading.plus);
        return std::isinf(narrower) ? 0 : narrower;
    }
    return reading.minus / 2 + reading.plus / 2;
}

std::shared_ptr<const TermTable> TermTable::of(const Problem& problem, const Terms& terms,
                                               const RunControl& control) {
    return TableBuilder(problem, terms).build(control);
}

} // namespace hullfit::linear
