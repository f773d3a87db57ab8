// Peaks as `--model` takes them: `peaks:N[,SHAPE][,BACKGROUND]`.
#pragma once

#include "core/problem/peak_form.h"

#include <QString>

namespace hullfit {

/// Nothing if the text is some other model. Throws `FormulaMistake`.
std::optional<PeakForm> parsePeaks(const QString& text);

/// What `parsePeaks` reads. It leaves out the defaults.
QString peaksToString(const PeakForm& form);

/// How many peaks of this shape and background can be fitted.
int mostPeaks(const PeakForm& form);

} // namespace hullfit
