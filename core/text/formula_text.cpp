#include "core/text/formula_text.h"

#include <QCoreApplication>

namespace hullfit {
namespace {

struct FormulaText {
    Q_DECLARE_TR_FUNCTIONS(Formula)

public:
    static QString causeOf(const FormulaError& error, std::size_t mostCharacters) {
        const QString word = inQuotes(QString::fromUtf8(error.what()));
        switch (error.cause) {
        case FormulaError::Cause::TooLong:
            return tr("it has more than %1 characters").arg(mostCharacters);
        case FormulaError::Cause::TooDeep:
            return tr("it is nested more than %1 deep").arg(Formula::kDeepest);
        case FormulaError::Cause::ValueExpected:
            return *error.what() == '\0' ? tr("a value is missing at the end")
                                         : tr("a value should come before %1").arg(word);
        case FormulaError::Cause::OperatorExpected:
            return *error.what() == ',' ? tr("decimals are written with a point, not a comma")
                                        : tr("an operator, such as *, should come before %1").arg(word);
        case FormulaError::Cause::Unclosed:
            return tr("this %1 is never closed").arg(word);
        case FormulaError::Cause::Unopened:
            return tr("this %1 closes nothing").arg(word);
        case FormulaError::Cause::BadNumber:
            return tr("%1 is not a number within the range of doubles").arg(word);
        case FormulaError::Cause::UnknownFunction:
            return tr("there is no function %1").arg(word);
        case FormulaError::Cause::NeedsOneArgument:
            return tr("%1 takes one argument").arg(word);
        case FormulaError::Cause::NeedsTwoArguments:
            return tr("%1 takes at least two arguments").arg(word);
        case FormulaError::Cause::NeedsExactlyTwoArguments:
            return tr("%1 takes two arguments").arg(word);
        case FormulaError::Cause::NeedsThreeArguments:
            return tr("%1 takes three arguments").arg(word);
        case FormulaError::Cause::NeedsParentheses:
            break;
        }
        return tr("%1 needs its argument in parentheses").arg(word);
    }
};

qsizetype indexOfByte(const QString& text, std::size_t byte) {
    return QString::fromStdString(text.toStdString().substr(0, byte)).size();
}

} // namespace

FormulaMistake::FormulaMistake(const QString& formula, std::size_t byte, const QString& word, const QString& why)
    : InputError(FormulaText::tr("The formula %1 has a mistake at character %2: %3.")
                     .arg(inQuotes(formula), QString::number(indexOfByte(formula, byte) + 1), why)),
      position(indexOfByte(formula, byte)), length(word.size()), cause(why) {}

Formula readFormula(const QString& text, std::size_t mostCharacters) {
    try {
        return parseFormula(text.toStdString(), mostCharacters);
    } catch (const FormulaError& error) {
        throw FormulaMistake(text, error.position, QString::fromUtf8(error.what()),
                             FormulaText::causeOf(error, mostCharacters));
    }
}

} // namespace hullfit
