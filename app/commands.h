// What a command line can start. Both may throw `InputError`.
#pragma once

#include "app/console.h"

#include <QStringList>

namespace hullfit {

bool beginsCommand(const QString& word);

/// The first of the words begins a command.
ExitStatus runCommandLine(const QStringList& words);
ExitStatus runWindow(const QStringList& commandLine);

} // namespace hullfit
