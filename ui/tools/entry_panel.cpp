#include "ui/tools/entry_panel.h"

#include "ui/labels.h"
#include "ui/panels/file_dialogs.h"
#include "ui/panels/job_indicator.h"
#include "ui/theme.h"
#include "ui/tools/typing.h"

#include <QBoxLayout>
#include <QPushButton>

namespace hullfit {

EntryPanel::EntryPanel(EntryModel& model, const QString& name, const QString& fileHelp, QWidget* parent)
    : QWidget(parent), model_(&model), table_(new EntryTable(model)), mistake_(makePlainLabel()) {
    table_->setObjectName(name);
    mistake_->setObjectName(name + QStringLiteral("Error"));
    QLabel* note = makePlainLabel();
    note->setObjectName(name + QStringLiteral("Note"));
    auto* load = new QPushButton(lineIcon("open"), tr("Load from a file…"));
    load->setObjectName(name + QStringLiteral("Load"));
    load->setToolTip(asToolTip(fileHelp));
    auto* remove = new QPushButton(tr("Delete"));
    remove->setObjectName(name + QStringLiteral("Delete"));
    remove->setToolTip(asToolTip(tr("Deletes what is selected in the table.")));
    remove->setEnabled(false);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(load);
    buttons->addWidget(remove);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(table_, 1);
    layout->addWidget(mistake_);
    layout->addWidget(note);
    layout->addWidget(new JobIndicator(table_->reading(), tr("Reading…")));
    layout->addLayout(buttons);
    mistake_->hide();
    note->hide();

    connect(load, &QPushButton::clicked, this, [this] {
        askForFileToOpen(window(), {tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods)"), tr("All files (*)")},
                         [this](const QString& path) { table_->openFile(path); });
    });
    connect(remove, &QPushButton::clicked, table_, &EntryTable::deleteSelection);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, remove,
            [this, remove] { remove->setEnabled(table_->selectionModel()->hasSelection()); });
    connect(table_, &EntryTable::refused, note,
            [note](const QString& reason) { showEntryMessage(*note, reason, false); });
    connect(table_, &EntryTable::imported, note,
            [note](const QStringList& notes) { showEntryMessage(*note, notes.join(u'\n'), true); });
    connect(&model.document(), &Document::toolsChanged, note, &QWidget::hide);
}

bool EntryPanel::mark(const ToolMistake& mistake) {
    const QModelIndex cell = model_->mark(mistake);
    showEntryMessage(*mistake_, cell.isValid() ? mistake.message : QString(),
                     cell.data(Qt::DisplayRole).toString().isEmpty());
    // Whoever is at work in the table keeps their place.
    if (cell.isValid() && !table_->isAncestorOf(window()->focusWidget())) {
        table_->scrollTo(cell);
    }
    return cell.isValid();
}

} // namespace hullfit
