#include "ui/main_window.h"

#include "ui/panels/job_indicator.h"
#include "ui/panels/labels.h"
#include "ui/panels/measurements_panel.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/settings_panel.h"
#include "ui/panels/verdict_banner.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/report/wording.h"
#include "ui/view_actions.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QStatusBar>
#include <QToolBar>
#include <QToolButton>

namespace hullfit {
namespace {

QString droppedFile(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().front().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow()
    : files_(document_, this), viewActions_(new ViewActions(document_, this)), dataPlot_(new DataPlot),
      parameterPlot_(new ParameterPlot) {
    setWindowIcon(QIcon(QStringLiteral(":/icons/hullfit.svg")));
    setWindowTitle(tr("Hullfit"));
    setAcceptDrops(true);
    resize(1280, 720);
    createMenus();
    createPanels();
    createStatusBar();
    connectPlots();
    connect(&document_, &Document::dataReplaced, this, [this] {
        setWindowTitle(tr("%1 — Hullfit").arg(QFileInfo(document_.state().source->table->source).fileName()));
    });
    connect(&document_.solver(), &BackgroundJob::failed, this,
            [this](const QString& message) { showError(this, tr("Cannot solve"), message); });
}

// The panels refer to the document, so they must go before it does.
MainWindow::~MainWindow() {
    document_.disconnect();
    for (QWidget* child : findChildren<QWidget*>()) {
        child->blockSignals(true);
    }
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content,
                                 Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(QLatin1String(name));
    dock->setWidget(content);
    addDockWidget(area, dock);
    dockActions_ << dock->toggleViewAction();
    return dock;
}

QWidget* MainWindow::makeParameterPanel() {
    QAction* centre = viewActions_->centreIntercept();
    auto* centreBox = new QCheckBox(centre->text());
    centreBox->setObjectName(QStringLiteral("centreInterceptBox"));
    centreBox->setToolTip(centre->toolTip());
    connect(centreBox, &QCheckBox::clicked, centre, &QAction::trigger);
    connect(centre, &QAction::toggled, centreBox, &QCheckBox::setChecked);
    connect(centre, &QAction::toggled, parameterPlot_, &Plot::frame);
    auto* replay = new QToolButton;
    replay->setText(tr("Replay peeling"));
    replay->setAutoRaise(true);
    replay->setMaximumHeight(centreBox->sizeHint().height());
    connect(replay, &QToolButton::clicked, parameterPlot_, &ParameterPlot::replayPeeling);
    connect(&document_, &Document::sceneChanged, replay,
            [this, replay] { replay->setVisible(document_.state().settings.options.solver == Solver::Slicing); });

    auto* panel = new QWidget;
    auto* layout = new QGridLayout(panel);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(parameterPlot_, 0, 0, 1, 2);
    layout->addWidget(centreBox, 1, 0);
    layout->addWidget(replay, 1, 1, Qt::AlignRight);
    layout->setRowStretch(0, 1);
    replay->hide();
    return panel;
}

void MainWindow::createPanels() {
    // A toolbar is the one place of a main window that spans the docks.
    auto* bannerBar = new QToolBar(tr("Verdict"));
    bannerBar->setObjectName(QStringLiteral("bannerBar"));
    bannerBar->setMovable(false);
    bannerBar->setStyleSheet(QStringLiteral("QToolBar { border: none; padding: 0 }"));
    bannerBar->toggleViewAction()->setVisible(false);
    auto* banner = new VerdictBanner(document_);
    banner->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    bannerBar->addWidget(banner);
    addToolBarBreak();
    addToolBar(bannerBar);

    dataPlot_->setObjectName(QStringLiteral("dataPlot"));
    setCentralWidget(dataPlot_);
    QDockWidget* table =
        addDock("measurementsDock", tr("Measurements"), new MeasurementsPanel(document_), Qt::LeftDockWidgetArea);
    tabifyDockWidget(table,
                     addDock("settingsDock", tr("Settings"), new SettingsPanel(document_), Qt::LeftDockWidgetArea));
    table->raise();
    QDockWidget* parameters =
        addDock("parametersDock", tr("Parameters"), makeParameterPanel(), Qt::RightDockWidgetArea);
    QDockWidget* results =
        addDock("resultsDock", tr("Results"), new ResultsPanel(document_), Qt::RightDockWidgetArea);
    resizeDocks({table, parameters}, {320, 380}, Qt::Horizontal);
    resizeDocks({parameters, results}, {310, 270}, Qt::Vertical);
    findChild<QMenu*>(QStringLiteral("viewMenu"))->addActions(dockActions_);
}

void MainWindow::createMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QAction* open =
        file->addAction(lineIcon("open"), tr("&Open…"), QKeySequence::Open, &files_, &FileController::askToOpen);
    QMenu* exampleMenu = file->addMenu(lineIcon("examples"), tr("E&xamples"));
    for (const Example& example : examples()) {
        exampleMenu->addAction(example.title, this, [this, example] { files_.openExample(example); })
            ->setObjectName(QStringLiteral("example-") + example.name);
    }
    QAction* columns = file->addAction(tr("&Columns and bounds…"), &files_, &FileController::editColumns);
    columns->setEnabled(false);
    connect(&document_, &Document::dataReplaced, columns,
            [this, columns] { columns->setEnabled(document_.state().source->table->rows() > 0); });
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->setObjectName(QStringLiteral("viewMenu"));
    QAction* frame = view->addAction(lineIcon("fit-view"), tr("&Zoom to fit"), QKeySequence(Qt::CTRL | Qt::Key_0),
                                     this, &MainWindow::framePlots);
    frame->setObjectName(QStringLiteral("zoomToFit"));
    view->addSeparator();
    view->addActions(viewActions_->layers());
    view->addSeparator();
    view->addActions(viewActions_->options());
    view->addSeparator();

    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Hullfit"), this, [this] {
        QMessageBox::about(this, tr("About Hullfit"),
                           tr("Hullfit %1 fits measurements whose errors have known bounds.\n\n"
                              "It is free software under the GNU GPL, version 3 or later.")
                               .arg(QCoreApplication::applicationVersion()));
    });

    QToolBar* tools = addToolBar(tr("Toolbar"));
    tools->setObjectName(QStringLiteral("toolBar"));
    tools->setMovable(false);
    tools->setIconSize({18, 18});
    tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    tools->addActions({open, exampleMenu->menuAction()});
    qobject_cast<QToolButton*>(tools->widgetForAction(exampleMenu->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
    tools->addSeparator();
    tools->addActions(viewActions_->layers());
    tools->addSeparator();
    tools->addWidget(viewActions_->makeSolverBox());
    tools->addAction(frame);
}

void MainWindow::createStatusBar() {
    auto* position = new QLabel;
    position->setObjectName(QStringLiteral("position"));
    statusBar()->addWidget(position);
    connect(dataPlot_, &Plot::pointedAt, position, &QLabel::setText);
    connect(parameterPlot_, &Plot::pointedAt, position, &QLabel::setText);

    auto* solving = new JobIndicator(document_.solver(), tr("Solving…"));
    solving->setObjectName(QStringLiteral("solving"));
    connect(&document_, &Document::progressed, solving, [solving](const Progress& progress) {
        solving->showProgress(Wording::stage(progress.stage), progress.fraction);
    });
    statusBar()->addPermanentWidget(new JobIndicator(files_.job(), tr("Reading…")));
    statusBar()->addPermanentWidget(solving);
}

void MainWindow::connectPlots() {
    connect(&document_, &Document::dataReplaced, this, &MainWindow::framePlots);
    connect(&document_, &Document::progressed, parameterPlot_, &ParameterPlot::showProgress);
    connect(&document_, &Document::sceneChanged, this, [this] {
        const Result* result = document_.scene().result();
        const bool isNewPeeling =
            result != nullptr && result != parameterPlot_->scene().result() && !result->peeling.empty();
        dataPlot_->setScene(document_.scene());
        parameterPlot_->setScene(document_.scene());
        if (isNewPeeling) {
            parameterPlot_->replayPeeling();
        }
    });
}

void MainWindow::framePlots() {
    for (Plot* plot : std::initializer_list<Plot*>{dataPlot_, parameterPlot_}) {
        plot->setScene(document_.scene());
        plot->frame();
    }
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        viewActions_->applyTheme();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFile(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.open(droppedFile(*event->mimeData()));
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace hullfit
