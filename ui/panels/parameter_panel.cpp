#include "ui/panels/parameter_panel.h"

#include "ui/plots/parameter_plot.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QToolButton>

namespace hullfit {

ParameterPanel::ParameterPanel(Document& document, ParameterPlot* plot, QAction& centreIntercept, QWidget* parent)
    : QWidget(parent) {
    auto* centreBox = new QCheckBox(centreIntercept.text());
    centreBox->setObjectName(QStringLiteral("centreInterceptBox"));
    centreBox->setToolTip(centreIntercept.toolTip());
    connect(centreBox, &QCheckBox::clicked, &centreIntercept, &QAction::trigger);
    connect(&centreIntercept, &QAction::toggled, centreBox, &QCheckBox::setChecked);
    connect(&centreIntercept, &QAction::toggled, plot, &Plot::frame);
    auto* replay = new QToolButton;
    replay->setText(tr("Replay peeling"));
    replay->setMaximumHeight(centreBox->sizeHint().height());
    connect(replay, &QToolButton::clicked, plot, &ParameterPlot::replayPeeling);
    connect(&document, &Document::stateChanged, replay, [&document, replay] {
        replay->setVisible(document.state().settings.options.solver == Solver::Slicing);
    });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(plot, 0, 0, 1, 2);
    layout->addWidget(centreBox, 1, 0);
    layout->addWidget(replay, 1, 1, Qt::AlignRight);
    layout->setRowStretch(0, 1);
    replay->hide();
}

} // namespace hullfit
