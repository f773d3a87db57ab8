#include "core/engines/linear/confidence_part.h"

namespace hullfit::linear {

ConfidencePart::ConfidencePart(std::shared_ptr<const Misfit> misfit, double threshold, Vector lowest,
                               const RunControl& control)
    : misfit_(std::move(misfit)), threshold_(threshold), lowest_(std::move(lowest)),
      limits_(misfit_->design().limitsFor(misfit_->signs())) {
    fence(control);
    if (!boundingBox_.isBounded() && !control.mustStop()) {
        // Without a bounding box, only tangents that have no slope error can give a bound.
        isExact_ = true;
        fence(control);
    }
}

void ConfidencePart::fence(const RunControl& control) {
    const Design& design = misfit_->design();
    Descent descent(*misfit_, limits_, control);
    fence_.clear();
    for (std::size_t face = 0; face < 2 * lowest_.size() && !descent.mustStop(); ++face) {
        Vector direction(lowest_.size());
        direction[face / 2] = face % 2 == 0 ? 1 : -1;
        if (const std::optional<Vector> point = descent.farthestFrom(lowest_, direction, threshold_)) {
            fence_.push_back(misfit_->tangentAt(*point, isExact_).cutAt(threshold_));
        }
    }
    Halfspaces all = fence_;
    all.insert(all.end(), limits_.begin(), limits_.end());
    boundingBox_ = boundingBoxOf(all, lowest_, [&] { return design.mustStop(control); });
    if (isExact_ && !boundingBox_.isBounded()) {
        // A weighted sum is never quite parallel to an edge that runs off to infinity, but single rows are.
        for (const Row row : design.table().sample) {
            fence_.push_back(misfit_->tangentOf(keyOf(row, false)).cutAt(threshold_));
            fence_.push_back(misfit_->tangentOf(keyOf(row, true)).cutAt(threshold_));
        }
    }
}

void ConfidencePart::addTangentAt(const Vector& point) {
    recent_.push_back(misfit_->tangentAt(point, isExact_).cutAt(threshold_));
}

Optimum ConfidencePart::solve(const Objective& objective, const Halfspaces& walls, const RunControl& control) {
    Program program{walls, lowest_, &boundingBox_, [&] { return misfit_->design().mustStop(control); }};
    program.halfspaces.insert(program.halfspaces.end(), fence_.begin(), fence_.end());
    program.halfspaces.insert(program.halfspaces.end(), recent_.begin(), recent_.end());
    hint_ = askGlpk({program.halfspaces, objective.normal, lowest_, &hint_});
    return program.certify(objective, hint_).optimum;
}

Optimum ConfidencePart::maximise(const Affine& objective, const Halfspaces& cuts, const RunControl& control) {
    constexpr int kMostRounds = 30;
    const Objective aim(objective);
    Halfspaces walls = limits_;
    walls.insert(walls.end(), cuts.begin(), cuts.end());
    recent_.clear();
    Descent descent(*misfit_, walls, control);
    if (descent.mustStop()) {
        return {solve(aim, walls, control).bound};
    }
    std::optional<Vector> best = cuts.empty() ? lowest_ : descent.lowestFrom(lowest_);
    const bool isOutside = descent.valueAt(*best) > threshold_;
    if (!isOutside && sumOfMagnitudes(aim.normal) > 0) {
        best = descent.farthestFrom(*best, aim.normal, threshold_);
    }
    if (best) {
        addTangentAt(*best);
    }
    for (int round = 0;; ++round) {
        Optimum optimum = solve(aim, walls, control);
        if (!optimum.point || optimum.bound.isInfinite()) {
            return {optimum.bound, {}, optimum.isEmpty() || (optimum.isTight && !best), {}};
        }
        const double reached = dot(aim.normal, *optimum.point);
        const double slack =
            1e-8 * std::abs(reached - dot(aim.normal, lowest_)) + 1e-14 * sumOfMagnitudes(*optimum.point);
        if (misfit_->roughlyAt(*optimum.point) <= threshold_ * (1 + 1e-9)) {
            return optimum;
        }
        if (best && !isOutside && reached - dot(aim.normal, *best) <= slack &&
            descent.valueAt(*best) <= threshold_ * (1 + 1e-7)) {
            return {optimum.bound, best, optimum.isTight, {}};
        }
        if (round == kMostRounds || control.mustStop()) {
            return {optimum.bound, {}, false, {}};
        }
        addTangentAt(*optimum.point);
    }
}

double ConfidencePart::leastMisfit(const RunControl& control) {
    const Tangent tangent = misfit_->tangentAt(lowest_, isExact_);
    const Affine falling = -tangent.function;
    const double least = -solve(Objective(falling), limits_, control).bound.roundUp();
    if (least == kInfinity) {
        return threshold_;
    }
    const double reach = rounded::addDown(least, -chargeFor(tangent.slopeError, boundingBox_.radii));
    const double root = reach > 0 && std::isnormal(tangent.norm) ? rounded::divDown(reach, tangent.norm) : 0;
    return std::min(threshold_, rounded::mulDown(root, root));
}

} // namespace hullfit::linear
