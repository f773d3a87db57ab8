#include "core/study/knowledge.h"

#include "core/formula/algebra.h"
#include "core/formula/evaluate.h"
#include "core/study/question_text.h"
#include "core/study/reading_text.h"
#include "core/table/roles/computed_columns.h"
#include "core/table/roles/exported_table.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

struct KnowledgeText {
    Q_DECLARE_TR_FUNCTIONS(Knowledge)
};

} // namespace

SharedError parseSharedError(const QString& text) {
    const auto refusal = [&text] {
        return InputError(
            KnowledgeText::tr("%1 is not a shared error. Write an offset, a gain in percent, or both, "
                              "as in 0.005+0.5%.")
                .arg(inQuotes(text)));
    };
    Formula formula = readFormula(text);
    if (!std::ranges::all_of(formula.symbols, [](const Symbol& symbol) { return symbol.name == kPercentSymbol; }) ||
        !isLinearIn(formula, {true})) {
        throw refusal();
    }
    formula.symbols.resize(1);
    std::vector<Decimal> parts;
    for (const Formula& term : linearTerms(formula, 1)) {
        const FormulaValue value = evaluate(term, std::array{Decimal()});
        if (value.enclosure.isEmpty() || !value.enclosure.isBounded() || value.enclosure.hi < 0) {
            throw refusal();
        }
        parts.push_back(
            value.exact.value_or(Decimal::shortest(std::nextafter(value.enclosure.hi, kInfinity))).trimmed());
    }
    if (parts[0] >= Decimal(1)) {
        throw InputError(KnowledgeText::tr("%1 has a gain error of 100% or more, so a reading would say nothing of "
                                           "the true value.")
                             .arg(inQuotes(text)));
    }
    return {parts[1], parts[0]};
}

QString sharedErrorToString(const SharedError& error) {
    if (error.gain.isZero()) {
        return toQString(error.offset);
    }
    return (error.offset.isZero() ? QString() : toQString(error.offset) + u'+') + confidenceToPercent(error.gain);
}

KnownConstant parseKnownConstant(const QString& text) {
    const QString name = assignedName(text);
    if (name.isEmpty()) {
        throw InputError(
            KnowledgeText::tr("%1 names no constant. Write it like g=9.81+-0.01.").arg(inQuotes(text)));
    }
    requireFreeName(name);
    const DecimalRange range = parseTypedReading(text.section(u'=', -1)).range();
    if (range.lo.isInfinite() || range.hi.isInfinite()) {
        throw InputError(KnowledgeText::tr("The constant %1 needs a range with two ends.").arg(inQuotes(name)));
    }
    return {name.toStdString(), range};
}

QString knownConstantToString(const KnownConstant& constant) {
    const Reading reading = Reading::between(constant.range.lo, constant.range.hi);
    return QString::fromStdString(constant.name) + u'=' + toQString(reading.centre.trimmed()) +
           (constant.range.isPoint() ? QString() : QStringLiteral("+-") + toQString(reading.plus.trimmed()));
}

std::vector<Formula> parseRelations(const QString& text) {
    static const QRegularExpression kSign(QStringLiteral("[<>]=?|[≤≥]"));
    const QStringList sides = text.split(kSign);
    if (sides.size() < 2 ||
        std::ranges::any_of(sides, [](const QString& side) { return side.trimmed().isEmpty(); })) {
        throw InputError(
            KnowledgeText::tr("%1 is not a relation. Write it like k1 >= k2 or a + b <= 1.").arg(inQuotes(text)));
    }
    std::ranges::for_each(sides, [](const QString& side) { readFormula(side.trimmed()); });
    std::vector<Formula> relations;
    qsizetype left = 0;
    for (const QRegularExpressionMatch& sign : kSign.globalMatch(text)) {
        const qsizetype lesser = sign.captured().startsWith(u'<') || sign.captured() == u"≤" ? left : left + 1;
        relations.push_back(
            readFormula(QStringLiteral("(%1)-(%2)").arg(sides[lesser], sides[2 * left + 1 - lesser])));
        ++left;
    }
    return relations;
}

std::vector<Formula> relationsOver(const Model& model, const QString& text) {
    std::vector<Formula> relations;
    for (const Formula& typed : parseRelations(text)) {
        for (const Symbol& symbol : typed.symbols) {
            if (!model.findKnown(symbol.name)) {
                throw InputError(
                    KnowledgeText::tr("%1 is neither a parameter nor a constant. The parameters are %2.")
                        .arg(inQuotes(QString::fromStdString(symbol.name)), listOfNames(model.parameters)));
            }
        }
        for (std::size_t set = 0; set < (model.differsByDataSet(typed) ? model.dataSetCount() : 1); ++set) {
            relations.push_back(model.overKnownSymbols(typed, set).value_or(Formula()));
        }
    }
    return relations;
}

FitSettings withSettingsOf(const Table& table, FitSettings settings) {
    settings.excluded = settings.excluded.united(rowsLeftOutBy(table));
    const auto stated = [&table](const char* name, bool (*isValid)(const Decimal&)) -> std::optional<Decimal> {
        const std::optional<std::size_t> column =
            table.isExported() ? table.findColumn(QLatin1String(name)) : std::nullopt;
        const bool isThere = column > table.findColumn(QStringLiteral("edited")) && table.rows() > 0;
        if (!column || !isThere) {
            return std::nullopt;
        }
        const Cells cells(table, 0);
        const std::optional<Decimal> value = cells.finiteNumber(*column);
        if (value && !isValid(*value)) {
            cells.refuse(*column, KnowledgeText::tr("%1 is out of range."));
        }
        return value;
    };
    const auto isFactor = [](const Decimal& value) {
        return DecimalRange{Decimal(1, -kLargestFactorExponent), Decimal(1, kLargestFactorExponent)}.contains(
            value);
    };
    settings.scale = stated("scale", isFactor).value_or(settings.scale);
    const auto isChance = [](const Decimal& value) { return value.sign() > 0 && value < Decimal(1); };
    if (const std::optional<Decimal> confidence = stated("confidence", isChance)) {
        settings.options.confidence = confidence->toDouble();
    }
    if (const std::optional<Decimal> coverage = stated("coverage", isFactor);
        coverage && (coverage != FitSettings::usualConfidence() || !statesNoise(table))) {
        (*coverage < Decimal(1) ? settings.coverageConfidence : settings.coverage) = coverage;
    }
    const auto isOffset = [](const Decimal& value) { return value.sign() >= 0; };
    const auto isGain = [](const Decimal& value) { return value.sign() >= 0 && value < Decimal(1); };
    settings.sharedX = {stated("shared_x_offset", isOffset).value_or(settings.sharedX.offset),
                        stated("shared_x_gain", isGain).value_or(settings.sharedX.gain)};
    settings.sharedY = {stated("shared_y_offset", isOffset).value_or(settings.sharedY.offset),
                        stated("shared_y_gain", isGain).value_or(settings.sharedY.gain)};
    return settings;
}

void checkKnowledge(const Measurements& measurements, const FitSettings& settings) {
    const std::vector<Provenance>& axes = measurements.provenance;
    for (std::size_t axis = 0; axis < std::min<std::size_t>(axes.size(), 2); ++axis) {
        const Provenance& own = axes[axis];
        std::vector<std::size_t> inputs = own.formula ? own.formula->inputs() : std::vector<std::size_t>();
        own.source ? inputs.push_back(*own.source) : void();
        const auto mayFollow = [&](const Provenance& other) {
            return &other != &own && other.formula && std::ranges::includes(other.formula->inputs(), inputs);
        };
        if (!(axis == 0 ? settings.sharedY : settings.sharedX).isZero() && !inputs.empty() &&
            std::ranges::any_of(axes, mayFollow)) {
            throw InputError(
                KnowledgeText::tr("The shared error of %1 would not reach a column that is computed from it. "
                                  "Write that formula into the model, or add the error to each row's bound.")
                    .arg(inQuotes((axis == 0 ? measurements.yQuantity : measurements.xQuantity).name)));
        }
    }
}

} // namespace hullfit
