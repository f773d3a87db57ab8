#include "core/io/column.h"

#include <QByteArrayView>

#include <algorithm>
#include <array>

namespace hullfit {
namespace {

constexpr unsigned kLengthBits = 24;

bool marksMissingValue(std::string_view text) {
    static constexpr std::array<std::string_view, 16> kMarks{
        "", "n/a", "na", "n.a.", "nan", "-nan", "null", "none", "-", "--", "---", "?", "–", "—", "#n/a", "missing"};
    return std::ranges::any_of(kMarks, [text](std::string_view mark) {
        return mark.size() == text.size() && QByteArrayView(mark).compare(text, Qt::CaseInsensitive) == 0;
    });
}

} // namespace

CellKind kindOfCell(std::string_view text) {
    if (const std::optional<Decimal> value = Decimal::parse(text)) {
        return value->isInfinite() ? CellKind::Infinite : CellKind::Number;
    }
    return marksMissingValue(text) ? CellKind::Missing : CellKind::Text;
}

void Column::appendOther(std::string_view text) {
    const CellKind kind = kindOfCell(text);
    payloads_.push_back(pool_.size() << kLengthBits | text.size());
    tags_.push_back(static_cast<std::int16_t>(kFirstTextTag + static_cast<int>(kind)));
    pool_.append(text);
    ++counts_[static_cast<std::size_t>(kind)];
}

CellKind Column::kind(Row row) const {
    return tags_[row] < kFirstTextTag ? CellKind::Number : static_cast<CellKind>(tags_[row] - kFirstTextTag);
}

std::string_view Column::pooledText(Row row) const {
    return std::string_view(pool_).substr(payloads_[row] >> kLengthBits,
                                          payloads_[row] & ((1U << kLengthBits) - 1));
}

Decimal Column::number(Row row) const {
    const std::optional<TypedNumber> compact = compactNumber(row);
    return compact ? Decimal(*compact) : Decimal::parse(pooledText(row)).value_or(Decimal());
}

std::string Column::text(Row row) const {
    const std::optional<TypedNumber> compact = compactNumber(row);
    return compact ? Decimal(*compact).toTypedString() : std::string(pooledText(row));
}

} // namespace hullfit
