#include "core/text/json_writer.h"

#include "core/interval/printing.h"

namespace hullfit {

void JsonWriter::literal(std::string_view text) {
    text_ += needsComma_ ? ", " : "";
    text_ += text;
    needsComma_ = true;
}

JsonWriter& JsonWriter::key(std::string_view name) {
    string(name);
    text_ += ": ";
    needsComma_ = false;
    return *this;
}

JsonWriter& JsonWriter::newLine() {
    text_ += needsComma_ ? ",\n " : "\n ";
    needsComma_ = false;
    return *this;
}

void JsonWriter::number(double value) {
    std::isfinite(value) ? literal(shortestText(value)) : null();
}

void JsonWriter::number(const Decimal& value) {
    value.isInfinite() ? null() : literal(value.toString());
}

void JsonWriter::string(std::string_view utf8) {
    constexpr std::string_view kHex = "0123456789abcdef";
    literal("\"");
    for (const char character : utf8) {
        const auto code = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\') {
            text_ += {'\\', character};
        } else if (code < ' ') {
            text_ += {'\\', 'u', '0', '0', kHex[code / 16U], kHex[code % 16U]};
        } else {
            text_ += character;
        }
    }
    text_ += '"';
}

void JsonWriter::outerRange(const Range& range) {
    if (range.isEmpty()) {
        null();
        return;
    }
    array([&] {
        number(printableBelow(range.lo));
        number(printableAbove(range.hi));
    });
}

void JsonWriter::innerRange(const Range& range) {
    const double lo = printableAbove(range.lo);
    const double hi = printableBelow(range.hi);
    array([&] {
        number(lo <= hi ? lo : range.lo.toDouble());
        number(lo <= hi ? hi : range.lo.toDouble());
    });
}

} // namespace hullfit
