#include "core/engines/slicing/search/relaxation.h"

#include "core/formula/affine_formula.h"

namespace hullfit::slicing {

void Relaxation::reset(std::size_t dimensions, const Criterion* criterion, double margin) {
    polytope_.reset(dimensions);
    criterion_ = criterion;
    margin_ = margin;
    rows_.clear();
    open_.clear();
    openSlopes_.clear();
}

void Relaxation::add(std::span<const double> slopes, double sign, double limit, const RowBox* row) {
    polytope_.add(slopes, sign, limit);
    rows_.push_back(row);
}

void Relaxation::addOpen(const OpenPlane& plane, std::span<const double> slopes, double sign) {
    open_.push_back(plane);
    for (const double slope : slopes) {
        openSlopes_.push_back(sign * slope);
    }
}

double Relaxation::maximise(std::span<const double> direction, int mostCuts) {
    double bound = polytope_.maximise(direction);
    for (int cut = 0;
         criterion_ != nullptr && cut < mostCuts && bound > -kInfinity && criterion_->cutOffVertex(*this); ++cut) {
        bound = std::min(bound, polytope_.maximise(direction));
    }
    return bound;
}

bool narrowToFace(Interval& range, Interval relaxed, double sign, double most) {
    const Stretch stretch = Stretch::of(relaxed);
    const double end = rounded::addUp(sign * stretch.centre, rounded::mulUp(stretch.radius, std::min(most, 1.0)));
    range = intersect(range, sign > 0 ? Interval{-kInfinity, end} : Interval{-end, kInfinity});
    return most >= -1 && !range.isEmpty();
}

} // namespace hullfit::slicing
