// The dialogs that ask for a few values. Each opens without blocking, and deletes itself.
#pragma once

#include "ui/document/document.h"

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
};

} // namespace hullfit
