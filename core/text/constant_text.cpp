#include "core/text/constant_text.h"

#include "core/formula/evaluate.h"
#include "core/interval/rational.h"
#include "core/text/input_error.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace hullfit {
namespace {

struct ConstantText {
    Q_DECLARE_TR_FUNCTIONS(FitSettings)
};

// `0-10` and `0-2*pi` are likelier ranges, `1/2/2024` is a date, and `1+-0.1` has a bound.
bool mayMeanSomethingElse(const QString& text) {
    static const QRegularExpression kLookalike(
        QStringLiteral(R"(^\s*-?[\d.]+(e[-+]?\d+)?\s*-\s*[-\d.]|^[\d\s]+/[\d\s]+/|\+\s*-|^[-+\s]{2,}[\d.]*$)"));
    return text.contains(kLookalike);
}

std::optional<DecimalRange> valueOfFormula(const std::string& text) {
    try {
        const Formula formula = parseFormula(text);
        if (!formula.symbols.empty()) {
            return std::nullopt;
        }
        const FormulaValue value = evaluate(formula, {});
        if (value.enclosure.isEmpty() || !value.enclosure.isBounded()) {
            return std::nullopt;
        }
        if (value.exact) {
            return DecimalRange{*value.exact, *value.exact};
        }
        const Range range = Range::of(value.enclosure);
        const Rational size = std::max(-range.lo, range.hi);
        const int place = size.sign() == 0 ? 0 : size.leadingPlace() - 14;
        return DecimalRange{range.lo.floorAt(place).trimmed(), range.hi.ceilAt(place).trimmed()};
    } catch (const FormulaError&) {
        return std::nullopt;
    }
}

} // namespace

DecimalRange parseConstant(const QString& text) {
    const QString plain = text.trimmed().replace(u'−', u'-');
    if (const std::optional<Decimal> value = Decimal::parse(plain.toStdString())) {
        return {*value, *value};
    }
    if (const auto range = mayMeanSomethingElse(plain) ? std::nullopt : valueOfFormula(plain.toStdString())) {
        return *range;
    }
    throw InputError(ConstantText::tr("%1 is not a number. Write it like 1.5 or 2e-3.").arg(inQuotes(text)));
}

} // namespace hullfit
