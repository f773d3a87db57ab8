#include "core/likelihood/local/region.h"

#include "core/likelihood/local/reduction.h"
#include "core/likelihood/local/valleys.h"
#include "core/numerics/workers.h"

#include <mutex>

namespace hullfit::likelihood {

namespace {

constexpr double kToleranceOfMinimum = 1e-11;

// Along each outer unknown in turn: a scan, and then ever finer ones about its best value.
void moveOuterToWorst(Point& point, const Question& question, double sign, std::span<const Unknown> unknowns) {
    constexpr int kSteps = 8;
    constexpr int kRefinements = 10;
    RoughTerm quantity(question.quantity);
    for (int sweep = 0; sweep < 2; ++sweep) {
        for (const std::size_t place : question.quantity.symbols) {
            const Unknown& unknown =
                place < unknowns.size() ? unknowns[place] : question.extras[place - unknowns.size()];
            Interval range = unknown.allowed;
            for (int round = 0; round < kRefinements && unknown.role == Unknown::Role::Outer; ++round) {
                std::pair best(sign * quantity.at(point), point[place]);
                for (int step = 0; step <= kSteps; ++step) {
                    point[place] = std::lerp(range.lo, range.hi, static_cast<double>(step) / kSteps);
                    const double value = sign * quantity.at(point);
                    best = value > best.first || std::isnan(best.first) ? std::pair(value, point[place]) : best;
                }
                point[place] = best.second;
                range = intersect(unknown.allowed, Interval::around(best.second, range.width() / kSteps));
            }
        }
    }
}

struct Search {
    const Sample& sample;
    const Question& question;
    double sign;
    double threshold;
    const RunControl& control;
    bool staysNearStart;

    // The best point is `known` if the question adds nothing to it.
    End from(const Point& centre, const std::optional<Point>& start, const Descent::State* known,
             Descent::State* lowest) const {
        std::vector<Unknown> unknowns = sample.unknowns;
        unknowns.insert(unknowns.end(), question.extras.begin(), question.extras.end());
        for (std::size_t j = 0; j < sample.unknowns.size() && staysNearStart && start; ++j) {
            constexpr double kReach = 6;
            const Interval near = Interval::point((*start)[j]) * Interval{1 / kReach, kReach};
            unknowns[j].allowed = unknowns[j].isFitted() && !unknowns[j].isLinear
                                      ? intersect(unknowns[j].allowed, near)
                                      : unknowns[j].allowed;
        }
        Descent descent(sample, std::move(unknowns), control, &question.quantity, question.reading);
        Descent::State best = known != nullptr ? *known : descent.startAt(centre);
        if (question.reading) {
            best = descent.lower(std::move(best), kToleranceOfMinimum);
        }
        if (!(best.loss <= threshold)) {
            return {};
        }
        Descent::State first = start ? descent.startAt(*start) : best;
        const bool isNear = first.loss <= threshold + 0.01 * (threshold - best.loss);
        // A quantity that has no value at the best point is measured from one on the way to the start.
        Descent::State origin = best;
        for (const double share : {0.5, 0.9, 0.99, 1.0}) {
            if (isNear && start && !std::isfinite(descent.quantityAt(origin.point))) {
                std::ranges::transform(best.point, first.point, origin.point.begin(),
                                       [share](double from, double to) { return std::lerp(from, to, share); });
            }
        }
        End end = followProfile(descent, origin, isNear ? first : best, sign, threshold, staysNearStart);
        if (lowest != nullptr && descent.lowest().loss < lowest->loss) {
            *lowest = descent.lowest();
        }
        return end;
    }
};

} // namespace

bool holds(const Box& box, const Point& point) {
    return std::ranges::equal(box, std::span(point).first(box.size()),
                              [](Interval range, double value) { return range.contains(value); });
}

Region::Region(std::shared_ptr<const Sample> sample, const std::vector<Point>& starts, const Level& level,
               const RunControl& control)
    : sample_(std::move(sample)), level_(level) {
    // A start that lies within the threshold stays a witness of its piece.
    std::map<Point, double> lossOfStart;
    for (const Point& start : starts) {
        Descent descent(*sample_, control);
        const Descent::State first = descent.startAt(sample_->completed(start));
        if (first.loss < kInfinity) {
            lossOfStart[first.point] = first.loss;
            pieces_.push_back({.best = descent.lower(first, kToleranceOfMinimum), .witnesses = {first.point}});
        }
    }
    // Of minima that differ by no more than rounding, the first to be given stays the first.
    const auto least = std::ranges::min_element(
        pieces_, [](const Piece& one, const Piece& other) { return one.best.loss < other.best.loss - 1e-7; });
    if (least == pieces_.end()) {
        return;
    }
    std::ranges::rotate(pieces_.begin(), least, least + 1);
    threshold_ = level.thresholdAt(best().loss);
    pieces_.erase(std::remove_if(pieces_.begin() + 1, pieces_.end(),
                                 [this](const Piece& piece) { return piece.best.loss > threshold_; }),
                  pieces_.end());
    const bool isDense = sample_->count(Unknown::Role::Fitted) <= Reduction::kMostDense;
    const bool keepsNoRows = sample_->isQuadratic() && isDense && sample_->count(Unknown::Role::Nuisance) == 0;
    for (Piece& piece : pieces_) {
        piece.witnesses.resize(lossOfStart[piece.witnesses[0]] <= threshold_ ? 1 : 0);
        if (keepsNoRows || Reduction::suits(*sample_)) {
            piece.reduction = std::make_shared<const Reduction>(*sample_, piece.best, keepsNoRows);
        }
    }
}

End Region::search(const Question& question, double sign, const Seed& seed, const RunControl& control,
                   Descent::State* lowest) const {
    const Piece& piece = pieces_[seed.piece];
    Point centre = piece.best.point;
    centre.insert(centre.end(), seed.extras.begin(), seed.extras.end());
    for (std::size_t j = 0; seed.start && j < centre.size(); ++j) {
        const std::size_t own = sample_->unknowns.size();
        centre[j] = (j < own ? sample_->unknowns[j] : question.extras[j - own]).role == Unknown::Role::Outer
                        ? (*seed.start)[j]
                        : centre[j];
    }
    const bool needsPull = sample_->count(Unknown::Role::Nuisance) > 0;
    if (const std::optional<Reduction::Part> part =
            piece.reduction && !needsPull ? piece.reduction->partFor(question) : std::nullopt) {
        End end = Search{part->sample, part->question, sign, threshold_, control, seed.staysNearStart}.from(
            part->restricted(centre), seed.start ? std::optional(part->restricted(*seed.start)) : std::nullopt,
            nullptr, nullptr);
        if (end.point.empty()) {
            return end;
        }
        if (piece.reduction->keepsNoRows() || part->bendAt(end.point) < 0.2 * rise()) {
            for (std::size_t k = 0; k < end.point.size(); ++k) {
                centre[part->places[k]] = end.point[k];
            }
            return {end.value, centre, end.slope};
        }
    }
    return Search{*sample_, question, sign, threshold_, control, seed.staysNearStart}.from(
        centre, seed.start, centre == piece.best.point ? &piece.best : nullptr, lowest);
}

End Region::endOf(const Question& question, double sign, const Seed& seed, bool takesWorstOuter,
                  const RunControl& control) const {
    constexpr int kMostRounds = 4;
    const Piece& piece = pieces_[seed.piece];
    RoughTerm quantity(question.quantity);
    const auto completed = [&](Point point) {
        if (point.size() == piece.best.point.size()) {
            point.insert(point.end(), seed.extras.begin(), seed.extras.end());
        }
        if (takesWorstOuter) {
            moveOuterToWorst(point, question, sign, sample_->unknowns);
        }
        return point;
    };
    const Point centre = completed(piece.best.point);
    Seed next{seed.piece, seed.extras,
              seed.start || takesWorstOuter ? std::optional(seed.start ? completed(*seed.start) : centre)
                                            : std::nullopt};
    End end = search(question, sign, next, control);
    // What is open in one data set hardly bears on another.
    const bool needsOutposts =
        !seed.start && !question.reading && !piece.outposts.empty() &&
        (sample_->groups.size() == 1 || std::ranges::any_of(question.quantity.symbols, [&piece](std::size_t j) {
             return j < piece.hull.size() && !piece.hull[j].isBounded();
         }));
    for (std::size_t k = 0; needsOutposts && k < piece.outposts.size() && end.value < kInfinity; ++k) {
        const Seed outpost{seed.piece, seed.extras, completed(piece.outposts[k]), true};
        end = std::ranges::max(end, search(question, sign, outpost, control), {}, &End::value);
    }
    std::vector<Point> others = question.reading ? std::vector<Point>() : piece.witnesses;
    for (int round = 0; round < kMostRounds && end.value < kInfinity; ++round) {
        const double distance = end.value - sign * quantity.at(centre);
        double farthest = end.value + (std::isfinite(distance) ? 1e-3 * std::abs(distance) : 0);
        next.start.reset();
        if (!end.point.empty()) {
            others.push_back(end.point);
        }
        for (const Point& other : std::exchange(others, {})) {
            if (Point point = completed(other); sign * quantity.at(point) > farthest) {
                farthest = sign * quantity.at(point);
                next.start = std::move(point);
            }
        }
        if (!next.start) {
            break;
        }
        end = std::ranges::max(end, search(question, sign, next, control), {}, &End::value);
    }
    return end;
}

// An end that the point of another end lies beyond is sought again from there.
void Region::exploreEnds(Piece& piece, unsigned threads, const RunControl& control, Descent::State& lowest) const {
    constexpr int kMostRounds = 4;
    constexpr std::size_t kWorkWorthSharing = 20'000;
    const std::size_t size = sample_->unknowns.size();
    const Point& centre = piece.best.point;
    const auto index = static_cast<std::size_t>(&piece - pieces_.data());
    std::ranges::transform(centre, std::back_inserter(piece.hull), Interval::point);
    Workers workers(sample_->size() * size < kWorkWorthSharing ? 1 : threads);
    for (int round = 0, changes = 1; round < kMostRounds && std::exchange(changes, 0) > 0; ++round) {
        std::vector<Point> found(2 * size);
        std::mutex mutex;
        workers.run(2 * size, [&](std::size_t task, std::size_t /*thread*/) {
            const std::size_t j = task / 2;
            const double sign = task % 2 == 0 ? -1 : 1;
            double& known = task % 2 == 0 ? piece.hull[j].lo : piece.hull[j].hi;
            const auto farthest =
                std::ranges::max_element(piece.witnesses, {}, [&](const Point& point) { return sign * point[j]; });
            const bool isPassed = round > 0 && farthest != piece.witnesses.end() &&
                                  sign * ((*farthest)[j] - known) > 1e-3 * std::abs(known - centre[j]);
            if (!sample_->unknowns[j].isFitted() || (round > 0 && !isPassed)) {
                return;
            }
            Descent::State own = piece.best;
            End end = search({termOf(j)}, sign, {index, {}, isPassed ? std::optional(*farthest) : std::nullopt},
                             control, &own);
            const double limit =
                sign * (sign < 0 ? sample_->unknowns[j].allowed.lo : sample_->unknowns[j].allowed.hi);
            const bool isAtLimit =
                (end.value >= limit - 1e-9 * std::abs(limit - sign * centre[j]) && std::isfinite(limit)) ||
                (sign < 0 && SquaredWidths(*sample_, sample_->unknowns).isAtFloor(j, end.point));
            known = sign * std::max({isAtLimit ? limit : end.value, sign * known,
                                     isPassed ? sign * (*farthest)[j] : -kInfinity});
            found[task] = size <= 2 * Reduction::kMostDense ? std::move(end.point) : Point();
            const std::scoped_lock lock(mutex);
            lowest = own.loss < lowest.loss ? own : lowest;
            ++changes;
        });
        std::ranges::copy_if(found, std::back_inserter(piece.witnesses),
                             [](const Point& point) { return !point.empty(); });
        if (round == 0) {
            addOutposts(piece, control, lowest);
        }
    }
}

void Region::addOutposts(Piece& piece, const RunControl& control, Descent::State& lowest) const {
    for (Descent::State& far :
         walkOpenValleys(*sample_, piece.best, piece.hull, threshold_, control.with(Share::Some))) {
        piece.witnesses.push_back(far.point);
        piece.outposts.push_back(far.point);
        lowest = far.loss < lowest.loss ? std::move(far) : lowest;
    }
}

void Region::joinPieces() {
    const auto meet = [](Interval one, Interval other) { return !intersect(one, other).isEmpty(); };
    for (std::size_t first = 0; first < pieces_.size(); ++first) {
        for (std::size_t second = first + 1; second < pieces_.size(); ++second) {
            if (std::ranges::equal(pieces_[first].hull, pieces_[second].hull, meet)) {
                std::ranges::transform(pieces_[first].hull, pieces_[second].hull, pieces_[first].hull.begin(),
                                       [](Interval one, Interval other) { return hull(one, other); });
                std::ranges::move(pieces_[second].witnesses, std::back_inserter(pieces_[first].witnesses));
                std::ranges::move(pieces_[second].outposts, std::back_inserter(pieces_[first].outposts));
                pieces_.erase(pieces_.begin() + static_cast<std::ptrdiff_t>(std::exchange(second, first)));
            }
        }
    }
}

std::optional<Point> Region::explore(unsigned threads, const RunControl& control, bool mayGiveWay) {
    constexpr std::size_t kManyRows = 2000;
    Descent::State lowest = best();
    // A minimum within a hull is mostly the same one again, and otherwise shows where its ends must reach.
    for (Piece& piece : pieces_) {
        const auto same = std::ranges::find_if(pieces_, [&](const Piece& other) {
            return !other.hull.empty() && holds(other.hull, piece.best.point);
        });
        const auto isInside = [&](const Point& point) { return holds(same->hull, point); };
        if (same != pieces_.end() && std::ranges::all_of(piece.witnesses, isInside)) {
            piece.hull = same->hull;
            piece.witnesses.push_back(piece.best.point);
        } else {
            exploreEnds(piece, threads, control, lowest);
        }
    }
    if (mayGiveWay && lowest.loss < best().loss - 1e-4 * rise()) {
        return lowest.point;
    }
    joinPieces();
    // Very many rows leave so little room that the loss is a parabola there.
    Piece& first = pieces_.front();
    if (sample_->size() > kManyRows && pieces_.size() == 1 && !first.reduction &&
        first.witnesses.size() <= 2 * Reduction::kMostDense &&
        std::ranges::all_of(first.hull, &Interval::isBounded)) {
        auto reduction = std::make_shared<const Reduction>(*sample_, first.best, true);
        const Reduction::Part part = reduction->partFor({termOf(0)}).value_or(Reduction::Part());
        Likelihood parabola(part.sample);
        Likelihood whole(*sample_);
        const auto agrees = [&](const Point& point) {
            return std::abs(parabola.at(part.restricted(point)).loss - whole.at(point).loss) < 1e-3 * rise();
        };
        first.reduction = std::ranges::all_of(first.witnesses, agrees) ? std::move(reduction) : nullptr;
    }
    return std::nullopt;
}

} // namespace hullfit::likelihood
