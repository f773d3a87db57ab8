#include "core/study/option_texts.h"
#include "core/study/project.h"
#include "core/study/project_names.h"
#include "core/study/project_tools.h"
#include "core/study/question_text.h"
#include "core/study/sample_sheet.h"
#include "core/text/json_writer.h"

namespace hullfit {
namespace {

// Some cells are text although they look like numbers, because their meaning was unclear.
void writeLookOfCells(JsonWriter& json, const Column& column) {
    if (column.percentages != Percentages::None) {
        json.key("percentages").string(column.percentages == Percentages::AsShown ? "shown" : "fractions");
    }
    if (column.holdsDeviations) {
        json.key("deviations").boolean(true);
    }
    if (!column.statedBound.isEmpty()) {
        json.key("stated_bound").string(column.statedBound);
    }
    std::map<int, std::vector<Row>> rowsByPlace;
    for (Row row = 0; row < column.size() && column.hasShownPlaces(); ++row) {
        if (const std::optional<int> place = column.lastShownPlace(row)) {
            rowsByPlace[*place].push_back(row);
        }
    }
    if (!rowsByPlace.empty()) {
        json.key("last_shown").array([&] {
            for (const auto& [place, rows] : rowsByPlace) {
                json.object([&json, place = place, set = RowSet::of(rows)] {
                    json.key("place").integer(place);
                    json.key("rows").string(set.toString());
                });
            }
        });
    }
}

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
    if (!source.table->setAside.isEmpty()) {
        json.key("set_aside").string(source.table->setAside.toString());
    }
    json.key("options").object([&] {
        const Setup setup{source.table->options};
        for (const Option& option : optionsIn({OptionGroup::Reading})) {
            if (option.isSetIn(setup)) {
                json.key(option.name).string(option.access.write(setup).front());
            }
        }
    });
    json.key("notes").array([&] {
        for (const QString& note : source.notes.english()) {
            json.string(note);
        }
    });
    json.key("columns").array([&] {
        for (const Column& column : source.table->asRead().columns) {
            json.newLine().object([&] {
                json.key("name").string(column.name);
                json.key("unit").string(column.unit);
                json.key("heading").string(column.heading);
                json.key("time").string(nameOf(column.time));
                json.key("resolution").integer(column.timeResolution);
                writeLookOfCells(json, column);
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

void writeUnknowns(JsonWriter& json, const SampleSheet& sheet, int column) {
    json.key("readings").integer(column);
    json.key("table").object([&] { writeTable(json, {.table = std::make_shared<const Table>(sheet.table())}); });
    json.newLine().key("written").array([&] {
        for (std::size_t each = 0; each < sheet.columns(); ++each) {
            json.array([&] {
                for (Row row = 0; row < sheet.rows(); ++row) {
                    json.string(sheet.cell(row, each));
                }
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

template <typename Values, typename ToText>
void writeTexts(JsonWriter& json, const Values& values, ToText toText) {
    json.array([&] {
        for (const auto& value : values) {
            json.string(toText(value));
        }
    });
}

void writeAllRoles(JsonWriter& json, const Roles& roles) {
    writeAxisRoles(json.key("x"), roles.x);
    writeAxisRoles(json.key("y"), roles.y);
    json.key("others").array([&] {
        for (const AxisRoles& other : roles.others) {
            writeAxisRoles(json, other);
        }
    });
    json.key("sigma_y").string(roles.sigmaY);
    if (!roles.sigmaX.isEmpty()) {
        json.key("sigma_x").string(roles.sigmaX);
    }
    if (!roles.sigmas.empty()) {
        writeTexts(json.key("sigmas"), roles.sigmas, access::errorRoleText);
    }
    writeTexts(json.key("levels"), roles.levels, levelToString);
    if (!roles.group.isEmpty()) {
        json.key("group").string(roles.group);
    }
    if (!roles.computed.empty()) {
        writeTexts(json.key("computed"), roles.computed, access::computedRoleText);
    }
    if (!roles.errors.empty()) {
        json.key("errors").array([&] {
            for (const AxisRoles& error : roles.errors) {
                writeAxisRoles(json, error);
            }
        });
    }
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
    if (!edits.dataSetOf.empty()) {
        json.key("data_sets").array([&] {
            for (const auto& joining : edits.dataSetOf) {
                json.object([&] {
                    json.key("row").integer(joining.first + 1);
                    json.key("name").string(joining.second);
                });
            }
        });
    }
    json.key("rows").array([&] {
        for (const auto& edit : edits.rows) {
            json.newLine().object([&] {
                json.key("row").integer(edit.first + 1);
                writeReading(json.key("x"), edit.second->x);
                writeReading(json.key("y"), edit.second->y);
                if (!edit.second->sources.empty()) {
                    json.key("sources").array([&] {
                        for (const PartialReading& source : edit.second->sources) {
                            writeReading(json, source);
                        }
                    });
                }
            });
        }
    });
}

void writeSetting(JsonWriter& json, OptionStorage::Shape shape, const QStringList& texts) {
    using enum OptionStorage::Shape;
    if (shape == List) {
        writeTexts(json, texts, std::identity());
    } else if (shape == Map) {
        std::map<QString, QString> byName;
        for (const QString& text : texts) {
            byName[assignedName(text)] = text.section(u'=', -1);
        }
        json.object([&] {
            for (const auto& entry : byName) {
                json.key(entry.first.toStdString()).string(entry.second);
            }
        });
    } else if (texts.isEmpty()) {
        json.null();
    } else {
        shape == Integer ? json.integer(texts.front().toLongLong()) : json.string(texts.front());
    }
}

void writeSettings(JsonWriter& json, const Setup& setup) {
    for (const Option& option : Option::all()) {
        if (option.storage.shape != OptionStorage::Shape::None &&
            (option.storage.since <= kLastFullFormat || option.isSetIn(setup))) {
            writeSetting(json.key(option.key()), option.storage.shape, option.access.write(setup));
        }
    }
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
    json.key("pair").array([&] {
        json.integer(static_cast<std::int64_t>(view.pair.across) + 1);
        json.integer(static_cast<std::int64_t>(view.pair.up) + 1);
    });
    json.key("against").integer(view.against + 1);
    if (!view.hiddenDataSets.empty()) {
        writeTexts(json.key("hidden"), view.hiddenDataSets, std::identity());
    }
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
    const Study& study = project.study;
    JsonWriter json;
    json.object([&] {
        json.key("format").integer(kProjectFormat);
        json.key("type").string("hullfit project");
        json.newLine().key("roles").object([&] { writeAllRoles(json, study.source->roles); });
        json.newLine().key("settings").object([&] { writeSettings(json, {.study = study}); });
        json.newLine().key("titles").object([&] { writeTitles(json, study.titles); });
        json.newLine().key("view").object([&] { writeView(json, study.view, project.frames); });
        if (study.tools.isAnyUsed()) {
            json.newLine().key("tools").object([&] { writeTools(json, study.tools); });
        }
        if (const UnknownsSettings& unknowns = study.tools.unknowns; unknowns.sheet) {
            json.newLine().key("unknowns").object([&] { writeUnknowns(json, *unknowns.sheet, unknowns.column); });
        }
        json.newLine().key("edits").object([&] { writeEdits(json, *study.edits); });
        json.newLine().key("table").object([&] { writeTable(json, *study.source); });
    });
    return QByteArray::fromStdString(json.text()).append('\n');
}

} // namespace hullfit
