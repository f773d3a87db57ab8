// Every kind of export, for the window and the command line alike.
#pragma once

#include "ui/report/figure.h"

#include <functional>

namespace hullfit {

/// What is drawn is drawn when an export is prepared, on the window's thread. The rest of the work, which can be
/// long, is left to this function, which runs on any thread.
using Content = std::function<QByteArray()>;

class Exports {
    Q_DECLARE_TR_FUNCTIONS(Exports)

public:
    static QStringList imageSuffixes();
    static QStringList reportSuffixes();
    /// The position of the path's suffix among `suffixes`. Throws `InputError` if it has none of them.
    static qsizetype formatOf(const QString& path, const QStringList& suffixes);

    /// The format follows from the path.
    static Content image(const QString& path, const Scene& scene, const std::vector<PlotKind>& panels,
                         const Frames& frames, const FigureSize& size);
    static Content image(const QString& path, std::shared_ptr<const ToolOutcome> outcome, const FigureSize& size);
    /// `tools` come from `runUsedTools`, which may take long and so is left to the caller.
    static Content report(const QString& path, const Scene& scene, const std::vector<ToolRun>& tools,
                          const Frames& frames, const QString& projectPath);

    /// Throws `InputError` if writing to `path` would replace `original`.
    static void refuseToOverwrite(const QString& original, const QString& path);
};

} // namespace hullfit
