// A quadratic that lies under the loss of all rows, over one box.
//
// The threshold is tiny beside the loss, so the rows are summed before anything is bounded. The noise then cancels
// in the terms of the first and second order, and only those of the third count with their magnitudes.
#pragma once

#include "core/likelihood/proof/quadratic.h"
#include "core/likelihood/proof/row_parabola.h"
#include "core/likelihood/proof/taylor_rows.h"

namespace hullfit::likelihood {

/// For any t between 0 and 1, the loss is at least base + (1 − t) × planes − (1 / t − 1) × bending.
struct Minorant {
    Box box;
    std::vector<Stretch> stretches;
    Quadratic base;
    Quadratic planes;   ///< The squares of what the model's planes move.
    double bending = 0; ///< The squares of how far it may stray from those.
    double floor = 0;   ///< The loss is nowhere below this either.
    /// A plane that is at most zero wherever no empty bin expects a negative count, if that may cut the box.
    std::optional<Quadratic> wall;

    // The rest only steer.
    bool isComplete = true; ///< It has all rows.

    double slack = 0; ///< What is given away for other reasons than the bending.
    /// For each unknown, the size of the terms of the second order that it is in; and that of all higher ones.
    std::vector<double> blame;
    double doubt = 0;

    Quadratic with(double t) const;
};

/// Holds working space, so each thread needs its own.
class MinorantMaker {
public:
    /// The sample outlives it. A minorant holds at the points whose loss is at most the threshold.
    MinorantMaker(const Sample& sample, const Point& best, double threshold);

    /// It stops after some of many rows, if these refute the box or show that all would not.
    Minorant over(const Box& box, bool mayStop = true);
    /// At least the loss at every point of a box that is nearly a point.
    double mostLossOver(const Box& box);
    double work() const { return rows_.work() + work_; }

private:
    /// What each row of a block is weighed by, in the sums over its slopes and bends.
    struct Weights {
        lanes::Column linear;
        lanes::Column bends;
        lanes::Column planes;
        lanes::Column far;
        lanes::Column blame;
    };
    /// Of the rows so far.
    struct Tally {
        double constant = 0;
        double magnitude = 0;

        double reach = 0; ///< The squares of the slopes' magnitudes.
        double errors = 0;
        double lowestBin = 1;
        std::size_t rows = 0;
    };

    RowParabola parabolaAt(std::size_t position, double value, Interval range) const;
    double doubtOfReading(std::size_t position) const;
    void addBlock(const Group& group, std::size_t first, std::size_t count, Minorant& minorant);
    void addNear(std::size_t row, const RowParabola& parabola, double middle, double stray, double error,
                 Minorant& minorant);
    void addFar(std::size_t row, const RowParabola& parabola, double stray, Minorant& minorant);
    void watchBin(const Group& group, std::size_t row, double highest, Minorant& minorant);
    void flush(const Group& group, Minorant& minorant);
    Minorant finished(Minorant minorant) const;
    bool isSettled(const Minorant& part);

    const Sample* sample_;
    double threshold_;
    TaylorRows rows_;
    std::map<std::size_t, double> bestOfBlock_;
    Weights weights_{};
    Tally tally_;
    std::vector<lanes::PartialSums> sums_;
    QuadraticCutter cutter_;
    double work_ = 0;
};

} // namespace hullfit::likelihood
