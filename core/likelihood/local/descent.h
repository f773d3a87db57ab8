// The nearest minimum of a loss, within the priors and the relations.
#pragma once

#include "core/likelihood/local/curvature.h"
#include "core/likelihood/local/loss.h"
#include "core/likelihood/local/squared_widths.h"
#include "core/numerics/active_set.h"
#include "core/problem/run_control.h"

#include <deque>

namespace hullfit::likelihood {

/// A formula of some unknowns, in plain floating point.
class RoughTerm {
public:
    explicit RoughTerm(const FormulaPart& term)
        : formula_(term.formula), places_(term.symbols), symbols_(places_.size()), slopes_(places_.size()) {}

    /// Not finite where it is undefined.
    double at(const Point& point);
    const std::vector<std::size_t>& places() const { return places_; }
    /// By each of those, at the last point.
    const std::vector<double>& slopes() const { return slopes_; }

private:
    RoughFormula<double> formula_;
    std::vector<std::size_t> places_;
    std::vector<double> symbols_;
    std::vector<double> slopes_;
};

/// One more row of the loss: a new reading.
struct ExtraRow {
    FormulaPart model;
    Interval target;
    double weight = 0; ///< One over σ, and zero for a count.

    RowLoss lossAt(double value) const {
        return weight > 0 ? gaussianLoss(value, target, weight)
                          : countLoss(value, std::max(std::clamp(value, target.lo, target.hi), 0.0));
    }
};

/// Holds working space, so each thread needs its own.
class Descent {
public:
    /// A point that keeps the priors and the relations, unless its loss is infinite.
    struct State {
        Point point;
        std::shared_ptr<const Expansion> expansion;
        double loss = kInfinity;    ///< With that of the extra row.
        double squares = kInfinity; ///< With that of the spring too.
    };
    /// Draws the quantity toward a target. The minimum is then a point of its profile.
    struct Spring {
        double target = 0;
        double weight = 0;
    };

    /// There may be more unknowns than the sample has. The sample and the control outlive it.
    Descent(const Sample& sample, std::vector<Unknown> unknowns, const RunControl& control,
            const FormulaPart* quantity = nullptr, std::optional<ExtraRow> extra = {});
    Descent(const Sample& sample, const RunControl& control) : Descent(sample, sample.unknowns, control) {}

    /// At that point, or near it if it is not allowed.
    State startAt(Point point);
    /// Until a further step promises less than `tolerance`, or than a trace of the loss.
    State lower(State from, double tolerance, const Spring& spring);
    State lower(State from, double tolerance) { return lower(std::move(from), tolerance, Spring()); }

    double quantityAt(const Point& point) { return quantity_ ? quantity_->at(point) : 0; }
    bool isQuantityFree() const {
        return quantity_ &&
               std::ranges::any_of(quantity_->places(), [this](std::size_t j) { return unknowns_[j].isFitted(); });
    }
    /// Of the quantity, as if nothing were limited.
    double varianceAt(const State& state);
    /// With that of the extra row.
    Point pullAt(const State& state);
    const Curvature& curvatureAt(const State& state);

    const std::vector<Unknown>& unknowns() const { return unknowns_; }
    /// If not, the loss is a parabola, and costs next to nothing.
    bool hasRows() const { return !likelihood_.sample().groups.empty(); }
    const RunControl& control() const { return *control_; }
    /// Of the last `lower`: it ended by the tolerance; it tried a point where the model is undefined.
    bool hasSettled() const { return hasSettled_; }
    bool hasMetUndefined() const { return hasMetUndefined_; }
    std::size_t steps() const { return steps_; }
    /// Of all states so far.
    const State& lowest() const { return lowest_; }

private:
    /// Some of the unknowns, with the curvature in them.
    struct Subspace {
        Curvature curvature;
        std::vector<bool> isFree;
    };

    Subspace subspaceOf(bool onlyLinear) const;
    void weigh(State& state);
    /// Factors the curvature there, and returns the pull.
    Point prepare(const State& state, double damping, Subspace& space);
    /// Keeps a step within the priors, and within the relations as they are near the point.
    void confine(const Point& point, Point& step, const Subspace& space);
    bool keepsRelations(const Point& point);
    /// The factor is that of the last step.
    State arriveAt(Point point, const Subspace& space);
    State stepFrom(const State& here, double damping, Subspace& space);
    double promiseOf(const State& state);

    Likelihood likelihood_;
    std::vector<Unknown> unknowns_;
    SquaredWidths widths_;
    const RunControl* control_;
    std::optional<RoughTerm> quantity_;
    std::optional<ExtraRow> extra_;
    std::optional<RoughTerm> extraModel_;
    /// After the sample's come empty bins at which the model has been negative.
    std::deque<RoughTerm> relations_;
    Subspace all_;
    std::optional<Subspace> linear_;
    ActiveSet activeSet_;
    Spring spring_;
    Point firstPoint_;
    Point firstDiagonal_;
    State lowest_;
    double promise_ = 0;
    std::size_t steps_ = 0;
    bool hasSettled_ = false;
    bool hasMetUndefined_ = false;
};

} // namespace hullfit::likelihood
