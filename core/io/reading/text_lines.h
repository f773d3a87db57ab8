// A file's lines as UTF-8, whatever its encoding and line ends, read in pieces of bounded size.
#pragma once

#include "core/io/read_options.h"

#include <QIODevice>
#include <QStringDecoder>

#include <deque>
#include <optional>
#include <stop_token>
#include <string>

namespace hullfit {

class TextLines {
    Q_DECLARE_TR_FUNCTIONS(TextLines)

public:
    /// Everything here throws `InputError`.
    TextLines(QIODevice& device, QString source, const ReadOptions& options, std::stop_token stop);

    /// Valid until the next call of `next` or `peek`.
    std::optional<std::string_view> next();
    /// A line further on, without taking it; null past the end. Valid until that line is taken.
    const std::string* peek(std::size_t ahead);
    /// Of the line last taken, from 1.
    qint64 number() const { return taken_; }

    QString encoding() const {
        return encoding_.isEmpty() ? QStringLiteral("UTF-8") : QString::fromLatin1(encoding_);
    }
    /// A code page can only be guessed.
    bool isEncodingGuessed() const { return isGuessed_; }

private:
    std::optional<std::string_view> readLine();
    bool refill();
    void decode(QByteArray& bytes);
    void refuseBinary(const QByteArray& start) const;
    void refuseTooManyLines();

    QIODevice* device_;
    QString source_;
    std::stop_token stop_;
    bool waitsForLineEnd_;
    QByteArray encoding_; ///< Empty while all has been ASCII.
    std::optional<QStringDecoder> decoder_;
    bool isGuessed_ = false;
    bool isAtStart_ = true;
    bool endedInReturn_ = false;

    std::string buffer_; ///< Decoded, with `\n` as the only line end.
    std::size_t position_ = 0;
    std::deque<std::string> peeked_;
    std::string current_;
    qint64 taken_ = 0;
};

} // namespace hullfit
