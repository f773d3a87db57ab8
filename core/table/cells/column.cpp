#include "core/table/cells/column.h"

#include "core/interval/shortest_number.h"
#include "core/text/input_error.h"

#include <QByteArrayView>
#include <QRegularExpression>

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

namespace hullfit {
namespace {

constexpr unsigned kLengthBits = 24;
constexpr std::string_view kPlusMinus = "±";

std::optional<Decimal> finiteNumber(std::string_view text) {
    std::optional<Decimal> value = Decimal::parse(text);
    return value && !value->isInfinite() ? std::move(value) : std::nullopt;
}

std::optional<Reading> readingFromParts(std::string_view centre, std::string_view minus, std::string_view plus) {
    const std::optional<Decimal> value = finiteNumber(centre);
    const std::optional<Decimal> below = Decimal::parse(minus);
    const std::optional<Decimal> above = Decimal::parse(plus);
    return value && below && above && below->sign() >= 0 && above->sign() >= 0
               ? std::optional(Reading{*value, *below, *above})
               : std::nullopt;
}

// The first `sign` after position 0 that is not an exponent's.
std::size_t findSign(std::string_view text, char sign) {
    std::size_t at = text.find(sign, 1);
    while (at != std::string_view::npos && (text[at - 1] == 'e' || text[at - 1] == 'E')) {
        at = text.find(sign, at + 1);
    }
    return at;
}

std::optional<Reading> parseReading(std::string_view text) {
    if (text.starts_with('<') || text.starts_with('>')) {
        return readingFromParts(text.substr(1), text.front() == '<' ? "inf" : "0",
                                text.front() == '<' ? "0" : "inf");
    }
    if (const std::size_t comma = text.find(',');
        text.starts_with('[') && text.ends_with(']') && comma != std::string_view::npos) {
        const std::optional<Decimal> lo = Decimal::parse(text.substr(1, comma - 1));
        const std::optional<Decimal> hi = Decimal::parse(text.substr(comma + 1, text.size() - comma - 2));
        return lo && hi && (*lo < *hi || (*lo == *hi && !lo->isInfinite()))
                   ? std::optional(Reading::between(*lo, *hi))
                   : std::nullopt;
    }
    if (const std::size_t mark = text.find(kPlusMinus); mark != std::string_view::npos) {
        return readingFromParts(text.substr(0, mark), text.substr(mark + kPlusMinus.size()),
                                text.substr(mark + kPlusMinus.size()));
    }
    const std::size_t plus = findSign(text, '+');
    const std::size_t minus = findSign(text, '-');
    if (plus < minus && minus != std::string_view::npos) {
        return readingFromParts(text.substr(0, plus), text.substr(minus + 1),
                                text.substr(plus + 1, minus - plus - 1));
    }
    return std::nullopt;
}

std::string textOfReading(const Reading& reading) {
    if (reading.minus.isInfinite() || reading.plus.isInfinite()) {
        return reading.minus.isInfinite() ? '<' + reading.hi().toString() : '>' + reading.lo().toString();
    }
    return reading.centre.toString() + '+' + reading.plus.toString() + '-' + reading.minus.toString();
}

// `#SPILL!`, `#¿NOMBRE?`, `#Н/Д`, `Err:502`, and the `1.#QNAN` of programs for Windows.
bool isSpreadsheetError(std::string_view text) {
    constexpr std::size_t kLongest = 32;
    const bool mayBeOne = text.size() <= kLongest && text.size() > 2 &&
                          (text.find('#') != std::string_view::npos || text.find(":5") != std::string_view::npos);
    static const QRegularExpression kError(QRegularExpression::anchoredPattern(QStringLiteral(
        R"(#[¡¿]?\p{Lu}[\p{Lu}/._0]+[!?]|#\p{Lu}[/.]\p{Lu}\.?|#(?:GETTING_DATA|SAKNAS|YOK|HIÁNYZIK)|)"
        R"((?:Err|Fehler|Errore|Erro|Ошибка|Błąd|Chyba|Fout) ?:5\d\d|-?1[.,]#(?:QNAN|SNAN|IND)0*)")));
    return mayBeOne && QString::fromUtf8(text).contains(kError);
}

CellKind kindOfCell(std::string_view text) {
    if (const std::optional<Decimal> value = Decimal::parse(text)) {
        return value->isInfinite() ? CellKind::Infinite : CellKind::Number;
    }
    if (const std::optional<Reading> reading = parseReading(text)) {
        return reading->minus.isInfinite() || reading->plus.isInfinite() ? CellKind::OneSided : CellKind::Bounded;
    }
    return marksMissingValue(text) ? CellKind::Missing : CellKind::Text;
}

// The same as a cast, which has no vector instruction on most processors. Each half is planted in the mantissa of
// a power of two, so that only the last addition rounds.
double nearestDoubleOfDigits(std::uint64_t digits) {
    const auto high = std::bit_cast<double>(std::bit_cast<std::uint64_t>(0x1p84) | digits >> 32U);
    const auto low = std::bit_cast<double>(std::bit_cast<std::uint64_t>(0x1p52) | (digits & 0xFFFF'FFFFU));
    return (high - (0x1p84 + 0x1p52)) + low;
}

// Four at a time, so that each comparison need not wait for the one before.
Interval extentOfValues(std::span<const double> values) {
    Interval extent = Interval::empty();
    for (; values.size() >= 4; values = values.subspan(4)) {
        extent = hull(extent, hull(hull(Interval::point(values[0]), Interval::point(values[1])),
                                   hull(Interval::point(values[2]), Interval::point(values[3]))));
    }
    for (const double value : values) {
        extent = hull(extent, Interval::point(value));
    }
    return extent;
}

template <typename Float>
void appendShortestTo(Column& column, Float value) {
    if (!std::isfinite(value)) {
        column.append(std::isnan(value) ? "" : (value < 0 ? "-inf" : "inf"));
    } else if (const TypedNumber number = shortestNumber(value); Column::isCompact(number)) {
        column.append(number);
    } else {
        column.append(Decimal(number).toString());
    }
}

} // namespace

QString nameForNotes(const std::vector<Column>& columns, std::size_t index) {
    return columns[index].name.isEmpty() ? QString::number(index + 1) : inQuotes(columns[index].name);
}

bool marksMissingValue(std::string_view text) {
    static constexpr auto kMarks = std::to_array<std::string_view>(
        {"",     "n/a",     "na",   "n.a.",    "n.d.",    "nd",    "nan",   "-nan",   "+nan",  "null",
         "none", "missing", "<na>", "nat",     "-",       "--",    "---",   "?",      ".",     "–",
         "—",    "#n/a",    "#nv",  "#div/0!", "#value!", "#num!", "#ref!", "#name?", "#null!"});
    return isSpreadsheetError(text) || std::ranges::any_of(kMarks, [text](std::string_view mark) {
               return mark.size() == text.size() && QByteArrayView(mark).compare(text, Qt::CaseInsensitive) == 0;
           });
}

void Column::appendOther(std::string_view text) {
    if (text.empty()) {
        ++size_;
        return;
    }
    storeText(text, kindOfCell(text));
}

void Column::append(std::span<const std::uint64_t> digits, std::span<const std::int16_t> tags) {
    Cells& cells = cells_.edit();
    cells.payloads.insert(cells.payloads.end(), digits.begin(), digits.end());
    cells.tags.insert(cells.tags.end(), tags.begin(), tags.end());
    counts_[static_cast<std::size_t>(CellKind::Number)] += static_cast<Row>(tags.size());
    size_ += static_cast<Row>(tags.size());
}

void Column::reserve(std::size_t cells) {
    cells_.edit().payloads.reserve(cells);
    cells_.edit().tags.reserve(cells);
}

std::optional<Column::Extent> Column::approximateRun(Row first, std::span<double> values) const {
    // By tag: the power of ten, with the number's sign, that `approximate` divides or multiplies by.
    constexpr int kLeastTag = -2 * kLargestCompactExponent;
    static const auto kScales = [] {
        std::array<double, 2 - 2 * kLeastTag> scales{};
        for (std::size_t i = 0; i < scales.size(); ++i) {
            const int tag = static_cast<int>(i) + kLeastTag;
            scales[i] = powerOfTen(std::abs(tag >> 1)) * ((tag & 1) != 0 ? -1 : 1);
        }
        return scales;
    }();
    if (first + values.size() > cells_->tags.size()) {
        return std::nullopt;
    }
    const std::span tags = std::span(cells_->tags).subspan(first, values.size());
    const std::span digits = std::span(cells_->payloads).subspan(first, values.size());
    std::int16_t least = kFirstTextTag;
    std::int16_t most = kLeastTag;
    for (const std::int16_t tag : tags) {
        least = std::min(least, tag);
        most = std::max(most, tag);
    }
    if (most >= kDoubleTag) {
        return least == kDoubleTag && most == kDoubleTag ? std::optional(copyDoubles(first, values)) : std::nullopt;
    }
    // Separate simple loops, which the compiler turns into vector code.
    for (std::size_t i = 0; i < values.size(); ++i) {
        values[i] = kScales[static_cast<std::size_t>(tags[i] - kLeastTag)];
    }
    // A tag of 0 or 1 has a scale of ±1, by which dividing is multiplying.
    if (most <= 1) {
        for (std::size_t i = 0; i < values.size(); ++i) {
            values[i] = nearestDoubleOfDigits(digits[i]) / values[i];
        }
    } else {
        for (std::size_t i = 0; i < values.size(); ++i) {
            const double mantissa = nearestDoubleOfDigits(digits[i]);
            values[i] = tags[i] < 0 ? mantissa / values[i] : mantissa * values[i];
        }
    }
    return Extent{extentOfValues(values), least >> 1};
}

Column::Extent Column::copyDoubles(Row first, std::span<double> values) const {
    std::ranges::transform(std::span(cells_->payloads).subspan(first, values.size()), values.begin(),
                           [](std::uint64_t bits) { return std::bit_cast<double>(bits); });
    const Interval extent = extentOfValues(values);
    return {extent, gridOfShortest(values, extent)};
}

TypedNumber Column::shortestNumberAt(Row row) const {
    return shortestNumber(std::bit_cast<double>(cells_->payloads[row]));
}

void Column::appendShortest(double value) {
    appendShortestTo(*this, value);
}

void Column::appendShortest(float value) {
    appendShortestTo(*this, value);
}

void Column::appendShortest(std::span<const double> values) {
    constexpr std::size_t kFewestDeferred = 50'000;
    if (values.size() < kFewestDeferred) {
        std::ranges::for_each(values, [this](double value) { appendShortest(value); });
        return;
    }
    const auto isOrdinary = [](double value) {
        // From the upper bits alone, so that the test of a piece becomes vector code: about 1e-240 to 1e240.
        constexpr std::uint32_t kBias = 1023;
        constexpr std::uint32_t kMostExponent = 795;
        const auto exponent = static_cast<std::uint32_t>(std::bit_cast<std::uint64_t>(value) << 1U >> 53U);
        return exponent - (kBias - kMostExponent) <= 2 * kMostExponent;
    };
    reserve(size_ + values.size());
    // In pieces that stay in the cache from one pass to the next.
    std::array<std::uint64_t, 1024> bits{};
    std::array<std::int16_t, bits.size()> tags{};
    tags.fill(kDoubleTag);
    while (!values.empty()) {
        const std::span piece = values.first(std::min(values.size(), bits.size()));
        if (storedCells() == size_ && std::ranges::count_if(piece, isOrdinary) == std::ssize(piece)) {
            std::memcpy(bits.data(), piece.data(), piece.size_bytes());
            append(std::span(bits).first(piece.size()), std::span(tags).first(piece.size()));
        } else {
            for (const double value : piece) {
                // A negative zero loses its sign.
                isOrdinary(value) || value == 0
                    ? store(std::bit_cast<std::uint64_t>(value + 0.0), kDoubleTag, CellKind::Number)
                    : appendShortest(value);
            }
        }
        values = values.subspan(piece.size());
    }
}

void Column::setOrigin(Origin computed) {
    extendTo(computed.readings.size());
    origin = std::move(computed);
    for (Row row = 0; row < size_; ++row) {
        counts_[static_cast<std::size_t>(kind(row))] += isComputedAt(row) ? 1U : 0U;
    }
}

Column Column::withoutCells() const {
    Column empty;
    empty.name = name;
    empty.unit = unit;
    empty.heading = heading;
    empty.time = time;
    empty.timeResolution = timeResolution;
    empty.percentages = percentages;
    empty.holdsDeviations = holdsDeviations;
    empty.statedBound = statedBound;
    return empty;
}

void Column::storeText(std::string_view text, CellKind kind) {
    store(pool_.size() << kLengthBits | text.size(), kFirstTextTag + static_cast<int>(kind), kind);
    pool_.append(text);
}

Row Column::count(CellKind kind) const {
    const Row empty =
        kind == CellKind::Missing ? size_ - std::accumulate(counts_.begin(), counts_.end(), Row{0}) : 0;
    return counts_[static_cast<std::size_t>(kind)] + empty;
}

CellKind Column::kind(Row row) const {
    if (origin && isComputedAt(row)) {
        const RoughReading rough = origin->readings.unscaled(row);
        return std::isinf(rough.minus + rough.plus) ? CellKind::OneSided : CellKind::Bounded;
    }
    if (row >= cells_->tags.size()) {
        return CellKind::Missing;
    }
    return cells_->tags[row] < kFirstTextTag ? CellKind::Number
                                             : static_cast<CellKind>(cells_->tags[row] - kFirstTextTag);
}

std::string_view Column::pooledText(Row row) const {
    return row < cells_->tags.size()
               ? std::string_view(pool_).substr(cells_->payloads[row] >> kLengthBits,
                                                cells_->payloads[row] & ((1U << kLengthBits) - 1))
               : std::string_view();
}

Decimal Column::number(Row row) const {
    if (const std::optional<TypedNumber> compact = compactNumber(row)) {
        return Decimal(*compact);
    }
    return kind(row) == CellKind::Bounded || kind(row) == CellKind::OneSided
               ? reading(row).centre
               : Decimal::parse(pooledText(row)).value_or(Decimal());
}

Reading Column::reading(Row row) const {
    return origin ? origin->readings.exact(row) : parseReading(pooledText(row)).value_or(Reading());
}

std::string Column::text(Row row) const {
    if (isComputedAt(row)) {
        return textOfReading(reading(row));
    }
    const std::optional<TypedNumber> compact = compactNumber(row);
    return compact ? Decimal(*compact).toTypedString() : std::string(pooledText(row));
}

QString Column::displayText(Row row) const {
    return time != TimeKind::None && kind(row) == CellKind::Number ? formatMoment(number(row), time)
                                                                   : QString::fromStdString(text(row));
}

} // namespace hullfit
