#include "core/engines/linear/program.h"

namespace hullfit::linear {
namespace {

bool hasSlopeError(const Multipliers& multipliers) {
    return std::ranges::any_of(
        multipliers, [](const auto& each) { return each.weight > 0 && !each.halfspace->slopeError.empty(); });
}

// Shares of the distance from the centre to the optimum.
constexpr double kNegligibleGap = 1e-8;
constexpr double kTightGap = 1e-5;

std::optional<Optimum> certifyInDoubles(const Program& program, const Objective& objective, const Hint& hint) {
    // A bound from a few rows is often a round number, which is worth having exactly.
    const auto weighty =
        std::ranges::count_if(hint.basis, [](const Multiplier& each) { return each.weight > 1e-12; });
    if (!hint.isOptimal || program.boundingBox == nullptr ||
        (std::cmp_less_equal(weighty, kMostForExactBases) && !hasSlopeError(hint.basis))) {
        return std::nullopt;
    }
    const double reached = dot(objective.normal, hint.point);
    const double distance = std::abs(reached - dot(objective.normal, program.centre));
    const Certificate certificate(hint.basis, objective.normal);
    const bool isFeasible = std::ranges::all_of(program.halfspaces, [&](const HalfspacePointer& halfspace) {
        return halfspace->slackAt(hint.point) >= -kNegligibleGap * distance;
    });
    const double gap = certificate.base + chargeFor(certificate.residual, program.boundingBox->radii) - reached;
    const double bound = certificate.boundWithin(program.boundingBox->radii);
    if (!isFeasible || !(gap <= kNegligibleGap * distance) || !std::isfinite(bound)) {
        return std::nullopt;
    }
    Optimum optimum{objective.valueFor(bound), hint.point, bound - reached <= kTightGap * distance, {}};
    addRowsOf(hint.basis, optimum.rows);
    return optimum;
}

} // namespace

Objective::Objective(const Affine& exact) : function(&exact), shift(bitsOf(exact.slopes)) {
    for (const mpz_class& slope : exact.slopes) {
        normal.push_back(roughlyShifted(slope, shift));
    }
}

Rational Objective::valueFor(double shifted) const {
    if (!std::isfinite(shifted)) {
        return Rational::infinity();
    }
    return Rational(mpq_class((timesPowerOfTwo(shifted, shift) + function->offset) / function->divisor));
}

Answer Program::certify(const Objective& objective, const Hint& hint) const {
    Answer answer;
    if (std::optional<Optimum> optimum = certifyInDoubles(*this, objective, hint)) {
        answer.optimum = std::move(*optimum);
        return answer;
    }
    ExactAnswer exact = solveInIntegers(halfspaces, objective.function->slopes, hint.basis, mustStop);
    if (exact.kind == ExactAnswer::Kind::Stopped) {
        return answer;
    }
    if (exact.kind == ExactAnswer::Kind::Empty) {
        return contradictionOf(std::move(exact.proof), centre.size(), boundingBox);
    }
    if (Vector point = exact.point.rough(); std::isfinite(sumOfMagnitudes(point))) {
        answer.optimum.point = std::move(point);
    }
    if (exact.kind == ExactAnswer::Kind::Unbounded) {
        answer.optimum.isTight = true;
        answer.direction = std::move(exact.direction);
        return answer;
    }
    addRowsOf(exact.proof, answer.optimum.rows);
    if (!hasSlopeError(exact.proof)) {
        answer.optimum.bound = Rational(objective.function->at(exact.point));
        answer.optimum.isTight = true;
        return answer;
    }
    answer.unsettled = std::move(exact.proof);
    if (boundingBox != nullptr) {
        settle(answer, objective, *boundingBox);
    }
    return answer;
}

void settle(Answer& answer, const Objective& objective, const BoundingBox& boundingBox) {
    const Vector normal = answer.isContradiction ? Vector(boundingBox.radii.size()) : objective.normal;
    const Certificate certificate(answer.unsettled, normal);
    const double bound = certificate.boundWithin(boundingBox.radii);
    if (answer.isContradiction ? !(bound < 0) : !std::isfinite(bound)) {
        return;
    }
    answer.optimum.bound = answer.isContradiction ? Rational::infinity(-1) : objective.valueFor(bound);
    // A unit of z moves the model by about a half-width.
    answer.optimum.isTight =
        answer.isContradiction || bound - certificate.base <= kNegligibleGap * (1 + std::abs(bound));
    answer.unsettled.clear();
}

Answer contradictionOf(Multipliers proof, std::size_t size, const BoundingBox* boundingBox) {
    Answer answer;
    addRowsOf(proof, answer.optimum.rows);
    if (!hasSlopeError(proof)) {
        answer.optimum = Optimum::empty(std::move(answer.optimum.rows));
        return answer;
    }
    answer.unsettled = std::move(proof);
    answer.isContradiction = true;
    if (boundingBox != nullptr) {
        const Affine zero = Affine::zero(size);
        settle(answer, Objective(zero), *boundingBox);
    }
    return answer;
}

} // namespace hullfit::linear
