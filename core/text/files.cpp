#include "core/text/files.h"

#include "core/text/input_error.h"
#include "core/text/paths.h"

#include <QCoreApplication>
#include <QSaveFile>

#include <cerrno>
#include <charconv>
#include <cstdio>

namespace hullfit {
namespace {

struct FilesText {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

namespace fs = std::filesystem;

QString causeOfErrno() {
    return QString::fromStdString(std::generic_category().message(errno));
}

// Qt's spelling of the path, if it has one.
std::optional<QString> spelledForQt(const fs::path& path) {
    const QString text = fromNativeText(path.string());
    return text.isValidUtf16() ? std::optional(text.startsWith(u':') ? QStringLiteral("./") + text : text)
                               : std::nullopt;
}

// Returns the cause of a failure, or nothing.
QString openNatively(QFile& file, const fs::path& path, QIODevice::OpenMode mode) {
    if (const std::optional<QString> spelled = spelledForQt(path)) {
        file.setFileName(*spelled);
        return file.open(mode) ? QString() : file.errorString();
    }
    const char* letters =
        mode.testFlag(QIODevice::Append) ? "ab" : (mode.testFlag(QIODevice::NewOnly) ? "wbx" : "rb");
    std::FILE* stream = std::fopen(path.c_str(), letters);
    return stream != nullptr && file.open(stream, mode, QFile::AutoCloseHandle) ? QString() : causeOfErrno();
}

QString writeAll(QFileDevice& file, const QByteArray& content) {
    return file.write(content) == content.size() && file.flush() ? QString() : file.errorString();
}

// Follows links, but not those that stand for a process's open streams.
fs::path withLinksFollowed(fs::path path) {
    constexpr int kMostLinks = 40;
    std::error_code error;
    for (int links = 0; links < kMostLinks && fs::is_symlink(path, error); ++links) {
        const fs::path folder = fs::canonical(fs::absolute(path, error).parent_path(), error);
        if (folder.filename() == "fd" && folder.string().starts_with("/proc/")) {
            return folder / path.filename();
        }
        path = folder / fs::read_symlink(path, error);
    }
    return path;
}

// Opened anew, a stream would have a position of its own, and what we print next would overwrite this.
std::optional<int> ownDescriptorOf(const fs::path& path) {
    std::error_code error;
    const std::string name = path.filename().string();
    int descriptor = 0;
    const bool isNumber = std::from_chars(name.data(), name.data() + name.size(), descriptor).ec == std::errc();
    return isNumber && path.parent_path() == fs::canonical("/dev/fd", error) ? std::optional(descriptor)
                                                                             : std::nullopt;
}

QString writeThrough(const fs::path& path, const QByteArray& content) {
    QFile file;
    QString cause;
    if (const std::optional<int> descriptor = ownDescriptorOf(path)) {
        cause =
            file.open(*descriptor, QIODevice::WriteOnly | QIODevice::Unbuffered) ? QString() : file.errorString();
    } else {
        cause = openNatively(file, path, QIODevice::WriteOnly | QIODevice::Append);
    }
    return cause.isEmpty() ? writeAll(file, content) : cause;
}

QString replaceFile(const fs::path& path, const QByteArray& content) {
    if (const std::optional<QString> spelled = spelledForQt(path)) {
        QSaveFile file(*spelled);
        // Qt 6.4 commits even if the last buffered write fails, so that is flushed and checked first.
        const bool isWritten =
            file.open(QIODevice::WriteOnly) && writeAll(file, content).isEmpty() && file.commit();
        return isWritten ? QString() : file.errorString();
    }
    const fs::path part = path.string() + '.' + std::to_string(QCoreApplication::applicationPid());
    QFile file;
    if (QString cause = openNatively(file, part, QIODevice::WriteOnly | QIODevice::NewOnly); !cause.isEmpty()) {
        return cause;
    }
    QString cause = writeAll(file, content);
    file.close();
    cause = cause.isEmpty() && std::rename(part.c_str(), path.c_str()) != 0 ? causeOfErrno() : cause;
    std::error_code ignored;
    fs::remove(part, ignored);
    return cause;
}

} // namespace

std::unique_ptr<QFile> openForReading(const QString& path) {
    auto file = std::make_unique<QFile>();
    QString cause;
    if (path == u"-") {
        cause = file->open(stdin, QIODevice::ReadOnly) ? QString() : file->errorString();
    } else {
        cause = fs::is_directory(statusOf(path)) ? FilesText::tr("It is a folder")
                                                 : openNatively(*file, nativePath(path), QIODevice::ReadOnly);
    }
    if (!cause.isEmpty()) {
        throw InputError(FilesText::tr("Cannot read %1: %2.").arg(path, cause));
    }
    return file;
}

void writeFileAtomically(const QString& path, const QByteArray& content) {
    const fs::path target = withLinksFollowed(nativePath(path));
    std::error_code ignored;
    const fs::file_status status = fs::symlink_status(target, ignored);
    QString cause = FilesText::tr("It is a folder");
    if (!fs::is_directory(status)) {
        cause = fs::exists(status) && !fs::is_regular_file(status) ? writeThrough(target, content)
                                                                   : replaceFile(target, content);
    }
    if (!cause.isEmpty()) {
        throw InputError(FilesText::tr("Cannot write %1: %2.").arg(path, cause));
    }
}

} // namespace hullfit
