// Proves by branch and bound that no point of a box has a loss within the threshold, or finds one that has.
#pragma once

#include "core/formula/interval_formula.h"
#include "core/likelihood/local/region.h"
#include "core/likelihood/proof/minorant.h"

namespace hullfit::likelihood {

/// What a search needs to know of a region, whichever box it looks into.
struct Terrain {
    const Sample* sample = nullptr;
    Point best;
    double threshold = 0; ///< No less than the true one.
    double ofWitness = 0; ///< The one that local searches use.
    double rise = 0;
    /// For each unknown: how much a unit of its width bends the model near the best fit, and whether that is
    /// rather a matter of the ratio of its ends.
    std::vector<double> bendOfWidth;
    std::vector<bool> isScale;
};

/// No point of the box is a solution, unless it lies in one of the exceptions.
struct Claim {
    Box box;
    std::vector<Box> exceptions;
    std::shared_ptr<const Minorant> minorant; ///< Over the box, if one is known.
};

struct Refutation {
    bool holds = false;
    std::optional<Point> witness; ///< A point that seems to be a solution.
};

/// Holds working space, so each thread needs its own.
class Refuter {
public:
    /// The terrain outlives it. Only the points at which `further` is at most zero count, beside the relations.
    explicit Refuter(const Terrain& terrain, const std::optional<FormulaPart>& further = {},
                     const Question* question = nullptr);

    /// It gives up once its `work` reaches `mostWork`.
    Refutation refute(const Claim& claim, double mostWork, const RunControl& control);
    std::shared_ptr<const Minorant> minorantOver(const Box& box, bool mayStop);
    /// About the nanoseconds that it has taken, on any machine.
    double work() const { return (maker_ ? maker_->work() : 0) + work_; }

private:
    /// A formula of some unknowns whose value is to lie in a target.
    struct Constraint {
        Constraint(const FormulaPart& term, Interval within);

        std::vector<std::size_t> places;
        Interval target;
        IntervalFormula intervals;
        TaylorBlock taylor;
        RoughTerm rough;
    };
    struct Node {
        Box box;
        std::shared_ptr<const Minorant> minorant;
        double floor = 0; ///< Of the rows' loss.
        double t = 0.1;
    };
    /// A node's loss and constraints in the coordinates of its box.
    struct Relaxation {
        Minorant loss;
        std::vector<Quadratic> constraints;
        std::vector<Wall> walls;
    };

    bool narrowByConstraints(Node& node);
    /// Nothing if it is not defined and of moderate size all over the box.
    std::optional<Quadratic> polynomialOf(Constraint& constraint, const Box& box, double& error);
    void addConstraint(Constraint& constraint, const Box& box, Relaxation& relaxation);
    void addReading(Constraint& reading, const Box& box, Relaxation& relaxation);
    bool cutOnce(Node& node, const Minorant& minorant);
    bool contract(Node& node);
    bool isWitness(const Node& node, const Claim& claim);
    bool needsMinorant(const Node& node) const;
    std::optional<std::pair<std::size_t, double>> chooseCut(const Node& node, const Claim& claim) const;

    const Terrain* terrain_;
    std::optional<MinorantMaker> maker_;
    std::optional<Likelihood> likelihood_;
    std::deque<Constraint> constraints_;
    std::optional<ExtraRow> reading_; ///< Its model is the last constraint.
    QuadraticCutter cutter_;
    /// Of the last cut: the lowest point, about the loss there, and how much the constraints bend with each
    /// unknown.
    Point lowest_;
    double expected_ = 0;
    Point blame_;
    double work_ = 0;
};

} // namespace hullfit::likelihood
