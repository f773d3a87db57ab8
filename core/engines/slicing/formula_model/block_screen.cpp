#include "core/engines/slicing/formula_model/block_screen.h"

#include <algorithm>

namespace hullfit::slicing {

namespace {

// Encloses the end of a reading, as `endsOf` does, without its care for the last digit.
Interval roughEndOf(double centre, double width) {
    const double error = 0x1p-48 * (std::abs(centre) + std::abs(width)) + lanes::kLeastError;
    return std::isinf(width) ? Interval::point(width) : Interval{centre + width - error, centre + width + error};
}

} // namespace

BlockScreen::BlockScreen(const Anatomy& anatomy)
    : anatomy_(&anatomy), block_(anatomy.formula, anatomy.size(), false) {}

void BlockScreen::screenBlock(const Problem& problem, SetKind kind, std::span<const Row> rows,
                              std::vector<Suspect>& suspects) {
    // The model over the whole row, and at its two corners.
    std::array<std::array<Interval, kBlockRows>, 3> values;
    for (std::size_t pass = 0; pass < (hasEnds_ ? 3U : 1U); ++pass) {
        for (std::size_t v = 0; v < problem.variables(); ++v) {
            const Readings& readings = problem.variable(v);
            for (std::size_t place = 0; place < rows.size(); ++place) {
                const RoughReading x = anatomy_->isVariableUsed[v] ? readings.rough(rows[place]) : RoughReading();
                block_.setVariable(v, place,
                                   {roughEndOf(x.centre, pass == 2 ? x.plus : -x.minus).lo,
                                    roughEndOf(x.centre, pass == 1 ? -x.minus : x.plus).hi});
            }
        }
        block_.evaluate(rows.size());
        for (std::size_t place = 0; place < rows.size(); ++place) {
            values[pass][place] = block_.isSpoilt(place) ? Interval::whole() : block_.range(place);
        }
    }
    for (std::size_t place = 0; place < rows.size(); ++place) {
        const RoughReading y = problem.y.rough(rows[place]);
        const Interval lo = roughEndOf(y.centre, -y.minus);
        const Interval hi = roughEndOf(y.centre, y.plus);
        const Interval whole = values[0][place];
        const Interval first = values[hasEnds_ ? 1 : 0][place];
        const Interval last = values[hasEnds_ ? 2 : 0][place];
        const bool isInside = kind == SetKind::Controllable;
        const bool isKept = whole.isBounded() && std::min(first.hi, last.hi) <= (isInside ? lo : hi).lo &&
                            std::max(first.lo, last.lo) >= (isInside ? hi : lo).hi;
        if (!isKept) {
            suspects.push_back({rows[place], whole.lo > hi.hi || whole.hi < lo.lo});
        }
    }
}

bool BlockScreen::screen(const Problem& problem, SetKind kind, std::span<const Row> rows, const Box& box,
                         std::vector<Suspect>& suspects) {
    if (!block_.setBox(box)) {
        return false;
    }
    hasEnds_ = problem.hasUncertainVariable() && kind != SetKind::Tolerable;
    for (std::size_t first = 0; first < rows.size(); first += kBlockRows) {
        screenBlock(problem, kind, rows.subspan(first, std::min(kBlockRows, rows.size() - first)), suspects);
    }
    return true;
}

} // namespace hullfit::slicing
