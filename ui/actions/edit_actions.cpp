#include "ui/actions/edit_actions.h"

#include "core/text/input_error.h"
#include "ui/actions/file_controller.h"
#include "ui/document/row_commands.h"
#include "ui/labels.h"
#include "ui/panels/measurement_table.h"
#include "ui/panels/small_dialogs.h"
#include "ui/plots/data_editor.h"
#include "ui/plots/peak_tool.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>

namespace hullfit {

EditActions::EditActions(Document& document, FileController& files, MeasurementTable& table, QWidget* window)
    : QObject(window), document_(&document), files_(&files), table_(&table), window_(window),
      menu_(new QMenu(tr("&Edit"), window)) {
    menu_->addActions(makeHistory(document, this));
    menu_->addSeparator();
    addClipboardActions();
    menu_->addSeparator();
    addRowActions();
    add(
        "revertAll", tr("Revert a&ll edits"), {},
        [this] { return !document_->study().edits->isEmpty() && document_->study().asRead().size() > 0; },
        [this] { RowCommands(*document_).revertAll(); });
    menu_->addSeparator();
    addMarker_ = add(
        "addMarker", tr("Add &marker"), Qt::CTRL | Qt::Key_M,
        [this] { return document_->scene().analysis != nullptr && document_->scene().against() == 0; },
        [this] { placeMarker(); });
    addMarker_->setIcon(lineIcon("marker"));
    addMarker_->setToolTip(
        asToolTip(tr("Adds a marker that reads the range of y. Drag it to any x, beyond the data too.")));
    add("editTitles", tr("&Titles and units…"), {}, {}, [this] { SmallDialogs::editTitles(*document_, window_); });
    add(
        "editColumns", tr("C&olumns and bounds…"), {},
        [this] { return document_->study().source->table->rows() > 0; }, [this] { files_->editColumns(); });

    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        auto* popup = new QMenu(table_);
        popup->setAttribute(Qt::WA_DeleteOnClose);
        popup->addActions(clipboardActions_);
        popup->addSeparator();
        popup->addActions(rowActions_);
        popup->popup(table_->viewport()->mapToGlobal(position));
    });
}

QList<QAction*> EditActions::makeHistory(Document& document, QObject* parent) {
    QAction* undo = document.undoStack().createUndoAction(parent, tr("&Undo"));
    undo->setShortcut(QKeySequence::Undo);
    undo->setIcon(lineIcon("undo"));
    QAction* redo = document.undoStack().createRedoAction(parent, tr("&Redo"));
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    redo->setIcon(lineIcon("redo"));
    // Qt joins the two with a space, which not every language can do.
    connect(&document.undoStack(), &QUndoStack::undoTextChanged, undo, [undo](const QString& step) {
        undo->setText(step.isEmpty() ? tr("&Undo") : tr("&Undo %1").arg(step));
    });
    connect(&document.undoStack(), &QUndoStack::redoTextChanged, redo, [redo](const QString& step) {
        redo->setText(step.isEmpty() ? tr("&Redo") : tr("&Redo %1").arg(step));
    });
    return {undo, redo};
}

QAction* EditActions::add(const char* name, const QString& text, const QKeySequence& key,
                          std::function<bool()> isPossible, std::function<void()> run) {
    QAction* action = menu_->addAction(text, key, this, [this, run = std::move(run)] {
        try {
            run();
        } catch (const InputError& error) {
            showError(window_, tr("Cannot edit"), error.message());
        }
    });
    action->setObjectName(QLatin1String(name));
    if (isPossible) {
        const auto update = [action, isPossible = std::move(isPossible)] { action->setEnabled(isPossible()); };
        connect(document_, &Document::sceneChanged, action, update);
        connect(document_, &Document::selectionChanged, action, update);
        update();
    }
    return action;
}

void EditActions::addClipboardActions() {
    const auto hasSelection = [this] { return !document_->selection().isEmpty(); };
    // From the plot, whole rows are meant, whichever cells the table has selected.
    const auto remove = [this] {
        table_->hasFocus() ? table_->deleteSelection() : RowCommands(*document_).remove(document_->selection());
    };
    clipboardActions_ << add("cut", tr("Cu&t"), QKeySequence::Cut, hasSelection, [this] {
        table_->copy();
        table_->deleteSelection();
    }) << add("copy", tr("&Copy"), QKeySequence::Copy, hasSelection, [this] {
        table_->copy();
    }) << add("paste", tr("&Paste"), QKeySequence::Paste, {}, [this] {
        const QString text = QApplication::clipboard()->text();
        // A table pasted into an empty document is read like a file, so that its columns find their roles.
        const bool isTable = document_->scene().measurements.size() == 0 && text.trimmed().contains(u'\n') &&
                             text.contains(QRegularExpression(QStringLiteral("[\t,; ]")));
        isTable ? files_->openText(text) : table_->paste(text);
    }) << add("delete", tr("&Delete"), QKeySequence::Delete, hasSelection, remove);
    add("selectAll", tr("Select &all"), QKeySequence::SelectAll, {},
        [this] { document_->select(document_->scene().rows()); });
}

void EditActions::addRowActions() {
    const RowCommands rows(*document_);
    const auto selected = [this] { return document_->selection(); };
    const auto excluded = [this] { return document_->study().settings.excluded; };
    rowActions_ << add(
                       "insertRow", tr("&Insert a row"), Qt::CTRL | Qt::Key_I,
                       [this] { return document_->scene().measurements.takesNewRows(); },
                       [=] {
                           rows.insert(selected().isEmpty() ? std::nullopt
                                                            : std::optional(selected().runs().front().first));
                       })
                << add(
                       "exclude", tr("&Exclude from the fit"), Qt::CTRL | Qt::Key_D,
                       [=] { return !selected().without(excluded()).isEmpty(); },
                       [=] { rows.setExcluded(selected(), true); })
                << add(
                       "include", tr("I&nclude in the fit"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
                       [=] { return !selected().common(excluded()).isEmpty(); },
                       [=] { rows.setExcluded(selected(), false); })
                << add(
                       "keepOnly", tr("&Fit only the selected rows"), Qt::CTRL | Qt::Key_K,
                       [=, this] { return !selected().isEmpty() && selected() != document_->scene().used; },
                       [=] { rows.keepOnly(selected()); })
                << add(
                       "resize", tr("Change the &bounds…"), Qt::CTRL | Qt::Key_B,
                       [=] { return !selected().isEmpty(); },
                       [this] { SmallDialogs::resizeSelection(*document_, window_); })
                << add(
                       "revert", tr("Re&vert to what was read"), Qt::CTRL | Qt::Key_R,
                       [this] { return !document_->selection().common(document_->scene().edited).isEmpty(); },
                       [this, rows] { rows.revert(document_->selection().common(document_->scene().edited)); });
}

// At a round x in the data where there is no marker yet.
void EditActions::placeMarker() {
    const std::shared_ptr<const Analysis> analysis = document_->scene().analysis;
    if (!analysis) {
        return;
    }
    document_->change(tr("Add a marker"), [measured = analysis->measuredX](Study& study) {
        constexpr double kGoldenSection = 0.618;
        std::vector<Decimal>& markers = study.settings.options.predictAt;
        const double share = std::fmod(0.5 + kGoldenSection * static_cast<double>(markers.size()), 1.0);
        markers.push_back(roundedToStep(measured.lo + share * measured.width(), measured.width() / 20).trimmed());
        study.holdFurtherVariables();
    });
}

void EditActions::addContextMenu(QWidget& plot, DataEditor& editor) {
    plot.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&plot, &QWidget::customContextMenuRequested, this, [this, &plot, &editor](QPoint position) {
        editor.selectAt(position);
        auto* popup = new QMenu(&plot);
        popup->setAttribute(Qt::WA_DeleteOnClose);
        if (const std::optional<std::size_t> marker = editor.markerAt(position)) {
            popup->addAction(tr("Remove this marker"), &editor,
                             [&editor, index = *marker] { editor.removeMarker(index); });
        } else if (editor.isInData(position) && editor.showsX()) {
            popup->addAction(tr("Read the corridor here"), &editor,
                             [&editor, position] { editor.addMarkerAt(position); });
            popup->addAction(tr("Add a point here"), &editor, [&editor, position] { editor.addPointAt(position); })
                ->setVisible(editor.canAddPoints());
            auto* peaks = plot.findChild<PeakTool*>();
            popup->addAction(peaks->action()->isVisible() ? tr("Add a peak here") : tr("Fit a peak here"), peaks,
                             [peaks, position] { peaks->addPeakAt(position); });
        }
        popup->addSeparator();
        popup->addActions(rowActions_.mid(1) << clipboardActions_.back());
        popup->addSeparator();
        for (const char* name :
             {"chooseRange", "clearRange", "editTitles", "logX", "logY", "zoomToFit", "copyDataPlot"}) {
            popup->addAction(window_->findChild<QAction*>(QLatin1String(name)));
        }
        popup->popup(plot.mapToGlobal(position));
    });
}

} // namespace hullfit
