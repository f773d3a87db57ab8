#include "core/likelihood/proof/curved_shift.h"

#include "core/formula/algebra.h"
#include "core/interval/elementary.h"

#include <numeric>

namespace hullfit::likelihood {

namespace {

AffineBlock byShift(const Sample& sample, int order) {
    Formula formula = sample.formula;
    for (; order > 0; --order) {
        formula = derivativeOf(formula, formula.symbols.size() - 1);
    }
    return {formula, sample.slotCount, false};
}

Interval within(double square) {
    const double reach = sqrt(Interval::point(square)).hi;
    return {-reach, reach};
}

} // namespace

CurvedShift::CurvedShift(const Sample& sample, double threshold)
    : sample_(&sample), threshold_(threshold), rough_(sample),
      byOrder_{byShift(sample, 0), byShift(sample, 1), byShift(sample, 2)},
      workOfRange_(60 + TaylorBlock(sample.formula, sample.slotCount).workOfRow()) {}

void CurvedShift::setBox(const Group& group, const Box& box) {
    Point centre(box.size());
    std::ranges::transform(box, centre.begin(), &Interval::middle);
    rough_.setPoint(group, centre);
    const Box own = FormulaPart{{}, group.places}.pick(box);
    std::ranges::transform(byOrder_, isServed_.begin(), [&own](AffineBlock& each) { return each.setBox(own); });
}

CurvedShift::Intervals CurvedShift::rangesOf(std::size_t order, std::span<const std::size_t> positions,
                                             const Intervals& shifts) {
    const std::vector<Values>& columns = sample_->columns;
    AffineBlock& block = byOrder_[order];
    for (std::size_t lane = 0; lane < positions.size(); ++lane) {
        for (std::size_t index = 0; index <= columns.size(); ++index) {
            block.setVariable(index, lane,
                              index < columns.size() ? aboutReading((*columns[index])[positions[lane]])
                                                     : shifts[lane]);
        }
    }
    block.evaluate(isServed_[order] ? positions.size() : 0);
    Intervals ranges;
    for (std::size_t lane = 0; lane < positions.size(); ++lane) {
        const Interval range = isServed_[order] && !block.isSpoilt(lane) ? block.range(lane) : Interval::whole();
        ranges[lane] = (order == 0 ? aboutReading((*sample_->y)[positions[lane]]) - range : range) *
                       aboutReading((*sample_->weights)[positions[lane]]);
    }
    work_ += workOfRange_ * static_cast<double>(order + 1) * static_cast<double>(positions.size());
    return ranges;
}

double CurvedShift::narrowByParts(std::size_t position, double mostLoss, Interval& shifts) {
    constexpr std::size_t kParts = 16;
    Intervals parts;
    for (std::size_t part = 0; part < kParts; ++part) {
        parts[part] = {part == 0 ? shifts.lo : parts[part - 1].hi,
                       std::lerp(shifts.lo, shifts.hi, static_cast<double>(part + 1) / kParts)};
    }
    const Intervals misses = rangesOf(0, std::vector(kParts, position), parts);
    double least = kInfinity;
    shifts = Interval::empty();
    for (std::size_t part = 0; part < kParts; ++part) {
        const double loss = (pown(parts[part], 2) + pown(misses[part], 2)).lo;
        least = std::min(least, loss);
        shifts = loss <= mostLoss ? hull(shifts, parts[part]) : shifts;
    }
    return least;
}

// At the best shift u + δ, with the miss e there and the curvature κ, the tangent at u misses by e + κ δ² / 2. So
// the loss is at least that of the tangent, if δ² loses the share κ e + κ² δ² / 4. There u + δ = e f′, too.
void CurvedShift::findGives(std::span<const std::size_t> positions, const Intervals& misses, Intervals& shifts) {
    constexpr double kMostLost = 0.8;
    const Interval one = Interval::point(1);
    Intervals bestMisses;
    std::ranges::transform(tangents_, bestMisses.begin(),
                           [this](const Tangent& each) { return within(std::min(each.mostLoss, threshold_)); });
    for (int round = 0; round < 2; ++round) {
        const Intervals slopes = rangesOf(1, positions, shifts);
        for (std::size_t row = 0; row < positions.size(); ++row) {
            const Interval taken = Interval::point(tangents_[row].shift);
            shifts[row] = hull(intersect(shifts[row], bestMisses[row] * slopes[row]), taken);
            if (!slopes[row].contains(0)) {
                bestMisses[row] = intersect(bestMisses[row], shifts[row] / slopes[row]);
                shifts[row] =
                    hull(intersect(shifts[row], taken + (misses[row] - bestMisses[row]) / slopes[row]), taken);
            }
        }
    }
    const Intervals bends = rangesOf(2, positions, shifts);
    for (std::size_t row = 0; row < positions.size(); ++row) {
        Tangent& tangent = tangents_[row];
        const Interval taken = Interval::point(tangent.shift);
        const Interval lost =
            bends[row] * bestMisses[row] + pown(bends[row] * (shifts[row] - taken), 2) * Interval::point(0.25);
        if (lost.hi < kMostLost && !lost.isEmpty()) {
            const double give = (one / (one - Interval::point(lost.hi))).hi;
            tangent.give = give;
            tangent.offset = (pown(taken, 2) * (one - Interval::point(give))).lo;
        }
    }
}

void CurvedShift::evaluate(std::size_t first, std::size_t count) {
    constexpr int kMostNarrowings = 3;
    std::vector<std::size_t> positions(count);
    std::iota(positions.begin(), positions.end(), first);
    rough_.evaluate(*sample_, first, count);
    work_ += 3 * workOfRange_ * static_cast<double>(count);
    Intervals shifts;
    std::ranges::transform(rough_.shift(0), shifts.begin(), Interval::point);
    const Intervals misses = rangesOf(0, positions, shifts);
    for (std::size_t row = 0; row < count; ++row) {
        tangents_[row] = {.shift = shifts[row].lo, .mostLoss = (pown(shifts[row], 2) + pown(misses[row], 2)).hi};
        shifts[row] = hull(shifts[row], within(std::min(tangents_[row].mostLoss, threshold_)));
    }
    findGives(positions, misses, shifts);
    bool hasNarrowed = true;
    for (int round = 0; round < kMostNarrowings && std::exchange(hasNarrowed, false); ++round) {
        for (std::size_t row = 0; row < count; ++row) {
            if (Tangent& tangent = tangents_[row]; !tangent.give) {
                const double before = shifts[row].width();
                tangent.offset =
                    std::max(tangent.offset,
                             narrowByParts(first + row, std::min(tangent.mostLoss, threshold_), shifts[row]));
                shifts[row] = hull(shifts[row], Interval::point(tangent.shift));
                hasNarrowed |= shifts[row].width() < 0.6 * before && misses[row].width() < 4;
            }
        }
        if (hasNarrowed) {
            findGives(positions, misses, shifts);
        }
    }
}

} // namespace hullfit::likelihood
