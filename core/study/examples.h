// The bundled examples.
#pragma once

#include "core/study/study.h"

#include <vector>

namespace hullfit {

struct Example {
    QString name; ///< For the command line.
    QString title;
    QString data = name;      ///< The bundled table that it fits; empty if it has no measurements.
    std::optional<Tool> tool; ///< The tool that it shows, if any.

    ToolSettings entries() const;
    /// With its model and its questions.
    Study load() const;
};

std::vector<Example> examples();

/// Blanks each tool that holds just what an example put there.
ToolSettings withoutExamples(ToolSettings tools);

} // namespace hullfit
