#include "ui/panels/errors_panel.h"

#include "core/study/option_texts.h"
#include "core/table/roles/computed_columns.h"
#include "ui/panels/field_form.h"
#include "ui/panels/noise_fields.h"

namespace hullfit {
namespace {

bool hasTable(const Study& study) {
    return !study.source->table->columns.empty();
}

// Sides and ends are chosen with the columns, and a computed column has its bounds from its sources.
bool takesPlainBound(const Study& study, AxisRoles Roles::* axis) {
    const AxisRoles& roles = study.source->roles.*axis;
    const bool isComputed = study.asRead().isComputed(axis == &Roles::y ? 0 : 1);
    return hasTable(study) && !isComputed && !roles.column.isEmpty() && roles.column != kRowNumbers &&
           roles.minus.isEmpty() && roles.plus.isEmpty();
}

} // namespace

ErrorsPanel::ErrorsPanel(Document& document, QWidget* parent)
    : QScrollArea(parent), form_(new FieldForm(document)) {
    setAccessibleName(tr("Errors"));
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(form_);
    addOwnErrorFields();
    sigmaOfY_ = NoiseFields::addTo(*form_);
    form_->addHeading(tr("The same error in all rows"));
    form_->addOption(Option::named("shared-y"));
    form_->addOption(Option::named("shared-x"));
    form_->showWhile(form_->addOption(Option::named("shared-in")),
                     [](const Study& study) { return study.asRead().dataSets != nullptr; });
    addComputedFields();
    form_->addHeading(tr("Known beforehand"));
    form_->addOption(Option::named("constant"));
    form_->addOption(Option::named("require"));
}

void ErrorsPanel::editBoundOfY() {
    QWidget* field = boundOfY_->isHidden() ? boundsOfColumns_ : boundOfY_;
    ensureWidgetVisible(field);
    field->setFocus();
}

void ErrorsPanel::editSigmaOfY() {
    ensureWidgetVisible(sigmaOfY_);
    sigmaOfY_->setFocus();
}

void ErrorsPanel::addOwnErrorFields() {
    const QString help = tr("The most by which one reading can be wrong: a column, a number, or a formula such as "
                            "0.01+2%. Write digits for half a unit of the last digit typed.");
    form_->addHeading(tr("Each row's own error"));
    boundOfY_ = form_->addField({QStringLiteral("boundOfY"), tr("± y"), tr("0.1, 0.01+2% or a column"), help,
                                 [](const Study& study) { return study.source->roles.y.bound; },
                                 [](const QString& text, Study& study) { study.setBoundOfY(text); }, true});
    form_->showWhile(boundOfY_, [](const Study& study) { return takesPlainBound(study, &Roles::y); });
    form_->showWhile(
        form_->addField({QStringLiteral("boundOfX"), tr("± x"), tr("none"), help,
                         [](const Study& study) { return study.source->roles.x.bound; },
                         [](const QString& text, Study& study) { study.setVariableBound(0, text); }, true}),
        [](const Study& study) { return takesPlainBound(study, &Roles::x); });
}

void ErrorsPanel::addComputedFields() {
    const auto addAxis = [this](const char* name, const QString& label, AxisRoles Roles::* axis) {
        return form_->addField(
            {QLatin1String(name), label, tr("a column or a formula"),
             tr("A column, or a formula of columns such as T^2 or U/I. Its bounds follow from theirs."),
             [axis](const Study& study) {
                 const QString& column = (study.source->roles.*axis).column;
                 return column == kRowNumbers ? QString() : column;
             },
             [axis](const QString& text, Study& study) { study.setColumnOfAxis(axis, text); }, true});
    };
    const std::array rows{
        form_->addHeading(tr("Computed columns")), addAxis("columnOfY", tr("y is"), &Roles::y),
        addAxis("columnOfX", tr("x is"), &Roles::x),
        form_->addField(
            {QStringLiteral("computed"), tr("Named ones"), QStringLiteral("R=U/I"),
             tr("Columns with names of their own, for use as x, as y or in the model. A name may end in a unit, as "
                "in R (ohm)=U/I. Put a semicolon between several."),
             [](const Study& study) { return listText(study.source->roles.computed, access::computedRoleText); },
             [](const QString& text, Study& study) { study.setComputedColumns(itemsOf(text, parseComputedRole)); },
             true}),
        form_->addField(
            {QStringLiteral("errors"), tr("± of sources"), QStringLiteral("U=0.01; I=2%"),
             tr("The bounds of the columns that others are computed from. Put a semicolon between several."),
             [](const Study& study) { return listText(study.source->roles.errors, access::errorRoleText); },
             [](const QString& text, Study& study) { study.setErrorsOfColumns(itemsOf(text, parseErrorRole)); },
             true})};
    boundsOfColumns_ = rows.back();
    for (QWidget* row : rows) {
        form_->showWhile(row, hasTable);
    }
}

} // namespace hullfit
