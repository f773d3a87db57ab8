// The x of unknown samples, from their readings and a finished fit.
#pragma once

#include "core/study/new_readings.h"
#include "core/study/sample_sheet.h"
#include "core/study/scene.h"

namespace hullfit {

struct UnknownSamples {
    struct Found {
        Range x; ///< Empty if no x gives the reading.
        /// Only the branches that reach into the measured range, if there may be others.
        std::optional<Range> nearData;
        std::optional<double> value; ///< Where the best curve, or the estimate, gives the reading.
        bool isExtrapolated = true;  ///< Unless there is a range and it lies within the measured x.
        bool isProved = true;
    };

    /// The scene has a result. It searches for what the fit left of the time limit, and at least a quarter of it.
    /// Throws `InputError` if the sheet has a mistake or the fit cannot say.
    static UnknownSamples of(const Scene& scene, SampleSheet sheet, const AxisRoles& y, std::stop_token stop = {});

    SampleSheet sheet;
    NewReadings readings;
    Conditions conditions;
    std::vector<Found> found; ///< For each reading, one for each data set.
};

} // namespace hullfit
