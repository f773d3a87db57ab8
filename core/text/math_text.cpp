#include "core/text/math_text.h"

#include <QHash>
#include <QRegularExpression>
#include <QStringList>

#include <optional>

namespace hullfit {
namespace {

using PieceKind = TextPiece::Kind;

QHash<QString, QChar> lettersOf(const QString& entries) {
    QHash<QString, QChar> letters;
    for (const QString& entry : entries.split(u' ')) {
        letters[entry.mid(1)] = entry.front();
    }
    return letters;
}

QChar symbolCalled(const QString& name) {
    static const QHash<QString, QChar> kSymbols = lettersOf(QStringLiteral(
        "±pm ×times ·cdot °circ °degree ∞infty ≤le ≤leq ≥ge ≥geq ≈approx ≠ne ∼sim ∝propto ∂partial ÅAA ℏhbar ℓell "
        "⟨langle ⟩rangle ′prime →to →rightarrow ⊥perp ∥parallel ⊙odot %% __ {{ }} ## &&"));
    return kSymbols.value(name, greekLetter(name));
}

class MathReader {
public:
    explicit MathReader(QString text) : text_(std::move(text)) {}

    std::optional<std::vector<TextPiece>> read() && {
        return readList(false, 0) && place_ == text_.size() ? std::optional(std::move(pieces_)) : std::nullopt;
    }

private:
    static constexpr int kDeepest = 8;

    QChar next() const { return place_ < text_.size() ? text_[place_] : QChar(); }

    void add(const QString& text, bool isItalic) {
        const PieceKind kind = isItalic ? PieceKind::Italic : PieceKind::Upright;
        if (pieces_.empty() || pieces_.back().kind != kind) {
            pieces_.push_back({kind, {}});
        }
        pieces_.back().text += text;
    }

    bool readList(bool isUpright, int depth) {
        while (place_ < text_.size() && next() != u'}') {
            if (!(next() == u'_' || next() == u'^' ? readScript(isUpright, depth) : readAtom(isUpright, depth))) {
                return false;
            }
        }
        return true;
    }

    bool readScript(bool isUpright, int depth) {
        const bool isAbove = text_[place_++] == u'^';
        // A degree sign is raised already.
        for (const QStringView degree : {QStringView(u"\\circ"), QStringView(u"{\\circ}")}) {
            if (isAbove && QStringView(text_).mid(place_).startsWith(degree)) {
                return readAtom(isUpright, depth + 1);
            }
        }
        pieces_.push_back({isAbove ? PieceKind::OpenAbove : PieceKind::OpenBelow, {}});
        const bool isRead = readAtom(isUpright, depth + 1);
        pieces_.push_back({PieceKind::Close, {}});
        return isRead;
    }

    bool readAtom(bool isUpright, int depth) {
        if (place_ == text_.size() || depth > kDeepest || QStringView(u"_^}").contains(next())) {
            return false;
        }
        const QChar first = text_[place_++];
        if (first == u'{') {
            const bool isClosed = readList(isUpright, depth + 1) && place_ < text_.size() && text_[place_] == u'}';
            place_ += isClosed ? 1 : 0;
            return isClosed;
        }
        if (first == u'\\') {
            return readCommand(isUpright, depth);
        }
        const QString rest = first.isHighSurrogate() ? text_.mid(place_++, 1) : QString();
        add((first == u'-' ? QChar(u'−') : first) + rest, !isUpright && first.isLetter());
        return true;
    }

    bool readCommand(bool isUpright, int depth) {
        static const QRegularExpression kName(QStringLiteral(R"(\G(?:([A-Za-z]+) ?|(.)))"));
        static const QStringList kFunctions = QStringLiteral("sin cos tan exp log ln max min").split(u' ');
        const QRegularExpressionMatch match = kName.match(text_, place_);
        const QString name = match.captured(1) + match.captured(2);
        place_ += match.capturedLength();
        if (name == u"mathrm" || name == u"text" || name == u"mathit") {
            return next() == u'{' && readAtom(name != u"mathit", depth + 1);
        }
        if (name == u"," || name == u";" || name == u" ") {
            add(QStringLiteral(" "), false);
        } else if (kFunctions.contains(name)) {
            add(match.captured(), false);
        } else if (const QChar symbol = symbolCalled(name); !symbol.isNull()) {
            add(symbol, !isUpright && !greekLetter(name).isNull() && symbol.isLower());
        } else {
            return false;
        }
        return true;
    }

    QString text_;
    qsizetype place_ = 0;
    std::vector<TextPiece> pieces_;
};

// Nothing unless Unicode has a small form of every character.
std::optional<QString> inSmallCharacters(QString text, bool isAbove) {
    const QStringView usual = u"0123456789+−=()";
    const QStringView small = isAbove ? u"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾" : u"₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎";
    for (QChar& character : text) {
        if (!usual.contains(character)) {
            return std::nullopt;
        }
        character = small[usual.indexOf(character)];
    }
    return text;
}

} // namespace

QChar greekLetter(const QString& name) {
    static const QHash<QString, QChar> kLetters = lettersOf(QStringLiteral(
        "αalpha βbeta γgamma δdelta εepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu "
        "ξxi πpi ρrho σsigma τtau υupsilon φphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi "
        "ΣSigma ΦPhi ΨPsi ΩOmega"));
    return kLetters.value(name);
}

std::vector<TextPiece> readMathText(const QString& text) {
    // Prices have a space inside their dollar signs, or a digit after the second, or nothing of mathematics.
    static const QRegularExpression kSpan(
        QStringLiteral(R"(\$(?:\p{L}{1,2}\$(?!\d)|(?=[^$\n]*[\\_^])[^\s$](?:[^$\n]*[^\s$])?\$))"));
    std::vector<TextPiece> pieces;
    qsizetype done = 0;
    const auto addPlain = [&](qsizetype end) {
        if (end > done) {
            pieces.push_back({PieceKind::Plain, text.mid(done, end - done)});
        }
    };
    for (const QRegularExpressionMatch& span : kSpan.globalMatch(text)) {
        if (const auto math = MathReader(span.captured().mid(1).chopped(1)).read()) {
            addPlain(span.capturedStart());
            pieces.insert(pieces.end(), math->begin(), math->end());
            done = span.capturedEnd();
        }
    }
    addPlain(text.size());
    return pieces;
}

QString mathAsPlainText(const QString& text) {
    std::vector<TextPiece> open(1);
    for (const TextPiece& piece : readMathText(text)) {
        if (piece.kind == PieceKind::OpenAbove || piece.kind == PieceKind::OpenBelow) {
            open.push_back(piece);
        } else if (piece.kind == PieceKind::Close) {
            const TextPiece script = open.back();
            const bool isAbove = script.kind == PieceKind::OpenAbove;
            const bool isWord = std::ranges::all_of(script.text, [](QChar c) { return c.isLetterOrNumber(); });
            open.pop_back();
            open.back().text +=
                inSmallCharacters(script.text, isAbove)
                    .value_or((isAbove ? u'^' : u'_') + (isWord ? script.text : u'(' + script.text + u')'));
        } else {
            open.back().text += piece.text;
        }
    }
    return open.front().text;
}

QString mathAsHtml(const QString& text, const std::function<QString(const QString&)>& escape) {
    QString html;
    QStringList closing;
    for (const TextPiece& piece : readMathText(text)) {
        if (piece.kind == PieceKind::OpenAbove || piece.kind == PieceKind::OpenBelow) {
            closing << (piece.kind == PieceKind::OpenAbove ? QStringLiteral("sup>") : QStringLiteral("sub>"));
            html += u'<' + closing.back();
        } else if (piece.kind == PieceKind::Close) {
            html += QStringLiteral("</") + closing.takeLast();
        } else {
            html += piece.kind == PieceKind::Italic ? QStringLiteral("<i>%1</i>").arg(escape(piece.text))
                                                    : escape(piece.text);
        }
    }
    return html;
}

QString powerOfTenText(int exponent) {
    return mathAsPlainText(QStringLiteral("10$^{%1}$").arg(exponent));
}

QString withCommonPower(const QString& value) {
    static const QRegularExpression kNumbers(QStringLiteral(
        R"(^(?|\[(?:0|-?[\d.]+e(-?\d+)), (?:0|-?[\d.]+e\1)\]|\[0, [\d.]+e(-?\d+)\]|-?[\d.]+e(-?\d+) ± [\d.]+e\1|0 ± [\d.]+e(-?\d+)|-?[\d.]+e(-?\d+)(?! ±))(?= |$))"));
    const QRegularExpressionMatch match = kNumbers.match(value);
    if (match.captured(1).isEmpty()) {
        return value;
    }
    const QString bare = match.captured().remove(u'e' + match.captured(1));
    return QStringLiteral("%1 × 10$^{%2}$")
               .arg(bare.contains(u'±') ? u'(' + bare + u')' : bare, match.captured(1)) +
           value.mid(match.capturedEnd());
}

} // namespace hullfit
