// Reads JSON strictly: a value of the wrong kind throws an `InputError` that gives its path.
#pragma once

#include "core/text/input_error.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>

#include <functional>
#include <vector>

namespace hullfit {

class JsonField {
    Q_DECLARE_TR_FUNCTIONS(JsonField)

public:
    explicit JsonField(QJsonValue value, QString path = {}) : value_(std::move(value)), path_(std::move(path)) {}

    JsonField operator[](const char* key) const;
    /// Missing or null.
    bool isAbsent() const { return value_.isUndefined() || value_.isNull(); }

    bool boolean() const;
    double number() const;
    int integer(int least, int most) const;
    QString string() const;
    std::vector<JsonField> elements() const;
    std::vector<std::pair<QString, JsonField>> members() const;
    /// For long arrays.
    void forEachString(const std::function<void(const QString&)>& visit) const;

    /// What `parse` makes of the string.
    template <typename Parse>
    auto parsed(Parse parse) const {
        const QString text = string();
        try {
            return parse(text);
        } catch (const InputError& error) {
            throw InputError(tr("In %1: %2").arg(path_, error.message()));
        }
    }

    [[noreturn]] void refuse() const;

private:
    QJsonArray array() const;

    QJsonValue value_;
    QString path_;
};

} // namespace hullfit
