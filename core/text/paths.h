// The names of files, as the system has them. Qt takes a name that starts with a colon for one of its resources,
// and cannot spell one that is not UTF-8, so users' paths do not go to QFile or QFileInfo as they are.
#pragma once

#include <QString>

#include <filesystem>
#include <string_view>

namespace hullfit {

/// Each byte that is not UTF-8 becomes a lone surrogate, which `nativePath` turns back.
QString fromNativeText(std::string_view bytes);
std::filesystem::path nativePath(const QString& path);

QString absolutePath(const QString& path);
/// Of what the path leads to, after any links.
std::filesystem::file_status statusOf(const QString& path);
/// Both exist, and are one file under whatever names.
bool isSameFile(const QString& one, const QString& other);

} // namespace hullfit
