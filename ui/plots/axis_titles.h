// The titles of a plot's axes. Each is broken or shrunk until it fits beside its own axis.
#pragma once

#include <qcustomplot.h>

namespace hullfit {

class AxisTitles {
public:
    void set(QCPAxis& axis, const QString& text);
    QString of(const QCPAxis& axis) const;

    /// Makes room for them at the axes' present lengths. True if that changes the layout.
    bool fit(const QFont& font);
    /// As they are drawn, in the plot's pixels.
    std::vector<QRectF> boxes() const;
    void paint(QPainter& painter, const QColor& ink) const;

private:
    struct Title {
        QCPAxis* axis = nullptr;
        QString text;
        QString shown;
        double scale = 1;
        QSizeF size; ///< Before it is turned.
    };

    static bool isShown(const Title& title) { return !title.shown.isEmpty() && title.axis->axisRect()->visible(); }
    static QRectF boxOf(const Title& title);

    std::vector<Title> titles_;
    QFont font_;
};

} // namespace hullfit
