// Formulas as users type them, with mistakes put into words.
#pragma once

#include "core/formula/formula.h"

#include <QString>

namespace hullfit {

/// Throws `InputError`, which names the mistake and its place.
Formula readFormula(const QString& text);

} // namespace hullfit
