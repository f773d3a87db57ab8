#include "core/propagate/sigma_graph.h"

#include "core/interval/elementary.h"

#include <bit>

namespace hullfit::correlation {
namespace {

constexpr std::size_t kWordBits = 64;

std::uint64_t bitOf(std::size_t term) {
    return std::uint64_t{1} << (term % kWordBits);
}

} // namespace

IndependenceGraph::IndependenceGraph(std::size_t size)
    : size_(size), words_((size + kWordBits - 1) / kWordBits), links_(size * size, Link::Free),
      boundBits_(size * words_) {}

void IndependenceGraph::set(std::size_t first, std::size_t second, Link link) {
    for (const auto& [row, column] : {std::pair(first, second), std::pair(second, first)}) {
        links_[row * size_ + column] = link;
        std::uint64_t& word = boundBits_[row * words_ + column / kWordBits];
        word = link == Link::Free ? word & ~bitOf(column) : word | bitOf(column);
    }
}

IndependenceGraph IndependenceGraph::among(const Group& members) const {
    IndependenceGraph part(members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            part.set(i, j, between(members[i], members[j]));
        }
    }
    return part;
}

// Bits, because a graph may shed only one term at each of n levels.
std::vector<Group> IndependenceGraph::componentsOf(const Group& members, bool byFreePairs) const {
    std::vector<std::uint64_t> unseen(words_);
    for (const std::size_t member : members) {
        unseen[member / kWordBits] |= bitOf(member);
    }
    const std::uint64_t inversion = byFreePairs ? ~std::uint64_t{0} : 0;
    std::vector<Group> components;
    std::size_t left = members.size();
    for (const std::size_t root : members) {
        if ((unseen[root / kWordBits] & bitOf(root)) == 0) {
            continue;
        }
        unseen[root / kWordBits] &= ~bitOf(root);
        Group component{root};
        for (std::size_t next = 0; next < component.size() && component.size() < left; ++next) {
            for (std::size_t word = 0; word < words_; ++word) {
                std::uint64_t found = unseen[word] & (boundBits_[component[next] * words_ + word] ^ inversion);
                for (unseen[word] &= ~found; found != 0; found &= found - 1) {
                    component.push_back(word * kWordBits + static_cast<std::size_t>(std::countr_zero(found)));
                }
            }
        }
        left -= component.size();
        components.push_back(std::move(component));
    }
    return components;
}

// The largest modules that lack the pivot: a part is split until no term outside it tells its members apart.
std::vector<Group> IndependenceGraph::modulesWithout(const Group& members, std::size_t pivot) const {
    struct Part {
        Group members;
        Group untried;
    };
    std::vector<Part> parts{{members, {pivot}}};
    std::erase(parts.front().members, pivot);
    std::vector<Group> modules;
    while (!parts.empty()) {
        Part part = std::move(parts.back());
        parts.pop_back();
        const auto seesAlike = [&](std::size_t outsider) {
            const Link link = between(outsider, part.members.front());
            return std::ranges::all_of(part.members,
                                       [&](std::size_t one) { return between(outsider, one) == link; });
        };
        while (!part.untried.empty() && seesAlike(part.untried.back())) {
            part.untried.pop_back();
        }
        if (part.untried.empty()) {
            modules.push_back(std::move(part.members));
            continue;
        }
        const std::size_t splitter = part.untried.back();
        part.untried.pop_back();
        for (const Link link : {Link::Free, Link::Zero, Link::NotPositive}) {
            Part piece{{}, part.untried};
            for (const std::size_t member : part.members) {
                (between(splitter, member) == link ? piece.members : piece.untried).push_back(member);
            }
            if (piece.members.size() == 1) {
                modules.push_back(std::move(piece.members));
            } else if (!piece.members.empty()) {
                parts.push_back(std::move(piece));
            }
        }
    }
    return modules;
}

// A term outside the pivot's largest module. Growing a module from the pivot and such a term takes in everything,
// so it is the last term that has to be added by choice.
std::size_t IndependenceGraph::outsiderTo(const Group& members, std::size_t pivot) const {
    Group outside = members;
    std::erase(outside, pivot);
    Group added;
    std::size_t chosen = pivot;
    while (!outside.empty()) {
        if (added.empty()) {
            chosen = outside.back();
            outside.pop_back();
            added.push_back(chosen);
        }
        const std::size_t member = added.back();
        added.pop_back();
        const auto forced = std::ranges::partition(
            outside, [&](std::size_t other) { return between(member, other) == between(pivot, other); });
        added.insert(added.end(), forced.begin(), forced.end());
        outside.erase(forced.begin(), forced.end());
    }
    return chosen;
}

std::vector<Group> IndependenceGraph::modulesOf(const Group& members) const {
    const std::size_t pivot = members.front();
    std::vector<Group> modules = modulesWithout(members, outsiderTo(members, pivot));
    std::erase_if(modules, [pivot](const Group& group) { return std::ranges::count(group, pivot) == 0; });
    std::vector<bool> isWithPivot(size_);
    for (const std::size_t member : modules.front()) {
        isWithPivot[member] = true;
    }
    for (Group& group : modulesWithout(members, pivot)) {
        if (!isWithPivot[group.front()]) {
            modules.push_back(std::move(group));
        }
    }
    return modules;
}

ScaledSigmas::ScaledSigmas(const Sigmas& sigmas) : values(sigmas.size()) {
    // A sum's greatest σ rises with every term's, and this much is lost in the rounding.
    constexpr double kLeastShare = 1e-30;
    scale = std::ldexp(1.0, std::ilogb(std::ranges::max(sigmas)));
    std::ranges::transform(sigmas, values.begin(),
                           [&](double sigma) { return std::max(kLeastShare, rounded::divUp(sigma, scale)); });
}

double ScaledSigmas::sigmaOf(double variance) const {
    return rounded::mulUp(sqrt(Interval{0, variance}).hi, scale);
}

Sigmas sigmasAmong(const Sigmas& sigmas, const Group& members) {
    Sigmas chosen(members.size());
    std::ranges::transform(members, chosen.begin(), [&sigmas](std::size_t member) { return sigmas[member]; });
    return chosen;
}

double sumUp(const Sigmas& sigmas) {
    double sum = 0;
    for (const double sigma : sigmas) {
        sum = rounded::addUp(sum, sigma);
    }
    return sum;
}

double rootOfSquaresUp(Sigmas sigmas) {
    std::erase(sigmas, 0.0);
    if (sigmas.size() <= 1 || std::ranges::count(sigmas, kInfinity) > 0) {
        return sumUp(sigmas);
    }
    const ScaledSigmas scaled(sigmas);
    double squares = 0;
    for (const double value : scaled.values) {
        squares = rounded::addUp(squares, rounded::mulUp(value, value));
    }
    return scaled.sigmaOf(squares);
}

} // namespace hullfit::correlation
