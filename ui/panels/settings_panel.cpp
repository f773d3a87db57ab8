#include "ui/panels/settings_panel.h"

#include "core/io/input_error.h"
#include "ui/panels/field_form.h"

#include <QFormLayout>
#include <QSpinBox>

namespace hullfit {

SettingsPanel::SettingsPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), document_(&document), form_(new FieldForm(document)) {
    setAccessibleName(tr("Settings"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(form_);
    addDataFields();
    addOutlierFields();
    addSearchFields();
}

void SettingsPanel::addDataFields() {
    form_->addHeading(tr("Data"));
    form_->addField(
        {QStringLiteral("coverage"), tr("Coverage factor"), tr("none"),
         tr("If your ± values are standard deviations, give the factor, such as 3, that turns them into bounds."),
         [](const DocumentState& state) {
             return state.settings.coverage ? toQString(*state.settings.coverage) : QString();
         },
         [](const QString& text, DocumentState& state) {
             state.settings.coverage = text.isEmpty() ? std::nullopt : std::optional(parseFactor(text));
         }});
    form_->addField({QStringLiteral("scaleFactor"), tr("Scale of bounds"), QStringLiteral("1"),
                     tr("Widens or narrows every bound: the value of the slider under the plot."),
                     [](const DocumentState& state) { return toQString(state.settings.scale); },
                     [](const QString& text, DocumentState& state) {
                         state.settings.scale = text.isEmpty() ? Decimal(1) : parseFactor(text);
                     }});
    form_->addField({QStringLiteral("xRange"), tr("Range of x"), tr("any, or low:high"),
                     tr("Only the rows whose x lies in this range are fitted."),
                     [](const DocumentState& state) {
                         const DecimalRange& ends = state.settings.xRange;
                         const Quantity x = state.xQuantity();
                         if (ends.isWhole()) {
                             return QString();
                         }
                         return x.time != TimeKind::None
                                    ? QString(x.format(ends.lo) + QStringLiteral(" .. ") + x.format(ends.hi))
                                    : rangeToString(ends);
                     },
                     [](const QString& text, DocumentState& state) {
                         state.settings.xRange = text.isEmpty() ? DecimalRange() : parseXRange(text);
                     }});
    form_->addField({QStringLiteral("exclude"), tr("Excluded rows"), tr("for example 3,7-9"),
                     tr("Rows to leave out of the fit."),
                     [](const DocumentState& state) { return state.settings.excluded.toString(); },
                     [this](const QString& text, DocumentState& state) {
                         state.settings.excluded = RowSet::parse(text);
                         const Row rows = document_->scene().measurements.size();
                         if (!state.settings.excluded.without(RowSet::firstRows(rows)).isEmpty()) {
                             throw InputError(tr("The table has only %n row(s).", nullptr, static_cast<int>(rows)));
                         }
                     }});
}

void SettingsPanel::addOutlierFields() {
    form_->addChoice({QStringLiteral("outlierMode"),
                      tr("Outliers"),
                      {tr("Find the fewest"), tr("Do not look"), tr("Allow up to…")},
                      tr("If nothing fits, Hullfit looks for the fewest rows to blame. You can also ask for bounds "
                         "that hold if up to so many rows are wrong."),
                      [](const DocumentState& state) { return static_cast<int>(state.settings.options.outliers); },
                      [](int index, DocumentState& state) {
                          FitOptions& options = state.settings.options;
                          options.outliers = static_cast<OutlierMode>(index);
                          options.allowedOutliers = options.outliers == OutlierMode::Allow
                                                        ? std::max<Row>(options.allowedOutliers, 1)
                                                        : 0;
                      }});
    auto* count = new QSpinBox;
    count->setObjectName(QStringLiteral("allowedOutliers"));
    count->setAccessibleName(tr("Wrong rows"));
    count->setRange(0, std::numeric_limits<int>::max());
    count->setKeyboardTracking(false);
    form_->rows().addRow(tr("Wrong rows"), count);
    form_->showWhile(
        count, [](const DocumentState& state) { return state.settings.options.outliers == OutlierMode::Allow; });
    connect(document_, &Document::stateChanged, count, [this, count] {
        const QSignalBlocker quiet(count);
        count->setValue(static_cast<int>(document_->state().settings.options.allowedOutliers));
    });
    connect(count, &QSpinBox::valueChanged, this, [this](int value) {
        document_->change(tr("Change the outlier search"), [value](DocumentState& state) {
            state.settings.options.allowedOutliers = static_cast<Row>(value);
        });
    });
}

void SettingsPanel::addSearchFields() {
    form_->addHeading(tr("Search"));
    form_->addChoice(
        {QStringLiteral("limitMode"),
         tr("Limits"),
         {tr("Assume where needed"), tr("Adopt where needed"), tr("Only my own")},
         tr("If a curve's solutions are not one bounded piece, Hullfit solves within limits around the "
            "best fit. Adopted limits count as your own, in error budgets too."),
         [](const DocumentState& state) { return static_cast<int>(state.settings.options.limits); },
         [](int index, DocumentState& state) { state.settings.options.limits = static_cast<LimitMode>(index); }});
    const auto addPositive = [this](const char* name, const QString& label, const QString& help,
                                    double FitOptions::* value) {
        form_->addField({QLatin1String(name),
                         label,
                         {},
                         help,
                         [value](const DocumentState& state) {
                             return toQString(Decimal::shortest(state.settings.options.*value));
                         },
                         [value](const QString& text, DocumentState& state) {
                             state.settings.options.*value =
                                 text.isEmpty() ? FitOptions().*value : parsePositive(text);
                         }});
    };
    addPositive("tolerance", tr("Tolerance"),
                tr("Box slicing stops when each bound is within this share of its range's width."),
                &FitOptions::tolerance);
    addPositive("timeLimit", tr("Time limit (s)"),
                tr("A search stops after this time. Its bounds still hold, but may be wider."),
                &FitOptions::timeLimit);
    form_->addField({QStringLiteral("threads"), tr("Threads"), tr("one for each core"),
                     tr("How many of the processor's cores a search may use."),
                     [](const DocumentState& state) {
                         const unsigned threads = state.settings.options.threads;
                         return threads > 0 ? QString::number(threads) : QString();
                     },
                     [](const QString& text, DocumentState& state) {
                         state.settings.options.threads = text.isEmpty() ? 0 : parseCount(text);
                     }});
}

} // namespace hullfit
