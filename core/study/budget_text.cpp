// The uncertainty budget's part of tool_text.h.
#include "core/study/fit_settings.h"
#include "core/study/question_text.h"
#include "core/study/reading_text.h"
#include "core/study/tool_text.h"

#include <QHash>

namespace hullfit {
namespace {

bool liesWithin(const DecimalRange& inner, const DecimalRange& outer) {
    return outer.lo <= inner.lo && inner.hi <= outer.hi;
}

class InputReader {
    Q_DECLARE_TR_FUNCTIONS(BudgetText)

public:
    InputReader(const InputText& text, qsizetype row) : text_(&text), row_(row) {}

    BudgetInput measured() && {
        const bool hasRange = isGiven(text_->range);
        if (hasRange) {
            entry(tr("The input %1"), "range", [this] { readRange(); });
        }
        entry(tr("The levels of %1"), "levels", [&] { readLevels(hasRange); });
        if (!hasRange) {
            entry(tr("The input %1"), "range", [this] { takeWidestLevel(); });
        }
        input_.mean = input_.range;
        if (isGiven(text_->mean)) {
            entry(tr("The mean of %1"), "mean", [this] { readMean(); });
        }
        if (isGiven(text_->sigma)) {
            entry(tr("The σ of %1"), "sigma", [this] { readSigma(); });
        }
        return std::move(input_);
    }

    BudgetInput fitted(const Result* fit) && {
        entry(tr("The input %1"), "isFitted", [&] { findParameter(fit); });
        return std::move(input_);
    }

private:
    static bool isGiven(const QString& text) { return !text.trimmed().isEmpty(); }

    template <typename Read>
    void entry(const QString& place, const char* member, Read read) const {
        readEntry(place.arg(inQuotes(text_->name)), member, row_, read);
    }

    void readRange() {
        const TypedReading typed = parseTypedReading(text_->range);
        if (typed.isBare && !isGiven(text_->sigma)) {
            throw InputError(tr("%1 has no bound. Give it one, as in %1+-0.1, or a σ; write %1+-0 for an exact "
                                "constant.")
                                 .arg(toQString(typed.reading.centre)));
        }
        input_.value = typed.reading.centre;
        input_.range = typed.isBare ? DecimalRange() : typed.range();
        hasOwnValue_ = typed.isBare || (!input_.range.lo.isInfinite() && !input_.range.hi.isInfinite());
    }

    void readLevels(bool hasRange) {
        std::vector<LevelRole> levels;
        std::ranges::transform(splitList(text_->levels), std::back_inserter(levels), parseLevel);
        checkLevels(levels);
        for (const auto& [confidence, range] : levels) {
            input_.levels[confidence] =
                parseTypedReading(range, hasRange ? std::optional(input_.value) : std::nullopt).range();
        }
        const std::pair<const Decimal, DecimalRange>* lower = nullptr;
        for (const auto& level : input_.levels) {
            if (!liesWithin(level.second, input_.range)) {
                throw InputError(
                    tr("%1, at the confidence %2, does not lie within the range %3.")
                        .arg(rangeToString(level.second), toQString(level.first), rangeToString(input_.range)));
            }
            if (lower != nullptr && !liesWithin(lower->second, level.second)) {
                throw InputError(tr("%1, at the confidence %2, does not lie within %3, at %4. The higher the "
                                    "confidence, the wider the range must be.")
                                     .arg(rangeToString(lower->second), toQString(lower->first),
                                          rangeToString(level.second), toQString(level.first)));
            }
            lower = &level;
        }
    }

    // As in a fit, the bound that is held with the highest confidence stands in for a missing one.
    void takeWidestLevel() {
        if (input_.levels.empty()) {
            throw InputError(tr("It has no value yet. Give one like 10+-0.1 or 9.9:10.1."));
        }
        input_.range = input_.levels.rbegin()->second;
        input_.value = Reading::between(input_.range.lo, input_.range.hi).centre;
    }

    void readMean() {
        const TypedReading typed = parseTypedReading(text_->mean, input_.value);
        input_.mean = typed.range();
        if (!liesWithin(input_.mean, input_.range)) {
            const bool isApart = input_.mean.hi < input_.range.lo || input_.range.hi < input_.mean.lo;
            throw InputError((isApart ? tr("%1 lies outside the range %2, and a mean cannot.")
                                      : tr("%1 reaches outside the range %2, and a mean cannot. Narrow the mean, "
                                           "or widen the range."))
                                 .arg(rangeToString(input_.mean), rangeToString(input_.range)));
        }
        // An unbounded range has no middle.
        input_.value = hasOwnValue_ || input_.mean.isWhole() ? input_.value : typed.reading.centre;
    }

    void readSigma() {
        input_.sigma = parseWidthOf(text_->sigma, input_.value);
        if (input_.sigma->isInfinite()) {
            throw InputError(tr("%1 is not a finite number.").arg(inQuotes(text_->sigma)));
        }
    }

    void findParameter(const Result* fit) {
        if (fit == nullptr || fit->obstacle) {
            throw InputError(tr("It is to come from the fit, but there is no fit."));
        }
        input_.parameter = fit->model().findParameter(text_->name.trimmed().toStdString());
        if (!input_.parameter) {
            throw InputError(tr("It is to come from the fit, whose parameters are only %1.")
                                 .arg(listOfNames(fit->model().parameters)));
        }
        if (fit->answeringSet().isEmpty()) {
            throw InputError(tr("It is to come from the fit, but no values of the parameters fit the data."));
        }
    }

    const InputText* text_;
    qsizetype row_;
    BudgetInput input_;
    bool hasOwnValue_ = true;
};

Formula readBudgetFormula(const QString& text) {
    Formula formula = readFormula(text, Budget::kMostCharacters);
    for (const Symbol& symbol : formula.symbols) {
        if (!symbol.isQuoted && symbol.name == kPercentSymbol) {
            throw FormulaMistake(text, symbol.position, QStringLiteral("%"),
                                 InputReader::tr("a percentage has no meaning here; write 0.02 for two percent"));
        }
    }
    if (formula.symbols.size() > Budget::kMostInputs) {
        const Symbol& extra = formula.symbols[Budget::kMostInputs];
        throw FormulaMistake(text, extra.position, QString::fromStdString(extra.name),
                             InputReader::tr("it has more than %1 inputs").arg(Budget::kMostInputs));
    }
    return formula;
}

QStringList namesOfSymbols(const Formula& formula) {
    QStringList names;
    for (const Symbol& symbol : formula.symbols) {
        names << QString::fromStdString(symbol.name);
    }
    return names;
}

std::vector<BudgetInput> inputsNamed(const QStringList& names, const std::vector<InputText>& texts,
                                     const Result* fit) {
    QMultiHash<QString, qsizetype> rows;
    for (const InputText& text : texts) {
        rows.insert(text.name.trimmed(), &text - texts.data());
    }
    std::vector<BudgetInput> inputs;
    for (const QString& name : names) {
        const qsizetype row = rows.value(name, -1);
        if (row < 0) {
            throw EntryMistake(
                InputReader::tr("The formula uses %1, which is not among the inputs.").arg(inQuotes(name)),
                "inputs");
        }
        if (rows.count(name) > 1) {
            throw EntryMistake(InputReader::tr("The input %1 is given twice.").arg(inQuotes(name)), "name", row);
        }
        const InputText& text = texts[static_cast<std::size_t>(row)];
        inputs.push_back(text.isFitted ? InputReader(text, row).fitted(fit) : InputReader(text, row).measured());
    }
    return inputs;
}

DependenceGraph graphOf(const QStringList& names, const BudgetSettings& settings) {
    QHash<QString, std::size_t> places;
    for (const QString& name : names) {
        places.insert(name, static_cast<std::size_t>(places.size()));
    }
    DependenceGraph graph(static_cast<std::size_t>(names.size()), settings.usual);
    for (const auto& [pair, kind] : settings.pairs) {
        if (pair.first != pair.second && places.contains(pair.first) && places.contains(pair.second)) {
            graph.set(places[pair.first], places[pair.second], kind);
        }
    }
    return graph;
}

} // namespace

const char* nameOf(Dependence kind) {
    constexpr std::array kNames{"unknown", "independent", "comonotone", "countermonotone"};
    return kNames[static_cast<std::size_t>(kind)];
}

Dependence parseDependence(const QString& text) {
    using enum Dependence;
    for (const Dependence kind : {Unknown, Independent, Comonotone, Countermonotone}) {
        if (text == QLatin1String(nameOf(kind))) {
            return kind;
        }
    }
    throw InputError(InputReader::tr("%1 is not a kind of dependence.").arg(inQuotes(text)));
}

QStringList inputNamesIn(const QString& formula) {
    return formula.trimmed().isEmpty() ? QStringList() : namesOfSymbols(readBudgetFormula(formula));
}

Budget budgetOf(const BudgetSettings& settings, std::shared_ptr<const Result> fit) {
    if (settings.formula.trimmed().isEmpty()) {
        throw EntryMistake(InputReader::tr("There is no formula yet. Give one, such as V/I."), "formula");
    }
    Budget budget;
    budget.formula = readBudgetFormula(settings.formula);
    const QStringList names = namesOfSymbols(budget.formula);
    budget.inputs = inputsNamed(names, settings.inputs, fit.get());
    budget.dependence = graphOf(names, settings);
    if (std::ranges::any_of(budget.inputs, [](const BudgetInput& input) { return input.parameter.has_value(); })) {
        budget.fit = std::move(fit);
    }
    if (!settings.tolerance.trimmed().isEmpty()) {
        budget.tolerance = readEntry(InputReader::tr("The tolerance"), "tolerance", -1,
                                     [&settings] { return parsePositive(settings.tolerance); });
    }
    return budget;
}

} // namespace hullfit
