#include "ui/panels/noise_fields.h"

#include "core/study/option_texts.h"
#include "core/table/roles/computed_columns.h"
#include "core/table/roles/noise_roles.h"

#include <QComboBox>

namespace hullfit {
namespace {

// The list says as much as the bare words would.
QString shownSigmaOfY(const Study& study) {
    const QString& text = study.source->roles.sigmaY;
    return NoiseOfY::parse(*study.source->table, text).sigma.isEmpty() ? QString() : text;
}

// Only against that can other σs be weighed.
bool hasKnownSigmaOfY(const Study& study) {
    return study.asRead().noise ? study.asRead().noise == Noise::Known
                                : !study.settings.found.isNoise.empty() || !study.asRead().furtherSigmas.empty();
}

} // namespace

NoiseFields::Kind NoiseFields::kindOf(const Study& study, const Measurements& measurements) {
    if (measurements.noise.value_or(Noise::Known) != Noise::Known) {
        return measurements.noise == Noise::Scatter ? Kind::Scatter : Kind::Counts;
    }
    if (!measurements.noise && (study.settings.statesDeviations() || measurements.leastSigmas())) {
        return Kind::Widths;
    }
    return measurements.noise || !measurements.furtherSigmas.empty() ? Kind::Known : Kind::None;
}

void NoiseFields::choose(Kind kind, Study& study) {
    const auto measured = [&study] { return study.edits->appliedTo(study.asRead()); };
    // A known σ waits for its value.
    if (kind == Kind::Known || kind == kindOf(study, measured())) {
        return;
    }
    study.setNoise({}, {}, {});
    study.settings.setDeviations(false);
    const Measurements plain = measured();
    // Where the scatter is used anyway it is not stated, so that a bound which is typed later takes its place.
    if (kind == Kind::Counts || (kind == Kind::Scatter && !plain.lacksErrorsOfY)) {
        study.setSigma((kind == Kind::Counts ? kPoisson : kScatter).toString());
    } else if (kind != Kind::Scatter && plain.lacksErrorsOfY) {
        throw InputError(tr("y has no ± values yet, so only the scatter can tell its errors. Give them first."));
    } else if (kind == Kind::None && plain.leastSigmas()) {
        throw InputError(tr("The table names or writes these as standard deviations, which are no limits. If no "
                            "error exceeds them all the same, give a coverage of 1 under Settings."));
    } else if (kind == Kind::Widths && !plain.leastSigmas()) {
        study.settings.setDeviations(true);
    }
}

QWidget* NoiseFields::addSigmas(FieldForm& form) {
    QWidget* ofY =
        form.addField({QStringLiteral("sigma"), tr("σ of y"), tr("a number or a column"),
                       tr("The standard deviation of the noise of y, on top of any limit. If it is unknown but "
                          "grows with a column "
                          "or a formula w, write scatter*w."),
                       shownSigmaOfY, [](const QString& text, Study& study) { study.setSigma(text); }, true});
    QWidget* ofX = form.addField({QStringLiteral("sigmaOfX"), tr("σ of x"), tr("none"),
                                  tr("The standard deviation of the noise of x: a number, a column or a formula."),
                                  [](const Study& study) { return study.source->roles.sigmaX; },
                                  [](const QString& text, Study& study) {
                                      study.setNoise(study.source->roles.sigmaY, text, study.source->roles.sigmas);
                                  },
                                  true});
    form.showWhile(ofX, [](const Study& study) {
        const Roles& roles = study.source->roles;
        return !roles.sigmaX.isEmpty() || (hasKnownSigmaOfY(study) && roles.x.column != kRowNumbers);
    });
    QWidget* ofColumns = form.addField(
        {QStringLiteral("sigmas"), tr("σ of others"), QStringLiteral("U=0.01; I=2%"),
         tr("The standard deviations of further variables, and of the columns that others are computed from. Put a "
            "semicolon between several."),
         [](const Study& study) { return listText(study.source->roles.sigmas, access::errorRoleText); },
         [](const QString& text, Study& study) {
             study.setNoise(study.source->roles.sigmaY, study.source->roles.sigmaX, itemsOf(text, parseErrorRole));
         },
         true});
    form.showWhile(ofColumns, [](const Study& study) {
        return !study.source->roles.sigmas.empty() || !study.asRead().sources.empty() ||
               (hasKnownSigmaOfY(study) && !study.asRead().others.empty());
    });
    return ofY;
}

QWidget* NoiseFields::addTo(FieldForm& form) {
    form.addHeading(tr("Noise (statistical)"));
    auto* list = qobject_cast<QComboBox*>(form.addChoice(
        {QStringLiteral("noise"),
         tr("Noise"),
         {tr("none: ± are limits"), tr("from the scatter"), tr("± are σs"), tr("known σ"), tr("counts (Poisson)")},
         tr("Limits, which no error exceeds, give guaranteed ranges. Noise gives ranges that hold with a "
            "confidence: "
            "estimate it from the scatter about the fit, give its standard deviation σ, or say that y is a count."),
         [&form](const Study& study) {
             return static_cast<int>(kindOf(study, form.document().scene().measurements));
         },
         [](int index, Study& study) { choose(static_cast<Kind>(index), study); }}));
    QWidget* ofY = addSigmas(form);
    QObject::connect(list, &QComboBox::activated, ofY, [ofY](int index) {
        if (static_cast<Kind>(index) == Kind::Known) {
            ofY->setFocus();
        }
    });
    form.showWhile(form.addOption(Option::named("confidence")),
                   [](const Study& study) { return study.settings.found.hasNoise; });
    return ofY;
}

} // namespace hullfit
