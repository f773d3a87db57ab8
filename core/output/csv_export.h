// The corridor and the table as CSV.
#pragma once

#include "core/study/project.h"
#include "core/study/unknown_samples.h"

namespace hullfit {

/// Each set's bounds, rounded outward, at round values of x across the plot and at every marker. With several
/// variables, at the rows. The scene has a result. For a general model this searches for some seconds.
QByteArray corridorToCsv(const Scene& scene, const Frames& frames);

/// The rows as they now are, with their bounds as typed and all that it takes to read them back alike.
QByteArray tableToCsv(const Scene& scene);

/// The x of each sample, and after that the other columns of its sheet. The samples were found for this scene.
QByteArray samplesToCsv(const Scene& scene, const UnknownSamples& samples);

/// Quoted where needed. What a spreadsheet would run as a formula gets an apostrophe in front.
QByteArray csvText(const QString& text);
/// With `suffix` between its name and its unit.
QByteArray csvHeading(const Quantity& quantity, const QString& suffix = {});

} // namespace hullfit
