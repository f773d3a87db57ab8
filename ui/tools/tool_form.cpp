#include "ui/tools/tool_form.h"

#include "ui/labels.h"
#include "ui/tools/typing.h"

#include <QFormLayout>
#include <QLineEdit>

namespace hullfit {

ToolForm::ToolForm(Document& document, Tool tool, QWidget* parent)
    : QWidget(parent), document_(&document), layout_(new QVBoxLayout(this)) {
    constexpr std::array kContents{&ToolForm::addBudget, &ToolForm::addSample, &ToolForm::addAcceptance,
                                   &ToolForm::addTotal, &ToolForm::addLocation};
    (this->*kContents[static_cast<std::size_t>(tool)])();
}

bool ToolForm::mark(const ToolMistake& mistake) {
    return std::ranges::count_if(markers_, [&mistake](const auto& marker) { return marker(mistake); }) > 0;
}

void ToolForm::addFields(const std::vector<Field>& fields) {
    auto* rows = new QFormLayout;
    layout_->addLayout(rows);
    for (const Field& field : fields) {
        addField(*rows, field);
    }
}

void ToolForm::addField(QFormLayout& rows, const Field& field) {
    auto* edit = new QLineEdit;
    edit->setObjectName(QStringLiteral("tool-") + QLatin1String(field.name));
    edit->setAccessibleName(field.label);
    edit->setPlaceholderText(field.placeholder);
    edit->setToolTip(asToolTip(field.help));
    typeIntoDocument(*edit, *document_);
    auto* label = new QLabel(field.label);
    label->setToolTip(edit->toolTip());
    QLabel* error = makePlainLabel();
    error->setObjectName(edit->objectName() + QStringLiteral("Error"));
    rows.addRow(label, edit);
    rows.addRow(error);
    setRowShown(rows, error, false);
    if (focusProxy() == nullptr) {
        setFocusProxy(edit);
    }

    const auto follow = [this, edit, textIn = field.text] {
        ToolSettings tools = document_->study().tools;
        if (textIn(tools) != edit->text().trimmed()) {
            edit->setText(textIn(tools));
        }
    };
    follow();
    connect(document_, &Document::toolsChanged, edit, follow);
    connect(edit, &QLineEdit::textEdited, this, [this, field](const QString& text) {
        document_->change(
            tr("Change “%1”").arg(field.label), [&](Study& study) { field.text(study.tools) = text.trimmed(); },
            Document::Merge::Typing);
    });
    connect(edit, &QLineEdit::returnPressed, this, [this] { focusNextChild(); });
    markers_.emplace_back([&rows, edit, error, name = QLatin1String(field.name)](const ToolMistake& mistake) {
        const bool isHere = mistake.field == name;
        const bool isMissing = edit->text().trimmed().isEmpty();
        QPalette colours;
        if (isHere) {
            colours.setColor(QPalette::Base, backgroundOfMistake(isMissing));
        }
        edit->setPalette(colours);
        showEntryMessage(*error, isHere ? mistake.message : QString(), isMissing);
        setRowShown(rows, error, isHere);
        return isHere;
    });
}

void ToolForm::addHint(const QString& text) {
    QLabel* hint = makePlainLabel(text);
    hint->setForegroundRole(QPalette::PlaceholderText);
    layout_->addWidget(hint);
}

EntryPanel* ToolForm::addTable(EntryModel* model, const char* name, const QString& title, const QString& fileHelp) {
    auto* panel = new EntryPanel(*model, QLatin1String(name), fileHelp);
    panel->table().setAccessibleName(title);
    layout_->addWidget(panel, 1);
    markers_.emplace_back([panel](const ToolMistake& mistake) { return panel->mark(mistake); });
    if (focusProxy() == nullptr) {
        setFocusProxy(&panel->table());
    }
    return panel;
}

} // namespace hullfit
