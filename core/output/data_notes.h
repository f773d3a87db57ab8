// Where the data came from and what was done to them, in words. A measurement must never change unnoticed.
#pragma once

#include "core/study/scene.h"

namespace hullfit {

class DataNotes {
    Q_DECLARE_TR_FUNCTIONS(DataNotes)

public:
    /// What the document is called: its title, its file, or "Untitled".
    static QString name(const Study& study);
    /// How the file was read, in one line.
    static QString format(const Table& table);
    static QStringList columns(const Scene& scene);
    /// What could be a silent mistake in the model.
    static QStringList doubts(const Study& study);
    /// Rows that were skipped, edited, added or deleted.
    static QStringList changes(const Scene& scene);
    /// Empty unless the values are too large or too small for any axis.
    static QString beyondDrawing(const Scene& scene);
    /// The errors and settings that the result rests on, or that a tool's outcome does.
    static QStringList settings(const Scene& scene);
    static QStringList settings(Scene scene, Tool tool);
    /// What sets the fitted data apart from those read, in a few words; empty if nothing does.
    static QString adjustments(const Scene& scene);

private:
    static QString noiseOfY(const Scene& scene);
    static QStringList noise(const Scene& scene);
    static QStringList levels(const Study& study);
};

} // namespace hullfit
