// A report's content, free of any format. Every string is plain text, but for mathematics between dollar signs;
// each writer escapes it in its own way.
#pragma once

#include "core/output/wording.h"
#include "core/report/equation.h"
#include "core/study/tool_outcome.h"

#include <QSizeF>
#include <QStringList>

#include <variant>
#include <vector>

namespace hullfit {

enum class PlotKind : std::uint8_t { Data, Parameters, Status, Corner };

struct Report {
    static constexpr qsizetype kMostRowsOfShortGrid = 36;

    struct Heading {
        QString text;
        bool isMinor = false;
    };
    struct Paragraph {
        QString text;
        bool isStrong = false;
    };
    struct Bullets {
        QStringList items;
    };
    struct Grid {
        QStringList header; ///< Without one, the grid is a list of labels and values.
        QList<QStringList> rows;

        /// It is kept on one page.
        bool isShort() const { return rows.size() <= kMostRowsOfShortGrid; }
    };
    struct Picture {
        QString caption;
        QSize units;
        QByteArray data; ///< SVG for HTML and PDF, PNG for Markdown, and pgf for LaTeX.
    };
    struct Command {
        QStringList words; ///< Already quoted for the shell. A line may break between any two.
    };
    struct Equation {
        MathNode formula;
        QString text;                   ///< As it was typed.
        std::optional<Picture> picture; ///< For a writer that cannot typeset.
    };
    using Block = std::variant<Heading, Paragraph, Bullets, Grid, Picture, Command, Equation>;

    QString title;
    QString byline;
    std::vector<Block> blocks;

    void addGroup(const FindingGroup& group, bool isMinor = false);
};

/// Draws a figure of so many millimetres, in the form that the report's writer needs.
struct Illustrator {
    std::function<Report::Picture(PlotKind, QSizeF, const QString& caption)> ofFit;
    std::function<Report::Picture(std::shared_ptr<const ToolOutcome>, QSizeF, const QString& caption)> ofTool;
    std::function<std::optional<Report::Picture>(const MathNode&)> ofEquation;
};

/// The fit, if the scene has a result, and then each tool. `projectPath` is where the study is saved as it now is,
/// if it is.
Report describeStudy(const Scene& scene, const std::vector<ToolRun>& tools, const QString& projectPath,
                     const Illustrator& illustrator);

/// These run on any thread.
QByteArray reportToHtml(const Report& report);
QByteArray reportToMarkdown(const Report& report);
QByteArray reportToLatex(const Report& report);

/// The words on as few lines of about `length` characters as they fit, continued with backslashes.
QStringList commandLines(const Report::Command& command, qsizetype length);

} // namespace hullfit
