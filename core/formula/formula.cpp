#include "core/formula/formula.h"

namespace hullfit {

void keepStepsOf(Formula& formula, std::uint32_t result) {
    std::vector<bool> isUsed(result + 1);
    isUsed[result] = true;
    for (std::uint32_t i = result; i > 0; --i) {
        const Step& step = formula.steps[i];
        for (int operand = 0; isUsed[i] && operand < operandsOf(step.operation); ++operand) {
            isUsed[operand == 0 ? step.left : step.right] = true;
        }
    }
    std::vector<Step> kept;
    std::vector<std::uint32_t> newIndex(result + 1);
    for (std::uint32_t i = 0; i <= result; ++i) {
        Step step = formula.steps[i];
        step.left = operandsOf(step.operation) > 0 ? newIndex[step.left] : step.left;
        step.right = operandsOf(step.operation) > 1 ? newIndex[step.right] : 0;
        newIndex[i] = static_cast<std::uint32_t>(kept.size());
        if (isUsed[i]) {
            kept.push_back(step);
        }
    }
    formula.steps = std::move(kept);
}

} // namespace hullfit
