#include "ui/panels/model_peak_fields.h"

#include "core/table/roles/peaks_text.h"
#include "ui/document/model_commands.h"
#include "ui/labels.h"

#include <QComboBox>
#include <QGridLayout>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

namespace hullfit {

PeakFields::PeakFields(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), count_(new QSpinBox),
      shape_(makeChoice("peakShape", tr("Shape of the peaks"), shapes())),
      background_(makeChoice("peakBackground", tr("Background under the peaks"), backgrounds())),
      remove_(new QPushButton(tr("Remove"))) {
    count_->setObjectName(QStringLiteral("peakCount"));
    count_->setAccessibleName(tr("Number of peaks"));
    count_->setToolTip(asToolTip(tr("How many peaks to fit. Hullfit finds them, and numbers them from the left.")));
    count_->setMinimum(1);
    count_->setSuffix(QStringLiteral(" ×"));
    count_->setKeyboardTracking(false);
    connect(count_, &QSpinBox::valueChanged, this, &PeakFields::enter);
    remove_->setObjectName(QStringLiteral("removePeak"));
    remove_->setToolTip(asToolTip(tr("Takes one peak out of the model, with its limits.")));
    remove_->setMenu(new QMenu(remove_));
    connect(remove_->menu(), &QMenu::aboutToShow, this, [this] { listPeaks(*remove_->menu()); });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(count_, 0, 0);
    layout->addWidget(shape_, 0, 1);
    layout->addWidget(remove_, 0, 2);
    layout->addWidget(background_, 1, 0, 1, 3);
    layout->setColumnStretch(1, 1);
    connect(document_, &Document::studyChanged, this, &PeakFields::followStudy);
    followStudy();
}

QStringList PeakFields::shapes() {
    return {tr("Gaussian"), tr("Lorentzian"), tr("Pseudo-Voigt"), tr("Voigt")};
}

QStringList PeakFields::backgrounds() {
    return {tr("No background"), tr("Constant background"), tr("Sloping background"), tr("Curved background")};
}

QComboBox* PeakFields::makeChoice(const char* name, const QString& meaning, const QStringList& items) const {
    auto* box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(meaning);
    box->setToolTip(asToolTip(meaning));
    box->addItems(items);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QComboBox::activated, this, &PeakFields::enter);
    return box;
}

void PeakFields::followStudy() {
    const PeakForm form = document_->scene().model->peaks.value_or(PeakForm());
    const QSignalBlocker quiet(count_);
    count_->setMaximum(mostPeaks(form));
    count_->setValue(form.count);
    shape_->setCurrentIndex(static_cast<int>(form.shape));
    background_->setCurrentIndex(static_cast<int>(form.background));
    remove_->setEnabled(form.count > 1);
}

void PeakFields::enter() {
    const PeakForm form{count_->value(), static_cast<PeakShape>(shape_->currentIndex()),
                        static_cast<PeakBackground>(background_->currentIndex())};
    ModelCommands::choosePeaks(*document_, form, this, [this](const InputError* refusal) {
        followStudy();
        if (refusal != nullptr) {
            showError(window(), tr("Cannot use this model"), refusal->message());
        }
    });
}

void PeakFields::listPeaks(QMenu& menu) {
    const Scene& scene = document_->scene();
    const PeakForm form = scene.model->peaks.value_or(PeakForm());
    const Result* result = scene.result();
    menu.clear();
    for (int peak = 0; peak < form.count; ++peak) {
        const std::optional<std::size_t> position = scene.model->findKnown(form.nameOf(peak, PeakPart::Position));
        const bool isFitted =
            result != nullptr && result->reference && position && *position < result->reference->size();
        menu.addAction(isFitted ? tr("Peak %1, at %2").arg(peak + 1).arg((*result->reference)[*position], 0, 'g', 6)
                                : tr("Peak %1").arg(peak + 1),
                       this, [this, peak] { ModelCommands::removePeak(*document_, peak); });
    }
}

} // namespace hullfit
