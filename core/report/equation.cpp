#include "core/report/equation.h"

#include "core/report/latex_text.h"
#include "core/text/math_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

using MathKind = MathNode::Kind;

MathNode rowOf(std::vector<MathNode> children) {
    return {MathKind::Sequence, {}, std::move(children)};
}

MathNode fenced(MathNode inside, const QString& fences = QStringLiteral("()")) {
    return {MathKind::Fenced, fences, {std::move(inside)}};
}

MathNode wordOrLetter(const QString& name) {
    const QChar greek = greekLetter(name);
    if (!name.isEmpty() && name.front().isDigit()) {
        return {MathKind::Number, name};
    }
    return greek.isNull() && name.size() > 1 ? MathNode{MathKind::Word, name}
                                             : MathNode{MathKind::Variable, greek.isNull() ? name : QString(greek)};
}

// `tau_1`, `c0` and `Vmax` have subscripts.
MathNode nameOf(const QString& name) {
    static const QRegularExpression kWithIndex(
        QStringLiteral(R"(^(?|(\p{L}+)_(\w+)|(\p{L}+)(\d+)|(\p{Lu})(\p{Ll}|max|min|inf))$)"));
    const QRegularExpressionMatch parts = kWithIndex.match(name);
    if (!parts.hasMatch() || !greekLetter(name).isNull() ||
        (wordOrLetter(parts.captured(1)).kind != MathKind::Variable && name.contains(u'_'))) {
        return wordOrLetter(name);
    }
    return {MathKind::Subscript, {}, {wordOrLetter(parts.captured(1)), wordOrLetter(parts.captured(2))}};
}

class Typesetter {
public:
    explicit Typesetter(Formula formula) : formula_(std::move(formula)) {}

    std::optional<MathNode> equation() {
        MathNode right = nodeOf(static_cast<std::uint32_t>(formula_.steps.size() - 1), Binding::Sum);
        return nodes_ > kMostNodes ? std::nullopt
                                   : std::optional(rowOf({{MathKind::Variable, QStringLiteral("y")},
                                                          {MathKind::Operator, QStringLiteral("=")},
                                                          std::move(right)}));
    }

private:
    static constexpr int kMostNodes = 90;
    enum class Binding : std::uint8_t { Sum, Sign, Product, Power, Atom };

    Binding bindingOf(const Step& step) const {
        const Operation operation = step.operation;
        if (operation == Operation::Constant) {
            const Decimal& value = formula_.constants[step.left];
            return value.sign() < 0
                       ? Binding::Sign
                       : (value.toString().find('e') == std::string::npos ? Binding::Atom : Binding::Product);
        }
        if (voigtArgumentsOf(formula_, step)) {
            return Binding::Atom;
        }
        if (operation == Operation::Add || operation == Operation::Subtract) {
            return Binding::Sum;
        }
        if (operation == Operation::Negate ||
            (operation == Operation::Multiply && bindingOf(formula_.steps[step.left]) == Binding::Sign)) {
            return Binding::Sign;
        }
        if (operation == Operation::Multiply || operation == Operation::Divide) {
            return Binding::Product;
        }
        const bool isPower = operation == Operation::Power || operation == Operation::FixedPower ||
                             operation == Operation::IntegerPower;
        return isPower ? Binding::Power : Binding::Atom;
    }

    // In parentheses unless it binds at least so tightly.
    MathNode nodeOf(std::uint32_t index, Binding least) {
        if (++nodes_ > kMostNodes) {
            return {};
        }
        const Step& step = formula_.steps[index];
        MathNode node = operandsOf(step.operation) == 0 ? leafOf(step) : operationOf(step);
        return bindingOf(step) < least ? fenced(std::move(node)) : node;
    }

    MathNode leafOf(const Step& step) const {
        if (step.operation != Operation::Constant) {
            return nameOf(step.operation == Operation::Pi
                              ? QStringLiteral("pi")
                              : QString::fromStdString(formula_.symbols[step.left].name));
        }
        const QStringList parts =
            QString::fromStdString(formula_.constants[step.left].toString()).replace(u'-', u'−').split(u'e');
        const MathNode digits{MathKind::Number, parts.front()};
        return parts.size() == 1
                   ? digits
                   : rowOf({digits,
                            {MathKind::Operator, QStringLiteral("×")},
                            {MathKind::Power,
                             {},
                             {{MathKind::Number, QStringLiteral("10")}, {MathKind::Number, parts.back()}}}});
    }

    static bool startsWithNumber(const MathNode& node) {
        const bool isLed = node.kind == MathKind::Sequence || node.kind == MathKind::Power;
        return node.kind == MathKind::Number || node.kind == MathKind::Fraction ||
               (isLed && !node.children.empty() && startsWithNumber(node.children.front()));
    }

    MathNode operationOf(const Step& step) {
        const Operation operation = step.operation;
        if (const auto arguments = voigtArgumentsOf(formula_, step)) {
            return rowOf({{MathKind::Word, QStringLiteral("voigt")}, fenced(listOf(*arguments))});
        }
        if (operation == Operation::LambertW) {
            return rowOf({nameOf(QStringLiteral("W0")), fenced(argumentOfLambertW(step))});
        }
        if (operation == Operation::Add || operation == Operation::Subtract) {
            return rowOf(
                {nodeOf(step.left, Binding::Sum),
                 {MathKind::Operator, operation == Operation::Add ? QStringLiteral("+") : QStringLiteral("−")},
                 nodeOf(step.right, Binding::Product)});
        }
        if (operation == Operation::Multiply) {
            const MathNode right = nodeOf(step.right, Binding::Product);
            return rowOf({nodeOf(step.left, Binding::Sign),
                          startsWithNumber(right) ? MathNode{MathKind::Operator, QStringLiteral("·")}
                                                  : MathNode{MathKind::Space},
                          right});
        }
        if (operation == Operation::Divide) {
            return {MathKind::Fraction, {}, {nodeOf(step.left, Binding::Sum), nodeOf(step.right, Binding::Sum)}};
        }
        if (operation == Operation::Negate) {
            return rowOf({{MathKind::Number, QStringLiteral("−")}, nodeOf(step.left, Binding::Product)});
        }
        if (bindingOf(step) == Binding::Power) {
            return {MathKind::Power,
                    {},
                    {nodeOf(step.left, Binding::Atom),
                     operation == Operation::IntegerPower
                         ? MathNode{MathKind::Number, QString::number(step.exponent).replace(u'-', u'−')}
                         : nodeOf(step.right, Binding::Sum)}};
        }
        return callOf(step);
    }

    MathNode listOf(std::span<const std::uint32_t> arguments) {
        std::vector<MathNode> items;
        for (const std::uint32_t argument : arguments) {
            if (!items.empty()) {
                items.insert(items.end(), {{MathKind::Number, QStringLiteral(",")}, {MathKind::Space}});
            }
            items.push_back(nodeOf(argument, Binding::Sum));
        }
        return rowOf(std::move(items));
    }

    // The step keeps a factor and an exponent apart.
    MathNode argumentOfLambertW(const Step& step) {
        const auto isWhole = [this](std::uint32_t index, int value) {
            const Step& at = formula_.steps[index];
            return at.operation == Operation::Constant && formula_.constants[at.left] == Decimal(value);
        };
        if (isWhole(step.right, 0)) {
            return nodeOf(step.left, Binding::Sum);
        }
        MathNode exponential = callOf({Operation::Exp, step.right});
        return isWhole(step.left, 1)
                   ? exponential
                   : rowOf({nodeOf(step.left, Binding::Sign), {MathKind::Space}, std::move(exponential)});
    }

    MathNode callOf(const Step& step) {
        MathNode argument = operandsOf(step.operation) == 2 ? listOf(std::array{step.left, step.right})
                                                            : nodeOf(step.left, Binding::Sum);
        if (step.operation == Operation::Sqrt) {
            return {MathKind::Root, {}, {std::move(argument)}};
        }
        if (step.operation == Operation::Abs) {
            return fenced(std::move(argument), QStringLiteral("||"));
        }
        const std::string_view name =
            std::ranges::find(kFunctions, step.operation, &NamedFunction::operation)->name;
        const QString word =
            step.operation == Operation::Log ? QStringLiteral("ln") : QString::fromLatin1(QByteArrayView(name));
        return rowOf({step.operation == Operation::Log10 ? nameOf(word) : MathNode{MathKind::Word, word},
                      fenced(std::move(argument))});
    }

    Formula formula_;
    int nodes_ = 0;
};

} // namespace

std::optional<MathNode> equationOf(const Model& model) {
    try {
        return Typesetter(parseFormula(model.text)).equation();
    } catch (const FormulaError&) {
        return std::nullopt;
    }
}

QString equationToMathMl(const MathNode& node) {
    constexpr std::array kTags{"mi", "mi", "mn", "mo", "", "mrow", "mrow", "msqrt", "mfrac", "msup", "msub"};
    if (node.kind == MathKind::Space) {
        return QStringLiteral(R"(<mspace width="0.17em"></mspace>)");
    }
    QString inside = node.children.empty() ? node.text.toHtmlEscaped() : QString();
    for (const MathNode& child : node.children) {
        inside += equationToMathMl(child);
    }
    if (node.kind == MathKind::Fenced) {
        inside = QStringLiteral("<mo>%1</mo>%2<mo>%3</mo>").arg(node.text.left(1), inside, node.text.right(1));
    }
    return QStringLiteral("<%1>%2</%1>").arg(QLatin1String(kTags[static_cast<std::size_t>(node.kind)]), inside);
}

QString equationToLatex(const MathNode& node) {
    QStringList parts;
    std::ranges::transform(node.children, std::back_inserter(parts), equationToLatex);
    switch (node.kind) {
    case MathKind::Variable:
    case MathKind::Word:
    case MathKind::Number:
    case MathKind::Operator:
        return toLatexMath(node.text, node.kind == MathKind::Word);
    case MathKind::Space:
        return QStringLiteral("\\,");
    case MathKind::Sequence:
        return parts.join(u' ');
    case MathKind::Fenced:
        return QStringLiteral("{\\left%1 %2 \\right%3}").arg(node.text.left(1), parts[0], node.text.right(1));
    case MathKind::Root:
        return QStringLiteral("\\sqrt{%1}").arg(parts[0]);
    case MathKind::Fraction:
        return QStringLiteral("\\frac{%1}{%2}").arg(parts[0], parts[1]);
    case MathKind::Power:
        return QStringLiteral("{%1}^{%2}").arg(parts[0], parts[1]);
    case MathKind::Subscript:
        break;
    }
    return QStringLiteral("%1_{%2}").arg(parts[0], parts[1]);
}

} // namespace hullfit
