#include "ui/panels/import_dialog.h"

#include "core/table/roles/computed_columns.h"
#include "ui/labels.h"
#include "ui/models/table_model.h"
#include "ui/panels/format_form.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/roles_form.h"
#include "ui/plots/data_plot.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace hullfit {

namespace {

GuessedRoles guessColumns(const Table& table) {
    const auto isComplete = [](const Roles& roles) {
        return (!roles.x.column.isEmpty() || roles.x.hasEnds()) && (!roles.y.column.isEmpty() || roles.y.hasEnds());
    };
    GuessedRoles forLine = guessRoles(table);
    if (isComplete(forLine.roles) || table.columns.size() > 3) {
        return forLine;
    }
    const GuessedRoles forConstant = guessRoles(table, {}, QStringLiteral("constant"));
    return isComplete(forConstant.roles) ? forConstant : forLine;
}

Roles withBoundOrUnknown(const Table& table, Roles roles) {
    roles.y.bound = lacksBoundOfY(table, roles) ? kUnknownBound.toString() : roles.y.bound;
    return roles;
}

} // namespace

GuessedRoles guessRolesOfAnyTable(const Table& table) {
    GuessedRoles guess = guessColumns(table);
    guess.roles = withBoundOrUnknown(table, guess.roles);
    return guess;
}

ImportDialog::ImportDialog(const Source& guess, TableOrigin origin, RowSet forgiven, QWidget* parent)
    : QDialog(parent), origin_(std::move(origin)), forgiven_(std::move(forgiven)), isFile_(guess.isFile),
      given_(guess.roles), format_(new FormatForm(guess.table->options)), model_(new TableModel(this)),
      view_(new QTableView), x_(new RolesForm(QStringLiteral("x"))), y_(new RolesForm(QStringLiteral("y"))),
      errorKind_(new QComboBox), preview_(new DataPlot), message_(makePlainLabel()), notes_(makePlainLabel()) {
    setWindowTitle(tr("Columns and bounds of %1").arg(QFileInfo(guess.table->source).fileName()));
    view_->setObjectName(QStringLiteral("tablePreview"));
    view_->setAccessibleName(tr("The table as read"));
    view_->setModel(model_);
    view_->setWordWrap(false);
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->horizontalHeader()->setResizeContentsPrecision(30);
    view_->horizontalHeader()->setMaximumSectionSize(220);
    message_->setObjectName(QStringLiteral("importMessage"));
    notes_->setObjectName(QStringLiteral("importNotes"));
    notes_->setForegroundRole(QPalette::PlaceholderText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    accept_ = buttons->button(QDialogButtonBox::Ok);

    errorKind_->setObjectName(QStringLiteral("importErrorKind"));
    errorKind_->setAccessibleName(tr("The ± values are"));
    errorKind_->addItems({tr("limits that no error exceeds"), tr("standard deviations (σ)")});
    auto* kind = new QHBoxLayout;
    kind->addWidget(new QLabel(errorKind_->accessibleName()));
    kind->addWidget(errorKind_);
    kind->addWidget(message_, 1);

    auto* layout = new QGridLayout(this);
    layout->addWidget(format_, 0, 0, 1, 2);
    layout->addWidget(view_, 1, 0);
    layout->addWidget(preview_, 1, 1);
    layout->addWidget(x_, 2, 0);
    layout->addWidget(y_, 2, 1);
    layout->addLayout(kind, 3, 0, 1, 2);
    layout->addWidget(notes_, 4, 0, 1, 2);
    layout->addWidget(new JobIndicator(job_, tr("Reading…")), 5, 0, Qt::AlignLeft);
    layout->addWidget(buttons, 5, 1);
    layout->setRowStretch(1, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 1);
    resize(940, 640);
    format_->setVisible(origin_ != nullptr);

    connect(format_, &FormatForm::edited, this, &ImportDialog::readTable);
    connect(x_, &RolesForm::edited, this, &ImportDialog::readMeasurements);
    connect(y_, &RolesForm::edited, this, &ImportDialog::readMeasurements);
    connect(errorKind_, &QComboBox::currentIndexChanged, this, &ImportDialog::showNotes);
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& message) { showOutcome(nullptr, message); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    guess.table->columns.empty() ? readTable() : showTable(guess.table, guess.roles);
    y_->focusFirstGap();
}

Roles ImportDialog::chosenRoles() const {
    return {.x = x_->roles(),
            .y = y_->roles(),
            .sigmaY = y_->sigma(),
            .levels = given_.levels,
            .computed = given_.computed,
            .errors = given_.errors,
            .group = table_ && !table_->dataSetColumn.isEmpty() ? table_->dataSetColumn : given_.group};
}

bool ImportDialog::areDeviations() const {
    return errorKind_->currentIndex() == 1;
}

void ImportDialog::setDeviations(bool areDeviations) {
    errorKind_->setCurrentIndex(areDeviations ? 1 : 0);
}

// What the user has chosen is kept as long as the columns keep their headings.
void ImportDialog::readTable() {
    const std::shared_ptr<const Table> before = model_->table();
    table_.reset();
    accept_->setEnabled(false);
    job_.start([this, before, origin = origin_, options = format_->options(), chosen = chosenRoles()](
                   const std::stop_token& stop, const BackgroundJob::Post&) -> BackgroundJob::Task {
        const auto table = std::make_shared<const Table>(origin(options, stop));
        const bool isAlike =
            std::ranges::equal(table->columns, before->columns, {}, &Column::heading, &Column::heading);
        const bool isChosen = isAlike && (!chosen.y.column.isEmpty() || chosen.y.hasEnds());
        return [this, table, roles = isChosen ? chosen : guessRolesOfAnyTable(*table).roles] {
            showTable(table, roles);
        };
    });
}

void ImportDialog::showTable(std::shared_ptr<const Table> table, const Roles& roles) {
    constexpr int kMostSized = 100;
    table_ = std::move(table);
    model_->setTable(table_);
    for (int column = 0; column < std::min(model_->columnCount(), kMostSized); ++column) {
        view_->resizeColumnToContents(column);
    }
    format_->showDetected(*table_);
    x_->setRoles(*table_, roles.x);
    y_->setRoles(*table_, isBoundUnknown(*table_, roles) ? AxisRoles{roles.y.column} : roles.y, roles.sigmaY);
    readMeasurements();
}

void ImportDialog::readMeasurements() {
    if (!table_) {
        return;
    }
    const Roles roles = chosenRoles();
    accept_->setEnabled(false);
    job_.abandon();
    if ((roles.x.column.isEmpty() && !roles.x.hasEnds()) || (roles.y.column.isEmpty() && !roles.y.hasEnds())) {
        showOutcome(nullptr, tr("Choose the columns that hold x and y. A formula in the Model panel can use "
                                "further columns later."));
        return;
    }
    job_.start(
        [this, plain = table_, roles](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
            Roles chosen = roles;
            const std::shared_ptr<const Table> table = withComputedColumns(plain, chosen);
            chosen = withBoundOrUnknown(*table, chosen);
            Source read = Source::read(table, {chosen, notesOnRoles(*table, chosen)}, forgiven_);
            read.isFile = isFile_;
            return [this, source = std::make_shared<const Source>(std::move(read))] { showOutcome(source, {}); };
        });
}

void ImportDialog::showNotes() {
    constexpr qsizetype kMostNotes = 4;
    const Notes notes = source_ ? source_->notes : (table_ ? table_->notes : Notes());
    notes_->setText(notes.stillOpen(areDeviations()).shown().mid(0, kMostNotes).join(u'\n'));
}

void ImportDialog::showOutcome(std::shared_ptr<const Source> preview, const QString& obstacle) {
    Study study;
    study.view.showsResiduals = false;
    study.source = preview ? std::move(preview) : study.source;
    source_ = obstacle.isEmpty() ? study.source : nullptr;
    if (source_) {
        const RowSet& skipped = source_->measurements.skipped;
        QString ready = tr("%n row(s) will be fitted.", nullptr,
                           static_cast<int>(source_->measurements.size() - skipped.size()));
        if (source_->measurements.isBoundUnknown) {
            ready += u' ' + tr("Nothing is guaranteed until y has a bound, which you can also give later.");
        }
        message_->setPalette({});
        message_->setText(skipped.isEmpty()
                              ? ready
                              : ready + u' ' +
                                    tr("Skipped for a missing value: %1").arg(skipped.toDisplayString()));
    } else {
        showAsError(*message_, obstacle);
    }
    showNotes();
    errorKind_->setEnabled(!study.asRead().isBoundUnknown);
    view_->setEnabled(table_ != nullptr);
    accept_->setEnabled(source_ != nullptr);
    preview_->setScene(Scene(study));
    preview_->frame();
}

} // namespace hullfit
