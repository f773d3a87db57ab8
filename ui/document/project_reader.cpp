#include "core/io/files.h"
#include "core/io/input_error.h"
#include "core/io/json_field.h"
#include "core/io/result_json.h"
#include "ui/document/project.h"
#include "ui/document/project_names.h"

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

Table readProjectTable(const JsonField& json) {
    Table table;
    table.source = json["source"].string();
    table.hasHeader = json["header"].boolean();
    for (const auto& [name, option] : kReadOptions) {
        table.options.*option = json["options"][name].isAbsent() ? QString() : json["options"][name].string();
    }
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
    }
    return table;
}

AxisRoles readAxisRoles(const JsonField& json) {
    AxisRoles roles;
    for (const auto& [name, role] : kAxisRoles) {
        roles.*role = json[name].isAbsent() ? QString() : json[name].string();
    }
    return roles;
}

std::shared_ptr<const Source> readSource(const JsonField& json) {
    auto table = std::make_shared<const Table>(readProjectTable(json["table"]));
    GuessedRoles roles{{readAxisRoles(json["roles"]["x"]), readAxisRoles(json["roles"]["y"])}, {}};
    json["table"]["notes"].forEachString([&roles](const QString& note) { roles.notes << note; });
    Source source;
    if (!table->columns.empty()) {
        // Bad cells were accepted when the project was made, since their rows were excluded.
        source = Source::read(table, roles, RowSet::firstRows(table->rows()));
    }
    source.table = std::move(table);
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
    for (const JsonField& edit : json["rows"].elements()) {
        edits->rows[static_cast<Row>(edit["row"].integer(1, rows) - 1)] =
            std::make_shared<const RowValues>(RowValues{readReading(edit["x"]), readReading(edit["y"])});
    }
    return edits;
}

FitSettings readSettings(const JsonField& json, Row rows) {
    FitSettings settings;
    if (json["model"].string() != u"line") {
        json["model"].refuse();
    }
    if (!json["coverage"].isAbsent()) {
        settings.coverage = json["coverage"].parsed(parseFactor);
    }
    settings.scale = json["scale"].parsed(parseFactor);
    settings.excluded = readRows(json["exclude"], rows);
    settings.xRange = json["range"].parsed(parseRange);
    settings.setBound(QStringLiteral("a"), json["bounds"]["a"].parsed(parseRange));
    settings.setBound(QStringLiteral("b"), json["bounds"]["b"].parsed(parseRange));
    FitOptions& options = settings.options;
    options.solver = json["solver"].parsed(parseSolver);
    options.tolerance = json["tolerance"].parsed(parsePositive);
    options.timeLimit = json["time_limit"].parsed(parsePositive);
    json["outliers"].parsed([&options](const QString& text) { parseOutlierMode(text, options); });
    for (const JsonField& x : json["predict"].elements()) {
        options.predictAt.push_back(x.parsed(parseNumber));
    }
    return settings;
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

Project readProject(const JsonField& json) {
    Project project;
    DocumentState& state = project.state;
    state.source = readSource(json);
    state.edits = readEdits(json["edits"], state.asRead().size());
    state.settings = readSettings(json["settings"], state.asRead().size() + state.edits->added);
    state.titles = {json["titles"]["title"].string(), readQuantity(json["titles"]["x"]),
                    readQuantity(json["titles"]["y"])};
    state.view = readView(json["view"]);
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
        JsonField(root)["format"].integer(1, kProjectFormat);
        return readProject(JsonField(root));
    } catch (const InputError& cause) {
        throw InputError(
            ProjectText::tr("%1 is damaged. %2 The file has not been changed.").arg(name, cause.message()));
    }
}

Project readProjectFile(const QString& path) {
    return projectFromJson(openForReading(path)->readAll(), path);
}

} // namespace hullfit
