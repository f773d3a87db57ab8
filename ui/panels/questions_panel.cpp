#include "ui/panels/questions_panel.h"

#include "core/study/new_readings.h"
#include "core/study/question_text.h"
#include "core/text/input_error.h"
#include "ui/panels/field_form.h"

#include <QFormLayout>
#include <QPushButton>
#include <QRegularExpression>

namespace hullfit {
namespace {

// Between numbers a comma separates too, but only before a space, so that 1,5 is refused and not read as two.
QStringList splitNumbers(QString text) {
    return splitList(text.replace(QStringLiteral(", "), QStringLiteral(";")));
}

} // namespace

QuestionsPanel::QuestionsPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), form_(new FieldForm(document)) {
    setAccessibleName(tr("Questions"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(form_);
    addCorridorFields();
    addParameterFields();
    addDataFields();
}

void QuestionsPanel::addCorridorFields() {
    form_->addHeading(tr("Read the curve"));
    form_->addField(
        {QStringLiteral("predict"), tr("Predict y at x"), tr("for example 5, 20"),
         tr("The range of y at each of these x, within the data or beyond."),
         [](const Study& study) {
             return listText(
                 study.settings.options.predictAt,
                 [x = study.xQuantity()](const Decimal& at) { return x.format(at); }, QStringLiteral(", "));
         },
         [](const QString& text, Study& study) {
             // A comma separates only before a space, so that 1,5 is refused and not read as two numbers. A
             // space does not part a date from its time.
             static const QRegularExpression kSeparator(QStringLiteral(R"(,\s+|\s*;\s*|,$|\s+(?!\d+:))"));
             std::vector<Decimal>& predictAt = study.settings.options.predictAt;
             predictAt.clear();
             std::ranges::transform(text.split(kSeparator, Qt::SkipEmptyParts), std::back_inserter(predictAt),
                                    parseX);
             study.holdFurtherVariables();
         }});
    form_->addField({QStringLiteral("invert"), tr("Find x for y"), tr("for example 5"),
                     tr("Calibration: the range of x that can give a new reading of y. It has the errors of the "
                        "fitted rows, unless you "
                        "write it as 5+-0.1 or as low:high. Put a semicolon between several."),
                     [](const Study& study) { return listText(study.settings.inversions, std::identity()); },
                     [](const QString& text, Study& study) {
                         study.settings.inversions.clear();
                         std::ranges::transform(splitNumbers(text), std::back_inserter(study.settings.inversions),
                                                checkedInversion);
                         study.holdFurtherVariables();
                     }});
    form_->addVariableFields(1, [](std::size_t index, const QString& name) {
        return FieldForm::Field{QStringLiteral("held%1").arg(index),
                                tr("with %1 at").arg(name),
                                tr("mid-range"),
                                tr("The value of %1 at which to predict y and to find x.").arg(name),
                                [index, key = name.toStdString()](const Study& study) {
                                    const auto& held = study.settings.options.heldAt;
                                    return held.contains(key) ? study.variableQuantity(index).format(held.at(key))
                                                              : QString();
                                },
                                [key = name.toStdString()](const QString& text, Study& study) {
                                    auto& held = study.settings.options.heldAt;
                                    text.isEmpty() ? void(held.erase(key)) : void(held[key] = parseX(text));
                                    study.holdFurtherVariables();
                                }};
    });
    auto* samples = new QPushButton(tr("Unknown samples…"));
    samples->setObjectName(QStringLiteral("openSamples"));
    connect(samples, &QPushButton::clicked, this, &QuestionsPanel::samplesWanted);
    form_->rows().addRow(QString(), samples);
}

void QuestionsPanel::addParameterFields() {
    form_->addHeading(tr("Combine the parameters"));
    form_->addField(
        {QStringLiteral("derive"), tr("Derive"), tr("half_life=log(2)/k"),
         tr("The range of a formula of the parameters. It is found over the solution set, so it is "
            "narrower than the parameters' own ranges suggest. Put a semicolon between several."),
         [](const Study& study) { return listText(study.settings.options.derivations, derivationToString); },
         [](const QString& text, Study& study) {
             study.settings.options.derivations.clear();
             for (const QString& part : splitList(text)) {
                 const Derivation derivation = parseDerivation(part);
                 if (const std::optional<std::string> name = unknownNameIn(derivation, *study.model())) {
                     throw InputError(
                         tr("%1 is not a parameter. The parameters are: %2.")
                             .arg(inQuotes(QString::fromStdString(*name)), listOfNames(study.model()->parameters)));
                 }
                 addDerivation(derivation, study.settings.options.derivations);
             }
         }});
    form_->addOption(Option::named("directions"));
}

void QuestionsPanel::addDataFields() {
    form_->addHeading(tr("Fit in other ways"));
    form_->addOption(Option::named("asymptote"));
    form_->addField(
        {QStringLiteral("levels"), tr("Nested bounds"), tr("0.5=0.1; 0.9=0.2"),
         tr("Bounds of y that you hold with more or less confidence, each as confidence=bound. A bound may be a "
            "number, a column or a formula. Each level gets its own region and corridor."),
         [](const Study& study) { return listText(study.source->roles.levels, levelToString); },
         [](const QString& text, Study& study) {
             std::vector<LevelRole> levels;
             std::ranges::transform(splitList(text), std::back_inserter(levels), parseLevel);
             study.setLevels(levels);
         },
         true});
}

} // namespace hullfit
