#include "core/estimate/block_least_squares.h"

#include "core/estimate/residuals.h"
#include "core/numerics/damped_descent.h"

#include <deque>
#include <numeric>

namespace hullfit::estimate {
namespace {

// One data set's rows. Its columns are its own free parameters, the common ones, and the residuals.
struct Block {
    Block(Problem given, const DataSetLayout& layout, std::size_t set)
        : part(std::move(given)), residuals(part, std::numeric_limits<Row>::max()) {
        for (const bool isOwn : {true, false}) {
            for (std::size_t k = 0; k < residuals.free().size(); ++k) {
                if (layout.isOwn[residuals.free()[k]] == isOwn) {
                    columns.push_back(toIndex(k));
                    places.push_back(layout.placeOf(residuals.free()[k], set));
                    own += isOwn ? 1 : 0;
                }
            }
        }
        columns.push_back(std::ssize(columns));
    }

    WideVector valuesAt(const std::vector<Wide>& point) const {
        WideVector values(places.size());
        for (std::size_t k = 0; k < places.size(); ++k) {
            values[columns[k]] = point[places[k]];
        }
        return values;
    }

    WideMatrix factorAt(const std::vector<Wide>& point, const std::vector<Wide>& weighAt) {
        return residuals.factorAt(valuesAt(point), valuesAt(weighAt))(Eigen::all, columns);
    }

    Problem part;
    Residuals residuals;
    std::vector<Eigen::Index> columns; ///< Of the residuals' factor.
    std::vector<std::size_t> places;   ///< Among all parameters.
    Eigen::Index own = 0;
};

// The triangular factor of all rows: one triangle for each data set, and one for the common parameters.
class Arrow {
public:
    Arrow(const std::deque<Block>& blocks, const std::vector<WideMatrix>& factors, Wide damping)
        : blocks_(&blocks) {
        const Eigen::Index shared = std::ssize(blocks.front().columns) - blocks.front().own;
        Triangle common(shared);
        for (std::size_t set = 0; set < blocks.size(); ++set) {
            const WideMatrix& factor = factors[set];
            Triangle triangle(factor.cols());
            for (Eigen::Index k = 0; k < factor.cols(); ++k) {
                triangle.add(factor.row(k).transpose());
                const Wide brake = k + 1 < factor.cols() ? std::sqrt(damping) * factor.col(k).norm() : 0;
                triangle.add(WideVector::Unit(factor.cols(), k) * brake);
            }
            const WideMatrix& reduced = own_.emplace_back(triangle.finish());
            for (Eigen::Index k = blocks[set].own; k < reduced.rows(); ++k) {
                common.add(reduced.row(k).tail(shared).transpose());
            }
        }
        common_ = common.finish();
    }

    Eigen::Index commonCount() const { return common_.cols() - 1; }

    /// What the residuals would lose by a full step.
    Wide promise() const {
        Wide sum = common_.col(commonCount()).head(commonCount()).squaredNorm();
        for (std::size_t set = 0; set < own_.size(); ++set) {
            sum += own_[set].rightCols(1).topRows((*blocks_)[set].own).squaredNorm();
        }
        return sum;
    }

    std::vector<Wide> step(std::size_t size) const {
        return solved(common_.col(commonCount()).head(commonCount()), true, size);
    }

    /// The change by one σ along a common direction, which the own parameters follow.
    std::vector<Wide> commonDeviation(Eigen::Index k, std::size_t size) const {
        return solved(WideVector::Unit(commonCount(), k), false, size);
    }

    /// Only the data set's own parameters change, and only those are written.
    void ownDeviation(std::size_t set, Eigen::Index k, std::vector<Wide>& change) const {
        solveOwn(set, WideVector::Unit((*blocks_)[set].own, k), change);
    }

private:
    void solveOwn(std::size_t set, const WideVector& target, std::vector<Wide>& change) const {
        const Block& block = (*blocks_)[set];
        const WideVector own =
            own_[set].topLeftCorner(block.own, block.own).triangularView<Eigen::Upper>().solve(target);
        for (Eigen::Index k = 0; k < block.own; ++k) {
            change[block.places[static_cast<std::size_t>(k)]] = own[k];
        }
    }

    std::vector<Wide> solved(const WideVector& target, bool withResiduals, std::size_t size) const {
        const Eigen::Index count = commonCount();
        const WideVector shared = common_.topLeftCorner(count, count).triangularView<Eigen::Upper>().solve(target);
        std::vector<Wide> change(size);
        for (std::size_t set = 0; set < own_.size(); ++set) {
            const Block& block = (*blocks_)[set];
            const WideVector left = own_[set].rightCols(1).topRows(block.own) * (withResiduals ? 1 : 0);
            solveOwn(set, left - own_[set].block(0, block.own, block.own, count) * shared, change);
            for (Eigen::Index k = 0; k < count; ++k) {
                change[block.places[static_cast<std::size_t>(block.own + k)]] = shared[k];
            }
        }
        return change;
    }

    const std::deque<Block>* blocks_;
    std::vector<WideMatrix> own_;
    WideMatrix common_;
};

std::vector<WideMatrix> factorsAt(std::deque<Block>& blocks, const std::vector<Wide>& point,
                                  const std::vector<Wide>& weighAt) {
    std::vector<WideMatrix> factors;
    factors.reserve(blocks.size());
    for (Block& block : blocks) {
        factors.push_back(block.factorAt(point, weighAt));
    }
    return factors;
}

Wide squaresOfAll(const std::vector<WideMatrix>& factors) {
    Wide sum = 0;
    for (const WideMatrix& factor : factors) {
        sum += squaresOf(factor);
    }
    return sum;
}

// Returns the last factors.
std::vector<WideMatrix> descendByBlocks(std::deque<Block>& blocks, std::vector<Wide>& point, bool reweighs,
                                        const RunControl& control) {
    struct FactoredBlocks {
        std::vector<Wide> point;
        std::vector<WideMatrix> factors;
        Wide squares = squaresOfAll(factors);
    };
    constexpr int kMostSteps = 100;
    const auto stepFrom = [&](const FactoredBlocks& here, double damping) {
        std::vector<Wide> trial = Arrow(blocks, here.factors, static_cast<Wide>(damping)).step(point.size());
        std::ranges::transform(trial, here.point, trial.begin(), std::plus());
        return FactoredBlocks{trial, factorsAt(blocks, trial, here.point)};
    };
    const auto mayGain = [&](const FactoredBlocks& here) {
        return !control.isCancelled() && !(Arrow(blocks, here.factors, 0).promise() <= 1e-15L * here.squares);
    };
    const auto arriveAt = [&](FactoredBlocks& here, Wide /*before*/) {
        if (reweighs) {
            here = {here.point, factorsAt(blocks, here.point, here.point)};
        }
        return mayGain(here);
    };
    const FactoredBlocks first{point, factorsAt(blocks, point, point)};
    FactoredBlocks last = descendDamped(first, {0, mayGain(first) ? kMostSteps : 0}, stepFrom, arriveAt);
    point = std::move(last.point);
    return std::move(last.factors);
}

} // namespace

std::optional<LeastSquares> fitByBlocks(const Problem& problem, const Point& start, const RunControl& control) {
    // Their covariance takes some 30 MB.
    constexpr std::size_t kMostParameters = 2000;
    // A σ of so many times the value is rounding's, of a parameter that the rows do not determine.
    constexpr double kUndetermined = 1e9;
    const std::size_t size = problem.priors.size();
    if (size > kMostParameters) {
        return std::nullopt;
    }
    const DataSetLayout layout = problem.model->dataSets.value_or(DataSetLayout());
    std::deque<Block> blocks;
    for (const std::vector<Row>& rows : problem.rowsOfDataSets()) {
        Problem part = problem.subset(rows);
        part.model = layout.plain;
        part.priors = layout.partOf(problem.priors, blocks.size());
        blocks.emplace_back(std::move(part), layout, blocks.size());
    }
    std::vector<Wide> point(start.begin(), start.end());
    for (std::size_t j = 0; j < size; ++j) {
        point[j] = problem.priors[j].isPoint() ? toLongDouble(problem.priors[j].lo) : point[j];
    }
    const std::vector<WideMatrix> factors = descendByBlocks(blocks, point, problem.hasUncertainVariable(), control);
    Row rows = 0;
    for (const Block& block : blocks) {
        rows += block.residuals.rowsUsed();
    }
    const auto free = static_cast<Row>(problem.freeParameters());
    LeastSquares fit{.values = {point.begin(), point.end()},
                     .chi2 = static_cast<double>(squaresOfAll(factors)),
                     .degreesOfFreedom = rows - std::min(free, rows)};
    const double scatter =
        blocks.front().residuals.isWeighted() ? 1 : std::sqrt(fit.chi2 / std::max<Row>(fit.degreesOfFreedom, 1));
    bool isDetermined = rows >= free && std::isfinite(fit.chi2);
    const auto add = [&](const std::vector<Wide>& change, std::span<const std::size_t> places) {
        Point& deviation = fit.deviations.emplace_back(size);
        for (const std::size_t j : places) {
            deviation[j] = scatter * static_cast<double>(change[j]);
            isDetermined &= std::abs(deviation[j]) < kUndetermined * (1 + std::abs(fit.values[j]));
        }
    };
    const Arrow arrow(blocks, factors, 0);
    std::vector<std::size_t> all(size);
    std::iota(all.begin(), all.end(), 0);
    for (Eigen::Index k = 0; k < arrow.commonCount(); ++k) {
        add(arrow.commonDeviation(k, size), all);
    }
    std::vector<Wide> change(size);
    for (std::size_t set = 0; set < blocks.size(); ++set) {
        for (Eigen::Index k = 0; k < blocks[set].own; ++k) {
            arrow.ownDeviation(set, k, change);
            add(change, std::span(blocks[set].places).first(static_cast<std::size_t>(blocks[set].own)));
        }
    }
    return isDetermined ? std::optional(std::move(fit)) : std::nullopt;
}

} // namespace hullfit::estimate
