#include "core/engines/slicing/search/pieces.h"

#include "core/engines/slicing/search/deciding.h"
#include "core/engines/slicing/search/face_pushing.h"

namespace hullfit::slicing {
namespace {

bool touches(const Box& left, const Box& right) {
    return std::ranges::equal(left, right, [](Interval a, Interval b) { return a.lo <= b.hi && b.lo <= a.hi; });
}

// Gathers boxes into groups whose hulls do not touch.
std::vector<Box> clustersOf(const std::vector<Node>& leaves, std::size_t most) {
    std::vector<Box> clusters;
    for (const Node& node : leaves) {
        Box grown = node.box;
        const auto absorb = [&grown](const Box& other) {
            const bool isTouching = touches(grown, other);
            if (isTouching) {
                growToHold(grown, other);
            }
            return isTouching;
        };
        while (std::erase_if(clusters, absorb) > 0) {
        }
        clusters.push_back(std::move(grown));
        if (clusters.size() > most) {
            return {};
        }
    }
    std::ranges::sort(clusters, {}, [](const Box& box) { return box.front().lo; });
    return clusters;
}

} // namespace

std::vector<Hull> findPieces(Search& search, const FitOptions& options) {
    constexpr std::size_t kMostPieces = 12;
    constexpr std::size_t kMostClusters = 2000;
    constexpr std::size_t kMoreLeaves = 40;
    constexpr std::size_t kMostCuts = 3000;
    // A gap may hide in a large box that no face of the hull has needed.
    search.refine([](const Node& node) { return static_cast<double>(node.looseness) - 3; },
                  search.paving().leaves.size() + kMoreLeaves);
    const std::vector<Box> clusters = clustersOf(search.paving().leaves, kMostClusters);
    if (clusters.size() < 2 || clusters.size() > 4 * kMostPieces) {
        return {};
    }
    const std::vector<Objective> parameters = Objective::parameters(*search.system());
    std::vector<Hull> pieces;
    for (const Box& cluster : clusters) {
        // Narrower priors keep the local searches within the cluster.
        auto system = std::make_shared<System>(*search.system());
        system->parameters.confineTo(cluster);
        Paving paving{.rows = search.paving().rows};
        std::ranges::copy_if(search.paving().leaves, std::back_inserter(paving.leaves),
                             [&cluster](const Node& node) { return touches(node.box, cluster); });
        Search part(system, std::move(paving), options.threads, search.control().silenced().with(Share::Little));
        const SetStatus status = decide(part, kMostCuts);
        if (status == SetStatus::Undecided || pieces.size() > kMostPieces) {
            return {};
        }
        if (status == SetStatus::NonEmpty) {
            std::ranges::transform(findRanges(part, parameters, options.tolerance),
                                   std::back_inserter(pieces.emplace_back()), &Extent::outer);
        }
    }
    return pieces.size() > 1 ? pieces : std::vector<Hull>();
}

} // namespace hullfit::slicing
