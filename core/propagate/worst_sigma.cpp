// Think of each term as a vector whose length is its σ. The longest sum only grows with each length, since a vector
// that points against the sum could be turned at right angles to all the others. So upper bounds on parts can stand
// in for the parts.
#include "core/propagate/worst_sigma.h"

#include "core/propagate/sigma_cover.h"
#include "core/propagate/sigma_program.h"

namespace hullfit {
namespace correlation {
namespace {

// For a graph of four terms that does not decompose, which is a path: its terms from end to end, along the pairs
// that are not free.
Group pathOf(const IndependenceGraph& graph) {
    const auto neighboursOf = [&graph](std::size_t term) {
        Group neighbours{0, 1, 2, 3};
        std::erase_if(neighbours, [&](std::size_t other) { return graph.isFree(term, other); });
        return neighbours;
    };
    Group path{0};
    while (neighboursOf(path[0]).size() != 1) {
        ++path[0];
    }
    while (path.size() < 4) {
        const Group next = neighboursOf(path.back());
        path.push_back(std::ranges::count(path, next.front()) == 0 ? next.front() : next.back());
    }
    return path;
}

// Two independent pairs side by side, if that leaves room for the right angle in the middle; otherwise the first
// and third lie along one axis, and the second and fourth along another.
double sigmaOfPath(const Sigmas& v) {
    if (mpq_class(v[0]) * mpq_class(v[3]) >= mpq_class(v[1]) * mpq_class(v[2])) {
        return rounded::addUp(rootOfSquaresUp(Sigmas{v[0], v[1]}), rootOfSquaresUp(Sigmas{v[2], v[3]}));
    }
    return rootOfSquaresUp(Sigmas{rounded::addUp(v[0], v[2]), rounded::addUp(v[1], v[3])});
}

class Decomposition {
public:
    Decomposition(const Sigmas& sigmas, const IndependenceGraph& graph, const RunControl& control)
        : sigmas_(sigmas), graph_(graph), effort_(control) {}

    bool isClosedForm() const { return isClosedForm_; }

    Bounds boundsOf(const Group& members) {
        if (members.size() <= 1) {
            const double only = members.empty() ? 0 : sigmas_[members.front()];
            return {only, only};
        }
        for (const bool byFreePairs : {true, false}) {
            if (const std::vector<Group> groups = graph_.componentsOf(members, byFreePairs); groups.size() > 1) {
                const Parts parts = partsOf(groups);
                return byFreePairs ? Bounds{rootOfSquaresUp(parts.attained), rootOfSquaresUp(parts.proved)}
                                   : Bounds{sumUp(parts.attained), sumUp(parts.proved)};
            }
        }
        return boundsOfConnected(members);
    }

private:
    struct Parts {
        Sigmas attained;
        Sigmas proved;
    };

    Parts partsOf(const std::vector<Group>& groups) {
        Parts parts;
        for (const Group& group : groups) {
            const Bounds bounds = boundsOf(group);
            parts.attained.push_back(bounds.attained);
            parts.proved.push_back(bounds.proved);
        }
        return parts;
    }

    // A module acts on the rest as one term.
    Bounds boundsOfConnected(const Group& members) {
        constexpr double kCostOfPair = 30;
        const auto size = static_cast<double>(members.size());
        if (members.size() > 4 && !effort_.spend(kCostOfPair * size * size)) {
            isClosedForm_ = false;
            return quickBounds(sigmasAmong(sigmas_, members), graph_.among(members));
        }
        const std::vector<Group> modules = graph_.modulesOf(members);
        const Parts parts = partsOf(modules);
        if (std::ranges::count(parts.proved, kInfinity) > 0) {
            return {rootOfSquaresUp(parts.attained), kInfinity};
        }
        Group leaders;
        Sigmas unproved;
        for (std::size_t i = 0; i < modules.size(); ++i) {
            leaders.push_back(modules[i].front());
            unproved.push_back(std::max(0.0, parts.proved[i] - parts.attained[i]));
        }
        Bounds bounds = boundsOfPrime(parts.proved, graph_.among(leaders));
        bounds.attained = std::max(bounds.attained - sumUp(unproved), rootOfSquaresUp(parts.attained));
        return bounds;
    }

    Bounds boundsOfPrime(const Sigmas& sigmas, const IndependenceGraph& graph) {
        if (graph.size() == 4) {
            const double value = sigmaOfPath(sigmasAmong(sigmas, pathOf(graph)));
            return {value, value};
        }
        isClosedForm_ = false;
        const std::optional<Method> method = methodFor(graph, effort_);
        return tighter(quickBounds(sigmas, graph), method ? solveProgram(sigmas, graph, *method, effort_)
                                                          : boundsByCovers(sigmas, graph, effort_));
    }

    const Sigmas& sigmas_;
    const IndependenceGraph& graph_;
    Effort effort_;
    bool isClosedForm_ = true;
};

// Zero if it is not known.
int signOfTerm(Interval term) {
    return static_cast<int>(term.lo >= 0) - static_cast<int>(term.hi <= 0);
}

// A correlation that is only known not to be negative is left free, which can only widen the bound.
Link linkOf(Dependence dependence, int productOfSigns) {
    if (dependence == Dependence::Independent) {
        return Link::Zero;
    }
    const bool opposes = (dependence == Dependence::Comonotone && productOfSigns < 0) ||
                         (dependence == Dependence::Countermonotone && productOfSigns > 0);
    return opposes ? Link::NotPositive : Link::Free;
}

} // namespace
} // namespace correlation

SumSigma sigmaOfSum(std::span<const Interval> terms, const DependenceGraph& graph, const RunControl& control) {
    constexpr double kTightGap = 1e-7;
    std::vector<double> sigmas;
    correlation::Group notZero;
    correlation::IndependenceGraph links(terms.size());
    for (std::size_t i = 0; i < terms.size(); ++i) {
        sigmas.push_back(std::max(std::abs(terms[i].lo), std::abs(terms[i].hi)));
        if (sigmas.back() == 0) {
            continue;
        }
        for (const std::size_t j : notZero) {
            links.set(i, j,
                      correlation::linkOf(graph.between(i, j),
                                          correlation::signOfTerm(terms[i]) * correlation::signOfTerm(terms[j])));
        }
        notZero.push_back(i);
    }
    correlation::Decomposition decomposition(sigmas, links, control);
    const correlation::Bounds bounds = decomposition.boundsOf(notZero);

    SumSigma result{.independent = correlation::rootOfSquaresUp(sigmas), .worstCase = correlation::sumUp(sigmas)};
    // Rounding must not upset the order of the three.
    result.stated = std::min(bounds.proved, result.worstCase);
    result.independent = std::min(result.independent, result.stated);
    result.attained = std::min(bounds.attained, result.stated);
    result.isClosedForm = decomposition.isClosedForm();
    result.isTight = result.isClosedForm || result.attained >= result.stated * (1 - kTightGap);
    return result;
}

} // namespace hullfit
