// What each tool's form holds.
#include "ui/labels.h"
#include "ui/tools/budget_formula.h"
#include "ui/tools/dependence_panel.h"
#include "ui/tools/list_models.h"
#include "ui/tools/tool_form.h"
#include "ui/tools/typing.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QHeaderView>
#include <QTabWidget>

namespace hullfit {
namespace {

void sizeInputColumns(EntryTable& table) {
    const int digit = table.fontMetrics().horizontalAdvance(u'0');
    QHeaderView* header = table.horizontalHeader();
    header->setSectionResizeMode(QHeaderView::Interactive);
    header->setStretchLastSection(true);
    // The box comes first, since it decides whether the other cells count.
    header->moveSection(InputModel::InFit, 0);
    for (const int column : {InputModel::InFit, InputModel::InLevels}) {
        header->resizeSection(column, header->sectionSizeHint(column));
    }
    header->resizeSection(InputModel::InRange, 15 * digit);
    header->resizeSection(InputModel::InMean, 15 * digit);
    header->resizeSection(InputModel::InSigma, 9 * digit);
}

} // namespace

void ToolForm::addBudget() {
    auto* inputs = new InputModel(*document_, this);
    auto* formula = new BudgetFormula(*inputs);
    auto* label = new QLabel(tr("F&ormula of the result"));
    label->setBuddy(formula);
    QLabel* error = makePlainLabel();
    error->setObjectName(QStringLiteral("budgetFormulaError"));
    // The table below must not jump at every key.
    error->setMinimumHeight(fontMetrics().lineSpacing());
    layout_->addWidget(label);
    layout_->addWidget(formula);
    layout_->addWidget(error);
    setFocusProxy(formula);
    markers_.emplace_back([formula, error](const ToolMistake& mistake) {
        const bool isHere = formula->mark(mistake);
        showEntryMessage(*error, isHere ? mistake.message : QString(), formula->document()->isEmpty());
        error->show();
        return isHere;
    });

    auto* panel = new EntryPanel(*inputs, QStringLiteral("inputs"),
                                 tr("Reads a table with a row for each input, and the columns name and range, or "
                                    "name, value and bound. It may also have mean, "
                                    "sigma and levels. Rows are matched to the formula by name."));
    panel->layout()->setContentsMargins(9, 9, 9, 9);
    EntryTable* table = &panel->table();
    table->setAccessibleName(tr("Inputs"));
    table->setEmptyText(tr("Each name in the formula gets a row here, for what you know of it."));
    sizeInputColumns(*table);
    const auto offerFit = [inputs, table] {
        const bool isUsed =
            std::ranges::any_of(inputs->document().study().tools.budget.inputs, &InputText::isFitted);
        table->setColumnHidden(InputModel::InFit, !isUsed && inputs->parametersOfFit().isEmpty());
    };
    connect(inputs, &InputModel::followed, table, offerFit);
    offerFit();

    auto* tabs = new QTabWidget;
    tabs->setObjectName(QStringLiteral("budgetTabs"));
    tabs->addTab(panel, tr("&Inputs"));
    tabs->addTab(new DependencePanel(*inputs), tr("&Dependence"));
    layout_->addWidget(tabs, 1);
    markers_.emplace_back([panel](const ToolMistake& mistake) { return panel->mark(mistake); });
    connect(formula, &BudgetFormula::finished, this, [tabs, table, inputs] {
        tabs->setCurrentIndex(0);
        table->setFocus();
        table->setCurrentIndex(inputs->index(0, InputModel::InRange));
    });
    addFields({{"tolerance", tr("Tolerance"), QStringLiteral("0.0001"),
                tr("The search stops when each end of the range is within this share of its width. The range holds "
                   "whatever the tolerance."),
                [](ToolSettings& tools) -> QString& { return tools.budget.tolerance; }}});
}

void ToolForm::addSample() {
    auto* usesFit = new QCheckBox(tr("&Use the y of the fit's measurements"));
    usesFit->setObjectName(QStringLiteral("usesMeasurements"));
    usesFit->setToolTip(asToolTip(tr("Takes y and its bounds from the rows in use in the main window.")));
    layout_->addWidget(usesFit);
    const QString help = tr("A reading with its bound: 9.81 ± 0.02, 9.81 +- 0.2% or 9.79:9.83.");
    EntryPanel* panel = addTable(
        new ReadingListModel(*document_, Tool::Sample,
                             {QStringLiteral("readings"), tr("Reading with its bound"), help, tr("9.81 +- 0.02")},
                             this),
        "sampleReadings", tr("Readings"), tr("Reads a table with a column of values and one of their bounds."));
    addHint(tr("Type in the last row to add a reading, or paste values and bounds from a spreadsheet."));
    connect(usesFit, &QCheckBox::clicked, this, [this](bool isOn) {
        document_->change(tr("Choose the readings"),
                          [isOn](Study& study) { study.tools.sample.usesMeasurements = isOn; });
    });
    const auto follow = [this, usesFit, panel] {
        usesFit->setChecked(document_->study().tools.sample.usesMeasurements);
        panel->setEnabled(!usesFit->isChecked());
    };
    connect(document_, &Document::toolsChanged, this, follow);
    follow();
}

void ToolForm::addAcceptance() {
    addFields({{"limit", tr("Limit"), tr("for example 1"), tr("The value that the process must rarely exceed."),
                [](ToolSettings& tools) -> QString& { return tools.acceptance.limit; }},
               {"risk", tr("Risk"), tr("for example 1e-6"),
                tr("The greatest chance of exceeding the limit that you can accept."),
                [](ToolSettings& tools) -> QString& { return tools.acceptance.risk; }},
               {"confidence", tr("Confidence"), QStringLiteral("0.95"),
                tr("How surely a process with a greater risk is turned down."),
                [](ToolSettings& tools) -> QString& { return tools.acceptance.confidence; }},
               {"mean", tr("Mean"), QStringLiteral("0"), tr("The known mean of the process."),
                [](ToolSettings& tools) -> QString& { return tools.acceptance.mean; }},
               {"counts", tr("Numbers of readings"), tr("for example 10, 40, 100"),
                tr("The threshold is listed for each of these."),
                [](ToolSettings& tools) -> QString& { return tools.acceptance.counts; }}});
    const QString help = tr("A value, or one with a bound such as 0.21 ± 0.01, of which the upper end counts.");
    addTable(new ReadingListModel(
                 *document_, Tool::Acceptance,
                 {QStringLiteral("readings"), tr("Readings to judge (optional)"), help, tr("0.21")}, this),
             "acceptanceReadings", tr("Readings"),
             tr("Reads a table with a column of values, and perhaps bounds."));
}

void ToolForm::addTotal() {
    addFields({{"absolute", tr("Absolute error of the total"), tr("for example 0.5"),
                tr("The part of the allowed error that does not grow with the total, in the unit of the readings."),
                [](ToolSettings& tools) -> QString& { return tools.total.absolute; }},
               {"relative", tr("Relative error of the total"), tr("for example 1%"),
                tr("The part of the allowed error that is a share of the total: 0.01 or 1%."),
                [](ToolSettings& tools) -> QString& { return tools.total.relative; }},
               {"count", tr("Number of instruments"), tr("for example 20"), tr("How many readings are added up."),
                [](ToolSettings& tools) -> QString& { return tools.total.count; }}});
    addHint(tr("The total may be wrong by the absolute error plus the relative one. No reading may be negative."));
    layout_->addStretch();
}

void ToolForm::addLocation() {
    addTable(new SensorListModel(*document_, this), "sensors", tr("Sensors"),
             tr("Reads a table with columns headed x, y, signal and, if the signals have bounds, dsignal."));
    addHint(tr("Type in the last row to add a sensor, or paste cells from a spreadsheet."));
}

} // namespace hullfit
