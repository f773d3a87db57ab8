#include "core/engines/slicing/formula_model/block_planes.h"

#include <numeric>

namespace hullfit::slicing {

BlockPlanes::BlockPlanes(const Anatomy& anatomy)
    : anatomy_(&anatomy), extremes_(1, AffineBlock(anatomy.formula, anatomy.size(), true)),
      slopes_{Point(anatomy.size()), Point(anatomy.size())} {}

void BlockPlanes::prepareEnds(const Box& box) {
    if (trends_.empty()) {
        extremes_.push_back(AffineBlock(extremes_.front()));
        for (const Formula& derivative : anatomy_->byVariable) {
            trends_.emplace_back(derivative, anatomy_->size(), false);
        }
        trends_.emplace_back(anatomy_->formula, anatomy_->size(), false);
    }
    extremes_[1].setBox(box);
    for (AffineBlock& trend : trends_) {
        isTrendServed_.push_back(trend.setBox(box) ? 1 : 0);
    }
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
        for (std::size_t place = 0; place < chosen.size(); ++place) {
            for (std::size_t v = 0; v < variables; ++v) {
                trend.setVariable(v, place, rows[chosen[place]].variables[v].outer());
            }
        }
        trend.evaluate(chosen.size());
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
    extremes_[1].evaluate(chosen.size());
}

void BlockPlanes::evaluate(const WorkingRows& rows, std::span<const std::uint32_t> chosen, const Box& box) {
    slack_.fill(0);
    hasTwoEnds_ = std::ranges::any_of(chosen, [&rows](std::uint32_t i) { return rows[i].isUncertain; });
    if (hasTwoEnds_ && isTrendServed_.empty()) {
        prepareEnds(box);
    }
    if (hasTwoEnds_) {
        placeAtEnds(rows, chosen);
    }
    for (std::size_t place = 0; place < chosen.size() && !hasTwoEnds_; ++place) {
        const std::vector<ReadingEnds>& variables = rows[chosen[place]].variables;
        for (std::size_t v = 0; v < variables.size(); ++v) {
            extremes_[0].setVariable(v, place, variables[v].outer());
        }
    }
    extremes_[0].evaluate(chosen.size());
}

// Returns false where one row at a time gives better planes.
bool BlockPlanes::takeFromBlock(const RowBox& row, std::size_t place, bool hasQuotient) {
    // Blocks round more generously, which shows only in a box that is nearly a point.
    constexpr double kNearRounding = 0x1p-36;
    constexpr double kSmallSlack = 0.05;
    constexpr double kUselessWidths = 4;
    const double slack = slack_[place];
    for (std::size_t side = 0; side < 2; ++side) {
        const AffineBlock& block = extremes_[!hasTwoEnds_ ? 0 : (row.holdsForEveryX() ? 1 - side : side)];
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
        // One row at a time, a variable is cut into pieces, and cancels where it occurs twice.
        const bool isBlurred = slack > 0 && plane.error > kSmallSlack * plane.reach &&
                               (plane.error < 2 * slack || plane.error > plane.reach) &&
                               std::min(plane.reach, plane.error) < kUselessWidths * row.width();
        if (hasQuotient || isBlurred || block.radius(place) < kNearRounding * plane.size + 1 / lanes::kLargest) {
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
    const bool isServed = extremes_[0].setBox(node.box);
    isTrendServed_.clear();
    for (std::size_t first = 0; first < chosen.size(); first += kBlockRows) {
        const auto block = chosen.subspan(first, std::min(kBlockRows, chosen.size() - first));
        if (isServed) {
            evaluate(rows, block, node.box);
        }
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
