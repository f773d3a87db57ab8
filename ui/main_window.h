// The window. It only wires the document, the panels and the actions together.
#pragma once

#include "ui/document/document.h"
#include "ui/file_controller.h"

#include <QMainWindow>

namespace hullfit {

class DataPlot;
class ParameterPlot;
class ViewActions;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Document& document() { return document_; }
    FileController& files() { return files_; }

protected:
    void changeEvent(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    QWidget* makeParameterPanel();
    void createPanels();
    void createMenus();
    void createStatusBar();
    void connectPlots();
    void framePlots();

    Document document_;
    FileController files_;
    ViewActions* viewActions_;
    DataPlot* dataPlot_;
    ParameterPlot* parameterPlot_;
    QList<QAction*> dockActions_;
};

} // namespace hullfit
