#include "ui/panels/settings_panel.h"

#include "core/io/input_error.h"
#include "ui/panels/labels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSpinBox>

namespace hullfit {

SettingsPanel::SettingsPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), document_(&document), form_(new QFormLayout) {
    setAccessibleName(tr("Settings"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    auto* page = new QWidget;
    page->setLayout(form_);
    setWidget(page);

    addDataFields();
    addHeading(tr("Known beforehand"));
    addRangeField("slopeBound", tr("Slope a"), tr("Limits on the slope, such as 0:inf, or one value to fix it."),
                  QStringLiteral("a"));
    addRangeField("interceptBound", tr("Intercept b"),
                  tr("Limits on the intercept, or one value to fix it: 0 makes the line pass through the origin."),
                  QStringLiteral("b"));
    addHeading(tr("Questions"));
    addField({"predict", tr("Predict y at x"), tr("for example 5, 20"),
              tr("The guaranteed range of y at each of these x, within the data or beyond."),
              [this](const FitSettings& settings) {
                  const Quantity x = document_->state().xQuantity();
                  QStringList texts;
                  std::ranges::transform(settings.options.predictAt, std::back_inserter(texts),
                                         [&x](const Decimal& at) { return x.format(at); });
                  return texts.join(QStringLiteral(", "));
              },
              [](const QString& text, FitSettings& settings) {
                  // A comma separates only before a space, so that 1,5 is refused and not read as two numbers. A
                  // space does not part a date from its time.
                  static const QRegularExpression kSeparator(QStringLiteral(R"(,\s+|\s*;\s*|,$|\s+(?!\d+:))"));
                  settings.options.predictAt.clear();
                  std::ranges::transform(text.split(kSeparator, Qt::SkipEmptyParts),
                                         std::back_inserter(settings.options.predictAt), parseX);
              }});
    addOutlierFields();
    addSearchFields();
}

void SettingsPanel::addHeading(const QString& text) {
    QLabel* heading = makePlainLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, form_->rowCount() > 0 ? 8 : 0, 0, 0);
    form_->addRow(heading);
}

void SettingsPanel::addField(const Field& field) {
    auto* edit = new QLineEdit;
    edit->setObjectName(QLatin1String(field.name));
    edit->setAccessibleName(field.label);
    edit->setPlaceholderText(field.placeholder);
    edit->setToolTip(asToolTip(field.help));
    QLabel* error = makePlainLabel();
    error->setObjectName(edit->objectName() + QStringLiteral("Error"));
    form_->addRow(field.label, edit);
    form_->addRow(error);
    form_->setRowVisible(error, false);

    const auto showSetting = [this, edit, error, write = field.write] {
        edit->setText(write(document_->state().settings));
        form_->setRowVisible(error, false);
    };
    // A change from elsewhere, such as a followed file, must not wipe what is being typed.
    connect(document_, &Document::stateChanged, edit, [edit, showSetting] {
        if (!edit->hasFocus() || !edit->isModified()) {
            showSetting();
        }
    });
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, error, field, showSetting] {
        try {
            document_->change(tr("Change “%1”").arg(field.label),
                              [&](DocumentState& state) { field.read(edit->text().trimmed(), state.settings); });
            showSetting();
        } catch (const InputError& problem) {
            showAsError(*error, problem.message());
            form_->setRowVisible(error, true);
        }
    });
    showSetting();
}

void SettingsPanel::addRangeField(const char* name, const QString& label, const QString& help,
                                  const QString& parameter) {
    const bool isX = parameter.isEmpty();
    const auto write = [this, parameter, isX](const FitSettings& settings) {
        const DecimalRange ends = isX ? settings.xRange : settings.boundOf(parameter);
        const Quantity x = document_->state().xQuantity();
        if (ends.isWhole()) {
            return QString();
        }
        return isX && x.time != TimeKind::None ? x.format(ends.lo) + QStringLiteral(" .. ") + x.format(ends.hi)
                                               : rangeToString(ends);
    };
    addField({name, label, tr("any, or low:high"), help, write,
              [parameter, isX](const QString& text, FitSettings& settings) {
                  const DecimalRange ends =
                      text.isEmpty() ? DecimalRange() : (isX ? parseXRange : parseRange)(text);
                  isX ? void(settings.xRange = ends) : settings.setBound(parameter, ends);
              }});
}

void SettingsPanel::addDataFields() {
    addHeading(tr("Data"));
    addField(
        {"coverage", tr("Coverage factor"), tr("none"),
         tr("If your ± values are standard deviations, give the factor, such as 3, that turns them into bounds."),
         [](const FitSettings& settings) { return settings.coverage ? toQString(*settings.coverage) : QString(); },
         [](const QString& text, FitSettings& settings) {
             settings.coverage = text.isEmpty() ? std::nullopt : std::optional(parseFactor(text));
         }});
    addField({"scaleFactor", tr("Scale of bounds"), QStringLiteral("1"),
              tr("Widens or narrows every bound: the value of the slider under the plot."),
              [](const FitSettings& settings) { return toQString(settings.scale); },
              [](const QString& text, FitSettings& settings) {
                  settings.scale = text.isEmpty() ? Decimal(1) : parseFactor(text);
              }});
    addRangeField("xRange", tr("Range of x"), tr("Only the rows whose x lies in this range are fitted."), {});
    addField({"exclude", tr("Excluded rows"), tr("for example 3,7-9"), tr("Rows to leave out of the fit."),
              [](const FitSettings& settings) { return settings.excluded.toString(); },
              [this](const QString& text, FitSettings& settings) {
                  settings.excluded = RowSet::parse(text);
                  const Row rows = document_->scene().measurements.size();
                  if (!settings.excluded.without(RowSet::firstRows(rows)).isEmpty()) {
                      throw InputError(tr("The table has only %n row(s).", nullptr, static_cast<int>(rows)));
                  }
              }});
}

void SettingsPanel::addOutlierFields() {
    auto* mode = new QComboBox;
    mode->setObjectName(QStringLiteral("outlierMode"));
    mode->setAccessibleName(tr("Outliers"));
    mode->addItems({tr("Find the fewest"), tr("Do not look"), tr("Allow up to…")});
    mode->setToolTip(
        asToolTip(tr("If no line fits, Hullfit looks for the fewest rows to blame. You can also ask for bounds "
                     "that hold if up to so many rows are wrong.")));
    auto* count = new QSpinBox;
    count->setObjectName(QStringLiteral("allowedOutliers"));
    count->setAccessibleName(tr("Wrong rows"));
    count->setRange(0, std::numeric_limits<int>::max());
    count->setKeyboardTracking(false);
    form_->addRow(tr("Outliers"), mode);
    form_->addRow(tr("Wrong rows"), count);

    const auto showSetting = [this, mode, count] {
        const FitOptions& options = document_->state().settings.options;
        const QSignalBlocker quiet(count);
        mode->setCurrentIndex(static_cast<int>(options.outliers));
        count->setValue(static_cast<int>(options.allowedOutliers));
        form_->setRowVisible(count, options.outliers == OutlierMode::Allow);
    };
    connect(document_, &Document::stateChanged, mode, showSetting);
    connect(mode, &QComboBox::activated, this, [this](int index) {
        document_->change(tr("Change the outlier search"), [index](DocumentState& state) {
            FitOptions& options = state.settings.options;
            options.outliers = static_cast<OutlierMode>(index);
            options.allowedOutliers =
                options.outliers == OutlierMode::Allow ? std::max<Row>(options.allowedOutliers, 1) : 0;
        });
    });
    connect(count, &QSpinBox::valueChanged, this, [this](int value) {
        document_->change(tr("Change the outlier search"), [value](DocumentState& state) {
            state.settings.options.allowedOutliers = static_cast<Row>(value);
        });
    });
    showSetting();
}

void SettingsPanel::addSearchFields() {
    addHeading(tr("Search"));
    const auto addPositive = [this](const char* name, const QString& label, const QString& help,
                                    double FitOptions::* value) {
        addField(
            {name,
             label,
             {},
             help,
             [value](const FitSettings& settings) { return toQString(Decimal::shortest(settings.options.*value)); },
             [value](const QString& text, FitSettings& settings) {
                 settings.options.*value = text.isEmpty() ? FitOptions().*value : parsePositive(text);
             }});
    };
    addPositive("tolerance", tr("Tolerance"),
                tr("Box slicing stops when each bound is within this share of its range's width."),
                &FitOptions::tolerance);
    addPositive("timeLimit", tr("Time limit (s)"),
                tr("A search stops after this time. Its bounds still hold, but may be wider."),
                &FitOptions::timeLimit);
}

} // namespace hullfit
