// Reads a table from bytes, and puts the outcome into a form that is easy to compare.
#pragma once

#include "core/table/roles/roles.h"

#include <map>

namespace hullfit::test {

Table tableOf(const QByteArray& content, const ReadOptions& options = {});

/// The rows as they would be fitted, or the error; and then the notes.
QString outcomeOf(const QByteArray& content, const ReadOptions& options = {}, const Roles& given = {},
                  bool withNotes = false);

/// The columns that hold values, as `t [s]|U`.
QString headingsOf(const QByteArray& content);

Roles boundedBy(const QString& bound);

/// A zip archive of these files, which are stored and not packed.
QByteArray archiveOf(const std::map<QString, QByteArray>& parts);

} // namespace hullfit::test
