// Variable projection: given the other parameters, those that enter linearly follow from linear least squares.
// Searches then have only the others to find. All is in plain floating point, and bounds nothing.
#pragma once

#include "core/formula/rough_value.h"
#include "core/problem/problem.h"

namespace hullfit::estimate {

class Projection {
public:
    /// Takes a sample of the rows if they are many, or for peaks their `Spectrum`.
    explicit Projection(const Problem& problem);

    /// Both leave out the fixed parameters.
    const std::vector<std::size_t>& linear() const { return linear_; }
    const std::vector<std::size_t>& nonlinear() const { return nonlinear_; }
    /// For each variable, its values at the rows.
    const std::vector<std::vector<double>>& variables() const { return variables_; }
    std::size_t rows() const { return weights_.size(); }

    /// Sets the linear and the fixed parameters, and returns the sum of the squared residuals, in units of the
    /// rows' half-widths. It is infinite where the model is undefined.
    double fit(Point& point);
    /// Those of the last fit.
    const std::vector<double>& residuals() const { return residuals_; }
    /// Gives each row this share of its weight, from now on.
    void trust(const std::vector<double>& shares);
    /// How far a curve passes from each row, in half-widths, whatever the row's share is.
    std::vector<double> missesOf(const Point& point);
    /// For each row, by how many half-widths it stands out from its neighbours in x.
    std::vector<double> spikes() const;
    /// From now on the model's own values at this point stand for the measured ones. Returns their sum of squares.
    double aimAtCurve(const Point& point);
    /// The steps times the rows that have been evaluated, by which searches keep their budgets.
    double work() const { return work_; }

private:
    std::span<double> column(std::size_t k) { return std::span(columns_).subspan(k * rows(), rows()); }
    void arrange(const Point& point);
    std::vector<double> valuesAt(const Point& point);

    const Problem* problem_;
    std::vector<std::size_t> linear_;
    std::vector<std::size_t> nonlinear_;
    std::vector<std::size_t> order_; ///< Of the terms' parameters: the linear ones come first.
    std::vector<std::vector<double>> variables_;
    std::vector<double> fullWeights_;
    std::vector<double> weights_;
    std::vector<double> targets_;
    std::vector<RoughColumn> terms_; ///< The factor of each linear parameter, and then the rest.
    double workOfFit_ = 0;
    double work_ = 0;

    Point arranged_;
    std::vector<double> columns_;
    std::vector<double> triangle_;
    std::vector<double> residuals_;
};

} // namespace hullfit::estimate
