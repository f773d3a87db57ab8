// The status diagram: each row's residual against its leverage, which shows at a glance which rows matter.
#pragma once

#include "core/engines/line/row_influence.h"
#include "ui/plots/plot.h"
#include "ui/plots/rectangles.h"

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

    struct Layer {
        Look look;
        std::size_t first = 0; ///< In `dots_`.
        std::size_t count = 0;
    };

    /// Of many plain rows, an even sample.
    std::vector<Dot> dotsOf(const RowSet& rows, Emphasis emphasis) const;
    static void paintDots(const Canvas& canvas, std::span<const Dot> dots, const Look& look, double radius);
    void paint(const Canvas& canvas) const;

    std::vector<Dot> dots_;
    std::vector<Layer> layers_;
};

} // namespace hullfit
