// The entry point of each command. All take the arguments after the command's name, and may throw `InputError`.
#pragma once

#include "app/console.h"

#include <QStringList>

namespace hullfit {

ExitStatus runFit(const QStringList& commandLine);
ExitStatus runWindow(const QStringList& commandLine);

} // namespace hullfit
