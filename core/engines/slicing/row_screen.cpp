#include "core/engines/slicing/row_screen.h"

#include "core/engines/slicing/node.h"

#include <numeric>

namespace hullfit::slicing {
namespace {

// Encloses the end of a reading, as `endsOf` does, without its care for the last digit.
Interval roughEndOf(double centre, double width) {
    const double error = 0x1p-48 * (std::abs(centre) + std::abs(width)) + lanes::kLeastError;
    return std::isinf(width) ? Interval::point(width) : Interval{centre + width - error, centre + width + error};
}

bool holdsBox(const Box& outer, const Box& inner) {
    return std::ranges::equal(outer, inner, [](Interval a, Interval b) { return a.lo <= b.lo && b.hi <= a.hi; });
}

} // namespace

RowScreen::RowScreen(const System& system) : system_(&system), block_(system.formula(), system.size(), false) {}

void RowScreen::screen(std::span<const Row> rows, std::vector<Suspect>& suspects) {
    const Problem& problem = system_->problem;
    // The model over the whole row, and at its two corners.
    std::array<std::array<Interval, kBlockRows>, 3> values;
    for (std::size_t pass = 0; pass < (hasEnds_ ? 3U : 1U); ++pass) {
        for (std::size_t v = 0; v < problem.variables(); ++v) {
            const Readings& readings = problem.variable(v);
            for (std::size_t place = 0; place < rows.size(); ++place) {
                const RoughReading x = system_->isVariableUsed[v] ? readings.rough(rows[place]) : RoughReading();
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
        const bool isInside = system_->kind == SetKind::Controllable;
        const bool isKept = whole.isBounded() && std::min(first.hi, last.hi) <= (isInside ? lo : hi).lo &&
                            std::max(first.lo, last.lo) >= (isInside ? hi : lo).hi;
        if (!isKept) {
            suspects.push_back({rows[place], whole.lo > hi.hi || whole.hi < lo.lo});
        }
    }
}

std::optional<std::vector<RowScreen::Suspect>>
RowScreen::suspectsOver(const Box& box, const std::vector<Suspect>* among, const RunControl& control) {
    constexpr std::size_t kRowsBetweenChecks = 256 * kBlockRows;
    const std::size_t count = among != nullptr ? among->size() : system_->problem.size();
    const bool isServed = block_.setBox(box);
    hasEnds_ = system_->problem.hasUncertainVariable() && system_->kind != SetKind::Tolerable;
    std::vector<Suspect> suspects;
    std::array<Row, kBlockRows> rows{};
    for (std::size_t first = 0; first < count; first += kBlockRows) {
        if (first > 0 && first % kRowsBetweenChecks == 0 && control.isOverdue()) {
            return std::nullopt;
        }
        const std::span<Row> block = std::span(rows).first(std::min(kBlockRows, count - first));
        for (std::size_t place = 0; place < block.size(); ++place) {
            block[place] = among != nullptr ? (*among)[first + place].row : static_cast<Row>(first + place);
        }
        if (isServed) {
            screen(block, suspects);
        } else {
            std::ranges::transform(block, std::back_inserter(suspects), [](Row row) { return Suspect{row}; });
        }
    }
    return suspects;
}

std::optional<std::vector<RowScreen::Suspect>> RowScreen::suspectsAt(const Box& point, const RunControl& control) {
    constexpr Row kFewestRowsRetired = 2000;
    constexpr int kPassesBetweenRetiring = 4;
    if (!neighbourhood_.empty() && holdsBox(neighbourhood_, point)) {
        return suspectsOver(point, &unretired_, control);
    }
    seen_.empty() ? void(seen_ = point) : growToHold(seen_, point);
    if (system_->problem.size() >= kFewestRowsRetired && ++passes_ % kPassesBetweenRetiring == 0) {
        Box around = seen_;
        for (Interval& range : around) {
            range = {range.lo - range.width(), range.hi + range.width()};
        }
        std::optional<std::vector<Suspect>> left = suspectsOver(around, nullptr, control);
        if (left && 2 * left->size() < system_->problem.size()) {
            neighbourhood_ = std::move(around);
            unretired_ = std::move(*left);
            return suspectsOver(point, &unretired_, control);
        }
        seen_ = point;
    }
    return suspectsOver(point, nullptr, control);
}

} // namespace hullfit::slicing
