#include "core/study/tool_entries.h"

#include "core/study/tool_text.h"

#include <QSet>

namespace hullfit {
namespace {

template <typename Visit>
auto withMemberOf(Tool tool, Visit visit) {
    switch (tool) {
    case Tool::Budget:
        return visit(&ToolSettings::budget);
    case Tool::Sample:
        return visit(&ToolSettings::sample);
    case Tool::Acceptance:
        return visit(&ToolSettings::acceptance);
    case Tool::Total:
        return visit(&ToolSettings::total);
    case Tool::Location:
        break;
    }
    return visit(&ToolSettings::location);
}

} // namespace

bool haveSameEntries(Tool tool, const ToolSettings& left, const ToolSettings& right) {
    return withMemberOf(tool, [&](auto member) { return left.*member == right.*member; });
}

void copyEntries(Tool tool, const ToolSettings& from, ToolSettings& to) {
    withMemberOf(tool, [&](auto member) { to.*member = from.*member; });
}

std::optional<QStringList> namesOfInputs(const BudgetSettings& budget) {
    try {
        return budget.formula.trimmed().isEmpty() ? QStringList() : inputNamesIn(budget.formula);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

void setBudgetFormula(BudgetSettings& budget, const QString& formula, const QStringList& parameters) {
    budget.formula = formula;
    const std::optional<QStringList> names = namesOfInputs(budget);
    if (!names) {
        return;
    }
    QSet<QString> lacking(names->begin(), names->end());
    std::erase_if(budget.inputs, [&lacking](const InputText& input) {
        return !lacking.remove(input.name) && input == InputText{.name = input.name, .isFitted = input.isFitted};
    });
    for (const QString& name : *names) {
        if (lacking.contains(name)) {
            budget.inputs.push_back({.name = name, .isFitted = parameters.contains(name)});
        }
    }
}

InputText& inputCalled(BudgetSettings& budget, const QString& name) {
    const auto found = std::ranges::find(budget.inputs, name, &InputText::name);
    return found != budget.inputs.end() ? *found : budget.inputs.emplace_back(InputText{.name = name});
}

QString rangeOfConstant(const Study& study, const QString& name) {
    const std::vector<KnownConstant>& constants = study.settings.constants;
    const auto found = std::ranges::find(constants, name.trimmed().toStdString(), &KnownConstant::name);
    if (found == constants.end()) {
        return {};
    }
    const Reading reading = Reading::between(found->range.lo, found->range.hi);
    return toQString(reading.centre.trimmed()) + QStringLiteral(" ± ") + toQString(reading.plus.trimmed());
}

BudgetSettings budgetWithConstants(const Study& study) {
    BudgetSettings budget = study.tools.budget;
    for (InputText& input : budget.inputs) {
        if (!input.isFitted && input.range.trimmed().isEmpty()) {
            input.range = rangeOfConstant(study, input.name);
        }
    }
    return budget;
}

Dependence dependenceOf(const BudgetSettings& budget, const QString& first, const QString& second) {
    const auto found = budget.pairs.find(std::minmax(first, second));
    return found == budget.pairs.end() ? budget.usual : found->second;
}

void setDependence(BudgetSettings& budget, const QString& first, const QString& second, Dependence kind) {
    if (kind == budget.usual) {
        budget.pairs.erase(std::minmax(first, second));
    } else {
        budget.pairs[std::minmax(first, second)] = kind;
    }
}

void setUsualDependence(BudgetSettings& budget, Dependence usual) {
    budget.usual = usual;
    std::erase_if(budget.pairs, [usual](const auto& pair) { return pair.second == usual; });
}

} // namespace hullfit
