// The command that repeats a fit or a tool.
#pragma once

#include "core/study/study.h"

namespace hullfit {

/// Whether the fit follows from a file and options alone. Edits and typed rows live only in a project.
bool isRepeatableFromFile(const Study& study);

/// Each entry is the program, the file, or an option with its value, quoted for a POSIX shell.
QStringList commandFor(const Study& study);
QStringList commandForProject(const QString& path);
QStringList commandForProject(const QString& path, Tool tool);
/// Empty if only a project can hold the tool's settings.
QStringList commandFor(const Study& study, Tool tool);

} // namespace hullfit
