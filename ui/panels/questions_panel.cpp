#include "ui/panels/questions_panel.h"

#include "core/io/input_error.h"
#include "core/io/question_text.h"
#include "ui/document/model_commands.h"
#include "ui/panels/field_form.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

template <typename Items, typename Write>
QString listText(const Items& items, const Write& write, const QString& separator = QStringLiteral("; ")) {
    QStringList texts;
    std::ranges::transform(items, std::back_inserter(texts), write);
    return texts.join(separator);
}

// Between numbers a comma separates too, but only before a space, so that 1,5 is refused and not read as two.
QStringList splitNumbers(QString text) {
    return splitList(text.replace(QStringLiteral(", "), QStringLiteral(";")));
}

bool hasRandomError(const DocumentState& state) {
    return !state.source->roles.sigmaY.isEmpty();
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
    addRandomErrorFields();
}

void QuestionsPanel::addCorridorFields() {
    form_->addHeading(tr("Read the curve"));
    form_->addField(
        {QStringLiteral("predict"), tr("Predict y at x"), tr("for example 5, 20"),
         tr("The guaranteed range of y at each of these x, within the data or beyond."),
         [](const DocumentState& state) {
             return listText(
                 state.settings.options.predictAt,
                 [x = state.xQuantity()](const Decimal& at) { return x.format(at); }, QStringLiteral(", "));
         },
         [](const QString& text, DocumentState& state) {
             // A comma separates only before a space, so that 1,5 is refused and not read as two numbers. A
             // space does not part a date from its time.
             static const QRegularExpression kSeparator(QStringLiteral(R"(,\s+|\s*;\s*|,$|\s+(?!\d+:))"));
             std::vector<Decimal>& predictAt = state.settings.options.predictAt;
             predictAt.clear();
             std::ranges::transform(text.split(kSeparator, Qt::SkipEmptyParts), std::back_inserter(predictAt),
                                    parseX);
             ModelCommands::holdFurtherVariables(state);
         }});
    form_->addField(
        {QStringLiteral("invert"), tr("Find x for y"), tr("for example 4.9:5.1"),
         tr("Calibration: the guaranteed range of x that can give a new reading of y. Write the reading as "
            "low:high "
            "or as 5+-0.1, and put a semicolon between several."),
         [](const DocumentState& state) { return listText(state.settings.options.invertAt, rangeToString); },
         [](const QString& text, DocumentState& state) {
             std::vector<DecimalRange>& invertAt = state.settings.options.invertAt;
             invertAt.clear();
             std::ranges::transform(splitNumbers(text), std::back_inserter(invertAt), parseInversion);
             ModelCommands::holdFurtherVariables(state);
         }});
    form_->addVariableFields(1, [](std::size_t index, const QString& name) {
        return FieldForm::Field{QStringLiteral("held%1").arg(index),
                                tr("with %1 at").arg(name),
                                tr("mid-range"),
                                tr("The value of %1 at which to predict y and to find x.").arg(name),
                                [index, key = name.toStdString()](const DocumentState& state) {
                                    const auto& held = state.settings.options.heldAt;
                                    return held.contains(key) ? state.variableQuantity(index).format(held.at(key))
                                                              : QString();
                                },
                                [key = name.toStdString()](const QString& text, DocumentState& state) {
                                    auto& held = state.settings.options.heldAt;
                                    text.isEmpty() ? void(held.erase(key)) : void(held[key] = parseX(text));
                                    ModelCommands::holdFurtherVariables(state);
                                }};
    });
}

void QuestionsPanel::addParameterFields() {
    form_->addHeading(tr("Combine the parameters"));
    form_->addField(
        {QStringLiteral("derive"), tr("Derive"), tr("half_life=log(2)/k"),
         tr("The guaranteed range of a formula of the parameters. It is found over the solution set, so it is "
            "narrower than the parameters' own ranges suggest. Put a semicolon between several."),
         [](const DocumentState& state) {
             return listText(state.settings.options.derivations, derivationToString);
         },
         [](const QString& text, DocumentState& state) {
             state.settings.options.derivations.clear();
             for (const QString& part : splitList(text)) {
                 const Derivation derivation = parseDerivation(part);
                 if (const std::optional<std::string> name = unknownNameIn(derivation, *state.model())) {
                     throw InputError(
                         tr("%1 is not a parameter. The parameters are: %2.")
                             .arg(inQuotes(QString::fromStdString(*name)), listOfNames(state.model()->parameters)));
                 }
                 addDerivation(derivation, state.settings.options);
             }
         }});
    form_->addField(
        {QStringLiteral("directions"), tr("Directions"), tr("steps, for example 2"),
         tr("Bounds on sums of the parameters, whose coefficients run from −1 to 1 in this many steps. With 2 you "
            "get every sum and difference."),
         [](const DocumentState& state) {
             const unsigned steps = state.settings.options.directionSteps;
             return steps > 0 ? QString::number(steps) : QString();
         },
         [](const QString& text, DocumentState& state) {
             state.settings.options.directionSteps = text.isEmpty() ? 0 : parseCount(text);
         }});
}

void QuestionsPanel::addDataFields() {
    form_->addHeading(tr("Fit in other ways"));
    form_->addChoice({QStringLiteral("asymptote"),
                      tr("Asymptote"),
                      {tr("None"), tr("From the lowest x"), tr("From the highest x")},
                      tr("Finds the longest run of rows from one end that the model fits, such as the straight "
                         "start of a curve."),
                      [](const DocumentState& state) {
                          const std::optional<CurveEnd>& end = state.settings.options.asymptote;
                          return end ? 1 + static_cast<int>(*end) : 0;
                      },
                      [](int index, DocumentState& state) {
                          state.settings.options.asymptote =
                              index > 0 ? std::optional(static_cast<CurveEnd>(index - 1)) : std::nullopt;
                      }});
    form_->addField(
        {QStringLiteral("levels"), tr("Nested bounds"), tr("0.5=0.1; 0.9=0.2"),
         tr("Bounds of y that you hold with more or less confidence, each as confidence=bound. A bound may be a "
            "number, a column or a formula. Each level gets its own region and corridor."),
         [](const DocumentState& state) { return listText(state.source->roles.levels, levelToString); },
         [](const QString& text, DocumentState& state) {
             std::vector<LevelRole> levels;
             std::ranges::transform(splitList(text), std::back_inserter(levels), parseLevel);
             state.setLevels(levels);
         }});
}

void QuestionsPanel::addRandomErrorFields() {
    form_->addHeading(tr("Random error (statistical)"));
    form_->addField({QStringLiteral("sigma"), tr("σ of y"), tr("a number or a column"),
                     tr("The standard deviation of a random error on top of the bounded one. What follows from it "
                        "holds with a confidence, and is not guaranteed."),
                     [](const DocumentState& state) { return state.source->roles.sigmaY; },
                     [](const QString& text, DocumentState& state) { state.setSigma(text); }});
    form_->showWhile(
        form_->addField({QStringLiteral("confidence"),
                         tr("Confidence"),
                         {},
                         tr("How often the statistical region holds the true values, in repeated experiments."),
                         [](const DocumentState& state) {
                             return confidenceToPercent(Decimal::shortest(state.settings.options.confidence));
                         },
                         [](const QString& text, DocumentState& state) {
                             state.settings.options.confidence =
                                 text.isEmpty() ? FitOptions().confidence : parseConfidence(text);
                         }}),
        hasRandomError);
    form_->showWhile(
        form_->addChoice(
            {QStringLiteral("freedom"),
             tr("Deg. of freedom"),
             {tr("Rows"), tr("Rows less parameters")},
             tr("One degree of freedom for each row gives the stated confidence. Taking one off for each parameter "
                "gives a smaller region, which holds the true values less often than stated."),
             [](const DocumentState& state) { return static_cast<int>(state.settings.options.freedom); },
             [](int index, DocumentState& state) {
                 state.settings.options.freedom = static_cast<Freedom>(index);
             }}),
        hasRandomError);
}

} // namespace hullfit
