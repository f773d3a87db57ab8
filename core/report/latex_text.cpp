#include "core/report/latex_text.h"

#include <QHash>
#include <QStringList>

namespace hullfit {
namespace {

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
    const QString maths = QStringLiteral(
        R"(−- ±\pm ×\times ∞\infty ≤\le ≥\ge ≈\approx ∈\in ∆\Delta ⁻{}^{-} ⁴{}^4 α\alpha β\beta γ\gamma )"
        R"(δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho )"
        R"(σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi )"
        R"(Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega)");
    for (const QString& entry : text.split(u' ')) {
        table[entry.front().unicode()] = entry.mid(1);
    }
    for (const QString& entry : maths.split(u' ')) {
        table[entry.front().unicode()] = QStringLiteral("\\ensuremath{{%1}}").arg(entry.mid(1));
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

} // namespace hullfit
