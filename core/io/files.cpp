#include "core/io/files.h"

#include "core/io/input_error.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSaveFile>

namespace hullfit {
namespace {

struct FilesText {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

QString causeOf(const QFileDevice& file) {
    return QFileInfo(file.fileName()).isDir() ? FilesText::tr("It is a folder") : file.errorString();
}

} // namespace

std::unique_ptr<QFile> openForReading(const QString& path) {
    auto file = std::make_unique<QFile>(path);
    if (!(path == u"-" ? file->open(stdin, QIODevice::ReadOnly) : file->open(QIODevice::ReadOnly))) {
        throw InputError(FilesText::tr("Cannot read %1: %2.").arg(path, causeOf(*file)));
    }
    return file;
}

void writeFileAtomically(const QString& path, const QByteArray& content) {
    const auto fail = [&path](const QFileDevice& file) {
        return InputError(FilesText::tr("Cannot write %1: %2.").arg(path, causeOf(file)));
    };
    // A device or a pipe is written to, never replaced.
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        QFile device(path);
        if (!device.open(QIODevice::WriteOnly) || device.write(content) != content.size() || !device.flush()) {
            throw fail(device);
        }
        return;
    }
    QSaveFile file(path);
    // Qt 6.4 commits even if the last buffered write fails, so that is flushed and checked first.
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.flush() ||
        !file.commit()) {
        throw fail(file);
    }
}

} // namespace hullfit
