// Changes of the model, and what the window does beside them so that there is still something to see.
#pragma once

#include "ui/document/document.h"

namespace hullfit {

class ModelCommands {
    Q_DECLARE_TR_FUNCTIONS(ModelCommands)

public:
    /// One undo step. `text` is a formula or a preset's name. `done` is as for `Document::reread`.
    static void choose(Document& document, const QString& text, QObject* asker,
                       std::function<void(const InputError*)> done);
    /// One undo step each, likewise. Peaks count from 0.
    static void choosePeaks(Document& document, const PeakForm& form, QObject* asker,
                            std::function<void(const InputError*)> done);
    static void removePeak(Document& document, int peak);
    /// One undo step, which gives each data set its own value of the parameter, or all the same.
    static void setOwnToEach(Document& document, const QString& parameter, bool isOwn);
    /// One undo step, which takes the ± values for standard deviations.
    static void takeAsDeviations(Document& document);
    /// One undo step, which makes the limits of a local answer the user's own.
    static void adoptLimits(Document& document);
};

} // namespace hullfit
