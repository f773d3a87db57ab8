#include "core/likelihood/residual_tests.h"

#include "core/likelihood/goodness.h"

#include <boost/math/distributions/students_t.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <numbers>
#include <numeric>

namespace hullfit::likelihood {

namespace {

bool isRepeat(const Problem& problem, Row one, Row other) {
    bool isSame = problem.dataSetOfRow(one) == problem.dataSetOfRow(other);
    for (std::size_t v = 0; v < problem.variables() && isSame; ++v) {
        isSame = problem.variable(v).unscaled(one).centre == problem.variable(v).unscaled(other).centre;
    }
    return isSame;
}

// Durbin and Watson's statistic is a mean of the eigenvalues of the second difference, with random weights. A
// smooth model takes the least of them away. These are the count, the sum and the sum of squares of the others.
void addEigenvalues(std::size_t rows, std::size_t spent, std::array<double, 3>& sums) {
    const auto count = static_cast<double>(rows);
    if (rows <= spent + 2) {
        return;
    }
    sums = {sums[0] + count, sums[1] + 2 * (count - 1), sums[2] + 6 * count - 8};
    for (std::size_t k = 0; k < spent; ++k) {
        const double value = 2 - 2 * std::cos(std::numbers::pi * static_cast<double>(k) / count);
        sums = {sums[0] - 1, sums[1] - value, sums[2] - value * value};
    }
}

double chanceOfCount(double count, double mean) {
    mean = std::max(mean, 1e-300);
    return 2 * (count > mean ? boost::math::gamma_p(count, mean) : boost::math::gamma_q(count + 1, mean));
}

} // namespace

void testForPattern(const Problem& problem, std::span<const FittedRow> rows, std::size_t freedomOfEach,
                    Goodness& goodness) {
    // Less than this makes the ranges too narrow by under a tenth.
    constexpr double kLeastCorrelation = 0.1;
    std::array<double, 3> eigenvalues{};
    double squares = 0;
    double differences = 0;
    double products = 0;
    double squaresOfProducts = 0;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = last) {
        while (last < rows.size() &&
               problem.dataSetOfRow(rows[last].row) == problem.dataSetOfRow(rows[first].row)) {
            ++last;
        }
        addEigenvalues(last - first, freedomOfEach, eigenvalues);
        for (std::size_t i = first; i < last && last - first > freedomOfEach + 2; ++i) {
            const double product = i > first ? rows[i].residual * rows[i - 1].residual : 0;
            squares += rows[i].residual * rows[i].residual;
            differences += i > first ? std::pow(rows[i].residual - rows[i - 1].residual, 2) : 0;
            products += product;
            squaresOfProducts += product * product;
        }
    }
    const auto [count, sum, sumOfSquares] = eigenvalues;
    if (!(squares > 0) || count < 3) {
        return;
    }
    // On the scale from 0 to 1, it is about a beta variate.
    const double mean = sum / count / 4;
    const double variance = 2 * (sumOfSquares - sum * sum / count) / (count * (count + 2)) / 16;
    const double size = mean * (1 - mean) / variance - 1;
    const double statistic = std::clamp(differences / squares / 4, 0.0, 1.0);
    const double correlation = std::min(1 - statistic / mean, 0.9999);
    const double chance =
        size > 0 && std::isfinite(size) ? boost::math::ibeta(mean * size, (1 - mean) * size, statistic) : 1;
    // Where a few rows have all the scatter, two of them side by side are no pattern.
    const bool isWidespread = products > 1.4 * std::sqrt(squaresOfProducts) &&
                              (count < 30 || products > 2.5 * std::sqrt(squaresOfProducts));
    if (correlation > std::abs(goodness.autocorrelation) || goodness.autocorrelation == 0) {
        goodness.autocorrelation = correlation;
    }
    if (chance < Goodness::kTellingChance && correlation > kLeastCorrelation && isWidespread) {
        goodness.pattern = std::max(goodness.pattern.value_or(1), std::sqrt((1 + correlation) / (1 - correlation)));
    }
}

std::optional<Goodness::LackOfFit> testLackOfFit(const Problem& problem, std::span<const FittedRow> rows,
                                                 Noise noise) {
    double between = 0;
    double within = 0;
    Row places = 0;
    double leastExpected = kInfinity;
    for (std::size_t first = 0, last = 0; first < rows.size(); first = last, ++places) {
        double weights = 0;
        double mean = 0;
        for (; last < rows.size() && isRepeat(problem, rows[first].row, rows[last].row); ++last) {
            weights += rows[last].weight;
            mean += std::sqrt(rows[last].weight) * rows[last].residual;
        }
        mean /= weights;
        between += weights * mean * mean;
        leastExpected = std::min(leastExpected, rows[first].value * static_cast<double>(last - first));
        for (std::size_t i = first; i < last; ++i) {
            within += std::pow(rows[i].residual - std::sqrt(rows[i].weight) * mean, 2);
        }
    }
    const auto fitted = static_cast<Row>(problem.freeParameters());
    const Row repeats = static_cast<Row>(rows.size()) - places;
    // Repeats that agree to the last digit show only the rounding.
    if (repeats == 0 || places <= fitted || !(within > 1e-12 * between) ||
        (noise == Noise::Counts && leastExpected < 3)) {
        return std::nullopt;
    }
    const double statistic = between / (places - fitted) / (within / repeats);
    return Goodness::LackOfFit{statistic, places - fitted, repeats, chanceOfF(statistic, places - fitted, repeats)};
}

// The worst rows are set aside one by one, so that none hides behind another. Rosner's rule then names all up to
// the last that stood out.
std::vector<Row> findStrays(std::span<const FittedRow> rows, Noise noise, Row freedom,
                            const std::function<double(const FittedRow&)>& leverageOf) {
    constexpr double kRisk = 0.01;
    constexpr std::size_t kMost = 200;
    constexpr std::size_t kMostHidden = 4;
    std::vector<FittedRow> worst(std::min({kMost, rows.size() / 10 + 2, std::size_t{freedom} / 3}));
    std::ranges::partial_sort_copy(
        rows, worst, std::greater(), [](const FittedRow& row) { return std::abs(row.residual); },
        [](const FittedRow& row) { return std::abs(row.residual); });
    double squares = std::accumulate(rows.begin(), rows.end(), 0.0, [](double sum, const FittedRow& row) {
        return sum + row.residual * row.residual;
    });
    const double riskOfEach = kRisk / static_cast<double>(rows.size());
    std::vector<Row> strays;
    std::size_t named = 0;
    for (const FittedRow& row : worst) {
        if (strays.size() >= named + kMostHidden) {
            break;
        }
        // The leverage is that of the fit to all rows, so it is right only for the first that is set aside.
        const double own = row.residual * row.residual / (strays.empty() ? 1 - leverageOf(row) : 1);
        squares = std::max(squares - own, 1e-12 * squares);
        --freedom;
        // A known σ that is plainly too small would blame many rows.
        const double student = std::sqrt(own / (squares / freedom));
        double chance = 2 * cdf(complement(boost::math::students_t(freedom), std::isfinite(student) ? student : 0));
        if (noise != Noise::Scatter && chanceOfChiSquared(squares, freedom) > kRisk) {
            chance = noise == Noise::Counts ? std::max(chanceOfCount(row.y, row.value), chanceOfChiSquared(own, 1))
                                            : chanceOfChiSquared(own, 1);
        } else if (noise != Noise::Scatter) {
            chance = std::max(chance, noise == Noise::Counts ? chanceOfCount(row.y, row.value) : 0);
        }
        strays.push_back(row.row);
        // Few rows are left to tell σ, and they are the closest.
        named =
            chance < riskOfEach / static_cast<double>(noise == Noise::Scatter ? strays.size() * strays.size() : 1)
                ? strays.size()
                : named;
    }
    strays.resize(named);
    std::ranges::sort(strays);
    return strays;
}

} // namespace hullfit::likelihood
