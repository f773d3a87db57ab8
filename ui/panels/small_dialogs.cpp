#include "ui/panels/small_dialogs.h"

#include "core/study/question_text.h"
#include "core/text/input_error.h"
#include "ui/document/row_commands.h"
#include "ui/labels.h"
#include "ui/screen_fit.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>

namespace hullfit {
namespace {

// A form with OK and Cancel, which stays open and gives the reason if its values are refused.
class FormDialog final : public QDialog {
public:
    FormDialog(const QString& title, QWidget* parent) : QDialog(parent), form_(new QFormLayout(new QWidget)) {
        form_->setContentsMargins({});
        (new QVBoxLayout(this))->addWidget(scrolling(form_->parentWidget()));
        setWindowTitle(title);
        setAttribute(Qt::WA_DeleteOnClose);
        setMinimumWidth(400);
    }

    template <typename Widget>
    Widget* add(const char* name, const QString& label, Widget* widget) {
        widget->setObjectName(QLatin1String(name));
        label.isEmpty() ? form_->addRow(widget) : form_->addRow(label, widget);
        return widget;
    }

    void run(const std::function<void()>& apply) {
        QLabel* error = makePlainLabel();
        error->setObjectName(QStringLiteral("dialogError"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->setObjectName(QStringLiteral("buttons"));
        layout()->addWidget(error);
        layout()->addWidget(buttons);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, [this, error, apply] {
            try {
                apply();
                accept();
            } catch (const InputError& refusal) {
                showAsError(*error, refusal.message());
            }
        });
        open();
    }

private:
    QFormLayout* form_;
};

Resize resizeFrom(const QComboBox& kind, const QLineEdit& value) {
    const auto chosen = static_cast<Resize::Kind>(kind.currentIndex());
    if (chosen == Resize::Kind::Keep) {
        return {};
    }
    return {chosen, chosen == Resize::Kind::Set ? parseWidth(value.text()) : parseFactor(value.text())};
}

} // namespace

void SmallDialogs::widenBounds(Document& document, const Decimal& least, QWidget* parent,
                               const std::function<void()>& editBounds) {
    auto* dialog = new FormDialog(tr("Wider error bounds"), parent);
    dialog->setMinimumWidth(480);
    dialog->add(
        "advice", {},
        makePlainLabel(
            tr("How large can the errors really be? Take that from a data sheet, a calibration or repeated "
               "readings, and not from this fit.\n\nNothing fits below %1 times the bounds in the table. Close "
               "to that factor the ranges are tiny whatever the truth is, and cannot be quoted.")
                .arg(toQString(least))));
    const QLineEdit* factor = dialog->add("factor", tr("&Multiply every bound by"), new QLineEdit);
    if (document.study().source->table->rows() > 0) {
        QPushButton* other = dialog->add("otherBounds", tr("Or"), new QPushButton(tr("&Enter other bounds…")));
        other->setAutoDefault(false);
        QObject::connect(other, &QPushButton::clicked, dialog, [dialog, editBounds] {
            dialog->reject();
            editBounds();
        });
    }
    dialog->run([factor, &document] {
        if (factor->text().trimmed().isEmpty()) {
            throw InputError(tr("Enter a factor."));
        }
        document.change(tr("Widen the bounds"),
                        [&](Study& study) { study.settings.scale = parseFactor(factor->text()); });
    });
}

void SmallDialogs::chooseCandidates(Document& document, QWidget* parent) {
    auto* dialog = new FormDialog(tr("Compare models"), parent);
    dialog->setMinimumWidth(520);
    dialog->add(
        "advice", {},
        makePlainLabel(
            tr("Tick the models to try on the same data. The results then show which of them the data refute.")));
    QListWidget* list = dialog->add("candidates", {}, new QListWidget);
    std::vector<QString> typed = document.study().settings.compared;
    const auto offer = [&](const QString& name, const QString& title) {
        auto* item = new QListWidgetItem(title, list);
        item->setData(Qt::UserRole, name);
        item->setCheckState(std::erase(typed, name) > 0 ? Qt::Checked : Qt::Unchecked);
    };
    for (const ModelPreset& preset : modelPresets()) {
        offer(preset.name,
              preset.title + QStringLiteral(":  ") + QString::fromStdString(readModel(preset.text)->text));
    }
    QLineEdit* own = dialog->add("ownCandidates", tr("&Your own"),
                                 new QLineEdit(QStringList(typed.begin(), typed.end()).join(QStringLiteral("; "))));
    own->setPlaceholderText(QStringLiteral("poly:4; a*sqrt(x) + b"));
    dialog->run([list, own, &document] {
        std::vector<QString> models;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked) {
                models.push_back(list->item(row)->data(Qt::UserRole).toString());
            }
        }
        for (const QString& text : splitList(own->text())) {
            columnsOfModel(text, *document.study().source->table);
            models.push_back(text);
        }
        document.change(tr("Compare models"), [&models](Study& study) { study.settings.compared = models; });
    });
}

void SmallDialogs::editTitles(Document& document, QWidget* parent) {
    const Study& study = document.study();
    auto* dialog = new FormDialog(tr("Titles and units"), parent);
    const QLineEdit* title = dialog->add("title", tr("&Title"), new QLineEdit(study.titles.title));
    const QLineEdit* xName = dialog->add("xName", tr("Name of &x"), new QLineEdit(study.xQuantity().name));
    const QLineEdit* xUnit = dialog->add("xUnit", tr("Unit of x"), new QLineEdit(study.xQuantity().unit));
    const QLineEdit* yName = dialog->add("yName", tr("Name of &y"), new QLineEdit(study.yQuantity().name));
    const QLineEdit* yUnit = dialog->add("yUnit", tr("Unit of y"), new QLineEdit(study.yQuantity().unit));
    dialog
        ->add("hint", {},
              makePlainLabel(tr(R"(Between dollar signs you can use Greek letters, _ and ^, as in $\lambda_0$.)")))
        ->setForegroundRole(QPalette::PlaceholderText);
    dialog->run([=, &document] {
        const auto unlessAsRead = [](const Quantity& typed, const Quantity& read) {
            return typed.name == read.name && typed.unit == read.unit ? std::nullopt : std::optional(typed);
        };
        document.change(tr("Change the titles"), [&](Study& next) {
            next.titles = {title->text(), unlessAsRead({xName->text(), xUnit->text()}, next.asRead().xQuantity),
                           unlessAsRead({yName->text(), yUnit->text()}, next.asRead().yQuantity)};
        });
    });
}

void SmallDialogs::resizeSelection(Document& document, QWidget* parent) {
    const RowSet rows = document.selection();
    auto* dialog = new FormDialog(tr("Bounds of %n row(s)", nullptr, static_cast<int>(rows.size())), parent);
    const auto addAxis = [dialog](const char* kindName, const char* valueName, const QString& label) {
        auto* kind = dialog->add(kindName, label, new QComboBox);
        auto* value = dialog->add(valueName, QStringLiteral(" "), new QLineEdit);
        kind->addItems({tr("Keep"), tr("Multiply by"), tr("Set to")});
        value->setAccessibleName(label);
        value->setPlaceholderText(tr("a number"));
        QObject::connect(value, &QLineEdit::textEdited, kind,
                         [kind] { kind->setCurrentIndex(std::max(kind->currentIndex(), 1)); });
        return std::pair(kind, value);
    };
    const auto x = addAxis("xResize", "xResizeValue", tr("Bound of x"));
    const auto y = addAxis("yResize", "yResizeValue", tr("Bound of y"));
    dialog->run([=, &document] {
        RowCommands(document).resize(rows, resizeFrom(*x.first, *x.second), resizeFrom(*y.first, *y.second));
    });
}

} // namespace hullfit
