// Ties the plots to each other and to the selection.
#pragma once

#include "ui/document/document.h"
#include "ui/plots/canvas.h"

#include <QObject>

namespace hullfit {

class DataPlot;
class ParameterPlot;
class StatusPlot;

class PlotLinks : public QObject {
    Q_OBJECT

public:
    PlotLinks(Document& document, DataPlot& data, ParameterPlot& parameters, StatusPlot& status);

    /// The parameters under the mouse in the parameter plot, if that leaves none open.
    const std::optional<Point>& probe() const { return probe_; }
    /// The rows in use that it misses.
    const RowSet& missedRows() const { return missed_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showScene();
    void setProbe(std::optional<Point> parameters);
    QString describeProbe() const;
    void paintBestFit(const Canvas& canvas) const;
    void paintProbe(const Canvas& canvas) const;
    void paintStrips(const Canvas& canvas) const;

    Document* document_;
    DataPlot* data_;
    ParameterPlot* parameters_;
    StatusPlot* status_;
    std::optional<Point> bestFit_; ///< Shown until the search has ended.
    std::optional<Point> probe_;
    RowSet missed_;
};

} // namespace hullfit
