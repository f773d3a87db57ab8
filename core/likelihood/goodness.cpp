#include "core/likelihood/goodness.h"

#include "core/likelihood/residual_tests.h"

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <numeric>

namespace hullfit::likelihood {

namespace {

// In the order of the problem's rows.
std::vector<FittedRow> fittedRowsOf(const Sample& sample, const Point& point) {
    std::vector<FittedRow> fitted(sample.size());
    Likelihood(sample).visitRows(
        point, [&](const Group& /*group*/, std::size_t first, std::size_t count, const RowTangents& rows) {
            for (std::size_t i = 0; i < count; ++i) {
                const std::size_t at = first + i;
                const double value = rows.values()[i];
                FittedRow row{(*sample.rows)[at],
                              (*sample.y)[at],
                              value,
                              rows.curvatures()[i],
                              std::copysign(std::sqrt(std::max(rows.losses()[i], 0.0)), rows.pulls()[i]),
                              at};
                // Pearson's residuals have a mean of zero however few the counts are.
                if (sample.noise == Noise::Counts) {
                    row.weight = 1 / std::max(value, 1e-3);
                    row.residual = rows.pulls()[i] * value * std::sqrt(row.weight);
                }
                row.weight = row.weight > 0 ? row.weight : std::pow(sample.scale * (*sample.weights)[at], 2);
                fitted[row.row] = row;
            }
        });
    return fitted;
}

// Of the deviance of one count: its mean, its variance, and its covariance with the count.
std::array<double, 3> momentsOfDeviance(double mean) {
    constexpr double kLarge = 30;
    if (mean > kLarge) {
        return {1 + 1 / (6 * mean), 2 + 2 / (3 * mean), 0};
    }
    std::array<double, 3> sums{};
    double chance = std::exp(-mean);
    for (double count = 0; count < mean + 9 * std::sqrt(mean) + 9; chance *= mean / ++count) {
        const double deviance = countLoss(mean, count).loss;
        sums = {sums[0] + chance * deviance, sums[1] + chance * deviance * deviance,
                sums[2] + chance * deviance * (count - mean)};
    }
    return {sums[0], sums[1] - sums[0] * sums[0], sums[2]};
}

/// A multiple of χ².
struct Law {
    double factor = 1;
    double freedom = 0;
};

// With few counts the deviance is no χ². This is the one that has its mean and its variance, given the total.
Law lawOfDeviance(std::span<const FittedRow> rows, Row fitted) {
    std::map<long, std::array<double, 3>> known;
    std::array<double, 3> sums{};
    double total = 0;
    for (const FittedRow& row : rows) {
        const double mean = std::max(row.value, 1e-9);
        const long step = std::lround(200 * std::log(mean));
        const auto [entry, isNew] = known.try_emplace(step);
        entry->second = isNew ? momentsOfDeviance(std::exp(static_cast<double>(step) / 200)) : entry->second;
        std::ranges::transform(sums, entry->second, sums.begin(), std::plus());
        total += mean;
    }
    const double mean = sums[0] - fitted;
    const double variance = (sums[1] - sums[2] * sums[2] / total) * (1 - fitted / static_cast<double>(rows.size()));
    return mean > 0 && variance > 0 ? Law{variance / (2 * mean), 2 * mean * mean / variance} : Law();
}

// Counts all weigh the same, and the noise of x counts as it does in the fit.
std::optional<double> explainedShareOf(std::span<const FittedRow> rows, Noise noise) {
    const auto weightOf = [noise](const FittedRow& row) { return noise == Noise::Counts ? 1 : row.weight; };
    double weights = 0;
    double mean = 0;
    for (const FittedRow& row : rows) {
        weights += weightOf(row);
        mean += weightOf(row) * (row.y - mean) / weights;
    }
    double total = 0;
    double left = 0;
    for (const FittedRow& row : rows) {
        total += weightOf(row) * (row.y - mean) * (row.y - mean);
        left += std::pow(noise == Noise::Counts ? row.y - row.value : row.residual, 2);
    }
    return total > 0 ? std::optional(1 - left / total) : std::nullopt;
}

// The model and the errors are tested at their most favourable: each bounded error takes up what it can.
Sample mostLenient(Sample sample) {
    sample.forgivesBounds = sample.hasWidths();
    for (Unknown& unknown : sample.unknowns) {
        unknown.role = unknown.role == Unknown::Role::Nuisance ? Unknown::Role::Fitted : unknown.role;
    }
    return sample;
}

void testResiduals(const Problem& problem, const Sample& sample, std::vector<FittedRow> rows, Row freedom,
                   const Curvature& curvature, const Point& point, Goodness& goodness) {
    constexpr std::size_t kFewRows = 2000;
    const auto leverageOf = [&](const FittedRow& row) {
        if (rows.size() > kFewRows) {
            return 0.0;
        }
        RoughTerm model(sample.modelAt(row.position));
        model.at(point);
        Point slopes(point.size());
        for (std::size_t k = 0; k < model.places().size(); ++k) {
            slopes[model.places()[k]] = model.slopes()[k];
        }
        Point response = slopes;
        curvature.divide(response);
        return std::min(row.weight * std::inner_product(slopes.begin(), slopes.end(), response.begin(), 0.0), 0.5);
    };
    const std::vector<Row> strays = findStrays(rows, sample.noise, freedom, leverageOf);
    const auto isBefore = [&problem](const FittedRow& one, const FittedRow& other) {
        auto order = static_cast<double>(problem.dataSetOfRow(one.row)) -
                     static_cast<double>(problem.dataSetOfRow(other.row));
        for (std::size_t v = 0; v < problem.variables() && order == 0; ++v) {
            order = problem.variable(v).unscaled(one.row).centre - problem.variable(v).unscaled(other.row).centre;
        }
        return order < 0;
    };
    const std::size_t spent = sample.variables > 1 ? 1 : problem.freeParameters() / sample.groups.size();
    if (!std::ranges::is_sorted(rows, isBefore)) {
        // A drift shows in the order in which the rows were taken.
        if (sample.groups.size() == 1 && !std::is_sorted(rows.rbegin(), rows.rend(), isBefore)) {
            testForPattern(problem, rows, 1, goodness);
        }
        std::ranges::stable_sort(rows, isBefore);
    }
    testForPattern(problem, rows, spent, goodness);
    goodness.lackOfFit = sample.forgivesBounds ? std::nullopt : testLackOfFit(problem, rows, sample.noise);
    goodness.strays = problem.tableRowsOf(strays);
}

} // namespace

double chanceOfChiSquared(double statistic, double freedom) {
    // Boost overflows at a statistic next to zero with many degrees of freedom, where the chance is 1 anyway.
    const double least = freedom > 100 ? 1 : 0;
    return freedom > 0 && statistic > 0
               ? cdf(complement(boost::math::chi_squared(freedom), std::clamp(statistic, least, 1e15)))
               : 1;
}

double chanceOfF(double statistic, double freedomAbove, double freedomBelow) {
    return statistic > 0
               ? cdf(complement(boost::math::fisher_f(freedomAbove, freedomBelow), std::min(statistic, 1e100)))
               : 1;
}

void judgeFit(const Problem& problem, const Survey& survey, double confidence, Mixed& mixed,
              const RunControl& control) {
    // Their covariance takes some 30 MB.
    constexpr std::size_t kMostWithCovariance = 2000;
    const Sample& sample = survey.sample();
    const Descent::State& best = survey.region.best();
    const double variance = 1 / (sample.scale * sample.scale);
    Descent descent(sample, control);
    const Curvature& curvature = descent.curvatureAt(best);
    LeastSquares& fit = mixed.best.emplace(LeastSquares{.values = survey.frame.ownOf(best.point),
                                                        .chi2 = best.loss * variance,
                                                        .degreesOfFreedom = survey.residualFreedom});
    for (std::size_t j = 0; j < sample.unknowns.size() && problem.priors.size() <= kMostWithCovariance; ++j) {
        if (sample.unknowns[j].isFitted()) {
            fit.deviations.push_back(survey.frame.ownOf(curvature.deviation(j), true));
        }
    }
    const Sample lenient = mostLenient(sample);
    Descent forgiving(lenient, control);
    const bool isSame = !sample.hasWidths() && sample.count(Unknown::Role::Nuisance) == 0;
    const Descent::State least = isSame ? best : forgiving.lower(forgiving.startAt(best.point), 1e-10);
    std::vector<FittedRow> rows = fittedRowsOf(lenient, least.point);
    Goodness& goodness = mixed.goodness = {
        .explained = explainedShareOf(isSame ? rows : fittedRowsOf(sample, best.point), sample.noise),
        .isExact = survey.isExact};
    mixed.testFreedom = survey.residualFreedom;
    if (sample.noise == Noise::Scatter) {
        mixed.statistic = fit.chi2;
        mixed.sigma = std::sqrt(fit.chi2 / survey.residualFreedom);
    } else {
        const Law law = sample.noise == Noise::Counts
                            ? lawOfDeviance(rows, static_cast<Row>(problem.freeParameters()))
                            : Law{1, static_cast<double>(mixed.testFreedom)};
        mixed.statistic = std::max(least.loss, 0.0);
        mixed.testThreshold =
            law.freedom > 0 ? law.factor * quantile(boost::math::chi_squared(law.freedom), confidence) : 0;
        // With no degrees of freedom there is nothing to test, unless limits keep the model from the rows.
        const bool passes =
            mixed.statistic <= (law.freedom > 0 ? mixed.testThreshold : chiSquaredAt(confidence, problem.size()));
        mixed.verdict = passes ? Verdict::Consistent : Verdict::Inconsistent;
        goodness.chance = law.freedom > 0
                              ? std::optional(chanceOfChiSquared(mixed.statistic / law.factor, law.freedom))
                              : std::nullopt;
    }
    if (!survey.isExact) {
        testResiduals(problem, lenient, std::move(rows), survey.residualFreedom, curvature, best.point, goodness);
    }
    // Bounded errors may well run in a pattern. That matters only if it leaves more than the noise explains.
    if (sample.hasWidths() && sample.noise != Noise::Scatter && mixed.verdict == Verdict::Consistent) {
        goodness.pattern.reset();
    }
}

} // namespace hullfit::likelihood
