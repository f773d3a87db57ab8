#include "ui/panels/small_dialogs.h"

#include "core/study/question_text.h"
#include "core/text/input_error.h"
#include "ui/document/row_commands.h"
#include "ui/labels.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace hullfit {
namespace {

// A form with OK and Cancel, which stays open and gives the reason if its values are refused.
class FormDialog final : public QDialog {
public:
    FormDialog(const QString& title, QWidget* parent) : QDialog(parent), form_(new QFormLayout(this)) {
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
        QLabel* error = add("dialogError", {}, makePlainLabel());
        auto* buttons = add("buttons", {}, new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel));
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

void SmallDialogs::chooseFigure(const Scene& scene, const Frames& frames, QWidget* parent,
                                const std::function<void(PlotKind, FigureSize)>& accept) {
    chooseFigureAmong(
        {tr("Data and corridor"), tr("Parameters"), tr("Status diagram")},
        [scene, frames](int kind, FigureSize size) {
            return Figure(scene, static_cast<PlotKind>(kind), frames, size).toImage();
        },
        parent, [accept](int kind, FigureSize size) { accept(static_cast<PlotKind>(kind), size); });
}

void SmallDialogs::chooseFigure(const std::shared_ptr<const ToolOutcome>& outcome, QWidget* parent,
                                const std::function<void(FigureSize)>& accept) {
    chooseFigureAmong(
        {}, [outcome](int, FigureSize size) { return Figure(outcome, size).toImage(); }, parent,
        [accept](int, FigureSize size) { accept(size); });
}

void SmallDialogs::chooseFigureAmong(const QStringList& kinds, const std::function<QImage(int, FigureSize)>& draw,
                                     QWidget* parent, const std::function<void(int, FigureSize)>& accept) {
    static constexpr QSize kPreviewSize(480, 330);
    auto* dialog = new FormDialog(tr("Export an image as PNG, SVG or PDF"), parent);
    QLabel* preview = dialog->add("preview", {}, new QLabel);
    preview->setMinimumSize(kPreviewSize);
    preview->setAlignment(Qt::AlignCenter);
    QComboBox* kind = kinds.isEmpty() ? nullptr : dialog->add("plotKind", tr("&Plot"), new QComboBox);
    const auto chosenKind = [kind] { return kind != nullptr ? kind->currentIndex() : 0; };
    const auto addNumber = [dialog](const char* name, const QString& label, const QString& unit,
                                    std::pair<int, int> range, int usual) {
        auto* box = dialog->add(name, label, new QSpinBox);
        box->setRange(range.first, range.second);
        box->setSuffix(u' ' + unit);
        box->setKeyboardTracking(false);
        box->setValue(usual);
        return box;
    };
    const FigureSize usual = lastFigureSize();
    const std::pair lengths(FigureSize::kLeastMillimetres, FigureSize::kMostMillimetres);
    const QSpinBox* width =
        addNumber("figureWidth", tr("&Width"), tr("mm"), lengths, qRound(usual.millimetres.width()));
    const QSpinBox* height =
        addNumber("figureHeight", tr("&Height"), tr("mm"), lengths, qRound(usual.millimetres.height()));
    const QSpinBox* dpi = addNumber("figureDpi", tr("&Resolution of PNG"), tr("dpi"),
                                    {FigureSize::kLeastDpi, FigureSize::kMostDpi}, usual.dpi);

    const auto chosenSize = [=] { return FigureSize{QSizeF(width->value(), height->value()), dpi->value()}; };
    const auto showPreview = [=] {
        FigureSize size = chosenSize();
        const double ratio = preview->devicePixelRatioF();
        size.dpi =
            qRound(size.dpi * QSizeF(size.pixels()).scaled(kPreviewSize * ratio, Qt::KeepAspectRatio).width() /
                   size.pixels().width());
        QImage image = draw(chosenKind(), size);
        image.setDevicePixelRatio(ratio);
        preview->setPixmap(QPixmap::fromImage(image));
    };
    if (kind != nullptr) {
        kind->addItems(kinds);
        QObject::connect(kind, &QComboBox::currentIndexChanged, dialog, showPreview);
    }
    QObject::connect(width, &QSpinBox::valueChanged, dialog, showPreview);
    QObject::connect(height, &QSpinBox::valueChanged, dialog, showPreview);
    showPreview();
    QObject::connect(dialog, &QDialog::accepted, parent, [=] { accept(chosenKind(), chosenSize()); });
    dialog->run([=] {
        chosenSize().check();
        for (const QSpinBox* box : {width, height, dpi}) {
            QSettings().setValue(box->objectName(), box->value());
        }
    });
}

FigureSize SmallDialogs::lastFigureSize() {
    const QSettings settings;
    const FigureSize last{QSizeF(settings.value("figureWidth").toInt(), settings.value("figureHeight").toInt()),
                          settings.value("figureDpi").toInt()};
    try {
        last.check();
        return last;
    } catch (const InputError&) {
        return {};
    }
}

} // namespace hullfit
