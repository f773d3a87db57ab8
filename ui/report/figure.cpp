#include "ui/report/figure.h"

#include "core/fit/drawing.h"
#include "core/output/data_notes.h"
#include "core/output/tool_wording.h"
#include "core/text/input_error.h"
#include "core/text/math_text.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/plots/status_plot.h"
#include "ui/plots/text_painting.h"
#include "ui/plots/tool_plot.h"
#include "ui/report/pgf_device.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace hullfit {
namespace {

constexpr double kMillimetresPerInch = 25.4;
constexpr int kUnitsPerInch = 96;

std::unique_ptr<Plot> makePlot(PlotKind kind) {
    if (kind == PlotKind::Data) {
        return std::make_unique<DataPlot>();
    }
    if (kind == PlotKind::Parameters) {
        return std::make_unique<ParameterPlot>();
    }
    return std::make_unique<StatusPlot>();
}

Scene forPaper(Scene scene) {
    FigureStyle& style = scene.study.style;
    for (const Aid aid : {Aid::LeftOut, Aid::Extrapolation, Aid::Support}) {
        style.exported.contains(aid) ? void(style.hidden.erase(aid)) : void(style.hidden.insert(aid));
    }
    scene.study.view.showsLeastSquares = style.exported.contains(Aid::LeastSquares);
    return scene;
}

// Side by side in a wide figure, and otherwise one above the other. The data get the largest share.
std::vector<QRect> placesOf(const std::vector<PlotKind>& panels, QSize size) {
    const bool isWide = size.width() > 1.25 * size.height();
    const auto shareOf = [](PlotKind kind) { return kind == PlotKind::Data || kind == PlotKind::Corner ? 3 : 2; };
    int all = 0;
    for (const PlotKind kind : panels) {
        all += shareOf(kind);
    }
    std::vector<QRect> places;
    int done = 0;
    for (const PlotKind kind : panels) {
        const int length = isWide ? size.width() : size.height();
        const int start = length * done / all;
        const int own = length * (done += shareOf(kind)) / all - start;
        places.push_back(isWide ? QRect(start, 0, own, size.height()) : QRect(0, start, size.width(), own));
    }
    return places;
}

} // namespace

void checkPanels(const Scene& scene, const std::vector<PlotKind>& panels) {
    const Result* result = scene.result();
    if (std::ranges::count(panels, PlotKind::Corner) > 0 &&
        (result == nullptr || cornerParameters(*result).size() < 3)) {
        throw InputError(FigureSize::tr("A corner plot needs three free parameters or more."));
    }
}

QSize FigureSize::pixels() const {
    return (millimetres * dpi / kMillimetresPerInch).toSize();
}

QSize FigureSize::units() const {
    return (millimetres * kUnitsPerInch / kMillimetresPerInch).toSize();
}

void FigureSize::check() const {
    constexpr double kMostPixels = 1e8;
    if (std::min(millimetres.width(), millimetres.height()) < kLeastMillimetres ||
        std::max(millimetres.width(), millimetres.height()) > kMostMillimetres) {
        throw InputError(
            tr("Each side must be between %1 and %2 mm.").arg(kLeastMillimetres).arg(kMostMillimetres));
    }
    if (dpi < kLeastDpi || dpi > kMostDpi) {
        throw InputError(tr("The resolution must be between %1 and %2 dpi.").arg(kLeastDpi).arg(kMostDpi));
    }
    if (static_cast<double>(pixels().width()) * pixels().height() > kMostPixels) {
        throw InputError(tr("That would be more than 100 million pixels. Lower the size or the resolution."));
    }
}

Figure::Figure(const Scene& scene, const std::vector<PlotKind>& panels, const Frames& frames,
               const FigureSize& size)
    : size_(size), title_(mathAsPlainText(scene.study.titles.title.isEmpty() ? DataNotes::name(scene.study)
                                                                             : scene.study.titles.title)) {
    checkPanels(scene, panels);
    setUpPaper(scene.study.style,
               placesOf(panels, size.units()).front().width() * kMillimetresPerInch / kUnitsPerInch);
    const std::vector<QRect> places = placesOf(panels, layout_);
    for (std::size_t i = 0; i < panels.size(); ++i) {
        const QString letter =
            panels.size() > 1 ? QStringLiteral("(%1)").arg(QChar(static_cast<int>(u'a' + i))) : QString();
        panels[i] == PlotKind::Corner ? addCorner(scene, places[i], letter)
                                      : addPlot(scene, panels[i], frames, places[i], letter);
    }
}

Figure::Figure(std::shared_ptr<const ToolOutcome> outcome, const FigureSize& size)
    : size_(size), title_(ToolWording::title(toolOf(*outcome))) {
    setUpPaper({}, size.millimetres.width());
    auto plot = std::make_unique<ToolPlot>();
    plot->setOutcome(std::move(outcome));
    addPanel(std::move(plot), {{}, layout_}).layOut();
}

// Sized in pixels and unhinted, text takes the same room on every device. A font has a whole number of pixels, so
// the pixels are made to suit its size in points.
void Figure::setUpPaper(const FigureStyle& style, double panelWidth) {
    constexpr double kOneColumn = 110;
    constexpr double kPixelsPerPoint = kUnitsPerInch / 72.0;
    const bool isNarrow = panelWidth < kOneColumn;
    const double pixels = style.fontSize.value_or(isNarrow ? 7.5 : 9) * kPixelsPerPoint;
    font_ = QApplication::font();
    font_.setPixelSize(qRound(pixels));
    font_.setHintingPreference(QFont::PreferNoHinting);
    layout_ = (QSizeF(size_.units()) * font_.pixelSize() / pixels).toSize();
    lineScale_ = isNarrow ? 0.7 : 0.9;
}

Plot& Figure::addPanel(std::unique_ptr<Plot> plot, const QRect& place) {
    plot->setViewport({{}, place.size()});
    plot->setPaper({font_, lineScale_});
    return *panels_.emplace_back(Panel{std::move(plot), place}).plot;
}

void Figure::addPlot(const Scene& scene, PlotKind kind, const Frames& frames, const QRect& place,
                     const QString& letter) {
    std::unique_ptr<Plot> made = makePlot(kind);
    made->setScene(forPaper(scene));
    made->setPanelLetter(letter);
    Plot& plot = addPanel(std::move(made), place);
    const std::array held{frames.data, frames.parameters, std::optional<Frame>()};
    if (const std::optional<Frame>& frame = held[static_cast<std::size_t>(kind)]) {
        plot.holdFrame(*frame);
        plot.refresh();
    }
    plot.layOut();
}

// The cells are equal, and those at the left and at the foot reach out by as much as the widest labels take.
void Figure::addCorner(const Scene& scene, const QRect& place, const QString& letter) {
    constexpr int kGap = 2;
    constexpr int kRoomForTicks = 130;
    const std::vector<std::size_t> shown = cornerParameters(*scene.result());
    const int count = static_cast<int>(shown.size()) - 1;
    const QRect whole = place.adjusted(0, letter.isEmpty() ? 4 : QFontMetrics(font_).height() + 4, -8, 0);
    const std::size_t first = panels_.size();
    std::vector<QPoint> cells;
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column <= row; ++column) {
            Scene ofPair = forPaper(scene);
            ofPair.study.view.pair = {shown[static_cast<std::size_t>(column)],
                                      shown[static_cast<std::size_t>(row) + 1]};
            ofPair.study.view.centresIntercept = false;
            auto plot = std::make_unique<ParameterPlot>();
            plot->setScene(ofPair);
            plot->xAxis->setTickLabelRotation(whole.width() / count < kRoomForTicks ? -90 : 0);
            plot->axisRect()->setMinimumMargins({kGap, kGap, kGap, kGap});
            addPanel(std::move(plot), {{}, whole.size() / count})
                .makeCell((row + 1 == count ? Qt::Horizontal : Qt::Orientations()) |
                          (column == 0 ? Qt::Vertical : Qt::Orientations()));
            cells.emplace_back(column, row);
        }
    }
    QMargins outer;
    QSize cell;
    for (int round = 0; round < 3; ++round) {
        for (const Panel& panel : std::span(panels_).subspan(first)) {
            panel.plot->layOut();
            outer = outer | panel.plot->axisRect()->margins();
        }
        cell = QSize((whole.width() - outer.left()) / count, (whole.height() - outer.bottom()) / count)
                   .expandedTo({20, 20});
        for (std::size_t i = 0; i < cells.size(); ++i) {
            Panel& panel = panels_[first + i];
            const QMargins own(cells[i].x() == 0 ? outer.left() - kGap : 0, 0, 0,
                               cells[i].y() + 1 == count ? outer.bottom() - kGap : 0);
            const QPoint corner(outer.left() + cells[i].x() * cell.width(), cells[i].y() * cell.height());
            panel.place = QRect(whole.topLeft() + corner, cell).marginsAdded(own);
            panel.plot->axisRect()->setMinimumMargins(own + kGap);
            panel.plot->setViewport({{}, panel.place.size()});
        }
    }
    const Plot& plot = *panels_.back().plot;
    const Legend key(plot.shownLegendEntries(), plot.xAxis->tickLabelFont());
    paintKey_ = [key, whole, place, letter, font = font_, ink = plot.theme().ink()](QPainter& painter) mutable {
        key.paint(painter, {whole.right() - key.sizeIn(1).width(), whole.top() + 4.0}, 1, ink);
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(ink);
        paintText(painter, QRectF(place).adjusted(4, 4, 0, 0), letter);
    };
}

Figure::~Figure() = default;

std::vector<const Plot*> Figure::plots() const {
    std::vector<const Plot*> plots;
    std::ranges::transform(panels_, std::back_inserter(plots), [](const Panel& panel) { return panel.plot.get(); });
    return plots;
}

void Figure::paint(QPaintDevice& device, QSizeF deviceSize, bool isVector) const {
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, isVector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(deviceSize.width() / layout_.width(), deviceSize.height() / layout_.height());
    if (panels_.size() > 1) {
        painter.fillRect(QRect({}, layout_), Qt::white);
    }
    for (const Panel& panel : panels_) {
        painter.save();
        painter.translate(panel.place.topLeft());
        panel.plot->toPainter(&painter, panel.place.width(), panel.place.height());
        painter.restore();
    }
    if (paintKey_) {
        painter.setRenderHint(QPainter::Antialiasing);
        paintKey_(painter);
    }
}

QImage Figure::toImage() const {
    QImage image(size_.pixels(), QImage::Format_RGB32);
    if (image.isNull()) {
        throw std::bad_alloc();
    }
    image.fill(Qt::white);
    paint(image, image.size(), false);
    const int dotsPerMetre = qRound(size_.dpi / kMillimetresPerInch * 1000);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray Figure::toSvg() const {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(kUnitsPerInch);
    svg.setSize(size_.units());
    svg.setViewBox(QRect({}, size_.units()));
    // Qt 6.4 writes the title as it is given, without escaping it.
    svg.setTitle(QStringLiteral("HULLFIT_TITLE"));
    svg.setDescription(QStringLiteral("Hullfit"));
    paint(svg, size_.units(), true);
    QByteArray text = buffer.data();
    text.replace(text.indexOf("HULLFIT_TITLE"), qsizetype{sizeof "HULLFIT_TITLE"} - 1,
                 title_.toHtmlEscaped().toUtf8());
    // XML has no way to write control characters.
    std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) < ' ' && c != '\n'; }, ' ');
    return text;
}

QByteArray Figure::toPdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(title_);
    pdf.setCreator(QStringLiteral("Hullfit"));
    pdf.setPageLayout({QPageSize(size_.millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch),
                       QPageLayout::Portrait,
                       {}});
    paint(pdf, QSizeF(pdf.width(), pdf.height()), true);
    return buffer.data();
}

QString Figure::toPgf() const {
    PgfDevice device(size_.units());
    paint(device, size_.units(), true);
    return device.picture();
}

QByteArray encodePng(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

} // namespace hullfit
