#include "core/study/examples.h"

#include "core/study/knowledge.h"
#include "core/study/question_text.h"
#include "core/study/tool_entries.h"
#include "core/study/tool_examples.h"
#include "core/table/reading/table_reader.h"
#include "core/table/roles/computed_columns.h"

#include <QFile>

namespace hullfit {
namespace {

struct ExamplesText {
    Q_DECLARE_TR_FUNCTIONS(Examples)
};

FitSettings settingsOfExample(const QString& name) {
    FitSettings settings;
    FitOptions& options = settings.options;
    if (name == u"decay") {
        settings.model = QStringLiteral("A*exp(-k*x)");
        options.derivations = {parseDerivation(QStringLiteral("half_life=log(2)/k"))};
    } else if (name == u"calibration") {
        settings.model = QStringLiteral("poly:2");
        settings.inversions = {QStringLiteral("0.612±0.008")};
    } else if (name == u"initial-slope") {
        options.asymptote = CurveEnd::Start;
        // The later rows are not wrong: they follow a curve.
        options.outliers = OutlierMode::Off;
    } else if (name == u"beacons") {
        settings.model = QStringLiteral("sqrt((east - E)^2 + (north - N)^2)");
    } else if (name == u"pendulum") {
        options.derivations = {parseDerivation(QStringLiteral("g=4*pi^2/a"))};
    } else if (name == u"inhibitor") {
        settings.model = QStringLiteral("V*x/(Km + x)");
        settings.each = {QStringLiteral("V")};
        options.derivations = {parseDerivation(QStringLiteral("left=V[high]/V[none]"))};
    } else if (name == u"spectrum") {
        settings.model = QStringLiteral("peaks:2");
    } else if (name == u"voltmeter") {
        settings.sharedY = parseSharedError(QStringLiteral("0.005+0.5%"));
    }
    return settings;
}

Roles rolesOfExample(const QString& name) {
    if (name == u"pendulum") {
        return {.x = {QStringLiteral("L")},
                .y = {QStringLiteral("T²")},
                .computed = {{QStringLiteral("T² (s²)"), QStringLiteral("T^2")}}};
    }
    return {.group = name == u"inhibitor" ? name : QString()};
}

} // namespace

ToolSettings Example::entries() const {
    return entriesOfExample(name);
}

Study Example::load() const {
    // What a project would store must not depend on the language.
    const QString stored = [this] {
        const InEnglish inEnglish;
        const std::vector<Example> all = examples();
        return std::ranges::find(all, name, &Example::name)->title;
    }();
    Study study;
    study.tools = entries();
    QFile file(QStringLiteral(":/examples/%1.csv").arg(data));
    Table table = !data.isEmpty() && file.open(QIODevice::ReadOnly) ? readTable(file, file.fileName()) : Table();
    table.source = stored;
    if (data.isEmpty()) {
        study.source = std::make_shared<const Source>(Source{std::make_shared<const Table>(std::move(table))});
        return study;
    }
    study.settings = settingsOfExample(data);
    Roles roles = rolesOfExample(data);
    const auto columns = withComputedColumns(std::make_shared<const Table>(std::move(table)), roles);
    study.source =
        std::make_shared<const Source>(Source::read(columns, guessRoles(*columns, roles, study.settings.model)));
    study.view.against = study.model()->hasSeveralVariables() ? kAgainstPrediction : 0;
    return study;
}

std::vector<Example> examples() {
    return {
        {QStringLiteral("gutowski"), ExamplesText::tr("Gutowski's table")},
        {QStringLiteral("tolerable"), ExamplesText::tr("A spring, with a tolerable set (synthetic)")},
        {QStringLiteral("controllable"), ExamplesText::tr("A sensor, with a controllable set (synthetic)")},
        {QStringLiteral("outliers"), ExamplesText::tr("A trolley, with three outliers (synthetic)")},
        {QStringLiteral("decay"), ExamplesText::tr("A decay, and its half-life (synthetic)")},
        {QStringLiteral("calibration"), ExamplesText::tr("A quadratic calibration, read backwards (synthetic)")},
        {QStringLiteral("initial-slope"), ExamplesText::tr("The initial slope of a reaction (synthetic)")},
        {QStringLiteral("beacons"), ExamplesText::tr("A position from distances to beacons (synthetic)")},
        {QStringLiteral("pendulum"), ExamplesText::tr("A pendulum: T² against L (synthetic)")},
        {QStringLiteral("voltmeter"), ExamplesText::tr("A voltmeter with a shared gain error (synthetic)")},
        {QStringLiteral("inhibitor"), ExamplesText::tr("An enzyme in three runs, with one Km (synthetic)")},
        {QStringLiteral("spectrum"), ExamplesText::tr("A noisy spectrum with two peaks (synthetic)")},
        {QStringLiteral("budget"),
         ExamplesText::tr("The budget of a cylinder's density (synthetic)"),
         {},
         Tool::Budget},
        {QStringLiteral("budget-from-fit"),
         ExamplesText::tr("The budget of a dose, from a fitted decay (synthetic)"), QStringLiteral("decay"),
         Tool::Budget},
        {QStringLiteral("repeated"),
         ExamplesText::tr("Nine readings of gravity, one astray (synthetic)"),
         {},
         Tool::Sample},
        {QStringLiteral("acceptance"),
         ExamplesText::tr("Accepting a machine by its vibration (synthetic)"),
         {},
         Tool::Acceptance},
        {QStringLiteral("total"),
         ExamplesText::tr("Twenty meters that add up to one flow (synthetic)"),
         {},
         Tool::Total},
        {QStringLiteral("source"), ExamplesText::tr("A leak among eight sensors (synthetic)"), {}, Tool::Location}};
}

ToolSettings withoutExamples(ToolSettings tools) {
    for (const Example& example : examples()) {
        if (example.tool && haveSameEntries(*example.tool, tools, example.entries())) {
            copyEntries(*example.tool, {}, tools);
        }
    }
    return tools;
}

} // namespace hullfit
