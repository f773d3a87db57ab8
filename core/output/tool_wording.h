// The tools' results in plain words, for the window, the text output and the reports.
#pragma once

#include "core/output/wording.h"
#include "core/study/tool_outcome.h"

namespace hullfit {

class ToolWording {
    Q_DECLARE_TR_FUNCTIONS(ToolWording)

public:
    static QString title(Tool tool);
    /// What the tool is for, in a sentence or two.
    static QString purpose(Tool tool);
    static QString dependenceName(Dependence kind);
    static QString dependenceMeaning(Dependence kind);

    /// The answer in one sentence.
    static QString headline(const ToolOutcome& outcome);
    static std::vector<FindingGroup> findings(const ToolOutcome& outcome);
    /// The same with powers of ten, for where mathematics is typeset.
    static std::vector<FindingGroup> typesetFindings(const ToolOutcome& outcome);

    /// Six digits that err on the safe side: down for a threshold or an accuracy that must be met, up for a σ.
    static QString roundedDown(const Rational& value);
    static QString roundedUp(const Rational& value);
    /// Such as `0.01 + 2% of the reading`, rounded down.
    static QString accuracy(const Accuracy& accuracy);
    /// The input's name, or for the fit's parameters all of theirs.
    static QString nameOf(const Contribution& contribution, const Budget& budget);
    /// Says that no threshold exists for so few readings, and how many are needed.
    static QString tooFewReadings(const AcceptanceRule& rule, std::uint64_t readings);
};

} // namespace hullfit
