#include "core/table/reading/xls_numbers.h"

#include "core/table/cells/column.h"
#include "core/table/reading/compound_file.h"

#include <bit>

namespace hullfit {
namespace {

enum class BiffType : std::uint16_t {
    Formula = 0x06,
    End = 0x0A,
    DateMode = 0x22,
    Password = 0x2F,
    Font = 0x31,
    Columns = 0x7D,
    Sheet = 0x85,
    PackedNumbers = 0xBD,
    Style = 0xE0,
    Number = 0x203,
    TruthOrError = 0x205,
    TextOfFormula = 0x207,
    Row = 0x208,
    PackedNumber = 0x27E,
    Format = 0x41E,
    Begin = 0x809
};

quint16 wordAt(QByteArrayView record, qsizetype at) {
    return littleEndianAt<quint16>(record, at);
}

double doubleAt(QByteArrayView record, qsizetype at) {
    return std::bit_cast<double>(littleEndianAt<quint64>(record, at));
}

// Thirty bits of a whole number or of a double, which may stand for so many hundredths.
double packedNumberAt(QByteArrayView record, qsizetype at) {
    const auto bits = littleEndianAt<quint32>(record, at);
    const double value = (bits & 2U) != 0 ? static_cast<std::int32_t>(bits) >> 2
                                          : std::bit_cast<double>(std::uint64_t{bits & ~3U} << 32U);
    return (bits & 1U) != 0 ? value / 100 : value;
}

// Visits the records from one beginning to its end, but not those of a chart within. Returns whether there is an
// end.
template <typename Visit>
bool visitRecords(QByteArrayView stream, qsizetype at, Visit visit) {
    for (int depth = 0; at + 4 <= stream.size();) {
        const auto type = static_cast<BiffType>(wordAt(stream, at));
        const qsizetype length = std::min<qsizetype>(wordAt(stream, at + 2), stream.size() - at - 4);
        depth += (type == BiffType::Begin ? 1 : 0) - (type == BiffType::End ? 1 : 0);
        if (depth <= 0) {
            return type == BiffType::End;
        }
        if (depth == 1) {
            visit(type, stream.sliced(at + 4, length));
        }
        at += 4 + length;
    }
    return false;
}

SheetCell cellOfTruth(bool isTrue) {
    return {isTrue ? "TRUE" : "FALSE"};
}

} // namespace

XlsNumbers::XlsNumbers(QByteArray stream) : stream_(std::move(stream)) {
    constexpr quint16 kExcel97 = 0x600;
    std::map<int, NumberFormat> custom;
    unsigned short place = 0;
    visitRecords(stream_, 0, [&](BiffType type, QByteArrayView record) {
        if (type == BiffType::Begin) {
            isUnicode_ = wordAt(record, 0) >= kExcel97;
        } else if (type == BiffType::Sheet) {
            if (wordAt(record, 4) >> 8U == 0) {
                sheets_.push_back({littleEndianAt<quint32>(record, 0), (wordAt(record, 4) & 3U) != 0, place});
            }
            ++place;
        } else if (type == BiffType::Format) {
            custom[wordAt(record, 0)] = NumberFormat::ofCode(textAt(record, 2, !isUnicode_));
        } else if (type == BiffType::Style) {
            const int id = wordAt(record, 2);
            styles_.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(id));
        }
        epoch_ = type == BiffType::DateMode && wordAt(record, 0) == 1 ? Epoch::Of1904 : epoch_;
        hasRaisedFont_ |= type == BiffType::Font && wordAt(record, 8) == 1;
        isEncrypted_ |= type == BiffType::Password;
    });
}

QString XlsNumbers::textAt(QByteArrayView record, qsizetype at, bool hasShortLength) const {
    const qsizetype length = hasShortLength ? littleEndianAt<quint8>(record, at) : wordAt(record, at);
    at += hasShortLength ? 1 : 2;
    const bool isWide = isUnicode_ && (littleEndianAt<quint8>(record, at++) & 1U) != 0;
    QString text;
    for (; text.size() < length && at < record.size(); at += isWide ? 2 : 1) {
        text += QChar(isWide ? wordAt(record, at) : quint16{littleEndianAt<quint8>(record, at)});
    }
    return text;
}

XlsNumber XlsNumbers::numberIn(QByteArrayView record, qsizetype styleAt, double value) const {
    const std::size_t style = wordAt(record, styleAt);
    return {value, style < styles_.size() ? styles_[style] : NumberFormat()};
}

std::optional<XlsSheetNumbers> XlsNumbers::read(std::size_t sheet) const {
    constexpr unsigned kMostColumns = 256;
    enum class Outcome : std::uint8_t { Text, Truth, Error, Nothing };
    XlsSheetNumbers found;
    std::pair<unsigned, unsigned> lastFormula;
    std::vector<std::pair<unsigned, unsigned>> blankFormulas;
    std::size_t formulas = 0;
    std::size_t zeros = 0;
    const auto readFormula = [&](QByteArrayView record, std::pair<unsigned, unsigned> place) {
        const auto outcome = static_cast<Outcome>(littleEndianAt<quint8>(record, 6));
        lastFormula = place;
        ++formulas;
        if (wordAt(record, 12) != 0xFFFF) {
            found.cells[place] = numberIn(record, 4, doubleAt(record, 6));
            zeros += doubleAt(record, 6) == 0 ? 1U : 0U;
        } else if (outcome == Outcome::Truth || outcome == Outcome::Error) {
            found.cells[place] = outcome == Outcome::Error ? cellOfError({}) : cellOfTruth(wordAt(record, 8) != 0);
        } else if (outcome == Outcome::Nothing) {
            blankFormulas.push_back(place);
        }
    };
    const bool isWhole = visitRecords(stream_, sheets_[sheet].start, [&](BiffType type, QByteArrayView record) {
        std::pair<unsigned, unsigned> place(wordAt(record, 0), wordAt(record, 2) % kMostColumns);
        if (type == BiffType::Number) {
            found.cells[place] = numberIn(record, 4, doubleAt(record, 6));
        } else if (type == BiffType::PackedNumber || type == BiffType::PackedNumbers) {
            for (qsizetype at = 4; at + 6 <= record.size() && place.second < kMostColumns;
                 at += 6, ++place.second) {
                found.cells[place] = numberIn(record, at, packedNumberAt(record, at + 2));
            }
        } else if (type == BiffType::TruthOrError) {
            found.cells[place] =
                wordAt(record, 6) >> 8U != 0 ? cellOfError({}) : cellOfTruth(wordAt(record, 6) != 0);
        } else if (type == BiffType::Formula) {
            readFormula(record, place);
        } else if (type == BiffType::TextOfFormula) {
            found.cells[lastFormula] = SheetCell{textAt(record, 0, false).simplified().toStdString()};
        } else if (type == BiffType::Row && (wordAt(record, 12) & 0x20U) != 0) {
            found.hiddenRows.insert(place.first);
        } else if (type == BiffType::Columns && (wordAt(record, 8) & 1U) != 0) {
            for (unsigned column = place.first;
                 column <= wordAt(record, 2) && found.hiddenColumns.size() < kMostColumns; ++column) {
                found.hiddenColumns.push_back(column);
            }
        }
    });
    // One blank result is an empty text. Nothing but blanks is what a program writes that calculates nothing.
    for (const auto& place : std::span(blankFormulas).first(blankFormulas.size() == formulas ? formulas : 0)) {
        found.cells[place] = SheetCell{std::string(kUncalculated)};
    }
    found.hasOnlyZeroFormulas = zeros > 1 && zeros == formulas;
    return isWhole ? std::optional(std::move(found)) : std::nullopt;
}

} // namespace hullfit
