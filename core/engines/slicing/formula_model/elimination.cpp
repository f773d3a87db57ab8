#include "core/engines/slicing/formula_model/elimination.h"

#include "core/formula/algebra.h"
#include "core/formula/calculus.h"
#include "core/interval/elementary.h"
#include <numeric>

namespace hullfit::slicing {
namespace {

// The program looks for unknowns up to so many of their units.
constexpr double kReach = 0x1p20;
// Each parameter of unknown sign doubles the programs.
constexpr std::size_t kMostOpenSigns = 3;

// Larger numbers could overflow in the program, which may always do without a face.
constexpr double kLargestEntry = 0x1p400;

// A power of two, so that scaling by it is exact.
double binaryScale(double size) {
    constexpr int kLargestExponent = 150;
    return std::isnormal(size) ? std::ldexp(1, std::clamp(std::ilogb(size), -kLargestExponent, kLargestExponent))
                               : 1;
}

double largestFinite(const Box& values) {
    double largest = 0;
    for (const Interval value : values) {
        for (const double end : {value.lo, value.hi}) {
            largest = std::isfinite(end) ? std::max(largest, std::abs(end)) : largest;
        }
    }
    return largest;
}

// The height could then grow without end.
bool mayDegenerate(const Box& column) {
    constexpr double kVanishing = 0.01;
    const double largest = largestFinite(column);
    return !std::ranges::all_of(column, &Interval::isBounded) ||
           std::ranges::all_of(column, [largest](Interval value) { return abs(value).lo <= kVanishing * largest; });
}

// Which end of a wide entry counts depends on the sign of the unknown.
bool isWide(const Box& column) {
    const double negligible = largestFinite(column) / kReach / 1024;
    return !std::ranges::all_of(column, [negligible](Interval value) { return value.width() <= negligible; });
}

} // namespace

Elimination::Elimination(const Anatomy& anatomy)
    : anatomy_(&anatomy), model_(anatomy.formula), columns_(anatomy.byParameter.begin(), anatomy.byParameter.end()),
      symbols_(anatomy.formula.symbols.size()) {
    if (anatomy.peak && anatomy.peak->keepsSign) {
        FormulaBuilder builder(anatomy.formula.symbols);
        const FormulaBuilder::Node shape = builder.insert(anatomy.byParameter[anatomy.peak->height]);
        for (const bool isRelative : {false, true}) {
            growth_.emplace_back(builder.finish(builder.logDerivative(shape, anatomy.size(), isRelative)));
        }
    }
}

void Elimination::placeAt(const RowBox& row) {
    std::ranges::transform(row.variables, symbols_.begin() + std::ssize(columns_), &ReadingEnds::outer);
}

// Of the peak's shape, from each row to the next.
Box Elimination::logRatios(const std::vector<const RowBox*>& rows) {
    Box steps;
    for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
        const Interval from = rows[i]->variables[0].outer();
        const Interval to = rows[i + 1]->variables[0].outer();
        symbols_.back() = hull(from, to);
        Interval growth;
        for (IntervalFormula& form : growth_) {
            growth = intersect(growth, form.over(symbols_));
        }
        steps.push_back(growth.isEmpty() ? Interval::whole() : growth * (to - from));
    }
    return steps;
}

// A peak far narrower than the rows' spacing may be next to nothing at all of them, and still be made tall by its
// height. So each flank is measured against its own highest row, and of the rows between only the sign is kept.
bool Elimination::addFlanks(const std::vector<const RowBox*>& rows, const Box& column) {
    const std::optional<PeakShape>& peak = anatomy_->peak;
    if (!peak || growth_.empty() || !mayDegenerate(column) || symbols_[peak->form.width] == Interval::point(0) ||
        signOver(std::accumulate(column.begin(), column.end(), Interval::empty(),
                                 [](Interval all, Interval each) { return hull(all, each); })) == 0) {
        return false;
    }
    const Box steps = logRatios(rows);
    std::size_t left = 0;
    while (left < steps.size() && steps[left].lo >= 0) {
        ++left;
    }
    std::size_t right = steps.size();
    while (right > left + 1 && steps[right - 1].hi <= 0) {
        --right;
    }
    if (left + 1 >= rows.size()) {
        return false;
    }
    Box rising(rows.size(), Interval::point(0));
    Box falling = rising;
    rising[left] = falling[right] = Interval::point(1);
    for (std::size_t i = left; i > 0; --i) {
        rising[i - 1] = rising[i] * exp(-steps[i - 1]);
    }
    for (std::size_t i = right; i < steps.size(); ++i) {
        falling[i + 1] = falling[i] * exp(steps[i]);
    }
    std::fill(rising.begin() + static_cast<std::ptrdiff_t>(left) + 1,
              rising.begin() + static_cast<std::ptrdiff_t>(right), Interval{0, kInfinity});
    unknowns_.push_back({peak->height, column[left], std::move(rising)});
    unknowns_.push_back({peak->height, column[right], std::move(falling)});
    return true;
}

// With a reach, the unknowns are in units of that. Without, the program is the cone of all multiples of a solution,
// and its last coordinate is the multiple.
void Elimination::addFaces(std::optional<double> reach) {
    const std::size_t count = unknowns_.size();
    polytope_.reset(reach ? count : count + 1);
    Point normal(count + 1);
    const auto add = [&](double limit, double slack) {
        normal[count] = -limit;
        if (std::ranges::all_of(normal, [](double entry) { return std::abs(entry) < kLargestEntry; })) {
            polytope_.add(normal, 1, rounded::addUp(reach ? limit : 0, slack));
        }
    };
    for (std::size_t i = 0; i < targets_.size(); ++i) {
        for (const double side : kSides) {
            // This much covers whatever underflows in the scaling.
            double slack = 0x1p-900;
            for (std::size_t j = 0; j < count; ++j) {
                const Unknown& unknown = unknowns_[j];
                const double scale = side * unknown.unit * reach.value_or(1);
                const Interval entry = unknown.column[i];
                const int sign = signOver(unknown.range);
                normal[j] = scale * (side * sign > 0 ? entry.lo : entry.hi);
                if (sign == 0) {
                    slack = rounded::addUp(slack, rounded::mulUp(std::abs(scale), (entry - entry).hi));
                }
            }
            if (std::isfinite(slack)) {
                add(side > 0 ? targets_[i].hi : -targets_[i].lo, slack);
            }
        }
    }
    for (std::size_t j = 0; j < count; ++j) {
        for (const double side : kSides) {
            std::ranges::fill(normal, 0);
            normal[j] = side * unknowns_[j].unit * reach.value_or(1);
            add(side > 0 ? unknowns_[j].range.hi : -unknowns_[j].range.lo, 0);
        }
    }
    if (!reach) {
        std::ranges::fill(normal, 0);
        add(1, 0);
    }
}

// Some multiple of any solution lies on the surface of the cube. If that multiple cannot be small, the solution
// cannot be large.
bool Elimination::isWithinReach() {
    addFaces(std::nullopt);
    Point direction(unknowns_.size() + 1);
    direction.back() = -kReach / 2;
    for (std::size_t j = 0; j < unknowns_.size(); ++j) {
        for (const double side : kSides) {
            direction[j] = side;
            if (side * signOver(unknowns_[j].range) >= 0 && !(polytope_.maximise(direction) < 0.5)) {
                return false;
            }
        }
        direction[j] = 0;
    }
    return true;
}

// The box has one sign for each parameter whose column is wide.
bool Elimination::narrow(Box& box) {
    for (Unknown& unknown : unknowns_) {
        unknown.range = box[unknown.parameter] * unknown.multiplier;
    }
    if (!isWithinReach()) {
        return true;
    }
    addFaces(kReach);
    Point direction(unknowns_.size());
    for (std::size_t j = 0; j < unknowns_.size(); ++j) {
        const Unknown& unknown = unknowns_[j];
        direction[j] = 1;
        const double most = polytope_.maximise(direction);
        direction[j] = -1;
        const double least = most < -1 ? kInfinity : -polytope_.maximise(direction);
        direction[j] = 0;
        if (least > most) {
            return false;
        }
        const Interval found = Interval{least, most} * Interval::point(kReach * unknown.unit);
        if (!found.contains(0) || !unknown.multiplier.contains(0)) {
            box[unknown.parameter] = intersect(box[unknown.parameter], found / unknown.multiplier);
        }
    }
    return std::ranges::none_of(box, &Interval::isEmpty);
}

bool Elimination::contract(const std::vector<const RowBox*>& rows, Box& box) {
    for (std::size_t j = 0; j < box.size(); ++j) {
        symbols_[j] = anatomy_->isLinear[j] ? Interval::point(0) : box[j];
    }
    const auto columnOf = [&](IntervalFormula& formula) {
        Box column;
        for (const RowBox* row : rows) {
            placeAt(*row);
            column.push_back(formula.over(symbols_));
        }
        return column;
    };
    targets_ = columnOf(model_);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        targets_[i] = rows[i]->y.outer() - targets_[i];
    }
    unknowns_.clear();
    std::vector<std::size_t> openSigns;
    for (std::size_t j = 0; j < box.size(); ++j) {
        if (!anatomy_->isLinear[j]) {
            continue;
        }
        Box column = columnOf(columns_[j]);
        if (std::ranges::any_of(column, &Interval::isEmpty)) {
            return false;
        }
        if (signOver(box[j]) == 0 && isWide(column)) {
            openSigns.push_back(j);
        }
        if (!anatomy_->peak || j != anatomy_->peak->height || !addFlanks(rows, column)) {
            unknowns_.push_back({.parameter = j, .column = std::move(column)});
        }
    }
    if (std::ranges::any_of(targets_, &Interval::isEmpty) || openSigns.size() > kMostOpenSigns) {
        return openSigns.size() > kMostOpenSigns;
    }
    for (Unknown& unknown : unknowns_) {
        unknown.unit = binaryScale(largestFinite(targets_)) / binaryScale(largestFinite(unknown.column));
    }
    Box kept(box.size(), Interval::empty());
    for (unsigned signs = 0; signs < 1U << openSigns.size(); ++signs) {
        Box orthant = box;
        for (std::size_t k = 0; k < openSigns.size(); ++k) {
            ((signs >> k & 1U) == 0 ? orthant[openSigns[k]].lo : orthant[openSigns[k]].hi) = 0;
        }
        if (narrow(orthant)) {
            growToHold(kept, orthant);
        }
    }
    box = std::move(kept);
    return !box.front().isEmpty();
}

} // namespace hullfit::slicing
