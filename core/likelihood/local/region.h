// The points whose loss is within a threshold, as far as a local search shows.
#pragma once

#include "core/likelihood/local/profile.h"

namespace hullfit::likelihood {

/// How the threshold follows from the least loss.
struct Level {
    double rise = 0;
    double ratio = 0;            ///< If σ is estimated, the rise is this share of the least loss.
    std::optional<double> fixed; ///< In their place.

    double thresholdAt(double least) const { return fixed.value_or(least * (1 + ratio) + rise); }
};

/// A quantity whose range is wanted. Its symbols may go on beyond the sample's unknowns, into the extras.
struct Question {
    FormulaPart quantity;
    std::vector<Unknown> extras;
    /// A new reading, whose x is the first extra.
    std::optional<ExtraRow> reading;
    bool isReadingExact = false; ///< Its weight is then only a means to keep the model within its bounds.

    /// The one unknown that the quantity is, if it is.
    std::optional<std::size_t> plainUnknown() const {
        return quantity.formula.steps.size() == 1 && quantity.symbols.size() == 1
                   ? std::optional(quantity.symbols[0])
                   : std::nullopt;
    }
};

/// Where the search of an end begins.
struct Seed {
    std::size_t piece = 0;
    Point extras;                ///< Beside the piece's best point.
    std::optional<Point> start;  ///< Of all unknowns, if it is known to lie further out.
    bool staysNearStart = false; ///< It would otherwise slide off along an open valley, and never come back.
};

class Reduction;

class Region {
public:
    struct Piece {
        Descent::State best;
        Box hull; ///< Of each unknown, once it is explored. One that is not fitted has its value.
        std::vector<Point> witnesses; ///< Points about its edge. Those of very many unknowns are not kept.
        std::vector<Point> outposts;  ///< Far along its open valleys. Every end is sought from each of them too.
        std::shared_ptr<const Reduction> reduction;
    };

    /// The minima near these points that lie within the threshold, the least first. There is no piece if none has a
    /// loss, and just the best if that lies above a fixed threshold.
    Region(std::shared_ptr<const Sample> sample, const std::vector<Point>& starts, const Level& level,
           const RunControl& control);

    const Sample& sample() const { return *sample_; }
    const std::vector<Piece>& pieces() const { return pieces_; }
    const Descent::State& best() const { return pieces_.front().best; }
    const Level& level() const { return level_; }
    double threshold() const { return threshold_; }
    double rise() const { return threshold_ - best().loss; }

    /// Finds the hulls, and joins the pieces that meet. If it comes upon a point that fits better and `mayGiveWay`,
    /// it returns that instead.
    std::optional<Point> explore(unsigned threads, const RunControl& control, bool mayGiveWay);
    /// Its value is minus infinity if the seed lies outside the region. Outer unknowns are held at their seeds,
    /// unless it `takesWorstOuter`.
    End endOf(const Question& question, double sign, const Seed& seed, bool takesWorstOuter,
              const RunControl& control) const;

    /// Whether some point near the seed keeps the loss within the threshold, with that of the question's reading.
    bool fitsReading(const Question& question, const Seed& seed, const RunControl& control) const {
        return !search(question, 1, seed, control).point.empty();
    }

private:
    End search(const Question& question, double sign, const Seed& seed, const RunControl& control,
               Descent::State* lowest = nullptr) const;
    void exploreEnds(Piece& piece, unsigned threads, const RunControl& control, Descent::State& lowest) const;
    void addOutposts(Piece& piece, const RunControl& control, Descent::State& lowest) const;
    void joinPieces();

    std::shared_ptr<const Sample> sample_;
    Level level_;
    double threshold_ = 0;
    std::vector<Piece> pieces_;
};

bool holds(const Box& box, const Point& point);

} // namespace hullfit::likelihood
