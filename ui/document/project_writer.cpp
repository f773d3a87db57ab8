#include "core/io/json_writer.h"
#include "core/io/result_json.h"
#include "ui/document/project.h"
#include "ui/document/project_names.h"

namespace hullfit {
namespace {

// Some cells are text although they look like numbers, because their meaning was unclear.
RowSet textRowsOf(const Column& column) {
    std::vector<Row> rows;
    for (Row row = 0; row < column.size() && rows.size() < column.count(CellKind::Text); ++row) {
        if (column.kind(row) == CellKind::Text) {
            rows.push_back(row);
        }
    }
    return RowSet::of(rows);
}

void writeTable(JsonWriter& json, const Source& source) {
    json.key("source").string(source.table->source);
    json.key("is_file").boolean(source.isFile);
    json.key("header").boolean(source.table->hasHeader);
    json.key("options").object([&] {
        for (const auto& [name, option] : kReadOptions) {
            if (!(source.table->options.*option).isEmpty()) {
                json.key(name).string(source.table->options.*option);
            }
        }
    });
    json.key("notes").array([&] {
        for (const QString& note : source.notes) {
            json.string(note);
        }
    });
    json.key("columns").array([&] {
        for (const Column& column : source.table->columns) {
            json.newLine().object([&] {
                json.key("name").string(column.name);
                json.key("unit").string(column.unit);
                json.key("heading").string(column.heading);
                json.key("time").string(nameOf(column.time));
                json.key("resolution").integer(column.timeResolution);
                json.key("text").string(textRowsOf(column).toString());
                json.key("cells").array([&] {
                    for (Row row = 0; row < column.size(); ++row) {
                        json.string(column.text(row));
                    }
                });
            });
        }
    });
}

void writeAxisRoles(JsonWriter& json, const AxisRoles& roles) {
    json.object([&] {
        for (const auto& [name, role] : kAxisRoles) {
            if (!(roles.*role).isEmpty()) {
                json.key(name).string(roles.*role);
            }
        }
    });
}

void writeReading(JsonWriter& json, const PartialReading& reading) {
    json.object([&] {
        for (const auto& [name, member] : kReadingParts) {
            if (const std::optional<Decimal>& part = reading.*member) {
                json.key(name).string(part->toTypedString());
            }
        }
    });
}

void writeEdits(JsonWriter& json, const Edits& edits) {
    json.key("added").integer(edits.added);
    json.key("deleted").string(edits.deleted.toString());
    json.key("inserted").array([&] {
        for (const auto& insertion : edits.insertedBefore) {
            json.object([&] {
                json.key("row").integer(insertion.first + 1);
                json.key("before").integer(insertion.second + 1);
            });
        }
    });
    json.key("rows").array([&] {
        for (const auto& edit : edits.rows) {
            json.newLine().object([&] {
                json.key("row").integer(edit.first + 1);
                writeReading(json.key("x"), edit.second->x);
                writeReading(json.key("y"), edit.second->y);
            });
        }
    });
}

void writeSettings(JsonWriter& json, const FitSettings& settings) {
    json.key("model").string("line");
    json.key("coverage");
    settings.coverage ? json.string(toQString(*settings.coverage)) : json.null();
    json.key("scale").string(toQString(settings.scale));
    json.key("exclude").string(settings.excluded.toString());
    json.key("range").string(rangeToString(settings.xRange));
    json.key("bounds").object([&] {
        json.key("a").string(rangeToString(settings.boundOf(QStringLiteral("a"))));
        json.key("b").string(rangeToString(settings.boundOf(QStringLiteral("b"))));
    });
    json.key("solver").string(nameOf(settings.options.solver));
    json.key("tolerance").string(toQString(Decimal::shortest(settings.options.tolerance)));
    json.key("time_limit").string(toQString(Decimal::shortest(settings.options.timeLimit)));
    json.key("outliers").string(outlierModeToString(settings.options));
    json.key("predict").array([&] {
        for (const Decimal& x : settings.options.predictAt) {
            json.string(toQString(x));
        }
    });
}

void writeTitles(JsonWriter& json, const Titles& titles) {
    const auto writeQuantity = [&json](const char* key, const std::optional<Quantity>& quantity) {
        if (quantity) {
            json.key(key).object([&json, &typed = *quantity] {
                json.key("name").string(typed.name);
                json.key("unit").string(typed.unit);
            });
        }
    };
    json.key("title").string(titles.title);
    writeQuantity("x", titles.x);
    writeQuantity("y", titles.y);
}

void writeView(JsonWriter& json, const ViewSettings& view, const Frames& frames) {
    for (const SetKind kind : kSetKinds) {
        json.key(nameOf(kind)).boolean(view.shows(kind));
    }
    for (const auto& [name, flag] : kViewSwitches) {
        json.key(name).boolean(view.*flag);
    }
    json.key("sort_column").integer(view.sortColumn + 1);
    const auto writeFrame = [&json](const char* key, const std::optional<Frame>& frame) {
        if (frame) {
            json.key(key).array([&json, &shown = *frame] {
                for (const double end : {shown.x.lo, shown.x.hi, shown.y.lo, shown.y.hi}) {
                    json.number(end);
                }
            });
        }
    };
    writeFrame("data_frame", frames.data);
    writeFrame("parameter_frame", frames.parameters);
}

} // namespace

QByteArray projectToJson(const Project& project) {
    const DocumentState& state = project.state;
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kProjectFormat);
        json.key("type").string("hullfit project");
        json.newLine().key("roles").object([&] {
            writeAxisRoles(json.key("x"), state.source->roles.x);
            writeAxisRoles(json.key("y"), state.source->roles.y);
        });
        json.newLine().key("settings").object([&] { writeSettings(json, state.settings); });
        json.newLine().key("titles").object([&] { writeTitles(json, state.titles); });
        json.newLine().key("view").object([&] { writeView(json, state.view, project.frames); });
        json.newLine().key("edits").object([&] { writeEdits(json, *state.edits); });
        json.newLine().key("table").object([&] { writeTable(json, *state.source); });
    });
    return QByteArray::fromStdString(json.text()).append('\n');
}

} // namespace hullfit
