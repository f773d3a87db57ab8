#include "core/report/html_blocks.h"

#include "core/text/math_text.h"

namespace hullfit {
namespace {

QString element(const char* tag, const QString& text, const char* attributes = "") {
    return QStringLiteral("<%1%2>%3</%1>").arg(QLatin1String(tag), QLatin1String(attributes), mathAsHtml(text));
}

struct HtmlOfBlock {
    const std::function<QString(const Report::Picture&)>* sourceOf;

    QString operator()(const Report::Heading& heading) const {
        return element(heading.isMinor ? "h3" : "h2", heading.text);
    }
    QString operator()(const Report::Paragraph& paragraph) const {
        return element("p", paragraph.text, paragraph.isStrong ? R"( class="strong")" : "");
    }
    QString operator()(const Report::Command& command) const {
        return QStringLiteral("<pre>%1</pre>").arg(commandLines(command, 80).join(u'\n').toHtmlEscaped());
    }
    QString operator()(const Report::Equation& equation) const {
        return equation.picture ? imageOf(*equation.picture, "equation")
                                : QStringLiteral(R"(<math display="block" alttext="%1">%2</math>)")
                                      .arg(equation.text.toHtmlEscaped(), equationToMathMl(equation.formula));
    }

    QString operator()(const Report::Bullets& bullets) const {
        QString html;
        for (const QString& item : bullets.items) {
            html += element("li", item) + u'\n';
        }
        return QStringLiteral("<ul>\n%1</ul>").arg(html);
    }

    QString operator()(const Report::Grid& grid) const {
        const auto rowOf = [&grid](const char* tag, const QStringList& cells) {
            QString html;
            for (qsizetype i = 0; i < cells.size(); ++i) {
                const bool isNumber = cells.size() > 3 && i + 1 < cells.size();
                html += element(tag, cells[i],
                                isNumber
                                    ? R"( align="right")"
                                    : (grid.header.isEmpty() && i > 0 ? R"( class="strong")" : R"( align="left")"));
            }
            return QStringLiteral("<tr>%1</tr>\n").arg(html);
        };
        QString html =
            grid.header.isEmpty() ? QString() : QStringLiteral("<thead>%1</thead>\n").arg(rowOf("th", grid.header));
        for (const QStringList& cells : grid.rows) {
            html += rowOf("td", cells);
        }
        return (grid.isShort() ? QStringLiteral("<table class=\"short\">\n%1</table>")
                               : QStringLiteral("<table>\n%1</table>"))
            .arg(html);
    }

    QString operator()(const Report::Picture& picture) const {
        return imageOf(picture, "figure") + element("p", picture.caption, R"( class="note" align="center")");
    }

    QString imageOf(const Report::Picture& picture, const char* kind) const {
        return QStringLiteral(R"(<p class="%5" align="center"><img width="%1" height="%2" alt="%3" src="%4"></p>)")
            .arg(QString::number(picture.units.width()), QString::number(picture.units.height()),
                 picture.caption.toHtmlEscaped(), (*sourceOf)(picture), QLatin1String(kind));
    }
};

} // namespace

QString titleToHtml(const Report& report) {
    return element("h1", report.title) + u'\n' + element("p", report.byline, R"( class="note")");
}

QString blockToHtml(const Report::Block& block, const std::function<QString(const Report::Picture&)>& sourceOf) {
    return std::visit(HtmlOfBlock{&sourceOf}, block);
}

QByteArray reportToHtml(const Report& report) {
    QString body = titleToHtml(report) + u'\n';
    for (const Report::Block& block : report.blocks) {
        body += blockToHtml(block,
                            [](const Report::Picture& picture) {
                                return QStringLiteral("data:image/svg+xml;base64,") +
                                       QLatin1String(picture.data.toBase64());
                            }) +
                u'\n';
    }
    return QStringLiteral(R"(<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
%1
<style>
body { font: 15px/1.5 system-ui, sans-serif; color: #202328; background: #fff; max-width: 46em; margin: 2em auto; padding: 0 1em }
h1 { font-size: 1.6em; line-height: 1.2; margin-bottom: 0 }
h2 { font-size: 1.15em; margin: 1.6em 0 .4em; break-after: avoid }
h3 { font-size: 1em; margin: 1.2em 0 .2em; break-after: avoid }
p, ul, table { margin: .4em 0 }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th { border-bottom: 1px solid #888 }
th, td { padding: .1em 1.4em .1em 0 }
pre { background: #f3f4f6; padding: .6em .8em; overflow-x: auto }
img { max-width: 100%; height: auto }
math { font-size: 1.2em; margin: .6em 0 }
.short { break-inside: avoid }
.strong { font-weight: 600 }
.note { color: #5c6068; font-size: .9em }
.figure { margin-top: 1.6em }
</style>
</head>
<body>
%2</body>
</html>
)")
        .arg(QStringLiteral("<title>%1</title>").arg(mathAsPlainText(report.title).toHtmlEscaped()), body)
        .toUtf8();
}

} // namespace hullfit
