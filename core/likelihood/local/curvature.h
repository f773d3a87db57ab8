// The curvature of a loss, factored by Cholesky's method. What each data set has alone is eliminated first, so
// the work grows with their number. For steering only.
#pragma once

#include "core/likelihood/local/likelihood.h"

namespace hullfit::likelihood {

/// A row that is not in the sample adds curvature × (slopes · d)².
struct SparseRow {
    std::span<const std::size_t> places;
    std::vector<double> slopes;
    double curvature = 0;
};

class Curvature {
public:
    /// Only the free unknowns take part. `tied` has all that a sparse row may use.
    Curvature(const Sample& sample, const std::vector<bool>& isFree, std::span<const std::size_t> tied);

    /// The diagonal, for all unknowns.
    Point diagonalOf(const Expansion& expansion, std::span<const SparseRow> rows) const;
    /// With `added` on the diagonal.
    void factor(const Expansion& expansion, std::span<const SparseRow> rows, const Point& added);
    /// In place. What is not free becomes zero.
    void divide(std::span<double> vector) const;
    /// A change by one σ. Those for all free unknowns are independent, and together make the covariance.
    Point deviation(std::size_t unknown) const;

    /// The least share of an unknown's curvature that the others could not take up.
    double leastShare() const { return leastShare_; }
    /// The unknowns that no data set has alone, and their curvature if all others follow them. That is square.
    const std::vector<std::size_t>& common() const { return blocks_.back().places; }
    const std::vector<double>& ofCommon() const { return ofCommon_; }

private:
    struct Block {
        std::vector<std::size_t> places;
        std::vector<std::size_t> inFormula;
        std::size_t eliminated = 0; ///< The first so many.
        std::vector<double> matrix; ///< The lower triangle of a square.

        double& at(std::size_t row, std::size_t column) { return matrix[row * places.size() + column]; }
        double at(std::size_t row, std::size_t column) const { return matrix[row * places.size() + column]; }
    };

    void eliminate(Block& block, const Point& diagonal);
    void addToCommon(std::size_t one, std::size_t other, double value);
    void substituteBack(std::span<double> vector) const;

    const Sample* sample_;
    std::vector<bool> isFree_;
    std::vector<Block> blocks_; ///< One for each group, and then that of the common unknowns.
    std::vector<std::size_t> amongCommon_;
    std::vector<double> ofCommon_;
    double leastShare_ = 1;
};

} // namespace hullfit::likelihood
