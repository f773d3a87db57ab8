#include "ui/panels/model_menu.h"

#include "core/table/roles/peaks_text.h"
#include "ui/document/model_commands.h"
#include "ui/labels.h"
#include "ui/panels/model_peak_fields.h"
#include "ui/panels/model_thumbnail.h"
#include "ui/panels/small_dialogs.h"

#include <QActionGroup>
#include <QInputDialog>

namespace hullfit {
namespace {

QString polynomialName(int degree) {
    return QStringLiteral("poly:%1").arg(degree);
}

} // namespace

ModelMenu::ModelMenu(Document& document, QWidget* parent)
    : QMenu(tr("&Model"), parent), document_(&document), models_(new QActionGroup(this)) {
    setObjectName(QStringLiteral("modelMenu"));
    models_->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    bool hasPolynomials = false;
    bool hasPeaks = false;
    const QString familyOfPeaks = findPreset(QStringLiteral("two-peaks")).value_or(ModelPreset()).family;
    std::map<QString, QMenu*> families;
    const auto submenu = [this, &families](const QString& title) -> QMenu& {
        QMenu*& menu = families[title];
        menu = menu != nullptr ? menu : addMenu(asMenuText(title));
        return *menu;
    };
    for (const ModelPreset& preset : modelPresets()) {
        const std::shared_ptr<const Model> model = readModel(preset.text);
        if (model->kind == Model::Kind::Typed && !std::exchange(hasPolynomials, true)) {
            addPolynomials();
            addSeparator();
        }
        // The submenu for any peaks takes the place of the presets that it covers.
        if (preset.family == familyOfPeaks) {
            std::exchange(hasPeaks, true) ? void() : addPeaks(submenu(tr("Peaks")));
            continue;
        }
        // After a tab, the formula stands where a shortcut would.
        QMenu& menu = preset.family.isEmpty() ? *this : submenu(preset.family);
        addModel(menu, preset.name, asMenuText(preset.title) + u'\t' + QString::fromStdString(model->text))
            ->setIcon(modelThumbnail(model, preset.sketch));
    }
    addSeparator();
    own_ = addAction(tr("Your own &formula…"), Qt::CTRL | Qt::Key_L, this, &ModelMenu::formulaRequested);
    own_->setObjectName(QStringLiteral("ownFormula"));
    own_->setCheckable(true);
    models_->addAction(own_);
    addAction(tr("&Compare models…"), this, [this] {
        SmallDialogs::chooseCandidates(*document_, parentWidget());
    })->setObjectName(QStringLiteral("compareModels"));
    connect(this, &QMenu::aboutToShow, this, &ModelMenu::tickCurrent);
}

void ModelMenu::addPolynomials() {
    constexpr int kHighestListed = 8;
    QMenu* degrees = addMenu(tr("&Polynomial"));
    for (int degree = 2; degree <= kHighestListed; ++degree) {
        addModel(*degrees, polynomialName(degree), tr("Degree &%1").arg(degree));
    }
    degrees->addAction(tr("&Another degree…"), this, &ModelMenu::askForDegree)
        ->setObjectName(QStringLiteral("otherDegree"));
}

// Each choice changes one thing, and keeps the others.
void ModelMenu::addPeaks(QMenu& menu) {
    constexpr int kMostListed = 5;
    const auto add = [this, &menu](const QString& name, const QString& text, const auto& change) {
        const auto changed = [this, change] {
            PeakForm form = document_->scene().model->peaks.value_or(PeakForm());
            change(form);
            form.count = std::min(form.count, mostPeaks(form));
            return form;
        };
        QAction* action = menu.addAction(text, this, [this, changed] {
            ModelCommands::choosePeaks(*document_, changed(), this,
                                       [this](const InputError* refusal) { report(refusal); });
        });
        action->setObjectName(name);
        action->setCheckable(true);
        connect(&menu, &QMenu::aboutToShow, action,
                [this, action, changed] { action->setChecked(document_->scene().model->peaks == changed()); });
    };
    for (int count = 1; count <= kMostListed; ++count) {
        add(QStringLiteral("peakCount%1").arg(count), tr("%n peak(s)", nullptr, count),
            [count](PeakForm& form) { form.count = count; });
    }
    menu.addSeparator();
    for (int i = 0; i < PeakFields::shapes().size(); ++i) {
        add(QStringLiteral("peakShape%1").arg(i), PeakFields::shapes().at(i),
            [i](PeakForm& form) { form.shape = static_cast<PeakShape>(i); });
    }
    menu.addSeparator();
    for (int i = 0; i < PeakFields::backgrounds().size(); ++i) {
        add(QStringLiteral("peakBackground%1").arg(i), PeakFields::backgrounds().at(i),
            [i](PeakForm& form) { form.background = static_cast<PeakBackground>(i); });
    }
}

QAction* ModelMenu::addModel(QMenu& menu, const QString& name, const QString& text) {
    QAction* action = menu.addAction(text, this, [this, name] { choose(name); });
    action->setObjectName(QStringLiteral("model-") + name);
    action->setData(name);
    action->setCheckable(true);
    return models_->addAction(action);
}

void ModelMenu::choose(const QString& name) {
    ModelCommands::choose(*document_, name, this, [this](const InputError* refusal) { report(refusal); });
}

void ModelMenu::report(const InputError* refusal) {
    if (refusal != nullptr) {
        showError(parentWidget(), tr("Cannot use this model"), refusal->message());
    } else {
        emit chosen();
    }
}

void ModelMenu::askForDegree() {
    const Model& model = *document_->scene().model;
    auto* dialog = new QInputDialog(parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Polynomial"));
    dialog->setLabelText(tr("Degree"));
    dialog->setIntRange(0, static_cast<int>(Model::kMostLinearParameters) - 1);
    dialog->setIntValue(model.kind == Model::Kind::Polynomial ? static_cast<int>(model.size()) - 1 : 2);
    connect(dialog, &QInputDialog::intValueSelected, this, [this](int degree) { choose(polynomialName(degree)); });
    dialog->open();
}

std::optional<ModelPreset> ModelMenu::currentPreset() const {
    const Study& study = document_->study();
    const std::vector<ModelPreset> presets = modelPresets(*study.source->table);
    const auto found = std::ranges::find(presets, study.settings.model, &ModelPreset::text);
    return found == presets.end() ? std::nullopt : std::optional(*found);
}

QString ModelMenu::titleOfModel() const {
    if (const std::optional<ModelPreset> preset = currentPreset()) {
        return preset->title;
    }
    const Model& model = *document_->scene().model;
    if (model.peaks) {
        return tr("Peaks");
    }
    return model.kind == Model::Kind::Polynomial ? tr("Polynomial of degree %1").arg(model.size() - 1)
                                                 : tr("Your own formula");
}

void ModelMenu::tickCurrent() {
    const std::optional<ModelPreset> preset = currentPreset();
    for (QAction* action : models_->actions()) {
        const QString name = action->data().toString();
        action->setChecked(name == (preset ? preset->name : document_->study().settings.model));
    }
    own_->setChecked(!preset && !document_->scene().model->peaks &&
                     document_->scene().model->kind == Model::Kind::Typed);
}

} // namespace hullfit
