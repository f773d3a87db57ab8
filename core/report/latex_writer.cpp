#include "core/report/latex_text.h"
#include "core/report/report.h"

#include <QRegularExpression>

namespace hullfit {
namespace {

// In numbers, a hyphen is a minus sign.
QString proseToLatex(const QString& text) {
    static const QRegularExpression kMinus(QStringLiteral(R"((?:(?<![\w-])|(?<=\de))-(?=[\d∞]))"));
    return mathTextToLatex(text, [](QString part) { return toLatex(part.replace(kMinus, QStringLiteral("−"))); });
}

struct LatexOfBlock {
    QString operator()(const Report::Heading& heading) const {
        return (heading.isMinor ? QStringLiteral("\\subsection*{%1}") : QStringLiteral("\\section*{%1}"))
            .arg(proseToLatex(heading.text));
    }
    QString operator()(const Report::Paragraph& paragraph) const {
        return paragraph.isStrong ? QStringLiteral("\\textbf{%1}").arg(proseToLatex(paragraph.text))
                                  : proseToLatex(paragraph.text);
    }

    QString operator()(const Report::Command& command) const {
        QStringList lines = commandLines(command, 80);
        for (QString& line : lines) {
            line = QStringLiteral("\\mbox{}") + toLatex(line).replace(u' ', QStringLiteral("\\ "));
        }
        return QStringLiteral("\\begin{flushleft}\\small\\ttfamily\n%1\n\\end{flushleft}")
            .arg(lines.join(QStringLiteral("\\\\*\n")));
    }

    QString operator()(const Report::Equation& equation) const {
        return QStringLiteral("\\hfequation{%1}").arg(equationToLatex(equation.formula));
    }

    QString operator()(const Report::Bullets& bullets) const {
        QString items;
        for (const QString& item : bullets.items) {
            items += QStringLiteral("\\item %1\n").arg(proseToLatex(item));
        }
        return QStringLiteral("\\begin{itemize}\\setlength{\\itemsep}{0pt}\n%1\\end{itemize}").arg(items);
    }

    QString operator()(const Report::Grid& grid) const {
        const auto rowOf = [](QStringList cells) {
            std::ranges::transform(cells, cells.begin(), proseToLatex);
            return cells.join(QStringLiteral(" & ")) + QStringLiteral(" \\\\\n");
        };
        QString rows;
        for (const QStringList& cells : grid.rows) {
            rows += rowOf(cells);
        }
        if (grid.header.isEmpty()) {
            return (grid.isShort()
                        ? QStringLiteral("\\begin{tabular}{@{}lp{0.7\\linewidth}}\n%1\\end{tabular}")
                        : QStringLiteral("\\begin{longtable}[l]{@{}lp{0.7\\linewidth}}\n%1\\end{longtable}"))
                .arg(rows);
        }
        const QString columns = QString(grid.header.size() - 1, grid.header.size() > 3 ? u'r' : u'l') + u'l';
        return (grid.isShort()
                    ? QStringLiteral("\\begin{tabular}{%1}\n\\hline\n%2\\hline\n%3\\hline\n\\end{tabular}")
                    : QStringLiteral(
                          "\\begin{longtable}[l]{%1}\n\\hline\n%2\\hline\\endhead\n%3\\hline\n\\end{longtable}"))
            .arg(columns, rowOf(grid.header), rows);
    }

    QString operator()(const Report::Picture& picture) const {
        return QStringLiteral("\\begin{center}\\begin{minipage}{\\linewidth}\\centering\n%1\n\n{\\small "
                              "%2}\n\\end{minipage}\\end{center}")
            .arg(QString::fromUtf8(picture.data), proseToLatex(picture.caption));
    }
};

// Latin Modern has no Cyrillic. Where no font for it is installed, pdfLaTeX prints each letter's number.
QString preambleForRussian(const QString& text) {
    QString fallback;
    for (char16_t letter = u'Ё'; letter <= u'ё'; ++letter) {
        if (isRussianLetter(letter) && text.contains(QChar(letter))) {
            fallback += QStringLiteral("    \\DeclareUnicodeCharacter{0%1}{[U+0%1]}\n")
                            .arg(QString::number(letter, 16).toUpper());
        }
    }
    return fallback.isEmpty() ? QString()
                              : QStringLiteral(R"(\ifPDFTeX
  \IfFileExists{t2aenc.def}{\usepackage[T2A]{fontenc}\def\rmdefault{cmr}\def\sfdefault{cmss}\def\ttdefault{cmtt}}{
%1  }
\else
  \IfFontExistsTF{DejaVu Serif}{
    \setmainfont{DejaVu Serif}[Scale=0.85]\setsansfont{DejaVu Sans}[Scale=0.85]\setmonofont{DejaVu Sans Mono}[Scale=0.85]}{}
\fi
\sloppy
)")
                                    .arg(fallback);
}

} // namespace

QByteArray reportToLatex(const Report& report) {
    QStringList parts;
    for (const Report::Block& block : report.blocks) {
        parts << std::visit(LatexOfBlock(), block);
    }
    const QString body = parts.join(QStringLiteral("\n\n"));
    return QStringLiteral(R"(\documentclass[a4paper]{article}
\usepackage[margin=24mm]{geometry}
\usepackage{graphicx,iftex,longtable,pgf}
\ifPDFTeX
  \usepackage[T1]{fontenc}
  \usepackage{lmodern}
  \newcommand\hfchar[2]{[U+#1]}
\else
  \usepackage{fontspec}
  \newcommand\hfchar[2]{\iffontchar\font"#1 #2\else[U+#1]\fi}
\fi
\newcommand\hfequation[1]{\sbox0{$\displaystyle #1$}\[\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\]}
%4\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5em}
\begin{document}
{\LARGE\bfseries %1\par}
{\small %2\par}

%3
\end{document}
)")
        .arg(mathTextToLatex(report.title, toLatex), toLatex(report.byline), body,
             preambleForRussian(report.title + report.byline + body))
        .toUtf8();
}

} // namespace hullfit
