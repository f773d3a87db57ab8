#include "core/estimate/projection.h"

#include "core/estimate/spectrum.h"
#include "core/formula/algebra.h"

#include <array>
#include <numeric>

namespace hullfit::estimate {
namespace {

constexpr Row kMostProjectedRows = 400;

// Four sums side by side, which need not wait for each other.
double dot(std::span<const double> left, std::span<const double> right) {
    std::array<double, 4> sums{};
    std::size_t i = 0;
    for (; i + 4 <= left.size(); i += 4) {
        for (std::size_t lane = 0; lane < 4; ++lane) {
            sums[lane] += left[i + lane] * right[i + lane];
        }
    }
    for (; i < left.size(); ++i) {
        sums[0] += left[i] * right[i];
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

// Takes from `values` their part along the unit vector, and returns its size.
double removePart(std::span<double> values, std::span<const double> unit) {
    const double part = dot(values, unit);
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] -= part * unit[i];
    }
    return part;
}

// One row from each stretch, at an uneven place: an even sample would alias fast oscillations.
Row sampledRow(Row index, Row rows) {
    if (rows <= kMostProjectedRows) {
        return index;
    }
    const double within = std::fmod(0.6180339887 * index * index, 1.0);
    return std::min(rows - 1, static_cast<Row>((index + within) * rows / kMostProjectedRows));
}

} // namespace

Projection::Projection(const Problem& problem) : problem_(&problem), variables_(problem.variables()) {
    const Model& model = *problem.model;
    std::vector<bool> isLinear(model.size());
    for (std::size_t j = 0; j < model.size(); ++j) {
        isLinear[j] = !problem.priors[j].isPoint();
        isLinear[j] = isLinear[j] && isLinearIn(model.formula, isLinear);
        if (!problem.priors[j].isPoint()) {
            (isLinear[j] ? linear_ : nonlinear_).push_back(j);
        }
    }
    order_.resize(model.size());
    std::iota(order_.begin(), order_.end(), std::size_t{0});
    std::ranges::stable_partition(order_, [&isLinear](std::size_t j) { return isLinear[j]; });

    if (isSpectrum(problem)) {
        const Spectrum spectrum = Spectrum::of(problem);
        std::tie(variables_[0], targets_, weights_) = std::tie(spectrum.x, spectrum.y, spectrum.weights);
    }
    for (Row index = 0; index < std::min(problem.size(), kMostProjectedRows) && !isSpectrum(problem); ++index) {
        const Row row = sampledRow(index, problem.size());
        weights_.push_back(weightOfRow(problem, row));
        targets_.push_back(problem.y.rough(row).centre);
        for (std::size_t v = 0; v < variables_.size(); ++v) {
            variables_[v].push_back(problem.variable(v).rough(row).centre);
        }
    }

    FormulaBuilder builder(model.formula.symbols);
    std::vector<FormulaBuilder::Node> nodes(model.formula.symbols.size());
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        nodes[k < order_.size() ? order_[k] : k] = builder.symbol(k);
    }
    for (const Formula& term : linearTerms(builder.finish(builder.insert(model.formula, nodes)), linear_.size())) {
        terms_.emplace_back(term, model.size(), variables_);
        workOfFit_ += static_cast<double>((term.steps.size() + 2 * linear_.size()) * (rows() + 8));
    }
    fullWeights_ = weights_;
    arranged_.resize(model.size());
    columns_.resize(linear_.size() * rows());
    triangle_.resize(linear_.size() * (linear_.size() + 1));
    residuals_.resize(rows());
}

void Projection::arrange(const Point& point) {
    for (std::size_t k = linear_.size(); k < order_.size(); ++k) {
        arranged_[k] = point[order_[k]];
    }
}

// Modified Gram-Schmidt. A term that adds nothing to those before it gets the factor zero.
double Projection::fit(Point& point) {
    constexpr double kLeastNewShare = 1e-10;
    const std::size_t count = linear_.size();
    const auto entry = [&](std::size_t row, std::size_t k) -> double& { return triangle_[row * (count + 1) + k]; };
    work_ += workOfFit_;
    for (std::size_t j = 0; j < point.size(); ++j) {
        point[j] = problem_->priors[j].isPoint() ? problem_->priors[j].lo.approximate() : point[j];
    }
    arrange(point);
    const std::span<const double> rest = terms_.back().at(arranged_);
    for (std::size_t i = 0; i < rows(); ++i) {
        residuals_[i] = (targets_[i] - rest[i]) * weights_[i];
    }
    for (std::size_t k = 0; k < count; ++k) {
        const std::span<double> own = column(k);
        std::ranges::transform(terms_[k].at(arranged_), weights_, own.begin(), std::multiplies());
        const double size = std::sqrt(dot(own, own));
        if (!std::isfinite(size)) {
            return kInfinity;
        }
        for (std::size_t earlier = 0; earlier < k; ++earlier) {
            entry(earlier, k) = removePart(own, column(earlier));
        }
        const double left = std::sqrt(dot(own, own));
        entry(k, k) = left > kLeastNewShare * size && left > 1e-140 ? left : 0;
        std::ranges::transform(own, own.begin(),
                               [scale = entry(k, k) > 0 ? 1 / left : 0](double value) { return value * scale; });
        entry(k, count) = removePart(residuals_, own);
    }
    for (std::size_t k = count; k-- > 0;) {
        double value = entry(k, count);
        for (std::size_t later = k + 1; later < count; ++later) {
            value -= entry(k, later) * point[linear_[later]];
        }
        point[linear_[k]] = entry(k, k) > 0 ? value / entry(k, k) : 0;
    }
    const double squares = dot(residuals_, residuals_);
    return std::isfinite(squares) ? squares : kInfinity;
}

std::vector<double> Projection::valuesAt(const Point& point) {
    arrange(point);
    const std::span<const double> rest = terms_.back().at(arranged_);
    std::vector<double> values(rest.begin(), rest.end());
    for (std::size_t k = 0; k < linear_.size(); ++k) {
        std::ranges::transform(
            values, terms_[k].at(arranged_), values.begin(),
            [factor = point[linear_[k]]](double sum, double term) { return sum + factor * term; });
    }
    return values;
}

void Projection::trust(const std::vector<double>& shares) {
    std::ranges::transform(fullWeights_, shares, weights_.begin(), std::multiplies());
}

std::vector<double> Projection::missesOf(const Point& point) {
    std::vector<double> misses = valuesAt(point);
    for (std::size_t i = 0; i < rows(); ++i) {
        const double miss = std::abs(misses[i] - targets_[i]) * fullWeights_[i];
        misses[i] = std::isfinite(miss) ? miss : 1e100;
    }
    return misses;
}

std::vector<double> Projection::spikes() const {
    constexpr std::size_t kWindow = 5;
    std::vector<std::size_t> order(rows());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, {}, [this](std::size_t i) { return variables_[0][i]; });
    std::vector<double> spikes(rows());
    for (std::size_t place = 0; place < rows() && rows() >= kWindow; ++place) {
        const std::size_t first = std::min(place - std::min(place, kWindow / 2), rows() - kWindow);
        std::array<double, kWindow> near{};
        std::ranges::transform(std::span(order).subspan(first, kWindow), near.begin(),
                               [this](std::size_t i) { return targets_[i]; });
        std::ranges::sort(near);
        spikes[order[place]] = std::abs(targets_[order[place]] - near[kWindow / 2]) * fullWeights_[order[place]];
    }
    return spikes;
}

double Projection::aimAtCurve(const Point& point) {
    targets_ = valuesAt(point);
    std::ranges::transform(targets_, weights_, residuals_.begin(), std::multiplies());
    return dot(residuals_, residuals_);
}

} // namespace hullfit::estimate
