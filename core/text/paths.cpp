#include "core/text/paths.h"

#include <QByteArrayView>

namespace hullfit {
namespace {

constexpr char16_t kFirstEscape = 0xDC00;

} // namespace

QString fromNativeText(std::string_view bytes) {
    constexpr std::size_t kLongestCharacter = 4;
    QString text;
    while (!bytes.empty()) {
        std::size_t length = 1;
        while (length <= kLongestCharacter && !QByteArrayView(bytes.substr(0, length)).isValidUtf8()) {
            ++length;
        }
        if (length > kLongestCharacter) {
            text += QChar(kFirstEscape + static_cast<unsigned char>(bytes.front()));
            length = 1;
        } else {
            // Alone, a byte-order mark would be dropped.
            text += QString::fromStdString(' ' + std::string(bytes.substr(0, length))).mid(1);
        }
        bytes.remove_prefix(length);
    }
    return text;
}

std::filesystem::path nativePath(const QString& path) {
    std::string bytes;
    qsizetype start = 0;
    for (qsizetype at = 0; at < path.size(); ++at) {
        if (path[at].isLowSurrogate() && (at == 0 || !path[at - 1].isHighSurrogate())) {
            bytes +=
                path.mid(start, at - start).toStdString() + static_cast<char>(path[at].unicode() - kFirstEscape);
            start = at + 1;
        }
    }
    return bytes + path.mid(start).toStdString();
}

QString absolutePath(const QString& path) {
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(nativePath(path), error);
    return error ? path : fromNativeText(absolute.lexically_normal().generic_string());
}

std::filesystem::file_status statusOf(const QString& path) {
    std::error_code ignored;
    return std::filesystem::status(nativePath(path), ignored);
}

bool isSameFile(const QString& one, const QString& other) {
    std::error_code ignored;
    return std::filesystem::equivalent(nativePath(one), nativePath(other), ignored);
}

} // namespace hullfit
