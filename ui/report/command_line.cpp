#include "ui/report/command_line.h"

#include "core/io/question_text.h"
#include "core/io/result_json.h"
#include "core/io/role_options.h"
#include "core/io/tool_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

QString forShell(QString word) {
    static const QRegularExpression kHarmless(
        QRegularExpression::anchoredPattern(QStringLiteral(R"([\w@%+=:,./-]+)")));
    return word.contains(kHarmless) ? word : u'\'' + word.replace(u'\'', QStringLiteral(R"('\'')")) + u'\'';
}

// Each is an option's name and its value. One with an empty value is left out.
using OptionList = QList<std::pair<QString, QString>>;

OptionList optionsForRoles(const Table& table, const Roles& roles) {
    OptionList list;
    // What is exact is said to be so, or a column of the file might be taken for its bound.
    const auto statingBound = [&table](AxisRoles axis, const QString& implied = QStringLiteral("0")) {
        if (!axis.hasBound() && !table.hasOwnBounds(axis.column) && axis.column != kRowNumbers) {
            axis.bound = implied;
        }
        return axis;
    };
    for (const auto& [letter, axis] : {std::pair("x", statingBound(roles.x)),
                                       std::pair("y", statingBound(roles.y, FurtherBounds::impliedBound(roles)))}) {
        for (const auto& [name, role] : roleOptions(letter)) {
            list.emplace_back(QString::fromStdString(name), axis.*role);
        }
    }
    // Sides or ends of another variable can only have come from the header, where they will be found again.
    for (const AxisRoles& other : roles.others) {
        if (const QString bound = statingBound(other).bound; !bound.isEmpty()) {
            // The name x means the first variable, even if another column has it.
            const QString name = other.column == u"x"
                                     ? QStringLiteral("@%1").arg(table.requireColumn(other.column) + 1)
                                     : other.column;
            list.emplace_back(QStringLiteral("dx"), name + u'=' + bound);
        }
    }
    list.emplace_back(QStringLiteral("sigma-y"), roles.sigmaY);
    for (const LevelRole& level : roles.levels) {
        list.emplace_back(QStringLiteral("level"), levelToString(level));
    }
    return list;
}

OptionList optionsForQuestions(const FitOptions& options) {
    OptionList list;
    const auto addEach = [&list](const char* option, const auto& values, auto toText) {
        for (const auto& value : values) {
            list.emplace_back(QLatin1String(option), toText(value));
        }
    };
    addEach("predict", options.predictAt, toQString);
    addEach("invert", options.invertAt, rangeToString);
    addEach("at", options.heldAt, heldValueToString);
    addEach("derive", options.derivations, derivationToString);
    if (options.directionSteps > 0) {
        list.emplace_back(QStringLiteral("directions"), QString::number(options.directionSteps));
    }
    if (options.asymptote) {
        list.emplace_back(QStringLiteral("asymptote"), QLatin1String(nameOf(*options.asymptote)));
    }
    if (options.confidence != FitOptions().confidence) {
        list.emplace_back(QStringLiteral("confidence"), toQString(Decimal::shortest(options.confidence)));
    }
    if (options.freedom != FitOptions().freedom) {
        list.emplace_back(QStringLiteral("dof"), QLatin1String(nameOf(options.freedom)));
    }
    return list;
}

OptionList optionsForPlots(const ViewSettings& view, const Model& model) {
    OptionList list;
    if (view.pair != ParameterPair() && view.pair.across != view.pair.up) {
        list.emplace_back(
            QStringLiteral("plot-pair"),
            QString::fromStdString(model.parameters[view.pair.across] + ',' + model.parameters[view.pair.up]));
    }
    if (view.against != 0) {
        list.emplace_back(QStringLiteral("plot-against"),
                          view.against == kAgainstPrediction
                              ? QStringLiteral("predicted")
                              : QString::fromStdString(model.variables[static_cast<std::size_t>(view.against)]));
    }
    return list;
}

QString programOf(Tool tool) {
    constexpr std::array kCommands{"propagate", "stats", "plan limit", "plan total", "locate"};
    return QStringLiteral("hullfit ") + QLatin1String(kCommands[static_cast<std::size_t>(tool)]);
}

QStringList withOptions(QStringList words, const OptionList& options) {
    for (const auto& [option, value] : options) {
        if (!value.trimmed().isEmpty()) {
            words << QStringLiteral("--%1 %2").arg(option, forShell(value.simplified()));
        }
    }
    return words;
}

OptionList optionsForInput(const InputText& input) {
    OptionList list;
    for (const auto& [option, text] :
         {std::pair("input", input.range), std::pair("mean", input.mean), std::pair("sigma", input.sigma)}) {
        if (!text.trimmed().isEmpty()) {
            list.emplace_back(QLatin1String(option), input.name + u'=' + text.trimmed());
        }
    }
    for (const QString& level : splitList(input.levels)) {
        list.emplace_back(QStringLiteral("level"),
                          level.section(u'=', 0, 0) + u':' + input.name + u'=' + level.section(u'=', 1));
    }
    return list;
}

// The formula has no mistake.
QStringList commandForBudget(const BudgetSettings& budget) {
    constexpr qsizetype kMostOptions = 60;
    constexpr qsizetype kLongestFormula = 400;
    const QStringList names = inputNamesIn(budget.formula);
    OptionList list;
    for (const InputText& input : budget.inputs) {
        if (!names.contains(input.name)) {
            continue;
        }
        if (input.isFitted || input.name.contains(u':')) {
            return {};
        }
        list << optionsForInput(input);
    }
    if (budget.usual != BudgetSettings().usual) {
        list.emplace_back(QStringLiteral("dependence"), QLatin1String(nameOf(budget.usual)));
    }
    for (const auto& [pair, kind] : budget.pairs) {
        const bool isStrong = kind == Dependence::Comonotone || kind == Dependence::Countermonotone;
        if (kind != budget.usual && names.contains(pair.first) && names.contains(pair.second)) {
            list.emplace_back(QLatin1String(isStrong ? nameOf(kind) : "except"), pair.first + u':' + pair.second);
        }
    }
    list.emplace_back(QStringLiteral("tolerance"), budget.tolerance);
    // In parentheses, a formula cannot be taken for an option.
    const QString formula = budget.formula.simplified();
    return list.size() > kMostOptions || formula.size() > kLongestFormula
               ? QStringList()
               : withOptions({programOf(Tool::Budget),
                              forShell(formula.startsWith(u"--") ? u'(' + formula + u')' : formula)},
                             list);
}

QStringList commandForSample(const DocumentState& state) {
    const Roles& roles = state.source->roles;
    // Further variables and bounds decide which rows are skipped, and `stats` has no options for them.
    if (!state.tools.sample.usesMeasurements || !isRepeatableFromFile(state) || !roles.others.empty() ||
        roles.hasFurtherBounds() || roles.x.hasEnds() ||
        (roles.x.hasBound() && !state.asRead().skipped.isEmpty())) {
        return {};
    }
    QStringList words = commandFor(state);
    words.front() = programOf(Tool::Sample);
    words.removeIf([options = optionsOfReadings()](const QString& word) {
        return word.startsWith(u"--") && !options.contains(word.mid(2).section(u' ', 0, 0));
    });
    return words;
}

} // namespace

QStringList optionsOfReadings() {
    return QStringLiteral("encoding separator decimal skip sheet date-order x y dy dy-minus dy-plus y-min y-max "
                          "coverage scale exclude range")
        .split(u' ');
}

bool isRepeatableFromFile(const DocumentState& state) {
    return state.source->isFile && state.edits->isEmpty();
}

QStringList commandForProject(const QString& path) {
    return {QStringLiteral("hullfit fit"),
            forShell(path.startsWith(u'-') && path.size() > 1 ? QStringLiteral("./") + path : path)};
}

QStringList commandForProject(const QString& path, Tool tool) {
    return {programOf(tool), commandForProject(path).back()};
}

QStringList commandFor(const DocumentState& state, Tool tool) {
    const AcceptanceSettings& acceptance = state.tools.acceptance;
    const TotalSettings& total = state.tools.total;
    if (tool == Tool::Acceptance && acceptance.readings.isEmpty()) {
        return withOptions({programOf(tool)}, {{QStringLiteral("limit"), acceptance.limit},
                                               {QStringLiteral("risk"), acceptance.risk},
                                               {QStringLiteral("confidence"), acceptance.confidence},
                                               {QStringLiteral("mean"), acceptance.mean},
                                               {QStringLiteral("n"), acceptance.counts}});
    }
    if (tool == Tool::Total) {
        return withOptions({programOf(tool)}, {{QStringLiteral("absolute"), total.absolute},
                                               {QStringLiteral("relative"), total.relative},
                                               {QStringLiteral("n"), total.count}});
    }
    if (tool == Tool::Budget) {
        return commandForBudget(state.tools.budget);
    }
    return tool == Tool::Sample ? commandForSample(state) : QStringList();
}

QStringList commandFor(const DocumentState& state) {
    QStringList words = commandForProject(state.source->table->source);
    const auto add = [&words](const QString& option, const QString& value, bool isNeeded = true) {
        if (isNeeded && !value.isEmpty()) {
            words << QStringLiteral("--%1 %2").arg(option, forShell(value));
        }
    };
    for (const auto& [name, option] : kReadOptions) {
        add(QLatin1String(name), state.source->table->options.*option);
    }
    const std::shared_ptr<const Model> model = state.model();
    // In parentheses, a formula cannot be taken for the name of a preset.
    const bool isLikePreset = model->kind == Model::Kind::Typed && findPreset(state.settings.model);
    add(QStringLiteral("model"),
        isLikePreset ? u'(' + state.settings.model + u')' : state.settings.model.simplified(), !model->isLine());
    for (const auto& [option, value] : optionsForRoles(*state.source->table, state.source->roles)) {
        add(option, value);
    }

    const FitSettings& settings = state.settings;
    const FitOptions& options = settings.options;
    const FitOptions usual;
    add(QStringLiteral("coverage"), settings.coverage ? toQString(*settings.coverage) : QString());
    add(QStringLiteral("scale"), toQString(settings.scale), settings.scale != Decimal(1));
    add(QStringLiteral("exclude"), settings.excluded.toString());
    add(QStringLiteral("range"), rangeToString(settings.xRange), !settings.xRange.isWhole());
    for (const std::string& parameter : model->parameters) {
        const QString name = QString::fromStdString(parameter);
        const DecimalRange range = settings.boundOf(name);
        add(QStringLiteral("bound"), name + u'=' + rangeToString(range), !range.isWhole());
    }
    add(QStringLiteral("limits"), QLatin1String(nameOf(options.limits)), options.limits != usual.limits);
    add(QStringLiteral("outliers"), outlierModeToString(options), options.outliers != usual.outliers);
    add(QStringLiteral("solver"), QLatin1String(nameOf(options.solver)), options.solver != usual.solver);
    add(QStringLiteral("tolerance"), toQString(Decimal::shortest(options.tolerance)),
        options.tolerance != usual.tolerance);
    add(QStringLiteral("time-limit"), toQString(Decimal::shortest(options.timeLimit)),
        options.timeLimit != usual.timeLimit);
    add(QStringLiteral("threads"), QString::number(options.threads), options.threads != usual.threads);
    for (const auto& [option, value] : optionsForQuestions(options) + optionsForPlots(state.view, *model)) {
        add(option, value);
    }
    return words;
}

} // namespace hullfit
