// An editor for the model's formula, which reads it at every key: it underlines a mistake, and colours the names.
#pragma once

#include "ui/document/document.h"

#include <QPlainTextEdit>

namespace hullfit {

/// The editor is not empty. What is missing at the end is marked on the last character.
void underlineMistake(QPlainTextEdit& editor, qsizetype position, qsizetype length);

class FormulaEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit FormulaEditor(Document& document, QWidget* parent = nullptr);

    /// Puts `before` and `after` around the selection, and leaves the cursor between them.
    void insertAround(const QString& before, const QString& after = {});
    /// Tells again what the text means.
    void check();

signals:
    /// What the text means, or what is wrong with it.
    void explained(const QString& text, bool isMistake);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QString formula() const { return toPlainText(); }
    bool isChanged() const { return formula().simplified() != shown_; }
    void followDocument();
    void revert();
    void apply();
    void markNames(const Model& model);
    QString describe(const Model& model, const Roles& roles) const;

    Document* document_;
    QString shown_; ///< The document's formula.
    std::shared_ptr<const Source> source_;
};

} // namespace hullfit
