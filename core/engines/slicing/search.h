// Branch and bound over a paving.
//
// Nodes are taken in batches whose size does not depend on the threads, and their parts are put back in order, so a
// search that ends in time gives the same answer on any number of threads.
#pragma once

#include "core/engines/slicing/explorer.h"
#include "core/engines/slicing/verifier.h"
#include "core/numerics/workers.h"
#include "core/problem/engine.h"

namespace hullfit::slicing {

class Search {
public:
    /// The paving's leaves have been contracted.
    Search(std::shared_ptr<const System> system, Paving paving, unsigned threads, RunControl control);

    /// Over all that the priors allow; or over a hull that is known to hold the set, if that has any ranges.
    static Paving wholeSpace(const System& system, const Hull& within = {});

    const std::shared_ptr<const System>& system() const { return system_; }
    const RunControl& control() const { return control_; }
    const Paving& paving() const { return paving_; }
    Paving& paving() { return paving_; }
    SetStatus status() const;
    /// On a box that reaches toward infinity.
    bool hasGivenUp() const { return hasGivenUp_; }

    /// For leaves that are new, or that come from a search of a larger set.
    void contractLeaves();
    /// Keeps the point if it is proved to be a solution.
    bool offer(const Point& point);
    /// Offers the best point that a local search finds from `start`.
    bool seekFrom(const Point& start);

    /// Until a solution is proved, the set is proved empty, or this many nodes have been divided.
    SetStatus decide(std::size_t mostCuts = std::numeric_limits<std::size_t>::max());
    std::vector<Extent> rangesOf(std::span<const Quantity> quantities, double tolerance);
    /// Divides the nodes of highest priority, until none has one above zero or there are this many leaves.
    void refine(const std::function<double(const Node&)>& priority, std::size_t mostLeaves);

    /// Is told of the leaves now and then, with a rough share of the work done.
    std::function<void(const std::vector<Box>& boxes, double fraction)> watcher;

    Explorer& explorer() { return explorerFor(0); }

private:
    struct Face {
        const Quantity* quantity = nullptr;
        double sign = 1;
        double outer = kInfinity;
        double inner = -kInfinity;
        std::size_t witnessesSeen = 0;
        bool isTight = false;
        bool isStuck = false;
    };

    using Heap = std::vector<Candidate>;

    Explorer& explorerFor(std::size_t thread);
    void aimAt(const Quantity& quantity, double sign);
    bool isFar(const Node& node, std::size_t parameter) const;
    bool isFar(const Node& node) const;
    bool mustStop(const Heap& heap) const;
    bool mayDivide(const Node& node, const Heap& heap);
    bool tryGuesses();
    void divideAll(std::vector<Candidate>& batch, Heap& heap, Heap& stuck,
                   const std::function<void(Explorer&)>& aside,
                   const std::function<double(const Node&)>& priority = {});
    void restoreLeaves(Heap& heap, Heap& stuck);
    void tell(const Heap& heap, const Heap& stuck);
    void updateInner(Face& face) const;
    static double allowedGap(const Face& face, const Face& opposite, double tolerance);
    bool isSmall(const Candidate& candidate, const Face& face, const Face& opposite, double tolerance) const;
    void push(Face& face, Face& opposite, double tolerance, std::size_t mostCuts);
    void offerPushed(Point point, const Node& from, double margin);

    std::shared_ptr<const System> system_;
    Paving paving_;
    RunControl control_;
    Verifier verifier_;
    std::vector<std::unique_ptr<Explorer>> explorers_;
    std::vector<std::uint8_t> isAimed_;
    std::optional<Quantity> aim_;
    double aimSign_ = 1;
    std::size_t cuts_ = 0;
    bool hasGivenUp_ = false;
    std::size_t cutsAtGivingUp_ = 0;
    double fraction_ = 0;
    std::chrono::steady_clock::time_point lastTold_ = std::chrono::steady_clock::now();
    Workers workers_;
};

} // namespace hullfit::slicing
