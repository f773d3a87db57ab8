// Turns the many ways of writing a value into the few that a column stores.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hullfit {

/// What a mark means where the number alone does not say, as in `1,234`.
enum class MarkMeaning : std::uint8_t { Unknown, Decimal, Grouping };

struct NumberStyle {
    MarkMeaning point = MarkMeaning::Decimal;
    MarkMeaning comma = MarkMeaning::Unknown;
    bool isStrict = false; ///< A grouping mark is never a decimal mark, even where it could be nothing else.
};

/// What the numbers seen so far show about their marks.
struct MarkEvidence {
    bool decimalPoint = false;
    bool decimalComma = false;
    bool unclearPoint = false;
    bool unclearComma = false;
    bool bareHundreds = false;       ///< Like `980`, beside which `1.200` may well be 1200.
    bool conciseUncertainty = false; ///< Like `1.23(5)`.

    void add(const MarkEvidence& other);
};

/// A number or a reading with its own bound, spelt for `Column::append`. Nothing for other text, and for a number
/// whose mark is of unknown meaning.
std::optional<std::string> respell(std::string_view text, const NumberStyle& style, MarkEvidence& evidence);

/// Whether it is a number, a reading or a date under some style.
bool looksLikeValue(std::string_view text);

} // namespace hullfit
