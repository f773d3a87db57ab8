#include "ui/panels/formula_editor.h"

#include "core/output/data_notes.h"
#include "core/table/roles/model_lines.h"
#include "ui/document/model_commands.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

QTextEdit::ExtraSelection stretchAt(const QPlainTextEdit& editor, qsizetype position, qsizetype length) {
    QTextEdit::ExtraSelection stretch{QTextCursor(editor.document()), {}};
    stretch.cursor.setPosition(static_cast<int>(position));
    stretch.cursor.setPosition(static_cast<int>(position + length), QTextCursor::KeepAnchor);
    return stretch;
}

} // namespace

void underlineMistake(QPlainTextEdit& editor, qsizetype position, qsizetype length) {
    const QString text = editor.toPlainText();
    position = std::min(position, text.size() - 1);
    while (position > 0 && text[position].isSpace()) {
        --position;
    }
    QTextEdit::ExtraSelection stretch =
        stretchAt(editor, position, std::clamp<qsizetype>(length, 1, text.size() - position));
    const QColor colour = Theme(editor.palette()).bad();
    stretch.format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
    stretch.format.setUnderlineColor(colour);
    stretch.format.setBackground(withAlpha(colour, 0.25));
    editor.setExtraSelections({stretch});
}

FormulaEditor::FormulaEditor(Document& document, QWidget* parent) : QPlainTextEdit(parent), document_(&document) {
    constexpr int kLines = 3;
    setObjectName(QStringLiteral("formula"));
    setAccessibleName(tr("Formula of the model"));
    setPlaceholderText(tr("for example A*exp(-k*x)"));
    setToolTip(asToolTip(tr("x and the names of columns are variables. Any other name is a parameter to be fitted, "
                            "and needs no starting guess. Enter fits the formula, and Escape takes it back.")));
    setTabChangesFocus(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(kLines * fontMetrics().lineSpacing() + 12);
    connect(this, &QPlainTextEdit::textChanged, this, &FormulaEditor::check);
    connect(document_, &Document::studyChanged, this, &FormulaEditor::followDocument);
    followDocument();
}

// What is being typed survives other changes of the document, but not another model.
void FormulaEditor::followDocument() {
    const QString text = QString::fromStdString(document_->scene().model->text);
    const bool hasOtherSource = std::exchange(source_, document_->study().source) != document_->study().source;
    if (std::exchange(shown_, text) != text && isChanged()) {
        revert();
    } else if (hasOtherSource || !isChanged()) {
        check();
    }
}

void FormulaEditor::revert() {
    setPlainText(shown_);
    moveCursor(QTextCursor::End);
}

void FormulaEditor::apply() {
    if (!isChanged() || formula().trimmed().isEmpty()) {
        return;
    }
    ModelCommands::choose(*document_, formula(), this, [this, typed = formula()](const InputError* refusal) {
        if (refusal == nullptr) {
            isChanged() && formula() == typed ? revert() : void();
        } else if (dynamic_cast<const FormulaMistake*>(refusal) != nullptr) {
            check();
        } else {
            emit explained(refusal->message(), true);
        }
    });
}

void FormulaEditor::insertAround(const QString& before, const QString& after) {
    QTextCursor cursor = textCursor();
    cursor.insertText(before + cursor.selectedText() + after);
    cursor.setPosition(cursor.position() - static_cast<int>(after.size()));
    setTextCursor(cursor);
    setFocus();
}

void FormulaEditor::check() {
    const Source& source = *document_->study().source;
    setExtraSelections({});
    if (formula().trimmed().isEmpty()) {
        emit explained(tr("Type a formula of x, with any names for its parameters."), false);
        return;
    }
    try {
        if (!isChanged()) {
            markNames(*document_->scene().model);
            const QStringList lines = QStringList(describe(*document_->scene().model, source.roles)) +
                                      DataNotes::doubts(document_->study());
            emit explained(lines.join(u'\n'), false);
            return;
        }
        const std::optional<ModelPreset> preset = findPreset(formula(), *source.table);
        const QString text = preset ? preset->text : formula();
        const Roles roles = withVariablesOf(text, *source.table, source.roles);
        const std::shared_ptr<const Model> model =
            VariableNames(*source.table, roles).model(text, document_->study().settings.constants);
        markNames(*model);
        emit explained(describe(*model, roles) + u'\n' + tr("Press Enter to fit it."), false);
    } catch (const FormulaMistake& mistake) {
        underlineMistake(*this, mistake.position, mistake.length);
        emit explained(mistake.cause.left(1).toUpper() + mistake.cause.mid(1) + u'.', true);
    } catch (const InputError& error) {
        emit explained(error.message(), true);
    }
}

QString FormulaEditor::describe(const Model& model, const Roles& roles) const {
    const Table& table = *document_->study().source->table;
    QStringList variables;
    for (std::size_t i = 0; i < model.variables.size(); ++i) {
        const QString name = QString::fromStdString(model.variables[i]);
        const std::optional<std::size_t> column = table.findColumn(roles.variable(i).column);
        const QString heading = column ? table.columns[*column].name : QString();
        const auto isUse = [&](const Step& step) {
            return step.operation == Operation::Symbol && step.left == model.size() + i;
        };
        if (std::ranges::any_of(model.formula.steps, isUse)) {
            variables << (heading.isEmpty() || heading == name ? name : tr("%1 (%2)").arg(name, heading));
        }
    }
    const auto orNone = [](const QString& names) { return names.isEmpty() ? tr("none") : names; };
    std::vector<std::string> steps;
    std::ranges::transform(ModelLines(QString::fromStdString(model.text)).steps(), std::back_inserter(steps),
                           &Symbol::name);
    return tr("Parameters: %1\nColumns: %2")
               .arg(orNone(listOfNames(model.plain().parameters)), orNone(variables.join(QStringLiteral(", ")))) +
           (steps.empty() ? QString() : u'\n' + tr("Steps: %1").arg(listOfNames(steps)));
}

void FormulaEditor::markNames(const Model& model) {
    static const QRegularExpression kName(QStringLiteral(R"re("[^"]*"|`[^`]*`|@\d+|(?<![\w.])[^\W\d][\w.]*)re"),
                                          QRegularExpression::UseUnicodePropertiesOption);
    const Theme theme(palette());
    QList<QTextEdit::ExtraSelection> stretches;
    for (const QRegularExpressionMatch& match : kName.globalMatch(formula())) {
        const std::string name = match.captured().remove(u'"').remove(u'`').toStdString();
        const bool isParameter = model.hasName(name);
        if (isParameter || name == "x" || std::ranges::count(model.variables, name) > 0) {
            stretches << stretchAt(*this, match.capturedStart(), match.capturedLength());
            stretches.back().format.setForeground(isParameter ? theme.set(SetKind::United).pen.color()
                                                              : theme.good());
        }
    }
    setExtraSelections(stretches);
}

void FormulaEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        event->modifiers().testFlag(Qt::ShiftModifier) ? insertPlainText(QStringLiteral("\n")) : apply();
    } else if (event->key() == Qt::Key_Escape) {
        revert();
    } else if (!isChanged() && event->matches(QKeySequence::Undo)) {
        // With nothing typed, it is the change of the model that is meant.
        document_->undoStack().undo();
    } else if (!isChanged() && event->matches(QKeySequence::Redo)) {
        document_->undoStack().redo();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

void FormulaEditor::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        apply();
    }
}

void FormulaEditor::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        check();
    }
}

} // namespace hullfit
