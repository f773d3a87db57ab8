#include "core/table/reading/encodings.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <array>
#include <memory>

namespace hullfit {
namespace {

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

bool isAsciiLetter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

// The words only: a table's digits would drown the few letters that tell a code page.
QByteArray wordsOf(QByteArrayView text) {
    constexpr qsizetype kEnough = 1 << 16;
    QByteArray words;
    for (qsizetype i = 0; i < text.size() && words.size() < kEnough; ++i) {
        if (isHigh(text[i]) || isAsciiLetter(text[i]) || (i > 0 && isHigh(text[i - 1]) && text[i] >= '@')) {
            words += text[i];
        } else if (!words.endsWith(' ')) {
            words += ' ';
        }
    }
    return words;
}

QByteArray askUchardet(const QByteArray& words) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), words.data(), static_cast<std::size_t>(words.size()));
    uchardet_data_end(detector.get());
    return QByteArray(uchardet_get_charset(detector.get())).toLower();
}

} // namespace

QByteArray wideEncodingOf(QByteArrayView start) {
    constexpr qsizetype kSample = 4096;
    if (const auto marked = QStringConverter::encodingForData(start); marked && *marked != QStringConverter::Utf8) {
        return QStringConverter::nameForEncoding(*marked);
    }
    std::array<qsizetype, 2> zeros{};
    const qsizetype pairs = std::min(start.size(), kSample) / 2;
    for (qsizetype i = 0; i < 2 * pairs; ++i) {
        zeros[static_cast<std::size_t>(i % 2)] += start[i] == '\0' ? 1 : 0;
    }
    if (zeros[1] > pairs / 2 && zeros[0] <= pairs / 10) {
        return "UTF-16LE";
    }
    return zeros[0] > pairs / 2 && zeros[1] <= pairs / 10 ? "UTF-16BE" : "";
}

// A header gives statistics too little to go on, so short samples are judged by their shape: accents and signs
// stand singly among Latin letters, while Cyrillic words are nothing but high bytes.
QByteArray guessCodePage(QByteArrayView text) {
    constexpr qsizetype kEnoughForStatistics = 24;
    const QByteArray words = wordsOf(text);
    qsizetype high = 0;
    qsizetype inHighWords = 0;
    bool hasLowerHalf = false;
    for (const QByteArray& word : words.split(' ')) {
        const auto count = std::ranges::count_if(word, isHigh);
        high += count;
        if (count > 1 && 3 * count >= 2 * word.size()) {
            inHighWords += count;
            hasLowerHalf |= std::ranges::any_of(
                word, [](char byte) { return isHigh(byte) && static_cast<unsigned char>(byte) < 0xA8; });
        }
    }
    const bool isLatin = 2 * inHighWords < high;
    if (high >= kEnoughForStatistics || hasLowerHalf) {
        const QByteArray name = askUchardet(words);
        if (!name.isEmpty() && name != "utf-8" && name != "iso-8859-1" && name != "ascii" &&
            QStringDecoder(name.constData()).isValid()) {
            return name;
        }
    }
    return isLatin ? "windows-1252" : "windows-1251";
}

bool isValidUtf8(QByteArrayView text) {
    QStringDecoder decoder(QStringConverter::Utf8);
    const QString decoded = decoder(text);
    return !decoder.hasError();
}

} // namespace hullfit
