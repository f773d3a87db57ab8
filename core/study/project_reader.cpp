#include "core/study/knowledge.h"
#include "core/study/options.h"
#include "core/study/project.h"
#include "core/study/project_migration.h"
#include "core/study/project_names.h"
#include "core/study/project_tools.h"
#include "core/study/question_text.h"
#include "core/study/sample_sheet.h"
#include "core/table/roles/computed_columns.h"
#include "core/text/files.h"
#include "core/text/input_error.h"
#include "core/text/json_field.h"
#include "core/text/paths.h"

#include <QJsonDocument>

namespace hullfit {
namespace {

struct ProjectText {
    Q_DECLARE_TR_FUNCTIONS(Project)
};

TimeKind readTimeKind(const JsonField& json) {
    for (const TimeKind kind : {TimeKind::None, TimeKind::Clock, TimeKind::Date}) {
        if (json.string() == QLatin1String(nameOf(kind))) {
            return kind;
        }
    }
    json.refuse();
}

std::vector<JsonField> elementsIfAny(const JsonField& json) {
    return json.isAbsent() ? std::vector<JsonField>() : json.elements();
}

void readLookOfCells(const JsonField& json, Column& column) {
    constexpr int kFarthestPlace = 400;
    if (const JsonField kind = json["percentages"]; !kind.isAbsent()) {
        if (kind.string() != u"shown" && kind.string() != u"fractions") {
            kind.refuse();
        }
        column.percentages = kind.string() == u"shown" ? Percentages::AsShown : Percentages::AsFractions;
    }
    column.holdsDeviations = !json["deviations"].isAbsent() && json["deviations"].boolean();
    column.statedBound = json["stated_bound"].isAbsent() ? QString() : json["stated_bound"].string();
    for (const JsonField& shown : elementsIfAny(json["last_shown"])) {
        const auto place = static_cast<std::int16_t>(shown["place"].integer(-kFarthestPlace, kFarthestPlace));
        const RowSet rows = shown["rows"].parsed(RowSet::parse);
        for (const auto& run : rows.runs()) {
            if (run.last >= column.size()) {
                shown["rows"].refuse();
            }
            for (Row row = run.first; row <= run.last; ++row) {
                column.setLastShownPlace(row, place);
            }
        }
    }
}

Table readProjectTable(const JsonField& json) {
    Table table;
    table.source = json["source"].string();
    table.hasHeader = json["header"].boolean();
    table.setAside = json["set_aside"].isAbsent() ? RowSet() : json["set_aside"].parsed(RowSet::parse);
    Setup setup;
    for (const Option& option : optionsIn({OptionGroup::Reading})) {
        if (const JsonField stored = json["options"][option.name]; !stored.isAbsent()) {
            option.access.read(stored.string(), setup);
        }
    }
    table.options = setup.reading;
    for (const JsonField& stored : json["columns"].elements()) {
        Column& column = table.columns.emplace_back();
        column.name = stored["name"].string();
        column.unit = stored["unit"].string();
        column.heading = stored["heading"].string();
        column.time = readTimeKind(stored["time"]);
        column.timeResolution = stored["resolution"].integer(1, std::numeric_limits<int>::max());
        const RowSet textRows = stored["text"].parsed(RowSet::parse);
        stored["cells"].forEachString([&](const QString& cell) {
            const QByteArray text = cell.toUtf8();
            if (text.size() > Column::kLongestCell) {
                stored["cells"].refuse();
            }
            const std::string_view view(text.data(), static_cast<std::size_t>(text.size()));
            textRows.contains(column.size()) ? column.appendAsText(view) : column.append(view);
        });
        if (column.size() != table.rows()) {
            stored["cells"].refuse();
        }
        readLookOfCells(stored, column);
    }
    return table;
}

UnknownsSettings readUnknowns(const JsonField& json) {
    Table table = readProjectTable(json["table"]);
    std::vector<std::vector<QString>> written;
    for (const JsonField& stored : json["written"].elements()) {
        stored.forEachString([&cells = written.emplace_back()](const QString& cell) { cells.push_back(cell); });
        if (written.back().size() != table.rows()) {
            stored.refuse();
        }
    }
    if (written.size() != table.columns.size() || written.empty()) {
        json["written"].refuse();
    }
    const int column = json["readings"].integer(-1, static_cast<int>(written.size()) - 1);
    return {std::make_shared<const SampleSheet>(SampleSheet::ofTable(std::move(table), std::move(written))),
            column};
}

AxisRoles readAxisRoles(const JsonField& json) {
    AxisRoles roles;
    for (const auto& [name, role] : kAxisRoles) {
        roles.*role = json[name].isAbsent() ? QString() : json[name].string();
    }
    return roles;
}

Roles readRoles(const JsonField& json) {
    Roles roles{readAxisRoles(json["x"]), readAxisRoles(json["y"])};
    std::ranges::transform(json["others"].elements(), std::back_inserter(roles.others), readAxisRoles);
    roles.sigmaY = json["sigma_y"].string();
    roles.sigmaX = json["sigma_x"].isAbsent() ? QString() : json["sigma_x"].string();
    for (const JsonField& sigma : elementsIfAny(json["sigmas"])) {
        roles.sigmas.push_back(sigma.parsed(parseErrorRole));
    }
    for (const JsonField& level : json["levels"].elements()) {
        roles.levels.push_back(level.parsed(parseLevel));
    }
    checkLevels(roles.levels);
    for (const JsonField& computed : elementsIfAny(json["computed"])) {
        roles.computed.push_back(computed.parsed(parseComputedRole));
    }
    roles.group = json["group"].isAbsent() ? QString() : json["group"].string();
    std::ranges::transform(elementsIfAny(json["errors"]), std::back_inserter(roles.errors), readAxisRoles);
    return roles;
}

std::shared_ptr<const Source> readSource(const JsonField& json) {
    auto table = std::make_shared<const Table>(readProjectTable(json["table"]));
    GuessedRoles roles{readRoles(json["roles"]), {}};
    for (const JsonField& constant : elementsIfAny(json["settings"]["constants"])) {
        roles.roles.constants.push_back(constant.parsed(parseKnownConstant));
    }
    table = withComputedColumns(table, roles.roles);
    QStringList notes;
    json["table"]["notes"].forEachString([&notes](const QString& note) { notes << note; });
    roles.notes = Notes::restored(notes, notesOnRoles(*table, roles.roles));
    // Bad cells were accepted when the project was made, since their rows were excluded.
    Source source = Source::read(table, roles, RowSet::firstRows(table->rows()));
    source.isFile = json["table"]["is_file"].boolean();
    return std::make_shared<const Source>(std::move(source));
}

PartialReading readReading(const JsonField& json) {
    PartialReading reading;
    for (const auto& [name, member] : kReadingParts) {
        if (!json[name].isAbsent()) {
            reading.*member = json[name].parsed(member == &PartialReading::centre ? parseNumber : parseWidth);
        }
    }
    return reading;
}

RowSet readRows(const JsonField& json, Row rows) {
    RowSet set = json.parsed(RowSet::parse);
    if (!set.without(RowSet::firstRows(rows)).isEmpty()) {
        json.refuse();
    }
    return set;
}

std::shared_ptr<const Edits> readEdits(const JsonField& json, Row rowsRead) {
    constexpr int kMostAdded = 10'000'000;
    auto edits = std::make_shared<Edits>();
    edits->added = static_cast<Row>(json["added"].integer(0, kMostAdded));
    const int rows = static_cast<int>(rowsRead + edits->added);
    edits->deleted = readRows(json["deleted"], static_cast<Row>(rows));
    for (const JsonField& insertion : json["inserted"].elements()) {
        const int row = insertion["row"].integer(static_cast<int>(rowsRead) + 1, rows);
        edits->insertedBefore[static_cast<Row>(row - 1)] =
            static_cast<Row>(insertion["before"].integer(1, row - 1) - 1);
    }
    for (const JsonField& joining : elementsIfAny(json["data_sets"])) {
        const int row = joining["row"].integer(static_cast<int>(rowsRead) + 1, rows);
        edits->dataSetOf[static_cast<Row>(row - 1)] = joining["name"].string();
    }
    for (const JsonField& edit : json["rows"].elements()) {
        RowValues values{readReading(edit["x"]), readReading(edit["y"])};
        std::ranges::transform(elementsIfAny(edit["sources"]), std::back_inserter(values.sources), readReading);
        edits->rows[static_cast<Row>(edit["row"].integer(1, rows) - 1)] = std::make_shared<const RowValues>(values);
    }
    return edits;
}

void readSetting(const JsonField& json, const Option& option, Setup& setup) {
    using enum OptionStorage::Shape;
    const auto read = [&](const QString& text) { option.access.read(text, setup); };
    if (option.storage.shape == List) {
        for (const JsonField& element : json.elements()) {
            element.parsed(read);
        }
    } else if (option.storage.shape == Map) {
        for (const auto& member : json.members()) {
            member.second.parsed([&](const QString& text) { read(member.first + u'=' + text); });
        }
    } else if (option.storage.shape == Integer) {
        if (const int count = json.integer(0, std::numeric_limits<int>::max()); count > 0) {
            read(QString::number(count));
        }
    } else if (!json.isAbsent() || !option.defaultTexts().isEmpty()) {
        json.parsed(read);
    }
}

Study readSettings(const JsonField& json, Row rows) {
    Setup setup;
    for (const Option& option : Option::all()) {
        const std::string key = option.key();
        const JsonField stored = json[key.c_str()];
        if (option.storage.shape != OptionStorage::Shape::None &&
            (option.storage.since <= kLastFullFormat || !stored.isAbsent())) {
            readSetting(stored, option, setup);
        }
    }
    setup.study.settings.excluded = readRows(json["exclude"], rows);
    return setup.study;
}

std::optional<Quantity> readQuantity(const JsonField& json) {
    return json.isAbsent() ? std::nullopt : std::optional(Quantity{json["name"].string(), json["unit"].string()});
}

ViewSettings readView(const JsonField& json) {
    constexpr int kTableColumns = 5;
    ViewSettings view;
    for (const SetKind kind : kSetKinds) {
        view.showsSet[static_cast<std::size_t>(kind)] = json[nameOf(kind)].boolean();
    }
    for (const auto& [name, flag] : kViewSwitches) {
        view.*flag = json[name].boolean();
    }
    view.sortColumn = json["sort_column"].integer(0, kTableColumns) - 1;
    return view;
}

std::optional<Frame> readFrame(const JsonField& json) {
    if (json.isAbsent()) {
        return std::nullopt;
    }
    const std::vector<JsonField> ends = json.elements();
    if (ends.size() != 4) {
        json.refuse();
    }
    return Frame{{ends[0].number(), ends[1].number()}, {ends[2].number(), ends[3].number()}};
}

void readPlotAxes(const JsonField& json, const Model& model, ViewSettings& view) {
    const std::vector<JsonField> pair = json["pair"].elements();
    if (pair.size() != 2) {
        json["pair"].refuse();
    }
    const int last = std::max(1, static_cast<int>(model.size()));
    const auto parameterOf = [last](const JsonField& field) {
        return static_cast<std::size_t>(std::min(field.integer(1, std::max(last, 2)), last) - 1);
    };
    view.pair = {parameterOf(pair[0]), parameterOf(pair[1])};
    view.against = json["against"].integer(0, static_cast<int>(model.variables.size())) - 1;
    std::ranges::transform(elementsIfAny(json["hidden"]), std::back_inserter(view.hiddenDataSets),
                           &JsonField::string);
}

// A column that the roles left out would silently become a parameter.
void checkVariables(const JsonField& json, const Source& source) {
    const Roles needed = json["settings"]["model"].parsed(
        [&source](const QString& model) { return withVariablesOf(model, *source.table, source.roles); });
    const auto columnOf = [&source](const AxisRoles& axis) { return source.table->findColumn(axis.column); };
    if (!std::ranges::equal(needed.others, source.roles.others, {}, columnOf, columnOf)) {
        json["roles"]["others"].refuse();
    }
}

Project readProject(const JsonField& json) {
    json["format"].integer(kLastFullFormat, kProjectFormat);
    Project project;
    Study& study = project.study;
    study.source = readSource(json);
    checkVariables(json, *study.source);
    study.edits = readEdits(json["edits"], study.asRead().size());
    const Study stored = readSettings(json["settings"], study.asRead().size() + study.edits->added);
    study.settings = stored.settings;
    study.style = stored.style;
    study.titles = {json["titles"]["title"].string(), readQuantity(json["titles"]["x"]),
                    readQuantity(json["titles"]["y"])};
    study.view = readView(json["view"]);
    for (const QString& relation : study.settings.relations) {
        relationsOver(*study.model(), relation);
    }
    readPlotAxes(json["view"], *study.model(), study.view);
    if (!json["tools"].isAbsent()) {
        study.tools = readTools(json["tools"]);
    }
    if (!json["unknowns"].isAbsent()) {
        study.tools.unknowns = readUnknowns(json["unknowns"]);
    }
    project.frames = {readFrame(json["view"]["data_frame"]), readFrame(json["view"]["parameter_frame"])};
    return project;
}

} // namespace

bool isProjectPath(const QString& path) {
    return path.endsWith(u".hullfit", Qt::CaseInsensitive);
}

Project projectFromJson(const QByteArray& json, const QString& name) {
    QJsonParseError error{};
    const QJsonObject root = QJsonDocument::fromJson(json, &error).object();
    if (error.error != QJsonParseError::NoError) {
        throw InputError(
            ProjectText::tr(
                "%1 is damaged, or is not a Hullfit project: %2 on line %3. The file has not been changed.")
                .arg(name, error.errorString(), QString::number(json.left(error.offset).count('\n') + 1)));
    }
    if (root[u"type"] != QStringLiteral("hullfit project")) {
        throw InputError(ProjectText::tr("%1 is not a Hullfit project. The file has not been changed.").arg(name));
    }
    if (root[u"format"].toDouble() > kProjectFormat) {
        throw InputError(
            ProjectText::tr("%1 was saved by a newer Hullfit, in format %2; this one reads up to format %3. "
                            "Update Hullfit to open it. The file has not been changed.")
                .arg(name, QString::number(root[u"format"].toDouble()), QString::number(kProjectFormat)));
    }
    try {
        return readProject(JsonField(migrated(root)));
    } catch (const InputError& cause) {
        throw InputError(
            ProjectText::tr("%1 is damaged. %2 The file has not been changed.").arg(name, cause.message()));
    }
}

QString sourceOfProject(const QString& path) {
    try {
        const bool isPlainFile = std::filesystem::is_regular_file(statusOf(path));
        return isPlainFile
                   ? QJsonDocument::fromJson(openForReading(path)->readAll())[u"table"][u"source"].toString()
                   : QString();
    } catch (const InputError&) {
        return {};
    }
}

Project readProjectFile(const QString& path) {
    return projectFromJson(openForReading(path)->readAll(), path);
}

} // namespace hullfit
