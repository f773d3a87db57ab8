// Which inputs dominate a budget: a bar for each one's swing, and another for its share of σ.
#include "core/output/tool_wording.h"
#include "ui/plots/chart.h"

namespace hullfit {
namespace {

struct BudgetBar {
    QString name;
    Interval swing = Interval::empty();
    std::optional<double> sigma;
    bool isOthers = false;

    double size() const { return std::max(swing.isEmpty() ? 0 : swing.width(), 2 * sigma.value_or(0)); }
};

QString nameOfContribution(const Budget& budget, const Contribution& contribution) {
    constexpr qsizetype kLongest = 20;
    QString name = ToolWording::nameOf(contribution, budget).simplified();
    name = name.size() > kLongest ? name.left(kLongest - 1) + u'…' : name;
    const bool isFitted = !contribution.inputs.empty() && budget.inputs[contribution.inputs.front()].parameter;
    return isFitted ? ChartText::tr("%1 (fit)").arg(name) : name;
}

std::vector<BudgetBar> largestBars(const BudgetOutcome& outcome) {
    constexpr std::size_t kMostBars = 13;
    std::vector<BudgetBar> bars;
    bars.reserve(outcome.propagation.contributions.size());
    for (const Contribution& contribution : outcome.propagation.contributions) {
        bars.push_back({nameOfContribution(outcome.budget, contribution), contribution.swing, contribution.sigma});
    }
    std::ranges::stable_sort(bars, std::greater(), &BudgetBar::size);
    if (bars.size() > kMostBars) {
        BudgetBar others{.name = ChartText::tr("%1 others, added").arg(bars.size() - kMostBars + 1),
                         .isOthers = true};
        for (; bars.size() >= kMostBars; bars.pop_back()) {
            if (const Interval swing = bars.back().swing; !swing.isEmpty()) {
                others.swing = others.swing.isEmpty() ? swing : others.swing + swing;
            }
            if (const std::optional<double> sigma = bars.back().sigma) {
                others.sigma = others.sigma.value_or(0) + *sigma;
            }
        }
        bars.push_back(others);
    }
    return bars;
}

} // namespace

Chart chartOf(const BudgetOutcome& outcome, const Theme& theme) {
    const std::vector<BudgetBar> bars = largestBars(outcome);
    const Look swingLook = theme.set(SetKind::United);
    const Look sigmaLook = theme.confidenceSet();
    Chart chart{.acrossLabel = ChartText::tr("Change of the result due to each input alone"),
                .across = Interval::point(0),
                .up = {0.5 - static_cast<double>(std::max<std::size_t>(bars.size(), 1)), 0.5}};
    bool hasSwing = false;
    bool hasSigma = false;
    for (const BudgetBar& bar : bars) {
        const double sigma = bar.sigma.value_or(0);
        // Hundreds of small inputs must not squeeze the large ones out of sight.
        if (bar.isOthers && bar.size() > 3 * bars.front().size()) {
            chart.notice = ChartText::tr("The last bar is cut off. It is %1 times as long as the first.")
                               .arg(bar.size() / bars.front().size(), 0, 'g', 3);
        } else {
            chart.across = withFiniteEnds(withFiniteEnds(chart.across, bar.swing), {-sigma, sigma});
        }
        chart.lanes.emplace(-static_cast<double>(chart.lanes.size()), bar.name);
        hasSwing |= !bar.swing.isEmpty();
        hasSigma |= bar.sigma.has_value();
    }
    if (const Range& range = outcome.propagation.range.outer; hasSwing && !range.isEmpty() && !range.isBounded()) {
        chart.notice = ChartText::tr("The range has no bound, and a bar may be too short.");
    }
    if (hasSwing) {
        chart.legend.push_back({ChartText::tr("Over its range"), swingLook});
    }
    if (hasSigma) {
        chart.legend.push_back({ChartText::tr("± σ, to first order"), sigmaLook});
    }
    if (!hasSwing && !hasSigma) {
        chart.notice = bars.empty() ? ChartText::tr("The formula has no inputs.")
                                    : ChartText::tr("The inputs' shares cannot be told at their values.");
    }
    chart.paint = [=](const Canvas& canvas) {
        const double pitch = std::min(canvas.y().toPixel(0) - canvas.y().toPixel(1), 56.0);
        const double thickness = pitch * (hasSwing && hasSigma ? 0.36 : 0.62);
        for (std::size_t i = 0; i < bars.size(); ++i) {
            const double offset = !bars[i].swing.isEmpty() && bars[i].sigma ? thickness / 2 + 0.5 : 0;
            const double middle = canvas.y().toPixel(-static_cast<double>(i));
            paintBar(canvas, bars[i].swing, middle - offset, thickness, swingLook);
            if (const std::optional<double> sigma = bars[i].sigma) {
                paintBar(canvas, {-*sigma, *sigma}, middle + offset, thickness, sigmaLook);
            }
        }
    };
    return chart;
}

} // namespace hullfit
