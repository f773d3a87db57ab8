#include "core/report/latex_text.h"

#include "core/text/math_text.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>

namespace hullfit {
namespace {

const QHash<QChar, QString>& mathCommands() {
    static const QHash<QChar, QString> kCommands = [] {
        const QString entries = QStringLiteral(
            R"(−- ±\pm ×\times ·\cdot ∞\infty ≤\le ≥\ge ≈\approx ≠\ne ∼\sim ∝\propto ∈\in ∂\partial ∆\Delta ℏ\hbar )"
            R"(ℓ\ell ⟨\langle ⟩\rangle ′{}^\prime →\to ⊥\perp ∥\parallel ⊙\odot ⁻{}^{-} ⁰{}^0 ¹{}^1 ²{}^2 ³{}^3 )"
            R"(⁴{}^4 ⁵{}^5 ⁶{}^6 ⁷{}^7 ⁸{}^8 ⁹{}^9 α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta )"
            R"(θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau υ\upsilon )"
            R"(φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega)");
        QHash<QChar, QString> commands;
        for (const QString& entry : entries.split(u' ')) {
            commands[entry.front()] = entry.mid(1);
        }
        return commands;
    }();
    return kCommands;
}

QHash<char32_t, QString> makeReplacements() {
    QHash<char32_t, QString> table;
    for (const char32_t special : {U'&', U'%', U'$', U'#', U'_', U'{', U'}'}) {
        table[special] = u'\\' + QString::fromUcs4(&special, 1);
    }
    // Each entry is a character and its command. Braces keep brackets from being read as options, and stop
    // ligatures.
    const QString text = QStringLiteral(
        R"(\\textbackslash{} ~\textasciitilde{} ^\textasciicircum{} <\textless{} >\textgreater{} )"
        R"(|\textbar{} "\textquotedbl{} '\textquotesingle{} `\textasciigrave{} [{[} ]{]} *{*} -{-}{} )"
        R"(–\textendash{} —\textemdash{} …\dots{} “\textquotedblleft{} ”\textquotedblright{} )"
        R"(’\textquoteright{} „\quotedblbase{} №\textnumero{} €\texteuro{} ‰\textperthousand{})");
    for (const QString& entry : text.split(u' ')) {
        table[entry.front().unicode()] = entry.mid(1);
    }
    for (const auto& [character, command] : mathCommands().asKeyValueRange()) {
        table[character.unicode()] = QStringLiteral("\\ensuremath{{%1}}").arg(command);
    }
    return table;
}

} // namespace

bool isRussianLetter(char32_t character) {
    return (character >= U'А' && character <= U'я') || character == U'Ё' || character == U'ё';
}

QString toLatex(const QString& text) {
    constexpr char32_t kLastLatin1 = 0xFF;
    static const QHash<char32_t, QString> kReplacements = makeReplacements();
    QString latex;
    for (const char32_t character : text.toStdU32String()) {
        const QString itself = QString::fromUcs4(&character, 1);
        if (const auto replacement = kReplacements.find(character); replacement != kReplacements.end()) {
            latex += *replacement;
        } else if (QChar::isSpace(character) || QChar::category(character) == QChar::Other_Control) {
            latex += u' ';
        } else if (character <= kLastLatin1 || isRussianLetter(character)) {
            latex += itself;
        } else {
            latex += QStringLiteral("\\hfchar{%1}{%2}")
                         .arg(QString::number(character, 16).toUpper().rightJustified(4, u'0'), itself);
        }
    }
    return latex;
}

QString toLatexMath(const QString& text, bool isUpright) {
    static const QRegularExpression kHarmless(QStringLiteral(R"(^[A-Za-z0-9.,+=−]*$)"));
    if (text.size() == 1 && mathCommands().contains(text.front())) {
        return mathCommands()[text.front()];
    }
    const QString plain = QString(text).replace(u'−', u'-');
    if (text.contains(kHarmless)) {
        return isUpright ? QStringLiteral("\\mathrm{%1}").arg(plain) : plain;
    }
    return QStringLiteral("\\textrm{%1}").arg(toLatex(text));
}

QString mathTextToLatex(const QString& text, const std::function<QString(const QString&)>& escape) {
    using enum TextPiece::Kind;
    QString latex;
    for (const TextPiece& piece : readMathText(text)) {
        if (piece.kind == OpenAbove || piece.kind == OpenBelow) {
            latex +=
                piece.kind == OpenAbove ? QStringLiteral("\\textsuperscript{") : QStringLiteral("\\textsubscript{");
        } else if (piece.kind == Italic) {
            latex += QStringLiteral("\\textit{%1}").arg(escape(piece.text));
        } else {
            latex += piece.kind == Close ? QStringLiteral("}") : escape(piece.text);
        }
    }
    return latex;
}

} // namespace hullfit
