#include "core/problem/corners.h"

#include <optional>
#include <utility>

namespace hullfit {
namespace {

// Covers underflow in a product.
constexpr double kLeastError = 1e-300;

// The sign of a number known to lie within `error` of `value` and to be a multiple of 10^grid. Rounded readings
// often tie exactly, and the grid proves such a zero without exact arithmetic.
std::optional<int> provenSign(double value, double error, int grid) {
    const double magnitude = std::abs(value);
    if (magnitude > error && magnitude < kInfinity) {
        return value > 0 ? 1 : -1;
    }
    if (2 * (magnitude + error) < powerOfTen(grid)) {
        return 0;
    }
    return std::nullopt;
}

double productError(double left, double leftError, double right, double rightError) {
    return (std::abs(left) + leftError) * rightError + leftError * std::abs(right) + kLeastError;
}

Decimal endOf(const Reading& reading, int end) {
    return end < 0 ? reading.lo() : reading.hi();
}

// −1, 0 or +1: whether that end of the reading is infinite, and which way.
int infinityAt(const Readings& readings, Row row, int end) {
    const RoughReading reading = readings.unscaled(row);
    return std::isinf(end < 0 ? reading.minus : reading.plus) ? end : 0;
}

// A reading in the middle of the column if the column lies far from zero for its spread, and otherwise zero.
Decimal distantMedian(const Readings& readings) {
    constexpr Row kSampledRows = 64;
    constexpr double kFar = 1e6;
    std::vector<Row> rows;
    for (Row row = 0; row < readings.size(); row += readings.size() / kSampledRows + 1) {
        rows.push_back(row);
    }
    const auto centre = [&readings](Row row) { return readings.unscaled(row).centre; };
    std::ranges::sort(rows, {}, centre);
    const bool isFar =
        !rows.empty() && std::abs(centre(rows[rows.size() / 2])) >
                             kFar * (centre(rows[3 * rows.size() / 4]) - centre(rows[rows.size() / 4]));
    return isFar ? readings.exact(rows[rows.size() / 2]).centre : Decimal();
}

} // namespace

Corners::Corners(Problem problem, SetKind kind, Branch branch)
    : problem_(std::move(problem)), branch_(branch),
      ceilingXEnd_((kind == SetKind::Tolerable ? 1 : -1) * (branch == Branch::Falling ? -1 : 1)),
      ceilingYEnd_(kind == SetKind::Controllable ? -1 : 1), lowest_(Slope::of(problem_.priors[kSlope].lo)),
      highest_(Slope::of(problem_.priors[kSlope].hi)) {
    if (branch == Branch::Rising || branch == Branch::Flat) {
        lowest_ = std::max(lowest_, Slope());
    }
    if (branch == Branch::Falling || branch == Branch::Flat) {
        highest_ = std::min(highest_, Slope());
    }
    const Readings::Summary x = problem_.x.summary();
    const Readings::Summary y = problem_.y.summary();
    findGrids();
    hasInfinities_ = x.hasInfiniteEnd || y.hasInfiniteEnd;
    excludesZero_ = x.hasInfiniteEnd && branch != Branch::Flat;
}

void Corners::findGrids() {
    xGrid_ = problem_.x.summary().gridExponent;
    yGrid_ = problem_.y.summary().gridExponent;
    for (const Side side : kSides) {
        if (const CornerId prior = cornerId(priorRow(), side); demand(prior) == Demand::Finite) {
            xGrid_ = std::min(xGrid_, exact(prior).x.exponent());
            yGrid_ = std::min(yGrid_, exact(prior).y.exponent());
        }
    }
}

Corners Corners::centred() const {
    Corners moved = *this;
    moved.origin_ = {distantMedian(problem_.x), distantMedian(problem_.y)};
    moved.problem_.x = moved.origin_.x.isZero() ? problem_.x : problem_.x.shifted(moved.origin_.x);
    moved.problem_.y = moved.origin_.y.isZero() ? problem_.y : problem_.y.shifted(moved.origin_.y);
    moved.findGrids();
    return moved;
}

std::vector<std::shared_ptr<const Corners>> Corners::branchesOf(const Problem& problem, SetKind kind) {
    const Readings::Summary x = problem.x.summary();
    std::vector<Branch> branches{Branch::Any};
    if (x.hasInfiniteEnd) {
        branches = {Branch::Falling, Branch::Flat, Branch::Rising};
    } else if (x.hasWidth) {
        branches = {Branch::Falling, Branch::Rising};
    }
    std::vector<std::shared_ptr<const Corners>> all;
    for (const Branch branch : branches) {
        auto corners = std::make_shared<const Corners>(problem, kind, branch);
        if (corners->hasSlopes()) {
            all.push_back(std::move(corners));
        }
    }
    return all;
}

bool Corners::hasSlopes() const {
    return lowest_ <= highest_ && !(excludesZero_ && lowest_.sign() == 0 && highest_.sign() == 0);
}

Demand Corners::classify(CornerId id) const {
    const Side side = sideOf(id);
    if (rowOf(id) == priorRow()) {
        const Decimal& bound =
            side == Side::Ceiling ? problem_.priors[kIntercept].hi : problem_.priors[kIntercept].lo;
        return bound.isInfinite() ? Demand::Nothing : Demand::Finite;
    }
    // With both turned to read "line <= limit", which of the two is infinite?
    const int slopeSign = branch_ == Branch::Flat ? 0 : (branch_ == Branch::Falling ? -1 : 1);
    const int line = signOf(side) * slopeSign * infinityAt(problem_.x, rowOf(id), xEnd(side));
    const int limit = signOf(side) * infinityAt(problem_.y, rowOf(id), yEnd(side));
    if (limit > 0 || line < 0) {
        return Demand::Nothing;
    }
    return limit < 0 || line > 0 ? Demand::Impossible : Demand::Finite;
}

Corner Corners::priorCorner(CornerId id) const {
    const double x = exact(id).x.approximate();
    const double y = exact(id).y.approximate();
    return {x, y, kRelativeError * (std::abs(x) + kLeastMagnitude),
            kRelativeError * (std::abs(y) + kLeastMagnitude), id};
}

DecimalPoint Corners::exact(CornerId id) const {
    const Side side = sideOf(id);
    if (rowOf(id) == priorRow()) {
        return {branch_ == Branch::Flat ? Decimal() : -origin_.x,
                (side == Side::Ceiling ? problem_.priors[kIntercept].hi : problem_.priors[kIntercept].lo) -
                    origin_.y};
    }
    return {branch_ == Branch::Flat ? Decimal() : endOf(problem_.x.exact(rowOf(id)), xEnd(side)),
            endOf(problem_.y.exact(rowOf(id)), yEnd(side))};
}

int Corners::compareCloseX(const Corner& first, const Corner& second) const {
    if (const auto sign = provenSign(first.x - second.x, first.xError + second.xError, xGrid_)) {
        return *sign;
    }
    return (exact(first.id).x - exact(second.id).x).sign();
}

int Corners::compareY(const Corner& first, const Corner& second) const {
    if (const auto sign = provenSign(first.y - second.y, first.yError + second.yError, yGrid_)) {
        return *sign;
    }
    return (exact(first.id).y - exact(second.id).y).sign();
}

int Corners::cross(const Corner& a, const Corner& b, const Corner& c, const Corner& d) const {
    const double run1 = b.x - a.x;
    const double rise1 = b.y - a.y;
    const double run2 = d.x - c.x;
    const double rise2 = d.y - c.y;
    const double error = productError(run1, a.xError + b.xError, rise2, c.yError + d.yError) +
                         productError(rise1, a.yError + b.yError, run2, c.xError + d.xError);
    if (const auto sign = provenSign(run1 * rise2 - rise1 * run2, error, xGrid_ + yGrid_)) {
        return *sign;
    }
    const DecimalPoint pa = exact(a.id);
    const DecimalPoint pb = exact(b.id);
    const DecimalPoint pc = exact(c.id);
    const DecimalPoint pd = exact(d.id);
    return ((pb.x - pa.x) * (pd.y - pc.y) - (pb.y - pa.y) * (pd.x - pc.x)).sign();
}

int Corners::compareHeight(const Corner& first, const Corner& second, const Slope& slope) const {
    if (slope.isVertical()) {
        return -slope.sign() * compareX(first, second);
    }
    const double run = first.x - second.x;
    const double slopeError = kRelativeError * (std::abs(slope.rough()) + kLeastMagnitude);
    const double gap = (first.y - second.y) - slope.rough() * run;
    const double error =
        first.yError + second.yError + productError(slope.rough(), slopeError, run, first.xError + second.xError);
    if (std::abs(gap) > error && std::isfinite(gap)) {
        return gap > 0 ? 1 : -1;
    }
    // The gap times the slope's run lies on a grid.
    const double slopeRun = slope.run().approximate();
    const int grid = std::min(yGrid_ + slope.run().exponent(), xGrid_ + slope.rise().exponent());
    if (std::isnormal(slopeRun) && provenSign(0, 2 * (std::abs(gap) + error) * slopeRun + kLeastError, grid)) {
        return 0;
    }
    const DecimalPoint p = exact(first.id);
    const DecimalPoint q = exact(second.id);
    return ((p.y - q.y) * slope.run() - slope.rise() * (p.x - q.x)).sign();
}

Slope Corners::slopeThrough(const Corner& first, const Corner& second) const {
    const DecimalPoint p = exact(first.id);
    const DecimalPoint q = exact(second.id);
    return {q.y - p.y, q.x - p.x};
}

} // namespace hullfit
