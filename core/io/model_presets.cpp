#include "core/io/model_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace hullfit {
namespace {

struct PresetText {
    Q_DECLARE_TR_FUNCTIONS(ModelPresets)
};

ModelPreset presetFor(const Table& table, const char* name, const QString& title, const char* text,
                      const char* notNegative = nullptr) {
    const auto freeName = [&table](QString parameter) {
        const auto isTaken = [&parameter](const Column& column) {
            return column.name == parameter || column.heading == parameter;
        };
        while (std::ranges::any_of(table.columns, isTaken)) {
            parameter += u'_';
        }
        return parameter;
    };
    ModelPreset preset{QLatin1String(name), title, QLatin1String(text), {}};
    const std::shared_ptr<const Model> model = readModel(preset.text);
    for (std::size_t i = 0; i < model->size() && model->kind == Model::Kind::Typed; ++i) {
        const QString parameter = QString::fromStdString(model->parameters[i]);
        if (const QString renamed = freeName(parameter); renamed != parameter) {
            preset.text.replace(QRegularExpression(QStringLiteral("\\b%1\\b").arg(parameter)), renamed);
        }
    }
    if (notNegative != nullptr) {
        preset.bounds[freeName(QLatin1String(notNegative))] = {Decimal(), Decimal::infinity()};
    }
    return preset;
}

} // namespace

std::vector<ModelPreset> modelPresets(const Table& table) {
    return {
        presetFor(table, "line", PresetText::tr("Straight line"), "line"),
        presetFor(table, "constant", PresetText::tr("Constant"), "constant"),
        presetFor(table, "quadratic", PresetText::tr("Quadratic"), "poly:2"),
        presetFor(table, "cubic", PresetText::tr("Cubic"), "poly:3"),
        presetFor(table, "decay", PresetText::tr("Exponential decay"), "A*exp(-k*x)"),
        presetFor(table, "growth", PresetText::tr("Exponential growth"), "A*exp(k*x)"),
        presetFor(table, "decay-offset", PresetText::tr("Exponential with offset"), "A*exp(-k*x) + c"),
        presetFor(table, "saturation", PresetText::tr("Saturation"), "A*(1 - exp(-k*x))"),
        presetFor(table, "power", PresetText::tr("Power law"), "A*x^p"),
        presetFor(table, "logarithm", PresetText::tr("Logarithm"), "a*log(x) + b"),
        // The gas constant in J/(mol K), which the SI fixes exactly.
        presetFor(table, "arrhenius", PresetText::tr("Arrhenius (x in K, Ea in J/mol)"),
                  "A*exp(-Ea/(8.31446261815324*x))"),
        presetFor(table, "michaelis-menten", PresetText::tr("Michaelis–Menten"), "Vmax*x/(Km + x)", "Km"),
        presetFor(table, "gaussian", PresetText::tr("Gaussian peak"), "A*exp(-((x - x0)/w)^2/2)", "w"),
        presetFor(table, "lorentzian", PresetText::tr("Lorentzian peak"), "A/(1 + ((x - x0)/w)^2)", "w"),
        presetFor(table, "logistic", PresetText::tr("Logistic"), "A/(1 + exp(-k*(x - x0)))"),
    };
}

std::optional<ModelPreset> findPreset(const QString& name, const Table& table) {
    const std::vector<ModelPreset> presets = modelPresets(table);
    const auto found = std::ranges::find(presets, name.trimmed(), &ModelPreset::name);
    return found == presets.end() ? std::nullopt : std::optional(*found);
}

} // namespace hullfit
