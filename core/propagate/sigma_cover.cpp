#include "core/propagate/sigma_cover.h"

#include <numeric>

namespace hullfit::correlation {
namespace {

// The σ of greedy groups, largest terms first, within which every pair is free or none is.
Sigmas sigmasOfGreedyGroups(const Sigmas& sigmas, const IndependenceGraph& graph, bool areFree) {
    Group order(sigmas.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::ranges::stable_sort(order, std::greater(), [&sigmas](std::size_t term) { return sigmas[term]; });
    std::vector<Group> groups;
    for (const std::size_t term : order) {
        const auto home = std::ranges::find_if(groups, [&](const Group& group) {
            return std::ranges::all_of(group,
                                       [&](std::size_t other) { return graph.isFree(term, other) == areFree; });
        });
        (home == groups.end() ? groups.emplace_back() : *home).push_back(term);
    }
    Sigmas ofGroups;
    for (const Group& group : groups) {
        const Sigmas members = sigmasAmong(sigmas, group);
        ofGroups.push_back(areFree ? sumUp(members) : rootOfSquaresUp(members));
    }
    return ofGroups;
}

// As if every free pair could have a correlation of one at once.
double sigmaByPairs(const Sigmas& sigmas, const IndependenceGraph& graph) {
    const ScaledSigmas scaled(sigmas);
    double variance = 0;
    for (std::size_t i = 0; i < sigmas.size(); ++i) {
        double partners = 0;
        for (std::size_t j = 0; j < sigmas.size(); ++j) {
            partners = graph.isFree(i, j) ? rounded::addUp(partners, scaled.values[j]) : partners;
        }
        variance = rounded::addUp(variance, rounded::mulUp(scaled.values[i], partners));
    }
    return scaled.sigmaOf(variance);
}

// Picks group after group, within which every pair is free or none is. Each starts from the term that would gain
// most from being picked once more, and grows greedily. `onRound` gets how often each term was picked, and of how
// many times.
template <typename Gain, typename OnRound>
void pickGroups(const Sigmas& sigmas, const IndependenceGraph& graph, bool areFree, Effort& effort, Gain gainOf,
                OnRound onRound) {
    constexpr double kCostOfLook = 50;
    constexpr std::size_t kRoundsPerTerm = 30;
    constexpr std::size_t kRoundsPerCheck = 60;
    // Other parts of the graph may be waiting.
    const double reserve = effort.left() * 0.8;
    Group all(sigmas.size());
    std::iota(all.begin(), all.end(), std::size_t{0});
    std::vector<double> counts(sigmas.size());
    std::vector<double> gains(sigmas.size());
    std::ranges::transform(sigmas, counts, gains.begin(), gainOf);
    std::size_t looks = 0;
    for (std::size_t round = 1; round <= kRoundsPerTerm * sigmas.size() && effort.left() > reserve &&
                                effort.spend(kCostOfLook * static_cast<double>(std::exchange(looks, 0)));
         ++round) {
        for (Group candidates = all; !candidates.empty();) {
            looks += candidates.size();
            const std::size_t best =
                std::ranges::max(candidates, {}, [&gains](std::size_t term) { return gains[term]; });
            gains[best] = gainOf(sigmas[best], ++counts[best]);
            std::erase_if(candidates,
                          [&](std::size_t term) { return term == best || graph.isFree(best, term) != areFree; });
        }
        if (round % kRoundsPerCheck == 0) {
            onRound(counts, static_cast<double>(round));
        }
    }
}

} // namespace

Bounds quickBounds(const Sigmas& sigmas, const IndependenceGraph& graph) {
    return {rootOfSquaresUp(sigmasOfGreedyGroups(sigmas, graph, true)),
            std::min(sumUp(sigmasOfGreedyGroups(sigmas, graph, false)), sigmaByPairs(sigmas, graph))};
}

// With xᵢ the squared cosine between term i and the sum, σ = Σ vᵢ√xᵢ. Over a group with no free pair Σ xᵢ ≤ 1. So
// if term i is in cᵢ of T such groups, Σ cᵢxᵢ ≤ T, and σ² ≤ T Σ vᵢ²/cᵢ by Cauchy and Schwarz. If it is in cᵢ of T
// groups with only free pairs, an axis for each group attains xᵢ = cᵢ/T.
Bounds boundsByCovers(const Sigmas& sigmas, const IndependenceGraph& graph, Effort& effort) {
    const ScaledSigmas scaled(sigmas);
    const Sigmas& v = scaled.values;
    Bounds bounds{0, kInfinity};
    pickGroups(
        v, graph, false, effort,
        [](double sigma, double count) { return count == 0 ? 2 + sigma : sigma * sigma / (count * (count + 1)); },
        [&](const std::vector<double>& counts, double rounds) {
            double sum = 0;
            for (std::size_t i = 0; i < v.size() && sum < kInfinity; ++i) {
                sum = counts[i] == 0 ? kInfinity
                                     : rounded::addUp(sum, rounded::divUp(rounded::mulUp(v[i], v[i]), counts[i]));
            }
            bounds.proved = std::min(bounds.proved, scaled.sigmaOf(rounded::mulUp(sum, rounds)));
        });
    pickGroups(
        v, graph, true, effort,
        [](double sigma, double count) { return sigma * (std::sqrt(count + 1) - std::sqrt(count)); },
        [&](const std::vector<double>& counts, double rounds) {
            double sum = 0;
            for (std::size_t i = 0; i < v.size(); ++i) {
                sum += v[i] * std::sqrt(counts[i] / rounds);
            }
            bounds.attained = std::max(bounds.attained, sum * scaled.scale);
        });
    return bounds;
}

} // namespace hullfit::correlation
