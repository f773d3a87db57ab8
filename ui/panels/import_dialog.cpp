#include "ui/panels/import_dialog.h"

#include "core/table/roles/computed_columns.h"
#include "ui/control_names.h"
#include "ui/labels.h"
#include "ui/models/table_model.h"
#include "ui/panels/format_form.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/roles_form.h"
#include "ui/plots/data_plot.h"
#include "ui/screen_fit.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QScrollArea>
#include <QTableView>

namespace hullfit {

namespace {

// A bound that the header gave to y is not meant for the other columns, which look for their own.
std::shared_ptr<const Table> withFurtherY(const Table& table, Roles& roles, const QStringList& further) {
    Roles given = roles;
    given.y = {roles.y.column};
    given.y = guessRoles(table, given).roles.y == roles.y ? given.y : roles.y;
    auto stacked = std::make_shared<const Table>(stackedColumns(table, given, further));
    roles.group = stacked->dataSetColumn;
    return stacked;
}

} // namespace

GuessedRoles guessRolesOfAnyTable(const Table& table) {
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
    view_->setSelectionMode(QAbstractItemView::NoSelection);
    view_->setToolTip(asToolTip(tr("Click a column to say what it holds.")));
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
    kind->addStretch();

    // The verdict on the columns and the buttons stay in sight, however low the screen is.
    auto* form = new QWidget;
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins({});
    grid->addWidget(format_, 0, 0, 1, 2);
    grid->addWidget(view_, 1, 0);
    grid->addWidget(preview_, 1, 1);
    grid->addWidget(x_, 2, 0);
    grid->addWidget(y_, 2, 1);
    grid->addLayout(kind, 3, 0, 1, 2);
    grid->addWidget(notes_, 4, 0, 1, 2);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    view_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    preview_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* layout = new QGridLayout(this);
    layout->addWidget(scrolling(form), 0, 0, 1, 3);
    layout->addWidget(message_, 1, 0);
    layout->addWidget(new JobIndicator(job_, tr("Reading…")), 1, 1);
    layout->addWidget(buttons, 1, 2);
    layout->setRowStretch(0, 1);
    layout->setColumnStretch(0, 1);
    resize(940, 640);
    format_->setVisible(origin_ != nullptr);

    connect(view_->horizontalHeader(), &QHeaderView::sectionClicked, this, &ImportDialog::offerRoles);
    connect(view_, &QTableView::clicked, this, [this](const QModelIndex& cell) { offerRoles(cell.column()); });
    connect(format_, &FormatForm::edited, this, &ImportDialog::readTable);
    connect(x_, &RolesForm::edited, this, &ImportDialog::readMeasurements);
    connect(y_, &RolesForm::edited, this, &ImportDialog::readMeasurements);
    connect(errorKind_, &QComboBox::currentIndexChanged, this,
            [this](int index) { areDeviations_ = errorKind_->isEnabled() ? index == 1 : areDeviations_; });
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
            .sigmaX = x_->sigma(),
            .sigmas = given_.sigmas,
            .levels = given_.levels,
            .computed = given_.computed,
            .errors = given_.errors,
            .group = table_ && !table_->dataSetColumn.isEmpty() ? table_->dataSetColumn : given_.group};
}

void ImportDialog::offerRoles(int column) {
    if (!table_) {
        return;
    }
    const auto place = static_cast<std::size_t>(column);
    const QString name = table_->referenceTo(place);
    auto* menu = new QMenu(this);
    menu->setObjectName(QStringLiteral("columnRoles"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, const std::function<void()>& assign) {
        menu->addAction(text, this, [this, place, name, assign, table = table_] {
            x_->release(*table, place);
            y_->release(*table, place);
            furtherY_.removeAll(name);
            given_.group = table->findColumn(given_.group) == place ? QString() : given_.group;
            assign();
            readMeasurements();
        });
    };
    offer(tr("x"), [=, this] { x_->assign(&AxisRoles::column, name); });
    offer(tr("y"), [=, this] { y_->assign(&AxisRoles::column, name); });
    offer(tr("Bound of x"), [=, this] { x_->assign(&AxisRoles::bound, name); });
    offer(tr("Bound of y"), [=, this] { y_->assign(&AxisRoles::bound, name); });
    offer(tr("σ of x"), [=, this] { x_->assignSigma(name); });
    offer(tr("σ of y"), [=, this] { y_->assignSigma(name); });
    if (table_->dataSetColumn.isEmpty() && !given_.group.startsWith(kStackLabels)) {
        menu->addSeparator();
        offer(tr("A further y, as a data set of its own"), [=, this] {
            furtherY_ << name;
            given_.group.clear();
        });
        offer(tr("Labels of the data sets"), [=, this] {
            furtherY_.clear();
            given_.group = name;
        });
    }
    menu->addSeparator();
    offer(tr("Not used"), [] {});
    const QHeaderView* header = view_->horizontalHeader();
    menu->popup(
        header->mapToGlobal(QPoint(std::max(header->sectionViewportPosition(column), 0), header->height())));
}

void ImportDialog::showRolesOfColumns() {
    const Roles roles = chosenRoles();
    std::map<std::size_t, QString> uses;
    const auto note = [&](const QString& text, const QString& use) {
        if (const std::optional<std::size_t> column = text.isEmpty() ? std::nullopt : table_->findColumn(text)) {
            uses[*column] = use;
        }
    };
    for (const auto& [axis, letter] : {std::pair(roles.x, tr("x")), std::pair(roles.y, tr("y"))}) {
        note(axis.column, letter);
        note(axis.bound, QStringLiteral("± ") + letter);
        note(axis.minus, QStringLiteral("− ") + letter);
        note(axis.plus, QStringLiteral("+ ") + letter);
        note(axis.min, tr("%1 min").arg(letter));
        note(axis.max, tr("%1 max").arg(letter));
    }
    note(roles.sigmaY, QStringLiteral("σ ") + tr("y"));
    note(roles.sigmaX, QStringLiteral("σ ") + tr("x"));
    note(roles.group, tr("data set"));
    for (const QString& column : furtherY_) {
        note(column, tr("further y"));
    }
    model_->showRoles(uses);
    for (const auto& use : uses) {
        view_->resizeColumnToContents(static_cast<int>(use.first));
    }
}

bool ImportDialog::areDeviations() const {
    return areDeviations_;
}

void ImportDialog::setDeviations(bool areDeviations) {
    areDeviations_ = areDeviations;
    errorKind_->setCurrentIndex(areDeviations || holdsDeviations_ ? 1 : 0);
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
    furtherY_.removeIf([this](const QString& column) { return !table_->findColumn(column); });
    model_->setTable(table_);
    for (int column = 0; column < std::min(model_->columnCount(), kMostSized); ++column) {
        view_->resizeColumnToContents(column);
    }
    format_->showDetected(*table_);
    x_->setRoles(*table_, roles.x, roles.sigmaX);
    y_->setRoles(*table_, roles.y, roles.sigmaY);
    readMeasurements();
}

void ImportDialog::readMeasurements() {
    if (!table_) {
        return;
    }
    const Roles roles = chosenRoles();
    accept_->setEnabled(false);
    job_.abandon();
    showRolesOfColumns();
    if ((roles.x.column.isEmpty() && !roles.x.hasEnds()) || (roles.y.column.isEmpty() && !roles.y.hasEnds())) {
        showOutcome(nullptr, tr("Click the columns that hold x and y. A formula in the Model panel can use "
                                "further columns later."));
        return;
    }
    job_.start([this, plain = table_, roles,
                further = furtherY_](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
        Roles chosen = roles;
        const std::shared_ptr<const Table> table =
            withComputedColumns(further.isEmpty() ? plain : withFurtherY(*plain, chosen, further), chosen);
        Source read = Source::read(table, {chosen, notesOnRoles(*table, chosen)}, forgiven_);
        read.isFile = isFile_ && further.isEmpty();
        return [this, source = std::make_shared<const Source>(std::move(read))] { showOutcome(source, {}); };
    });
}

void ImportDialog::showNotes() {
    constexpr qsizetype kMostNotes = 4;
    const Notes notes = source_ ? source_->notes : (table_ ? table_->notes : Notes());
    notes_->setText(withControlNames(notes.shown().mid(0, kMostNotes).join(u'\n')));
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
        if (source_->measurements.lacksErrorsOfY) {
            ready += u' ' + tr("The errors of y will come from the scatter. You can also give them later.");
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
    holdsDeviations_ = study.asRead().leastSigmas().has_value();
    errorKind_->setEnabled(!study.asRead().lacksErrorsOfY && !holdsDeviations_);
    setDeviations(areDeviations_);
    view_->setEnabled(table_ != nullptr);
    accept_->setEnabled(source_ != nullptr);
    preview_->setScene(Scene(study));
    preview_->frame();
}

} // namespace hullfit
