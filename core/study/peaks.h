// Peaks as the window handles them: added and removed one at a time, and drawn one by one.
#pragma once

#include "core/problem/curve.h"
#include "core/study/scene.h"

namespace hullfit {

/// Another count, shape or background. Throws `InputError`.
Study withPeaks(Study study, const PeakForm& form);
/// Adds a peak that starts at x, or turns another model into one peak. The others start where `fitted` has them,
/// which is the study's result or null. Those to the right are numbered anew, with all that was said of them.
/// These two throw `InputError`.
Study withPeakAt(Study study, double x, const Result* fitted = nullptr);
/// Peaks count from 0. The last one cannot be removed.
Study withoutPeak(Study study, int peak, const Result* fitted = nullptr);

/// At the reference parameters: each peak on top of the background, and then the background alone, which is zero if
/// there is none. Empty unless the model is peaks and has been fitted. `dataSet` counts among the model's.
std::vector<Curve> componentsOf(const Scene& scene, std::size_t dataSet = 0);

/// Of a parameter, an area or a width of peaks, from the units of x and y. Empty if it has none, or is no such
/// name.
QString unitAmongPeaks(const Model& model, std::string_view name, const QString& ofX, const QString& ofY);

} // namespace hullfit
