// Reads a table from text or a workbook, however it was saved. docs/files.md lists what is understood.
#pragma once

#include "core/table/cells/table.h"

#include <QIODevice>

#include <stop_token>

namespace hullfit {

/// Both throw `InputError`, also when cancelled. `source` names the table in messages.
Table readTable(QIODevice& device, const QString& source, const ReadOptions& options = {},
                const std::stop_token& stop = {});
/// The same table from text, without the short cut for runs of plain numbers. Tests check that against this.
Table readTableLineByLine(QIODevice& device, const QString& source, const ReadOptions& options = {});
/// The path `-` is standard input.
Table readTableFile(const QString& path, const ReadOptions& options = {}, const std::stop_token& stop = {});

} // namespace hullfit
