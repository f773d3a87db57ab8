// The state of a branch and bound, and its step. `deciding.h` and `face_pushing.h` steer it toward their ends.
//
// Nodes are taken in batches whose size does not depend on the threads, and their parts are put back in order, so a
// search that ends in time gives the same answer on any number of threads.
#pragma once

#include "core/engines/slicing/frontier.h"
#include "core/engines/slicing/verifier.h"
#include "core/numerics/workers.h"
#include "core/problem/engine.h"

namespace hullfit::slicing {

class Search {
public:
    static constexpr std::size_t kBatch = 16;
    /// They take some hundred megabytes.
    static constexpr std::size_t kMostLeaves = 400'000;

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

    /// Divides the nodes of highest priority, until none has one above zero or there are this many leaves.
    void refine(const Priority& priority, std::size_t mostLeaves);

    /// Until the next call, bounds are on sign × objective. By default that is the first parameter.
    void aimAt(const Objective& objective, double sign);
    void aimAtDefault() { aimAt(Objective::parameter(*system_->problem.model, 0), 1); }
    std::size_t cuts() const { return cuts_; }
    bool mustStop(std::size_t waitingNodes) const;
    /// Counts the cut against the budget of boxes that reach toward infinity, if the node is one.
    bool mayDivide(const Node& node, const Frontier& frontier);
    /// Puts the parts of the batch on the frontier, ranked by their bounds unless there is a priority. `aside` is
    /// one more task for the same threads.
    void divideAll(std::vector<Candidate> batch, Frontier& frontier, const std::function<void(Explorer&)>& aside,
                   const Priority& priority = {});

    /// Is told of the leaves now and then, with the `fraction` of the work that is done.
    std::function<void(const std::vector<Box>& boxes, double fraction)> watcher;
    double fraction = 0;

    Explorer& explorer() { return explorerFor(0); }

private:
    Explorer& explorerFor(std::size_t thread);
    bool isFar(const Node& node) const;
    bool hasTooManyFar(const Frontier& frontier) const;
    void tell(const Frontier& frontier);

    std::shared_ptr<const System> system_;
    Paving paving_;
    RunControl control_;
    Verifier verifier_;
    std::vector<std::unique_ptr<Explorer>> explorers_;
    std::vector<std::uint8_t> isAimed_;
    std::optional<Objective> aim_;
    double aimSign_ = 1;
    std::size_t cuts_ = 0;
    bool hasGivenUp_ = false;
    std::size_t cutsAtGivingUp_ = 0;
    std::chrono::steady_clock::time_point lastTold_ = std::chrono::steady_clock::now();
    Workers workers_;
};

} // namespace hullfit::slicing
