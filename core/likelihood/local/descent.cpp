#include "core/likelihood/local/descent.h"

#include "core/numerics/damped_descent.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

// What rounding leaves uncertain of a relation is a trace of this.
double magnitudeOf(const RoughTerm& relation, const Point& point) {
    double sum = 0;
    for (std::size_t k = 0; k < relation.places().size(); ++k) {
        sum += std::abs(relation.slopes()[k] * point[relation.places()[k]]);
    }
    return sum;
}

} // namespace

double RoughTerm::at(const Point& point) {
    std::ranges::transform(places_, symbols_.begin(), [&point](std::size_t place) { return point[place]; });
    const double value = formula_.valueAt(symbols_, slopes_);
    std::ranges::replace_if(slopes_, [](double slope) { return !std::isfinite(slope); }, 0);
    return value;
}

Descent::Descent(const Sample& sample, std::vector<Unknown> unknowns, const RunControl& control,
                 const FormulaPart* quantity, std::optional<ExtraRow> extra)
    : likelihood_(sample), unknowns_(std::move(unknowns)), widths_(sample, unknowns_), control_(&control),
      quantity_(quantity != nullptr ? std::optional(RoughTerm(*quantity)) : std::nullopt), extra_(std::move(extra)),
      extraModel_(extra_ ? std::optional(RoughTerm(extra_->model)) : std::nullopt),
      relations_(sample.relations.begin(), sample.relations.end()), all_(subspaceOf(false)) {
    if (Subspace linear = subspaceOf(true);
        linear.isFree != all_.isFree && std::ranges::count(linear.isFree, true) > 0) {
        linear_ = std::move(linear);
    }
}

Descent::Subspace Descent::subspaceOf(bool onlyLinear) const {
    std::vector<bool> isFree;
    std::ranges::transform(unknowns_, std::back_inserter(isFree), [onlyLinear](const Unknown& each) {
        return each.isFitted() && (each.isLinear || !onlyLinear);
    });
    std::vector<std::size_t> tied = quantity_ ? quantity_->places() : std::vector<std::size_t>();
    if (extraModel_) {
        std::ranges::copy(extraModel_->places(), std::back_inserter(tied));
    }
    return {Curvature(likelihood_.sample(), isFree, tied), isFree};
}

void Descent::weigh(State& state) {
    const double stretch = spring_.weight > 0 ? spring_.weight * (quantityAt(state.point) - spring_.target) : 0;
    state.squares = std::isfinite(stretch) ? state.loss + stretch * stretch : kInfinity;
    hasMetUndefined_ |= state.squares == kInfinity;
}

Point Descent::prepare(const State& state, double damping, Subspace& space) {
    Point pull = state.expansion->pull;
    std::vector<SparseRow> rows;
    const auto add = [&](const RoughTerm& term, const RowLoss& own) {
        rows.push_back({term.places(), term.slopes(), own.curvature});
        for (std::size_t k = 0; k < term.places().size(); ++k) {
            pull[term.places()[k]] += own.pull * term.slopes()[k];
        }
    };
    if (extra_ && extraModel_) {
        // Within its bounds a reading has no curvature, but a step had better stay near them.
        RowLoss own = extra_->lossAt(extraModel_->at(state.point));
        own.curvature = std::max(own.curvature, 1e-6 * extra_->weight * extra_->weight);
        add(*extraModel_, own);
    }
    Point added = space.curvature.diagonalOf(*state.expansion, rows);
    if (firstPoint_.empty()) {
        firstPoint_ = state.point;
        firstDiagonal_ = added;
    }
    for (std::size_t j = 0; j < added.size(); ++j) {
        // An unknown whose effect has died away would otherwise leap, however strong the damping.
        const double shrunk =
            std::abs(state.point[j]) > std::abs(firstPoint_[j]) ? firstPoint_[j] / state.point[j] : 1;
        const double size = std::max(added[j], 0.01 * firstDiagonal_[j] * shrunk * shrunk);
        const double scale = state.point[j] == 0 ? 1 : state.point[j];
        const double width = unknowns_[j].allowed.width();
        added[j] = size > 1e-250 ? (damping + 1e-15) * size : (damping + 1e-12) / (scale * scale);
        added[j] =
            std::min(added[j] + (width > 0 && size * width * width < 1e12 ? 1e-9 / (width * width) : 0), 1e300);
    }
    if (quantity_ && spring_.weight > 0) {
        add(*quantity_, gaussianLoss(quantity_->at(state.point), Interval::point(spring_.target), spring_.weight));
    }
    space.curvature.factor(*state.expansion, rows, added);
    return pull;
}

// It aims a trace inside each relation, so that the point can be proved to keep it.
void Descent::confine(const Point& point, Point& step, const Subspace& space) {
    Box room(point.size());
    for (std::size_t j = 0; j < room.size(); ++j) {
        room[j] = space.isFree[j] ? Interval{unknowns_[j].allowed.lo - point[j], unknowns_[j].allowed.hi - point[j]}
                                  : Interval();
    }
    widths_.limit(point, room);
    std::vector<Wall> walls;
    for (RoughTerm& relation : relations_) {
        const double value = relation.at(point);
        const double magnitude = magnitudeOf(relation, point);
        if (std::isfinite(value)) {
            walls.push_back({relation.places(), relation.slopes(), -value - 2e-14 * magnitude, 1e-13 * magnitude});
        }
    }
    activeSet_.confine(step, room, walls, [&space](std::span<double> vector) { space.curvature.divide(vector); });
}

bool Descent::keepsRelations(const Point& point) {
    return std::ranges::all_of(relations_, [&point](RoughTerm& relation) {
        const double value = relation.at(point);
        return value <= 1e-12 * magnitudeOf(relation, point);
    });
}

Descent::State Descent::arriveAt(Point point, const Subspace& space) {
    constexpr int kMostRestorations = 12;
    constexpr std::size_t kMostEmptyBins = 24;
    const Sample& sample = likelihood_.sample();
    for (int round = 0; round < kMostRestorations; ++round) {
        for (std::size_t j = 0; j < point.size(); ++j) {
            point[j] = std::clamp(point[j], unknowns_[j].allowed.lo, unknowns_[j].allowed.hi);
        }
        widths_.lift(point);
        if (keepsRelations(point)) {
            State state{point, std::make_shared<const Expansion>(likelihood_.at(point))};
            const std::optional<std::size_t> negative = state.expansion->negative;
            if (!negative || state.expansion->loss == kInfinity) {
                const double loss = state.expansion->loss +
                                    (extra_ && extraModel_ ? extra_->lossAt(extraModel_->at(point)).loss : 0);
                state.loss = std::isfinite(loss) ? loss : kInfinity;
                weigh(state);
                lowest_ = state.loss < lowest_.loss ? state : lowest_;
                return state;
            }
            if (relations_.size() >= sample.relations.size() + kMostEmptyBins) {
                relations_.erase(relations_.begin() + std::ssize(sample.relations));
            }
            const FormulaPart model = sample.modelAt(*negative);
            relations_.emplace_back(FormulaPart{negated(model.formula), model.symbols});
        }
        Point step(point.size());
        confine(point, step, space);
        point = widths_.advance(point, std::move(step));
    }
    return {point};
}

Descent::State Descent::startAt(Point point) {
    spring_ = {};
    widths_.lift(point);
    State state{point, std::make_shared<const Expansion>(likelihood_.at(point))};
    if (state.expansion->loss == kInfinity) {
        return state;
    }
    if (!extra_ && !state.expansion->negative && keepsRelations(point)) {
        state.squares = state.loss = state.expansion->loss;
        lowest_ = state.loss < lowest_.loss ? state : lowest_;
        return state;
    }
    prepare(state, 1e-6, all_);
    return arriveAt(std::move(point), all_);
}

Descent::State Descent::stepFrom(const State& here, double damping, Subspace& space) {
    Point step = prepare(here, damping, space);
    space.curvature.divide(step);
    confine(here.point, step, space);
    step = widths_.advance(here.point, std::move(step));
    return std::ranges::all_of(step, [](double value) { return std::isfinite(value); })
               ? arriveAt(std::move(step), space)
               : State();
}

double Descent::promiseOf(const State& state) {
    const Point pull = prepare(state, 0, all_);
    Point step = pull;
    all_.curvature.divide(step);
    confine(state.point, step, all_);
    return std::inner_product(pull.begin(), pull.end(), step.begin(), 0.0);
}

Descent::State Descent::lower(State from, double tolerance, const Spring& spring) {
    constexpr int kMostSteps = 300;
    constexpr int kMostIdleSteps = 4;
    spring_ = spring;
    weigh(from);
    hasMetUndefined_ = hasSettled_ = false;
    int idle = 0;
    const auto mayGain = [&](const State& here, double before) {
        const double least = std::max(tolerance, 1e-14 * here.squares);
        promise_ = promiseOf(here);
        idle = before - here.squares < least ? idle + 1 : 0;
        hasSettled_ = promise_ <= least || idle >= kMostIdleSteps;
        return !hasSettled_ && !control_->isOverdue();
    };
    // A step of the linear unknowns alone leads back into a valley that bends away.
    const auto step = [this](const State& here, double damping) {
        ++steps_;
        State next = stepFrom(here, damping, all_);
        if (linear_ && next.squares < kInfinity && !(here.squares - next.squares > 0.5 * promise_)) {
            next = std::ranges::min(stepFrom(next, 0, *linear_), next, {}, &State::squares);
        }
        return next;
    };
    if (from.squares == kInfinity || !mayGain(from, kInfinity)) {
        return from;
    }
    return descendDamped(std::move(from), {.mostSteps = kMostSteps, .leastDamping = 1e-6}, step, mayGain);
}

const Curvature& Descent::curvatureAt(const State& state) {
    spring_ = {};
    prepare(state, 0, all_);
    return all_.curvature;
}

Point Descent::pullAt(const State& state) {
    spring_ = {};
    return prepare(state, 0, all_);
}

double Descent::varianceAt(const State& state) {
    if (!quantity_) {
        return 0;
    }
    const Curvature& curvature = curvatureAt(state);
    quantity_->at(state.point);
    Point slopes(state.point.size());
    for (std::size_t k = 0; k < quantity_->places().size(); ++k) {
        slopes[quantity_->places()[k]] = quantity_->slopes()[k];
    }
    Point response = slopes;
    curvature.divide(response);
    return std::inner_product(slopes.begin(), slopes.end(), response.begin(), 0.0);
}

} // namespace hullfit::likelihood
