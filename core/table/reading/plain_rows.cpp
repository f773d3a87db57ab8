#include "core/table/reading/plain_rows.h"

#include "core/table/reading/limits.h"
#include "core/table/reading/splitting.h"

#include <QtEndian>

#include <algorithm>
#include <bit>

namespace hullfit {
namespace {

// Digits are read a word at a time, which may reach this far beyond the end of a line.
constexpr std::size_t kWordBytes = 8;
constexpr std::uint8_t kShowsDecimalComma = 1;
constexpr std::uint8_t kShowsUnclearComma = 2;

unsigned digitAt(const char* at) {
    return static_cast<unsigned char>(*at) - unsigned{'0'};
}

// The lowest byte is the leading digit.
std::uint64_t valueOfEightDigits(std::uint64_t word) {
    word = (word * (10 * 0x100 + 1) >> 8U) & 0x00FF'00FF'00FF'00FFU;
    word = (word * (100 * 0x1'0000 + 1) >> 16U) & 0x0000'FFFF'0000'FFFFU;
    return word * (10'000 * 0x1'0000'0000U + 1) >> 32U;
}

// Appends a run of digits to `digits`, which may wrap round. Returns the end of the run.
[[gnu::always_inline]] inline const char* takeDecimals(const char* at, std::uint64_t& digits) {
    static constexpr std::array<std::uint64_t, kWordBytes + 1> kShifts{
        1, 10, 100, 1000, 10'000, 100'000, 1'000'000, 10'000'000, 100'000'000};
    constexpr std::uint64_t kEachByte = 0x0101'0101'0101'0101;
    for (;; at += kWordBytes) {
        const std::uint64_t word = qFromLittleEndian<quint64>(at) ^ (kEachByte * '0');
        // A carry can only spoil the bytes after the first that is no digit.
        const std::uint64_t others = ((word + kEachByte * (0x80 - 10)) | word) & (kEachByte * 0x80);
        if (others != 0) {
            const unsigned count = static_cast<unsigned>(std::countr_zero(others)) / 8;
            digits = digits * kShifts[count] + valueOfEightDigits(word << 8U << (56 - 8 * count));
            return at + count;
        }
        digits = digits * kShifts[kWordBytes] + valueOfEightDigits(word);
    }
}

// Zeros before the first other digit take no room.
bool fitsDespiteLength(std::string_view mantissa, char mark) {
    constexpr std::size_t kLongestMantissa = 64;
    const std::string_view significant =
        mantissa.substr(std::min(mantissa.find_first_not_of(mark == '.' ? "0." : "0,"), mantissa.size()));
    return mantissa.size() <= kLongestMantissa &&
           significant.size() - (significant.find(mark) == std::string_view::npos ? 0 : 1) <=
               std::numeric_limits<std::uint64_t>::digits10;
}

// `at` is just after the `e`. Returns null if no short exponent follows.
[[gnu::always_inline]] inline const char* takeExponent(const char* at, int& exponent) {
    constexpr std::ptrdiff_t kMostDigits = 4;
    const bool isNegative = *at == '-';
    at += isNegative || *at == '+' ? 1 : 0;
    const char* const start = at;
    int power = 0;
    for (; digitAt(at) < 10 && at - start < kMostDigits; ++at) {
        power = power * 10 + static_cast<int>(digitAt(at));
    }
    exponent += isNegative ? -power : power;
    return at == start ? nullptr : at;
}

// Returns the end of the number, or null unless it is a compact one.
template <char kMark>
[[gnu::always_inline]] inline const char* takePlainNumber(const char* at, TypedNumber& number,
                                                          std::uint8_t& commas) {
    if (digitAt(at) >= 10) {
        number.negative = *at == '-';
        at += number.negative || *at == '+' ? 1 : 0;
    }
    const char* const start = at;
    for (; digitAt(at) < 10; ++at) {
        number.digits = number.digits * 10 + digitAt(at);
    }
    const std::ptrdiff_t whole = at - start;
    std::ptrdiff_t decimals = 0;
    if (*at == kMark) {
        const char* const fraction = at + 1;
        at = takeDecimals(fraction, number.digits);
        decimals = at - fraction;
        if (kMark == ',' && (whole == 0 || decimals == 0)) {
            return nullptr;
        }
    }
    if (whole + decimals == 0 || whole + decimals > std::numeric_limits<std::uint64_t>::digits10) [[unlikely]] {
        if (whole + decimals == 0 || !fitsDespiteLength({start, at}, kMark)) {
            return nullptr;
        }
    }
    number.exponent = -static_cast<int>(decimals);
    const bool hasExponent = *at == 'e' || *at == 'E';
    if (kMark == ',' && decimals > 0) {
        const bool mayGroup = decimals == 3 && whole <= 3 && *start != '0' && !hasExponent;
        commas |= mayGroup ? kShowsUnclearComma : kShowsDecimalComma;
    }
    if (!hasExponent) {
        return at;
    }
    at = takeExponent(at + 1, number.exponent);
    return Column::isCompact(number) ? at : nullptr;
}

template <bool kBySpaces>
const char* pastBlanks(const char* at) {
    while (*at == ' ' || (kBySpaces && *at == '\t')) {
        ++at;
    }
    return at;
}

// From the end of a number to the next field, or null if there is none.
template <bool kBySpaces>
const char* pastSeparator(const char* at, char separator) {
    if constexpr (kBySpaces) {
        return *at == ' ' || *at == '\t' ? at + 1 : nullptr;
    } else {
        at = *at == separator ? at : pastBlanks<false>(at);
        return *at == separator ? at + 1 : nullptr;
    }
}

template <bool kBySpaces>
const char* pastLineEnd(const char* at) {
    if (*at != '\n') {
        at = pastBlanks<kBySpaces>(at);
        at += *at == '\r' ? 1 : 0;
    }
    return *at == '\n' ? at + 1 : nullptr;
}

} // namespace

PlainRows::PlainRows(const PlainFormat& format, unsigned threads) : format_(format), workers_(threads) {}

template <char kMark, bool kBySpaces>
void PlainRows::scanLines(Part& part) const {
    const std::size_t columns = format_.columns;
    const char separator = format_.separator;
    const std::size_t stride = part.stride;
    std::uint64_t* const digits = part.digits.data();
    std::int16_t* const tags = part.tags.data();
    // A line's commas count only once all of it has proved plain.
    std::vector<std::uint8_t> commasOfLine(kMark == ',' ? columns : 0);
    const char* line = part.lines.data();
    const char* const end = line + part.lines.size();
    std::size_t row = 0;
    for (; line != end; ++row) {
        const char* at = line;
        for (std::size_t column = 0, cell = row; at != nullptr && column < columns; cell += stride) {
            TypedNumber number;
            std::uint8_t commas = 0;
            at = takePlainNumber<kMark>(pastBlanks<kBySpaces>(at), number, commas);
            if (at == nullptr) {
                break;
            }
            digits[cell] = number.digits;
            tags[cell] = Column::tagOf(number);
            if constexpr (kMark == ',') {
                commasOfLine[column] = commas;
            }
            at = ++column < columns ? pastSeparator<kBySpaces>(at, separator) : pastLineEnd<kBySpaces>(at);
        }
        if (at == nullptr || static_cast<std::size_t>(at - line) > kLongestLine) {
            break;
        }
        for (std::size_t column = 0; kMark == ',' && column < columns; ++column) {
            part.commas[column] |= commasOfLine[column];
        }
        line = at;
    }
    part.rows = row;
    part.bytes = static_cast<std::size_t>(line - part.lines.data());
    part.metOddLine = line != end;
}

void PlainRows::scanPart(Part& part) const {
    // A cell takes at least two bytes, and only the last line reaches beyond `kPartBytes`.
    part.stride = kPartBytes / (2 * format_.columns) + 2;
    part.digits.resize(part.stride * format_.columns);
    part.tags.resize(part.digits.size());
    part.commas.assign(format_.columns, 0);
    if (format_.separator == kSpaces) {
        format_.mark == '.' ? scanLines<'.', true>(part) : scanLines<',', true>(part);
    } else {
        format_.mark == '.' ? scanLines<'.', false>(part) : scanLines<',', false>(part);
    }
}

void PlainRows::scan(std::string_view text) {
    text.remove_suffix(std::min(text.size(), kWordBytes));
    // The parts after an odd line are read in vain, so they are never longer than the run before them.
    const std::size_t mostParts = workers_.size() > 1 ? 1 + streak_ / kPartBytes : 1;
    std::size_t count = 0;
    for (; count < mostParts && !text.empty(); ++count) {
        // After an odd line, one line is tried before the end of a whole part is sought.
        const std::size_t wanted = streak_ == 0 ? 0 : kPartBytes - 1;
        std::size_t end = text.find('\n', wanted);
        end = end == std::string_view::npos ? text.rfind('\n', wanted) : end;
        if (end == std::string_view::npos) {
            break;
        }
        parts_.resize(std::max(parts_.size(), count + 1));
        parts_[count].lines = text.substr(0, end + 1);
        text.remove_prefix(end + 1);
    }
    if (count == 1) {
        scanPart(parts_.front());
    } else {
        workers_.run(count, [this](std::size_t index, std::size_t) { scanPart(parts_[index]); });
    }
    rows_ = bytes_ = usedParts_ = 0;
    for (const Part& part : std::span(parts_).first(count)) {
        ++usedParts_;
        rows_ += part.rows;
        bytes_ += part.bytes;
        streak_ = part.metOddLine ? 0 : streak_ + part.bytes;
        if (part.metOddLine) {
            break;
        }
    }
}

MarkEvidence PlainRows::evidence(std::size_t column) const {
    MarkEvidence shown;
    for (const Part& part : std::span(parts_).first(usedParts_)) {
        shown.decimalComma |= (part.commas[column] & kShowsDecimalComma) != 0;
        shown.unclearComma |= (part.commas[column] & kShowsUnclearComma) != 0;
    }
    return shown;
}

void PlainRows::appendTo(std::span<Column> columns) {
    const auto append = [&](std::size_t column, std::size_t) {
        for (const Part& part : std::span(parts_).first(usedParts_)) {
            columns[column].append(std::span(part.digits).subspan(column * part.stride, part.rows),
                                   std::span(part.tags).subspan(column * part.stride, part.rows));
        }
    };
    if (usedParts_ > 1) {
        workers_.run(format_.columns, append);
        return;
    }
    for (std::size_t column = 0; column < format_.columns; ++column) {
        append(column, 0);
    }
}

} // namespace hullfit
