#include "core/output/command_line.h"

#include "core/study/options.h"
#include "core/study/question_text.h"
#include "core/study/tool_text.h"

#include "core/study/error_kinds.h"
#include "core/table/roles/noise_roles.h"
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

OptionList optionsSetIn(const Setup& setup, std::initializer_list<OptionGroup> groups,
                        AxisRoles Roles::* axis = nullptr) {
    OptionList list;
    for (const Option& option : optionsIn(groups)) {
        for (const QString& text :
             option.access.axis == axis && option.isSetIn(setup) ? option.access.write(setup) : QStringList()) {
            if (!text.isEmpty()) {
                list.emplace_back(QLatin1String(option.name), text);
            }
        }
    }
    return list;
}

OptionList optionsForRoles(const Table& table, const Roles& roles) {
    // What is exact is said to be so, or a column of the file might be taken for its bound.
    const auto statingBound = [&table](AxisRoles axis, const QString& implied = QStringLiteral("0")) {
        if (!axis.hasBound() && !table.hasOwnBounds(axis.column) && axis.column != kRowNumbers) {
            axis.bound = implied;
        }
        return axis;
    };
    Setup setup{.roles = roles};
    setup.roles.x = statingBound(roles.x);
    setup.roles.y = statingBound(roles.y, impliedBound(roles));
    setup.roles.sigmaY = lacksErrorsOfY(table, roles) ? kScatter.toString() : roles.sigmaY;
    OptionList list = optionsSetIn(setup, {OptionGroup::Columns}, &Roles::x) +
                      optionsSetIn(setup, {OptionGroup::Columns}, &Roles::y);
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
    return list + optionsSetIn(setup, {OptionGroup::Columns});
}

QString programOf(Tool tool) {
    constexpr std::array kCommands{"propagate", "stats", "plan limit", "plan total", "locate"};
    return QStringLiteral("hullfit ") + QLatin1String(kCommands[static_cast<std::size_t>(tool)]);
}

QStringList commandWith(QStringList words, const OptionList& options) {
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
               : commandWith({programOf(Tool::Budget),
                              forShell(formula.startsWith(u"--") ? u'(' + formula + u')' : formula)},
                             list);
}

QStringList commandForSample(const Study& study) {
    const Roles& roles = study.source->roles;
    // Further variables and bounds decide which rows are skipped, and `stats` has no options for them.
    if (!study.tools.sample.usesMeasurements || !isRepeatableFromFile(study) || !roles.others.empty() ||
        roles.hasFurtherBounds() || !study.asRead().furtherSigmas.empty() || roles.x.hasEnds() ||
        (roles.x.hasBound() && !study.asRead().skipped.isEmpty())) {
        return {};
    }
    QStringList words = commandFor(study);
    words.front() = programOf(Tool::Sample);
    words.removeIf([](const QString& word) {
        return word.startsWith(u"--") &&
               !Option::named(word.mid(2).section(u' ', 0, 0).toStdString()).choosesReadings;
    });
    return words;
}

} // namespace

bool isRepeatableFromFile(const Study& study) {
    return study.source->isFile && study.edits->isEmpty();
}

QStringList commandForProject(const QString& path) {
    return {QStringLiteral("hullfit fit"),
            forShell(path.startsWith(u'-') && path.size() > 1 ? QStringLiteral("./") + path : path)};
}

QStringList commandForProject(const QString& path, Tool tool) {
    return {programOf(tool), commandForProject(path).back()};
}

QStringList commandFor(const Study& study, Tool tool) {
    const AcceptanceSettings& acceptance = study.tools.acceptance;
    const TotalSettings& total = study.tools.total;
    if (tool == Tool::Acceptance && acceptance.readings.isEmpty()) {
        return commandWith({programOf(tool)}, {{QStringLiteral("limit"), acceptance.limit},
                                               {QStringLiteral("risk"), acceptance.risk},
                                               {QStringLiteral("confidence"), acceptance.confidence},
                                               {QStringLiteral("mean"), acceptance.mean},
                                               {QStringLiteral("n"), acceptance.counts}});
    }
    if (tool == Tool::Total) {
        return commandWith({programOf(tool)}, {{QStringLiteral("absolute"), total.absolute},
                                               {QStringLiteral("relative"), total.relative},
                                               {QStringLiteral("n"), total.count}});
    }
    if (tool == Tool::Budget) {
        return commandForBudget(study.tools.budget);
    }
    return tool == Tool::Sample ? commandForSample(study) : QStringList();
}

QStringList commandFor(const Study& study) {
    using enum OptionGroup;
    const std::shared_ptr<const hullfit::Model> model = study.model();
    Setup setup{.reading = study.source->table->options, .study = study};
    FitSettings& settings = setup.study.settings;
    std::erase_if(settings.bounds,
                  [&model](const auto& bound) { return !model->hasName(bound.first.toStdString()); });
    std::erase_if(settings.adopted,
                  [&model](const auto& limit) { return !model->hasName(limit.first.toStdString()); });
    // Without noise these mean nothing, and would be refused.
    if (!hasNoise(study)) {
        for (const char* name : {"confidence", "dof", "proof"}) {
            Option::named(name).access.reset(setup);
        }
    }
    OptionList options = optionsSetIn(setup, {Reading});
    if (!model->isLine()) {
        // In parentheses, a formula cannot be taken for the name of a preset.
        const bool isLikePreset = model->kind == hullfit::Model::Kind::Typed && findPreset(settings.model);
        options.emplace_back(QStringLiteral("model"),
                             isLikePreset ? u'(' + settings.model + u')' : settings.model.simplified());
    }
    options << optionsForRoles(*study.source->table, study.source->roles)
            << optionsSetIn(setup, {Data, Knowledge, Fit, Questions, View, Style, Axes});
    QStringList words = commandForProject(study.source->table->source);
    for (const auto& [option, value] : options) {
        words << QStringLiteral("--%1 %2").arg(option, forShell(value));
    }
    return words;
}

} // namespace hullfit
