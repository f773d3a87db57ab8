#include "ui/document/recovery.h"

#include "core/text/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace hullfit {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + QStringLiteral("/recovery")};
}

QString lockPathOf(const QString& path) {
    return path + QStringLiteral(".lock");
}

// Beside the copy, which may be too large to read just for that.
QString namePathOf(const QString& path) {
    return path + QStringLiteral(".name");
}

void removeCopy(const QString& path) {
    QFile::remove(path);
    QFile::remove(namePathOf(path));
}

} // namespace

void Recovery::Orphan::discard() const {
    removeCopy(path);
}

Recovery::Recovery(std::function<std::optional<Project>()> unsavedWork, std::function<QString()> name)
    : unsavedWork_(std::move(unsavedWork)), name_(std::move(name)),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + QStringLiteral(".hullfit"))),
      lock_(lockPathOf(path_)) {
    constexpr int kMillisecondsOfDelay = 500;
    timer_.setSingleShot(true);
    timer_.setInterval(kMillisecondsOfDelay);
    connect(&timer_, &QTimer::timeout, this, &Recovery::update);
    connect(&job_, &BackgroundJob::failed, this, &Recovery::failed);
}

Recovery::~Recovery() {
    job_.abandonAndWait();
    removeCopy(path_);
}

std::optional<Recovery::Orphan> Recovery::findOrphan() {
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({QStringLiteral("*.hullfit")}, QDir::Files, QDir::Time)) {
        auto lock = std::make_shared<QLockFile>(lockPathOf(file.filePath()));
        // Only a dead owner frees a lock, however old it is.
        lock->setStaleLockTime(0);
        if (lock->tryLock(0)) {
            QFile name(namePathOf(file.filePath()));
            return Orphan{file.filePath(),
                          name.open(QIODevice::ReadOnly) ? QString::fromUtf8(name.readLine()) : QString(),
                          file.lastModified(), std::move(lock)};
        }
    }
    return std::nullopt;
}

void Recovery::noteChange() {
    if (!timer_.isActive()) {
        timer_.start();
    }
}

void Recovery::adopt(const Orphan& orphan) {
    job_.abandonAndWait();
    if (lock_.isLocked() || lock_.tryLock(0)) {
        removeCopy(path_);
        QFile::rename(orphan.path, path_);
        QFile::rename(namePathOf(orphan.path), namePathOf(path_));
    }
}

void Recovery::update() {
    // One write at a time, so that an older copy cannot land after a newer one.
    if (job_.isBusy()) {
        timer_.start();
        return;
    }
    const std::optional<Project> work = unsavedWork_();
    if (!work) {
        removeCopy(path_);
        return;
    }
    if (!lock_.isLocked() && recoveryFolder().mkpath(QStringLiteral("."))) {
        lock_.tryLock(0);
    }
    job_.start([this, path = path_, project = *work,
                name = name_()](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
        writeFileAtomically(namePathOf(path), name.toUtf8());
        writeFileAtomically(path, projectToJson(project));
        return [this] { emit updated(); };
    });
}

} // namespace hullfit
