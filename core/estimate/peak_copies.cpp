#include "core/estimate/peak_copies.h"

#include <numeric>

namespace hullfit::estimate {
namespace {

std::optional<std::size_t> placeOfPart(const Model& model, const PeakForm& form, int peak, PeakPart part) {
    return model.findParameter(form.nameOf(peak, part));
}

// Peak number i is what number `order[i]` was. Nothing if a constant would have to move, or a prior forbids it.
std::optional<Point> withPeaksFrom(const Problem& problem, const PeakForm& form, const Point& fit,
                                   const std::vector<int>& order) {
    Point copy = fit;
    for (int peak = 0; peak < form.count; ++peak) {
        const int from = order[static_cast<std::size_t>(peak)];
        for (const PeakPart part : from == peak ? std::vector<PeakPart>() : form.fittedParts()) {
            const std::optional<std::size_t> source = placeOfPart(*problem.model, form, from, part);
            const std::optional<std::size_t> target = placeOfPart(*problem.model, form, peak, part);
            if (!source || !target || !Range::of(problem.priors[*target]).enclosure().contains(fit[*source])) {
                return std::nullopt;
            }
            copy[*target] = fit[*source];
        }
    }
    return problem.relationsBrokenAt(copy) <= problem.relationsBrokenAt(fit) ? std::optional(copy) : std::nullopt;
}

std::vector<int> peaksAsNumbered(const PeakForm& form) {
    std::vector<int> order(static_cast<std::size_t>(form.count));
    std::iota(order.begin(), order.end(), 0);
    return order;
}

} // namespace

Point withPeaksInOrder(const Problem& problem, const Point& fit) {
    const PeakForm form = problem.model->peaks.value_or(PeakForm());
    std::vector<double> positions;
    for (int peak = 0; peak < form.count; ++peak) {
        const std::optional<std::size_t> place = placeOfPart(*problem.model, form, peak, PeakPart::Position);
        if (!place || std::isnan(fit[*place])) {
            return fit;
        }
        positions.push_back(fit[*place]);
    }
    std::vector<int> order = peaksAsNumbered(form);
    std::ranges::stable_sort(order, {},
                             [&positions](int peak) { return positions[static_cast<std::size_t>(peak)]; });
    return withPeaksFrom(problem, form, fit, order).value_or(fit);
}

Copies copiesOfPeaks(const Problem& problem, const Point& fit) {
    constexpr std::size_t kMostListed = 7;
    const PeakForm form = problem.model->peaks.value_or(PeakForm());
    Copies copies{withPeaksInOrder(problem, fit)};
    const Point& usual = copies.usual;
    for (const DecimalRange& prior : problem.priors) {
        copies.limits.push_back({prior});
    }
    std::vector<int> order = peaksAsNumbered(form);
    for (std::size_t tried = 0; tried < kMostListed && std::ranges::next_permutation(order).found; ++tried) {
        if (const std::optional<Point> copy = withPeaksFrom(problem, form, usual, order)) {
            copies.others.push_back(*copy);
        }
    }
    for (int peak = 1; peak < form.count; ++peak) {
        const std::optional<std::size_t> low = placeOfPart(*problem.model, form, peak - 1, PeakPart::Position);
        const std::optional<std::size_t> high = placeOfPart(*problem.model, form, peak, PeakPart::Position);
        if (low && high && usual[*low] < usual[*high] && problem.priors[*low].hi > problem.priors[*high].lo) {
            const double half = (usual[*high] - usual[*low]) / 2;
            const Decimal border = roundedLimit(usual[*low] + half, half / 5, 1);
            copies.limits[*low].tighten(1, border, LimitReason::Order);
            copies.limits[*high].tighten(0, border, LimitReason::Order);
            copies.ordered.push_back({*low, *high});
        }
    }
    return copies;
}

} // namespace hullfit::estimate
