// A file's lines as UTF-8, whatever its encoding and line ends, read in pieces of bounded size.
#pragma once

#include "core/table/cells/read_options.h"

#include <QIODevice>
#include <QStringDecoder>

#include <deque>
#include <optional>
#include <stop_token>
#include <string>

namespace hullfit {

[[noreturn]] void refuseTooManyRows(const QString& source);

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

    /// The text after the line last taken, as far as it is at hand. Its lines end in `\n` or `\r\n`.
    std::string_view buffered() const {
        return peeked_.empty() ? std::string_view(buffer_).substr(position_) : std::string_view();
    }
    /// Takes whole lines from the start of `buffered`.
    void skip(std::size_t bytes, qint64 lines);
    /// Roughly. Of a pipe, only what is at hand.
    qint64 bytesLeft() const;
    /// Takes the lines that are left, only to refuse them if they pass a limit.
    void checkRest();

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
    void readPiece();
    void readPipeAhead();

    QIODevice* device_;
    QString source_;
    std::stop_token stop_;
    bool waitsForLineEnd_;
    QByteArray encoding_; ///< Empty while all has been ASCII.
    std::optional<QStringDecoder> decoder_;
    bool isGuessed_ = false;
    bool isAtStart_ = true;
    bool endedInReturn_ = false;

    qint64 bytesRead_ = 0;
    qint64 skipped_ = 0;
    bool hasReadAhead_ = false;
    std::deque<QByteArray> piecesAhead_;
    QByteArray piece_;

    std::string buffer_; ///< Decoded, with `\n` and `\r\n` as the only line ends.
    std::size_t position_ = 0;
    std::deque<std::string> peeked_;
    std::string current_;
    qint64 taken_ = 0;
};

} // namespace hullfit
