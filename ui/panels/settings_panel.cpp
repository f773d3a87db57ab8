#include "ui/panels/settings_panel.h"

#include "core/text/input_error.h"
#include "ui/labels.h"
#include "ui/panels/field_form.h"

#include <QComboBox>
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
    addNoiseFields();
    addSearchFields();
}

void SettingsPanel::addDataFields() {
    form_->addHeading(tr("Data"));
    for (const char* name : {"scale", "range", "where"}) {
        form_->addOption(Option::named(name));
    }
    FieldForm::Field excluded = FieldForm::fieldOf(Option::named("exclude"));
    excluded.read = [this, read = excluded.read](const QString& text, Study& study) {
        read(text, study);
        const Row rows = document_->scene().measurements.size();
        if (!study.settings.excluded.without(RowSet::firstRows(rows)).isEmpty()) {
            throw InputError(tr("The table has only %n row(s).", nullptr, static_cast<int>(rows)));
        }
    };
    form_->addField(excluded);
}

void SettingsPanel::addOutlierFields() {
    form_->addChoice({QStringLiteral("outlierMode"),
                      tr("Outliers"),
                      {tr("Find the fewest"), tr("Do not look"), tr("Allow up to…")},
                      tr("If nothing fits, Hullfit looks for the fewest rows to blame. You can also ask for bounds "
                         "that hold if up to so many rows are wrong."),
                      [](const Study& study) { return static_cast<int>(study.settings.options.outliers); },
                      [](int index, Study& study) {
                          FitOptions& options = study.settings.options;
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
    form_->showWhile(count,
                     [](const Study& study) { return study.settings.options.outliers == OutlierMode::Allow; });
    connect(document_, &Document::studyChanged, count, [this, count] {
        const QSignalBlocker quiet(count);
        count->setValue(static_cast<int>(document_->study().settings.options.allowedOutliers));
    });
    connect(count, &QSpinBox::valueChanged, this, [this](int value) {
        document_->change(tr("Change the outlier search"), [value](Study& study) {
            study.settings.options.allowedOutliers = static_cast<Row>(value);
        });
    });
}

void SettingsPanel::addNoiseFields() {
    const auto hasNoise = [](const Study& study) { return study.settings.found.hasNoise; };
    const auto hasDeviations = [](const Study& study) {
        return study.settings.statesDeviations() || study.asRead().leastSigmas();
    };
    form_->showWhile(form_->addHeading(tr("Noise")),
                     [=](const Study& study) { return hasNoise(study) || hasDeviations(study); });
    for (const char* name : {"dof", "proof"}) {
        form_->showWhile(form_->addOption(Option::named(name)), hasNoise);
    }
    form_->showWhile(form_->addOption(Option::named("coverage")), hasDeviations);
}

void SettingsPanel::addSolver() {
    auto* box = new QComboBox;
    box->setObjectName(QStringLiteral("solver"));
    box->setAccessibleName(tr("Solver"));
    box->addItems({tr("Exact solver"), tr("Box slicing")});
    const auto showSolver = [this, box] {
        const Scene& scene = document_->scene();
        const Solver chosen = scene.study.settings.options.solver;
        // Only the result knows for sure, since uncertain variables and fixed parameters count too.
        const bool isSolved = scene.analysis && scene.analysis->result.isSolved();
        const bool lacksExact =
            chosen == Solver::Auto &&
            (isSolved ? scene.analysis->result.solver == Solver::Slicing : !scene.model->isLinear);
        box->setCurrentIndex(chosen == Solver::Slicing || lacksExact ? 1 : 0);
        box->setEnabled(!lacksExact);
        box->setToolTip(asToolTip(
            lacksExact ? tr("This model has no exact solver. Box slicing guarantees its bounds all the same.")
                       : tr("Both guarantee their bounds. The exact solver is faster and gives them to the last "
                            "digit. Box slicing peels a box around the set until it is tight.")));
    };
    connect(document_, &Document::sceneChanged, box, showSolver);
    showSolver();
    connect(box, &QComboBox::activated, this, [this](int index) {
        document_->change(tr("Change the solver"), [index](Study& study) {
            study.settings.options.solver = index == 1 ? Solver::Slicing : Solver::Auto;
        });
    });
    form_->rows().addRow(box->accessibleName(), box);
}

void SettingsPanel::addSearchFields() {
    form_->addHeading(tr("Search"));
    addSolver();
    for (const Option& option : optionsIn({OptionGroup::Fit})) {
        if (option.field.label != nullptr) {
            form_->addOption(option);
        }
    }
}

} // namespace hullfit
