// The parameter plot with its controls.
#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace hullfit {

class ParameterPlot;

class ParameterPanel : public QWidget {
    Q_OBJECT

public:
    ParameterPanel(Document& document, ParameterPlot* plot, QAction& centreIntercept, QWidget* parent = nullptr);

private:
    QWidget* makePairChooser();

    Document* document_;
};

} // namespace hullfit
