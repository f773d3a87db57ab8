#include "ui/panels/measurements_panel.h"

#include "ui/panels/labels.h"

#include <QHeaderView>
#include <QTableView>
#include <QVBoxLayout>

namespace hullfit {

MeasurementsPanel::MeasurementsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), model_(new MeasurementModel(document, this)), view_(new QTableView),
      source_(makePlainLabel()) {
    view_->setAccessibleName(tr("Measurements"));
    view_->setObjectName(QStringLiteral("measurements"));
    view_->setModel(model_);
    view_->setFrameShape(QFrame::NoFrame);
    view_->setWordWrap(false);
    view_->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    view_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(QStringLiteral("000000")));
    view_->horizontalHeader()->setResizeContentsPrecision(100);
    view_->horizontalHeader()->setStretchLastSection(true);
    source_->setContentsMargins(6, 4, 6, 4);
    source_->setForegroundRole(QPalette::PlaceholderText);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view_, 1);
    layout->addWidget(source_);

    connect(document_, &Document::dataReplaced, this, [this] {
        view_->resizeColumnsToContents();
        describeSource();
    });
    view_->resizeColumnsToContents();
}

void MeasurementsPanel::describeSource() {
    const Source& source = *document_->state().source;
    QStringList lines;
    if (source.table->rows() > 0) {
        lines << tr("x is %1").arg(describeRoles(*source.table, source.roles.x))
              << tr("y is %1").arg(describeRoles(*source.table, source.roles.y));
    }
    if (!source.measurements.skipped.isEmpty()) {
        lines << tr("Skipped for a missing value: %1").arg(source.measurements.skipped.toDisplayString());
    }
    source_->setText((lines + source.notes).join(u'\n'));
}

} // namespace hullfit
