#include "core/engines/slicing/formula_model/row_enclosure.h"

#include "core/formula/calculus.h"

#include <utility>

namespace hullfit::slicing {

RowEnclosure::RowEnclosure(const Anatomy& anatomy)
    : anatomy_(&anatomy), model_(anatomy.formula), affine_(anatomy.formula),
      quotient_(Quotient::of(anatomy.formula, anatomy.size())),
      byVariable_(anatomy.byVariable.begin(), anatomy.byVariable.end()),
      planesByVariable_(anatomy.byVariable.begin(), anatomy.byVariable.end()),
      symbols_(anatomy.formula.symbols.size()), gradient_(byVariable_.size()) {}

void RowEnclosure::place(const RowBox& row, const Box& box) {
    std::ranges::copy(box, symbols_.begin());
    for (std::size_t v = 0; v < row.variables.size(); ++v) {
        symbols_[box.size() + v] = row.variables[v].outer();
    }
}

std::span<Interval> RowEnclosure::placeAt(Places& places, std::size_t index) const {
    return std::span(places).subspan(index * symbols_.size(), symbols_.size());
}

// All three sets lie within the united set, so this holds for each.
bool RowEnclosure::narrow(const RowBox& row, Box& box) {
    place(row, box);
    model_.over(symbols_);
    if (!model_.narrow(row.y.outer(), symbols_)) {
        return false;
    }
    std::copy_n(symbols_.begin(), box.size(), box.begin());
    return true;
}

bool RowEnclosure::refutesFar(const RowBox& row, const Box& box, std::size_t parameter) {
    place(row, box);
    return intersect(model_.overFar(symbols_, parameter), row.y.outer()).isEmpty();
}

bool RowEnclosure::isDefinedOver(const RowBox& row, const Box& box) {
    if (anatomy_->isDefinedEverywhere) {
        return true;
    }
    place(row, box);
    model_.over(symbols_);
    return model_.isDefined();
}

// Encloses the derivative by each uncertain variable, where the model is smooth.
void RowEnclosure::findTrends(const RowBox& row, std::span<const Interval> symbols) {
    bool isContinuous = anatomy_->isDefinedEverywhere;
    if (!isContinuous) {
        model_.over(symbols);
        isContinuous = model_.isDefined();
    }
    for (std::size_t v = 0; v < gradient_.size(); ++v) {
        gradient_[v] = Interval::whole();
        if (isContinuous && row.variables[v].hasWidth()) {
            const Interval derivative = byVariable_[v].over(symbols);
            gradient_[v] = byVariable_[v].isDefined() ? derivative : Interval::whole();
            // In a plane, the terms of a polynomial cancel.
            if (anatomy_->isLinearInAll && signOver(derivative) == 0 && gradient_[v].isBounded()) {
                gradient_[v] = planesByVariable_[v].over(symbols).range;
            }
        }
    }
}

// Moves each variable with a known trend to the end where sign × f is least. Returns whether that leaves a point.
bool RowEnclosure::slide(const RowBox& row, std::span<Interval> symbols, double sign) const {
    bool isPoint = true;
    for (std::size_t v = 0; v < gradient_.size(); ++v) {
        const ReadingEnds& ends = row.variables[v];
        Interval& x = symbols[anatomy_->size() + v];
        const Interval derivative = sign > 0 ? gradient_[v] : -gradient_[v];
        if (!ends.hasWidth() || x.lo == x.hi || x == ends.lo || x == ends.hi) {
            continue;
        }
        if (derivative.lo >= 0) {
            x = x.lo <= ends.lo.hi ? ends.lo : Interval::point(x.lo);
        } else if (derivative.hi <= 0) {
            x = x.hi >= ends.hi.lo ? ends.hi : Interval::point(x.hi);
        } else {
            isPoint = false;
        }
    }
    return isPoint;
}

// Halves the pieces without a trend, until they are as narrow as the box of parameters lets the turning point be.
void RowEnclosure::subdivide(const RowBox& row, double sign, Places& found) {
    constexpr int kMostLevels = 26;
    const std::size_t mostUnclear = 2 + 2 * gradient_.size();
    Places unclear = std::exchange(found, {});
    for (int level = 0; level < kMostLevels && !unclear.empty() && countOf(unclear) <= mostUnclear; ++level) {
        Places next;
        for (std::size_t i = 0; i < countOf(unclear); ++i) {
            const std::span<Interval> piece = placeAt(unclear, i);
            std::size_t widest = 0;
            double share = 0;
            for (std::size_t v = 0; v < gradient_.size(); ++v) {
                const ReadingEnds& ends = row.variables[v];
                const Interval x = piece[anatomy_->size() + v];
                const bool canCut = ends.hasWidth() && x.middle() > ends.lo.hi && x.middle() < ends.hi.lo;
                if (canCut && x.width() / ends.outer().width() > share) {
                    share = x.width() / ends.outer().width();
                    widest = anatomy_->size() + v;
                }
            }
            if (share == 0) {
                found.insert(found.end(), piece.begin(), piece.end());
                continue;
            }
            const Interval x = piece[widest];
            for (const Interval half : {Interval{x.lo, x.middle()}, Interval{x.middle(), x.hi}}) {
                Box part(piece.begin(), piece.end());
                part[widest] = half;
                findTrends(row, part);
                Places& list = slide(row, part, sign) ? found : next;
                list.insert(list.end(), part.begin(), part.end());
            }
        }
        unclear = std::move(next);
    }
    found.insert(found.end(), unclear.begin(), unclear.end());
}

void RowEnclosure::findExtremes(const RowBox& row) {
    constexpr double kNegligible = 0.05;
    findTrends(row, symbols_);
    std::array<bool, 2> isPoint{};
    for (std::size_t side = 0; side < 2; ++side) {
        lowest_[side] = symbols_;
        isPoint[side] = slide(row, lowest_[side], kSides[side]);
    }
    if (isPoint[0] && isPoint[1]) {
        return;
    }
    // While the parameters move the model far more than the variables do, a closer look gains nothing.
    Box atMiddle = symbols_;
    for (std::size_t v = 0; v < gradient_.size(); ++v) {
        const double middle = row.variables[v].rough.centre;
        atMiddle[anatomy_->size() + v] = Interval::point(middle);
    }
    const double byParameters = model_.over(atMiddle).width();
    if (byParameters > (1 - kNegligible) * model_.over(symbols_).width() || byParameters == kInfinity) {
        return;
    }
    for (std::size_t side = 0; side < 2; ++side) {
        if (!isPoint[side]) {
            subdivide(row, kSides[side], lowest_[side]);
        }
    }
}

void RowEnclosure::takePlane(const AffineValue& value, double limit, RowPlane& plane) const {
    plane.slopes.assign(value.slopes.begin(), value.slopes.begin() + static_cast<std::ptrdiff_t>(anatomy_->size()));
    plane.error = value.error;
    for (const double slope : value.slopes.subspan(anatomy_->size())) {
        plane.error = rounded::addUp(plane.error, std::abs(slope));
    }
    plane.size = std::abs(value.centre);
    if (value.range.isEmpty() || (plane.sign > 0 ? value.range.lo : -value.range.hi) > limit) {
        plane.limit = -kInfinity;
    } else {
        plane.limit = rounded::addUp(rounded::addUp(limit, -plane.sign * value.centre), plane.error);
    }
}

// The side is kept at one of the places: one plane that all of theirs imply.
void RowEnclosure::takeWeakestPlane(Places& places, double limit, RowPlane& plane) {
    takePlane(affine_.over(placeAt(places, 0)), limit, plane);
    trial_.sign = plane.sign;
    for (std::size_t i = 1; i < countOf(places) && plane.limit < kInfinity; ++i) {
        takePlane(affine_.over(placeAt(places, i)), limit, trial_);
        if (trial_.limit > plane.limit) {
            std::swap(trial_, plane);
        }
        if (std::isinf(trial_.limit) || std::isinf(plane.limit)) {
            continue;
        }
        double reach = trial_.limit;
        for (std::size_t j = 0; j < plane.slopes.size(); ++j) {
            const double high = std::max(plane.slopes[j], trial_.slopes[j]);
            reach = rounded::addUp(reach, rounded::addUp(high, -std::min(plane.slopes[j], trial_.slopes[j])));
        }
        plane.error += std::max(0.0, reach - plane.limit);
        plane.limit = std::max(plane.limit, reach);
    }
}

// The side is kept at all of the places, each of which holds a value of the variables.
void RowEnclosure::takeStrongestPlane(Places& places, double limit, RowPlane& plane) {
    takePlane(affine_.over(placeAt(places, 0)), limit, plane);
    trial_.sign = plane.sign;
    double farthest = plane.error;
    for (std::size_t i = 1; i < countOf(places); ++i) {
        takePlane(affine_.over(placeAt(places, i)), limit, trial_);
        if (trial_.limit < plane.limit) {
            std::swap(trial_, plane);
        }
        double gap = plane.limit - trial_.limit + 2 * trial_.error;
        for (std::size_t j = 0; j < plane.slopes.size(); ++j) {
            gap += std::abs(plane.slopes[j] - trial_.slopes[j]);
        }
        farthest = std::max(farthest, gap);
    }
    plane.error = std::max(plane.error, farthest);
}

Quotient* RowEnclosure::quotientFor(const RowBox& row) {
    return hasQuotient(row) && !row.isUncertain && row.y.outer().isBounded() && quotient_ ? &*quotient_ : nullptr;
}

bool RowEnclosure::needsSign(const RowBox& row, const Box& box) {
    Quotient* quotient = quotientFor(row);
    place(row, box);
    return quotient != nullptr && quotient->needsSign(symbols_);
}

const std::array<RowPlane, 2>& RowEnclosure::planes(const RowBox& row, const Box& box, int sign) {
    place(row, box);
    Quotient* quotient = quotientFor(row);
    quotient = quotient != nullptr && quotient->placeAt(symbols_, sign) ? quotient : nullptr;
    AffineValue value;
    if (row.isUncertain) {
        findExtremes(row);
    } else if (quotient == nullptr) {
        value = affine_.over(symbols_);
    }
    for (std::size_t side = 0; side < 2; ++side) {
        RowPlane& plane = planes_[side];
        plane.sign = kSides[side];
        const double limit = row.limit(plane.sign).hi;
        if (!row.isUncertain) {
            takePlane(quotient != nullptr ? quotient->against(plane.sign * limit) : value, limit, plane);
        } else if (row.holdsForEveryX()) {
            takeStrongestPlane(lowest_[1 - side], limit, plane);
        } else {
            takeWeakestPlane(lowest_[side], limit, plane);
        }
    }
    return planes_;
}

// Narrows a place to little more than a point, which still holds a true value of each variable.
std::span<Interval> RowEnclosure::sampleOf(const RowBox& row, std::span<Interval> symbols) const {
    for (std::size_t v = 0; v < gradient_.size(); ++v) {
        const ReadingEnds& ends = row.variables[v];
        Interval& x = symbols[anatomy_->size() + v];
        const double middle = x.isBounded() ? x.middle() : ends.rough.centre;
        if (middle >= ends.lo.hi && middle <= ends.hi.lo) {
            x = Interval::point(middle);
        }
    }
    return symbols;
}

// The model surely takes some value up to the lower end, some value from the upper end, and all values between
// those two. So the ends may be in the wrong order.
Interval RowEnclosure::attainedOver(const RowBox& row) {
    const Interval image = model_.over(symbols_);
    const bool isContinuous = model_.isDefined();
    if (!row.isUncertain) {
        return isContinuous ? Interval{image.hi, image.lo} : Interval::empty();
    }
    findExtremes(row);
    Interval attained = Interval::empty();
    double nearest = kInfinity;
    Box samples = symbols_;
    for (std::size_t side = 0; side < 2; ++side) {
        for (std::size_t i = 0; i < countOf(lowest_[side]); ++i) {
            const Interval value = model_.over(sampleOf(row, placeAt(lowest_[side], i)));
            const double distance = std::max(value.hi - row.bounded.hi.lo, row.bounded.lo.hi - value.lo);
            if (!model_.isDefined()) {
                continue;
            }
            if (isContinuous) {
                attained = {std::min(attained.lo, value.hi), std::max(attained.hi, value.lo)};
            } else if (distance < nearest) {
                nearest = distance;
                attained = {value.hi, value.lo};
            }
        }
    }
    if (isContinuous) {
        return attained;
    }
    // Past a pole or the edge of the domain, the model may still be continuous over a part of the variables' box.
    constexpr int kParts = 16;
    const Box whole = samples;
    for (int part = 0; part < kParts; ++part) {
        std::array<Box, 2> ends{whole, whole};
        for (std::size_t v = 0; v < gradient_.size(); ++v) {
            const Interval inside{row.variables[v].lo.hi, row.variables[v].hi.lo};
            for (std::size_t end = 0; end < 2 && inside.lo < inside.hi && std::isfinite(inside.width()); ++end) {
                const double at = inside.lo + inside.width() * (part + static_cast<double>(end)) / kParts;
                ends[end][anatomy_->size() + v] = Interval::point(std::clamp(at, inside.lo, inside.hi));
            }
            samples[anatomy_->size() + v] = hull(ends[0][anatomy_->size() + v], ends[1][anatomy_->size() + v]);
        }
        model_.over(samples);
        if (!model_.isDefined()) {
            continue;
        }
        const Interval first = model_.over(ends[0]);
        const Interval last = model_.over(ends[1]);
        const Interval between{std::min(first.hi, last.hi), std::max(first.lo, last.lo)};
        const double distance = std::max(between.lo - row.limit(1).lo, -row.limit(-1).lo - between.hi);
        if (distance < nearest) {
            nearest = distance;
            attained = between;
        }
    }
    return attained;
}

// Like `attainedOver`, from two opposite corners of the variables' box alone. That is enough for most rows.
Interval RowEnclosure::attainedBetweenEnds(const RowBox& row) {
    model_.over(symbols_);
    if (!model_.isDefined()) {
        return Interval::empty();
    }
    Interval attained = Interval::empty();
    Box corner = symbols_;
    for (const Interval ReadingEnds::* const end : {&ReadingEnds::lo, &ReadingEnds::hi}) {
        for (std::size_t v = 0; v < row.variables.size(); ++v) {
            corner[anatomy_->size() + v] = row.variables[v].*end;
            if (!(row.variables[v].*end).isBounded()) {
                return Interval::empty();
            }
        }
        const Interval value = model_.over(corner);
        attained =
            value.isEmpty() ? attained : Interval{std::min(attained.lo, value.hi), std::max(attained.hi, value.lo)};
    }
    return attained;
}

bool RowEnclosure::provesKept(const RowBox& row, const Box& point) {
    place(row, point);
    const double ceiling = row.limit(1).lo;
    const double floor = -row.limit(-1).lo;
    if (!row.isUncertain || !row.holdsForEveryX()) {
        if (const Interval between = row.isUncertain ? attainedBetweenEnds(row) : Interval::empty();
            between.lo < kInfinity && between.lo <= ceiling && between.hi >= floor) {
            return true;
        }
        const Interval attained = attainedOver(row);
        return attained.lo < kInfinity && attained.lo <= ceiling && attained.hi >= floor;
    }
    const Interval image = model_.over(symbols_);
    if (!model_.isDefined()) {
        return false;
    }
    if (image.lo >= floor && image.hi <= ceiling) {
        return true;
    }
    findExtremes(row);
    for (std::size_t side = 0; side < 2; ++side) {
        for (std::size_t i = 0; i < countOf(lowest_[side]); ++i) {
            const Interval range = affine_.over(placeAt(lowest_[side], i)).range;
            if (side == 0 ? range.lo < floor : range.hi > ceiling) {
                return false;
            }
        }
    }
    return true;
}

double RowEnclosure::distanceAt(const RowBox& row, const Box& point) {
    place(row, point);
    const Interval attained = attainedOver(row);
    if (attained.lo == kInfinity || attained.hi == -kInfinity) {
        return kInfinity;
    }
    return std::max(
        {0.0, rounded::addUp(attained.lo, -row.bounded.hi.lo), rounded::addUp(row.bounded.lo.hi, -attained.hi)});
}

} // namespace hullfit::slicing
