#include "core/likelihood/local/row_tangents.h"

#include "core/formula/algebra.h"
#include "core/likelihood/local/loss.h"

namespace hullfit::likelihood {

bool isCurvedInShifts(const Sample& sample) {
    std::vector<bool> isShift(sample.formula.symbols.size() - sample.shifts);
    isShift.resize(sample.formula.symbols.size(), true);
    return sample.shifts > 0 && !isLinearIn(sample.formula, isShift);
}

RowTangents::RowTangents(const Sample& sample)
    : block_(sample.formula, sample.slotCount), formula_(sample.formula), symbols_(sample.formula.symbols.size()),
      gradient_(symbols_.size()), slots_(sample.slotCount), firstShift_(symbols_.size() - sample.shifts),
      isCurvedInShifts_(isCurvedInShifts(sample)), derivatives_(symbols_.size()), mended_(symbols_.size() + 1),
      shifts_(sample.shifts) {}

void RowTangents::setPoint(const Group& group, const Point& point) {
    std::ranges::transform(group.places, symbols_.begin(), [&point](std::size_t place) { return point[place]; });
    isServed_ = block_.setPoint(std::span(symbols_).first(slots_));
}

void RowTangents::evaluateModel(const Sample& sample, std::size_t first, std::size_t count) {
    const std::size_t padded = paddedCount(count);
    for (std::size_t symbol = slots_; symbol < symbols_.size(); ++symbol) {
        std::copy_n(symbol < firstShift_ ? &(*sample.columns[symbol - slots_])[first]
                                         : shifts_[symbol - firstShift_].data(),
                    padded, block_.variable(symbol - slots_).begin());
    }
    bool isWhole = isServed_;
    if (isServed_) {
        block_.evaluate(padded);
        for (std::size_t row = 0; row < padded; ++row) {
            isWhole &= !block_.isSpoilt(row);
        }
    }
    for (std::size_t symbol = 0; symbol < symbols_.size(); ++symbol) {
        derivatives_[symbol] =
            isWhole ? &block_.derivatives(symbol) : &(mended_[symbol] = block_.derivatives(symbol));
    }
    values_ = isWhole ? &block_.values() : &(mended_.back() = block_.values());
    for (std::size_t row = 0; row < padded && !isWhole; ++row) {
        if (isServed_ && !block_.isSpoilt(row)) {
            continue;
        }
        for (std::size_t symbol = slots_; symbol < symbols_.size(); ++symbol) {
            symbols_[symbol] = block_.variable(symbol - slots_)[row];
        }
        mended_.back()[row] = row < count ? formula_.valueAt(symbols_, gradient_) : 0;
        for (std::size_t symbol = 0; symbol < symbols_.size(); ++symbol) {
            mended_[symbol][row] = row < count && std::isfinite(gradient_[symbol]) ? gradient_[symbol] : 0;
        }
    }
}

RowTangents::Straightened RowTangents::straightened(const Sample& sample, std::size_t first,
                                                    std::size_t row) const {
    const double weight = sample.scale * (*sample.weights)[first + row];
    double miss = (*sample.y)[first + row] - (*values_)[row];
    double variance = 1 / (weight * weight);
    for (std::size_t k = 0; k < shifts_.size(); ++k) {
        const double slope = (*derivatives_[firstShift_ + k])[row];
        miss += slope * shifts_[k][row];
        variance += slope * slope;
    }
    return {miss, 1 / variance};
}

double RowTangents::lossWithShifts(const Sample& sample, std::size_t first, std::size_t row) const {
    const double miss =
        sample.scale * (*sample.weights)[first + row] * ((*sample.y)[first + row] - (*values_)[row]);
    double loss = miss * miss;
    for (const lanes::Column& shift : shifts_) {
        loss += shift[row] * shift[row];
    }
    return std::isnan(loss) ? kInfinity : loss;
}

// Gauss and Newton's method in each row, from the shifts as they are. It ends with the model at the best of them.
void RowTangents::settleShifts(const Sample& sample, std::size_t first, std::size_t count) {
    constexpr int kMostSteps = 60;
    std::vector<lanes::Column> best = shifts_;
    std::vector<lanes::Column> aim = shifts_;
    lanes::Column shares{};
    lanes::Column promises{};
    shares.fill(1);
    losses_.fill(kInfinity);
    for (int step = 0; step <= kMostSteps; ++step) {
        evaluateModel(sample, first, count);
        bool goesOn = false;
        for (std::size_t row = 0; row < count; ++row) {
            const double loss = lossWithShifts(sample, first, row);
            const bool isPoor = losses_[row] - loss < 0.4 * shares[row] * promises[row];
            shares[row] = isPoor ? 0.4 * shares[row] : std::min(1.0, 1.3 * shares[row]);
            if (loss < losses_[row]) {
                const auto [miss, curvature] = straightened(sample, first, row);
                losses_[row] = loss;
                promises[row] = loss - curvature * miss * miss;
                for (std::size_t k = 0; k < shifts_.size(); ++k) {
                    best[k][row] = shifts_[k][row];
                    aim[k][row] = (*derivatives_[firstShift_ + k])[row] * curvature * miss;
                }
            }
            const bool moves = step < kMostSteps - 1 && shares[row] * promises[row] > 1e-12 * (1 + losses_[row]);
            for (std::size_t k = 0; k < shifts_.size(); ++k) {
                const double next = moves ? std::lerp(best[k][row], aim[k][row], shares[row]) : best[k][row];
                goesOn |= std::exchange(shifts_[k][row], next) != next;
            }
        }
        if (!goesOn) {
            break;
        }
    }
}

// No better shift lies further out than the root of the loss. Where the curve turns within that, there may be one.
bool RowTangents::mayTurn(const Sample& sample, std::size_t first, std::size_t count) {
    const lanes::Column settled = shifts_[0];
    const lanes::Column slopes = *derivatives_[firstShift_];
    bool turns = false;
    for (const double side : {-1.0, 1.0}) {
        for (std::size_t row = 0; row < count; ++row) {
            shifts_[0][row] = side * std::sqrt(std::min(losses_[row], 1e4));
        }
        evaluateModel(sample, first, count);
        for (std::size_t row = 0; row < count; ++row) {
            turns |= !(slopes[row] * (*derivatives_[firstShift_])[row] >= 0.1 * slopes[row] * slopes[row]);
        }
    }
    shifts_[0] = settled;
    return turns;
}

// Moves each shift to the most promising of some places, each judged by a short step along its tangent.
void RowTangents::scanShift(const Sample& sample, std::size_t first, std::size_t count) {
    constexpr int kSteps = 6;
    lanes::Column best = shifts_[0];
    lanes::Column least = losses_;
    const auto stepOf = [this](std::size_t row) { return std::sqrt(std::min(losses_[row], 100.0)) / kSteps; };
    for (int place = -kSteps; place < kSteps; ++place) {
        for (std::size_t row = 0; row < count; ++row) {
            shifts_[0][row] = (place + 0.5) * stepOf(row);
        }
        evaluateModel(sample, first, count);
        for (std::size_t row = 0; row < count; ++row) {
            const auto [miss, curvature] = straightened(sample, first, row);
            const double slope = (*derivatives_[firstShift_])[row];
            const double shift =
                std::clamp(slope * curvature * miss, place * stepOf(row), (place + 1) * stepOf(row));
            const double rest = (miss - slope * shift) * sample.scale * (*sample.weights)[first + row];
            if (const double loss = rest * rest + shift * shift;
                loss < least[row] && std::abs(shift - best[row]) > stepOf(row)) {
                least[row] = loss;
                best[row] = shift;
            }
        }
    }
    shifts_[0] = best;
}

// The bounds of the variables count through the model's slope.
void RowTangents::forgiveBounds(const Sample& sample, std::size_t first, std::size_t count) {
    for (std::size_t row = 0; row < count; ++row) {
        const std::size_t at = first + row;
        Interval zone = Interval::point(0);
        for (std::size_t axis = 0; axis < sample.widths.size(); ++axis) {
            if (const auto& [minus, plus] = sample.widths[axis]; plus) {
                const double slope = axis == 0 ? 1 : -(*derivatives_[slots_ + axis - 1])[row];
                zone = {zone.lo - std::abs(slope) * (*(slope > 0 ? minus : plus))[at],
                        zone.hi + std::abs(slope) * (*(slope > 0 ? plus : minus))[at]};
            }
        }
        const double y = (*sample.y)[at];
        const auto [miss, curvature] = straightened(sample, first, row);
        const double value = (*values_)[row];
        RowLoss own = gaussianLoss(-miss, zone, std::sqrt(curvature));
        if (sample.noise == Noise::Counts) {
            own = countLoss(value, std::max(std::clamp(value, y + zone.lo, y + zone.hi), 0.0));
        }
        std::tie(losses_[row], pulls_[row], curvatures_[row]) = std::tie(own.loss, own.pull, own.curvature);
    }
}

void RowTangents::evaluate(const Sample& sample, std::size_t first, std::size_t count) {
    std::ranges::fill(shifts_, lanes::Column{});
    isCurvedInShifts_ ? settleShifts(sample, first, count) : evaluateModel(sample, first, count);
    if (isCurvedInShifts_ && shifts_.size() == 1) {
        if (mayTurn(sample, first, count)) {
            const lanes::Column near = shifts_[0];
            const lanes::Column ofNear = losses_;
            scanShift(sample, first, count);
            settleShifts(sample, first, count);
            for (std::size_t row = 0; row < count; ++row) {
                shifts_[0][row] = losses_[row] < ofNear[row] ? shifts_[0][row] : near[row];
            }
        }
        evaluateModel(sample, first, count);
    }
    // Where the model is straight in them, the best shifts follow at once. The derivatives are wanted there.
    if (!isCurvedInShifts_ && !shifts_.empty()) {
        for (std::size_t row = 0; row < count; ++row) {
            const auto [miss, curvature] = straightened(sample, first, row);
            for (std::size_t k = 0; k < shifts_.size(); ++k) {
                shifts_[k][row] = (*derivatives_[firstShift_ + k])[row] * curvature * miss;
            }
        }
        evaluateModel(sample, first, count);
    }
    const double* const y = &(*sample.y)[first];
    const double* const weights = &(*sample.weights)[first];
    if (sample.forgivesBounds) {
        forgiveBounds(sample, first, count);
    } else if (sample.noise == Noise::Counts) {
        for (std::size_t row = 0; row < count; ++row) {
            const RowLoss own = countLoss((*values_)[row], y[row]);
            std::tie(losses_[row], pulls_[row], curvatures_[row]) = std::tie(own.loss, own.pull, own.curvature);
        }
    } else if (!shifts_.empty()) {
        for (std::size_t row = 0; row < count; ++row) {
            const auto [miss, curvature] = straightened(sample, first, row);
            losses_[row] = isCurvedInShifts_ ? lossWithShifts(sample, first, row) : curvature * miss * miss;
            pulls_[row] = curvature * miss;
            curvatures_[row] = curvature;
        }
    } else {
        for (std::size_t row = 0; row < count; ++row) {
            const double weight = sample.scale * weights[row];
            const double miss = y[row] - (*values_)[row];
            curvatures_[row] = weight * weight;
            pulls_[row] = curvatures_[row] * miss;
            losses_[row] = pulls_[row] * miss;
        }
    }
    for (std::size_t row = count; row < paddedCount(count); ++row) {
        losses_[row] = pulls_[row] = curvatures_[row] = 0;
    }
}

} // namespace hullfit::likelihood
