// Notices when the document's data file changes on disk, and reloads it on request or follows it.
#pragma once

#include "ui/document/document.h"

#include <QFrame>
#include <QTimer>

class QAction;
class QLabel;

#include <filesystem>

namespace hullfit {

class FileController;

/// The widget is the notice that it shows.
class FileWatcher : public QFrame {
    Q_OBJECT

public:
    FileWatcher(Document& document, FileController& files, QWidget* parent);

    QAction* reloadAction() const { return reload_; }
    QAction* followAction() const { return follow_; }

private:
    struct Stamp {
        std::filesystem::file_time_type modified;
        qint64 size = -1;
        bool operator==(const Stamp&) const = default;
    };

    QString path() const;
    Stamp stampOnDisk() const;
    void startWatching();
    void check();
    void reload(bool isAutomatic);
    void receive(std::shared_ptr<const Source> source, bool isAutomatic);
    void showNotice(const QString& text);

    Document* document_;
    FileController* files_;
    QLabel* text_;
    QAction* reload_;
    QAction* follow_;
    Stamp known_;
    /// Polled, since file notifications miss network drives and files that are replaced.
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace hullfit
