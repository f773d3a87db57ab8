// The parameter plot with its two controls.
#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace hullfit {

class ParameterPlot;

class ParameterPanel : public QWidget {
    Q_OBJECT

public:
    ParameterPanel(Document& document, ParameterPlot* plot, QAction& centreIntercept, QWidget* parent = nullptr);
};

} // namespace hullfit
