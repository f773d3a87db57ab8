// Opening and writing files, with failures as messages for the user.
#pragma once

#include <QFile>

#include <memory>

namespace hullfit {

/// Both throw `InputError`. For reading, the path `-` is standard input.
std::unique_ptr<QFile> openForReading(const QString& path);
/// If writing fails or the program dies, an earlier file of that name stays whole. A link stays a link. A device, a
/// pipe or an open stream such as /dev/stdout is written to, and never replaced or emptied.
void writeFileAtomically(const QString& path, const QByteArray& content);

} // namespace hullfit
