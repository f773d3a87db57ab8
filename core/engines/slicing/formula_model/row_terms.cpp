#include "core/engines/slicing/formula_model/row_terms.h"

#include "core/formula/algebra.h"

namespace hullfit::slicing {

RowTerms::RowTerms(const Anatomy& anatomy)
    : parameters_(anatomy.size()), rest_(anatomy.formula), symbols_(rest_.symbols.size()) {
    const Formula& whole = anatomy.formula;
    const std::vector<bool> hasParameter = stepsUsing(whole, 0, parameters_);
    const std::vector<bool> hasVariable = stepsUsing(whole, parameters_, whole.symbols.size());
    std::vector<bool> isOutermost(whole.steps.size());
    isOutermost.back() = true;
    for (std::size_t i = 0; i < whole.steps.size(); ++i) {
        if (const Step& step = whole.steps[i]; hasParameter[i] && operandsOf(step.operation) > 0) {
            isOutermost[step.left] = isOutermost[operandsOf(step.operation) == 2 ? step.right : step.left] = true;
        }
    }
    for (std::uint32_t i = 0; i < whole.steps.size(); ++i) {
        if (isOutermost[i] && hasVariable[i] && !hasParameter[i]) {
            Formula term = whole;
            keepStepsOf(term, i);
            rest_.steps[i] = {Operation::Symbol, static_cast<std::uint32_t>(parameters_ + terms_.size())};
            terms_.emplace_back(term);
        }
    }
    rest_.symbols.resize(parameters_ + terms_.size());
    keepStepsOf(rest_, static_cast<std::uint32_t>(rest_.steps.size() - 1));
}

void RowTerms::place(AffineBlock& block, const WorkingRows& rows, std::span<const std::uint32_t> chosen) {
    known_.resize(rows.size());
    values_.resize(rows.size() * terms_.size());
    for (std::size_t place = 0; place < chosen.size(); ++place) {
        const RowBox& row = rows[chosen[place]];
        const std::span<Interval> values = std::span(values_).subspan(chosen[place] * terms_.size(), terms_.size());
        if (std::exchange(known_[chosen[place]], row.row) != row.row) {
            std::ranges::transform(row.variables, symbols_.begin() + static_cast<std::ptrdiff_t>(parameters_),
                                   &ReadingEnds::outer);
            std::ranges::transform(terms_, values.begin(), [this](IntervalFormula& term) {
                const Interval value = term.over(symbols_);
                return term.isDefined() ? value : Interval::whole();
            });
        }
        for (std::size_t k = 0; k < values.size(); ++k) {
            block.setVariable(k, place, values[k]);
        }
    }
}

} // namespace hullfit::slicing
