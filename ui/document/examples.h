// The bundled examples.
#pragma once

#include "ui/document/document_state.h"

#include <vector>

namespace hullfit {

struct Example {
    QString name; ///< For the command line.
    QString title;

    /// With its model and its questions.
    DocumentState load() const;
};

std::vector<Example> examples();

} // namespace hullfit
