// Changes of the model, and what the window does beside them so that there is still something to see.
#pragma once

#include "ui/document/document.h"

namespace hullfit {

class ModelCommands {
    Q_DECLARE_TR_FUNCTIONS(ModelCommands)

public:
    /// One undo step. `text` is a formula or a preset's name. Throws `InputError`.
    static void choose(Document& document, const QString& text);
    /// One undo step, which makes the limits of a local answer the user's own.
    static void adoptLimits(Document& document);
};

} // namespace hullfit
