#include "ui/tools/budget_formula.h"

#include "core/study/tool_entries.h"
#include "ui/labels.h"
#include "ui/panels/formula_editor.h"
#include "ui/tools/typing.h"

namespace hullfit {

BudgetFormula::BudgetFormula(InputModel& inputs, QWidget* parent) : QPlainTextEdit(parent) {
    constexpr int kLinesShown = 3;
    Document* edited = &inputs.document();
    setObjectName(QStringLiteral("budgetFormula"));
    setAccessibleName(tr("Formula of the result"));
    setPlaceholderText(tr("for example V^2/R"));
    setToolTip(asToolTip(tr("Every name is an input, and gets a row in the table. A formula may use + - * / ^, pi, "
                            "exp, log, log10, sqrt, abs, min, max, and the circular and hyperbolic functions.")));
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(kLinesShown * fontMetrics().lineSpacing() + 12);
    typeIntoDocument(*this, *edited);

    const auto follow = [this, edited] {
        if (const QString& text = edited->study().tools.budget.formula; text != formula()) {
            const QSignalBlocker quiet(this);
            setPlainText(text);
            moveCursor(QTextCursor::End);
        }
    };
    follow();
    connect(edited, &Document::toolsChanged, this, follow);
    connect(this, &QPlainTextEdit::textChanged, &inputs, [this, edited, &inputs] {
        const auto change = [&](Study& study) {
            setBudgetFormula(study.tools.budget, formula(), inputs.parametersOfFit());
        };
        edited->change(tr("Change the budget's formula"), change, Document::Merge::Typing);
    });
}

bool BudgetFormula::mark(const ToolMistake& mistake) {
    setExtraSelections({});
    if (mistake.position >= 0 && !formula().isEmpty()) {
        underlineMistake(*this, mistake.position, mistake.length);
    }
    return mistake.field == u"formula";
}

void BudgetFormula::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit finished();
    } else {
        QPlainTextEdit::keyPressEvent(event);
    }
}

} // namespace hullfit
