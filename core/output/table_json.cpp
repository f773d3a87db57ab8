#include "core/output/table_json.h"

#include "core/output/result_json.h"
#include "core/text/json_writer.h"

namespace hullfit {
namespace {

void writeColumn(JsonWriter& json, const Column& column) {
    const DecimalRange values = rangeOfValues(column).value_or(DecimalRange());
    json.key("name").string(column.name);
    json.key("unit").string(column.unit);
    json.key("numbers").integer(column.countValues());
    json.key("min").number(values.lo);
    json.key("max").number(values.hi);
    json.key("missing").integer(column.count(CellKind::Missing));
    json.key("text").integer(column.count(CellKind::Text));
    const char* kind = column.countValues() == 0 ? (column.count(CellKind::Text) > 0 ? "text" : "empty") : "number";
    json.key("kind").string(column.time == TimeKind::None ? kind : nameOf(column.time));
}

} // namespace

std::optional<DecimalRange> rangeOfValues(const Column& column) {
    constexpr double kClearlyApart = 1e-14;
    std::optional<DecimalRange> range;
    Interval inner = Interval::empty();
    for (Row row = 0; row < column.storedCells(); ++row) {
        const std::optional<TypedNumber> compact = column.compactNumber(row);
        if ((compact && inner.contains(approximate(*compact))) || column.kind(row) == CellKind::Missing ||
            column.kind(row) == CellKind::Text) {
            continue;
        }
        const Decimal value = column.number(row);
        range = range ? DecimalRange{std::min(range->lo, value), std::max(range->hi, value)}
                      : DecimalRange{value, value};
        const Interval rough{range->lo.approximate(), range->hi.approximate()};
        inner = {rough.lo + kClearlyApart * std::abs(rough.lo), rough.hi - kClearlyApart * std::abs(rough.hi)};
    }
    return range;
}

std::string tableToJson(const QString& file, const Table& table, const GuessedRoles& roles) {
    const TableFormat& format = table.format;
    JsonWriter json;
    const auto writeStrings = [&json](const QStringList& texts) {
        json.array([&] {
            for (const QString& text : texts) {
                json.string(text);
            }
        });
    };
    json.object([&] {
        json.key("format").integer(kJsonFormat);
        json.key("file").string(file);
        json.key("rows").integer(table.rows());
        if (format.sheets.isEmpty()) {
            json.key("encoding").string(format.encoding);
            json.key("separator").string(std::string_view(&format.separator, 1));
        } else {
            json.key("encoding").null();
            json.key("separator").null();
            json.key("sheet").string(format.sheet);
            json.key("sheets");
            writeStrings(format.sheets);
        }
        json.key("decimal").string(std::string_view(&format.decimal, 1));
        json.key("header").boolean(table.hasHeader);
        json.key("first_line").integer(format.firstLine);
        json.key("columns").array([&] {
            for (const Column& column : table.columns) {
                json.object([&] { writeColumn(json, column); });
            }
        });
        writeRoles(json.key("roles"), roles.roles);
        json.key("notes");
        writeStrings((table.notes + roles.notes).english());
    });
    return json.text();
}

} // namespace hullfit
