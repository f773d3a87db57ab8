#include "core/text/json_field.h"

namespace hullfit {

void JsonField::refuse() const {
    throw InputError(
        (value_.isUndefined() ? tr("The field %1 is missing.") : tr("The field %1 has a wrong value.")).arg(path_));
}

JsonField JsonField::operator[](const char* key) const {
    if (!value_.isObject()) {
        refuse();
    }
    const QLatin1String name(key);
    return JsonField(value_[name], path_.isEmpty() ? QString(name) : path_ + u'.' + name);
}

bool JsonField::boolean() const {
    if (!value_.isBool()) {
        refuse();
    }
    return value_.toBool();
}

double JsonField::number() const {
    if (!value_.isDouble()) {
        refuse();
    }
    return value_.toDouble();
}

int JsonField::integer(int least, int most) const {
    const int value = value_.toInt(least - 1);
    if (value < least || value > most) {
        refuse();
    }
    return value;
}

QString JsonField::string() const {
    if (!value_.isString()) {
        refuse();
    }
    return value_.toString();
}

QJsonArray JsonField::array() const {
    if (!value_.isArray()) {
        refuse();
    }
    return value_.toArray();
}

std::vector<JsonField> JsonField::elements() const {
    const QJsonArray values = array();
    std::vector<JsonField> fields;
    for (const auto& value : values) {
        fields.emplace_back(value, QStringLiteral("%1[%2]").arg(path_).arg(fields.size()));
    }
    return fields;
}

std::vector<std::pair<QString, JsonField>> JsonField::members() const {
    if (!value_.isObject()) {
        refuse();
    }
    const QJsonObject object = value_.toObject();
    std::vector<std::pair<QString, JsonField>> fields;
    for (const QString& key : object.keys()) {
        fields.emplace_back(key, JsonField(object[key], path_ + u'.' + key));
    }
    return fields;
}

void JsonField::forEachString(const std::function<void(const QString&)>& visit) const {
    const QJsonArray values = array();
    for (const auto& value : values) {
        if (!value.isString()) {
            refuse();
        }
        visit(value.toString());
    }
}

} // namespace hullfit
