// The key to a plot, in as many columns as it is given.
#pragma once

#include "ui/theme.h"

#include <QPainter>

namespace hullfit {

struct LegendEntry {
    enum class Sample : std::uint8_t { Area, Line, Dot, Bar };

    QString text;
    Look look;
    Sample sample = Sample::Area;
    std::optional<std::size_t> dataSet; ///< Whose marker lies on the sample.
};

class Legend {
public:
    Legend() = default;
    Legend(std::vector<LegendEntry> entries, const QFont& font);

    const std::vector<LegendEntry>& entries() const { return entries_; }
    QSizeF sizeIn(std::size_t columns) const;
    /// The fewest that give as few rows as fit the width.
    std::size_t columnsWithin(double width) const;
    void paint(QPainter& painter, QPointF topLeft, std::size_t columns, const QColor& ink) const;

private:
    std::vector<double> widthsOf(std::size_t columns) const;
    std::size_t rowsIn(std::size_t columns) const { return (entries_.size() + columns - 1) / columns; }

    std::vector<LegendEntry> entries_;
    std::vector<double> widths_;
    QFont font_;
    double lineHeight_ = 0;
};

} // namespace hullfit
