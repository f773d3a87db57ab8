// Inflation cannot help if the conditions that it leaves as they are contradict each other in every orthant.
#include "core/engines/linear/analyses.h"
#include "core/engines/linear/orthants.h"
#include "core/formula/algebra.h"

namespace hullfit::linear {
namespace {

struct UncertainTerm {
    std::size_t term = 0;
    const Readings* variable = nullptr;
    int trend = 0; ///< The sign of the model's slope in that variable everywhere; zero if it is not known.

    bool canMoveModel(Row row, int direction) const {
        const RoughReading x = variable->unscaled(row);
        return (x.plus != 0 && trend * direction >= 0) || (x.minus != 0 && trend * direction <= 0);
    }
};

std::vector<UncertainTerm> influencesOn(const Design& design, const Signs& signs) {
    std::vector<UncertainTerm> influences;
    for (const std::size_t term : design.terms().uncertain()) {
        const Formula& formula = design.terms()[term].formula();
        const Box everywhere(formula.symbols.size());
        for (std::size_t index = 0; index < design.problem().variables(); ++index) {
            if (!uses(formula, design.size() + index)) {
                continue;
            }
            const Interval slope =
                encloseIfDefined(derivativeOf(formula, design.size() + index), everywhere).value_or(Interval());
            const int trend =
                !encloseIfDefined(formula, everywhere) ? 0 : (slope.lo >= 0 ? 1 : (slope.hi <= 0 ? -1 : 0));
            influences.push_back(
                {term, &design.problem().variable(index), trend * (term < design.size() ? signs[term] : 1)});
        }
    }
    return influences;
}

DesignPointer rigidDesignOf(const Design& design, const std::vector<UncertainTerm>& influences,
                            const RunControl& control) {
    std::vector<Reading> y;
    for (Row row = 0; row < design.rows(); ++row) {
        Reading& reading = y.emplace_back(design.problem().y.exact(row).scaled(Decimal::infinity()));
        for (const UncertainTerm& influence : influences) {
            reading.plus = influence.canMoveModel(row, -1) ? Decimal::infinity() : reading.plus;
            reading.minus = influence.canMoveModel(row, 1) ? Decimal::infinity() : reading.minus;
        }
    }
    Problem rigid = inflated(design.problem(), Decimal());
    rigid.y = Readings::of(std::move(y));
    return Design::of(rigid, SetKind::United, control, &design);
}

bool isHopelessWith(const Design& design, const Signs& signs, const RunControl& control) {
    std::vector<UncertainTerm> influences = influencesOn(design, signs);
    while (const DesignPointer rigid = rigidDesignOf(design, influences, control)) {
        Polytope polytope(rigid, signs);
        if (polytope.locate(control).status == SetStatus::Empty) {
            return true;
        }
        // A variable moves nothing if those conditions hold its parameter at zero.
        const auto isSilenced = [&](const UncertainTerm& influence) {
            if (influence.term == design.size()) {
                return false;
            }
            const Affine& parameter = design.preconditioner().parameter(influence.term);
            return polytope.maximise(parameter, {}, control).bound.sign() <= 0 &&
                   polytope.maximise(-parameter, {}, control).bound.sign() <= 0;
        };
        if (std::erase_if(influences, isSilenced) == 0) {
            break;
        }
    }
    return false;
}

} // namespace

bool isHopeless(const Design& design, const RunControl& control) {
    constexpr std::size_t kMostTried = 3;
    const bool areFew = openSignsOf(design, design.priorSigns()).size() <= kMostTried;
    return std::ranges::all_of(areFew ? allSignsOf(design) : std::vector<Signs>{design.priorSigns()},
                               [&](const Signs& signs) { return isHopelessWith(design, signs, control); });
}

} // namespace hullfit::linear
