// The corridor and the table as CSV.
#pragma once

#include "core/study/new_readings.h"
#include "core/study/project.h"
#include "core/study/scene.h"

namespace hullfit {

/// Each set's bounds, rounded outward, at round values of x across the plot and at every marker. With several
/// variables, at the rows. The scene has a result. For a general model this searches for some seconds.
QByteArray corridorToCsv(const Scene& scene, const Frames& frames);

/// The rows as they now are, with their bounds as typed and all that it takes to read them back alike.
QByteArray tableToCsv(const Scene& scene);

/// The range of x for each new reading, over the set that answers the fit's questions. It searches for what the fit
/// left of the time limit, and at least a quarter of it. Throws `InputError` if the fit cannot say.
QByteArray calibrationToCsv(const Scene& scene, const NewReadings& readings, std::stop_token stop = {});

/// Quoted where needed. What a spreadsheet would run as a formula gets an apostrophe in front.
QByteArray csvText(const QString& text);
/// With `suffix` between its name and its unit.
QByteArray csvHeading(const Quantity& quantity, const QString& suffix = {});

} // namespace hullfit
