// The files last opened or saved, kept between runs.
#pragma once

#include <QStringList>

namespace hullfit {

class RecentFiles {
public:
    /// Newest first.
    static QStringList list();
    static void add(const QString& path);
    static void clear();
    /// That of the newest, or the working folder.
    static QString folder();
};

} // namespace hullfit
