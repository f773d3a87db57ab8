// The solution sets in the plane of slope and intercept, with their hull and the least-squares ellipse.
#pragma once

#include "ui/plots/plot.h"

#include <QTimer>

namespace hullfit {

class ParameterPlot : public Plot {
    Q_OBJECT

public:
    explicit ParameterPlot(QWidget* parent = nullptr);

    /// The x at which the vertical axis takes the line's value.
    double pivot() const;
    /// Shows a box of a search that is still running.
    void showProgress(const Progress& progress);
    /// Plays the last result's peeling step by step, since a search is usually over in an instant.
    void replayPeeling();
    std::size_t peeledBoxesShown() const { return std::min(shownSteps_, peeling().size()); }

protected:
    void arrange() override;
    void fitAxes() override;
    QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const override;

private:
    const std::vector<PeeledBox>& peeling() const;
    Interval valuesOf(const PeeledBox& box) const;
    Interval valuesOf(const SolutionSet& set) const;
    void paintPeeling(const Canvas& canvas) const;
    void paintSets(const Canvas& canvas) const;
    void paintLeastSquares(const Canvas& canvas) const;

    std::vector<PeeledBox> liveBoxes_;
    std::size_t shownSteps_ = std::numeric_limits<std::size_t>::max();
    QTimer replayTimer_;
};

} // namespace hullfit
