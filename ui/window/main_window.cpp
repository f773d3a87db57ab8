#include "ui/window/main_window.h"

#include "core/output/wording.h"
#include "ui/actions/edit_actions.h"
#include "ui/actions/file_watcher.h"
#include "ui/actions/view_actions.h"
#include "ui/labels.h"
#include "ui/panels/axis_chooser.h"
#include "ui/panels/errors_panel.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/measurement_table.h"
#include "ui/panels/measurements_panel.h"
#include "ui/panels/model_menu.h"
#include "ui/panels/model_panel.h"
#include "ui/panels/parameter_panel.h"
#include "ui/panels/questions_panel.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/scale_slider.h"
#include "ui/panels/settings_panel.h"
#include "ui/panels/small_dialogs.h"
#include "ui/panels/style_panel.h"
#include "ui/panels/verdict_banner.h"
#include "ui/panels/welcome_pane.h"
#include "ui/plots/data_editor.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/plots/plot_links.h"
#include "ui/plots/status_plot.h"
#include "ui/screen_fit.h"
#include "ui/tools/tools_window.h"
#include "ui/window/input_guard.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace hullfit {
namespace {

constexpr QLatin1String kGeometryKey("geometry");
constexpr QLatin1String kLayoutKey("layout");
// A layout that was saved with other panels is passed over.
constexpr int kLayoutVersion = 2;

enum DockIndex : std::uint8_t {
    MeasurementsDock,
    ErrorsDock,
    ModelDock,
    QuestionsDock,
    SettingsDock,
    ParametersDock,
    StatusDock,
    ResultsDock
};

// One file of any kind, or several tables.
QStringList droppedFiles(const QMimeData& data) {
    QStringList paths;
    std::ranges::transform(data.urls(), std::back_inserter(paths), &QUrl::toLocalFile);
    return paths.contains(QString()) || (paths.size() > 1 && std::ranges::any_of(paths, isProjectPath))
               ? QStringList()
               : paths;
}

} // namespace

MainWindow::MainWindow(std::optional<QSize> size)
    : files_(
          document_, [this] { return frames(); }, this),
      exports_(
          document_, files_, [this] { return frames(); }, this),
      viewActions_(new ViewActions(document_, this)), modelMenu_(new ModelMenu(document_, this)),
      dataPlot_(new DataPlot), parameterPlot_(new ParameterPlot), statusPlot_(new StatusPlot),
      editor_(new DataEditor(document_, *dataPlot_)), measurements_(new MeasurementsPanel(document_)),
      editActions_(new EditActions(document_, files_, measurements_->table(), this)),
      watcher_(new FileWatcher(document_, files_, this)) {
    setWindowIcon(QIcon(QStringLiteral(":/icons/hullfit.svg")));
    setAcceptDrops(true);
    resize(size.value_or(QSize(1280, 720).boundedTo(screen()->availableSize())));
    createPanels();
    createMenus();
    createBanner();
    createWelcome();
    createStatusBar();
    arrangePanels();
    restoreGeometry(QSettings().value(kGeometryKey).toByteArray());
    restoreState(QSettings().value(kLayoutKey).toByteArray(), kLayoutVersion);

    new InputGuard(this);
    new PlotLinks(document_, *dataPlot_, *parameterPlot_, *statusPlot_);
    editActions_->addContextMenu(*dataPlot_, *editor_);
    connect(editor_, &DataEditor::titlesRequested, this, [this] { SmallDialogs::editTitles(document_, this); });
    connect(editor_, &DataEditor::refused, this,
            [this](const QString& reason) { showError(this, tr("Cannot edit"), reason); });
    for (const BackgroundJob* job : {&document_.reader(), &document_.comparer(), &document_.answerer(),
                                     &document_.solver(), &document_.pictures().job()}) {
        connect(job, &BackgroundJob::failed, this,
                [this](const QString& message) { showError(this, tr("Cannot solve"), message); });
    }
    connect(&files_, &FileController::loaded, this, &MainWindow::showFrames);
    connect(&files_, &FileController::statusChanged, this, &MainWindow::showName);
    connect(&files_, &FileController::toolOpened, this, &MainWindow::showTool);
    showName();
    dataPlot_->setFocus();
}

// The children refer to the document, so they must go before it does.
MainWindow::~MainWindow() {
    hide();
    document_.disconnect();
    delete tools_;
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    qDeleteAll(docks_);
}

void MainWindow::createBanner() {
    // A toolbar is the one place of a main window that spans the docks.
    auto* bar = new QToolBar(tr("Verdict"));
    bar->setObjectName(QStringLiteral("bannerBar"));
    bar->setMovable(false);
    bar->layout()->setContentsMargins({});
    bar->toggleViewAction()->setVisible(false);
    auto* banner = new VerdictBanner(document_);
    banner->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    bar->addWidget(banner);
    addToolBarBreak();
    addToolBar(bar);
    connect(banner, &VerdictBanner::boundsWanted, this, [this] { files_.editColumns(); });
    connect(banner, &VerdictBanner::firstBoundWanted, this, [this] {
        showPanel(ErrorsDock);
        findChild<ErrorsPanel*>()->editBoundOfY();
    });
    connect(banner, &VerdictBanner::errorsWanted, this, [this] {
        showPanel(ErrorsDock);
        findChild<ErrorsPanel*>()->editSigmaOfY();
    });
    connect(banner, &VerdictBanner::outliersShown, this, [this] {
        dataPlot_->frame();
        showPanel(MeasurementsDock);
    });
}

void MainWindow::createWelcome() {
    auto* welcome = new WelcomePane(document_, findChild<QMenu*>(QStringLiteral("examplesMenu")), dataPlot_);
    connect(welcome, &WelcomePane::openWanted, &files_, &FileController::askToOpen);
    connect(welcome, &WelcomePane::pasteWanted, this, [this] {
        const QString text = QApplication::clipboard()->text();
        text.trimmed().isEmpty()
            ? showError(this, tr("Paste"), tr("First copy the cells in your spreadsheet, with their headings."))
            : files_.openText(text);
    });
    connect(welcome, &WelcomePane::typingWanted, this, [this] {
        showPanel(MeasurementsDock);
        MeasurementTable& table = measurements_->table();
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        table.edit(table.currentIndex());
    });
}

// It stays open beside the plots, which show each change.
void MainWindow::showStyle() {
    auto* dialog = findChild<QDialog*>(QStringLiteral("styleDialog"));
    if (dialog == nullptr) {
        dialog = new QDialog(this);
        dialog->setObjectName(QStringLiteral("styleDialog"));
        dialog->setWindowTitle(tr("Figure style"));
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->addActions(editActions_->history());
        auto* layout = new QVBoxLayout(dialog);
        layout->setContentsMargins({});
        layout->addWidget(scrolling(new StylePanel(document_)));
        dialog->resize(fontMetrics().horizontalAdvance(u'0') * 44, height() - 110);
        dialog->move(mapToGlobal(QPoint(0, 70)));
    }
    dialog->show();
    dialog->raise();
}

void MainWindow::createPanels() {
    dataPlot_->setObjectName(QStringLiteral("dataPlot"));
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(watcher_);
    layout->addWidget(new AxisChooser(document_));
    layout->addWidget(dataPlot_, 1);
    layout->addWidget(new ScaleSlider(document_, centre));
    setCentralWidget(centre);

    const auto addDock = [this](const char* name, const QString& title, QWidget* content) {
        docks_ << new QDockWidget(title, this);
        docks_.back()->setObjectName(QLatin1String(name));
        docks_.back()->setWidget(content);
    };
    addDock("measurementsDock", tr("Table"), measurements_);
    addDock("errorsDock", tr("Errors"), new ErrorsPanel(document_));
    auto* model = new ModelPanel(document_, *modelMenu_);
    connect(modelMenu_, &ModelMenu::chosen, this, [this] { showPanel(ModelDock); });
    connect(modelMenu_, &ModelMenu::formulaRequested, this, [this, model] {
        showPanel(ModelDock);
        model->editFormula();
    });
    addDock("modelDock", tr("Model"), model);
    auto* questions = new QuestionsPanel(document_);
    connect(questions, &QuestionsPanel::samplesWanted, &exports_, &ExportActions::showSamples);
    addDock("questionsDock", tr("Questions"), questions);
    addDock("settingsDock", tr("Settings"), new SettingsPanel(document_));
    addDock("parametersDock", tr("Parameters"),
            new ParameterPanel(document_, parameterPlot_, *viewActions_->centreIntercept()));
    addDock("statusDock", tr("Status diagram"), statusPlot_);
    auto* results = new ResultsPanel(document_, *exports_.answerMenu());
    connect(results, &ResultsPanel::answered, this, [this] { showPanel(ResultsDock); });
    addDock("resultsDock", tr("Results"), results);
    statusPlot_->setToolTip(
        asToolTip(tr("Each dot is a row. Leverage is the width of the corridor there, and the residual is the "
                     "row's distance from "
                     "its middle, both in units of the row's own bound. Click a dot to select its row.")));
}

void MainWindow::showPanel(qsizetype dock) {
    docks_[dock]->show();
    docks_[dock]->raise();
}

void MainWindow::arrangePanels() {
    for (QDockWidget* dock : docks_) {
        dock->setFloating(false);
        addDockWidget(docks_.indexOf(dock) < ParametersDock ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea,
                      dock);
        dock->show();
    }
    for (const DockIndex behind : {ErrorsDock, ModelDock, QuestionsDock, SettingsDock, StatusDock}) {
        tabifyDockWidget(docks_[behind - 1], docks_[behind]);
    }
    showPanel(MeasurementsDock);
    showPanel(ParametersDock);
    constexpr int kMarginsOfTab = 26;
    int widthOfTabs = 0;
    for (const QDockWidget* dock : docks_.first(ParametersDock)) {
        widthOfTabs += fontMetrics().horizontalAdvance(dock->windowTitle()) + kMarginsOfTab;
    }
    resizeDocks({docks_[MeasurementsDock], docks_[ParametersDock]},
                {std::max(widthOfTabs, std::min(345, width() / 3)), std::min(370, 3 * width() / 10)},
                Qt::Horizontal);
    resizeDocks({docks_[ParametersDock], docks_[ResultsDock]}, {300, 290}, Qt::Vertical);
}

void MainWindow::createStatusBar() {
    auto* position = new QLabel;
    auto* hint = new QLabel;
    position->setMinimumWidth(fontMetrics().horizontalAdvance(u'0') * 24);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hint->setForegroundRole(QPalette::PlaceholderText);
    statusBar()->addWidget(position);
    statusBar()->addWidget(hint, 1);
    for (const Plot* plot : std::initializer_list<Plot*>{dataPlot_, parameterPlot_, statusPlot_}) {
        connect(plot, &Plot::pointedAt, position, &QLabel::setText);
    }
    connect(editor_, &DataEditor::hinted, hint, &QLabel::setText);
    connect(&exports_, &ExportActions::finished, this, &MainWindow::tell);
    connect(&files_, &FileController::saved, this,
            [this](const QString& path) { tell(tr("Saved %1").arg(QDir::toNativeSeparators(path))); });
    connect(&files_.recovery(), &Recovery::failed, this,
            [this](const QString& cause) { tell(tr("No copy is being kept for recovery. %1").arg(cause)); });

    auto* solving = new JobIndicator(document_.solver(), tr("Solving…"));
    solving->setObjectName(QStringLiteral("solving"));
    auto* drawing = new JobIndicator(document_.pictures().job(), Wording::stage(Stage::Drawing));
    connect(&document_, &Document::progressed, solving, [this, solving, drawing](const Progress& progress) {
        (document_.solver().isBusy() ? solving : drawing)
            ->showProgress(Wording::stage(progress.stage), progress.fraction);
    });
    statusBar()->addPermanentWidget(new JobIndicator(files_.reading(), tr("Reading…")));
    statusBar()->addPermanentWidget(new JobIndicator(document_.reader(), tr("Reading…")));
    statusBar()->addPermanentWidget(new JobIndicator(files_.saving(), tr("Saving…")));
    statusBar()->addPermanentWidget(new JobIndicator(exports_.job(), tr("Exporting…")));
    statusBar()->addPermanentWidget(new JobIndicator(measurements_->table().sorter(), tr("Sorting…")));
    auto* comparing = new JobIndicator(document_.comparer(), tr("Comparing…"));
    connect(&document_, &Document::comparisonProgressed, comparing,
            [comparing](double fraction) { comparing->showProgress(tr("Comparing…"), fraction); });
    statusBar()->addPermanentWidget(comparing);
    statusBar()->addPermanentWidget(new JobIndicator(document_.answerer(), Wording::stage(Stage::Questions)));
    statusBar()->addPermanentWidget(solving);
    statusBar()->addPermanentWidget(drawing);
}

Frames MainWindow::frames() const {
    return {dataPlot_->heldFrame(), parameterPlot_->heldFrame()};
}

void MainWindow::showFrames(const Frames& frames) {
    framePlots();
    if (frames.data) {
        dataPlot_->holdFrame(*frames.data);
    }
    if (frames.parameters) {
        parameterPlot_->holdFrame(*frames.parameters);
    }
}

void MainWindow::framePlots() {
    for (Plot* plot : std::initializer_list<Plot*>{dataPlot_, parameterPlot_, statusPlot_}) {
        plot->setScene(document_.scene());
        plot->frame();
    }
}

void MainWindow::showName() {
    setWindowTitle(
        tr("%1[*] — Hullfit").arg(files_.name().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))));
    setWindowModified(files_.hasUnsavedWork());
}

void MainWindow::showTool(Tool tool) {
    if (tools_ == nullptr) {
        tools_ = new ToolsWindow(document_, files_, findChild<QAction*>(QStringLiteral("exportReport")), this);
    }
    tools_->showTool(tool);
}

void MainWindow::tell(const QString& message) {
    constexpr int kMillisecondsOfMessage = 6000;
    statusBar()->showMessage(message, kMillisecondsOfMessage);
    if (tools_ != nullptr) {
        tools_->statusBar()->showMessage(message, kMillisecondsOfMessage);
    }
}

void MainWindow::changeEvent(QEvent* event) {
    QMainWindow::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        viewActions_->applyTheme();
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    FileController::finishTyping();
    if (!std::exchange(mayClose_, false) && (files_.hasUnsavedWork() || files_.saving().isBusy())) {
        event->ignore();
        files_.whenSafeToDiscard([this] {
            mayClose_ = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
        return;
    }
    QSettings().setValue(kGeometryKey, saveGeometry());
    QSettings().setValue(kLayoutKey, saveState(kLayoutVersion));
    if (tools_ != nullptr) {
        tools_->close();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedFiles(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QStringList paths = droppedFiles(*event->mimeData());
    if (paths.size() > 1) {
        files_.openTogether(paths);
    } else {
        event->modifiers().testFlag(Qt::ShiftModifier) ? files_.addDataSet(paths.value(0))
                                                       : files_.open(paths.value(0));
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace hullfit
