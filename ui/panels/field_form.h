// A form whose fields show parts of the document's state and change them, each as one undo step.
#pragma once

#include "core/study/options.h"
#include "ui/document/document.h"

#include "core/study/question_text.h"
#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace hullfit {

class FieldForm : public QWidget {
    Q_OBJECT

public:
    /// A setting that is typed. `read` throws `InputError`, and `write` gives text that `read` accepts.
    struct Field {
        QString name;
        QString label;
        QString placeholder;
        QString help;
        std::function<QString(const Study&)> write;
        std::function<void(const QString&, Study&)> read;
        bool readsColumns = false; ///< Then `read` may run on a worker.
    };
    /// A setting that is picked from a list.
    struct Choice {
        QString name;
        QString label;
        QStringList items;
        QString help;
        std::function<int(const Study&)> write;
        std::function<void(int, Study&)> read;
    };
    using Condition = std::function<bool(const Study&)>;
    using FieldOfVariable = std::function<Field(std::size_t index, const QString& name)>;

    explicit FieldForm(Document& document, QWidget* parent = nullptr);

    const Document& document() const { return *document_; }
    QFormLayout& rows() const { return *rows_; }
    QWidget* addHeading(const QString& text);
    /// The plain field or choice that the table of options declares.
    QWidget* addOption(const Option& option);
    static Field fieldOf(const Option& option);
    QWidget* addField(const Field& field);
    QWidget* addChoice(const Choice& choice);
    /// With several variables, a field for each from number `first` on. They follow the model.
    void addVariableFields(std::size_t first, const FieldOfVariable& fieldOf);
    /// Shows the widget's row only while the condition holds.
    void showWhile(QWidget* widget, const Condition& condition);

private:
    void enter(const Field& field, const QString& text, QLineEdit& edit,
               const std::function<void(const InputError*)>& done);
    /// It takes two rows: the editor, and below it the reason for a refusal.
    QLineEdit* insertField(int row, const Field& field);

    Document* document_;
    QFormLayout* rows_;
};

/// The text of a field that takes several items.
template <typename Items, typename Write>
QString listText(const Items& items, const Write& write, const QString& separator = QStringLiteral("; ")) {
    QStringList texts;
    std::ranges::transform(items, std::back_inserter(texts), write);
    texts.removeAll(QString());
    return texts.join(separator);
}

/// The reverse.
template <typename Item>
std::vector<Item> itemsOf(const QString& text, Item (*parse)(const QString&)) {
    std::vector<Item> items;
    std::ranges::transform(splitList(text), std::back_inserter(items), parse);
    return items;
}

} // namespace hullfit
