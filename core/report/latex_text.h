// Any text as LaTeX that prints that text.
#pragma once

#include <QString>

namespace hullfit {

/// Characters that pdfLaTeX has no glyph for go through `\hfchar{CODE}{CHARACTER}`, which the report's preamble
/// defines.
QString toLatex(const QString& text);

/// `toLatex` leaves these as they are, for the preamble to provide.
bool isRussianLetter(char32_t character);

} // namespace hullfit
