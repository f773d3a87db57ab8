#include "ui/panels/import_dialog.h"

#include "ui/models/table_model.h"
#include "ui/panels/labels.h"
#include "ui/panels/roles_form.h"
#include "ui/plots/data_plot.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace hullfit {

ImportDialog::ImportDialog(const Source& guess, QWidget* parent)
    : QDialog(parent), table_(guess.table), isFile_(guess.isFile), x_(new RolesForm(QStringLiteral("x"))),
      y_(new RolesForm(QStringLiteral("y"))), preview_(new DataPlot), message_(makePlainLabel()) {
    setWindowTitle(tr("Columns and bounds"));
    auto* model = new TableModel(this);
    model->setTable(table_);
    auto* view = new QTableView;
    view->setAccessibleName(tr("The table as read"));
    view->setModel(model);
    view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    message_->setObjectName(QStringLiteral("importMessage"));
    message_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);

    auto* layout = new QGridLayout(this);
    layout->addWidget(view, 0, 0);
    layout->addWidget(preview_, 0, 1);
    layout->addWidget(x_, 1, 0);
    layout->addWidget(y_, 1, 1);
    layout->addWidget(message_, 2, 0, 1, 2);
    layout->addWidget(buttons, 3, 0, 1, 2);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    resize(860, 560);

    x_->setRoles(*table_, guess.roles.x);
    y_->setRoles(*table_, guess.roles.y);
    connect(x_, &RolesForm::edited, this, &ImportDialog::readAgain);
    connect(y_, &RolesForm::edited, this, &ImportDialog::readAgain);
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& message) { showOutcome(nullptr, message); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    readAgain();
}

void ImportDialog::readAgain() {
    const Roles roles{x_->roles(), y_->roles()};
    accept_->setEnabled(false);
    job_.abandon();
    if ((roles.x.column.isEmpty() && !roles.x.hasEnds()) || (roles.y.column.isEmpty() && !roles.y.hasEnds())) {
        showOutcome(nullptr, tr("Choose the columns that hold x and y."));
    } else if (!roles.y.hasBound()) {
        showOutcome(
            nullptr,
            tr("Give a bound for y: the most by which a reading can be wrong. Hullfit never makes one up."));
    } else {
        job_.start([this, table = table_, roles](const std::stop_token&,
                                                 const BackgroundJob::Post&) -> BackgroundJob::Task {
            Source read = Source::read(table, {roles, {}});
            read.isFile = isFile_;
            return [this, source = std::make_shared<const Source>(std::move(read))] { showOutcome(source, {}); };
        });
    }
}

void ImportDialog::showOutcome(std::shared_ptr<const Source> source, const QString& message) {
    source_ = std::move(source);
    DocumentState state;
    state.view.showsResiduals = false;
    QPalette colours;
    if (source_) {
        const RowSet& skipped = source_->measurements.skipped;
        const QString ready = tr("%n row(s) will be fitted.", nullptr,
                                 static_cast<int>(source_->measurements.size() - skipped.size()));
        message_->setText(skipped.isEmpty()
                              ? ready
                              : ready + u' ' +
                                    tr("Skipped for a missing value: %1").arg(skipped.toDisplayString()));
        state.source = source_;
    } else {
        colours.setColor(QPalette::WindowText, Theme(palette()).bad());
        message_->setText(message);
    }
    message_->setPalette(colours);
    accept_->setEnabled(source_ != nullptr);
    preview_->setScene(Scene(state));
    preview_->frame();
}

} // namespace hullfit
