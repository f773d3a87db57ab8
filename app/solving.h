// Solves a study for a command, with its notes and its progress on standard error.
#pragma once

#include "app/arguments.h"
#include "core/output/refusals.h"

namespace hullfit {

NoteListener notesAbout(const QString& file);

/// With `draws`, the result is ready for figures.
void solveScene(const QString& file, Scene& scene, bool draws, bool drawsEveryPair = false);

} // namespace hullfit
