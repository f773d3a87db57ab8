#include "core/table/reading/text_lines.h"

#include "core/table/reading/encodings.h"
#include "core/table/reading/limits.h"
#include "core/text/input_error.h"

#include <algorithm>
#include <span>
#include <utility>

namespace hullfit {
namespace {

constexpr qint64 kPieceSize = 1 << 18;
constexpr qint64 kLaterPieceSize = 1 << 20;             // Enough to share among threads.
constexpr qint64 kMostLines = kMostTableRows + 100'000; // With room for a preamble.
constexpr char kEndOfFileMark = '\x1A';

bool isAscii(const QByteArray& bytes) {
    unsigned char all = 0;
    for (const char byte : bytes) {
        all |= static_cast<unsigned char>(byte);
    }
    return all < 0x80;
}

// Those that are not blank. One that ends just where the piece begins is missed.
qint64 countLines(const QByteArray& piece) {
    const char* const bytes = piece.data();
    unsigned lines = 0;
    for (qsizetype at = 1; at < piece.size(); ++at) {
        lines += (static_cast<unsigned>(bytes[at] == '\n') | static_cast<unsigned>(bytes[at] == '\r')) &
                 static_cast<unsigned>(bytes[at - 1] > ' ');
    }
    return lines;
}

// Each return that no line feed follows becomes one.
void replaceLoneReturns(std::span<char> text) {
    for (std::size_t at = 0; at + 1 < text.size(); ++at) {
        const int isLone = static_cast<int>(text[at] == '\r') & static_cast<int>(text[at + 1] != '\n');
        text[at] = isLone != 0 ? '\n' : text[at];
    }
    text.back() = text.back() == '\r' ? '\n' : text.back();
}

// A stray zero is dropped. A long run of them inside a line is where a crash lost data, and must not join two
// numbers into one.
void dropZeros(QByteArray& text) {
    constexpr qsizetype kLostData = 8;
    QByteArray kept;
    for (qsizetype at = 0; at < text.size();) {
        const qsizetype start = at;
        while (at < text.size() && (text[at] == '\0' || text[at] == kEndOfFileMark)) {
            ++at;
        }
        if (at == start) {
            kept += text[at++];
        } else if (at - start >= kLostData && at < text.size() && text[at] != '\n' && text[at] != '\r' &&
                   !kept.isEmpty() && kept.back() >= '0' && kept.back() <= '9') {
            kept += "\xEF\xBF\xBD";
        }
    }
    text = std::move(kept);
}

} // namespace

void refuseTooManyRows(const QString& source) {
    throw InputError(TextLines::tr("%1 has more than 50 million rows, which is the limit.").arg(source));
}

TextLines::TextLines(QIODevice& device, QString source, const ReadOptions& options, std::stop_token stop)
    : device_(&device), source_(std::move(source)), stop_(std::move(stop)),
      waitsForLineEnd_(options.waitsForLineEnd), encoding_(options.encoding.toLatin1()) {
    if (!encoding_.isEmpty()) {
        decoder_.emplace(encoding_.constData());
    }
    refuseTooManyLines();
}

// Counting lines is many times faster than reading them.
void TextLines::refuseTooManyLines() {
    if (device_->isSequential() || device_->size() < 2 * kMostTableRows) {
        return;
    }
    const qint64 start = device_->pos();
    qint64 lines = 0;
    for (QByteArray piece; !stop_.stop_requested() && !(piece = device_->read(kPieceSize)).isEmpty();) {
        lines += countLines(piece);
        if (lines > kMostLines) {
            refuseTooManyRows(source_);
        }
    }
    device_->seek(start);
}

// A pipe can be counted only by holding its text, which takes about as much room as its table will.
void TextLines::readPipeAhead() {
    constexpr qint64 kMostBytesAhead = 1 << 30;
    hasReadAhead_ = true;
    qint64 lines = taken_;
    for (qint64 bytes = 0; bytes < kMostBytesAhead && !stop_.stop_requested(); bytes += kLaterPieceSize) {
        QByteArray piece = device_->read(kLaterPieceSize);
        if (piece.isEmpty()) {
            return;
        }
        lines += countLines(piece);
        if (lines > kMostLines) {
            refuseTooManyRows(source_);
        }
        piecesAhead_.push_back(std::move(piece));
    }
}

void TextLines::checkRest() {
    hasReadAhead_ = true;
    for (qint64 lines = taken_; const std::optional<std::string_view> line = next();) {
        lines += line->empty() ? 0 : 1;
        if (lines > kMostLines) {
            refuseTooManyRows(source_);
        }
    }
}

void TextLines::skip(std::size_t bytes, qint64 lines) {
    position_ += bytes;
    taken_ += lines;
    skipped_ += lines;
}

qint64 TextLines::bytesLeft() const {
    return std::ssize(buffered()) + (device_->isSequential() ? 0 : device_->bytesAvailable());
}

void TextLines::refuseBinary(const QByteArray& start) const {
    const auto isControl = [](char byte) {
        return byte > '\0' && byte < ' ' && (byte < '\t' || byte > '\r') && byte != kEndOfFileMark;
    };
    if (std::ranges::count_if(start, isControl) > 2 + start.size() / 50 || start.startsWith("\x1F\x8B")) {
        throw InputError(
            tr("%1 is not text or a workbook. If it is compressed, unpack it; if it is text, give its --encoding.")
                .arg(source_));
    }
}

void TextLines::decode(QByteArray& bytes) {
    if (std::exchange(isAtStart_, false) && encoding_.isEmpty()) {
        encoding_ = wideEncodingOf(bytes);
        if (!encoding_.isEmpty()) {
            decoder_.emplace(encoding_.constData());
        } else {
            refuseBinary(bytes);
        }
    }
    if (!decoder_ && isAscii(bytes)) {
        return;
    }
    if (!decoder_) {
        isGuessed_ = !isValidUtf8(bytes);
        encoding_ = isGuessed_ ? guessCodePage(bytes) : QByteArray("UTF-8");
        decoder_.emplace(encoding_.constData());
    }
    if (!decoder_->isValid()) {
        throw InputError(tr("%1 is in the encoding %2, which this system cannot read. Save it as UTF-8.")
                             .arg(source_, encoding()));
    }
    QString text = decoder_->decode(bytes);
    text.remove(QChar::ByteOrderMark).remove(QChar(u'\u200B'));
    std::ranges::replace_if(
        text, [](QChar c) { return c == u'\u0085' || c == QChar::LineSeparator || c == QChar::ParagraphSeparator; },
        u'\n');
    bytes = text.toUtf8();
}

void TextLines::readPiece() {
    // Lines that are taken one by one would need minutes to reach the limit.
    constexpr qint64 kManySlowLines = 1'000'000;
    if (!hasReadAhead_ && taken_ - skipped_ > kManySlowLines && device_->isSequential()) {
        readPipeAhead();
    }
    if (!piecesAhead_.empty()) {
        piece_ = std::move(piecesAhead_.front());
        piecesAhead_.pop_front();
        return;
    }
    piece_.resize(bytesRead_ < kLaterPieceSize ? kPieceSize : kLaterPieceSize);
    const qint64 length = device_->read(piece_.data(), piece_.size());
    if (length < 0 && !device_->atEnd()) {
        throw InputError(tr("Cannot read %1: %2.").arg(source_, device_->errorString()));
    }
    piece_.resize(std::max<qint64>(length, 0));
    bytesRead_ += piece_.size();
}

bool TextLines::refill() {
    if (stop_.stop_requested()) {
        throw InputError(tr("Reading %1 was cancelled.").arg(source_));
    }
    readPiece();
    if (piece_.isEmpty()) {
        return false;
    }
    decode(piece_);
    if (piece_.contains('\0') || piece_.contains(kEndOfFileMark)) {
        dropZeros(piece_);
    }
    buffer_.erase(0, std::exchange(position_, 0));
    if (piece_.isEmpty()) {
        return true;
    }
    const bool endsFormerLine = std::exchange(endedInReturn_, piece_.endsWith('\r')) && piece_.startsWith('\n');
    const std::span<char> text(piece_.data(), static_cast<std::size_t>(piece_.size()));
    if (piece_.contains('\r')) {
        replaceLoneReturns(text);
    }
    buffer_.append(std::string_view(text.data(), text.size()).substr(endsFormerLine ? 1 : 0));
    return true;
}

std::optional<std::string_view> TextLines::readLine() {
    std::size_t end = buffer_.find('\n', position_);
    while (end == std::string::npos && buffer_.size() - position_ <= kLongestLine && refill()) {
        end = buffer_.find('\n', position_);
    }
    std::string_view line = std::string_view(buffer_).substr(position_, end - position_);
    line.remove_suffix(line.ends_with('\r') ? 1 : 0);
    if (line.size() > kLongestLine) {
        throw InputError(tr("%1, line %2: the line is longer than 1 MB, which is the limit.")
                             .arg(source_, QString::number(taken_ + std::ssize(peeked_) + 1)));
    }
    position_ = end == std::string::npos ? buffer_.size() : end + 1;
    return end == std::string::npos && (line.empty() || waitsForLineEnd_) ? std::nullopt : std::optional(line);
}

std::optional<std::string_view> TextLines::next() {
    std::optional<std::string_view> line;
    if (peeked_.empty()) {
        line = readLine();
    } else {
        current_ = std::move(peeked_.front());
        peeked_.pop_front();
        line = current_;
    }
    taken_ += line ? 1 : 0;
    return line;
}

const std::string* TextLines::peek(std::size_t ahead) {
    while (peeked_.size() <= ahead) {
        const std::optional<std::string_view> line = readLine();
        if (!line) {
            return nullptr;
        }
        peeked_.emplace_back(*line);
    }
    return &peeked_[ahead];
}

} // namespace hullfit
