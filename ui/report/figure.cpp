#include "ui/report/figure.h"

#include "core/output/data_notes.h"
#include "core/output/tool_wording.h"
#include "core/text/input_error.h"
#include "ui/plots/data_plot.h"
#include "ui/plots/parameter_plot.h"
#include "ui/plots/status_plot.h"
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

} // namespace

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

Figure::Figure(const Scene& scene, PlotKind kind, const Frames& frames, const FigureSize& size)
    : plot_(makePlot(kind)), size_(size),
      title_(scene.study.titles.title.isEmpty() ? DataNotes::name(scene.study) : scene.study.titles.title) {
    setUpForPaper();
    plot_->setScene(scene);
    plot_->setTheme(Theme());
    const std::array held{frames.data, frames.parameters, std::optional<Frame>()};
    if (const std::optional<Frame>& frame = held[static_cast<std::size_t>(kind)]) {
        plot_->holdFrame(*frame);
    }
    settle();
}

Figure::Figure(std::shared_ptr<const ToolOutcome> outcome, const FigureSize& size)
    : size_(size), title_(ToolWording::title(toolOf(*outcome))) {
    auto plot = std::make_unique<ToolPlot>();
    ToolPlot& toolPlot = *plot;
    plot_ = std::move(plot);
    setUpForPaper();
    toolPlot.setOutcome(std::move(outcome));
    plot_->setTheme(Theme());
    settle();
}

void Figure::setUpForPaper() {
    // Sized in pixels and unhinted, text takes the same room on every device.
    constexpr int kNinePoints = 12;
    constexpr double kOneColumn = 110;
    QFont font = QApplication::font();
    font.setPixelSize(size_.millimetres.width() < kOneColumn ? kNinePoints - 2 : kNinePoints);
    font.setHintingPreference(QFont::PreferNoHinting);
    plot_->setFont(font);
    plot_->setViewport(QRect({}, size_.units()));
}

void Figure::settle() {
    // Ticks, margins and the legend depend on each other, and settle in a few rounds.
    for (int round = 0; round < 3; ++round) {
        plot_->layOut();
    }
}

Figure::~Figure() = default;

void Figure::paint(QPaintDevice& device, QSizeF deviceSize, bool isVector) const {
    const QSize units = size_.units();
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, isVector);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(deviceSize.width() / units.width(), deviceSize.height() / units.height());
    plot_->toPainter(&painter, units.width(), units.height());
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
