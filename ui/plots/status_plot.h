// The status diagram: each row's residual against its leverage, which shows at a glance which rows matter.
#pragma once

#include "core/fit/line/row_influence.h"
#include "ui/plots/plot.h"

namespace hullfit {

class StatusPlot : public Plot {
    Q_OBJECT

public:
    explicit StatusPlot(QWidget* parent = nullptr);

    std::optional<Row> rowAt(QPointF position) const;
    void paintRows(const Canvas& canvas, const RowSet& rows, const Look& look, double radius) const;

protected:
    void arrange() override;
    void fitAxes() override;
    QString describePoint(const QCPAxisRect& axes, const QString& x, const QString& y) const override;

private:
    struct Dot {
        Row row = 0;
        Influence influence;
    };

    /// Of a long list, an even sample.
    std::vector<Dot> dotsOf(const RowSet& rows) const;
    std::vector<Dot> allDots() const;
    void paint(const Canvas& canvas) const;
};

} // namespace hullfit
