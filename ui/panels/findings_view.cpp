#include "ui/panels/findings_view.h"

#include "core/text/math_text.h"
#include "ui/control_names.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QScopedValueRollback>
#include <QScrollBar>

namespace hullfit {
namespace {

// A value with its range is broken between the two, and not within the range.
QString withRangeKeptWhole(QString text) {
    if (const qsizetype start = text.indexOf(u"  ["); start >= 0) {
        if (const qsizetype comma = text.indexOf(u", ", start); comma >= 0) {
            text[comma + 1] = QChar::Nbsp;
        }
    }
    return text;
}

QString htmlOf(const FindingGroup& group, const Theme& theme, bool isFirst, qsizetype longestLabel) {
    QColor colour = theme.shade(0.45);
    if (group.isAsymptote) {
        colour = theme.asymptote().pen.color();
    } else if (group.isStatistical && group.isQuoted && !group.set) {
        colour = theme.confidenceSet().pen.color();
    } else if (group.set || group.isQuoted) {
        colour = (group.set ? theme.set(*group.set) : theme.crudeSet()).pen.color();
    }
    const QString remark = QStringLiteral("<span style='color:%1'>%2</span>")
                               .arg(theme.shade(0.65).name(), withControlNames(group.remark).toHtmlEscaped());
    QString html = QStringLiteral("<tr><td colspan='2' style='padding-top:%1px'><span style='color:%2'>■</span> <b "
                                  "title=\"%3\">%4</b> %5</td></tr>")
                       .arg(QString::number(isFirst ? 0 : 7), colour.name(),
                            asToolTip(withControlNames(group.explanation)).toHtmlEscaped(),
                            group.title.toHtmlEscaped(), group.findings.empty() ? remark : QString());
    for (const Finding& finding : group.findings) {
        const bool standsAlone = finding.label.size() > longestLabel;
        if (standsAlone) {
            html += QStringLiteral("<tr><td colspan='2' style='padding-left:14px'>%1</td></tr>")
                        .arg(finding.label.toHtmlEscaped());
        }
        html += QStringLiteral("<tr><td style='padding-left:14px; padding-right:10px; white-space:pre'>%1</td>"
                               "<td width='100%' style='font-weight:%2'>%3</td></tr>")
                    .arg(standsAlone ? QString() : finding.label.toHtmlEscaped(),
                         QString::number(group.isQuoted ? 600 : 400),
                         mathAsHtml(withRangeKeptWhole(withCommonPower(finding.value))));
    }
    if (!group.findings.empty() && !group.remark.isEmpty()) {
        html += QStringLiteral("<tr><td colspan='2' style='padding-left:14px'>%1</td></tr>").arg(remark);
    }
    return html;
}

} // namespace

FindingsView::FindingsView(qsizetype longestLabel, QWidget* parent)
    : QTextBrowser(parent), longestLabel_(longestLabel) {
    setFrameShape(QFrame::NoFrame);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.fragment() == u"details") {
            setUnfolded(!isUnfolded_);
        }
    });
    // A number that is broken across lines could be misread.
    setWordWrapMode(QTextOption::WordWrap);
    document()->setDocumentMargin(8);
    // The view is empty between one result and the next, so the user's place is kept apart from the scroll bar.
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this,
            [this](int value) { scrolledTo_ = isRefilling_ || groups_.empty() ? scrolledTo_ : value; });
}

void FindingsView::showGroups(std::vector<FindingGroup> groups) {
    groups_ = std::move(groups);
    refresh();
}

void FindingsView::setUnfolded(bool isUnfolded) {
    isUnfolded_ = isUnfolded;
    refresh();
}

void FindingsView::refresh() {
    const Theme theme = Theme(palette()).styled(style_);
    QString rows;
    bool isAmongDetails = false;
    const QString leading = leadingHtml(theme);
    for (const FindingGroup& group : groups_) {
        if (group.isDetail && !std::exchange(isAmongDetails, true)) {
            rows += QStringLiteral("<tr><td colspan='2' style='padding-top:7px'><a href='#details' "
                                   "style='text-decoration:none'>%1 %2</a></td></tr>")
                        .arg(isUnfolded_ ? u"▾" : u"▸", tr("Details").toHtmlEscaped());
        }
        rows += group.isDetail && !isUnfolded_
                    ? QString()
                    : htmlOf(group, theme, rows.isEmpty() && leading.isEmpty(), longestLabel_);
    }
    rows = leading + QStringLiteral("<table width='100%' cellspacing='0' cellpadding='0'>%1</table>").arg(rows);
    if (std::exchange(shownRows_, rows) == rows) {
        return;
    }
    const QScopedValueRollback guard(isRefilling_, true);
    setHtml(rows);
    std::ignore = document()->size(); // Lays the text out, which gives the scroll bar its range.
    verticalScrollBar()->setValue(scrolledTo_);
}

void FindingsView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

} // namespace hullfit
