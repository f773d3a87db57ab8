#include "ui/report/exports.h"

#include "core/text/input_error.h"
#include "core/text/paths.h"
#include "ui/report/equation_picture.h"
#include "ui/report/pdf_writer.h"

#include <QFileInfo>

namespace hullfit {
namespace {

constexpr int kDpiInReports = 150;
constexpr int kWidthOfPage = 620;

Content contentOfFigure(const Figure& figure, const QString& path) {
    const QString suffix = Exports::imageSuffixes()[Exports::formatOf(path, Exports::imageSuffixes())];
    if (suffix == u"png") {
        return [picture = figure.toImage()] { return encodePng(picture); };
    }
    return [content = suffix == u"svg" ? figure.toSvg() : figure.toPdf()] { return content; };
}

} // namespace

QStringList Exports::imageSuffixes() {
    return {QStringLiteral("png"), QStringLiteral("svg"), QStringLiteral("pdf")};
}

QStringList Exports::reportSuffixes() {
    return {QStringLiteral("html"), QStringLiteral("pdf"), QStringLiteral("md"), QStringLiteral("tex")};
}

qsizetype Exports::formatOf(const QString& path, const QStringList& suffixes) {
    const qsizetype format = suffixes.indexOf(QFileInfo(path).suffix().toLower());
    if (format < 0) {
        throw InputError(tr("The name %1 must end in one of: .%2")
                             .arg(inQuotes(QFileInfo(path).fileName()), suffixes.join(QStringLiteral(" ."))));
    }
    return format;
}

Content Exports::image(const QString& path, const Scene& scene, const std::vector<PlotKind>& panels,
                       const Frames& frames, const FigureSize& size) {
    return contentOfFigure(Figure(scene, panels, frames, size), path);
}

Content Exports::image(const QString& path, std::shared_ptr<const ToolOutcome> outcome, const FigureSize& size) {
    return contentOfFigure(Figure(std::move(outcome), size), path);
}

Content Exports::report(const QString& path, const Scene& scene, const std::vector<ToolRun>& tools,
                        const Frames& frames, const QString& projectPath) {
    constexpr std::array kWriters{reportToHtml, reportToPdf, reportToMarkdown, reportToLatex};
    const qsizetype format = formatOf(path, reportSuffixes());
    const auto pictureOf = [suffix = reportSuffixes()[format]](const Figure& figure, const QString& caption) {
        const QByteArray data = suffix == u"tex" ? figure.toPgf().toUtf8()
                                                 : (suffix == u"md" ? encodePng(figure.toImage()) : figure.toSvg());
        return Report::Picture{caption, figure.size().units(), data};
    };
    const Illustrator illustrator{
        [&](PlotKind kind, QSizeF millimetres, const QString& caption) {
            return pictureOf(Figure(scene, {kind}, frames, {millimetres, kDpiInReports}), caption);
        },
        [&](std::shared_ptr<const ToolOutcome> outcome, QSizeF millimetres, const QString& caption) {
            return pictureOf(Figure(std::move(outcome), {millimetres, kDpiInReports}), caption);
        },
        [&](const MathNode& formula) {
            return reportSuffixes()[format] == u"pdf" ? std::optional(equationPicture(formula, kWidthOfPage))
                                                      : std::nullopt;
        }};
    return [write = kWriters[static_cast<std::size_t>(format)],
            content = describeStudy(scene, tools, projectPath, illustrator)] { return write(content); };
}

void Exports::refuseToOverwrite(const QString& original, const QString& path) {
    if (std::filesystem::is_regular_file(statusOf(path)) && isSameFile(original, path)) {
        throw InputError(
            tr("%1 is the file that the data were read from, or their style. Choose another name.").arg(path));
    }
}

} // namespace hullfit
