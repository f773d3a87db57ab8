#include "ui/tools/tools_window.h"

#include "core/study/tool_entries.h"
#include "ui/actions/edit_actions.h"
#include "ui/labels.h"
#include "ui/panels/job_indicator.h"
#include "ui/plots/tool_plot.h"

#include <QMenuBar>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace hullfit {
namespace {

constexpr QLatin1String kToolsGeometryKey("toolsGeometry");

} // namespace

ToolsWindow::ToolsWindow(Document& document, FileController& files, QAction* report, QWidget* parent)
    : QMainWindow(parent), document_(&document), files_(&files), pages_(new QTabWidget),
      shown_(document.study().tools) {
    setObjectName(QStringLiteral("toolsWindow"));
    setContextMenuPolicy(Qt::NoContextMenu);
    resize(1160, 660);
    restoreGeometry(QSettings().value(kToolsGeometryKey).toByteArray());
    pages_->setObjectName(QStringLiteral("toolPages"));
    pages_->setDocumentMode(true);
    setCentralWidget(pages_);
    for (const Tool each : kTools) {
        addPage(each);
    }
    statusBar()->addPermanentWidget(new JobIndicator(exporting_, tr("Exporting…")));
    createActions(report);

    const auto showName = [this] {
        setWindowTitle(tr("Tools: %1[*] — Hullfit")
                           .arg(files_->name().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"))));
        setWindowModified(files_->hasUnsavedWork());
    };
    connect(files_, &FileController::statusChanged, this, showName);
    connect(document_, &Document::toolsChanged, this, &ToolsWindow::followChange);
    connect(pages_, &QTabWidget::currentChanged, this, &ToolsWindow::enableActions);
    connect(&exporting_, &BackgroundJob::failed, this,
            [this](const QString& message) { showError(this, tr("Cannot export"), message); });
    showName();
    enableActions();
}

ToolsWindow::~ToolsWindow() {
    QSettings().setValue(kToolsGeometryKey, saveGeometry());
    hide();
    pages_->disconnect(this);
}

void ToolsWindow::addPage(Tool tool) {
    auto* added = new ToolPage(*document_, tool);
    pages_->setTabToolTip(pages_->addTab(added, asMenuText(ToolWording::title(tool))),
                          asToolTip(ToolWording::purpose(tool)));
    ToolRunner* runner = &added->runner();
    auto* working = new JobIndicator(runner->job(), tr("Working…"));
    statusBar()->addPermanentWidget(working);
    working->hide();
    connect(runner, &ToolRunner::progressed, working,
            [working](double fraction) { working->showProgress(tr("Working…"), fraction); });
    connect(runner, &ToolRunner::answered, this, &ToolsWindow::enableActions);
    connect(&added->outcome(), &OutcomePanel::exampleChosen, this, &ToolsWindow::tryExample);
    connect(&added->outcome().plot(), &Plot::pointedAt, this, &ToolsWindow::tell);
}

void ToolsWindow::createActions(QAction* report) {
    const auto named = [](const char* name, QAction* action) {
        action->setObjectName(QLatin1String(name));
        return action;
    };
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QAction* save =
        file->addAction(lineIcon("save"), tr("&Save"), QKeySequence::Save, this, [this] { files_->save(); });
    file->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { files_->askToSaveAs(); });
    file->addSeparator();
    QAction* picture =
        named("exportToolPicture", file->addAction(lineIcon("export"), tr("Export the &picture…"),
                                                   Qt::CTRL | Qt::Key_E, this, &ToolsWindow::exportPicture));
    file->addAction(report);
    file->addSeparator();
    file->addAction(tr("&Close"), Qt::CTRL | Qt::Key_W, this, &QWidget::close);

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    const QList<QAction*> history = EditActions::makeHistory(*document_, this);
    edit->addActions(history);
    edit->addSeparator();
    QAction* findings = named("copyFindings", edit->addAction(lineIcon("copy"), tr("Copy the &findings"), this,
                                                              &ToolsWindow::copyFindings));
    QAction* copy =
        named("copyToolPicture", edit->addAction(tr("Copy the &picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, this,
                                                 &ToolsWindow::copyPicture));
    edit->addSeparator();
    clear_ = named("clearTool", edit->addAction(lineIcon("clear"), tr("C&lear this tool"), this, [this] {
        document_->change(tr("Clear the tool"), [this](Study& study) { copyEntries(tool(), {}, study.tools); });
    }));
    clear_->setToolTip(asToolTip(tr("Empties this page, which then has no part in projects and reports.")));

    QMenu* view = menuBar()->addMenu(tr("&View"));
    QAction* frame = view->addAction(lineIcon("fit-view"), tr("&Zoom to fit"), Qt::CTRL | Qt::Key_0, this,
                                     [this] { page().outcome().plot().frame(); });
    outcomeActions_ = {findings, picture, frame, copy};

    QMenu* offers = menuBar()->addMenu(tr("E&xamples"));
    for (const Example& example : examples()) {
        if (example.tool) {
            offers->addAction(asMenuText(example.title), this, [this, example] { tryExample(example); });
        }
    }

    QToolBar* bar = addToolBar(tr("Toolbar"));
    bar->setObjectName(QStringLiteral("toolsBar"));
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addAction(save);
    bar->addSeparator();
    for (QAction* action : history) {
        bar->addAction(action);
        qobject_cast<QToolButton*>(bar->widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
    }
    bar->addSeparator();
    bar->addActions({findings, picture, frame});
    bar->addSeparator();
    bar->addAction(clear_);
}

Tool ToolsWindow::tool() const {
    return static_cast<Tool>(pages_->currentIndex());
}

ToolPage& ToolsWindow::page() const {
    return *qobject_cast<ToolPage*>(pages_->currentWidget());
}

void ToolsWindow::showTool(Tool tool) {
    pages_->setCurrentIndex(static_cast<int>(tool));
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
    page().setFocus();
}

void ToolsWindow::enableActions() {
    for (QAction* action : outcomeActions_) {
        action->setEnabled(page().runner().answer().outcome != nullptr);
    }
    clear_->setEnabled(document_->study().tools.isUsed(tool()));
}

// An undo must not change a page unseen.
void ToolsWindow::followChange() {
    const ToolSettings before = std::exchange(shown_, document_->study().tools);
    const auto isChanged = [&](Tool each) { return !haveSameEntries(each, before, shown_); };
    if (std::ranges::count_if(kTools, isChanged) == 1) {
        pages_->setCurrentIndex(static_cast<int>(*std::ranges::find_if(kTools, isChanged)));
    }
    enableActions();
}

// An example that needs no measurements leaves the user's own alone.
void ToolsWindow::tryExample(const Example& example) {
    if (!example.tool || !example.data.isEmpty()) {
        files_->openExample(example);
        return;
    }
    document_->change(tr("Fill in the example"),
                      [&](Study& study) { copyEntries(*example.tool, example.entries(), study.tools); });
    showTool(*example.tool);
    tell(tr("The numbers of this example are synthetic."));
}

void ToolsWindow::tell(const QString& message) {
    constexpr int kMillisecondsShown = 6000;
    statusBar()->showMessage(message, kMillisecondsShown);
}

} // namespace hullfit
