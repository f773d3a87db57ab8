// A way of using the mouse in the data plot, which an action switches on for one gesture.
#pragma once

#include "ui/document/document.h"

#include <QAction>

class QMouseEvent;

namespace hullfit {

class DataPlot;

/// It gets the plot's events before the editor of rows does.
class PlotTool : public QObject {
    Q_OBJECT

public:
    QAction* action() const { return action_; }

signals:
    void hinted(const QString& hint);
    void refused(const QString& reason);

protected:
    /// `hint` says what to do while it is on.
    PlotTool(Document& document, DataPlot& plot, QString hint);

    /// These return whether they took the event, and may throw `InputError`.
    virtual bool press(const QMouseEvent& event) = 0;
    virtual bool move(const QMouseEvent& /*event*/) { return false; }
    virtual bool release(const QMouseEvent& /*event*/) { return false; }
    virtual bool doubleClick(const QMouseEvent& /*event*/) { return false; }
    /// Returns whether a gesture was under way.
    virtual bool cancel() { return false; }

    bool eventFilter(QObject* watched, QEvent* event) override;
    Document& document() const { return *document_; }
    DataPlot& plot() const { return *plot_; }
    /// In the data or the residuals.
    bool isInAxes(QPointF position) const;

private:
    bool handle(QEvent& event);

    Document* document_;
    DataPlot* plot_;
    QAction* action_;
    QString hint_;
};

} // namespace hullfit
