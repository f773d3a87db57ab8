#include "ui/panels/measurements_panel.h"

#include "core/output/data_notes.h"
#include "ui/control_names.h"
#include "ui/labels.h"
#include "ui/panels/measurement_table.h"

#include <QVBoxLayout>

namespace hullfit {

MeasurementsPanel::MeasurementsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), table_(new MeasurementTable(document)), refusal_(makePlainLabel()),
      source_(makePlainLabel()) {
    refusal_->setObjectName(QStringLiteral("refusal"));
    source_->setForegroundRole(QPalette::PlaceholderText);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(table_, 1);
    // Long notes give way to the table on a low screen.
    source_->setAlignment(Qt::AlignTop);
    source_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 8);
    for (QLabel* label : {refusal_, source_}) {
        label->setContentsMargins(6, 4, 6, 4);
        layout->addWidget(label);
    }
    connect(table_, &MeasurementTable::refused, this, [this](const QString& reason) {
        showAsError(*refusal_, reason);
        refusal_->show();
    });
    connect(document_, &Document::studyChanged, this, &MeasurementsPanel::describeSource);
    describeSource();
}

void MeasurementsPanel::describeSource() {
    const Scene& scene = document_->scene();
    refusal_->hide();
    const QStringList lines = DataNotes::columns(scene) + DataNotes::changes(scene) + scene.study.notes();
    source_->setText(lines.isEmpty() ? tr("Type in the last line to add a row, or paste cells from a spreadsheet.")
                                     : withControlNames(lines.join(u'\n')));
}

} // namespace hullfit
