#include "core/estimate/least_squares.h"

#include "core/estimate/block_least_squares.h"
#include "core/estimate/residuals.h"
#include "core/numerics/damped_descent.h"
#include "core/problem/joint_problem.h"

namespace hullfit {
namespace {

using namespace estimate;

WideVector dampedStep(const WideMatrix& factor, Wide damping) {
    const Eigen::Index count = factor.cols() - 1;
    Triangle triangle(count + 1);
    for (Eigen::Index k = 0; k < count; ++k) {
        triangle.add(factor.row(k).transpose());
        WideVector brake = WideVector::Zero(count + 1);
        brake[k] = std::sqrt(damping) * factor.col(k).norm();
        triangle.add(brake);
    }
    const WideMatrix both = triangle.finish();
    return both.topLeftCorner(count, count).triangularView<Eigen::Upper>().solve(both.col(count).head(count));
}

// The weights are brought up to date after each step. Returns the last factor.
WideMatrix descendToLeast(Residuals& residuals, WideVector& values, bool reweighs, const RunControl& control) {
    struct Factored {
        WideVector values;
        WideMatrix factor;
        Wide squares = squaresOf(factor);
    };
    constexpr int kMostSteps = 400;
    const auto stepFrom = [&](const Factored& here, double damping) {
        const WideVector trial = here.values + dampedStep(here.factor, static_cast<Wide>(damping));
        return Factored{trial, residuals.factorAt(trial, here.values)};
    };
    const auto mayGain = [&](const Factored& here) {
        const Wide promise = here.factor.col(values.size()).head(values.size()).squaredNorm();
        return here.factor.allFinite() && !control.isCancelled() &&
               promise > (residuals.isInDoubles() ? 1e-13L : 1e-17L) * here.squares;
    };
    const auto arriveAt = [&](Factored& here, Wide /*before*/) {
        if (reweighs) {
            here = {here.values, residuals.factorAt(here.values, here.values)};
        }
        return mayGain(here);
    };
    const Factored first{values, residuals.factorAt(values, values)};
    const Factored last = descendDamped(first, {0, mayGain(first) ? kMostSteps : 0}, stepFrom, arriveAt);
    values = last.values;
    return last.factor;
}

// The least within the priors and relations, from the free one. They stiffen by steps, since each step is then
// short.
WideMatrix descendWithinLimits(const Problem& problem, WideVector& values, const WideMatrix& factor,
                               const RunControl& control) {
    const Eigen::Index count = values.size();
    const WideMatrix deviations =
        factor.topLeftCorner(count, count).triangularView<Eigen::Upper>().solve(WideMatrix::Identity(count, count));
    Residuals all(problem, std::numeric_limits<Row>::max());
    for (const Wide stiffness : {1e0L, 1e1L, 1e2L, 1e3L, 1e4L, 1e5L, 1e6L, 1e7L}) {
        all.restrain(deviations, stiffness);
        descendToLeast(all, values, problem.hasUncertainVariable(), control);
    }
    all.restrain(deviations, 0);
    return all.factorAt(values, values);
}

// Too many data sets for one problem have their parameters held at the limits that they pass.
std::optional<LeastSquares> fitDataSets(Problem problem, const Point& start, const RunControl& control) {
    constexpr int kMostRounds = 5;
    std::optional<LeastSquares> fit = fitByBlocks(problem, start, control);
    if (fit && !problem.allows(fit->values) && mayBeSolvedJointly(problem)) {
        return fitLeastSquares(jointProblem(problem), {fit->values}, control);
    }
    for (int round = 0; round < kMostRounds && fit && !problem.allows(fit->values); ++round) {
        for (std::size_t j = 0; j < problem.priors.size(); ++j) {
            DecimalRange& prior = problem.priors[j];
            if (const Decimal value = Decimal::shortest(fit->values[j]); !prior.contains(value)) {
                prior.lo = prior.hi = std::clamp(value, prior.lo, prior.hi);
            }
        }
        fit = fitByBlocks(problem, fit->values, control);
    }
    return fit && problem.allows(fit->values) ? fit : std::nullopt;
}

// The columns that are, to rounding, sums of earlier ones; and those earlier ones.
std::vector<bool> dependentColumns(WideMatrix columns) {
    std::vector<bool> isDependent(static_cast<std::size_t>(columns.cols()));
    std::vector<Eigen::Index> kept;
    for (Eigen::Index k = 0; k < columns.cols(); ++k) {
        columns.col(k).normalize();
        kept.push_back(k);
        Triangle triangle(std::ssize(kept));
        for (Eigen::Index row = 0; row < columns.rows(); ++row) {
            triangle.add(columns(row, kept).transpose());
        }
        const WideMatrix factor = triangle.finish();
        const Eigen::Index last = factor.cols() - 1;
        if (std::abs(factor(last, last)) < 1e-17L) {
            const WideVector shares =
                factor.topLeftCorner(last, last).triangularView<Eigen::Upper>().solve(factor.col(last).head(last));
            for (Eigen::Index i = 0; i <= last; ++i) {
                const auto column = static_cast<std::size_t>(kept[static_cast<std::size_t>(i)]);
                isDependent[column] = isDependent[column] || i == last || std::abs(shares[i]) > 1e-7L;
            }
            kept.pop_back();
        }
    }
    return isDependent;
}

} // namespace

std::optional<LeastSquares> fitLeastSquares(const Problem& problem, const std::vector<Point>& starts,
                                            const RunControl& control) {
    constexpr Row kSample = 3000;
    if (problem.model->dataSets) {
        return fitDataSets(problem, starts.front(), control);
    }
    const bool reweighs = problem.hasUncertainVariable();
    Residuals sample(problem, kSample);
    std::optional<WideVector> best;
    WideMatrix factor;
    for (const Point& start : starts) {
        WideVector values = sample.freeOf(start);
        WideMatrix found = descendToLeast(sample, values, reweighs, control);
        if (found.allFinite() && (!best || squaresOf(found) < squaresOf(factor) * (1 - 1e-9L))) {
            best = values;
            factor = std::move(found);
        }
    }
    Row rows = sample.rowsUsed();
    // Doubles cannot tell a dependence from rounding.
    const WideMatrix ofSample = factor;
    bool isRough = false;
    if (best && problem.size() >= kSample) {
        Residuals all(problem, std::numeric_limits<Row>::max());
        factor = descendToLeast(all, *best, reweighs, control);
        rows = all.rowsUsed();
        isRough = all.isInDoubles();
    }
    const Eigen::Index count = toIndex(sample.free().size());
    const auto isDetermined = [&] {
        return factor.allFinite() &&
               std::ranges::count(dependentColumns((isRough ? ofSample : factor).topLeftCorner(count, count)),
                                  true) == 0;
    };
    if (!best || rows < count || !isDetermined()) {
        return std::nullopt;
    }
    if (!problem.allows(sample.pointOf(*best, true))) {
        factor = descendWithinLimits(problem, *best, factor, control);
        for (Eigen::Index k = 0; k < count; ++k) {
            const Interval prior =
                Range::of(problem.priors[sample.free()[static_cast<std::size_t>(k)]]).enclosure();
            const Wide trace = 1e-7L / std::abs(factor(k, k));
            for (const auto end : {static_cast<Wide>(prior.lo), static_cast<Wide>(prior.hi)}) {
                (*best)[k] = std::abs((*best)[k] - end) < trace ? end : (*best)[k];
            }
            (*best)[k] = std::clamp((*best)[k], static_cast<Wide>(prior.lo), static_cast<Wide>(prior.hi));
        }
        if (!isDetermined()) {
            return std::nullopt;
        }
    }
    LeastSquares fit{.values = sample.pointOf(*best, true),
                     .chi2 = static_cast<double>(squaresOf(factor)),
                     .degreesOfFreedom = rows - static_cast<Row>(count)};
    const double scatter = sample.isWeighted() ? 1 : std::sqrt(fit.chi2 / std::max<Row>(fit.degreesOfFreedom, 1));
    for (Eigen::Index k = 0; k < count; ++k) {
        const WideVector change = WideVector::Unit(count, k) * static_cast<Wide>(scatter);
        fit.deviations.push_back(
            sample.pointOf(factor.topLeftCorner(count, count).triangularView<Eigen::Upper>().solve(change), false));
    }
    return fit;
}

// A dependence that holds by chance at one point does not hold at a second, nor does one of a fit that has run off
// to where a term has died away.
std::vector<std::size_t> findConfounded(const Problem& problem, const std::optional<Point>& typical) {
    constexpr Row kSample = 20'000;
    if (problem.model->dataSets) {
        return {};
    }
    Residuals residuals(problem, kSample);
    std::vector<std::size_t> confounded = residuals.free();
    const Eigen::Index count = toIndex(confounded.size());
    for (int attempt = 1; attempt <= 3 && !confounded.empty(); ++attempt) {
        const Point plain(problem.priors.size(), 1);
        Point point = attempt < 3 ? typical.value_or(plain) : plain;
        for (std::size_t j = 0; j < point.size(); ++j) {
            const double shift = 0.01 * std::sin(static_cast<double>(j + 1) * attempt);
            point[j] = point[j] == 0 ? shift : point[j] * (1 + shift);
        }
        const WideVector values = residuals.freeOf(point);
        const WideMatrix factor = residuals.factorAt(values, values, true);
        if (!factor.allFinite() || residuals.rowsUsed() == 0) {
            return attempt < 3 ? std::vector<std::size_t>() : confounded;
        }
        const std::vector<bool> isDependent = dependentColumns(factor.topLeftCorner(count, count));
        for (std::size_t k = 0; k < isDependent.size(); ++k) {
            if (!isDependent[k]) {
                std::erase(confounded, residuals.free()[k]);
            }
        }
    }
    return confounded;
}

} // namespace hullfit
