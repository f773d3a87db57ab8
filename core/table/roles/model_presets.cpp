#include "core/table/roles/model_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace hullfit {
namespace {

struct PresetText {
    Q_DECLARE_TR_FUNCTIONS(ModelPresets)
};

ModelPreset presetFor(const Table& table, const char* name, const QString& title, const char* text,
                      const char* notNegative) {
    const auto freeName = [&table](QString parameter) {
        const auto isTaken = [&parameter](const Column& column) {
            return column.name == parameter || column.heading == parameter;
        };
        while (std::ranges::any_of(table.columns, isTaken)) {
            parameter += u'_';
        }
        return parameter;
    };
    ModelPreset preset{QLatin1String(name), title, QLatin1String(text), {}, {}, {}};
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

QString usualName(const QString& word) {
    static const std::map<QString, const char*> kAliases{
        {QStringLiteral("linear"), "line"},        {QStringLiteral("const"), "constant"},
        {QStringLiteral("parabola"), "quadratic"}, {QStringLiteral("exponential"), "decay"},
        {QStringLiteral("gauss"), "gaussian"},     {QStringLiteral("lorentz"), "lorentzian"},
        {QStringLiteral("sigmoid"), "logistic"},   {QStringLiteral("hill"), "dose-response"},
        {QStringLiteral("sinusoid"), "sine"},      {QStringLiteral("biexponential"), "two-decays"},
        {QStringLiteral("powerlaw"), "power"},     {QStringLiteral("logarithmic"), "logarithm"}};
    const QString lower = word.toLower();
    const auto alias = kAliases.find(lower);
    return alias == kAliases.end() ? lower : QLatin1String(alias->second);
}

} // namespace

std::vector<ModelPreset> modelPresets(const Table& table) {
    std::vector<ModelPreset> presets;
    QString family;
    const auto add = [&](const char* name, const QString& title, const char* text, Point sketch,
                         const char* notNegative = nullptr) {
        ModelPreset& preset = presets.emplace_back(presetFor(table, name, title, text, notNegative));
        preset.sketch = std::move(sketch);
        preset.family = family;
    };
    add("line", PresetText::tr("Straight line"), "line", {1, 0});
    add("constant", PresetText::tr("Constant"), "constant", {1});
    add("quadratic", PresetText::tr("Quadratic"), "poly:2", {0, -0.8, 1});
    add("cubic", PresetText::tr("Cubic"), "poly:3", {0, 0.54, -1.5, 1});
    add("decay", PresetText::tr("Exponential decay"), "A*exp(-k*x)", {1, 4});
    add("growth", PresetText::tr("Exponential growth"), "A*exp(k*x)", {1, 4});
    add("decay-offset", PresetText::tr("Exponential with offset"), "A*exp(-k*x) + c", {1, 7, 1});
    add("saturation", PresetText::tr("Saturation"), "A*(1 - exp(-k*x))", {1, 5});
    add("power", PresetText::tr("Power law"), "A*x^p", {1, 2});
    add("logarithm", PresetText::tr("Logarithm"), "a*log(x) + b", {1, 0});
    // The gas constant in J/(mol K), which the SI fixes exactly.
    add("arrhenius", PresetText::tr("Arrhenius (x in K, Ea in J/mol)"), "A*exp(-Ea/(8.31446261815324*x))", {1, 25});
    add("michaelis-menten", PresetText::tr("Michaelis–Menten"), "Vmax*x/(Km + x)", {1, 0.15}, "Km");
    add("gaussian", PresetText::tr("Gaussian peak"), "A*exp(-((x - x0)/w)^2/2)", {1, 0.5, 0.15}, "w");
    add("lorentzian", PresetText::tr("Lorentzian peak"), "A/(1 + ((x - x0)/w)^2)", {1, 0.5, 0.1}, "w");
    add("logistic", PresetText::tr("Logistic"), "A/(1 + exp(-k*(x - x0)))", {1, 14, 0.5});
    family = PresetText::tr("Peaks on a background");
    add("gaussian-offset", PresetText::tr("Gaussian"), "A*exp(-((x - x0)/w)^2/2) + c", {1, 0.5, 0.12, 1}, "w");
    add("lorentzian-offset", PresetText::tr("Lorentzian"), "A/(1 + ((x - x0)/w)^2) + c", {1, 0.5, 0.08, 1}, "w");
    add("pseudo-voigt", PresetText::tr("Pseudo-Voigt"),
        "L/(1 + ((x - x0)/w)^2) + G*exp(-log(2)*((x - x0)/w)^2) + c", {1, 0.5, 0.1, 1, 1}, "w");
    add("two-peaks", PresetText::tr("Two Gaussians"), "A1*exp(-((x - x1)/w1)^2/2) + A2*exp(-((x - x2)/w2)^2/2) + c",
        {1, 0.28, 0.08, 0.6, 0.72, 0.08, 1});
    family = PresetText::tr("Oscillations");
    add("sine", PresetText::tr("Sine"), "A*sin(w*x + p) + c", {1, 9.4, 0, 0});
    add("damped", PresetText::tr("Damped oscillation"), "A*exp(-k*x)*sin(w*x + p) + c", {1, 2.5, 17, 1.2, 0});
    add("resonance", PresetText::tr("Resonance"), "A/sqrt((x0^2 - x^2)^2 + (g*x)^2)", {1, 0.5, 0.1}, "g");
    family = PresetText::tr("Further curves");
    add("two-decays", PresetText::tr("Two decays"), "A1*exp(-k1*x) + A2*exp(-k2*x)", {1, 1, 1.5, 20});
    add("stretched", PresetText::tr("Stretched exponential"), "A*exp(-(x/tau)^beta)", {1, 0.2, 0.5}, "tau");
    add("dose-response", PresetText::tr("Dose–response"), "y0 + (y1 - y0)*(1 - 1/(1 + (x/x50)^n))", {0, 1, 0.4, 5},
        "n");
    add("broken-line", PresetText::tr("Broken line"), "y0 + a1*min(x - x0, 0) + a2*max(x - x0, 0)",
        {0, 0.2, 0.55, 1.5});
    return presets;
}

std::optional<ModelPreset> findPreset(const QString& name, const Table& table) {
    const std::vector<ModelPreset> presets = modelPresets(table);
    const auto found = std::ranges::find(presets, usualName(name.trimmed()), &ModelPreset::name);
    return found == presets.end() ? std::nullopt : std::optional(*found);
}

} // namespace hullfit
