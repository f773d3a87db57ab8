#include "core/table/roles/model_lines.h"

#include "core/formula/algebra.h"
#include "core/formula/powers.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace hullfit {
namespace {

struct ModelLinesText {
    Q_DECLARE_TR_FUNCTIONS(ModelLinesText)
};

constexpr std::size_t kMostLines = 100;

std::size_t bytesBefore(const QString& text, qsizetype index) {
    return static_cast<std::size_t>(text.left(index).toUtf8().size());
}

[[noreturn]] void refuseName(const QString& text, const Symbol& name, const QString& cause) {
    const QString word = QString::fromStdString(name.name);
    throw FormulaMistake(text, name.position, word, cause.arg(inQuotes(word)));
}

// A formula goes on in the next line if a bracket is open, or an operator stands at the break.
std::vector<qsizetype> endsOfLines(const QString& text) {
    const QStringView operators(u"+-−*×·/÷^,=~");
    std::vector<qsizetype> ends;
    int depth = 0;
    QChar quote;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar sign = text[at];
        if (!quote.isNull() || sign == u'"' || sign == u'`') {
            quote = quote.isNull() ? sign : (sign == quote ? QChar() : quote);
            continue;
        }
        depth += sign == u'(' || sign == u'[' ? 1 : (sign == u')' || sign == u']' ? -1 : 0);
        const auto goesOn = [&] {
            const QStringView before = QStringView(text).first(at).trimmed();
            const QStringView after = QStringView(text).sliced(at).trimmed();
            return (!before.isEmpty() && operators.contains(before.back())) ||
                   (!after.isEmpty() && operators.contains(after.front()));
        };
        if (depth <= 0 && (sign == u';' || (sign == u'\n' && !goesOn()))) {
            ends.push_back(at);
        }
    }
    ends.push_back(text.size());
    return ends;
}

} // namespace

// Each step is written out once, however many lines use it.
class ModelLines::Linker {
public:
    explicit Linker(const ModelLines& lines) : lines_(&lines) {}

    Formula link(const Line& line) {
        Formula formula = builder_.finish(nodeOf(line));
        formula.symbols = symbols_;
        return withPowersSettled(formula, std::vector<Fixity>(symbols_.size()));
    }

private:
    FormulaBuilder::Node nodeOf(const Line& line) {
        if (const auto [known, isNew] = nodes_.try_emplace(&line); !isNew) {
            const std::optional<FormulaBuilder::Node> node = known->second;
            if (!node) {
                refuseName(lines_->text_, line.name.value_or(Symbol()),
                           ModelLinesText::tr("%1 is defined by itself, directly or through other lines"));
            }
            return *node;
        }
        std::vector<FormulaBuilder::Node> operands;
        operands.reserve(line.formula.symbols.size());
        for (const Symbol& symbol : line.formula.symbols) {
            const Line* step = lines_->find(symbol);
            const auto place = static_cast<std::size_t>(std::ranges::find(symbols_, symbol.name, &Symbol::name) -
                                                        symbols_.begin());
            symbols_.insert(symbols_.end(), step == nullptr && place == symbols_.size() ? 1 : 0, symbol);
            operands.push_back(step != nullptr ? nodeOf(*step) : builder_.symbol(place));
        }
        return nodes_[&line].emplace(builder_.insert(line.formula, operands));
    }

    const ModelLines* lines_;
    FormulaBuilder builder_{{}};
    std::vector<Symbol> symbols_;
    std::map<const Line*, std::optional<FormulaBuilder::Node>> nodes_; ///< None yet for those under way.
};

ModelLines::ModelLines(const QString& text) : text_(text) {
    // A text that is too long or blank is refused as any formula is.
    if (std::cmp_greater(text.size(), Formula::kMostCharacters) || text.trimmed().isEmpty()) {
        readFormula(text);
    }
    qsizetype from = 0;
    for (const qsizetype to : endsOfLines(text)) {
        addLine(std::exchange(from, to + 1), to);
    }
    takeOutput();
    for (const Line& step : steps_) {
        Linker(*this).link(step);
    }
    formula_ = steps_.empty() ? ofY_.formula : Linker(*this).link(ofY_);
}

void ModelLines::addLine(qsizetype from, qsizetype to) {
    static const QRegularExpression kLeftSide(
        QStringLiteral(R"(^\s*("[^"]*"|`[^`]*`|[^\W\d][\w.]*)\s*(\(\s*x\s*\))?\s*[=~])"),
        QRegularExpression::UseUnicodePropertiesOption);
    const QString whole = text_.mid(from, to - from);
    if (whole.trimmed().isEmpty()) {
        return;
    }
    const QRegularExpressionMatch left = kLeftSide.match(whole);
    Line line{.text = whole.mid(left.capturedLength())};
    if (QString name = left.captured(1); left.hasMatch()) {
        const bool isQuoted = name.startsWith(u'"') || name.startsWith(u'`');
        name = isQuoted
                   ? name.sliced(1).chopped(1)
                   : (name == u"Y" || (name == u"f" && left.capturedLength(2) > 0) ? QStringLiteral("y") : name);
        line.name = Symbol{name.toStdString(), bytesBefore(text_, from + left.capturedStart(1)), isQuoted};
    }
    // Blanks stand for what comes before it, so that the positions are those in the whole text.
    const QString placed =
        QString(static_cast<qsizetype>(bytesBefore(text_, from + left.capturedLength())), u' ') + line.text;
    try {
        line.formula = readFormula(placed, 5 * Formula::kMostCharacters);
    } catch (const FormulaMistake& mistake) {
        const QString word = placed.mid(mistake.position, mistake.length);
        throw FormulaMistake(
            text_, bytesBefore(placed, mistake.position), word,
            word == u"="
                ? ModelLinesText::tr("only one name may stand before =; give the right side of the equation")
                : mistake.cause);
    }
    if (line.name && (line.name->name == "x" || line.name->name == "pi" || find(*line.name) != nullptr)) {
        refuseName(text_, *line.name, ModelLinesText::tr("%1 has a meaning already; give this line another name"));
    }
    if (steps_.size() == kMostLines) {
        throw FormulaMistake(text_, bytesBefore(text_, from), {},
                             ModelLinesText::tr("a model has at most %1 lines").arg(kMostLines));
    }
    steps_.push_back(std::move(line));
}

const ModelLines::Line* ModelLines::find(const Symbol& symbol) const {
    const auto found = std::ranges::find_if(
        steps_, [&symbol](const Line& line) { return line.name && line.name->name == symbol.name; });
    return found == steps_.end() ? nullptr : &*found;
}

// It is the line that is called y or has no name. Failing that, it is the one that no other line uses.
void ModelLines::takeOutput() {
    const auto isY = [](const Line& line) { return !line.name || line.name->name == "y"; };
    const auto isUnused = [this](const Line& line) {
        return std::ranges::none_of(steps_, [&](const Line& other) {
            return &other != &line &&
                   std::ranges::count(other.formula.symbols, line.name.value_or(Symbol()).name, &Symbol::name) > 0;
        });
    };
    const bool hasY = std::ranges::any_of(steps_, isY);
    const auto givesY = [&](const Line& line) { return hasY ? isY(line) : isUnused(line); };
    if (std::ranges::count_if(steps_, givesY) != 1) {
        throw FormulaMistake(text_, 0, {}, ModelLinesText::tr("exactly one line must give y; begin it with y ="));
    }
    const auto line = std::ranges::find_if(steps_, givesY);
    ofY_ = std::move(*line);
    steps_.erase(line);
    output_ = hasY ? std::nullopt : ofY_.name;
}

std::vector<Symbol> ModelLines::steps() const {
    std::vector<Symbol> names;
    std::ranges::transform(steps_, std::back_inserter(names),
                           [](const Line& line) { return line.name.value_or(Symbol()); });
    return names;
}

QString ModelLines::plainText() const {
    QStringList lines{ofY_.text.simplified()};
    for (const Line& step : steps_) {
        const Symbol name = step.name.value_or(Symbol());
        const QString quote = name.isQuoted ? QStringLiteral("`") : QString();
        lines << quote + QString::fromStdString(name.name) + quote + QStringLiteral(" = ") + step.text.simplified();
    }
    return lines.join(QStringLiteral("; "));
}

QString ModelLines::writtenOut(const QString& formula) const {
    const std::vector<Symbol> symbols = steps_.empty() ? std::vector<Symbol>() : readFormula(formula).symbols;
    QString written = formula;
    for (const Symbol& symbol : symbols) {
        if (const Line* step = find(symbol)) {
            const QString name = QRegularExpression::escape(QString::fromStdString(symbol.name));
            written.replace(
                QRegularExpression(QStringLiteral(R"(["`]%1["`]|(?<![\w.'])%1(?![\w.']|\s*[(\[]))").arg(name),
                                   QRegularExpression::UseUnicodePropertiesOption),
                u'(' + step->text.simplified() + u')');
        }
    }
    // There is no cycle, and a text that grows too long is refused.
    return written == formula ? written : writtenOut(written);
}

} // namespace hullfit
