#include "core/engines/slicing/formula_model/inflections.h"

#include "core/formula/calculus.h"
#include "core/interval/elementary.h"

namespace hullfit::slicing {
namespace {

// Whether the last three divided differences of these rows alternate in sign. Each is a mean of the derivative,
// weighted by a B-spline, and such means change their sign no more often than the derivative does.
bool alternates(std::span<const RowBox* const> rows) {
    Box differences(rows.size());
    std::ranges::transform(rows, differences.begin(), [](const RowBox* row) { return row->y.outer(); });
    for (std::size_t order = 1; differences.size() > 3; ++order) {
        for (std::size_t i = 0; i + 1 < differences.size(); ++i) {
            const Interval span = rows[i + order]->variables[0].outer() - rows[i]->variables[0].outer();
            differences[i] = (differences[i + 1] - differences[i]) / span;
        }
        differences.pop_back();
    }
    return std::ranges::none_of(differences, [](Interval each) { return each.contains(0) || each.isEmpty(); }) &&
           signOver(differences[0]) == signOver(differences[2]) &&
           signOver(differences[0]) != signOver(differences[1]);
}

// Tries evenly spaced rows, the closest first. The outer two may stop short at the ends of the table.
std::optional<Interval> spanOfTwoSignChanges(const std::vector<const RowBox*>& rows, std::size_t order) {
    std::vector<const RowBox*> chosen(order + 3);
    for (std::size_t stride = 1; order * stride + 2 < rows.size(); stride += 1 + stride / 6) {
        for (std::size_t second = 1; second + order * stride + 1 < rows.size(); second += 1 + stride / 6) {
            chosen.front() = rows[second - std::min(second, 2 * stride)];
            for (std::size_t i = 0; i <= order; ++i) {
                chosen[i + 1] = rows[second + i * stride];
            }
            chosen.back() = rows[std::min(second + (order + 2) * stride, rows.size() - 1)];
            if (alternates(chosen)) {
                return hull(chosen.front()->variables[0].outer(), chosen.back()->variables[0].outer());
            }
        }
    }
    return std::nullopt;
}

} // namespace

InflectionContractor::InflectionContractor(const Anatomy& anatomy) : anatomy_(&anatomy) {}

void InflectionContractor::learnFrom(const std::vector<const RowBox*>& rows) {
    spans_.clear();
    for (std::size_t i = 0; anatomy_->peak && i < anatomy_->peak->derivatives.size(); ++i) {
        spans_.push_back(spanOfTwoSignChanges(rows, anatomy_->peak->derivatives[i].order));
    }
}

bool InflectionContractor::contract(Box& box) const {
    for (std::size_t i = 0; i < spans_.size() && anatomy_->peak; ++i) {
        const std::optional<Interval>& span = spans_[i];
        if (!span) {
            continue;
        }
        const PeakShape& peak = *anatomy_->peak;
        Interval positions = Interval::empty();
        Interval widths = Interval::empty();
        const auto allow = [&](Interval position, Interval width) {
            position = intersect(box[peak.form.position], peak.form.direction > 0 ? position : -position);
            width = intersect(box[peak.form.width], width);
            if (!position.isEmpty() && !width.isEmpty()) {
                positions = hull(positions, position);
                widths = hull(widths, width);
            }
        };
        for (std::size_t side = 0; side < 2; ++side) {
            const std::vector<Interval>& zeros = peak.derivatives[i].zeros[side];
            for (std::size_t second = 1; second < zeros.size(); ++second) {
                for (std::size_t first = 0; first < second; ++first) {
                    const Interval scale{0, ((*span - *span) / (zeros[second] - zeros[first])).hi};
                    const Interval size = pown(scale, peak.form.dimension);
                    allow(intersect(*span - scale * zeros[first], *span - scale * zeros[second]),
                          side == 0 ? size : -size);
                }
            }
        }
        // With no width, the shape is a power of the distance from its position, and can turn only there.
        if (!peak.isFlatAtZeroWidth) {
            allow(*span, Interval::point(0));
        }
        box[peak.form.position] = positions;
        box[peak.form.width] = widths;
    }
    return std::ranges::none_of(box, &Interval::isEmpty);
}

} // namespace hullfit::slicing
