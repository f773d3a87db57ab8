#include "core/likelihood/proof/refuter.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

bool isWithin(const Box& box, const Box& outer) {
    return std::ranges::equal(outer, std::span(box).first(outer.size()), [](Interval wide, Interval range) {
        return wide.lo <= range.lo && range.hi <= wide.hi;
    });
}

// An unbounded side has no ε, and no term depends on it.
Stretch stretchOf(Interval range) {
    return range.isBounded() ? Stretch::of(range) : Stretch();
}

double leastShareLeft(const Box& before, const Box& after) {
    double least = 1;
    for (std::size_t j = 0; j < before.size(); ++j) {
        const bool isThin = !(before[j].width() > 1e-14 * std::abs(before[j].lo)) || !after[j].isBounded();
        least = isThin ? least : std::min(least, after[j].width() / before[j].width());
    }
    return least;
}

double cutOfOpenRange(Interval range) {
    if (range == Interval::whole()) {
        return 0;
    }
    const double end = range.lo > -kInfinity ? range.lo : -range.hi;
    return (range.lo > -kInfinity ? 1 : -1) * (end < 0 ? 0 : std::max(16 * end, end == 0 ? 1 : end * end / 1e4));
}

} // namespace

Refuter::Constraint::Constraint(const FormulaPart& term, Interval within)
    : places(term.symbols), target(within), intervals(term.formula), taylor(term.formula, places.size()),
      rough(term) {}

Refuter::Refuter(const Terrain& terrain, const std::optional<FormulaPart>& further, const Question* question)
    : terrain_(&terrain) {
    for (const FormulaPart& relation : terrain.sample->relations) {
        constraints_.emplace_back(relation, Interval{-kInfinity, 0});
    }
    if (further) {
        constraints_.emplace_back(*further, Interval{-kInfinity, 0});
    }
    if (question != nullptr && question->reading) {
        constraints_.emplace_back(question->reading->model, question->reading->target);
        reading_ = question->isReadingExact ? std::nullopt : question->reading;
    }
}

std::shared_ptr<const Minorant> Refuter::minorantOver(const Box& box, bool mayStop) {
    if (!maker_) {
        maker_.emplace(*terrain_->sample, terrain_->best, terrain_->threshold);
    }
    return std::make_shared<const Minorant>(
        maker_->over({box.begin(), box.begin() + std::ssize(terrain_->best)}, mayStop));
}

bool Refuter::narrowByConstraints(Node& node) {
    Box own;
    for (Constraint& constraint : constraints_) {
        Interval target = constraint.target;
        if (reading_ && &constraint == &constraints_.back()) {
            // A deviance is at least (f − y)² / max(f, y).
            const double room = std::max(terrain_->threshold - node.floor, 0.0) * (1 + 0x1p-30);
            const double reach = reading_->weight > 0 ? std::sqrt(room) / reading_->weight
                                                      : room + std::sqrt(room * std::abs(target.hi));
            target = target + Interval{-reach, reach};
        }
        own.resize(constraint.places.size());
        std::ranges::transform(constraint.places, own.begin(),
                               [&node](std::size_t place) { return node.box[place]; });
        constraint.intervals.over(own);
        if (!constraint.intervals.narrow(target, own)) {
            return false;
        }
        for (std::size_t k = 0; k < own.size(); ++k) {
            node.box[constraint.places[k]] = own[k];
        }
        work_ += 1500;
    }
    return true;
}

std::optional<Quadratic> Refuter::polynomialOf(Constraint& constraint, const Box& box, double& error) {
    using namespace lanes;
    Box own(constraint.places.size());
    std::ranges::transform(constraint.places, own.begin(), [&box](std::size_t place) { return box[place]; });
    TaylorBlock& taylor = constraint.taylor;
    const bool isServed = taylor.setBox(own, 1);
    Quadratic polynomial(box.size());
    const double size =
        isServed ? taylor.result(kRadius)[0] + taylor.result(kBends)[0] + taylor.result(kError)[0] : 0;
    const double weight = size > 0 ? terrain_->rise / size : 0;
    for (std::size_t k = 0; k < own.size(); ++k) {
        const double relative = own[k].width() / (std::abs(own[k].lo) + std::abs(own[k].hi) + 1e-300);
        const double doubt = isServed ? weight * taylor.result(kError)[0] : terrain_->threshold;
        blame_[constraint.places[k]] += doubt * (own[k].isBounded() ? relative : 2);
        polynomial.linear[constraint.places[k]] = isServed ? taylor.slopes(k)[0] : 0;
    }
    if (!isServed) {
        return std::nullopt;
    }
    for (std::size_t pair = 0; pair < taylor.pairs().size(); ++pair) {
        const auto [j, k] = taylor.pairs()[pair];
        polynomial.addProduct(constraint.places[j], constraint.places[k], taylor.bends(pair)[0]);
        blame_[constraint.places[j]] += weight * std::abs(taylor.bends(pair)[0]);
        blame_[constraint.places[k]] += weight * std::abs(taylor.bends(pair)[0]);
    }
    polynomial.constant = taylor.result(kCentre)[0];
    error = taylor.result(kError)[0];
    return polynomial;
}

void Refuter::addConstraint(Constraint& constraint, const Box& box, Relaxation& relaxation) {
    double error = 0;
    const std::optional<Quadratic> polynomial = polynomialOf(constraint, box, error);
    for (const double side : {-1.0, 1.0}) {
        const double end = side < 0 ? constraint.target.lo : constraint.target.hi;
        if (!polynomial || std::isinf(end)) {
            continue;
        }
        Quadratic& own = relaxation.constraints.emplace_back(*polynomial);
        for (std::vector<double>* terms : {&own.linear, &own.square}) {
            std::ranges::transform(*terms, terms->begin(), [side](double term) { return side * term; });
        }
        const double excess = side * (own.constant - end);
        own.constant = excess - error - 0x1p-50 * (std::abs(excess) + error);
    }
}

// As a row near the fit, without the middle of its bends.
void Refuter::addReading(Constraint& reading, const Box& box, Relaxation& relaxation) {
    double error = 0;
    std::optional<Quadratic> change = polynomialOf(reading, box, error);
    if (!change || !reading_) {
        return;
    }
    const double value = std::exchange(change->constant, 0);
    const Interval range = reading.taylor.range(0);
    const Interval target = reading.target;
    const bool isPoint = target.width() <= 0x1p-49 * std::abs(target.hi);
    error += isPoint ? target.width() : 0;
    const RowParabola parabola =
        reading_->weight > 0
            ? parabolaUnderSquare(value, range, isPoint ? Interval::point(target.lo) : target, reading_->weight)
            : parabolaUnderDeviance(value, range, target.lo);
    if (!parabola.exists || (reading_->weight == 0 && !isPoint)) {
        return;
    }
    const double stray = reading.taylor.result(lanes::kBends)[0] + error;
    Quadratic square(box.size());
    for (const std::size_t j : reading.places) {
        for (const std::size_t k : reading.places) {
            square.square[j * box.size() + k] = change->linear[j] * change->linear[k];
        }
    }
    square.constant = -0x1p-48 * square.magnitude();
    for (std::vector<double>* terms : {&change->linear, &change->square}) {
        std::ranges::transform(*terms, terms->begin(), [&parabola](double term) { return parabola.slope * term; });
    }
    const double lost = std::abs(parabola.slope) * error;
    change->constant = parabola.loss - lost - 0x1p-46 * (parabola.size + lost + change->magnitude());
    relaxation.loss.base.add(1, *change);
    relaxation.loss.planes.add(parabola.curvature, square);
    relaxation.loss.bending += parabola.curvature * stray * stray * (1 + 0x1p-40);
}

// A constraint is at most zero at a solution, so any multiple of it may be added to the loss.
bool Refuter::cutOnce(Node& node, const Minorant& minorant) {
    const std::size_t size = node.box.size();
    std::vector<Stretch> stretches(size);
    std::ranges::transform(node.box, stretches.begin(), stretchOf);
    Relaxation relaxation{{.base = minorant.base.within(minorant.stretches, stretches),
                           .planes = minorant.planes.within(minorant.stretches, stretches),
                           .bending = minorant.bending}};
    if (reading_) {
        cutter_.findLowest(relaxation.loss.with(node.t), {});
        node.floor = std::max(node.floor, cutter_.bound());
    }
    blame_.assign(size, 0);
    for (Constraint& constraint : constraints_) {
        reading_ && &constraint == &constraints_.back() ? addReading(constraint, node.box, relaxation)
                                                        : addConstraint(constraint, node.box, relaxation);
    }
    if (minorant.wall) {
        relaxation.constraints.push_back(minorant.wall->within(minorant.stretches, stretches));
    }
    std::vector<std::size_t> all(size);
    std::iota(all.begin(), all.end(), 0);
    for (const Quadratic& constraint : relaxation.constraints) {
        relaxation.walls.push_back({all, constraint.linear, -constraint.constant, 1e-14 * constraint.magnitude()});
    }
    const Minorant& loss = relaxation.loss;
    lowest_ = cutter_.findLowest(loss.with(node.t), relaxation.walls);
    const double moved = std::max(loss.planes.at(lowest_), 0.0);
    expected_ = loss.base.at(lowest_) + moved + minorant.slack;
    const double room = terrain_->threshold - loss.base.at(lowest_) - moved;
    const double t = std::clamp(std::sqrt(loss.bending / (moved + std::max(room, 1e-9))), 1e-15, 0.7);
    if (!relaxation.walls.empty() || !(std::abs(t / node.t - 1) < 0.3)) {
        node.t = std::isnan(t) ? node.t : t;
        Quadratic sum = loss.with(node.t);
        if (std::ranges::any_of(relaxation.walls, &Wall::multiplier)) {
            lowest_ = cutter_.findLowest(sum, relaxation.walls);
        }
        for (std::size_t k = 0; k < relaxation.walls.size(); ++k) {
            const double most =
                1e6 * (sum.magnitude() + terrain_->threshold) / relaxation.constraints[k].magnitude();
            sum.add(std::isfinite(most) ? std::min(relaxation.walls[k].multiplier, most) : 0,
                    relaxation.constraints[k]);
        }
        cutter_.findLowest(sum, {});
    }
    work_ += static_cast<double>(700 + size * size * (40 + size) * (relaxation.walls.empty() ? 1 : 2));
    if (cutter_.bound() > terrain_->threshold) {
        return false;
    }
    Box cube;
    cutter_.cut(terrain_->threshold, cube);
    for (std::size_t j = 0; j < size; ++j) {
        lowest_[j] =
            std::clamp(stretches[j].centre + stretches[j].radius * lowest_[j], node.box[j].lo, node.box[j].hi);
        if (stretches[j].radius > 0 && cube[j] != Interval{-1, 1}) {
            node.box[j] = cube[j].isEmpty()
                              ? cube[j]
                              : intersect(node.box[j], Interval::point(stretches[j].centre) +
                                                           Interval::point(stretches[j].radius) * cube[j]);
        }
    }
    return std::ranges::none_of(node.box, &Interval::isEmpty);
}

bool Refuter::contract(Node& node) {
    constexpr int kMostRounds = 6;
    for (int round = 0; round < kMostRounds; ++round) {
        const Box before = node.box;
        node.floor = std::max(node.floor, node.minorant ? node.minorant->floor : 0);
        if (node.floor > terrain_->threshold || !narrowByConstraints(node) ||
            (node.minorant && !cutOnce(node, *node.minorant))) {
            return false;
        }
        if (leastShareLeft(before, node.box) > 0.6) {
            break;
        }
    }
    return true;
}

bool Refuter::isWitness(const Node& node, const Claim& claim) {
    // The lowest point of what lies beyond an exception is on its face.
    const auto isExcepted = [&](const Box& box) {
        for (std::size_t j = 0; j < box.size(); ++j) {
            if ((lowest_[j] <= box[j].lo && claim.box[j].lo < box[j].lo) ||
                (lowest_[j] >= box[j].hi && claim.box[j].hi > box[j].hi)) {
                return false;
            }
        }
        return true;
    };
    if (!node.minorant->isComplete || expected_ > terrain_->ofWitness + terrain_->rise ||
        std::ranges::any_of(claim.exceptions, isExcepted)) {
        return false;
    }
    double loss = 0;
    for (Constraint& constraint : constraints_) {
        const double value = constraint.rough.at(lowest_);
        if (reading_ && &constraint == &constraints_.back()) {
            loss = reading_->lossAt(value).loss;
        } else {
            // The lowest point lies on a constraint that binds, or a trace beyond it.
            double reach = 0;
            for (std::size_t k = 0; k < constraint.places.size(); ++k) {
                reach += std::abs(constraint.rough.slopes()[k]) * stretchOf(claim.box[constraint.places[k]]).radius;
            }
            if (!(std::abs(value - std::clamp(value, constraint.target.lo, constraint.target.hi)) <=
                  1e-10 * reach)) {
                return false;
            }
        }
    }
    if (!likelihood_) {
        likelihood_.emplace(*terrain_->sample);
    }
    const Expansion expansion = likelihood_->at(lowest_);
    work_ += 10 * static_cast<double>(terrain_->sample->size());
    return !expansion.negative && expansion.loss + loss <= terrain_->threshold;
}

// A new one pays once the box has shrunk, unless the old one gives nothing away.
bool Refuter::needsMinorant(const Node& node) const {
    if (!node.minorant) {
        return true;
    }
    const Minorant& old = *node.minorant;
    const bool isExact =
        old.isComplete && old.slack + 4 * std::sqrt(old.bending * terrain_->rise) < 1e-5 * terrain_->rise;
    return leastShareLeft(old.box, node.box) < (isExact ? 1e-3 : 0.6);
}

std::optional<std::pair<std::size_t, double>> Refuter::chooseCut(const Node& node, const Claim& claim) const {
    const Box& box = node.box;
    const Minorant& minorant = *node.minorant;
    const std::size_t own = minorant.box.size();
    const auto isWide = [&](std::size_t j) { return j < own && terrain_->isScale[j] && box[j].lo * box[j].hi > 0; };
    Point widths(own);
    for (std::size_t j = 0; j < own; ++j) {
        widths[j] = terrain_->bendOfWidth[j] *
                    (isWide(j) ? std::abs(terrain_->best[j] * std::log(box[j].hi / box[j].lo)) : box[j].width());
    }
    const double widest = std::ranges::max(widths);
    // The threshold gives way by some times the root of the rise for each unit that the model strays.
    const double perStray = 2 * std::sqrt(terrain_->rise);
    std::optional<std::pair<std::size_t, double>> cut;
    double most = 0;
    for (std::size_t j = 0; j < box.size(); ++j) {
        const bool isLinear = j < own && terrain_->sample->unknowns[j].isLinear;
        const double ofRows = j < own ? minorant.blame[j] * (isLinear ? 0.5 : 1) +
                                            (widest > 0 ? minorant.doubt * widths[j] / widest : 0)
                                      : 0;
        const double score = perStray * ofRows + blame_[j];
        const double middle =
            !box[j].isBounded()
                ? cutOfOpenRange(box[j])
                : (isWide(j)
                       ? std::copysign(std::sqrt(std::abs(box[j].lo)) * std::sqrt(std::abs(box[j].hi)), box[j].lo)
                       : box[j].middle());
        if (score > most && box[j].lo < middle && middle < box[j].hi &&
            (box[j].width() > 1e-13 * std::abs(middle))) {
            most = score;
            cut = {j, middle};
        }
    }
    // A box that is not much larger than an exception is cut along the face that it passes furthest.
    double farthest = 0;
    for (const Box& exception : claim.exceptions) {
        const auto meet = [](Interval one, Interval other) { return one.lo < other.hi && other.lo < one.hi; };
        const auto isAlike = [&](Interval one, Interval other) {
            return other.lo == other.hi || (meet(one, other) && other.width() < 5 * one.width());
        };
        const bool isClose = std::ranges::equal(exception, box, isAlike);
        for (std::size_t j = 0; j < exception.size() && (isClose || !cut); ++j) {
            for (const auto& [face, beyond] : {std::pair(exception[j].lo, exception[j].lo - box[j].lo),
                                               std::pair(exception[j].hi, box[j].hi - exception[j].hi)}) {
                if (box[j].lo < face && face < box[j].hi && beyond > farthest * exception[j].width()) {
                    farthest = beyond / exception[j].width();
                    cut = {j, face};
                }
            }
        }
    }
    return cut;
}

Refutation Refuter::refute(const Claim& claim, double mostWork, const RunControl& control) {
    std::vector<Node> stack{{claim.box, claim.minorant}};
    while (!stack.empty()) {
        if (work() > mostWork || control.mustStop()) {
            return {};
        }
        Node node = std::move(stack.back());
        stack.pop_back();
        const auto isExcepted = [&] {
            return std::ranges::any_of(claim.exceptions,
                                       [&node](const Box& box) { return isWithin(node.box, box); });
        };
        if (isExcepted() || !contract(node) || isExcepted()) {
            continue;
        }
        if (needsMinorant(node)) {
            node.minorant = minorantOver(node.box, true);
            stack.push_back(std::move(node));
            continue;
        }
        if (isWitness(node, claim)) {
            return {.witness = lowest_};
        }
        const std::optional<std::pair<std::size_t, double>> cut = chooseCut(node, claim);
        if (!cut) {
            return {};
        }
        // The part with the lowest point comes first, since that is where a witness would be.
        const auto [j, at] = *cut;
        Node other = node;
        (lowest_[j] < at ? other.box[j].lo : other.box[j].hi) = at;
        (lowest_[j] < at ? node.box[j].hi : node.box[j].lo) = at;
        stack.push_back(std::move(other));
        stack.push_back(std::move(node));
    }
    return {.holds = true};
}

} // namespace hullfit::likelihood
