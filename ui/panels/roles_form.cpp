#include "ui/panels/roles_form.h"

#include "ui/panels/labels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace hullfit {

RolesForm::RolesForm(const QString& letter, QWidget* parent)
    : QGroupBox(letter, parent), layout_(new QFormLayout(this)), form_(new QComboBox) {
    form_->addItems({tr("value ± bound"), tr("value − below + above"), tr("minimum and maximum")});
    form_->setObjectName(letter + QStringLiteral("Form"));
    layout_->addRow(tr("Given as"), form_);
    const QString boundHint = letter == u"x" ? tr("none: x is exact") : tr("a column, 0.1, 0.01+2%, or digits");
    const auto addField = [&](QString AxisRoles::* role, const char* name, const QString& label,
                              const QString& hint) {
        auto* box = new QComboBox;
        box->setObjectName(letter + QLatin1String(name));
        box->setAccessibleName(letter + u' ' + label);
        box->setEditable(true);
        box->setCompleter(nullptr);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(16);
        box->lineEdit()->setPlaceholderText(hint);
        if (role == &AxisRoles::bound || role == &AxisRoles::minus || role == &AxisRoles::plus) {
            box->setToolTip(asToolTip(tr("A column, a number, or a formula such as 0.01+2%, 3*@3 or sqrt(counts). "
                                         "A percentage is of the reading, "
                                         "and digits is half a unit of the last digit typed.")));
        }
        layout_->addRow(label, box);
        fields_.push_back({role, box});
        connect(box, &QComboBox::editTextChanged, this, &RolesForm::edited);
    };
    addField(&AxisRoles::column, "Column", tr("Value"), tr("choose a column"));
    addField(&AxisRoles::bound, "Bound", tr("Bound"), boundHint);
    addField(&AxisRoles::minus, "Minus", tr("Below"), tr("a column, or a number"));
    addField(&AxisRoles::plus, "Plus", tr("Above"), tr("a column, or a number"));
    addField(&AxisRoles::min, "Min", tr("Minimum"), tr("a column, or -inf"));
    addField(&AxisRoles::max, "Max", tr("Maximum"), tr("a column, or inf"));
    connect(form_, &QComboBox::currentIndexChanged, this, [this] {
        showNeededFields();
        emit edited();
    });
    showNeededFields();
}

bool RolesForm::isNeeded(const Field& field) const {
    switch (static_cast<Form>(form_->currentIndex())) {
    case Form::Symmetric:
        return field.role == &AxisRoles::column || field.role == &AxisRoles::bound;
    case Form::Asymmetric:
        return field.role == &AxisRoles::column || field.role == &AxisRoles::minus ||
               field.role == &AxisRoles::plus;
    case Form::Ends:
        break;
    }
    return field.role == &AxisRoles::min || field.role == &AxisRoles::max;
}

void RolesForm::showNeededFields() {
    for (const Field& field : fields_) {
        layout_->setRowVisible(field.box, isNeeded(field));
    }
}

void RolesForm::setRoles(const Table& table, const AxisRoles& roles) {
    // Further columns can be typed.
    constexpr std::size_t kMostOffered = 500;
    const QSignalBlocker quiet(this);
    QStringList references;
    for (std::size_t column = 0; column < std::min(table.columns.size(), kMostOffered); ++column) {
        if (table.columns[column].count(CellKind::Missing) < table.rows()) {
            references << table.referenceTo(column);
        }
    }
    const bool isAsymmetric = !roles.minus.isEmpty() || !roles.plus.isEmpty();
    for (const Field& field : fields_) {
        const bool fallsBackOnBound =
            isAsymmetric && (field.role == &AxisRoles::minus || field.role == &AxisRoles::plus);
        field.box->clear();
        field.box->addItems(references);
        field.box->setCurrentIndex(-1);
        field.box->setCurrentText((roles.*field.role).isEmpty() && fallsBackOnBound ? roles.bound
                                                                                    : roles.*field.role);
    }
    form_->setCurrentIndex(
        static_cast<int>(roles.hasEnds() ? Form::Ends : (isAsymmetric ? Form::Asymmetric : Form::Symmetric)));
}

void RolesForm::focusFirstGap() {
    const auto gap = std::ranges::find_if(
        fields_, [this](const Field& field) { return isNeeded(field) && field.box->currentText().isEmpty(); });
    (gap != fields_.end() ? gap->box : form_)->setFocus();
}

AxisRoles RolesForm::roles() const {
    AxisRoles roles;
    for (const Field& field : fields_) {
        roles.*field.role = isNeeded(field) ? field.box->currentText().trimmed() : QString();
    }
    return roles;
}

} // namespace hullfit
