#include "core/likelihood/local/reduction.h"

#include <map>
#include <set>

namespace hullfit::likelihood {

namespace {

// The parabola over the unknowns that are tied or common, with all others following them.
Rest restOf(const Sample& sample, const Descent::State& state, std::span<const std::size_t> tied) {
    std::vector<bool> isFree;
    std::ranges::transform(sample.unknowns, std::back_inserter(isFree), &Unknown::isFitted);
    Curvature curvature(sample, isFree, tied);
    Point added = curvature.diagonalOf(*state.expansion, {});
    std::ranges::transform(added, added.begin(), [](double entry) { return std::max(1e-14 * entry, 1e-250); });
    curvature.factor(*state.expansion, {}, added);
    Rest rest{.places = curvature.common(), .loss = state.loss, .curvature = curvature.ofCommon()};
    for (const std::size_t place : rest.places) {
        rest.origin.push_back(state.point[place]);
        rest.pull.push_back(state.expansion->pull[place]);
    }
    return rest;
}

} // namespace

Point Reduction::Part::restricted(const Point& whole) const {
    Point point(places.size());
    std::ranges::transform(places, point.begin(), [&whole](std::size_t place) { return whole[place]; });
    return point;
}

double Reduction::Part::bendAt(const Point& point) const {
    const Rest rest = sample.rest.value_or(Rest());
    double sum = 0;
    for (std::size_t j = 0; j < rest.places.size(); ++j) {
        for (std::size_t k = 0; k < rest.places.size(); ++k) {
            sum += rest.curvature[j * rest.places.size() + k] * (point[rest.places[j]] - rest.origin[j]) *
                   (point[rest.places[k]] - rest.origin[k]);
        }
    }
    return sum;
}

Reduction::Reduction(const Sample& sample, Descent::State best, bool keepsNoRows)
    : sample_(&sample), best_(std::move(best)), keepsNoRows_(keepsNoRows), ownerOf_(sample.unknowns.size()),
      relationsOf_(sample.groups.size() + 1) {
    std::vector<std::size_t> tied;
    for (std::size_t slot = 0; slot < sample.slotCount; ++slot) {
        const bool isOwn = !keepsNoRows && sample.groups.front().places[slot] != sample.groups.back().places[slot];
        for (std::size_t group = 0; group < sample.groups.size(); ++group) {
            const std::size_t place = sample.groups[group].places[slot];
            isOwn ? void(ownerOf_[place] = group) : tied.push_back(place);
        }
    }
    whole_ = restOf(sample, best_, tied);
    for (std::size_t index = 0; index < sample.relations.size(); ++index) {
        std::set<std::size_t> owners;
        for (const std::size_t place : sample.relations[index].symbols) {
            owners.insert(ownerOf_[place].value_or(sample.groups.size()));
        }
        if (owners.size() > 1) {
            owners.erase(sample.groups.size());
        }
        std::ranges::for_each(owners, [&](std::size_t owner) { relationsOf_[owner].push_back(index); });
    }
}

std::optional<Reduction::Part> Reduction::partFor(const Question& question) const {
    constexpr std::size_t kMostKept = 12;
    std::vector<std::size_t> groups;
    const auto keepOwners = [&](const FormulaPart& term) {
        for (const std::size_t place : term.symbols) {
            if (const auto owner = place < ownerOf_.size() ? ownerOf_[place] : std::nullopt;
                owner && std::ranges::count(groups, *owner) == 0) {
                groups.push_back(*owner);
            }
        }
    };
    keepOwners(question.quantity);
    keepOwners(question.reading ? question.reading->model : question.quantity);
    std::set<std::size_t> relations(relationsOf_.back().begin(), relationsOf_.back().end());
    for (std::size_t next = 0; next < groups.size() && groups.size() <= kMostKept; ++next) {
        for (const std::size_t index : relationsOf_[groups[next]]) {
            relations.insert(index);
            keepOwners(sample_->relations[index]);
        }
    }
    if (groups.size() > kMostKept || (groups.empty() && !keepsNoRows_)) {
        return std::nullopt;
    }
    return partOf(question, groups, {relations.begin(), relations.end()});
}

Reduction::Part Reduction::partOf(const Question& question, const std::vector<std::size_t>& groups,
                                  const std::vector<std::size_t>& relations) const {
    const Sample& all = *sample_;
    Part part{{.formula = all.formula,
               .unshifted = all.unshifted,
               .slotCount = all.slotCount,
               .variables = all.variables,
               .shifts = all.shifts,
               .noise = all.noise,
               .columns = all.columns,
               .y = all.y,
               .weights = all.weights,
               .scale = all.scale,
               .widths = all.widths,
               .forgivesBounds = all.forgivesBounds},
              question};
    Rest rest = whole_;
    std::vector<std::vector<std::size_t>*> lists{&rest.places, &part.question.quantity.symbols};
    if (std::optional<ExtraRow>& reading = part.question.reading) {
        lists.push_back(&reading->model.symbols);
    }
    std::ranges::transform(groups, std::back_inserter(part.sample.groups),
                           [&all](std::size_t group) { return all.groups[group]; });
    std::ranges::transform(relations, std::back_inserter(part.sample.relations),
                           [&all](std::size_t index) { return all.relations[index]; });
    std::ranges::transform(part.sample.groups, std::back_inserter(lists),
                           [](Group& group) { return &group.places; });
    std::ranges::transform(part.sample.relations, std::back_inserter(lists),
                           [](FormulaPart& each) { return &each.symbols; });
    std::set<std::size_t> kept;
    for (const std::vector<std::size_t>* list : lists) {
        kept.insert(list->begin(), list->end());
    }
    for (std::size_t extra = 0; extra < question.extras.size(); ++extra) {
        kept.insert(all.unknowns.size() + extra);
    }
    part.places = {kept.begin(), kept.end()};
    for (std::vector<std::size_t>* list : lists) {
        std::ranges::transform(*list, list->begin(), [&part](std::size_t place) {
            return static_cast<std::size_t>(std::ranges::lower_bound(part.places, place) - part.places.begin());
        });
    }
    Point origin;
    for (const std::size_t place : std::span(part.places).first(part.places.size() - question.extras.size())) {
        part.sample.unknowns.push_back(all.unknowns[place]);
        origin.push_back(best_.point[place]);
    }
    if (!groups.empty()) {
        const auto expansion = std::make_shared<const Expansion>(Likelihood(part.sample).at(origin));
        const Rest own = restOf(part.sample, {origin, expansion, expansion->loss}, rest.places);
        rest.loss -= own.loss;
        std::ranges::transform(rest.pull, own.pull, rest.pull.begin(), std::minus());
        std::ranges::transform(rest.curvature, own.curvature, rest.curvature.begin(), std::minus());
    }
    part.sample.rest = std::move(rest);
    return part;
}

} // namespace hullfit::likelihood
