// Writes JSON in the order given, with full control over how each number is spelt.
#pragma once

#include "core/interval/rational.h"

#include <QString>

#include <string>
#include <string_view>

namespace hullfit {

class JsonWriter {
public:
    JsonWriter& key(std::string_view name);
    /// Starts the next member or element on a line of its own.
    JsonWriter& newLine();

    /// `body` writes the members or elements.
    template <typename Body>
    void object(Body body) {
        nest('{', body, '}');
    }
    template <typename Body>
    void array(Body body) {
        nest('[', body, ']');
    }

    void null() { literal("null"); }
    void boolean(bool value) { literal(value ? "true" : "false"); }
    void integer(std::int64_t value) { literal(std::to_string(value)); }
    /// What is not finite is written as null.
    void number(double value);
    void number(const Decimal& value);
    void string(std::string_view utf8);
    void string(const char* utf8) { string(std::string_view(utf8)); }
    void string(const QString& text) { string(text.toStdString()); }

    /// `[lo, hi]` that contains `range` whether read as decimals or as doubles; null for an unbounded end, and for
    /// an empty range as a whole.
    void outerRange(const Range& range);
    /// `[lo, hi]` inside `range`, or its nearest point if no double fits inside.
    void innerRange(const Range& range);

    const std::string& text() const { return text_; }

private:
    template <typename Body>
    void nest(char open, Body& body, char close) {
        literal({&open, 1});
        needsComma_ = false;
        body();
        text_ += close;
        needsComma_ = true;
    }
    void literal(std::string_view text);

    std::string text_;
    bool needsComma_ = false;
};

} // namespace hullfit
