// An uncertainty budget in plain words: the part of `ToolWording` that has the most to explain.
#pragma once

#include "core/output/tool_wording.h"

namespace hullfit {

class BudgetFindings {
    Q_DECLARE_TR_FUNCTIONS(ToolWording)

public:
    explicit BudgetFindings(const BudgetOutcome& outcome)
        : budget_(&outcome.budget), found_(&outcome.propagation) {}

    QString headline() const;
    std::vector<FindingGroup> all() const;
    /// Those of the fit, and the confidence of each input that has only levels.
    Conditions conditions() const;

private:
    /// Of the inputs that are not parameters and that pass the test; abridged if they are many.
    QString namesWhere(const std::function<bool(const BudgetInput&)>& test) const;
    bool isStatistical() const { return conditions().isStatistical(); }

    QStringList remarksOnRange() const;
    QString remarkOnFit() const;
    QString remarkOnRepeating() const;
    QStringList remarksOnSigma(const SumSigma& sigma) const;

    FindingGroup rangeGroup() const;
    FindingGroup meanGroup() const;
    FindingGroup sigmaGroup() const;
    FindingGroup levelsGroup() const;
    FindingGroup contributionGroup() const;

    const Budget* budget_;
    const Propagation* found_;
};

} // namespace hullfit
