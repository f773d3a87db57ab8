#include "core/likelihood/local/worst_case.h"

namespace hullfit::likelihood {

namespace {

std::vector<Point> bestPointsOf(const Region& region) {
    std::vector<Point> points;
    std::ranges::transform(region.pieces(), std::back_inserter(points),
                           [](const Region::Piece& piece) { return piece.best.point; });
    return points;
}

// Pieces may come and go as the errors move. Those of a reading's seed are all tried.
End endOverPieces(const Region& region, const Question& question, double sign, Seed seed,
                  const RunControl& control) {
    End end;
    seed.start.reset();
    for (seed.piece = 0; seed.piece < region.pieces().size(); ++seed.piece) {
        end = std::ranges::max(end, region.endOf(question, sign, seed, true, control), {}, &End::value);
    }
    return end;
}

// For y and each variable: minus half the derivative of the loss by each reading.
std::vector<Point> pullsOnReadings(const Sample& sample, const Point& point) {
    std::vector<Point> pulls(sample.widths.size());
    for (std::size_t axis = 0; axis < pulls.size(); ++axis) {
        pulls[axis].resize(sample.widths[axis].plus ? sample.y->size() : 0);
    }
    Likelihood(sample).visitRows(point, [&](const Group& /*group*/, std::size_t first, std::size_t count,
                                            const RowTangents& rows) {
        for (std::size_t axis = 0; axis < pulls.size(); ++axis) {
            for (std::size_t row = 0; row < count && !pulls[axis].empty(); ++row) {
                const double ofY = sample.noise == Noise::Counts ? rows.values()[row] : -rows.pulls()[row];
                pulls[axis][first + row] =
                    axis == 0 ? ofY : rows.pulls()[row] * (*rows.derivatives()[sample.slotCount + axis - 1])[row];
            }
        }
    });
    return pulls;
}

// Each reading moves the way that lowers the loss at the end by more than at the best point.
Sample movedToward(const Sample& sample, const Sample& moved, const Point& best, const Point& end) {
    const std::vector<Point> atBest = pullsOnReadings(moved, best);
    std::vector<Point> atEnd = pullsOnReadings(moved, end);
    Sample next = sample;
    for (std::size_t axis = 0; axis < atEnd.size(); ++axis) {
        Values& readings = axis == 0 ? next.y : next.columns[axis - 1];
        const auto& [minus, plus] = sample.widths[axis];
        Point& values = atEnd[axis];
        for (std::size_t at = 0; at < values.size(); ++at) {
            values[at] = (*readings)[at] + (values[at] > atBest[axis][at] ? (*plus)[at] : -(*minus)[at]);
            values[at] = axis == 0 && sample.noise == Noise::Counts ? std::max(values[at], 0.0) : values[at];
        }
        readings = plus ? std::make_shared<const Point>(std::move(values)) : readings;
    }
    return next;
}

} // namespace

WorstCase::WorstCase(const Region& region)
    : region_(&region), movesRows_(region.sample().hasWidths() && !region.sample().forgivesBounds) {
    for (std::size_t j = 0; j < region.sample().unknowns.size(); ++j) {
        nuisances_.insert(nuisances_.end(), region.sample().unknowns[j].role == Unknown::Role::Nuisance ? 1 : 0, j);
    }
}

bool WorstCase::isExact() const {
    const Sample& sample = region_->sample();
    const auto isUnlimited = [](const Unknown& each) {
        return !each.isFitted() || each.prior == Interval::whole();
    };
    const auto isExactAxis = [](const Sample::Widths& each) { return each.plus == nullptr; };
    return nuisances_.empty() && sample.isQuadratic() && sample.relations.empty() &&
           std::ranges::all_of(sample.unknowns, isUnlimited) &&
           std::ranges::all_of(std::span(sample.widths).subspan(1), isExactAxis);
}

std::shared_ptr<const Region> WorstCase::regionAt(const Corner& corner, const RunControl& control) const {
    constexpr std::size_t kMostKept = 64;
    if (const std::scoped_lock lock(mutex_); corners_.contains(corner)) {
        return corners_.at(corner);
    }
    Sample sample = region_->sample();
    for (std::size_t k = 0; k < corner.size(); ++k) {
        Interval& allowed = sample.unknowns[nuisances_[k]].allowed;
        allowed = Interval::point(corner[k] ? allowed.hi : allowed.lo);
    }
    auto region = std::make_shared<const Region>(std::make_shared<const Sample>(std::move(sample)),
                                                 bestPointsOf(*region_), region_->level(), control);
    if (const std::scoped_lock lock(mutex_); corners_.size() < kMostKept) {
        corners_[corner] = region;
    }
    return region;
}

// An end moves with a nuisance as the quantity does, and as the loss there falls beside the threshold.
WorstCase::Corner WorstCase::worstFor(const Question& question, double sign, const Region& region,
                                      const End& end) const {
    RoughTerm quantity(question.quantity);
    quantity.at(end.point);
    Point slopes(end.point.size());
    for (std::size_t k = 0; k < quantity.places().size(); ++k) {
        slopes[quantity.places()[k]] = sign * quantity.slopes()[k];
    }
    Corner corner;
    for (const std::size_t j : nuisances_) {
        const double ofBest =
            region.level().fixed ? 0 : (1 + region.level().ratio) * region.best().expansion->pull[j];
        corner.push_back(slopes[j] + (end.pull.empty() ? 0 : 2 * (end.pull[j] - ofBest) / end.slope) > 0);
    }
    return corner;
}

double WorstCase::withRowsAtWorst(const Question& question, double sign, const Seed& seed, const Region& region,
                                  End end, const RunControl& control) const {
    constexpr int kMostRounds = 4;
    std::optional<Region> moved;
    const double first = end.value;
    for (int round = 0; movesRows_ && round < kMostRounds && std::isfinite(end.value); ++round) {
        const Region& last = moved ? *moved : region;
        const auto nearest = std::ranges::find_if(last.pieces(), [&](const Region::Piece& piece) {
            return !piece.hull.empty() && holds(piece.hull, end.point);
        });
        auto sample = std::make_shared<const Sample>(
            movedToward(region.sample(), last.sample(),
                        (nearest != last.pieces().end() ? nearest->best : last.best()).point, end.point));
        if (*sample->y == *last.sample().y &&
            std::ranges::equal(sample->columns, last.sample().columns, [](const Values& one, const Values& other) {
                return one == other || *one == *other;
            })) {
            break;
        }
        // The scatter stays that of the readings as they are.
        Region next(std::move(sample), bestPointsOf(last), {.rise = region.rise()}, control);
        const End further = endOverPieces(next, question, sign, seed, control);
        const double gain = further.value - end.value;
        end = gain > 0 ? further : end;
        moved = std::move(next);
        if (!(gain > 1e-3 * (end.value - first)) || (isExact() && question.plainUnknown() && !question.reading)) {
            break;
        }
    }
    return end.value;
}

double WorstCase::endOf(const Question& question, double sign, const Seed& seed, const End& central,
                        const RunControl& control) const {
    constexpr std::size_t kFewNuisances = 3;
    constexpr int kMostTurns = 3;
    std::shared_ptr<const Region> worstRegion;
    End worst = central;
    std::vector<Corner> tried;
    const auto tryCorner = [&](const Corner& corner) {
        if (std::ranges::count(tried, corner) > 0 || worst.value == kInfinity) {
            return;
        }
        tried.push_back(corner);
        const std::shared_ptr<const Region> region = regionAt(corner, control);
        if (End end = endOverPieces(*region, question, sign, seed, control); end.value > worst.value) {
            worst = std::move(end);
            worstRegion = region;
        }
    };
    for (unsigned bits = 0;
         !nuisances_.empty() && nuisances_.size() <= kFewNuisances && bits < 1U << nuisances_.size(); ++bits) {
        Corner corner(nuisances_.size());
        for (std::size_t k = 0; k < corner.size(); ++k) {
            corner[k] = (bits >> k & 1U) != 0;
        }
        tryCorner(corner);
    }
    for (int turn = 0; nuisances_.size() > kFewNuisances && turn < kMostTurns && !worst.point.empty(); ++turn) {
        tryCorner(worstFor(question, sign, worstRegion ? *worstRegion : *region_, worst));
    }
    return withRowsAtWorst(question, sign, seed, worstRegion ? *worstRegion : *region_, worst, control);
}

} // namespace hullfit::likelihood
