#include "ui/panels/style_panel.h"

#include "core/study/style_options.h"
#include "core/text/files.h"
#include "ui/labels.h"
#include "ui/panels/file_dialogs.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QComboBox>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>

namespace hullfit {

StylePanel::StylePanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), form_(new FieldForm(document)), parts_(new QWidget) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(form_);
    layout->addStretch();
    form_->addHeading(tr("Lettering and lines"));
    addFont();
    for (const Option& option : optionsIn({OptionGroup::Style})) {
        if (option.field.label != nullptr) {
            form_->addOption(option);
        }
    }
    addExportedAids();
    form_->addHeading(tr("Legends and colours"));
    addPlace("legendPlace", tr("Legend"), &FigureStyle::legend);
    addPlace("parameterLegendPlace", tr("Of parameters"), &FigureStyle::parameterLegend);
    addPlace("rangesBox", tr("Box of ranges"), &FigureStyle::rangesBox);
    (new QFormLayout(parts_))->setContentsMargins({});
    form_->rows().addRow(parts_);
    form_->addHeading(tr("Axes"));
    for (const Option& option : optionsIn({OptionGroup::Axes})) {
        form_->addOption(option);
    }
    addFileButtons();
    connect(document_, &Document::sceneChanged, this, &StylePanel::listParts);
    listParts();
}

void StylePanel::addFont() {
    QStringList families = QFontDatabase::families();
    const QString chosen = document_->study().style.font;
    families = QStringList(QString()) + families +
               (chosen.isEmpty() || families.contains(chosen) ? QStringList() : QStringList(chosen));
    form_->addChoice(
        {QStringLiteral("font"), tr("Font"), QStringList(tr("The usual one")) + families.mid(1),
         tr("The font of all the lettering."),
         [families](const Study& study) { return static_cast<int>(families.indexOf(study.style.font)); },
         [families](int index, Study& study) { study.style.font = families[index]; }});
}

void StylePanel::addExportedAids() {
    form_->addHeading(tr("Exported figures also show"));
    for (const auto& [aid, text] :
         {std::pair(Aid::LeftOut, tr("Rows that are left out")),
          std::pair(Aid::Extrapolation, tr("The curve beyond the rows")),
          std::pair(Aid::Support, tr("Support rows")), std::pair(Aid::LeastSquares, tr("Least squares"))}) {
        auto* box = new QCheckBox(text);
        box->setObjectName(QStringLiteral("exports-") + QLatin1String(nameOf(aid)));
        form_->rows().addRow(box);
        const auto follow = [this, box, aid] {
            box->setChecked(document_->study().style.exported.contains(aid));
            box->setVisible(aid == Aid::LeftOut || aid == Aid::Extrapolation || !document_->scene().hasNoise());
        };
        connect(document_, &Document::studyChanged, box, follow);
        connect(box, &QCheckBox::clicked, this, [this, aid, text](bool isOn) {
            document_->change(tr("Switch “%1”").arg(text), [&](Study& study) {
                isOn ? void(study.style.exported.insert(aid)) : void(study.style.exported.erase(aid));
            });
        });
        follow();
    }
}

void StylePanel::addPlace(const char* name, const QString& label, BoxPlace FigureStyle::* place) {
    using enum BoxPlace::Kind;
    static constexpr std::array<BoxPlace, 8> kPlaces{
        {{Off}, {Auto}, {Above}, {At, 0, 0}, {At, 1, 0}, {At, 0, 1}, {At, 1, 1}, {At, 0.5, 0.5}}};
    form_->addChoice(
        {QLatin1String(name),
         label,
         {tr("None"), tr("Where it hides nothing"), tr("Above the plot"), tr("Top left"), tr("Top right"),
          tr("Bottom left"), tr("Bottom right"), tr("Where I drag it")},
         tr("You can also drag it in the plot."),
         [place](const Study& study) {
             return static_cast<int>(std::find(kPlaces.begin(), kPlaces.end() - 1, study.style.*place) -
                                     kPlaces.begin());
         },
         [place](int index, Study& study) { study.style.*place = kPlaces[static_cast<std::size_t>(index)]; }});
}

void StylePanel::addFileButtons() {
    auto* buttons = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& run) {
        auto* button = new QPushButton(text);
        button->setObjectName(QLatin1String(name));
        button->setAutoDefault(false);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, run);
    };
    const auto reporting = [this](const std::function<void(const QString&)>& use) {
        return [this, use](const QString& path) {
            try {
                use(path);
            } catch (const InputError& error) {
                showError(window(), tr("Style"), error.message());
            }
        };
    };
    add("saveStyle", tr("Save…"), [=, this] {
        askForFileToWrite(
            window(), tr("Save the style"), tr("style") + QStringLiteral(".json"), {tr("Style (*.json)")},
            reporting([this](const QString& path) { writeFileAtomically(path, styleToJson(document_->study())); }));
    });
    add("loadStyle", tr("Load…"), [=, this] {
        askForFileToOpen(window(), {tr("Styles and projects (*.json *.hullfit)")},
                         reporting([this](const QString& path) {
                             document_->change(tr("Load a style"),
                                               [&path](Study& study) { study = withStyleFile(study, path); });
                         }));
    });
    add("resetStyle", tr("Reset"),
        [this] { document_->change(tr("Reset the style"), [](Study& study) { study.style = {}; }); });
    form_->addHeading(tr("Reuse this style"));
    form_->rows().addRow(buttons);
}

// The plots know what they show, so two that nobody sees are asked.
void StylePanel::listParts() {
    if (document_->isInGesture() || (!document_->scene().analysis && !listed_.isEmpty())) {
        return;
    }
    DataPlot rows;
    ParameterPlot parameters;
    std::vector<LegendEntry> entries;
    QStringList listed;
    for (Plot* plot : std::initializer_list<Plot*>{&rows, &parameters}) {
        plot->setScene(document_->scene());
        plot->refresh();
        for (const LegendEntry& entry : plot->legendEntries()) {
            constexpr std::size_t kMostListed = 24;
            const auto isSame = [&entry](const LegendEntry& other) { return other.look.part == entry.look.part; };
            if (!entry.look.part.isEmpty() && entries.size() < kMostListed &&
                std::ranges::none_of(entries, isSame)) {
                entries.push_back(entry);
                listed << entry.look.part + entry.text + entry.look.pen.color().name();
            }
        }
    }
    if (std::exchange(listed_, listed) == listed) {
        return;
    }
    for (QWidget* row : parts_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        row->hide();
        row->setObjectName({});
        row->deleteLater();
    }
    for (const LegendEntry& entry : entries) {
        addPart(entry.look.part, entry.text, entry.look.pen.color());
    }
}

void StylePanel::addPart(const QString& part, const QString& text, const QColor& colour) {
    const QString usual = text.isEmpty() ? tr("Measurements") : text;
    auto* row = new QWidget;
    auto* isListed = new QCheckBox;
    auto* swatch = new QToolButton;
    auto* words = new QLineEdit;
    isListed->setObjectName(QStringLiteral("listed-") + part);
    isListed->setAccessibleName(tr("List %1 in the legend").arg(usual));
    isListed->setToolTip(asToolTip(isListed->accessibleName()));
    swatch->setIcon(swatchIcon({QPen(colour), colour}));
    swatch->setAccessibleName(tr("Colour of %1").arg(usual));
    swatch->setToolTip(asToolTip(swatch->accessibleName()));
    // These take the colour of something else.
    swatch->setEnabled(part != u"extrapolated" && part != u"sigma");
    words->setObjectName(QStringLiteral("entry-") + part);
    words->setAccessibleName(usual);
    words->setPlaceholderText(usual);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(isListed);
    layout->addWidget(swatch);
    layout->addWidget(words);
    parts_->layout()->addWidget(row);

    const auto follow = [=, this] {
        const std::map<QString, QString>& texts = document_->study().style.legendTexts;
        isListed->setChecked(!(texts.contains(part) ? texts.at(part) : text).isEmpty());
        words->setText(texts.contains(part) ? texts.at(part) : QString());
    };
    const auto enter = [=, this](const QString& shown) {
        document_->change(tr("Change the legend"), [&](Study& study) {
            shown == text ? void(study.style.legendTexts.erase(part)) : void(study.style.legendTexts[part] = shown);
        });
    };
    connect(document_, &Document::studyChanged, row, follow);
    connect(isListed, &QCheckBox::clicked, row, [=](bool isOn) { enter(isOn ? usual : QString()); });
    connect(words, &QLineEdit::editingFinished, row, [=] {
        words->isModified() ? enter(words->text().trimmed().isEmpty() ? text : words->text().simplified()) : void();
    });
    connect(swatch, &QToolButton::clicked, row, [=, this] { chooseColour(part, colour); });
    follow();
}

void StylePanel::chooseColour(const QString& part, const QColor& colour) {
    auto* dialog = new QColorDialog(colour, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this, [this, part](const QColor& chosen) {
        document_->change(tr("Change a colour"), [&](Study& study) { study.style.colours[part] = chosen.name(); });
    });
    dialog->open();
}

} // namespace hullfit
