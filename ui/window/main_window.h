// The window. It only wires the document, the panels and the actions together.
#pragma once

#include "ui/actions/export_actions.h"
#include "ui/actions/file_controller.h"
#include "ui/document/document.h"

#include <QMainWindow>

namespace hullfit {

class DataEditor;
class DataPlot;
class EditActions;
class FileWatcher;
class MeasurementsPanel;
class ModelMenu;
class ParameterPlot;
class StatusPlot;
class ToolsWindow;
class ViewActions;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// The size is that of a first start. By default it suits the screen.
    explicit MainWindow(std::optional<QSize> size = {});
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    Document& document() { return document_; }
    FileController& files() { return files_; }
    ExportActions& exports() { return exports_; }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    // In main_window_menus.cpp.
    void createMenus();
    QList<QAction*> createFileMenu();
    QAction* createViewMenu();
    void createToolsMenu();
    void createHelpMenu();
    void fillRecentMenu(QMenu& menu);
    void fillLanguageMenu(QMenu& menu);

    void createBanner();
    void createWelcome();
    void showStyle();
    void createPanels();
    void showPanel(qsizetype dock);
    void arrangePanels();
    void createStatusBar();
    Frames frames() const;
    void showFrames(const Frames& frames);
    void framePlots();
    void showName();
    void showTool(Tool tool);
    void tell(const QString& message);

    Document document_;
    FileController files_;
    ExportActions exports_;
    ViewActions* viewActions_;
    ModelMenu* modelMenu_;
    DataPlot* dataPlot_;
    ParameterPlot* parameterPlot_;
    StatusPlot* statusPlot_;
    DataEditor* editor_;
    MeasurementsPanel* measurements_;
    EditActions* editActions_;
    FileWatcher* watcher_;
    ToolsWindow* tools_ = nullptr; ///< Made when first asked for.
    QList<QDockWidget*> docks_;
    bool mayClose_ = false;
};

} // namespace hullfit
