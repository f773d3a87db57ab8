#include "ui/panels/roles_form.h"

#include "ui/labels.h"

#include "core/table/roles/noise_roles.h"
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
        QComboBox* box = addBox(letter + QLatin1String(name), label, hint);
        if (role == &AxisRoles::bound || role == &AxisRoles::minus || role == &AxisRoles::plus) {
            box->setToolTip(asToolTip(tr("A column, a number, or a formula such as 0.01+2%, 3*@3 or sqrt(counts). "
                                         "A percentage is of the reading, "
                                         "and digits is half a unit of the last digit typed.")));
        }
        fields_.push_back({role, box});
    };
    addField(&AxisRoles::column, "Column", tr("Value"), tr("choose a column"));
    addField(&AxisRoles::bound, "Bound", tr("Bound"), boundHint);
    addField(&AxisRoles::minus, "Minus", tr("Below"), tr("a column, or a number"));
    addField(&AxisRoles::plus, "Plus", tr("Above"), tr("a column, or a number"));
    addField(&AxisRoles::min, "Min", tr("Minimum"), tr("a column, or -inf"));
    addField(&AxisRoles::max, "Max", tr("Maximum"), tr("a column, or inf"));
    if (letter == u"x") {
        form_->addItem(tr("no column: repeated readings of one value"));
    }
    sigma_ = addBox(letter + QStringLiteral("Sigma"), tr("Noise (σ)"), tr("none"));
    sigma_->setToolTip(asToolTip(
        letter == u"x"
            ? tr("The standard deviation of the noise of x. It needs a known one of y.")
            : tr("The standard deviation of the noise, beside the bound or in place of it. Write scatter to "
                 "estimate it, or poisson for counts. What follows from it is statistical.")));
    connect(form_, &QComboBox::currentIndexChanged, this, [this] {
        showNeededFields();
        emit edited();
    });
    showNeededFields();
}

QComboBox* RolesForm::addBox(const QString& name, const QString& label, const QString& hint) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title() + u' ' + label);
    box->setEditable(true);
    box->setCompleter(nullptr);
    box->setInsertPolicy(QComboBox::NoInsert);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(16);
    box->lineEdit()->setPlaceholderText(hint);
    layout_->addRow(label, box);
    connect(box, &QComboBox::editTextChanged, this, &RolesForm::edited);
    return box;
}

bool RolesForm::isNeeded(const Field& field) const {
    switch (static_cast<Form>(form_->currentIndex())) {
    case Form::Symmetric:
        return field.role == &AxisRoles::column || field.role == &AxisRoles::bound;
    case Form::Asymmetric:
        return field.role == &AxisRoles::column || field.role == &AxisRoles::minus ||
               field.role == &AxisRoles::plus;
    case Form::RowNumbers:
        return false;
    case Form::Ends:
        break;
    }
    return field.role == &AxisRoles::min || field.role == &AxisRoles::max;
}

void RolesForm::showNeededFields() {
    for (const Field& field : fields_) {
        layout_->setRowVisible(field.box, isNeeded(field));
    }
    layout_->setRowVisible(sigma_, static_cast<Form>(form_->currentIndex()) != Form::RowNumbers);
}

void RolesForm::setRoles(const Table& table, const AxisRoles& roles, const QString& sigma) {
    // Further columns can be typed.
    constexpr std::size_t kMostOffered = 500;
    const QSignalBlocker quiet(this);
    QStringList references;
    for (std::size_t column = 0; column < std::min(table.columns.size(), kMostOffered); ++column) {
        if (table.columns[column].count(CellKind::Missing) < table.rows()) {
            references << table.referenceTo(column);
        }
    }
    sigma_->clear();
    sigma_->addItems(title() == u"y" ? references + QStringList{kScatter.toString(), kPoisson.toString()}
                                     : references);
    sigma_->setCurrentIndex(-1);
    sigma_->setCurrentText(sigma);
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
    if (roles.column == kRowNumbers) {
        fields_.front().box->setCurrentText({});
        form_->setCurrentIndex(static_cast<int>(Form::RowNumbers));
    }
}

void RolesForm::assign(QString AxisRoles::* role, const QString& column) {
    const Field& field = *std::ranges::find(fields_, role, &Field::role);
    if (!isNeeded(field)) {
        form_->setCurrentIndex(static_cast<int>(Form::Symmetric));
    }
    field.box->setCurrentText(column);
}

void RolesForm::assignSigma(const QString& column) {
    sigma_->setCurrentText(column);
}

void RolesForm::release(const Table& table, std::size_t column) {
    for (QComboBox* box : findChildren<QComboBox*>()) {
        if (box->isEditable() && table.findColumn(box->currentText().trimmed()) == column) {
            box->setCurrentText({});
        }
    }
}

QString RolesForm::sigma() const {
    return static_cast<Form>(form_->currentIndex()) == Form::RowNumbers ? QString()
                                                                        : sigma_->currentText().trimmed();
}

void RolesForm::focusFirstGap() {
    const auto gap = std::ranges::find_if(
        fields_, [this](const Field& field) { return isNeeded(field) && field.box->currentText().isEmpty(); });
    (gap != fields_.end() ? gap->box : form_)->setFocus();
}

AxisRoles RolesForm::roles() const {
    if (static_cast<Form>(form_->currentIndex()) == Form::RowNumbers) {
        return {.column = kRowNumbers.toString()};
    }
    AxisRoles roles;
    for (const Field& field : fields_) {
        roles.*field.role = isNeeded(field) ? field.box->currentText().trimmed() : QString();
    }
    return roles;
}

} // namespace hullfit
