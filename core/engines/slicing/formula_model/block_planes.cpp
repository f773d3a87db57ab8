#include "core/engines/slicing/formula_model/block_planes.h"

#include "core/formula/algebra.h"
#include "core/interval/elementary.h"

#include <numeric>

namespace hullfit::slicing {

namespace {

constexpr double kSmallSlack = 0.05;

void placeWhole(AffineBlock& block, const WorkingRows& rows, std::span<const std::uint32_t> chosen) {
    for (std::size_t place = 0; place < chosen.size(); ++place) {
        const std::vector<ReadingEnds>& variables = rows[chosen[place]].variables;
        for (std::size_t v = 0; v < variables.size(); ++v) {
            block.setVariable(v, place, variables[v].outer());
        }
    }
    block.evaluate(chosen.size());
}

// Blocks round more generously, which shows only in a box that is nearly a point.
bool isNearRounding(double radius, double size) {
    return radius < 0x1p-36 * size + 1 / lanes::kLargest;
}

// One row at a time, a variable is cut into pieces, and cancels where it occurs twice. `slack` is the part of the
// plane's error that this may remove.
bool isBlurred(const PlaneView& plane, const RowBox& row, double slack) {

    constexpr double kUselessWidths = 4;
    return slack > 0 && plane.error > kSmallSlack * plane.reach &&
           (plane.error < 2 * slack || plane.error > plane.reach) &&
           std::min(plane.reach, plane.error) < kUselessWidths * row.width();
}

} // namespace

BlockPlanes::BlockPlanes(const Anatomy& anatomy)
    : anatomy_(&anatomy), terms_(anatomy), exact_(terms_.rest(), anatomy.size(), true),
      slopes_{Point(anatomy.size()), Point(anatomy.size())} {}

bool BlockPlanes::prepareEnds(const Box& box) {
    if (trends_.empty()) {
        extremes_.assign(2, AffineBlock(anatomy_->formula, anatomy_->size(), true));
        for (const Formula& derivative : anatomy_->byVariable) {
            trends_.emplace_back(derivative, anatomy_->size(), false);
        }
        trends_.emplace_back(anatomy_->formula, anatomy_->size(), false);
    }
    isTrendServed_.clear();
    for (AffineBlock& trend : trends_) {
        isTrendServed_.push_back(trend.setBox(box) ? 1 : 0);
    }
    return extremes_[0].setBox(box) && extremes_[1].setBox(box);
}

// A variable without a trend is taken whole, so that its effect counts as error.
void BlockPlanes::placeAtEnds(const WorkingRows& rows, std::span<const std::uint32_t> chosen) {
    const std::size_t variables = anatomy_->byVariable.size();
    const auto isUncertain = [&](std::size_t v) {
        return std::ranges::any_of(chosen, [&](std::uint32_t i) { return rows[i].variables[v].hasWidth(); });
    };
    bool isServed = true;
    for (std::size_t which = 0; which <= variables; ++which) {
        if (which < variables ? !isUncertain(which) : anatomy_->isDefinedEverywhere) {
            continue;
        }
        AffineBlock& trend = trends_[which];
        isServed = isTrendServed_[which] != 0;
        if (!isServed) {
            break;
        }
        placeWhole(trend, rows, chosen);
        for (std::size_t place = 0; place < chosen.size(); ++place) {
            slack_[place] = trend.isSpoilt(place) ? kInfinity : slack_[place];
        }
    }
    for (std::size_t place = 0; place < chosen.size(); ++place) {
        slack_[place] = isServed ? slack_[place] : kInfinity;
        for (std::size_t v = 0; v < variables; ++v) {
            const ReadingEnds& ends = rows[chosen[place]].variables[v];
            const Interval derivative = trends_[v].range(place);
            std::array<Interval, 2> taken{ends.outer(), ends.outer()};
            const bool isKnown = ends.hasWidth() && slack_[place] < kInfinity;
            if (isKnown && (derivative.lo >= 0 || derivative.hi <= 0)) {
                taken = derivative.lo >= 0 ? std::array{ends.lo, ends.hi} : std::array{ends.hi, ends.lo};
            } else if (isKnown) {
                slack_[place] +=
                    std::max(-derivative.lo, derivative.hi) * ends.outer().width() / 2 + lanes::kLeastError;
            }
            extremes_[0].setVariable(v, place, taken[0]);
            extremes_[1].setVariable(v, place, taken[1]);
        }
    }
}

// Where x has no trend, the model still keeps near its chord. That is mostly far better than taking x whole.
void BlockPlanes::findBends(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Box& box) {
    for (std::size_t place = 0; place < chosen.size(); ++place) {
        const std::span<const ReadingEnds> variables = rows[chosen[place]].variables;
        mayTurn_[place] = slack_[place] > 0 && slack_[place] < kInfinity &&
                          std::ranges::none_of(variables.subspan(1), &ReadingEnds::hasWidth);
    }
    if (std::ranges::count(mayTurn_, true) == 0) {
        return;
    }
    // With slopes, the terms of a polynomial cancel.
    AffineBlock& bends = bends_ ? *bends_
                                : bends_.emplace(derivativeOf(anatomy_->byVariable[0], anatomy_->size()),
                                                 anatomy_->size(), anatomy_->isLinearInAll);
    if (!bends.setBox(box)) {
        mayTurn_.fill(false);
        return;
    }
    placeWhole(bends, rows, chosen);
    for (std::size_t place = 0; place < chosen.size(); ++place) {
        const ReadingEnds& x = rows[chosen[place]].variables[0];
        const double sag = abs(bends.range(place)).hi * x.outer().width() * x.outer().width() / 8;
        mayTurn_[place] = mayTurn_[place] && !bends.isSpoilt(place) && sag < slack_[place];
        if (mayTurn_[place]) {
            extremes_[0].setVariable(0, place, x.lo);
            extremes_[1].setVariable(0, place, x.hi);
        }
    }
}

bool BlockPlanes::evaluate(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Box& box) {
    slack_.fill(0);
    mayTurn_.fill(false);
    hasTwoEnds_ = std::ranges::any_of(chosen, [&rows](std::uint32_t i) { return rows[i].isUncertain; });
    std::optional<bool>& isServed = isServed_[hasTwoEnds_ ? 1 : 0];
    if (!isServed) {
        isServed = hasTwoEnds_ ? prepareEnds(box) : exact_.setBox(box);
    }
    if (!*isServed) {
        return false;
    }
    if (!hasTwoEnds_) {
        terms_.place(exact_, rows, chosen);
        exact_.evaluate(chosen.size());
        return true;
    }
    placeAtEnds(rows, chosen);
    findBends(rows, chosen, box);
    for (AffineBlock& block : extremes_) {
        block.evaluate(chosen.size());
    }
    return true;
}

// As `takeFromBlock`. With d for the difference of the two ends, the lower one lies under any mean of the two by no
// more than the mean's weights make of d. Between the ends, a second derivative of at most M lets the model sag
// further by M r²/2 × (1 − |d| / 2 M r²)², where r is the radius of x, and not at all once that bracket is
// negative.
bool BlockPlanes::takeBetweenEnds(const RowBox& row, std::size_t place, Interval bend) {
    const AffineBlock& first = extremes_[0];
    const AffineBlock& last = extremes_[1];
    const double size = std::abs(first.centre(place)) + std::abs(last.centre(place));
    const double radius = first.radius(place) + last.radius(place);
    if (first.isSpoilt(place) || last.isSpoilt(place) || isNearRounding(radius, size)) {
        return false;
    }
    const double rounding = 0x1p-44 * (size + radius) + lanes::kLeastError;
    double blur = first.error(place) + last.error(place) + rounding;
    for (std::size_t j = 0; j < anatomy_->size(); ++j) {
        blur += std::abs(first.slope(j, place) - last.slope(j, place));
    }
    const double span = row.variables[0].outer().width();
    const double toward = row.holdsForEveryX() ? -1 : 1;
    for (std::size_t side = 0; side < 2; ++side) {
        const double d = toward * kSides[side] * (first.centre(place) - last.centre(place));
        const double mostSag =
            std::max(toward * kSides[side] > 0 ? bend.hi : -bend.lo, 0.0) * span * span * (0.125 + 0x1p-40) +
            lanes::kLeastError;
        const double bracket = std::max(1 + 0x1p-40 - std::max(std::abs(d) - blur, 0.0) / (4 * mostSag), 0.0);
        const double sag = mostSag * bracket * bracket;
        // A side that holds for every x holds at either end, so the likelier one serves best.
        const double weight = toward > 0 ? std::clamp((blur - d) / (2 * blur), 0.0, 1.0) : (d < 0 ? 1 : 0);
        const double gap = (std::max({(1 - weight) * (blur - d), weight * (blur + d), 0.0}) + sag) / 2;
        const auto mean = [weight](double one, double other) { return weight * one + (1 - weight) * other; };
        PlaneView& plane = planes_.sides[side];
        plane.slopes = slopes_[side];
        plane.reach = 0;
        for (std::size_t j = 0; j < anatomy_->size(); ++j) {
            plane.reach += std::abs(slopes_[side][j] = mean(first.slope(j, place), last.slope(j, place)));
        }
        plane.size = size / 2;
        plane.error = (mean(first.error(place), last.error(place)) + gap + 2 * rounding) * (1 + 0x1p-40);
        const double limit = row.limit(kSides[side]).hi;
        plane.limit =
            limit - kSides[side] * mean(first.centre(place), last.centre(place)) + toward * gap + plane.error;
        plane.limit += 0x1p-50 * (std::abs(limit) + size + plane.error);
        const bool isIdle = plane.limit - 2 * plane.error >= plane.reach && !row.isSummed();
        // No cut of the box would take the sag away.
        if (!isIdle && plane.limit >= -plane.reach && sag > plane.error &&
            sag > kSmallSlack * std::min(plane.reach, row.width())) {
            return false;
        }
    }
    return true;
}

// Returns false where one row at a time gives better planes.
bool BlockPlanes::takeFromBlock(const RowBox& row, std::size_t place, bool hasQuotient) {
    if (mayTurn_[place] && bends_) {
        return takeBetweenEnds(row, place, bends_->range(place));
    }
    const double slack = slack_[place];
    for (std::size_t side = 0; side < 2; ++side) {
        const AffineBlock& block = hasTwoEnds_ ? extremes_[row.holdsForEveryX() ? 1 - side : side] : exact_;
        if (slack == kInfinity || block.isSpoilt(place)) {
            return false;
        }
        PlaneView& plane = planes_.sides[side];
        const double limit = row.limit(kSides[side]).hi;
        const double least = side == 0 ? block.range(place).lo : -block.range(place).hi;
        plane.size = std::abs(block.centre(place));
        plane.error = block.error(place);
        plane.reach = block.radius(place) - block.error(place);
        plane.limit = limit - kSides[side] * block.centre(place) + plane.error;
        plane.limit += 0x1p-50 * (std::abs(limit) + plane.size + plane.error);
        plane.slopes = slopes_[hasTwoEnds_ ? side : 0];
        if (least > limit) {
            plane.limit = -kInfinity;
            return true;
        }
        if (plane.limit - 2 * plane.error >= plane.reach && !row.isSummed()) {
            continue;
        }
        if (hasQuotient || isBlurred(plane, row, slack) || isNearRounding(block.radius(place), plane.size)) {
            return false;
        }
        std::vector<double>& slopes = slopes_[hasTwoEnds_ ? side : 0];
        for (std::size_t j = 0; j < slopes.size(); ++j) {
            slopes[j] = block.slope(j, place);
        }
    }
    return true;
}

bool BlockPlanes::visit(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Node& node,
                        RowEnclosure& enclosure, const RowModel::PlaneVisitor& take) {
    const auto viewOf = [](const RowPlane& own) {
        const double reach = std::accumulate(own.slopes.begin(), own.slopes.end(), 0.0,
                                             [](double sum, double slope) { return sum + std::abs(slope); });
        return PlaneView{own.slopes, reach, own.limit, own.error, own.size};
    };
    isServed_ = {};
    for (std::size_t first = 0; first < chosen.size(); first += kBlockRows) {
        const auto block = chosen.subspan(first, std::min(kBlockRows, chosen.size() - first));
        const bool isServed = evaluate(rows, block, node.box);
        for (std::size_t place = 0; place < block.size(); ++place) {
            const RowBox& row = rows[block[place]];
            planes_.isDefined = isServed && takeFromBlock(row, place, enclosure.hasQuotient(row));
            if (!planes_.isDefined) {
                std::ranges::transform(enclosure.planes(row, node.box, node.signOf(block[place])),
                                       planes_.sides.begin(), viewOf);
            }
            if (!take(block[place], planes_)) {
                return false;
            }
        }
    }
    return true;
}

} // namespace hullfit::slicing
