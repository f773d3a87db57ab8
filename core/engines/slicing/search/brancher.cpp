#include "core/engines/slicing/search/brancher.h"

#include "core/interval/elementary.h"

#include <numeric>

namespace hullfit::slicing {
namespace {

// Scores within these shares of the best count as equal: among bounded boxes, and far out.
constexpr double kNearEqual = 0.95;
constexpr double kNearEqualFarOut = 0.3;
// What the objective's own curvature weighs beside the rows', and what it does once their planes are exact.
constexpr double kObjectiveWeight = 0.7;
constexpr double kObjectiveWeightAlone = 10;
constexpr float kExactPlanes = 1e-6F;
// Far out, one cut in so many may go across a linear parameter.
constexpr std::uint32_t kLinearTurn = 4;

bool canCut(Interval range) {
    const double cut = cutPointOf(range);
    return range.lo < cut && cut < range.hi && range.width() > 0x1p-48 * std::abs(cut) && range.width() > 1e-290;
}

} // namespace

Brancher::Brancher(const System& system)
    : system_(&system), model_(system.model->clone()), symbols_(system.size()), derivatives_(system.size()),
      scores_(system.size()), effects_(system.size()) {}

// The spread of a derivative times the parameter's width is its part in the distance from a plane.
double Brancher::findEffects(const Box& box, bool needsSize) {
    for (std::size_t j = 0; j < box.size(); ++j) {
        const Interval derivative = canCut(box[j]) && symbols_[j] == box[j] ? derivatives_[j] : Interval::point(0);
        const double effect = derivative.width() + (needsSize ? 0.5 : 1e-6) * abs(derivative).hi;
        effects_[j] = effect > 0 ? std::min(effect * box[j].width(), 1e300) : 0;
    }
    return std::accumulate(effects_.begin(), effects_.end(), 0.0);
}

// The scores then sum to one, and say how much of the bound's slack each parameter causes.
bool Brancher::scoreByDecisiveRows(const WorkingRows& rows, const Box& box, std::span<const WeightedRow> decisive) {
    double total = 0;
    for (const auto& [index, weight] : decisive) {
        model_->findDerivatives(rows[index], symbols_, derivatives_);
        total += weight * findEffects(box, false);
        for (std::size_t j = 0; j < box.size(); ++j) {
            scores_[j] += weight * effects_[j];
        }
    }
    for (double& score : scores_) {
        score = std::isnormal(total) ? score / total : 0;
    }
    return std::isnormal(total);
}

void Brancher::addShares(const Box& box, double weight, bool needsSize) {
    const double total = findEffects(box, needsSize);
    for (std::size_t j = 0; j < box.size() && total > 0; ++j) {
        scores_[j] += weight * effects_[j] / total;
    }
}

std::optional<std::size_t> Brancher::choose(const WorkingRows& rows, const Node& node,
                                            std::span<IntervalFormula> objectiveDerivatives,
                                            std::span<const WeightedRow> decisive) {
    constexpr std::size_t kSampledRows = 5;
    // Cutting the other parameters alone makes the planes exact in those in which the model is linear.
    constexpr double kLinearWeight = 0.35;
    const Box& box = node.box;
    std::vector<std::size_t> active;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (node.binds(i) || node.mayMiss(i)) {
            active.push_back(i);
        }
    }
    std::ranges::fill(scores_, 0);
    // A vast amplitude would make every effect infinite, so one of its values stands in for it.
    for (std::size_t j = 0; j < box.size(); ++j) {
        const double cut = cutPointOf(box[j]);
        const bool standsIn = model_->isLinearIn(j) && isVast(box[j]);
        symbols_[j] = standsIn ? Interval::point(cut == 0 ? 1 : std::clamp(cut, -1e9, 1e9)) : box[j];
    }
    const std::size_t sampled =
        scoreByDecisiveRows(rows, box, decisive) ? 0 : std::min(active.size(), kSampledRows);
    const auto addRow = [&](const RowBox& row, double weight) {
        model_->findDerivatives(row, symbols_, derivatives_);
        addShares(box, weight, node.spare > 0);
    };
    for (std::size_t k = 0; k < sampled; ++k) {
        addRow(rows[active[(k * active.size() + node.depth % active.size()) / sampled]],
               1.0 / static_cast<double>(sampled));
    }
    if (const auto added = std::ranges::find(rows, RowRole::NewReading, &RowBox::role); added != rows.end()) {
        addRow(*added, 1);
    }
    const bool isFar = std::ranges::any_of(box, isVast);
    for (std::size_t j = 0; j < box.size() && !isFar && node.spare == 0 && sampled > 0; ++j) {
        scores_[j] *= model_->isLinearIn(j) ? kLinearWeight : 1;
    }
    if (!objectiveDerivatives.empty()) {
        std::ranges::transform(objectiveDerivatives, derivatives_.begin(),
                               [this](IntervalFormula& derivative) { return derivative.over(symbols_); });
        addShares(box, node.looseness < kExactPlanes ? kObjectiveWeightAlone : kObjectiveWeight, false);
    }
    // Infinite effects tie, and a pole keeps them infinite, so among near equals the parameters take turns.
    const double top = std::ranges::max(scores_);
    std::vector<std::size_t> best;
    for (std::size_t j = 0; j < box.size(); ++j) {
        const bool takesTurn =
            isFar ? isVast(box[j]) || scores_[j] >= kNearEqualFarOut * top : scores_[j] >= kNearEqual * top;
        if (canCut(box[j]) && takesTurn) {
            best.push_back(j);
        }
    }
    // Far out, the linear parameters are mostly brought in by narrowing the others.
    const auto isLinear = [this](std::size_t j) { return model_->isLinearIn(j); };
    const bool favoursOthers = isFar && !std::ranges::all_of(best, isLinear) && node.depth % kLinearTurn != 0;
    if (favoursOthers) {
        std::erase_if(best, isLinear);
    }
    if (best.empty()) {
        return std::nullopt;
    }
    const std::size_t turn = !isFar ? node.depth
                                    : (favoursOthers ? node.depth - node.depth / kLinearTurn
                                                     : node.depth / kLinearTurn + node.depth % kLinearTurn);
    return best[turn % best.size()];
}

} // namespace hullfit::slicing
