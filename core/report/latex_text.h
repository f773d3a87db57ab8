// Any text as LaTeX that prints that text.
#pragma once

#include <QString>
#include <functional>

namespace hullfit {

/// Characters that pdfLaTeX has no glyph for go through `\hfchar{CODE}{CHARACTER}`, which the report's preamble
/// defines.
QString toLatex(const QString& text);

/// `toLatex` leaves these as they are, for the preamble to provide.
bool isRussianLetter(char32_t character);

/// The same in math mode.
QString toLatexMath(const QString& text, bool isUpright);
/// With what stands between dollar signs typeset. `escape` gets each stretch of text.
QString mathTextToLatex(const QString& text, const std::function<QString(const QString&)>& escape);

} // namespace hullfit
