#include "ui/panels/model_panel.h"

#include "ui/labels.h"
#include "ui/models/parameter_model.h"
#include "ui/panels/cell_delegate.h"
#include "ui/panels/data_set_list.h"
#include "ui/panels/field_form.h"
#include "ui/panels/formula_editor.h"
#include "ui/panels/model_menu.h"
#include "ui/panels/model_peak_fields.h"

#include <QFormLayout>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QTableView>

namespace hullfit {
namespace {

// How a formula names the column: bare if it would be read as that one name, and otherwise in quotes.
QString asSymbol(const QString& reference) {
    try {
        const Formula formula = readFormula(reference);
        if (formula.steps.size() == 1 && formula.symbols.size() == 1 && reference != u"x") {
            return reference;
        }
    } catch (const InputError&) { // NOLINT(bugprone-empty-catch): quotes make any text a name
    }
    return u'"' + reference + u'"';
}

void showRemark(QLabel& label, const QString& text, bool isWarning) {
    label.setForegroundRole(isWarning ? QPalette::WindowText : QPalette::PlaceholderText);
    label.setPalette({});
    isWarning ? showAsError(label, text) : label.setText(text);
}

} // namespace

ModelPanel::ModelPanel(Document& document, ModelMenu& presets, QWidget* parent)
    : QScrollArea(parent), document_(&document), form_(new FieldForm(document)),
      editor_(new FormulaEditor(document)), parameters_(new ParameterModel(document, this)), table_(new QTableView),
      note_(makePlainLabel()) {
    setAccessibleName(tr("Model"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(form_);
    addFormula(presets);
    addParameterTable();
    addDataSetField();
    addVariableBounds();
}

void ModelPanel::editFormula() {
    editor_->setFocus();
    editor_->selectAll();
}

void ModelPanel::addFormula(ModelMenu& presets) {
    auto* choose = new QPushButton;
    choose->setObjectName(QStringLiteral("modelButton"));
    choose->setMenu(&presets);
    choose->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    const auto showTitle = [choose, &presets] { choose->setText(asMenuText(presets.titleOfModel())); };
    connect(document_, &Document::studyChanged, choose, showTitle);
    showTitle();
    auto* insert = new QPushButton(tr("Insert"));
    insert->setObjectName(QStringLiteral("insertButton"));
    insert->setToolTip(asToolTip(tr("Puts a column or a function into the formula.")));
    insert->setFocusPolicy(Qt::TabFocus);
    insert->setMenu(new QMenu(insert));
    connect(insert->menu(), &QMenu::aboutToShow, this, [this, insert] { fillInsertMenu(*insert->menu()); });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(choose, 1);
    buttons->addWidget(insert);
    form_->rows().addRow(buttons);

    auto* peaks = new PeakFields(*document_);
    form_->rows().addRow(peaks);
    form_->showWhile(peaks, [](const Study& study) { return study.model()->peaks.has_value(); });

    auto* equation = new QHBoxLayout;
    auto* left = new QLabel(tr("y ="));
    left->setContentsMargins(0, 5, 0, 0);
    equation->addWidget(left, 0, Qt::AlignTop);
    equation->addWidget(editor_, 1);
    form_->rows().addRow(equation);

    QLabel* meaning = makePlainLabel();
    meaning->setObjectName(QStringLiteral("formulaMeaning"));
    meaning->setAlignment(Qt::AlignTop);
    // The table below must not jump at every key.
    meaning->setMinimumHeight(3 * fontMetrics().lineSpacing() + 2);
    form_->rows().addRow(meaning);
    connect(editor_, &FormulaEditor::explained, meaning,
            [meaning](const QString& text, bool isMistake) { showRemark(*meaning, text, isMistake); });
    editor_->check();
}

void ModelPanel::fillInsertMenu(QMenu& menu) {
    constexpr std::size_t kMostOffered = 40;
    const Source& source = *document_->study().source;
    const Table& table = *source.table;
    qDeleteAll(menu.findChildren<QMenu*>());
    menu.clear();
    for (std::size_t column = 0; column < std::min(table.columns.size(), kMostOffered); ++column) {
        if (table.columns[column].countValues() > 0 && table.findColumn(source.roles.y.column) != column) {
            const QString reference = table.referenceTo(column);
            const bool isX = reference == u"x" && table.findColumn(source.roles.x.column) == column;
            menu.addAction(asMenuText(reference), this, [this, symbol = isX ? reference : asSymbol(reference)] {
                editor_->insertAround(symbol);
            });
        }
    }
    menu.addSeparator();
    QMenu* functions = menu.addMenu(tr("Function"));
    const auto addFunction = [this, functions](std::string_view spelling) {
        const QString name = QString::fromUtf8(spelling);
        functions->addAction(name, this, [this, name] { editor_->insertAround(name + u'(', QStringLiteral(")")); });
    };
    for (const NamedFunction& function : kFunctions) {
        if (&function == std::ranges::find(kFunctions, function.operation, &NamedFunction::operation)) {
            addFunction(function.name);
        }
    }
    std::ranges::for_each(kShorthands, addFunction);
    menu.addAction(QStringLiteral("pi"), this, [this] { editor_->insertAround(QStringLiteral("pi")); });
}

void ModelPanel::addParameterTable() {
    form_->addHeading(tr("Parameters"));
    table_->setObjectName(QStringLiteral("parameterTable"));
    table_->setAccessibleName(tr("Parameters"));
    table_->setModel(parameters_);
    table_->setItemDelegate(new CellDelegate(table_));
    table_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    table_->setWordWrap(false);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed |
                            QAbstractItemView::AnyKeyPressed);
    table_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    QHeaderView* header = table_->horizontalHeader();
    header->setSectionsClickable(false);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setSectionResizeMode(ParameterModel::Name, QHeaderView::ResizeToContents);
    header->setStretchLastSection(true);
    form_->rows().addRow(table_);
    note_->setObjectName(QStringLiteral("parameterNote"));
    form_->rows().addRow(note_);

    // Limits are all that can be typed here, so one click anywhere in a row will do.
    connect(table_, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.flags().testFlag(Qt::ItemIsUserCheckable)) {
            return;
        }
        table_->setCurrentIndex(index.siblingAtColumn(ParameterModel::Limits));
        if (table_->indexWidget(table_->currentIndex()) == nullptr) {
            table_->edit(table_->currentIndex());
        }
    });
    connect(parameters_, &ParameterModel::refused, this, &ModelPanel::showNote);
    connect(parameters_, &QAbstractItemModel::modelReset, this, &ModelPanel::fitTable);
    connect(parameters_, &QAbstractItemModel::headerDataChanged, this, [this] {
        fitTable();
        showNote();
    });
    fitTable();
    showNote();
}

// The panel scrolls, and the table does not.
void ModelPanel::fitTable() {
    const QAbstractItemView& view = *table_;
    table_->setColumnWidth(ParameterModel::Limits, std::max(fontMetrics().horizontalAdvance(u'0') * 9,
                                                            view.sizeHintForColumn(ParameterModel::Limits)));
    table_->setFixedHeight(table_->horizontalHeader()->sizeHint().height() + table_->verticalHeader()->length() +
                           2 * table_->frameWidth());
}

void ModelPanel::showNote(const QString& refusal) {
    const QString warning = refusal.isEmpty() ? parameters_->warning() : refusal;
    QString hint = tr("Limits are optional. Click a row to give some, such as 0:10, or one value to fix "
                      "the parameter.");
    if (document_->scene().model->dataSets) {
        hint.prepend(tr("Tick a parameter to give each data set its own.") + u' ');
    }
    showRemark(*note_, warning.isEmpty() ? hint : warning, !warning.isEmpty());
}

void ModelPanel::addDataSetField() {
    // Only for a table that has a column which could name data sets.
    const auto mayHaveLabels = [](const Study& study) {
        const std::vector<Column>& columns = study.source->table->columns;
        return study.asRead().dataSets ||
               std::ranges::any_of(
                   columns,
                   [](const Column& column) { return column.count(CellKind::Text) > column.countValues(); }) ||
               columns.size() > (study.source->roles.x.hasBound() ? 4U : 3U);
    };
    form_->showWhile(
        form_->addField({QStringLiteral("group"), tr("Data sets by"), tr("a column of labels"),
                         tr("Rows with the same text in this column form a data set. All are fitted together."),
                         [](const Study& study) { return study.source->roles.group; },
                         [](const QString& text, Study& study) {
                             study.setGroup(text);
                             // Further variables are mostly constant within a data set, which then has a curve.
                             study.view.against =
                                 text.isEmpty() ? study.view.against : std::max(study.view.against, 0);
                         },
                         true}),
        mayHaveLabels);
    auto* list = new DataSetList(*document_);
    form_->rows().addRow(list);
    form_->showWhile(list, [](const Study& study) { return study.asRead().dataSets != nullptr; });
}

void ModelPanel::addVariableBounds() {
    form_->showWhile(form_->addHeading(tr("Error bounds of the variables")),
                     [](const Study& study) { return study.model()->hasSeveralVariables(); });
    form_->addVariableFields(0, [](std::size_t index, const QString& name) {
        return FieldForm::Field{
            QStringLiteral("variableBound%1").arg(index),
            tr("± %1").arg(name),
            tr("exact"),
            tr("The most by which %1 can be wrong: a column, a number, or a formula such as 0.01+2%.").arg(name),
            [index](const Study& study) {
                // A bound of another form is set among the columns, and only named here.
                const AxisRoles& roles = study.source->roles.variable(index);
                const bool isPlain = !roles.hasEnds() && roles.minus.isEmpty() && roles.plus.isEmpty();
                return isPlain ? roles.bound : describeRoles(*study.source->table, roles);
            },
            [index](const QString& text, Study& study) { study.setVariableBound(index, text); },
            true};
    });
}

} // namespace hullfit
