// The fit's answer as a table, with all else folded away below it.
#pragma once

#include "core/output/answer_table.h"
#include "ui/document/document.h"
#include "ui/panels/findings_view.h"

class QMenu;

namespace hullfit {

class ResultsPanel : public FindingsView {
    Q_OBJECT

public:
    /// The menu has the ways to copy the answer.
    ResultsPanel(Document& document, QMenu& copyMenu, QWidget* parent = nullptr);

signals:
    /// A question was just entered, and its answer has arrived.
    void answered();

protected:
    QString leadingHtml(const Theme& theme) const override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void follow();
    void showNewAnswer(const QStringList& questions);

    Document* document_;
    QMenu* copyMenu_;
    AnswerTable table_;
    /// Those that were last on show, if the same data have been solved before.
    std::optional<QStringList> questions_;
    std::vector<std::string> parameters_;
};

} // namespace hullfit
