#include "core/estimate/spectrum.h"

#include <queue>

namespace hullfit::estimate {
namespace {

struct WeighedRow {
    double x = 0;
    double y = 0;
    double weight = 0;
};

struct Bin {
    std::span<const WeighedRow> rows;
    WeighedRow mean;
    double squares = 0; ///< About the mean.

    static Bin of(std::span<const WeighedRow> rows) {
        Bin bin{rows, rows.front()};
        double total = 0;
        for (const WeighedRow& row : rows) {
            const double share = std::pow(row.weight / rows.front().weight, 2);
            total += share;
            bin.mean.x += (row.x - bin.mean.x) * share / total;
            bin.mean.y += (row.y - bin.mean.y) * share / total;
        }
        bin.mean.weight *= std::sqrt(total);
        for (const WeighedRow& row : rows) {
            bin.squares += std::pow((row.y - bin.mean.y) * row.weight, 2);
        }
        return bin;
    }
    double freedom() const { return static_cast<double>(rows.size()) - 1; }
};

// Even bins first. Then those are halved whose rows scatter most beyond what is usual.
std::vector<WeighedRow> meansOf(std::span<const WeighedRow> rows, std::size_t count) {
    std::vector<Bin> bins;
    std::vector<double> variances;
    for (std::size_t i = 0, even = count / 2; i < even; ++i) {
        const std::size_t first = i * rows.size() / even;
        bins.push_back(Bin::of(rows.subspan(first, (i + 1) * rows.size() / even - first)));
        variances.push_back(bins.back().squares / bins.back().freedom());
    }
    std::ranges::nth_element(variances, variances.begin() + std::ssize(variances) / 2);
    const auto excessOf = [usual = variances[variances.size() / 2]](const Bin& bin) {
        return bin.freedom() > 0 && std::isfinite(bin.squares + usual) ? bin.squares - usual * bin.freedom()
                                                                       : -kInfinity;
    };
    const auto isSmoother = [&](const Bin& one, const Bin& other) { return excessOf(one) < excessOf(other); };
    std::priority_queue queue(isSmoother, std::move(bins));
    while (queue.size() < count && queue.top().freedom() > 0) {
        const std::span<const WeighedRow> own = queue.top().rows;
        queue.pop();
        queue.push(Bin::of(own.first(own.size() / 2)));
        queue.push(Bin::of(own.subspan(own.size() / 2)));
    }
    std::vector<WeighedRow> means;
    for (; !queue.empty(); queue.pop()) {
        means.push_back(queue.top().mean);
    }
    std::ranges::sort(means, {}, &WeighedRow::x);
    return means;
}

} // namespace

double weightOfRow(const Problem& problem, Row row) {
    // An exact row among uncertain ones weighs much, but not infinitely.
    const double leastWidth = 1e-4 * problem.y.summary().widest;
    const RoughReading y = problem.y.rough(row);
    const double width =
        std::max(std::hypot((y.minus + y.plus) / 2, problem.random ? 3 * problem.random->sigma.rough(row).plus : 0),
                 leastWidth);
    return width > 0 ? 1 / width : 1;
}

Spectrum Spectrum::of(const Problem& problem) {
    constexpr std::size_t kMostRows = 1200;
    std::vector<WeighedRow> rows;
    rows.reserve(problem.size());
    for (Row row = 0; row < problem.size(); ++row) {
        rows.push_back({problem.x.rough(row).centre, problem.y.rough(row).centre, weightOfRow(problem, row)});
    }
    if (std::ranges::any_of(rows, [](const WeighedRow& row) { return row.weight > 0; })) {
        std::erase_if(rows, [](const WeighedRow& row) { return !(row.weight > 0); });
    }
    if (!std::ranges::is_sorted(rows, {}, &WeighedRow::x)) {
        std::ranges::stable_sort(rows, {}, &WeighedRow::x);
    }
    rows.resize(rows.empty() || rows.front().weight > 0 ? rows.size() : 1);
    Spectrum spectrum;
    for (const WeighedRow& row : rows.size() > kMostRows ? meansOf(rows, kMostRows) : rows) {
        spectrum.x.push_back(row.x);
        spectrum.y.push_back(row.y);
        spectrum.weights.push_back(row.weight);
    }
    return spectrum;
}

} // namespace hullfit::estimate
