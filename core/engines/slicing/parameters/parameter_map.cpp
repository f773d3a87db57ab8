#include "core/engines/slicing/parameters/parameter_map.h"

#include "core/interval/rational.h"

#include <algorithm>

namespace hullfit::slicing {

Interval encloseEnd(const Decimal& end) {
    if (end.isInfinite()) {
        return end.sign() > 0 ? kBeyondDoubles : -kBeyondDoubles;
    }
    return enclose(end);
}

ParameterMap::ParameterMap(const Problem& searched, Centring centring)
    : centring_(std::move(centring)), typed_(searched.priors), relations_(searched.relations),
      asked_(typed_.size() - searched.hiddenParameters) {
    for (const DecimalRange& prior : typed_) {
        const Interval lo = encloseEnd(prior.lo);
        const Interval hi = encloseEnd(prior.hi);
        priors_.push_back({lo.lo, hi.hi});
        innerPriors_.push_back(prior.isPoint() || lo.hi > hi.lo ? Interval::empty() : Interval{lo.hi, hi.lo});
    }
    for (Formula& relation : relations_) {
        relation.symbols.resize(size());
    }
}

void ParameterMap::fix(std::size_t parameter, double value) {
    typed_[parameter].lo = typed_[parameter].hi = Decimal::exactly(value);
    priors_[parameter] = Interval::point(value);
    innerPriors_[parameter] = Interval::empty();
}

void ParameterMap::confineTo(const Box& box) {
    for (std::size_t j = 0; j < size(); ++j) {
        priors_[j] = isFixed(j) ? priors_[j] : box[j];
        innerPriors_[j] = intersect(innerPriors_[j], box[j]);
    }
}

Point ParameterMap::withinPriors(Point point) const {
    for (std::size_t j = 0; j < size(); ++j) {
        point[j] = isFixed(j)
                       ? priors_[j].middle()
                       : std::clamp(std::isnan(point[j]) ? 0 : point[j], innerPriors_[j].lo, innerPriors_[j].hi);
    }
    return point;
}

Box ParameterMap::boxAt(const Point& point) const {
    Box box(size());
    for (std::size_t j = 0; j < size(); ++j) {
        box[j] = isFixed(j) ? priors_[j] : Interval::point(point[j]);
    }
    return box;
}

} // namespace hullfit::slicing
