#include "ui/actions/file_watcher.h"

#include "core/study/source_change.h"
#include "core/table/reading/table_reader.h"
#include "core/text/paths.h"
#include "ui/actions/file_controller.h"
#include "ui/labels.h"

#include <QAction>
#include <QApplication>
#include <QFileInfo>
#include <QHBoxLayout>
#include <QToolButton>

namespace hullfit {
namespace {

// With the same options and roles. Roles go by name, so they follow a column that has moved.
Source readAgain(const Source& old, const RowSet& forgiven, bool waitsForLineEnd, const std::stop_token& stop) {
    ReadOptions options = old.table->options;
    options.waitsForLineEnd = waitsForLineEnd;
    Table table = readTableFile(old.table->source, options, stop);
    table.options = old.table->options;
    const GuessedRoles roles{old.roles, notesOnRoles(table, old.roles)};
    Source source = Source::read(std::make_shared<const Table>(std::move(table)), roles, forgiven);
    source.isFile = true;
    return source;
}

} // namespace

FileWatcher::FileWatcher(Document& document, FileController& files, QWidget* parent)
    : QFrame(parent), document_(&document), files_(&files), text_(makePlainLabel()),
      reload_(new QAction(tr("Re&load"), this)), follow_(new QAction(tr("&Follow the file"), this)) {
    constexpr int kMillisecondsBetweenLooks = 400;
    reload_->setObjectName(QStringLiteral("reload"));
    reload_->setShortcut(Qt::Key_F5);
    follow_->setObjectName(QStringLiteral("follow"));
    follow_->setCheckable(true);
    follow_->setToolTip(
        asToolTip(tr("Reload the file whenever it changes, while an experiment runs. Your edits are kept.")));
    text_->setObjectName(QStringLiteral("fileNotice"));
    setFrameShape(QFrame::StyledPanel);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 2, 2, 2);
    layout->addWidget(text_, 1);
    auto* dismiss = new QAction(tr("Dismiss"), this);
    for (QAction* action : {reload_, follow_, dismiss}) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        layout->addWidget(button);
    }

    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    connect(reload_, &QAction::triggered, this, [this] { reload(false); });
    connect(follow_, &QAction::triggered, this, [this](bool follows) {
        if (follows) {
            reload(true);
        }
    });
    connect(&job_, &BackgroundJob::failed, this,
            [this](const QString& message) { showNotice(tr("The file could not be reloaded. %1").arg(message)); });
    connect(files_, &FileController::loaded, this, &FileWatcher::startWatching);
    connect(&timer_, &QTimer::timeout, this, &FileWatcher::check);
    timer_.start(kMillisecondsBetweenLooks);
    startWatching();
}

QString FileWatcher::path() const {
    const Source& source = *document_->study().source;
    return source.isFile ? source.table->source : QString();
}

FileWatcher::Stamp FileWatcher::stampOnDisk() const {
    const std::filesystem::path file = nativePath(path());
    std::error_code error;
    const auto size = static_cast<qint64>(file_size(file, error));
    return error ? Stamp() : Stamp{last_write_time(file, error), size};
}

void FileWatcher::startWatching() {
    job_.abandon();
    known_ = stampOnDisk();
    follow_->setChecked(false);
    reload_->setEnabled(!path().isEmpty());
    follow_->setEnabled(!path().isEmpty());
    hide();
}

void FileWatcher::check() {
    // The table must not change under a drag or an open dialog.
    const bool isUserBusy = document_->isInGesture() || QApplication::activeModalWidget() != nullptr ||
                            QApplication::activePopupWidget() != nullptr ||
                            QApplication::mouseButtons() != Qt::NoButton;
    const Stamp stamp = path().isEmpty() ? Stamp() : stampOnDisk();
    if (stamp == known_ || stamp.size < 0 || job_.isBusy() || isUserBusy) {
        return;
    }
    // A slow fit is left to finish, or a fast experiment would never show a result.
    if (!follow_->isChecked()) {
        known_ = stamp;
        showNotice(tr("%1 has changed on disk.").arg(QFileInfo(path()).fileName()));
    } else if (!document_->solver().isBusy()) {
        reload(true);
    }
}

void FileWatcher::reload(bool isAutomatic) {
    known_ = stampOnDisk();
    job_.start([this, isAutomatic, study = document_->committedStudy()](
                   const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        auto source =
            std::make_shared<const Source>(readAgain(*study.source, study.settings.excluded, isAutomatic, stop));
        return [this, isAutomatic, source, old = study.source] {
            if (document_->study().source == old && !document_->isInGesture()) {
                receive(source, isAutomatic);
            } else {
                known_ = {};
            }
        };
    });
}

void FileWatcher::receive(std::shared_ptr<const Source> source, bool isAutomatic) {
    hide();
    if (const RowSet conflicts = rowsInConflict(document_->study(), *source); isAutomatic && !conflicts.isEmpty()) {
        follow_->setChecked(false);
        showNotice(tr("Following has stopped: row(s) %1, which you edited or left out, changed on disk.", nullptr,
                      static_cast<int>(conflicts.size()))
                       .arg(conflicts.toDisplayString()));
        return;
    }
    files_->replaceSource(tr("Reload"), std::move(source),
                          isAutomatic ? Document::Merge::Follow : Document::Merge::Never);
}

void FileWatcher::showNotice(const QString& text) {
    text_->setText(text);
    show();
}

} // namespace hullfit
