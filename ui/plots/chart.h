// The picture of a tool's outcome, as `ToolPlot` needs it. Each kind is made in a file of its own.
#pragma once

#include "core/study/tool_outcome.h"
#include "ui/plots/plot.h"

#include <map>

namespace hullfit {

struct Chart {
    QString acrossLabel;
    QString upLabel;
    Interval across = Interval::empty(); ///< With `up`, what must be in view.
    Interval up = Interval::empty();
    bool isLogAcross = false;
    bool hasEqualScales = false;
    std::map<double, QString> lanes; ///< Names in place of the vertical axis's numbers.
    std::vector<LegendEntry> legend;
    QString notice; ///< Written over the picture, where that alone would puzzle.
    Plot::Painting paint;
};

/// A chart refers to its outcome, which must outlive it.
Chart chartOf(const BudgetOutcome& outcome, const Theme& theme);
Chart chartOf(const SampleOutcome& outcome, const Theme& theme);
Chart chartOf(const AcceptanceOutcome& outcome, const Theme& theme);
Chart chartOf(const TotalOutcome& outcome, const Theme& theme);
Chart chartOf(const LocationOutcome& outcome, const Theme& theme);

struct ChartText {
    Q_DECLARE_TR_FUNCTIONS(ChartText)
};

/// The hull of `span` and the finite ends of `range`.
Interval withFiniteEnds(Interval span, Interval range);
/// A level bar over `range` around the pixel row `middle`. An unbounded end runs off the plot.
void paintBar(const Canvas& canvas, Interval range, double middle, double thickness, const Look& look);

} // namespace hullfit
