#include "core/likelihood/enclosure.h"

#include "core/likelihood/rings.h"

namespace hullfit::likelihood {

namespace {

// In about nanoseconds: for the ranges themselves, for limits that are assumed, and for those of the user.
constexpr double kWorkOfRanges = 1.5e9;
constexpr double kWorkOfWidening = 1.2e8;
constexpr double kWorkOfClosing = 1.5e9;
// Very many rows get so many passes instead.
constexpr double kPassesOfRanges = 150;
constexpr double kPassesOfWidening = 20;

constexpr std::size_t kMostLinearUnknowns = 100;
constexpr std::size_t kMostUnknownsOfCurve = 12;

// So is then the region, and a shell about its box is all that has to be searched.
bool isConvex(const Sample& sample) {
    return sample.isLinear() && std::ranges::all_of(sample.relations, [](const FormulaPart& relation) {
               return isLinearIn(relation.formula, std::vector<bool>(relation.symbols.size(), true));
           });
}

} // namespace

class Enclosure::Prover {
public:
    Prover(const Problem& problem, const Survey& survey, const FitOptions& options, const RunControl& control)
        : problem_(&problem), survey_(&survey), sample_(&survey.sample()), options_(&options), control_(&control) {}

    Attempt run(const std::vector<Limits>& outermost) {
        if (!mayTry() || !placeThreshold()) {
            return {};
        }
        placeBoxes();
        return isConvex(*sample_) ? proveConvex()
                                  : proveWithin(Rings(*problem_, *survey_, outermost, enclosure_->boxes_));
    }

private:
    bool mayTry() const {
        const auto isBounded = [](const Region::Piece& piece) {
            return std::ranges::all_of(piece.hull, &Interval::isBounded);
        };
        const std::size_t size = sample_->count(Unknown::Role::Fitted);
        const bool hasLimits = !survey_->frame.isMixed() && !survey_->frame.takesUpSharedX();
        return TaylorRows::serves(*sample_) && std::ranges::all_of(survey_->region.pieces(), isBounded) &&
               (isConvex(*sample_) ? sample_->unknowns.size() <= kMostLinearUnknowns
                                   : hasLimits && size <= kMostUnknownsOfCurve);
    }

    Box pointBoxOf(const Point& point) const {
        Box box;
        for (std::size_t j = 0; j < point.size(); ++j) {
            box.push_back(sample_->unknowns[j].role == Unknown::Role::Fixed ? sample_->unknowns[j].prior
                                                                            : Interval::point(point[j]));
        }
        return box;
    }

    // The loss at any allowed point is at least the least, so the threshold that follows from it is no lower.
    bool placeThreshold() {
        const Region& region = survey_->region;
        const Box best = pointBoxOf(region.best().point);
        const auto isKept = [&best](const FormulaPart& relation) {
            IntervalFormula formula(relation.formula);
            return formula.over(relation.pick(best)).hi <= 0 && formula.isDefined();
        };
        Terrain& terrain = enclosure_->terrain_ = {sample_, region.best().point, region.threshold(),
                                                   region.threshold(), region.rise()};
        MinorantMaker maker(*sample_, terrain.best, 2 * terrain.threshold);
        // An empty bin may expect a trace less than nothing there.
        const double most = maker.mostLossOver(best) + (sample_->noise == Noise::Counts ? 1e-6 : 0);
        workOfPass_ = 2 * maker.work();
        terrain.threshold = survey_->missed.value_or(region.level().thresholdAt(most) * (1 + 0x1p-50));
        terrain.ofWitness = std::min(terrain.ofWitness, terrain.threshold);
        const double doubt =
            10 * std::max(most - region.best().loss, 0.0) * (1 + region.level().ratio) / terrain.rise;
        enclosure_->tolerance_ =
            std::max(sample_->isQuadratic() ? 1e-9 : std::min(10 * options_->tolerance, 0.1), doubt);
        return doubt < 4 * kCoarsestTolerance &&
               (region.level().fixed || std::ranges::all_of(sample_->relations, isKept));
    }

    void placeBoxes() {
        enclosure_->boxes_.clear();
        for (const Region::Piece& piece : survey_->region.pieces()) {
            Box box = pointBoxOf(piece.best.point);
            for (std::size_t j = 0; j < box.size(); ++j) {
                const double room = enclosure_->tolerance_ * piece.hull[j].width();
                box[j] = sample_->unknowns[j].isFitted()
                             ? intersect(piece.hull[j] + Interval{-room, room}, sample_->unknowns[j].prior)
                             : box[j];
            }
            enclosure_->boxes_.push_back(std::move(box));
        }
    }

    void measureBending(const Rings* rings) {
        Terrain& terrain = enclosure_->terrain_;
        const Box& box = enclosure_->boxes_.front();
        const std::vector<double> blame = enclosure_->minorants_.front()->blame;
        const double least = 1e-2 * std::ranges::max(blame) + 1e-6;
        terrain.bendOfWidth.assign(box.size(), 0);
        terrain.isScale.assign(box.size(), false);
        for (std::size_t j = 0; j < box.size() && (rings != nullptr || sample_->forgivesBounds); ++j) {
            if (const Unknown& unknown = sample_->unknowns[j]; unknown.isFitted() && box[j].width() > 0) {
                terrain.bendOfWidth[j] = (unknown.isLinear && sample_->shifts == 0 &&
                                                  sample_->noise != Noise::Counts && !sample_->forgivesBounds
                                              ? blame[j] / 2
                                              : std::max(blame[j], least)) /
                                         box[j].width();
                terrain.isScale[j] = rings != nullptr && rings->isScale(j);
            }
        }
    }

    // Each holds for a little more than its box, so that it also serves the shell about that.
    void makeMinorants(double factor) {
        enclosure_->minorants_.clear();
        for (Box box : enclosure_->boxes_) {
            for (std::size_t j = 0; j < box.size(); ++j) {
                const double room = (factor - 1) * box[j].width() / 2;
                box[j] = sample_->unknowns[j].isFitted()
                             ? intersect(box[j] + Interval{-room, room}, sample_->unknowns[j].prior)
                             : box[j];
            }
            enclosure_->minorants_.push_back(refuter().minorantOver(box, false));
        }
    }

    Refuter& refuter() { return refuter_ ? *refuter_ : refuter_.emplace(enclosure_->terrain_); }
    double budget(double work, double passes) {
        return refuter().work() + std::max(work, passes * workOfPass_) * options_->patience();
    }
    std::vector<Box> exceptions() const { return survey_->missed ? std::vector<Box>() : enclosure_->boxes_; }

    Attempt proveConvex() {
        makeMinorants(1.5);
        measureBending(nullptr);
        const std::shared_ptr<const Minorant> minorant = enclosure_->minorants_.front();
        std::ranges::transform(problem_->priors, std::back_inserter(enclosure_->limits_),
                               [](const DecimalRange& prior) { return Limits{prior}; });
        // Without a point inside, an empty shell says nothing of what lies beyond it.
        while (!survey_->missed && enclosure_->boxes_.size() == 1) {
            const bool isLast = enclosure_->tolerance_ >= kCoarsestTolerance;
            if (refuter()
                    .refute({minorant->box, exceptions(), minorant},
                            budget(kWorkOfRanges / (isLast ? 1 : 10), kPassesOfRanges), *control_)
                    .holds) {
                return {enclosure_};
            }
            if (isLast) {
                break;
            }
            enclosure_->tolerance_ = coarserThan(enclosure_->tolerance_);
            placeBoxes();
        }
        return {};
    }

    Box boxOf(const std::vector<Limits>& limits) const {
        Box box = enclosure_->boxes_.front();
        for (std::size_t j = 0; j < limits.size(); ++j) {
            box[j] = sample_->unknowns[j].isFitted() ? Range::of(limits[j].range).enclosure() : box[j];
        }
        return box;
    }

    // Each ring is searched but for the last. The widest that the work allows is what the answer assumes.
    Attempt proveWithin(const Rings& rings) {
        const std::optional<std::vector<Limits>> closed = rings.closed();
        if (options_->limits == LimitMode::Off && !closed) {
            return {};
        }
        makeMinorants(1);
        measureBending(&rings);
        double factor = 2;
        std::vector<Limits> limits = rings.at(factor);
        Refutation last =
            refuter().refute({boxOf(limits), exceptions()}, budget(kWorkOfRanges, kPassesOfRanges), *control_);
        if (!last.holds) {
            return {.witness = last.witness};
        }
        const double mostWork = budget(closed ? kWorkOfClosing : kWorkOfWidening, kPassesOfWidening);
        const Box widest = boxOf(rings.widest());
        for (double spent = 0; last.holds && (closed || refuter().work() + 3 * spent < mostWork);) {
            factor *= spent < 8 * workOfPass_ && factor > 2 ? 16 : 4;
            const bool isBeyond =
                boxOf(rings.at(factor / 4)) == widest || (closed && boxOf(limits) == boxOf(*closed));
            const std::vector<Limits> wider = isBeyond ? closed.value_or(limits) : rings.at(factor);
            if (isBeyond && boxOf(wider) == boxOf(limits)) {
                break;
            }
            const double before = refuter().work();
            last = refuter().refute({boxOf(wider), {boxOf(limits)}}, mostWork, *control_);
            spent = refuter().work() - before;
            limits = last.holds ? wider : limits;
        }
        if (last.witness || (options_->limits == LimitMode::Off && !last.holds)) {
            return {.witness = last.witness};
        }
        enclosure_->limits_ = ofTruths(std::move(limits));
        return {enclosure_};
    }

    // Whatever the shared errors are, a true value within these is read within those that were searched.
    std::vector<Limits> ofTruths(std::vector<Limits> limits) const {
        for (std::size_t j = 0; j < limits.size(); ++j) {
            const SharedError shared = survey_->frame.sharedErrorOf(j);
            for (std::size_t side = 0; side < 2 && !shared.isZero(); ++side) {
                if (Decimal& end = limits[j].end(side);
                    limits[j].reasons[side] != LimitReason::Given && !end.isZero()) {
                    const Range truths = shared.truthsOf(Range::point(Rational(end)));
                    const int place = Rational(enclosure_->boxes_.front()[j].width()).leadingPlace() - 1;
                    end = (side == 0 ? truths.hi.ceilAt(place) : truths.lo.floorAt(place)).trimmed();
                }
            }
        }
        return limits;
    }

    const Problem* problem_;
    const Survey* survey_;
    const Sample* sample_;
    const FitOptions* options_;
    const RunControl* control_;
    std::shared_ptr<Enclosure> enclosure_ = std::make_shared<Enclosure>();
    std::optional<Refuter> refuter_;
    double workOfPass_ = 0;
};

Enclosure::Attempt Enclosure::of(const Problem& problem, const Survey& survey, const std::vector<Limits>& outermost,
                                 const FitOptions& options, const RunControl& control) {
    return Prover(problem, survey, options, control).run(outermost);
}

Refutation Enclosure::refuteBeyond(const Question& question, double sign, double bound, Interval window,
                                   double mostWork, const RunControl& control) const {
    std::optional<FormulaPart> beyond;
    if (bound > -kInfinity) {
        FormulaBuilder builder(question.quantity.formula.symbols);
        const FormulaBuilder::Node value = builder.insert(question.quantity.formula);
        const FormulaBuilder::Node end = builder.constant(Decimal::exactly(sign * bound));
        beyond = {builder.finish(sign > 0 ? builder.difference(end, value) : builder.difference(value, end)),
                  question.quantity.symbols};
    }
    Refuter refuter(terrain_, beyond, &question);
    for (std::size_t piece = 0; piece < boxes_.size(); ++piece) {
        Claim claim{boxes_[piece], {}, minorants_[piece]};
        for (const std::size_t j : question.quantity.symbols) {
            if (j < claim.box.size() && terrain_.sample->unknowns[j].role == Unknown::Role::Outer) {
                claim.box[j] = terrain_.sample->unknowns[j].prior;
            }
        }
        std::ranges::transform(question.extras, std::back_inserter(claim.box), &Unknown::prior);
        if (question.reading) {
            claim.box[boxes_[piece].size()] = window;
        }
        if (Refutation refutation = refuter.refute(claim, mostWork, control); !refutation.holds) {
            return refutation;
        }
    }
    return {.holds = true};
}

} // namespace hullfit::likelihood
