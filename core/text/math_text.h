// Greek letters, subscripts and superscripts between dollar signs, as in `$\lambda_0$ (nm)`. Whatever is not
// understood stays text, dollar signs and all, so nothing that a user types can reach a typesetter as a command.
#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace hullfit {

struct TextPiece {
    enum class Kind : std::uint8_t {
        Plain,
        Upright, ///< Mathematics that is no variable.
        Italic,
        OpenBelow, ///< A subscript, up to the matching `Close`.
        OpenAbove,
        Close
    };

    Kind kind = Kind::Plain;
    QString text;
};

std::vector<TextPiece> readMathText(const QString& text);

/// For where there is only plain text: `λ₀`, or `I_fl` if Unicode has no such small letters.
QString mathAsPlainText(const QString& text);
/// `escape` gets each stretch of text. The result has the tags `i`, `sub` and `sup`.
QString mathAsHtml(const QString& text,
                   const std::function<QString(const QString&)>& escape = &QString::toHtmlEscaped);

/// The letter that `\name` stands for, or a null character.
QChar greekLetter(const QString& name);
/// Such as `10⁻⁸`.
QString powerOfTenText(int exponent);
/// Rewrites a value that starts like `[1.2e9, 3.4e9]` or `1.2e9 ± 0.1e9` with one power of ten, as in
/// `[1.2, 3.4] × 10$^{9}$`.
QString withCommonPower(const QString& value);

} // namespace hullfit
