// The state of a branch and bound, and its step. `deciding.h` and `face_pushing.h` steer it toward their ends.
//
// Nodes are taken in batches whose size does not depend on the threads, and their parts are put back in order, so a
// search that ends in time gives the same answer on any number of threads.
#pragma once

#include "core/engines/slicing/search/explorer.h"
#include "core/engines/slicing/search/verifier.h"
#include "core/numerics/workers.h"
#include "core/problem/best_first.h"
#include "core/problem/engine.h"

namespace hullfit::slicing {

using Frontier = BestFirst<Candidate>;
using Priority = std::function<double(const Node&)>;

/// What one run of a search is after.
struct Course {
    /// Ranks the leaves; and their parts too, unless it `followsBounds` on the objective.
    Priority priority;
    /// Nodes that do not rank above it are left alone.
    std::function<double(const Frontier&)> level;
    std::size_t mostCuts = std::numeric_limits<std::size_t>::max();
    bool followsBounds = false;
    bool areLeavesSharp = true; ///< Their planes would not lower their rank.
    bool alwaysStarts = false;  ///< The first round is run even if time is up.
    std::function<std::size_t(std::size_t round)> sizeOfBatch = nullptr;
    std::function<bool(const Candidate&)> isSmallEnough = nullptr;
    /// Points below this value of the objective are dropped, so the leaves then hold only the solutions above it.
    std::function<double()> floor = nullptr;
    /// A task for the same threads beside each batch, and what follows on the caller's thread.
    std::function<void(Explorer&, const Candidate& top, const Node& newest, std::size_t round)> beside = nullptr;
    std::function<void(const Candidate& top, std::size_t round)> after = nullptr;
};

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

    /// Over `wholeSpace`.
    void contractRoots();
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
    void aimAtDefault() { aimAt(Objective::parameter(system_->size(), 0), 1); }
    std::size_t cuts() const { return cuts_; }
    /// Why it may not go on with so many nodes, if it may not.
    std::optional<Stop> mustStop(std::size_t nodes) const;

    struct Outcome {
        Stop stop = Stop::Finished;
        double bound = kInfinity; ///< The highest rank of any leaf.
    };
    /// Divides the leaves of highest rank, a batch at a time.
    Outcome follow(const Course& course);

    /// Is told of the leaves now and then, with the `fraction` of the work that is done. It gets none while they
    /// hold only a part of the set.
    std::function<void(const std::vector<Box>& boxes, double fraction)> watcher;
    double fraction = 0;

    Explorer& explorer() { return explorerFor(0); }

private:
    Explorer& explorerFor(std::size_t thread);
    bool isFar(const Node& node) const;
    bool hasTooManyFar(const Frontier& frontier) const;
    bool mayDivide(const Node& node, const Frontier& frontier);
    void divideAll(std::vector<Candidate> batch, Frontier& frontier, const Course& course, std::size_t round);
    void tell(const Frontier& frontier, bool coversSet);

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
