#include "ui/panels/parameter_panel.h"

#include "ui/labels.h"
#include "ui/plots/parameter_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QToolButton>

namespace hullfit {

ParameterPanel::ParameterPanel(Document& document, ParameterPlot* plot, QAction& centreIntercept, QWidget* parent)
    : QWidget(parent), document_(&document) {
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
    QWidget* pair = makePairChooser();
    connect(&document, &Document::studyChanged, this, [&document, centreBox, replay, pair] {
        const Offers offers = document.scene().offers();
        centreBox->setVisible(offers.regions);
        replay->setVisible(offers.peeling);
        pair->setVisible(offers.choiceOfPair);
    });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(plot, 0, 0, 1, 2);
    layout->addWidget(centreBox, 1, 0);
    layout->addWidget(replay, 1, 1, Qt::AlignRight);
    layout->addWidget(pair, 2, 0, 1, 2);
    layout->setRowStretch(0, 1);
    replay->hide();
    pair->hide();
}

QWidget* ParameterPanel::makePairChooser() {
    using Place = std::size_t ParameterPair::*;
    auto* chooser = new QWidget;
    chooser->setToolTip(
        asToolTip(tr("The plot shows which pairs of values of these two parameters the data allow.")));
    auto* layout = new QHBoxLayout(chooser);
    layout->setContentsMargins(4, 0, 4, 0);
    const auto addBox = [&](const char* name, const QString& label, const QString& meaning, Place side,
                            Place other) {
        auto* box = new QComboBox;
        box->setObjectName(QLatin1String(name));
        box->setAccessibleName(meaning);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(5);
        layout->addWidget(new QLabel(label));
        layout->addWidget(box, 1);
        connect(document_, &Document::studyChanged, box, [this, box, side] {
            QStringList names;
            std::ranges::transform(document_->scene().model->parameters, std::back_inserter(names),
                                   QString::fromStdString);
            setItems(*box, names);
            box->setCurrentIndex(static_cast<int>(document_->scene().pair().*side));
        });
        // Choosing the parameter of the other axis swaps the two.
        connect(box, &QComboBox::activated, this, [this, side, other](int index) {
            ParameterPair pair = document_->scene().pair();
            const std::size_t before = std::exchange(pair.*side, static_cast<std::size_t>(index));
            pair.*other = pair.*other == pair.*side ? before : pair.*other;
            document_->change(tr("Plot other parameters"), [pair](Study& study) { study.view.pair = pair; });
        });
    };
    addBox("parameterUp", tr("Plot"), tr("Parameter on the vertical axis"), &ParameterPair::up,
           &ParameterPair::across);
    addBox("parameterAcross", tr("against"), tr("Parameter on the horizontal axis"), &ParameterPair::across,
           &ParameterPair::up);
    return chooser;
}

} // namespace hullfit
