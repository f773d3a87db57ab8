#include "ui/panels/field_form.h"

#include "ui/labels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace hullfit {

FieldForm::FieldForm(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), rows_(new QFormLayout(this)) {
    rows_->setRowWrapPolicy(QFormLayout::WrapLongRows);
}

QWidget* FieldForm::addHeading(const QString& text) {
    QLabel* heading = makePlainLabel(text);
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, rows_->rowCount() > 0 ? 8 : 0, 0, 0);
    rows_->addRow(heading);
    return heading;
}

FieldForm::Field FieldForm::fieldOf(const Option& option) {
    const auto write = [&option](const Study& study) {
        const Setup setup{.study = study};
        if (option.field.hidesDefault && !option.isSetIn(setup)) {
            return QString();
        }
        return option.field.show ? option.field.show(study) : listText(option.access.write(setup), std::identity());
    };
    const auto read = [&option](const QString& text, Study& study) {
        Setup setup{.study = study};
        option.access.reset(setup);
        const bool isList = option.storage.shape == OptionStorage::Shape::List;
        for (const QString& item : isList ? splitList(text) : QStringList(text)) {
            if (!item.isEmpty() && !option.defaultTexts().contains(item)) {
                option.access.read(item, setup);
                option.check ? option.check(item, setup.study) : void();
            }
        }
        setup.study.followConstants();
        setup.study.dropWhatModelLacks();
        study = setup.study;
    };
    return {QLatin1String(option.name),
            Option::tr(option.field.label),
            Option::tr(option.field.placeholder),
            Option::tr(option.field.help),
            write,
            read};
}

QWidget* FieldForm::addOption(const Option& option) {
    const Field field = fieldOf(option);
    if (option.field.choices.empty()) {
        return addField(field);
    }
    QStringList items;
    std::ranges::transform(option.field.choices, std::back_inserter(items),
                           [](const char* item) { return Option::tr(item); });
    const QStringList words = QStringList(items.size() - option.access.words.size()) + option.access.words;
    return addChoice({field.name, field.label, items, field.help,
                      [=](const Study& study) { return static_cast<int>(words.indexOf(field.write(study))); },
                      [=](int index, Study& study) { field.read(words[index], study); }});
}

QWidget* FieldForm::addField(const Field& field) {
    return insertField(rows_->rowCount(), field);
}

QLineEdit* FieldForm::insertField(int row, const Field& field) {
    auto* edit = new QLineEdit;
    edit->setObjectName(field.name);
    edit->setAccessibleName(field.label);
    edit->setPlaceholderText(field.placeholder);
    edit->setToolTip(asToolTip(field.help));
    QLabel* label = makePlainLabel(field.label);
    label->setWordWrap(false);
    label->setToolTip(edit->toolTip());
    QLabel* error = makePlainLabel();
    error->setObjectName(field.name + QStringLiteral("Error"));
    rows_->insertRow(row, label, edit);
    rows_->insertRow(row + 1, error);
    setRowShown(*rows_, error, false);

    const auto showSetting = [this, edit, error, write = field.write] {
        edit->setText(write(document_->study()));
        if (!edit->hasFocus()) {
            edit->setCursorPosition(0);
        }
        setRowShown(*rows_, error, false);
    };
    // A change from elsewhere, such as a followed file, must not wipe what is being typed.
    connect(document_, &Document::studyChanged, edit,
            [this, edit, showSetting, write = field.write, shown = field.write(document_->study())]() mutable {
                const QString setting = write(document_->study());
                const bool hasChanged = std::exchange(shown, setting) != setting;
                if (edit->isModified() ? hasChanged && !edit->hasFocus() : edit->text() != setting) {
                    showSetting();
                }
            });
    connect(document_, &Document::dataReplaced, edit, [edit] { edit->setModified(false); });
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, error, field, showSetting] {
        enter(field, edit->text().trimmed(), *edit, [this, error, showSetting](const InputError* refusal) {
            if (refusal == nullptr) {
                showSetting();
                return;
            }
            // A row that stays would keep the height of its last message.
            setRowShown(*rows_, error, false);
            showAsError(*error, refusal->message());
            setRowShown(*rows_, error, true);
        });
    });
    showSetting();
    return edit;
}

void FieldForm::enter(const Field& field, const QString& text, QLineEdit& edit,
                      const std::function<void(const InputError*)>& done) {
    const QString description = tr("Change “%1”").arg(field.label);
    const auto change = [read = field.read, text](Study& study) { read(text, study); };
    if (text == field.write(document_->study())) {
        done(nullptr);
    } else if (field.readsColumns) {
        document_->reread({description, change, &edit, done});
    } else {
        try {
            document_->change(description, change);
            done(nullptr);
        } catch (const InputError& refusal) {
            done(&refusal);
        }
    }
}

QWidget* FieldForm::addChoice(const Choice& choice) {
    auto* box = new QComboBox;
    box->setObjectName(choice.name);
    box->setAccessibleName(choice.label);
    box->addItems(choice.items);
    box->setToolTip(asToolTip(choice.help));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    rows_->addRow(choice.label, box);
    const auto showSetting = [this, box, write = choice.write] { box->setCurrentIndex(write(document_->study())); };
    connect(document_, &Document::studyChanged, box, showSetting);
    connect(box, &QComboBox::activated, this, [this, choice, showSetting](int index) {
        try {
            document_->change(tr("Change “%1”").arg(choice.label),
                              [&](Study& study) { choice.read(index, study); });
        } catch (const InputError& refusal) {
            showSetting();
            showError(window(), choice.label, refusal.message());
        }
    });
    showSetting();
    return box;
}

void FieldForm::addVariableFields(std::size_t first, const FieldOfVariable& fieldOf) {
    struct Shown {
        std::vector<std::string> names;
        int rows = 0;
    };
    // Rows above may come and go, so the place is kept by a row that is never shown.
    auto* anchor = new QWidget;
    rows_->addRow(anchor);
    setRowShown(*rows_, anchor, false);
    const auto follow = [this, anchor, first, fieldOf, shown = std::make_shared<Shown>()] {
        const Model& model = *document_->scene().model;
        const std::vector<std::string> names = model.hasSeveralVariables() ? model.variables : Shown().names;
        if (std::exchange(shown->names, names) == names) {
            return;
        }
        int row = 0;
        QFormLayout::ItemRole role{};
        rows_->getWidgetPosition(anchor, &row, &role);
        // A field that goes while it has the focus must not enter its text into another model.
        for (; shown->rows > 0; --shown->rows) {
            if (const QLayoutItem* item = rows_->itemAt(row + 1, QFormLayout::FieldRole)) {
                item->widget()->disconnect(this);
            }
            rows_->removeRow(row + 1);
        }
        for (std::size_t i = first; i < names.size(); ++i, shown->rows += 2) {
            insertField(row + 1 + shown->rows, fieldOf(i, QString::fromStdString(names[i])));
        }
    };
    // It is connected before the fields that it makes, so they are gone before they could ask for a lost variable.
    connect(document_, &Document::studyChanged, this, follow);
    follow();
}

void FieldForm::showWhile(QWidget* widget, const Condition& condition) {
    const auto follow = [this, widget, condition] {
        const bool isShown = condition(document_->study());
        setRowShown(*rows_, widget, isShown);
        if (auto* error = findChild<QLabel*>(widget->objectName() + QStringLiteral("Error"));
            error != nullptr && !isShown) {
            setRowShown(*rows_, error, false);
        }
    };
    connect(document_, &Document::studyChanged, widget, follow);
    follow();
}

} // namespace hullfit
