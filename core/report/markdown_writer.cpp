#include "core/report/report.h"

#include "core/text/math_text.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// A bracket makes a link only when a parenthesis, bracket or colon follows its partner, or it names a picture.
// Ranges are left readable.
QString toMarkdown(const QString& text) {
    static const QRegularExpression kMarkup(QStringLiteral(R"(([\\`*_<>&|~#$@^]|\](?=[(\[:])|\[(?![-\d])))"));
    return mathAsHtml(text.simplified(),
                      [](QString part) { return part.replace(kMarkup, QStringLiteral("\\\\1")); });
}

struct MarkdownOfBlock {
    QStringList pictures; // At the end, where they do not interrupt someone who reads the source.

    QString operator()(const Report::Heading& heading) const {
        return (heading.isMinor ? QStringLiteral("### ") : QStringLiteral("## ")) + toMarkdown(heading.text);
    }
    QString operator()(const Report::Paragraph& paragraph) const {
        return paragraph.isStrong ? QStringLiteral("**%1**").arg(toMarkdown(paragraph.text))
                                  : toMarkdown(paragraph.text);
    }
    QString operator()(const Report::Command& command) const {
        return QStringLiteral("    ") +
               commandLines(command, 80).join(u'\n').replace(u'\n', QStringLiteral("\n    "));
    }

    // A name that needs a box of text might hold markup, which not every reader keeps out of mathematics.
    QString operator()(const Report::Equation& equation) const {
        const QString latex = equationToLatex(equation.formula);
        return latex.contains(u"\\textrm") ? toMarkdown(equation.text) : QStringLiteral("$$\n%1\n$$").arg(latex);
    }

    QString operator()(const Report::Bullets& bullets) const {
        QStringList lines;
        for (const QString& item : bullets.items) {
            lines << QStringLiteral("- ") + toMarkdown(item);
        }
        return lines.join(u'\n');
    }

    QString operator()(const Report::Grid& grid) const {
        const auto rowOf = [](const QStringList& cells) {
            QString line = QStringLiteral("|");
            for (const QString& cell : cells) {
                line += u' ' + toMarkdown(cell) + QStringLiteral(" |");
            }
            return line;
        };
        QStringList lines;
        if (!grid.header.isEmpty()) {
            lines << rowOf(grid.header)
                  << (grid.header.size() > 3 ? QStringLiteral("|--:") : QStringLiteral("|---"))
                             .repeated(grid.header.size() - 1) +
                         QStringLiteral("|---|");
        }
        for (const QStringList& cells : grid.rows) {
            lines
                << (grid.header.isEmpty()
                        ? QStringLiteral("- %1: **%2**").arg(toMarkdown(cells.value(0)), toMarkdown(cells.value(1)))
                        : rowOf(cells));
        }
        return lines.join(u'\n');
    }

    QString operator()(const Report::Picture& picture) {
        const QString name = QStringLiteral("[figure-%1]").arg(pictures.size() + 1);
        pictures << name + QStringLiteral(": data:image/png;base64,") + QLatin1String(picture.data.toBase64());
        return QStringLiteral("![]%1\n\n*%2*").arg(name, toMarkdown(picture.caption));
    }
};

} // namespace

QByteArray reportToMarkdown(const Report& report) {
    QStringList parts{QStringLiteral("# ") + toMarkdown(report.title), toMarkdown(report.byline)};
    MarkdownOfBlock writer;
    for (const Report::Block& block : report.blocks) {
        parts << std::visit(writer, block);
    }
    return (parts + writer.pictures).join(QStringLiteral("\n\n")).toUtf8() + '\n';
}

} // namespace hullfit
