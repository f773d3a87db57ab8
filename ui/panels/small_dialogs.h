// The dialogs that ask for a few values. Each opens without blocking, and deletes itself.
#pragma once

#include "core/study/tool_outcome.h"
#include "ui/document/document.h"
#include "ui/report/figure.h"

#include <QCoreApplication>

#include <functional>

class QWidget;

namespace hullfit {

class SmallDialogs {
    Q_DECLARE_TR_FUNCTIONS(SmallDialogs)

public:
    /// The other models to try. Their verdicts appear among the results.
    static void chooseCandidates(Document& document, QWidget* parent);
    static void editTitles(Document& document, QWidget* parent);
    /// Multiplies or sets the half-widths of the selected rows.
    static void resizeSelection(Document& document, QWidget* parent);
    /// Asks for a factor on all bounds, and proposes none: at `least`, where the model begins to fit, the ranges
    /// would mean nothing. `editBounds` lets the user enter the bounds themselves.
    static void widenBounds(Document& document, const Decimal& least, QWidget* parent,
                            const std::function<void()>& editBounds);
    /// Shows a preview, and remembers the size for next time.
    static void chooseFigure(const Scene& scene, const Frames& frames, QWidget* parent,
                             const std::function<void(PlotKind, FigureSize)>& accept);
    static void chooseFigure(const std::shared_ptr<const ToolOutcome>& outcome, QWidget* parent,
                             const std::function<void(FigureSize)>& accept);
    static FigureSize lastFigureSize();

private:
    /// With no kinds, there is only kind 0.
    static void chooseFigureAmong(const QStringList& kinds, const std::function<QImage(int, FigureSize)>& draw,
                                  QWidget* parent, const std::function<void(int, FigureSize)>& accept);
};

} // namespace hullfit
