#include "ui/panels/recent_files.h"

#include "core/text/paths.h"

#include <QDir>
#include <QSettings>

namespace hullfit {
namespace {

constexpr QLatin1String kRecentFilesKey("recentFiles");

} // namespace

QStringList RecentFiles::list() {
    return QSettings().value(kRecentFilesKey).toStringList();
}

void RecentFiles::add(const QString& path) {
    constexpr qsizetype kMostKept = 10;
    QStringList paths = list();
    paths.prepend(absolutePath(path));
    paths.removeDuplicates();
    QSettings().setValue(kRecentFilesKey, paths.mid(0, kMostKept));
}

void RecentFiles::clear() {
    QSettings().remove(kRecentFilesKey);
}

QString RecentFiles::folder() {
    return list().isEmpty() ? QDir::currentPath() : QFileInfo(list().front()).path();
}

} // namespace hullfit
