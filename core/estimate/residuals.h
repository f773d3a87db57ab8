// The rows of a least-squares fit, reduced to a triangle.
#pragma once

#include "core/formula/block_formula.h"
#include "core/formula/rough_value.h"
#include "core/problem/problem.h"

#include <Eigen/QR>

#include <utility>

namespace hullfit::estimate {

// The extra bits keep a polynomial of high degree to the digits that reference fits give.
using Wide = long double;
using WideMatrix = Eigen::Matrix<Wide, Eigen::Dynamic, Eigen::Dynamic>;
using WideVector = Eigen::Matrix<Wide, Eigen::Dynamic, 1>;

inline Eigen::Index toIndex(std::size_t index) {
    return static_cast<Eigen::Index>(index);
}

// The triangular factor of the rows that have been added, a block at a time.
template <typename Real>
class TriangleOf {
public:
    using Matrix = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;

    explicit TriangleOf(Eigen::Index columns) : rows_(Matrix::Zero(columns + kBlock, columns)), next_(columns) {}

    void add(const Eigen::Matrix<Real, Eigen::Dynamic, 1>& row) {
        rows_.row(next_++) = row.transpose();
        if (next_ == rows_.rows()) {
            reduce();
        }
    }

    Matrix finish() {
        reduce();
        return rows_.topRows(rows_.cols());
    }

private:
    static constexpr Eigen::Index kBlock = 256;

    void reduce() {
        const Eigen::HouseholderQR<Matrix> factors(rows_.topRows(next_));
        next_ = rows_.cols();
        rows_.topRows(next_) = factors.matrixQR().topRows(next_).template triangularView<Eigen::Upper>();
    }

    Matrix rows_;
    Eigen::Index next_;
};

using Triangle = TriangleOf<Wide>;

// The rows' weighted residuals as functions of the free parameters.
class Residuals {
public:
    /// At most `mostRows` rows are used, evenly spread.
    Residuals(const Problem& problem, Row mostRows)
        : problem_(&problem), model_(problem.model->formula), symbols_(problem.model->formula.symbols.size()),
          gradient_(symbols_.size()), stride_(problem.size() / mostRows + 1),
          leastSigma_(1e-7 * std::max(problem.y.summary().widest, 1e-3 * problem.y.summary().centres.width())),
          isWeighted_(problem.y.summary().widest > 0 || problem.hasUncertainVariable() || problem.random) {
        constexpr Row kMostExact = 2000;
        for (std::size_t j = 0; j < problem.priors.size(); ++j) {
            if (problem.priors[j].isPoint()) {
                symbols_[j] = toLongDouble(problem.priors[j].lo);
            } else {
                free_.push_back(j);
            }
        }
        for (Row row = 0; row < problem.size() && problem.size() <= kMostExact; ++row) {
            for (std::size_t v = 0; v <= problem.variables(); ++v) {
                exact_.push_back(toLongDouble(readingsOf(v).exact(row).centre));
            }
        }
    }

    const std::vector<std::size_t>& free() const { return free_; }
    bool isWeighted() const { return isWeighted_; }
    /// A curve through very many rows is worked out in doubles, which are ten times as quick.
    bool isInDoubles() const {
        constexpr Row kManyRows = 10'000;
        return problem_->size() / stride_ >= kManyRows && !problem_->model->isLinear &&
               !problem_->hasUncertainVariable();
    }
    Row rowsUsed() const { return rowsUsed_; }

    WideVector freeOf(const Point& point) const {
        WideVector values(free_.size());
        for (std::size_t k = 0; k < free_.size(); ++k) {
            values[toIndex(k)] = static_cast<Wide>(point[free_[k]]);
        }
        return values;
    }

    Point pointOf(const WideVector& values, bool withFixed) const {
        Point point(problem_->priors.size());
        for (std::size_t j = 0; j < point.size() && withFixed; ++j) {
            point[j] = static_cast<double>(symbols_[j]);
        }
        for (std::size_t k = 0; k < free_.size(); ++k) {
            point[free_[k]] = static_cast<double>(values[toIndex(k)]);
        }
        return point;
    }

    /// From now on each prior or relation that is broken counts as one more row. `deviations` are those of the free
    /// fit, and such a row weighs `stiffness` times as much as all that those say of it.
    void restrain(const WideMatrix& deviations, Wide stiffness) {
        deviations_ = deviations;
        stiffness_ = stiffness;
    }

    /// The triangular factor of the derivatives, with the residuals as a last column. The weights are those at
    /// `weighAt`, so that two points can be compared.
    WideMatrix factorAt(const WideVector& values, const WideVector& weighAt, bool skipsUndefined = false) {
        Triangle triangle(values.size() + 1);
        WideVector line(values.size() + 1);
        rowsUsed_ = 0;
        const bool isAdded = isInDoubles() && !skipsUndefined && addInDoubles(values, triangle);
        for (Row row = 0; row < problem_->size() && !isAdded; row += stride_) {
            const Wide sigma = sigmaOf(row, weighAt);
            line[values.size()] = centreOf(row, problem_->variables()) - valueAt(row, values);
            for (std::size_t k = 0; k < free_.size(); ++k) {
                line[toIndex(k)] = gradient_[free_[k]];
            }
            if (!std::isinf(sigma) && (!skipsUndefined || line.allFinite())) {
                triangle.add(skipsUndefined ? line : WideVector(line / sigma));
                ++rowsUsed_;
            }
        }
        if (stiffness_ > 0) {
            addRestraints(values, weighAt, triangle);
        }
        return triangle.finish();
    }

private:
    // Adds nothing, and returns false, unless vector instructions serve every row.
    bool addInDoubles(const WideVector& values, Triangle& triangle) {
        TangentBlock block(problem_->model->formula, problem_->priors.size());
        TriangleOf<double> rough(values.size() + 1);
        Eigen::VectorXd line(values.size() + 1);
        bool isServed = block.setPoint(pointOf(values, true));
        Row used = 0;
        for (Row first = 0; first < problem_->size() && isServed; first += stride_ * Row{kBlockRows}) {
            const Row count = std::min(Row{kBlockRows}, (problem_->size() - first - 1) / stride_ + 1);
            for (Row place = 0; place < count; ++place) {
                for (std::size_t v = 0; v < problem_->variables(); ++v) {
                    block.setVariable(v, place, problem_->variable(v).unscaled(first + place * stride_).centre);
                }
            }
            block.evaluate(count);
            for (Row place = 0; place < count; ++place) {
                const Row row = first + place * stride_;
                const double weight = 1 / static_cast<double>(sigmaOf(row, values));
                isServed &= !block.isSpoilt(place);
                line[values.size()] = weight * (problem_->y.unscaled(row).centre - block.value(place));
                for (std::size_t k = 0; k < free_.size(); ++k) {
                    line[toIndex(k)] = weight * block.derivative(free_[k], place);
                }
                rough.add(line);
                used += weight > 0 ? 1 : 0;
            }
        }
        const WideMatrix factor = rough.finish().cast<Wide>();
        if (!isServed || !factor.allFinite()) {
            return false;
        }
        for (Eigen::Index k = 0; k < factor.rows(); ++k) {
            triangle.add(factor.row(k).transpose());
        }
        rowsUsed_ = used;
        return true;
    }

    // Each is to be at most zero: its derivatives, and then its value.
    std::vector<WideVector> restraintsAt(const WideVector& values) const {
        std::vector<Wide> known(symbols_.begin(), symbols_.begin() + std::ssize(problem_->priors));
        std::vector<WideVector> all;
        for (Eigen::Index k = 0; k < values.size(); ++k) {
            const std::size_t j = free_[static_cast<std::size_t>(k)];
            known[j] = values[k];
            for (const auto& [end, sign] :
                 {std::pair(problem_->priors[j].lo, -1.0L), std::pair(problem_->priors[j].hi, 1.0L)}) {
                if (!end.isInfinite()) {
                    all.emplace_back(WideVector::Unit(values.size() + 1, k) * sign)[values.size()] =
                        sign * (values[k] - toLongDouble(end));
                }
            }
        }
        for (const KnownConstant& constant : problem_->model->constants) {
            known.push_back(toLongDouble(constant.middle()));
        }
        std::vector<Wide> slopes(known.size());
        for (const Formula& relation : problem_->relations) {
            WideVector& line = all.emplace_back(values.size() + 1);
            line[values.size()] = RoughFormula<Wide>(relation).valueAt(known, slopes);
            for (std::size_t k = 0; k < free_.size(); ++k) {
                line[toIndex(k)] = slopes[free_[k]];
            }
        }
        return all;
    }

    void addRestraints(const WideVector& values, const WideVector& weighAt, Triangle& triangle) const {
        const Eigen::Index count = values.size();
        const std::vector<WideVector> weighed = restraintsAt(weighAt);
        std::vector<WideVector> lines = restraintsAt(values);
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const Wide sigma = (weighed[i].head(count).transpose() * deviations_).norm();
            // It aims a trace inside, so that the result is not a trace outside.
            lines[i][count] = -lines[i][count] - 1e-8L * sigma;
            if (!(lines[i][count] >= 0) && sigma > 0) {
                triangle.add(lines[i] * (stiffness_ / sigma));
            }
        }
    }

    const Readings& readingsOf(std::size_t column) const {
        return column < problem_->variables() ? problem_->variable(column) : problem_->y;
    }

    Wide centreOf(Row row, std::size_t column) const {
        return exact_.empty() ? static_cast<Wide>(readingsOf(column).unscaled(row).centre)
                              : exact_[row * (problem_->variables() + 1) + column];
    }

    Wide valueAt(Row row, const WideVector& values) {
        for (std::size_t k = 0; k < free_.size(); ++k) {
            symbols_[free_[k]] = values[toIndex(k)];
        }
        for (std::size_t v = 0; v < problem_->variables(); ++v) {
            symbols_[problem_->priors.size() + v] = centreOf(row, v);
        }
        return model_.valueAt(symbols_, gradient_);
    }

    // An exact row among uncertain ones weighs much, but not infinitely.
    Wide sigmaOf(Row row, const WideVector& values) {
        const auto spread = [&](const Readings& readings, double sigmas) {
            const RoughReading reading = readings.rough(row);
            return (reading.minus + reading.plus) / 2 / sigmas;
        };
        double sigma = std::hypot(spread(problem_->y, problem_->sigmasOfY()),
                                  problem_->random ? problem_->random->sigma.rough(row).plus : 0);
        bool isEvaluated = false;
        for (std::size_t v = 0; v < problem_->variables(); ++v) {
            if (const double own = spread(problem_->variable(v), problem_->sigmasOfVariable(v)); own > 0) {
                if (!std::exchange(isEvaluated, true)) {
                    valueAt(row, values);
                }
                const auto derivative = static_cast<double>(gradient_[problem_->priors.size() + v]);
                sigma = derivative == 0 ? sigma : std::hypot(sigma, own * derivative);
            }
        }
        return static_cast<Wide>(isWeighted_ ? std::max(sigma, leastSigma_) : 1);
    }

    const Problem* problem_;
    RoughFormula<Wide> model_;
    std::vector<Wide> symbols_;
    std::vector<Wide> gradient_;
    std::vector<Wide> exact_;
    std::vector<std::size_t> free_;
    WideMatrix deviations_;
    Wide stiffness_ = 0;
    Row stride_;
    double leastSigma_;
    Row rowsUsed_ = 0;
    bool isWeighted_;
};

inline Wide squaresOf(const WideMatrix& factor) {
    return factor.col(factor.cols() - 1).squaredNorm();
}

} // namespace hullfit::estimate
