#include "ui/panels/results_panel.h"

#include "core/output/number_style.h"
#include "core/text/math_text.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QScrollBar>

namespace hullfit {
namespace {

constexpr qsizetype kLongestResultLabel = 18;
// More would only be slow to lay out.
constexpr std::size_t kMostAnswerRows = 300;

QString numberAsHtml(const QString& number) {
    return mathAsHtml(withPowersOfTen(number));
}

QString lineAcross(const QString& html, const QString& style) {
    return QStringLiteral("<tr><td colspan='4' style='%1'>%2</td></tr>").arg(style, html);
}

QString htmlOfRow(const AnswerRow& row, const Theme& theme, bool isShaded) {
    const QString shade =
        isShaded ? QStringLiteral("background-color:%1;").arg(theme.shade(0.05).name()) : QString();
    const QString cell = QStringLiteral("<td style='%1padding:1px 4px;").arg(shade);
    QString name = mathAsHtml(row.name);
    if (!row.formula.isEmpty()) {
        name = QStringLiteral("<span title=\"%1\">%2</span>").arg(asToolTip(row.formula).toHtmlEscaped(), name);
    }
    if (row.dataSet) {
        name.prepend(QStringLiteral("<span style='color:%1'>■</span>&nbsp;")
                         .arg(theme.dataSet(*row.dataSet).pen.color().name()));
    }
    QString html = QStringLiteral("<tr>");
    // A long name takes a line of its own, and leaves the numbers their room.
    if (row.name.size() > kLongestResultLabel) {
        html.prepend(lineAcross(std::exchange(name, {}), shade + QStringLiteral("padding:1px 4px")));
    }
    const auto whole = [](QString number) {
        return number.replace(QStringLiteral(", "), QStringLiteral(",&nbsp;"))
            .replace(QStringLiteral("× "), QStringLiteral("×&nbsp;"));
    };
    const bool isShort = row.shown.range.size() <= 32;
    html += QStringLiteral(
                "%1white-space:pre'>%2</td>%1' align='right'>%3</td>%1'>%4</td>%1white-space:pre'>%5</td></tr>")
                .arg(cell, name, whole(numberAsHtml(row.shown.value)),
                     isShort ? whole(numberAsHtml(row.shown.range)) : numberAsHtml(row.shown.range),
                     mathAsHtml(row.unit));
    for (const QString& remark : {numberAsHtml(row.parts), row.note.toHtmlEscaped()}) {
        if (!remark.isEmpty()) {
            html +=
                lineAcross(remark, shade + QStringLiteral("padding-left:18px;color:") + theme.shade(0.7).name());
        }
    }
    return html;
}

} // namespace

ResultsPanel::ResultsPanel(Document& document, QMenu& copyMenu, QWidget* parent)
    : FindingsView(kLongestResultLabel, parent), document_(&document), copyMenu_(&copyMenu) {
    setAccessibleName(tr("Results"));
    connect(&document, &Document::sceneChanged, this, &ResultsPanel::follow);
    connect(&document, &Document::dataReplaced, this, [this] {
        questions_.reset();
        forgetPlace();
    });
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.fragment() == u"copy") {
            copyMenu_->popup(viewport()->mapToGlobal(
                QPoint(viewport()->width() - copyMenu_->sizeHint().width(), 2 * fontMetrics().lineSpacing())));
        }
    });
}

void ResultsPanel::follow() {
    const Scene& scene = document_->scene();
    setFigureStyle(scene.study.style);
    table_ = AnswerTable::of(scene);
    std::vector<FindingGroup> groups = AnswerTable::findingsBeside(scene);
    QStringList questions;
    for (const AnswerRow& row : table_.rows) {
        questions << (row.isQuestion ? QStringList(row.name) : QStringList());
    }
    for (const FindingGroup& group : groups) {
        questions << (group.isQuestion && !group.isDetail ? QStringList(group.title) : QStringList());
    }
    showGroups(std::move(groups));
    if (scene.analysis && !document_->isInGesture()) {
        showNewAnswer(questions);
    }
}

// Below many parameters it would be out of sight.
void ResultsPanel::showNewAnswer(const QStringList& questions) {
    const std::optional<QStringList> before = std::exchange(questions_, questions);
    const std::vector<std::string>& parameters = document_->scene().model->parameters;
    // What comes with another model was not asked for.
    if (std::exchange(parameters_, parameters) != parameters || !before || questions.size() < before->size()) {
        return;
    }
    const QSet<QString> known(before->begin(), before->end());
    const auto added =
        std::ranges::find_if(questions, [&known](const QString& name) { return !known.contains(name); });
    if (added == questions.end()) {
        return;
    }
    emit answered();
    QTextCursor found;
    for (QTextCursor next = document()->find(mathAsPlainText(*added), 0, QTextDocument::FindCaseSensitively);
         !next.isNull() && found.isNull();
         next = document()->find(next.selectedText(), next, QTextDocument::FindCaseSensitively)) {
        found = next.block().text().endsWith(next.selectedText()) &&
                        next.positionInBlock() <= next.selectedText().size() + 2
                    ? next
                    : found;
    }
    const int top = cursorRect(found).top();
    if (!found.isNull() && (top < 0 || top > viewport()->height() - 2 * fontMetrics().lineSpacing())) {
        verticalScrollBar()->setValue(verticalScrollBar()->value() + top - viewport()->height() / 3);
    }
}

QString ResultsPanel::leadingHtml(const Theme& theme) const {
    if (table_.rows.empty()) {
        return {};
    }
    const QString faint = QStringLiteral("color:") + theme.shade(0.65).name();
    QString html =
        QStringLiteral("<table width='100%' cellspacing='0' cellpadding='0'><tr><td style='padding-left:4px'>"
                       "<b title=\"%1\">%2</b>%3</td><td align='right' style='padding-left:8px;white-space:pre'>"
                       "<a href='#copy' style='text-decoration:none'>%4 ▾</a></td></tr></table>")
            .arg(asToolTip(table_.explanation).toHtmlEscaped(), table_.conditions.toHtmlEscaped(),
                 table_.caveats.isEmpty() ? QString()
                                          : QStringLiteral("<br>") + table_.caveats.join(u' ').toHtmlEscaped(),
                 tr("Copy").toHtmlEscaped());
    const bool hasUnits =
        std::ranges::any_of(table_.rows, [](const AnswerRow& row) { return !row.unit.isEmpty(); });
    html += QStringLiteral("<table width='100%' cellspacing='0' cellpadding='0' style='margin-top:3px'><tr>"
                           "%1>%2</td>%1 align='right'>%3</td>%1>%4</td>%1>%5</td></tr>")
                .arg(QStringLiteral("<td style='padding:1px 4px;%1'").arg(faint), AnswerTable::tr("Name"),
                     AnswerTable::tr("Value"), AnswerTable::tr("Range"),
                     hasUnits ? AnswerTable::tr("Unit") : QString());
    const std::size_t shown = std::min(table_.rows.size(), kMostAnswerRows);
    for (std::size_t i = 0; i < shown; ++i) {
        const AnswerRow& row = table_.rows[i];
        if (i > 0 && row.solution != table_.rows[i - 1].solution) {
            html += lineAcross(row.solution.toHtmlEscaped(), QStringLiteral("padding:5px 4px 1px;font-weight:600"));
        }
        html += htmlOfRow(row, theme, i % 2 == 0);
    }
    if (shown < table_.rows.size()) {
        html += lineAcross(tr("These are the first %1 of %2 rows. A copy has them all.")
                               .arg(shown)
                               .arg(table_.rows.size())
                               .toHtmlEscaped(),
                           QStringLiteral("padding:4px;") + faint);
    }
    return html + QStringLiteral("</table>");
}

void ResultsPanel::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    menu->addActions(copyMenu_->actions());
    menu->popup(event->globalPos());
}

} // namespace hullfit
