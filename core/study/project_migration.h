// Brings the JSON of a project that an earlier release saved to the present format.
#pragma once

#include <QJsonObject>

namespace hullfit {

/// What is damaged is left as it is, for the reader to refuse.
QJsonObject migrated(QJsonObject project);

} // namespace hullfit
