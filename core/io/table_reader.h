// Reads plain tables: comma-, semicolon-, tab- or space-separated UTF-8, with an optional header and `#` comments.
#pragma once

#include "core/io/table.h"

#include <QIODevice>

#include <stop_token>

namespace hullfit {

/// Both throw `InputError`, also when cancelled. `source` names the table in messages.
Table readTable(QIODevice& device, const QString& source, const std::stop_token& stop = {});
Table readTableFile(const QString& path, const std::stop_token& stop = {});

} // namespace hullfit
