#include "core/io/reading/text_lines.h"

#include "core/io/input_error.h"
#include "core/io/reading/encodings.h"
#include "core/io/reading/limits.h"

#include <algorithm>
#include <utility>

namespace hullfit {
namespace {

constexpr qint64 kPieceSize = 1 << 18;
constexpr char kEndOfFileMark = '\x1A';

bool isAscii(const QByteArray& bytes) {
    unsigned all = 0;
    for (const char byte : bytes) {
        all |= static_cast<unsigned char>(byte);
    }
    return all < 0x80;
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
    constexpr qint64 kRoomForPreamble = 100'000;
    if (device_->isSequential() || device_->size() < 2 * kMostTableRows) {
        return;
    }
    const qint64 start = device_->pos();
    qint64 lines = 0;
    char previous = '\n';
    for (QByteArray piece; !stop_.stop_requested() && !(piece = device_->read(kPieceSize)).isEmpty();) {
        for (const char byte : std::as_const(piece)) {
            lines += static_cast<int>(byte == '\n' || byte == '\r') & static_cast<int>(previous > ' ');
            previous = byte;
        }
        if (lines > kMostTableRows + kRoomForPreamble) {
            throw InputError(tr("%1 has more than 50 million rows, which is the limit.").arg(source_));
        }
    }
    device_->seek(start);
}

void TextLines::refuseBinary(const QByteArray& start) const {
    const auto isControl = [](char byte) {
        return byte > '\0' && byte < ' ' && (byte < '\t' || byte > '\r') && byte != kEndOfFileMark;
    };
    if (start.startsWith("\xD0\xCF\x11\xE0")) {
        throw InputError(
            tr("%1 is an old .xls workbook, or is protected by a password. Save it as .xlsx, .ods or CSV.")
                .arg(source_));
    }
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

bool TextLines::refill() {
    if (stop_.stop_requested()) {
        throw InputError(tr("Reading %1 was cancelled.").arg(source_));
    }
    QByteArray bytes(kPieceSize, Qt::Uninitialized);
    const qint64 length = device_->read(bytes.data(), kPieceSize);
    if (length < 0 && !device_->atEnd()) {
        throw InputError(tr("Cannot read %1: %2.").arg(source_, device_->errorString()));
    }
    if (length <= 0) {
        return false;
    }
    bytes.resize(length);
    decode(bytes);
    if (bytes.contains('\0') || bytes.contains(kEndOfFileMark)) {
        dropZeros(bytes);
    }
    buffer_.erase(0, std::exchange(position_, 0));
    if (!endedInReturn_ && !bytes.contains('\r')) {
        buffer_.append(bytes.data(), static_cast<std::size_t>(bytes.size()));
        return true;
    }
    char* end = bytes.data();
    for (const char byte : std::as_const(bytes)) {
        if (!std::exchange(endedInReturn_, byte == '\r') || byte != '\n') {
            *end++ = byte == '\r' ? '\n' : byte;
        }
    }
    buffer_.append(bytes.data(), end);
    return true;
}

std::optional<std::string_view> TextLines::readLine() {
    std::size_t end = buffer_.find('\n', position_);
    while (end == std::string::npos && buffer_.size() - position_ <= kLongestLine && refill()) {
        end = buffer_.find('\n', position_);
    }
    const std::string_view line = std::string_view(buffer_).substr(position_, end - position_);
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
