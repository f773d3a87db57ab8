#include "core/study/project_migration.h"

#include "core/study/fit_settings.h"

#include <QJsonArray>

namespace hullfit {
namespace {

std::optional<Decimal> numberIn(const QJsonValue& value) {
    return Decimal::parse(value.toString().toStdString());
}

// A bare reading was exact, and any coverage was a factor. Degrees of freedom were stored even if they meant
// nothing.
QJsonObject settingsOfFormat5(QJsonObject settings, bool hasSigma) {
    if (!hasSigma) {
        settings.remove(u"dof");
    }
    if (settings[u"invert"].isArray()) {
        QJsonArray readings;
        for (const QJsonValue reading : settings[u"invert"].toArray()) {
            readings << (numberIn(reading) ? QJsonValue(reading.toString() + QStringLiteral("+-0")) : reading);
        }
        settings[u"invert"] = readings;
    }
    const std::optional<Decimal> coverage = numberIn(settings.value(u"coverage"));
    if (const std::optional<Decimal> scale = numberIn(settings.value(u"scale"));
        scale && coverage && *coverage < Decimal(5, -1)) {
        settings[u"coverage"] = QStringLiteral("1");
        settings[u"scale"] = toQString(std::max(*scale * *coverage, Decimal(1, -kLargestFactorExponent)).trimmed());
    }
    return settings;
}

// No σ is taken as a hard bound any more, as some notes said.
QJsonObject tableOfFormat5(QJsonObject table) {
    if (table[u"notes"].isArray()) {
        QJsonArray notes;
        for (const QJsonValue note : table[u"notes"].toArray()) {
            note.toString().contains(u"--coverage") ? void() : notes.append(note);
        }
        table[u"notes"] = notes;
    }
    return table;
}

} // namespace

QJsonObject migrated(QJsonObject project) {
    if (project[u"format"].toInt() < 5 && project[u"settings"].isObject() && project[u"table"].isObject()) {
        project[u"settings"] = settingsOfFormat5(project[u"settings"].toObject(),
                                                 !project.value(u"roles")[u"sigma_y"].toString().isEmpty());
        project[u"table"] = tableOfFormat5(project[u"table"].toObject());
    }
    return project;
}

} // namespace hullfit
