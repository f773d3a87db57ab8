// Qt's text engine lays the report out with blank pictures, and the vector figures are then drawn in their places.
#include "ui/report/pdf_writer.h"

#include "core/report/html_blocks.h"
#include "core/text/math_text.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QTextBlock>
#include <QTextDocument>
#include <QTextTable>

namespace hullfit {
namespace {

constexpr int kPdfUnitsPerInch = 96;

// Starts a new page where a heading or a picture would otherwise be parted from what follows it, or a short
// table be split.
void keepTogether(QTextDocument& document) {
    const auto pageOf = [&document](const QTextBlock& block) {
        const QPointF firstLine =
            block.layout()->lineCount() > 0 ? block.layout()->lineAt(0).rect().center() : QPointF();
        return static_cast<int>((document.documentLayout()->blockBoundingRect(block).top() + firstLine.y()) /
                                document.pageSize().height());
    };
    // The end of what must be on the same page: the next block, or all of a short table that it or the next starts.
    const auto companionOf = [](const QTextBlock& block) {
        for (const QTextBlock& next : {block.next(), block.next().next(), block.next().next().next()}) {
            const QTextTable* table = next.isValid() ? QTextCursor(next).currentTable() : nullptr;
            if (table != nullptr) {
                return table->rows() <= Report::kMostRowsOfShortGrid + 1 ? table->lastCursorPosition().block()
                                                                         : next;
            }
            if (block.blockFormat().headingLevel() == 0 || next.blockFormat().headingLevel() > 0 ||
                next.length() > 200) {
                break;
            }
        }
        return block.next();
    };
    for (QTextBlock block = document.begin(); block.next().isValid(); block = block.next()) {
        const bool isFigure = block.text() == QChar(QChar::ObjectReplacementCharacter) &&
                              block.next().blockFormat().headingLevel() == 0;
        if ((block.blockFormat().headingLevel() > 0 || isFigure) && pageOf(block) != pageOf(companionOf(block))) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(block).mergeBlockFormat(format);
            // Qt lays out only the changed block again, and would miscount the pages.
            document.markContentsDirty(0, document.characterCount());
        }
    }
}

void drawPictures(QPainter& painter, const QTextDocument& document,
                  const std::vector<const Report::Picture*>& pictures, const QRectF& page) {
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QTextImageFormat image =
            block.begin().atEnd() ? QTextImageFormat() : block.begin().fragment().charFormat().toImageFormat();
        if (image.name().isEmpty()) {
            continue;
        }
        const Report::Picture& picture = *pictures[image.name().toULongLong()];
        const QPointF origin = document.documentLayout()->blockBoundingRect(block).topLeft();
        const QRectF place(origin + block.layout()->lineAt(0).naturalTextRect().topLeft(), picture.units);
        if (page.contains(place.center())) {
            QSvgRenderer(picture.data).render(&painter, place);
        }
    }
}

} // namespace

QByteArray reportToPdf(const Report& report) {
    constexpr double kFooter = 28;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(mathAsPlainText(report.title));
    pdf.setCreator(QStringLiteral("Hullfit"));
    pdf.setResolution(kPdfUnitsPerInch);
    pdf.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {22, 20, 22, 14}, QPageLayout::Millimeter});

    QTextDocument document;
    document.documentLayout()->setPaintDevice(&pdf);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    QFont font = document.defaultFont();
    font.setPixelSize(12);
    font.setHintingPreference(QFont::PreferNoHinting);
    document.setDefaultFont(font);
    document.setDefaultStyleSheet(QStringLiteral(
        "h1 { font-size: 21px; margin-bottom: 2px } h2 { font-size: 15px; margin-top: 18px; margin-bottom: 4px }"
        "h3 { font-size: 12px; margin-top: 12px; margin-bottom: 2px }"
        "p, ul { margin-top: 4px; margin-bottom: 4px; line-height: 115% } .figure { margin-top: 16px; line-height: "
        "100% }"
        "ul { -qt-list-indent: 0; margin-left: 16px } table { border-collapse: collapse } th { border-bottom: 1px "
        "solid #888 }"
        "th, td { padding: 1px 20px 1px 0 } pre { font-size: 11px; white-space: pre-wrap }"
        ".strong { font-weight: 600 } .note { color: #5c6068; font-size: 11px }"));
    std::vector<const Report::Picture*> pictures;
    QString html = titleToHtml(report);
    for (const Report::Block& block : report.blocks) {
        html += blockToHtml(block, [&pictures](const Report::Picture& picture) {
            pictures.push_back(&picture);
            return QString::number(pictures.size() - 1);
        });
    }
    QImage blank(1, 1, QImage::Format_ARGB32);
    blank.fill(Qt::transparent);
    document.setResourceProvider([blank](const QUrl&) { return blank; });
    document.setHtml(html);
    document.setPageSize({static_cast<double>(pdf.width()), pdf.height() - kFooter});
    keepTogether(document);

    QPainter painter(&pdf);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0) {
            pdf.newPage();
        }
        QAbstractTextDocumentLayout::PaintContext context;
        context.clip = QRectF(QPointF(0, page * document.pageSize().height()), document.pageSize());
        context.palette.setColor(QPalette::Text, Qt::black);
        painter.save();
        painter.translate(-context.clip.topLeft());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        drawPictures(painter, document, pictures, context.clip);
        painter.restore();
        painter.setFont(font);
        painter.drawText(QRect(0, 0, pdf.width(), pdf.height()), Qt::AlignHCenter | Qt::AlignBottom,
                         QString::number(page + 1));
    }
    painter.end();
    return buffer.data();
}

} // namespace hullfit
