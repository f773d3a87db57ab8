// Keeps a copy of unsaved work, so that it can be offered back after a crash.
//
// Each running window holds a lock beside its copy. A copy whose lock has no living owner was left by a crash.
#pragma once

#include "core/study/project.h"
#include "ui/document/background_job.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace hullfit {

class Recovery : public QObject {
    Q_OBJECT

public:
    /// Work that a crash left behind. While this lives, no other window offers it.
    struct Orphan {
        QString path;
        QString name; ///< Of the document; empty if that is not known.
        QDateTime time;
        std::shared_ptr<QLockFile> lock;

        void discard() const;
    };

    /// `unsavedWork` returns nothing while all is saved.
    Recovery(std::function<std::optional<Project>()> unsavedWork, std::function<QString()> name);
    /// A clean exit leaves no copy.
    ~Recovery() override;
    Q_DISABLE_COPY_MOVE(Recovery)

    /// The newest, if there is any.
    static std::optional<Orphan> findOrphan();

    /// Brings the copy up to date shortly.
    void noteChange();
    /// Takes over an orphan's file as this window's copy, so that the work is never without one.
    void adopt(const Orphan& orphan);

signals:
    void updated();
    void failed(const QString& message);

private:
    void update();

    std::function<std::optional<Project>()> unsavedWork_;
    std::function<QString()> name_;
    QString path_;
    QLockFile lock_;
    QTimer timer_;
    BackgroundJob job_;
};

} // namespace hullfit
