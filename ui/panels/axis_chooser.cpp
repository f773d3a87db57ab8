#include "ui/panels/axis_chooser.h"

#include "ui/labels.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace hullfit {

AxisChooser::AxisChooser(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), box_(new QComboBox) {
    box_->setObjectName(QStringLiteral("against"));
    box_->setAccessibleName(tr("Horizontal axis"));
    box_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box_->setMinimumContentsLength(20);
    setToolTip(asToolTip(tr("With several variables there is no one curve to draw. Each row gets a coloured box "
                            "instead: the range of y that the model predicts for it.")));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 2, 4, 2);
    layout->addWidget(new QLabel(tr("Plot y against")));
    layout->addWidget(box_);
    layout->addStretch();
    connect(box_, &QComboBox::activated, this, [this] {
        document_->change(tr("Change the horizontal axis"),
                          [this](Study& study) { study.view.against = box_->currentData().toInt(); });
    });
    connect(document_, &Document::studyChanged, this, &AxisChooser::followState);
    followState();
}

void AxisChooser::followState() {
    const Scene& scene = document_->scene();
    QStringList names;
    for (std::size_t i = 0; i < scene.measurements.variables(); ++i) {
        names << scene.study.variableQuantity(i).name;
    }
    setItems(*box_, names << tr("the model's prediction"));
    for (int i = 0; i < box_->count(); ++i) {
        box_->setItemData(i, i + 1 < box_->count() ? i : kAgainstPrediction);
    }
    box_->setCurrentIndex(box_->findData(scene.against()));
    setHidden(!scene.model->hasSeveralVariables());
}

} // namespace hullfit
