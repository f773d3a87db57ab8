#include "core/engines/linear/lenient_polytope.h"

namespace hullfit::linear {

std::vector<Row> LenientPolytope::freeRowsOf(const Optimum& optimum) const {
    std::vector<Row> rows = optimum.rows;
    std::erase_if(rows, [this](Row row) { return kept_.contains(row); });
    return rows;
}

Rational LenientPolytope::peel(const Search& search, Optimum optimum, Row spare, const Rational& enough) {
    // So few programs obey only cancellation, which leaves a finite hull when time has run out.
    constexpr Row kFewLayers = 100;
    std::vector<Row> taken;
    Rational bound = optimum.bound;
    for (Row layer = 0; layer < spare && bound <= enough; ++layer) {
        const std::vector<Row> rows = freeRowsOf(optimum);
        if (rows.empty()) {
            break;
        }
        for (const Row row : rows) {
            polytope_.drop(row);
            taken.push_back(row);
        }
        optimum = spare > kFewLayers && search.control.mustStop()
                      ? Optimum()
                      : polytope_.maximise(search.objective, search.cuts, search.control);
        bound = std::max(bound, optimum.bound);
    }
    for (const Row row : taken) {
        polytope_.restore(row);
    }
    return bound;
}

void LenientPolytope::explore(Search& search, Row spare) {
    constexpr std::size_t kDeepest = 3000;
    const Optimum optimum = polytope_.maximise(search.objective, search.cuts, search.control);
    if (optimum.bound > search.best.bound) {
        search.best = optimum;
        search.isOver = search.stopsAtFirst || optimum.bound.isInfinite();
    }
    if (search.isOver || spare == 0) {
        return;
    }
    if (search.control.mustStop() || spare_ - spare > kDeepest) {
        search.isCutShort = search.isOver = true;
        return;
    }
    // With one row to spare, branching costs no more than peeling.
    if (spare > 1 && peel(search, optimum, spare, search.best.bound) <= search.best.bound) {
        return;
    }
    const std::vector<Row> rows = freeRowsOf(optimum);
    for (std::size_t i = 0; i < rows.size() && !search.isOver; ++i) {
        polytope_.drop(rows[i]);
        explore(search, spare - 1);
        polytope_.restore(rows[i]);
        kept_.insert(rows[i]);
    }
    for (const Row row : rows) {
        kept_.erase(row);
    }
}

Optimum LenientPolytope::maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) {
    // No one question may take all the time.
    const RunControl share = control.forOneOf(2 + objective.slopes.size());
    Search search{objective, cuts, share};
    explore(search, spare_);
    return search.isCutShort ? Optimum{boundOf(objective, cuts, control)} : search.best;
}

Rational LenientPolytope::boundOf(const Affine& objective, const Halfspaces& cuts, const RunControl& control) {
    return peel({objective, cuts, control}, polytope_.maximise(objective, cuts, control), spare_,
                Rational::infinity());
}

Box LenientPolytope::box(const RunControl& control) {
    const std::size_t size = polytope_.design().size();
    Box ranges(size);
    for (std::size_t k = 0; k < size; ++k) {
        const Affine coordinate = Affine::coordinate(k, size);
        ranges[k].hi = boundOf(coordinate, {}, control).roundUp();
        ranges[k].lo = ranges[k].hi == -kInfinity ? kInfinity : -boundOf(-coordinate, {}, control).roundUp();
        if (ranges[k].isEmpty()) {
            break;
        }
    }
    return ranges;
}

bool LenientPolytope::mayBreak(Key key, const Box& box, const RunControl& control) {
    const Row row = rowOf(key);
    const Design& design = polytope_.design();
    const bool isDropped = polytope_.dropped().contains(row);
    if (design.allowance(key) == kInfinity || (!isDropped && (spare_ == 0 || kept_.contains(row)))) {
        return false;
    }
    const HalfspacePointer halfspace = design.halfspace(key, polytope_.signs(), Design::Rounding::Strict);
    if (!halfspace) {
        return true;
    }
    Vector radii(box.size());
    std::ranges::transform(box, radii.begin(), magnitudeOf);
    const double slopeError = halfspace->slopeError.empty() ? 0 : chargeFor(halfspace->slopeError, radii);
    if (std::isinf(slopeError)) {
        return true;
    }
    const Affine excess{halfspace->slopes, halfspace->offset, 1};
    const Halfspaces none;
    Search search{excess, none, control, {Rational(timesPowerOfTwo(-slopeError, halfspace->shift))}, true};
    polytope_.drop(row);
    explore(search, isDropped ? spare_ : spare_ - 1);
    if (!isDropped) {
        polytope_.restore(row);
    }
    return search.isOver;
}

BoxProbe::BoxProbe(const Design& design, const Box& box) : design_(&design) {
    if (std::ranges::all_of(box, &Interval::isBounded)) {
        Vector middle;
        for (const Interval range : box) {
            middle.push_back(range.middle());
            radii_.push_back(magnitudeOf(range - Interval::point(range.middle())));
        }
        probe_.emplace(design, std::move(middle));
    }
}

Excess BoxProbe::at(Row row) const {
    Excess excess = probe_ ? probe_->at(row) : Excess{{}, kInfinity};
    excess.error += probe_ ? changeWithin(*design_, row, radii_) : 0;
    return excess;
}

bool BoxProbe::surelyMeets(Key key) const {
    const Excess excess = at(rowOf(key));
    return design_->allowance(key) == kInfinity || excess.of(key) < -excess.error;
}

bool BoxProbe::surelyMisses(Row row) const {
    const Excess excess = at(row);
    return excess.amounts[0] > excess.error || excess.amounts[1] > excess.error;
}

} // namespace hullfit::linear
