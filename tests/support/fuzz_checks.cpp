#include "tests/support/fuzz_checks.h"

#include "core/formula/evaluate.h"
#include "core/formula/interval_formula.h"
#include "core/output/result_json.h"
#include "core/output/table_json.h"
#include "core/output/text_summary.h"
#include "core/study/project.h"
#include "core/table/reading/table_reader.h"
#include "tests/support/formula_oracle.h"
#include "tests/support/tables.h"

#include <QBuffer>
#include <QJsonDocument>

namespace hullfit::test {
namespace {

constexpr double kSecondsOfFuzzedSearch = 0.01;
constexpr Row kMostFuzzedRows = 30;

bool isJsonObject(const std::string& text) {
    return QJsonDocument::fromJson(QByteArray::fromStdString(text)).isObject();
}

// A mutated archive would only fail its checksum, so a sheet's XML stands for the workbook around it.
QByteArray asFile(const QByteArray& input) {
    std::map<QString, QByteArray> parts;
    if (input.startsWith("<document")) {
        parts = {{"content.xml", input}};
    } else if (input.startsWith("<worksheet")) {
        parts = {
            {"xl/sheet.xml", input},
            {"xl/workbook.xml", R"(<workbook><sheets><sheet name="One" id="1"/></sheets></workbook>)"},
            {"xl/_rels/workbook.xml.rels",
             R"(<Relationships><Relationship Id="1" Target="sheet.xml"/></Relationships>)"},
            {"xl/sharedStrings.xml", "<sst><si><t>x</t></si><si><t>y</t></si></sst>"},
            {"xl/styles.xml",
             R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs></styleSheet>)"}};
    } else {
        return input;
    }
    return archiveOf(parts);
}

std::shared_ptr<const Table> tableOrNull(QByteArray input, const ReadOptions& options, bool isLineByLine) {
    QBuffer buffer(&input);
    buffer.open(QIODevice::ReadOnly);
    try {
        return std::make_shared<const Table>(isLineByLine ? readTableLineByLine(buffer, "input", options)
                                                          : readTable(buffer, "input", options));
    } catch (const InputError&) {
        return nullptr;
    }
}

bool haveSameCells(const Table& left, const Table& right) {
    return std::ranges::equal(left.columns, right.columns, [](const Column& one, const Column& other) {
        return one.size() == other.size() &&
               std::ranges::all_of(RowSet::firstRows(one.size()).rows(), [&](Row row) {
                   return one.kind(row) == other.kind(row) && one.text(row) == other.text(row);
               });
    });
}

QString checkSaving(const Project& project) {
    const QByteArray saved = projectToJson(project);
    try {
        const Project again = projectFromJson(saved, "saved");
        return projectToJson(again) == saved &&
                       haveSameCells(*again.study.source->table, *project.study.source->table)
                   ? QString()
                   : "It changes when it is saved and opened.";
    } catch (const InputError& error) {
        return "Once saved, it does not open: " + error.message();
    }
}

QString checkFitting(Study study) {
    study.settings.options.timeLimit = kSecondsOfFuzzedSearch;
    study.settings.options.threads = 1;
    Scene scene(std::move(study));
    if (!scene.used.isEmpty() && scene.used.size() <= kMostFuzzedRows) {
        scene.analysis = std::make_shared<const Analysis>(scene.measurements, scene.study.settings);
        if (!scene.result()->obstacle &&
            (textSummary("input", scene).isEmpty() || !isJsonObject(resultToJson("input", scene)))) {
            return "The result cannot be printed.";
        }
    }
    for (const ToolRun& run : runUsedTools(scene)) {
        if ((run.outcome ? textSummary(*run.outcome) : run.mistake).isEmpty()) {
            return "A tool gives neither an answer nor a mistake.";
        }
    }
    return {};
}

QString checkEnclosures(const Formula& formula, int seed) {
    Dice dice(seed);
    std::vector<Decimal> values;
    std::vector<Rational> fractions;
    std::vector<Interval> box;
    for (std::size_t i = 0; i < formula.symbols.size(); ++i) {
        const Decimal& value = values.emplace_back(dice.between(-30, 60), -1);
        fractions.emplace_back(value);
        box.push_back(enclose(value) + Interval{-0.25 * dice.between(0, 2), 0.25 * dice.between(0, 2)});
    }
    const Interval atPoint = evaluate(formula, values).enclosure;
    const Interval overBox = IntervalFormula(formula).over(box);
    const std::optional<Rational> precise = preciseValue(formula, fractions);
    // The oracle's own rounding can put an exact value just outside, or find a value at a pole.
    if (!precise || atPoint.isEmpty()) {
        return {};
    }
    const Rational slack = Rational(Decimal(1, -40)) * (Rational(1.0) + std::max(*precise, -*precise));
    const Range near{*precise - slack, *precise + slack};
    return intersect(Range::of(atPoint), near).isEmpty() || intersect(Range::of(overBox), near).isEmpty()
               ? "An enclosure misses the value."
               : QString();
}

} // namespace

QString checkAsTable(const QByteArray& input) {
    // The length picks the options, so that an input stays a plain file.
    ReadOptions options;
    options.decimal = input.size() % 11 == 0 ? "comma" : "";
    options.separator = input.size() % 13 == 0 ? "space" : "";
    options.isVerbatim = input.size() % 17 == 0;
    const QByteArray file = asFile(input);
    const std::shared_ptr<const Table> table = tableOrNull(file, options, false);
    // Only text has two readers.
    const std::shared_ptr<const Table> slow =
        file.startsWith("PK") || file.startsWith("\xD0\xCF") ? table : tableOrNull(file, options, true);
    if (!table != !slow || (table && !haveSameCells(*table, *slow))) {
        return "The two readers differ.";
    }
    if (!table || options.isVerbatim) {
        return {};
    }
    Project project;
    try {
        const GuessedRoles roles = guessRoles(*table);
        if (!isJsonObject(tableToJson("input", *table, roles))) {
            return "The table's JSON is broken.";
        }
        project.study.source = std::make_shared<const Source>(Source::read(table, roles));
    } catch (const InputError&) {
        return {};
    }
    return checkSaving(project) + checkFitting(project.study);
}

QString checkAsFormula(const QByteArray& input) {
    static const std::shared_ptr<const Table> kTable =
        tableOrNull("x,y,dy\n1,2,0.1\n2,0,0.2\n-3,5e3,0\n", {}, false);
    const QString text = QString::fromUtf8(input);
    try {
        if (QString wrong = checkEnclosures(readFormula(text), static_cast<int>(input.size())); !wrong.isEmpty()) {
            return wrong;
        }
        readModel(text);
        readMeasurements(kTable, {.x = {"x"}, .y = {"y", text}});
    } catch (const FormulaMistake& mistake) {
        return mistake.position >= 0 && mistake.position <= text.size() ? QString()
                                                                        : "A mistake lies outside the text.";
    } catch (const InputError&) {
        return {};
    }
    return {};
}

QString checkAsProject(const QByteArray& input) {
    Project project;
    try {
        project = projectFromJson(input, "input");
    } catch (const InputError&) {
        return {};
    }
    return checkSaving(project) + checkFitting(project.study);
}

FuzzCheck fuzzCheckNamed(const QString& name) {
    return QMap<QString, FuzzCheck>{
        {"table", checkAsTable}, {"formula", checkAsFormula}, {"project", checkAsProject}}
        .value(name);
}

} // namespace hullfit::test
