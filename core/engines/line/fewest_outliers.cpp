#include "core/engines/line/fewest_outliers.h"

#include "core/engines/line/slope_sweep.h"

#include <algorithm>

namespace hullfit {
namespace {

class Minimiser final : public SweepVisitor {
public:
    Minimiser(Row rows, Row atLeast) : best_(rows), atLeast_(atLeast) {}

    Misses limit() const override { return best_ <= atLeast_ ? -1 : best_ - 1; }
    bool wantsEarlyCounts() const override { return true; }

    void attained(const SlopeCell& cell, Misses misses) override {
        if (misses < best_) {
            best_ = misses;
            bestSlope_ = cell.lo.isVertical() ? cell.hi : cell.lo;
        }
    }

    std::uint64_t finished(const SlopeCell& cell, const Ladder& ladder) override {
        attained(cell, ladder.missesBelow);
        for (const Ladder::Rung& rung : ladder.rungs) {
            attained(cell, rung.missesOn);
        }
        return 0;
    }

    std::uint64_t unfinished(const SlopeCell& /*cell*/, std::span<const CornerId> /*open*/,
                             Misses /*missed*/) override {
        isCutShort_ = true;
        return 0;
    }

    FewestOutliers result() const { return {static_cast<Row>(best_), !isCutShort_ || best_ <= atLeast_}; }
    const std::optional<Slope>& bestSlope() const { return bestSlope_; }

private:
    Misses best_;
    Misses atLeast_;
    std::optional<Slope> bestSlope_;
    bool isCutShort_ = false;
};

using Branches = std::vector<std::shared_ptr<const Corners>>;

// The best slope for a sample of the rows sets a count to beat, so that most cells are dismissed at first sight.
void minimise(const Branches& branches, Row rows, Row stride, Minimiser& minimiser, const RunControl& control) {
    constexpr Row kThinning = 8;
    constexpr Row kFewestSampled = 24;
    if (rows / stride >= kThinning * kFewestSampled) {
        Minimiser sampled(rows, 0);
        minimise(branches, rows, stride * kThinning, sampled, control.with(Share::Some));
        for (const auto& corners : branches) {
            if (const std::optional<Slope>& slope = sampled.bestSlope()) {
                SlopeSweep(*corners, minimiser, control, stride).visitSlope(*slope);
            }
        }
    }
    for (const auto& corners : branches) {
        SlopeSweep(*corners, minimiser, control, stride, {0, stride == 1 ? 0.5 : 0}).visitAll();
    }
}

} // namespace

FewestOutliers findFewestOutliers(const Problem& problem, const RunControl& control, Row atLeast) {
    Minimiser minimiser(problem.size(), atLeast);
    Branches branches = Corners::branchesOf(problem, SetKind::United);
    for (auto& corners : branches) {
        corners = std::make_shared<const Corners>(corners->centred());
    }
    minimise(branches, problem.size(), 1, minimiser, control);
    return minimiser.result();
}

} // namespace hullfit
