// The window's menus and its toolbar.
#include "core/output/language.h"
#include "core/output/tool_wording.h"
#include "ui/actions/edit_actions.h"
#include "ui/actions/file_watcher.h"
#include "ui/actions/view_actions.h"
#include "ui/labels.h"
#include "ui/panels/file_dialogs.h"
#include "ui/panels/model_menu.h"
#include "ui/panels/recent_files.h"
#include "ui/plots/data_editor.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/peak_tool.h"
#include "ui/plots/range_tool.h"
#include "ui/theme.h"
#include "ui/window/appearance.h"
#include "ui/window/main_window.h"
#include "ui/window/manual_window.h"

#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>
#include <QToolButton>

namespace hullfit {

// Returns the actions for the toolbar.
QList<QAction*> MainWindow::createFileMenu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New"), QKeySequence::New, &files_, &FileController::createNew);
    QAction* open =
        file->addAction(lineIcon("open"), tr("&Open…"), QKeySequence::Open, &files_, &FileController::askToOpen);
    QMenu* recent = file->addMenu(tr("Open &recent"));
    recent->setObjectName(QStringLiteral("recentMenu"));
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    QMenu* exampleMenu = file->addMenu(lineIcon("examples"), tr("E&xamples"));
    exampleMenu->setObjectName(QStringLiteral("examplesMenu"));
    bool isAmongTools = false;
    for (const Example& example : examples()) {
        if (example.tool && !std::exchange(isAmongTools, true)) {
            exampleMenu->addSeparator();
        }
        exampleMenu->addAction(example.title, this, [this, example] { files_.openExample(example); })
            ->setObjectName(QStringLiteral("example-") + example.name);
    }
    file->addSeparator();
    file->addAction(tr("Add a &data set…"), this,
                    [this] {
                        askForFileToOpen(this, {tr("All files (*)")},
                                         [this](const QString& path) { files_.addDataSet(path); });
                    })
        ->setObjectName(QStringLiteral("addDataSet"));
    file->addAction(tr("&Paste as a data set"), this,
                    [this] { files_.pasteDataSet(QApplication::clipboard()->text()); })
        ->setObjectName(QStringLiteral("pasteDataSet"));
    file->addSeparator();
    file->addActions({watcher_->reloadAction(), watcher_->followAction()});
    file->addSeparator();
    QAction* save =
        file->addAction(lineIcon("save"), tr("&Save"), QKeySequence::Save, this, [this] { files_.save(); });
    file->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { files_.askToSaveAs(); });
    file->addMenu(exports_.menu());
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    return {open, exampleMenu->menuAction(), save};
}

void MainWindow::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : RecentFiles::list()) {
        menu.addAction(asMenuText(QDir::toNativeSeparators(path)), this, [this, path] { files_.open(path); });
    }
    menu.addSeparator();
    menu.addAction(tr("Clear the list"), &RecentFiles::clear)->setEnabled(!RecentFiles::list().isEmpty());
}

// Returns "Zoom to fit".
QAction* MainWindow::createViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    QAction* frame = view->addAction(lineIcon("fit-view"), tr("&Zoom to fit"), Qt::CTRL | Qt::Key_0, this,
                                     &MainWindow::framePlots);
    frame->setObjectName(QStringLiteral("zoomToFit"));
    view->addSeparator();
    view->addActions(viewActions_->layers() + viewActions_->aids());
    view->addSeparator();
    view->addActions(viewActions_->options());
    QAction* style = view->addAction(lineIcon("style"), tr("Figure &style…"), this, &MainWindow::showStyle);
    style->setObjectName(QStringLiteral("figureStyle"));
    style->setIconText(tr("Style"));
    view->addSeparator();

    QMenu* panels = view->addMenu(tr("&Panels"));
    for (const QDockWidget* dock : docks_) {
        panels->addAction(dock->toggleViewAction());
    }
    panels->addSeparator();
    panels->addAction(tr("&Reset the layout"), this, &MainWindow::arrangePanels);

    QMenu* appearances = view->addMenu(tr("&Appearance"));
    auto* choice = new QActionGroup(this);
    for (const QString& name : {tr("&System"), tr("&Light"), tr("&Dark")}) {
        const auto appearance = static_cast<Appearance>(choice->actions().size());
        QAction* action =
            choice->addAction(appearances->addAction(name, this, [appearance] { setAppearance(appearance); }));
        action->setCheckable(true);
        action->setChecked(appearance == savedAppearance());
    }
    fillLanguageMenu(*view->addMenu(tr("Lan&guage")));
    return frame;
}

void MainWindow::fillLanguageMenu(QMenu& menu) {
    auto* choice = new QActionGroup(this);
    for (const QString& code : QStringList(QString()) + languageCodes()) {
        QAction* action = choice->addAction(
            menu.addAction(code.isEmpty() ? tr("&System") : nameOfLanguage(code), this, [this, code] {
                saveLanguage(code);
                makeMessageBox(this, QMessageBox::Information, tr("Language"),
                               tr("The language changes when Hullfit is next started."))
                    ->open();
            }));
        action->setObjectName(QStringLiteral("language-") + code);
        action->setCheckable(true);
        action->setChecked(code == savedLanguage());
    }
}

void MainWindow::createHelpMenu() {
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    const auto addPage = [this, help](const QString& title, const char* page) {
        return help->addAction(title, this, [this, page] {
            auto* manual = findChild<ManualWindow*>();
            (manual != nullptr ? manual : new ManualWindow(this))->showPage(QLatin1String(page));
        });
    };
    QAction* manual = addPage(tr("&Manual"), "window");
    manual->setShortcut(Qt::Key_F1);
    manual->setShortcutContext(Qt::ApplicationShortcut);
    addPage(tr("&Tutorial"), "tutorial")->setObjectName(QStringLiteral("tutorial"));
    addPage(tr("Choosing &bounds and reading a result"), "bounds");
    help->addSeparator();
    help->addAction(tr("&About Hullfit"), this, [this] {
        makeMessageBox(this, QMessageBox::Information, tr("About Hullfit"),
                       tr("Hullfit %1 fits measurements that have bounded errors or noise.\n\n"
                          "It is free software under the GNU GPL, version 3 or later.\n\n"
                          "Its translations are model-made: a language model wrote them.")
                           .arg(QCoreApplication::applicationVersion()))
            ->open();
    });
}

void MainWindow::createToolsMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Tools"));
    menu->setObjectName(QStringLiteral("toolsMenu"));
    menu->setToolTipsVisible(true);
    for (const Tool tool : kTools) {
        const QString title = asMenuText(ToolWording::title(tool));
        QAction* action = menu->addAction(title, this, [this, tool] { showTool(tool); });
        action->setToolTip(asToolTip(ToolWording::purpose(tool)));
        connect(&document_, &Document::toolsChanged, action, [this, action, tool, title] {
            action->setText(document_.study().tools.isUsed(tool) ? tr("%1 (in use)").arg(title) : title);
        });
    }
    menu->actions().front()->setShortcut(Qt::CTRL | Qt::Key_T);
}

void MainWindow::createMenus() {
    const QList<QAction*> fileActions = createFileMenu();
    auto* range = new RangeTool(document_, *dataPlot_);
    auto* peaks = new PeakTool(document_, *dataPlot_);
    for (const PlotTool* tool : std::initializer_list<PlotTool*>{range, peaks}) {
        connect(tool, &PlotTool::hinted, editor_, &DataEditor::hinted);
        connect(tool, &PlotTool::refused, editor_, &DataEditor::refused);
    }
    editActions_->menu()->insertActions(editActions_->addMarker(),
                                        {range->action(), range->clearAction(), peaks->action()});
    menuBar()->addMenu(editActions_->menu());
    menuBar()->addMenu(modelMenu_);
    QAction* frame = createViewMenu();
    createToolsMenu();
    createHelpMenu();

    QToolBar* tools = addToolBar(tr("Toolbar"));
    tools->setObjectName(QStringLiteral("toolBar"));
    tools->setMovable(false);
    tools->setIconSize({18, 18});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->addActions(fileActions);
    tools->addAction(exports_.menu()->menuAction());
    tools->addSeparator();
    tools->addActions(editActions_->history());
    tools->addSeparator();
    // An action of its own, since the menu bar would show the icon in place of the title.
    QAction* model = tools->addAction(lineIcon("model"), tr("Model"));
    model->setObjectName(QStringLiteral("model"));
    model->setToolTip(asToolTip(tr("Choose what to fit: a line, a polynomial, an exponential, or any formula.")));
    qobject_cast<QToolButton*>(tools->widgetForAction(model))->setMenu(modelMenu_);
    tools->addActions({range->action(), peaks->action()});
    QAction* layers = tools->addAction(lineIcon("layers"), tr("Show"));
    layers->setObjectName(QStringLiteral("layers"));
    layers->setToolTip(asToolTip(tr("Choose what the plots show.")));
    auto* shown = new QMenu(tools);
    shown->setObjectName(QStringLiteral("layersMenu"));
    shown->setToolTipsVisible(true);
    shown->addActions(viewActions_->layers() + viewActions_->aids());
    shown->addSeparator();
    shown->addActions(viewActions_->options().first(4));
    qobject_cast<QToolButton*>(tools->widgetForAction(layers))->setMenu(shown);
    tools->addActions({findChild<QAction*>(QStringLiteral("figureStyle")), editActions_->addMarker(), frame});
    for (QAction* action : tools->actions()) {
        if (auto* button = qobject_cast<QToolButton*>(tools->widgetForAction(action))) {
            button->setPopupMode(QToolButton::InstantPopup);
            button->setToolButtonStyle(editActions_->history().contains(action) ? Qt::ToolButtonIconOnly
                                                                                : Qt::ToolButtonTextBesideIcon);
        }
    }
}

} // namespace hullfit
