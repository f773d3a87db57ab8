// The real window, shown, with the few moves that tests make in it.
#pragma once

#include "tests/support/program.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/window/main_window.h"

#include <QMessageBox>
#include <QTableView>
#include <QTest>

namespace hullfit::test {

class WindowFixture {
public:
    explicit WindowFixture(QSize size = {1280, 720});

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
    /// With the details unfolded.
    QString results() const;

    /// Waits until nothing is being read or solved, and the plots are drawn.
    void settle();
    void open(const QString& path);
    void drop(const QString& path) { drop(QStringList(path)); }
    void drop(const QStringList& paths);
    /// Clicks the action's toolbar button, or its line in the menu of layers.
    void clickTool(const QString& actionName);
    /// One of the banner's steps: with its button if it is the next, and otherwise from the button's menu.
    void takeStep(const QString& actionName) const;
    bool offersStep(const QString& actionName) const { return find<QAction>(actionName).isVisible(); }
    /// Replaces a setting's text and presses Return.
    void type(const QString& fieldName, const QString& text) const;
    /// The same in the table of parameters.
    void typeLimits(int parameter, const QString& text) const;

    void press(QPoint at, Qt::KeyboardModifiers modifiers = {}) const;
    /// With the button held. Waits for the result.
    void moveTo(QPoint to, Qt::KeyboardModifiers modifiers = {});
    void release(QPoint at, Qt::KeyboardModifiers modifiers = {});
    /// All in the data plot, by way of a point in between.
    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});
    /// Sends a key to whatever has the focus.
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void answer(QMessageBox::StandardButton button);
    /// Fills in the open file dialog and accepts it.
    void chooseFile(const QString& path);

    QTableView& table() const { return find<QTableView>("measurements"); }
    QString cell(int line, int column) const;
    /// The first four cells, with spaces between.
    QString line(int line) const;

    Scratch scratch;
    MainWindow window;
};

/// Raises the dock that holds the widget.
void bringForward(QWidget& widget);
void hoverOver(QWidget& widget, QPoint at);

/// Both take a point in the plot's coordinates.
QColor colourAt(Plot& plot, double x, double y);
QPoint pixelOf(const Plot& plot, double x, double y);
bool isBluish(const QColor& colour);

} // namespace hullfit::test
