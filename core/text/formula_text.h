// Formulas as users type them, with mistakes put into words.
#pragma once

#include "core/formula/formula.h"
#include "core/text/input_error.h"

namespace hullfit {

/// Its message names the mistake and its place. An editor can mark the place itself.
class FormulaMistake : public InputError {
public:
    /// `word` is the text at fault, which begins at `byte` of the formula's UTF-8.
    FormulaMistake(const QString& formula, std::size_t byte, const QString& word, const QString& why);

    qsizetype position; ///< An index into the formula; its size if something is missing at the end.
    qsizetype length;
    QString cause; ///< A clause such as `there is no function "exq"`.
};

/// Throws `FormulaMistake`.
Formula readFormula(const QString& text, std::size_t mostCharacters = Formula::kMostCharacters);

} // namespace hullfit
