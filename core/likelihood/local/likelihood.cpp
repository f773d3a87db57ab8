#include "core/likelihood/local/likelihood.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

void addRest(const Rest& rest, const Point& point, Expansion& expansion) {
    const std::size_t size = rest.places.size();
    expansion.loss += rest.loss;
    for (std::size_t j = 0; j < size; ++j) {
        double pull = rest.pull[j];
        for (std::size_t k = 0; k < size; ++k) {
            pull -= rest.curvature[j * size + k] * (point[rest.places[k]] - rest.origin[k]);
        }
        expansion.pull[rest.places[j]] += pull;
        expansion.loss -= (pull + rest.pull[j]) * (point[rest.places[j]] - rest.origin[j]);
    }
}

} // namespace

Expansion Likelihood::at(const Point& point) {
    using lanes::Products;
    constexpr double kTraceOfCount = 1e-9;
    const Sample& sample = *sample_;
    const std::size_t triangle = sizeOfTriangle(sample.slotCount);
    Expansion expansion{.pull = Point(point.size()), .blocks = Point(triangle * sample.groups.size())};
    sums_.assign(sample.slotCount + triangle, {});
    double lowest = -kTraceOfCount;
    visitRows(point, [&](const Group& group, std::size_t first, std::size_t count, const RowTangents& rows) {
        const auto slopes = rows.derivatives().first(sample.slotCount);
        lanes::kernels().addProducts(Products::Plain, rows.pulls(), slopes, paddedCount(count), sums_.data());
        lanes::kernels().addProducts(Products::Pairs, rows.curvatures(), slopes, paddedCount(count),
                                     sums_.data() + sample.slotCount);
        expansion.loss += std::reduce(rows.losses().begin(), rows.losses().begin() + count);
        for (std::size_t row = 0; row < count && sample.noise == Noise::Counts; ++row) {
            if ((*sample.y)[first + row] == 0 && rows.values()[row] < lowest) {
                lowest = rows.values()[row];
                expansion.negative = first + row;
            }
        }
        if (first + count == group.first + group.count) {
            for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
                expansion.pull[group.places[slot]] += totalOf(sums_[slot]);
            }
            std::ranges::transform(std::span(sums_).subspan(sample.slotCount),
                                   expansion.blocks.begin() +
                                       (&group - sample.groups.data()) * static_cast<std::ptrdiff_t>(triangle),
                                   totalOf);
            std::ranges::fill(sums_, lanes::PartialSums{});
        }
    });
    if (sample.rest) {
        addRest(*sample.rest, point, expansion);
    }
    if (!std::isfinite(expansion.loss + std::reduce(expansion.blocks.begin(), expansion.blocks.end()))) {
        expansion.loss = kInfinity;
    }
    return expansion;
}

} // namespace hullfit::likelihood
