// The x of a new reading, which is one more row whose x is free.
#include "core/likelihood/profiled_set.h"

#include <set>

namespace hullfit::likelihood {

// A curve may give a reading in several places, or only toward infinity. So x is first tried on a grid, and each
// run of places that fit is a branch, whose two ends are then followed.
class ProfiledSet::Inversion {
public:
    Inversion(const ProfiledSet& set, const NewReading& reading, std::size_t dataSet,
              std::span<const DecimalRange> held, const RunControl& control)
        : set_(&set), region_(&set.survey_->region), control_(&control),
          framed_(set.survey_->frame.inversionOf(dataSet, held)), size_(region_->sample().unknowns.size()),
          row_(&readingOf(framed_.question)), model_(row_->model) {
        const Sample& sample = region_->sample();
        const Decimal& origin = set.survey_->frame.originOfY();
        row_->target = Range::of(DecimalRange{reading.y.lo() - origin, reading.y.hi() - origin}).enclosure();
        y_ = (reading.y.centre - origin).approximate();
        framed_.question.isReadingExact = !reading.noise;
        if (!reading.noise) {
            // Far stiffer than all rows together.
            const double weight = sample.noise == Noise::Counts ? 1 / std::sqrt(std::max(y_, 1.0))
                                                                : sample.scale * std::ranges::max(*sample.weights);
            row_->weight = 300 * weight * std::sqrt(static_cast<double>(sample.size()));
        } else if (!reading.noise->isLikeRows || sample.noise != Noise::Counts) {
            row_->weight = (reading.noise->isLikeRows ? sample.scale : 1) / reading.noise->sigma * (1 - 0x1p-48);
        }
        measured_ = set.survey_->frame.searched().x.summary().centres;
    }

    Profiled run(Effort effort) {
        const std::vector<double> grid = gridOfX();
        for (std::size_t piece = 0; piece < region_->pieces().size(); ++piece) {
            findBranches(piece, grid);
        }
        std::array<Ends, 2> all;
        std::array<Ends, 2> near;
        for (const Branch& branch : branches_) {
            const bool isNear =
                !intersect(branch.read, Interval::around(measured_.middle(), 0.52 * measured_.width())).isEmpty();
            for (std::size_t side = 0; side < 2; ++side) {
                all[side].reach(branch.ends[side]);
                near[side].reach(isNear ? branch.ends[side] : Ends());
            }
        }
        // The worst case is sought from a branch, so without one nothing is known.
        if (branches_.empty() && mayBoundsReachReading()) {
            all[0].total = all[1].total = kInfinity;
        }
        const bool hasOthers = near[0].total + near[1].total < all[0].total + all[1].total &&
                               std::isfinite(near[0].total + near[1].total);
        const bool mayProve = effort.work > 0 && set_->worstCase_.isVoid();
        bool isProved = mayProve && set_->prove(framed_.question, all, effort, {}, *control_);
        if (hasOthers) {
            const Interval span{-near[0].total, near[1].total};
            isProved = isProved && !set_->hasOuter(framed_.question) &&
                       set_->prove(framed_.question, near, effort,
                                   hullfit::hull(measured_, Interval::around(span.middle(), 0.52 * span.width())),
                                   *control_);
        }
        Profiled found = set_->described(
            framed_, all, crossing_ ? RoughTerm(framed_.question.quantity).at(pointAt(0, *crossing_)) : kInfinity,
            isProved);
        if (hasOthers) {
            const Profiled narrow = set_->described(framed_, near, kInfinity, isProved);
            found.nearData = intersect(narrow.range, found.range);
            found.estimate.random = narrow.estimate.random;
        }
        return found;
    }

private:
    static ExtraRow& readingOf(Question& question) {
        return question.reading ? *question.reading : question.reading.emplace();
    }

    struct Branch {
        std::array<Ends, 2> ends;
        Interval read; ///< Its x as the instrument reads it, with the random errors alone.
    };

    std::vector<double> gridOfX() const {
        constexpr int kDoublings = 44;
        const int steps = static_cast<int>(
            std::clamp<std::size_t>(region_->sample().isLinear() ? 0 : region_->sample().size(), 32, 400));
        const double span = measured_.width() > 0 ? measured_.width() : std::max(std::abs(measured_.lo), 1.0);
        std::set<double> grid;
        for (int step = -steps / 4; step <= steps + steps / 4; ++step) {
            grid.insert(measured_.lo + span * step / steps);
        }
        for (int doubling = -1; doubling < kDoublings; doubling += doubling < 8 ? 1 : 3) {
            grid.insert({measured_.lo - std::ldexp(span, doubling), measured_.hi + std::ldexp(span, doubling)});
            // Many models change on every scale toward zero.
            grid.insert(measured_.lo >= 0 && measured_.lo < span ? std::ldexp(measured_.hi / steps, -doubling)
                                                                 : measured_.lo);
        }
        return {grid.begin(), grid.end()};
    }

    Point pointAt(std::size_t piece, double x) const {
        Point point = region_->pieces()[piece].best.point;
        std::ranges::copy(set_->seedOf(framed_.question, piece).extras, std::back_inserter(point));
        point[size_] = x;
        return point;
    }

    // By a local search that keeps x where it is, unless the model's slopes show that it would be in vain.
    bool fitsAt(std::size_t piece, Point& point) {
        const Region::Piece& own = region_->pieces()[piece];
        const double value = model_.at(point);
        double reach = 0;
        for (std::size_t k = 0; k < model_.places().size(); ++k) {
            const std::size_t j = model_.places()[k];
            const double width = j < size_ ? own.hull[j].width()
                                           : (j == size_ ? 0 : framed_.question.extras[j - size_].allowed.width());
            reach += std::isinf(width) ? kInfinity : std::abs(model_.slopes()[k]) * width;
        }
        const double loss = row_->lossAt(value).loss;
        if (!std::isfinite(value) || row_->lossAt(std::clamp(y_, value - reach, value + reach)).loss >
                                         region_->threshold() - own.best.loss) {
            return false;
        }
        Question fixed = framed_.question;
        fixed.extras[0] = {Unknown::Role::Fixed, Interval::point(point[size_])};
        fixed.quantity = termOf(size_);
        return own.best.loss + loss <= region_->threshold() ||
               region_->fitsReading(
                   fixed, {piece, {point.begin() + static_cast<std::ptrdiff_t>(size_), point.end()}}, *control_);
    }

    std::optional<double> crossingWithin(Point& point, Interval x) {
        const auto missAt = [&](double at) {
            point[size_] = at;
            return model_.at(point) - y_;
        };
        const double first = missAt(x.lo);
        const double last = missAt(x.hi);
        if (!(first * last <= 0)) {
            return std::nullopt;
        }
        for (int halving = 0; halving < 200 && x.lo < x.middle() && x.middle() < x.hi; ++halving) {
            (first * missAt(x.middle()) > 0 ? x.lo : x.hi) = x.middle();
        }
        // A pole changes the sign too.
        return std::abs(missAt(x.lo)) <= 1e-3 * (std::abs(first) + std::abs(last)) ? std::optional(x.lo)
                                                                                   : std::nullopt;
    }

    void findBranches(std::size_t piece, const std::vector<double>& grid) {
        Point point = pointAt(piece, 0);
        Interval run = Interval::empty();
        const auto distanceOf = [this](double x) {
            return std::abs(x - std::clamp(x, measured_.lo, measured_.hi));
        };
        for (std::size_t i = 0; i < grid.size(); ++i) {
            if (const std::optional<double> x =
                    i > 0 ? crossingWithin(point, {grid[i - 1], grid[i]}) : std::nullopt) {
                run = hullfit::hull(run, Interval::point(*x));
                crossing_ = piece == 0 && (!crossing_ || distanceOf(*x) < distanceOf(*crossing_)) ? x : crossing_;
            }
            point[size_] = grid[i];
            const bool fits = fitsAt(piece, point);
            run = fits ? hullfit::hull(run, Interval::point(grid[i])) : run;
            if (!run.isEmpty() && (!fits || i + 1 == grid.size())) {
                addBranch(piece, std::exchange(run, Interval::empty()), {grid.front(), grid.back()});
            }
        }
    }

    // Each end is sought from its side of the run, and may not turn back.
    void addBranch(std::size_t piece, Interval run, Interval grid) {
        Branch branch{.read = run};
        for (std::size_t side = 0; side < 2; ++side) {
            const double from = side == 0 ? run.lo : run.hi;
            Question question = framed_.question;
            (side == 0 ? question.extras[0].allowed.hi : question.extras[0].allowed.lo) = from;
            Seed seed = set_->seedOf(question, piece);
            seed.extras[0] = from;
            const double reached = (side == 0 ? -1 : 1) * RoughTerm(question.quantity).at(pointAt(piece, from));
            branch.ends[side] = from == (side == 0 ? grid.lo : grid.hi)
                                    ? Ends{kInfinity, kInfinity, kInfinity}
                                    : set_->endsFrom(question, side == 0 ? -1 : 1, seed, *control_);
            branch.ends[side].reach({reached, reached, reached});
            // The reading's own bound belongs to the systematic part.
            if (!question.isReadingExact && row_->target.width() > 0x1p-40 * std::abs(y_) && crossing_ &&
                run.contains(*crossing_)) {
                question = framed_.question;
                question.reading = {row_->model, Interval::point(y_), row_->weight};
                seed.extras[0] = *crossing_;
                const double bare = region_->endOf(question, side == 0 ? -1 : 1, seed, false, *control_).value;
                branch.ends[side].random =
                    bare > -kInfinity ? std::min(branch.ends[side].random, bare) : branch.ends[side].random;
            }
        }
        if (framed_.question.plainUnknown()) {
            branch.read = {-branch.ends[0].random, branch.ends[1].random};
        }
        branches_.push_back(branch);
    }

    // Judged where the best curve comes closest.
    bool mayBoundsReachReading() {
        if (set_->worstCase_.isVoid()) {
            return false;
        }
        const double x = std::ranges::min(gridOfX(), {}, [&](double at) {
            const double miss = std::abs(model_.at(pointAt(0, at)) - y_);
            return std::isnan(miss) ? kInfinity : miss;
        });
        Question prediction{row_->model, framed_.question.extras};
        prediction.extras[0] = {Unknown::Role::Fixed, Interval::point(x)};
        const double sign = model_.at(pointAt(0, x)) < y_ ? 1 : -1;
        const double end = set_->endsFrom(prediction, sign, set_->seedOf(prediction, 0), *control_).total;
        return row_->lossAt(sign * std::min(end, sign * y_)).loss <= region_->rise();
    }

    const ProfiledSet* set_;
    const Region* region_;
    const RunControl* control_;
    Framed framed_;
    std::size_t size_;
    ExtraRow* row_;
    RoughTerm model_;
    double y_ = 0;
    Interval measured_;
    std::vector<Branch> branches_;
    std::optional<double> crossing_; ///< Of the best curve, nearest to the data.
};

Profiled ProfiledSet::invert(const NewReading& reading, std::size_t dataSet, std::span<const DecimalRange> held,
                             double shareOfWork, const RunControl& control) const {
    return Inversion(*this, reading, dataSet, held, control).run(effortFor(0, shareOfWork));
}

} // namespace hullfit::likelihood
