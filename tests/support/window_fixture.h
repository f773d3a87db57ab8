// The real window, shown, with the few moves that tests make in it.
#pragma once

#include "tests/support/program.h"
#include "ui/main_window.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"

#include <QTest>

namespace hullfit::test {

class WindowFixture {
public:
    WindowFixture();

    template <typename T>
    T& find(const QString& name = {}) const {
        T* child = window.findChild<T*>(name);
        if (child == nullptr) {
            qFatal("The window has no %s called \"%s\"", T::staticMetaObject.className(), qPrintable(name));
        }
        return *child;
    }
    Document& document() { return window.document(); }
    DataPlot& dataPlot() const { return find<DataPlot>("dataPlot"); }
    ParameterPlot& parameterPlot() const { return find<ParameterPlot>(); }
    QString headline() const;
    QString results() const;

    /// Waits until nothing is being read or solved, and the plots are drawn.
    void settle();
    void open(const QString& path);
    void drop(const QString& path);
    /// Clicks the action's toolbar button.
    void clickTool(const QString& actionName);
    /// Replaces a setting's text and presses Return.
    void type(const QString& fieldName, const QString& text) const;

    Scratch scratch;
    MainWindow window;
};

/// Both take a point in the plot's coordinates.
QColor colourAt(Plot& plot, double x, double y);
QPoint pixelOf(const Plot& plot, double x, double y);
bool isBluish(const QColor& colour);

} // namespace hullfit::test
