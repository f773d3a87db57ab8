// Where a plot has something drawn, so that boxes of text can keep clear of it.
#pragma once

#include <QPainter>

#include <functional>

namespace hullfit {

class Occupancy {
public:
    /// `paint` draws in the plot's pixels. What it makes opaque must stay in sight; anything fainter had better.
    Occupancy(const QRectF& area, const std::function<void(QPainter&)>& paint);

    struct Spot {
        QRectF box;
        bool isClear = false;
    };
    /// Of the places that cover least, the one that is least `unwanted`. That is in pixels, or infinite.
    Spot bestFor(QSizeF size, const std::function<double(const QRectF&)>& unwanted) const;
    bool isClear(const QRectF& box) const;
    void occupy(const QRectF& box) { taken_.push_back(box); }

private:
    double costOf(const QRectF& box) const;

    QRectF area_;
    int columns_;
    int rows_;
    std::vector<double> sums_; ///< Of the cells above and to the left.
    std::vector<QRectF> taken_;
};

} // namespace hullfit
