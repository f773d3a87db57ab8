// The solution sets in the plane of two parameters, with their hull and the least-squares ellipse.
#pragma once

#include "ui/plots/plot.h"

#include <QTimer>

namespace hullfit {

class ParameterPlot : public Plot {
    Q_OBJECT

public:
    explicit ParameterPlot(QWidget* parent = nullptr);

    /// For the straight line, the x at which the vertical axis takes its value. Otherwise zero.
    double pivot() const;
    /// The parameters at a pixel; nothing if the plot does not show all that are free.
    std::optional<Point> parametersAt(QPointF position) const;

    /// Shows how far a search has come that is still running.
    void showProgress(const Progress& progress);
    void forgetProgress() { liveTiles_.reset(); }
    /// Plays the last result's peeling step by step, since a search is usually over in an instant.
    void replayPeeling();
    std::size_t peeledBoxesShown() const { return std::min(shownSteps_, peeling().size()); }

protected:
    void arrange() override;
    void fitAxes() override;
    void paintObstacles(const Canvas& canvas) const override;
    std::vector<PlotNote> notes() const override;
    BoxPlace legendPlace() const override { return scene().study.style.parameterLegend; }
    AxisRanges typedRanges() const override {
        return {scene().study.style.parameterXAxis, scene().study.style.parameterYAxis};
    }
    QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const override;

private:
    struct Extent {
        Interval across = Interval::empty();
        Interval up = Interval::empty();
    };

    /// A common parameter of the plain model on which two data sets conflict. The plot then shows the range of
    /// each.
    std::optional<std::size_t> disputedParameter() const;
    bool hasOneAxis() const { return scene().pair().across == scene().pair().up || disputedParameter(); }
    bool isCentred() const { return scene().offers().regions && scene().study.view.centresIntercept; }
    QString nameOf(std::size_t parameter) const;
    const std::vector<PeeledBox>& peeling() const;
    /// Null unless they are drawn for the pair that is shown.
    const std::vector<Tile>* tilesOf(const SolutionSet& set) const;
    /// Null once the result has its own.
    const std::vector<Tile>* liveTiles() const;
    Interval valuesOf(const PeeledBox& box) const;
    Extent extentOf(const SolutionSet& set) const;
    Extent extentOf(const std::vector<Tile>& tiles) const;
    Extent extentToFrame() const;
    /// Empty if least squares are not shown.
    Tile ellipse() const;
    void arrangeLabels();
    void fitAxesOfLine(Extent extent);
    void paintPeeling(const Canvas& canvas) const;
    void paintSets(const Canvas& canvas) const;
    void paintLeastSquares(const Canvas& canvas) const;
    /// With noise: that of each solution, the best first.
    std::vector<Point> bestFits() const;
    void paintBestFits(const Canvas& canvas) const;
    void paintOneAxis(const Canvas& canvas) const;

    std::vector<PeeledBox> liveBoxes_;
    std::shared_ptr<const std::vector<Tile>> liveTiles_;
    std::pair<QString, ParameterPair> shownAxes_; ///< The model, and which of its parameters.
    std::size_t shownSteps_ = std::numeric_limits<std::size_t>::max();
    QTimer replayTimer_;
};

} // namespace hullfit
