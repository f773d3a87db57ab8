#include "ui/panels/results_panel.h"

#include "core/output/number_style.h"
#include "core/text/math_text.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QScrollBar>
#include <QTextBlock>

namespace hullfit {
namespace {

constexpr qsizetype kLongestResultLabel = 18;
// More would only be slow to lay out.
constexpr std::size_t kMostAnswerRows = 300;

// Only a long range may be broken across lines, between its ends.
QString keptWhole(const QString& number) {
    constexpr qsizetype kLongestUnbroken = 24;
    return number.size() > kLongestUnbroken ? mathAsHtml(number)
                                            : QStringLiteral("<nobr>%1</nobr>").arg(mathAsHtml(number));
}

// A power of ten that the value and the range share goes to the unit, since there is no room for it twice.
QStringList numbersAndUnit(const AnswerRow& row) {
    QString value = withPowersOfTen(row.shown.value);
    QString range = withPowersOfTen(row.shown.range);
    QString unit = row.unit;
    if (const qsizetype start = range.indexOf(u"] × "); start >= 0) {
        const QString power = range.mid(start + 1);
        if (value.endsWith(power) || value.isEmpty() || value == u"0") {
            value.remove(power);
            range.chop(power.size());
            unit = (QString(power).remove(u' ') + u' ' + unit).trimmed();
        }
    }
    return {keptWhole(value), keptWhole(range), mathAsHtml(unit)};
}

class AnswerHtml {
    Q_DECLARE_TR_FUNCTIONS(hullfit::ResultsPanel)

public:
    AnswerHtml(const AnswerTable& table, const Theme& theme)
        : table_(&table), theme_(&theme), faint_(QStringLiteral("color:%1;").arg(theme.shade(0.7).name())),
          hasUnits_(std::ranges::any_of(
              table.rows, [](const AnswerRow& row) { return !numbersAndUnit(row).back().isEmpty(); })) {}

    QString all() && {
        addConditions();
        // At the full width, rounding brings up a scroll bar.
        html_ += QStringLiteral("<table width='99%' cellspacing='0' cellpadding='0' style='margin-top:3px'>");
        addCells(
            {AnswerTable::tr("Name"), AnswerTable::tr("Value"), AnswerTable::tr("Range"), AnswerTable::tr("Unit")},
            faint_);
        const std::vector<AnswerRow>& rows = table_->rows;
        const std::size_t shown = std::min(rows.size(), kMostAnswerRows);
        for (std::size_t i = 0; i < shown; ++i) {
            if (i > 0 && rows[i].solution != rows[i - 1].solution) {
                addLine(rows[i].solution.toHtmlEscaped(), QStringLiteral("padding-top:5px;font-weight:600"));
            }
            addRow(rows[i],
                   i % 2 == 0 ? QStringLiteral("background-color:%1;").arg(theme_->shade(0.06).name()) : QString());
        }
        QStringList footnotes = table_->footnotes;
        if (shown < rows.size()) {
            footnotes << tr("These are the first %1 of %2 rows. A copy has them all.").arg(shown).arg(rows.size());
        }
        addLine(footnotes.join(u' ').toHtmlEscaped(), faint_);
        return html_ + QStringLiteral("</table>");
    }

private:
    void addConditions() {
        html_ +=
            QStringLiteral("<table width='100%' cellspacing='0' cellpadding='0'><tr><td style='padding-left:4px'>"
                           "<b title=\"%1\">%2</b></td><td align='right' style='padding-left:8px'>"
                           "<a href='#copy' style='text-decoration:none'>%3&nbsp;▾</a></td></tr></table>")
                .arg(asToolTip(table_->explanation).toHtmlEscaped(), table_->conditions.toHtmlEscaped(),
                     tr("Copy").toHtmlEscaped());
        if (!table_->caveats.isEmpty()) {
            html_ += QStringLiteral("<div style='margin-left:4px'>%1</div>")
                         .arg(table_->caveats.join(u' ').toHtmlEscaped());
        }
    }

    void addCells(const QStringList& cells, const QString& style) {
        html_ += QStringLiteral("<tr>");
        for (qsizetype i = 0; i < (hasUnits_ ? 4 : 3); ++i) {
            html_ += QStringLiteral("<td align='%1' style='padding:1px 4px;%2'>%3</td>")
                         .arg(i == 1 ? u"right" : u"left", style, cells[i]);
        }
        html_ += QStringLiteral("</tr>");
    }

    void addLine(const QString& line, const QString& style) {
        if (!line.isEmpty()) {
            html_ += QStringLiteral("<tr><td colspan='%1' style='padding:1px 4px;%2'>%3</td></tr>")
                         .arg(hasUnits_ ? u"4" : u"3", style, line);
        }
    }

    void addRow(const AnswerRow& row, const QString& shade) {
        QString name = mathAsHtml(row.name);
        if (!row.formula.isEmpty()) {
            name = QStringLiteral("<span title=\"%1\">%2</span>").arg(asToolTip(row.formula).toHtmlEscaped(), name);
        }
        if (row.dataSet) {
            name.prepend(QStringLiteral("<span style='color:%1'>■</span> ")
                             .arg(theme_->dataSet(*row.dataSet).pen.color().name()));
        }
        // A long name takes a line of its own, and leaves the numbers their room.
        if (row.name.size() > kLongestResultLabel) {
            addLine(std::exchange(name, {}), shade);
        }
        addCells(QStringList(QStringLiteral("<nobr>%1</nobr>").arg(name)) + numbersAndUnit(row), shade);
        for (const QString& remark : {mathAsHtml(withPowersOfTen(row.parts)), row.note.toHtmlEscaped()}) {
            addLine(remark, shade + faint_ + QStringLiteral("padding-left:18px"));
        }
    }

    const AnswerTable* table_;
    const Theme* theme_;
    QString faint_;
    bool hasUnits_;
    QString html_;
};

// The cell or title that has just this text, but for a mark of colour before it.
QTextCursor cellWith(const QTextDocument& document, const QString& text) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QString own = block.text().remove(u'■').simplified();
        if (own == text || (block.text().startsWith(u'■') && own.startsWith(text + u' '))) {
            return QTextCursor(block);
        }
    }
    return {};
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
    const QTextCursor found = cellWith(*document(), mathAsPlainText(*added).simplified());
    const int top = cursorRect(found).top();
    if (!found.isNull() && (top < 0 || top > viewport()->height() - 2 * fontMetrics().lineSpacing())) {
        verticalScrollBar()->setValue(verticalScrollBar()->value() + top - viewport()->height() / 3);
    }
}

QString ResultsPanel::leadingHtml(const Theme& theme) const {
    return table_.rows.empty() ? QString() : AnswerHtml(table_, theme).all();
}

void ResultsPanel::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addSeparator();
    menu->addActions(copyMenu_->actions());
    menu->popup(event->globalPos());
}

} // namespace hullfit
