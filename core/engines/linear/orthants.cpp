#include "core/engines/linear/orthants.h"

namespace hullfit::linear {
namespace {

constexpr std::size_t kMostOpenSigns = 10;
constexpr std::size_t kMostOrthants = std::size_t{1} << kMostOpenSigns;
// With so few open signs, trying each orthant costs less than ruling them out together.
constexpr std::size_t kFewOpenSigns = 2;

int likelySign(const Design& design, std::size_t term) {
    return design.preconditioner().roughOrigin(term) < 0 ? -1 : 1;
}

// Returns whether bounds settled any sign.
bool settleSigns(Polytope& polytope, Signs& signs, const RunControl& control) {
    const Design& design = polytope.design();
    for (const std::size_t term : openSignsOf(design, signs)) {
        if (!control.mustStop()) {
            const Range range = polytope.crudeRangeOf(design.preconditioner().parameter(term), control);
            signs[term] = range.lo.sign() >= 0 ? 1 : (range.hi.sign() <= 0 ? -1 : 0);
        }
    }
    return signs != polytope.signs();
}

// The rounding of an irrational term can be charged only to a bounded parameter, or to one of known sign.
std::vector<std::size_t> signsNeededForRounding(Polytope& polytope, const RunControl& control) {
    constexpr std::size_t kMost = 6;
    const Design& design = polytope.design();
    std::vector<std::size_t> terms;
    for (std::size_t j = 0; j < design.size(); ++j) {
        if (polytope.signs()[j] == 0 && !design.terms()[j].isRational() && !design.terms().isRepeated(j)) {
            terms.push_back(j);
        }
    }
    if (terms.empty() || terms.size() > kMost || polytope.hasBoundingBox(control)) {
        return {};
    }
    return terms;
}

} // namespace

std::vector<std::size_t> openSignsOf(const Design& design, const Signs& signs) {
    std::vector<std::size_t> open;
    std::ranges::copy_if(design.terms().uncertain(), std::back_inserter(open),
                         [&](std::size_t term) { return term < design.size() && signs[term] == 0; });
    return open;
}

std::vector<Signs> allSignsOf(const Design& design) {
    const std::vector<std::size_t> open = openSignsOf(design, design.priorSigns());
    if (open.size() > kMostOpenSigns) {
        return {};
    }
    std::vector<Signs> all(std::size_t{1} << open.size(), design.priorSigns());
    for (std::size_t flips = 0; flips < all.size(); ++flips) {
        for (std::size_t i = 0; i < open.size(); ++i) {
            all[flips][open[i]] = likelySign(design, open[i]) * (((flips >> i) & 1U) == 0 ? 1 : -1);
        }
    }
    return all;
}

std::vector<Orthant> findOrthants(const DesignPointer& design, const RunControl& control, bool stopsAtFirst,
                                  const std::vector<Key>& likely) {
    std::vector<Orthant> found;
    std::vector<Signs> pending{design->priorSigns()};
    while (!pending.empty() && !(stopsAtFirst && statusOf(found) == SetStatus::NonEmpty)) {
        Signs signs = std::move(pending.back());
        pending.pop_back();
        std::vector<std::size_t> open = openSignsOf(*design, signs);
        if (open.empty() || open.size() > kFewOpenSigns) {
            Polytope polytope(design, signs, likely);
            Feasibility location = polytope.locate(control);
            if (location.status == SetStatus::Empty) {
                continue;
            }
            if (settleSigns(polytope, signs, control)) {
                pending.push_back(std::move(signs));
                continue;
            }
            open = open.empty() ? signsNeededForRounding(polytope, control) : open;
            if (open.empty() || control.mustStop() || found.size() + pending.size() >= kMostOrthants) {
                found.push_back({std::move(polytope), std::move(location)});
                continue;
            }
        }
        for (const int turn : {-1, 1}) {
            signs[open.front()] = turn * likelySign(*design, open.front());
            pending.push_back(signs);
        }
    }
    return found;
}

std::optional<ExactPoint> witnessOf(const std::vector<Orthant>& orthants) {
    const Feasibility* best = nullptr;
    for (const auto& [polytope, location] : orthants) {
        if (location.status == SetStatus::NonEmpty && (best == nullptr || location.margin > best->margin)) {
            best = &location;
        }
    }
    return best != nullptr ? best->point : std::nullopt;
}

SetStatus statusOf(const std::vector<Orthant>& orthants) {
    const auto isVerified = [](const Orthant& orthant) { return orthant.location.status == SetStatus::NonEmpty; };
    if (std::ranges::any_of(orthants, isVerified)) {
        return SetStatus::NonEmpty;
    }
    return orthants.empty() ? SetStatus::Empty : SetStatus::Undecided;
}

} // namespace hullfit::linear
