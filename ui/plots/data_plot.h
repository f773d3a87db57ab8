// The measurements as rectangles or noisy points, with each set's corridor, and the residuals below.
#pragma once

#include "core/study/noisy_views.h"
#include "ui/plots/corridor_painting.h"
#include "ui/plots/plot.h"
#include "ui/plots/row_layers.h"

namespace hullfit {

class DataPlot : public Plot {
    Q_OBJECT

public:
    explicit DataPlot(QWidget* parent = nullptr);

    QCPAxisRect* dataAxes() const { return dataAxes_; }
    QCPAxisRect* residualAxes() const { return residualAxes_; }
    /// As the table has them, whether their widths are limits or σs.
    Rectangles rectangles() const { return {scene().abscissa(), scene().boundedY()}; }

protected:
    void arrange() override;
    void fitAxes() override;
    void fitOtherAxes() override;
    void paintObstacles(const Canvas& canvas) const override;
    std::vector<PlotNote> notes() const override;
    BoxPlace legendPlace() const override { return scene().study.style.legend; }
    AxisRanges typedRanges() const override { return {scene().study.style.xAxis, scene().study.style.yAxis}; }
    bool adjustLayout() override;
    QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const override;

private:
    /// As they are drawn: noise is left to the error bars.
    Rectangles limits() const { return withMarks(Rectangles(shown_.x, shown_.y)); }
    /// Of the rows in use, up to a crowd.
    Row rowsInView() const;
    RowMarks marks() const;
    Rectangles withMarks(const Rectangles& rows) const { return rows.drawnAs(marks(), rowsInView()); }
    /// Nothing without a reference curve.
    std::optional<Rectangles> residuals() const;
    Quantity horizontalQuantity() const;
    Interval valuesInView() const { return {yAxis->range().lower, yAxis->range().upper}; }
    void arrangeRows();
    void arrangeScales();
    void arrangeLegend();
    std::vector<LegendEntry> legendOfSets() const;
    void fitResidualAxis();
    void paintData(const Canvas& canvas) const;
    void paintResiduals(const Canvas& canvas) const;
    void paintRows(const Canvas& canvas, const Rectangles& rows, Ordinate ordinate) const;
    void paintMarkersOfDataSets(const Canvas& canvas, const Rectangles& rows) const;
    QString remark() const;
    bool areResidualsRelative() const { return scene().study.style.residualScale == ResidualScale::Bound; }

    QCPAxisRect* dataAxes_;
    QCPAxisRect* residualAxes_;
    std::vector<RowLayer> layers_;
    ShownRows shown_;
    std::optional<Readings> withOneSigma_; ///< Only if residuals are shown in units of σ.
    TimeKind time_ = TimeKind::None;
    int against_ = 0;
    std::pair<ResidualScale, DecimalRange> residualStyle_;
    bool isResidualAxisHeld_ = false; ///< The user has zoomed or moved it.
};

} // namespace hullfit
