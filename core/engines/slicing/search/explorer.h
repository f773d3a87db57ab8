// The work of one thread on one node at a time.
#pragma once

#include "core/engines/slicing/search/brancher.h"
#include "core/engines/slicing/search/contractor.h"
#include "core/engines/slicing/search/local_search.h"

namespace hullfit::slicing {

/// A formula of the parameters whose range is wanted.
struct Objective {
    explicit Objective(Formula given);
    static Objective parameter(std::size_t parameters, std::size_t index);
    /// The model's own, however the search is centred.
    static std::vector<Objective> parameters(const System& system);

    Formula formula;
    std::optional<std::size_t> plainParameter;
    std::vector<Formula> derivatives; ///< Its derivatives, unless it is linear.
};

/// A node with a bound on the objective that is being pushed.
struct Candidate {
    Node node;
    double bound = kInfinity;
    bool isSharp = false; ///< The bound comes from the node's planes.

    /// Of equal bounds, which are mostly infinite ones, the larger box is the more urgent.
    bool operator<(const Candidate& other) const {
        return bound != other.bound ? bound < other.bound : node.depth > other.node.depth;
    }
};

class Explorer {
public:
    explicit Explorer(const System& system);

    /// Until the next call, bounds are on sign × objective.
    void aimAt(const Objective& objective, double sign);

    /// Until the aim changes, points with a lower sign × objective count as no solutions.
    void cutOffBelow(double floor);
    /// From the box alone.
    double quickBound(const Node& node);
    /// Contracts a new node and bounds it. Returns false only if it holds no solution.
    bool settle(const WorkingRows& rows, Candidate& candidate);
    /// Replaces a quick bound by a sharp one. Returns false only if the node holds no solution.
    bool sharpen(const WorkingRows& rows, Candidate& candidate);
    /// The parts of the node that may hold solutions; nothing if it cannot be divided.
    std::optional<std::vector<Candidate>> divide(const WorkingRows& rows, const Candidate& parent);

    /// A point from the node's neighbourhood that is likely to be a solution, with a great sign × objective.
    std::optional<Point> propose(const WorkingRows& rows, Node node, double margin,
                                 const std::optional<Point>& anchor);

    Contractor& contractor() { return contractor_; }
    LocalSearch& localSearch() { return local_; }

private:
    struct Aim {
        explicit Aim(const Objective& objective);

        std::optional<std::size_t> plainParameter;
        IntervalFormula plain;
        AffineFormula affine;
        RoughFormula<double> rough;
        std::vector<IntervalFormula> derivatives;
    };

    std::vector<std::size_t> cutsToTry(const WorkingRows& rows, Node node);
    std::vector<Candidate> settled(const WorkingRows& rows, std::array<Candidate, 2> parts);
    std::optional<std::size_t> chooseRow(const WorkingRows& rows, const Node& node);
    double boundByPlanes();

    const System* system_;
    Contractor contractor_;
    Brancher brancher_;
    LocalSearch local_;
    std::unique_ptr<Aim> aim_;
    double sign_ = 1;
    double floor_ = -kInfinity;
};

} // namespace hullfit::slicing
