#include "ui/panels/scale_slider.h"

#include "core/output/wording.h"
#include "ui/labels.h"
#include "ui/theme.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QSlider>
#include <QStyleOptionSlider>
#include <QToolButton>

namespace hullfit {
namespace {

constexpr int kStepsPerDecade = 200;
constexpr int kFarthestStep = 6 * kStepsPerDecade;

int positionOf(double factor) {
    return qRound(std::clamp(std::log10(factor) * kStepsPerDecade, -1.0 * kFarthestStep, 1.0 * kFarthestStep));
}

Decimal factorAt(int position) {
    const double exponent = static_cast<double>(position) / kStepsPerDecade;
    return Decimal::roundedAt(std::pow(10, exponent), static_cast<int>(std::floor(exponent)) - 2).trimmed();
}

} // namespace

// The groove is coloured by the verdict at each position.
class ThresholdSlider final : public QSlider {
public:
    explicit ThresholdSlider(Document& document) : QSlider(Qt::Horizontal), document_(&document) {}

    void setThreshold(std::optional<int> position) {
        threshold_ = position;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStyleOptionSlider option;
        initStyleOption(&option);
        const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
        const int length = width() - handle.width();
        const auto xOf = [&](int position) {
            return handle.width() / 2.0 +
                   QStyle::sliderPositionFromValue(minimum(), maximum(), std::clamp(position, minimum(), maximum()),
                                                   length);
        };
        const Theme theme(palette());
        const double y = handle.center().y() + 0.5;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const auto drawGroove = [&](int from, int to, const QColor& colour) {
            painter.setPen(QPen(colour, 4, Qt::SolidLine, Qt::FlatCap));
            painter.drawLine(QLineF(xOf(from), y, xOf(to), y));
        };
        painter.setPen(theme.shade(0.5));
        painter.drawLine(QLineF(xOf(0), y - 7, xOf(0), y + 7));
        drawGroove(minimum(), maximum(), threshold_ ? withAlpha(theme.bad(), 0.55) : theme.shade(0.3));
        if (threshold_) {
            drawGroove(*threshold_, maximum(), theme.good());
        }
        option.subControls = QStyle::SC_SliderHandle;
        style()->drawComplexControl(QStyle::CC_Slider, &option, &painter, this);
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Escape && isSliderDown()) {
            document_->cancelGesture();
        } else {
            QSlider::keyPressEvent(event);
        }
    }

private:
    Document* document_;
    std::optional<int> threshold_;
};

ScaleSlider::ScaleSlider(Document& document, QWidget* parent)
    : QWidget(parent), document_(&document), slider_(new ThresholdSlider(document)), value_(new QLabel),
      threshold_(new QLabel), reset_(new QToolButton) {
    setToolTip(asToolTip(
        tr("Multiplies every error bound, without changing the table. Where the track is green, the model "
           "fits all the rows.")));
    slider_->setObjectName(QStringLiteral("scale"));
    slider_->setAccessibleName(tr("Factor on all error bounds"));
    slider_->setPageStep(kStepsPerDecade / 10);
    slider_->setSingleStep(2);
    slider_->setRange(-kStepsPerDecade, kStepsPerDecade);
    value_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Bounds × %1").arg(QStringLiteral("0.888"))));
    threshold_->setObjectName(QStringLiteral("threshold"));
    threshold_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("fits from × %1").arg(QStringLiteral("0.888"))));
    reset_->setText(tr("Reset"));
    reset_->setAutoRaise(true);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(8, 2, 4, 2);
    layout->setVerticalSpacing(0);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    layout->addWidget(value_, 0, 0);
    layout->addWidget(slider_, 0, 1);
    layout->addWidget(threshold_, 0, 2);
    layout->addWidget(reset_, 0, 3);
    layout->setColumnStretch(1, 1);

    connect(slider_, &QSlider::sliderPressed, document_, &Document::beginGesture);
    connect(slider_, &QSlider::valueChanged, this, &ScaleSlider::setScale);
    connect(slider_, &QSlider::sliderReleased, this, [this] {
        document_->commitGesture(tr("Scale the bounds"));
        showState();
    });
    connect(reset_, &QToolButton::clicked, this, [this] {
        document_->change(tr("Scale the bounds"), [](Study& study) { study.settings.scale = Decimal(1); });
    });
    connect(document_, &Document::studyChanged, this, &ScaleSlider::showState);
    connect(document_, &Document::sceneChanged, this, &ScaleSlider::showThreshold);
    showState();
}

// The track takes a line of its own before it gets too short to use.
void ScaleSlider::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int kShortestTrack = 160;
    const int beside = value_->minimumWidth() + threshold_->minimumWidth() + reset_->sizeHint().width();
    const bool isBelow = width() - beside < kShortestTrack;
    auto* grid = qobject_cast<QGridLayout*>(layout());
    grid->removeWidget(slider_);
    isBelow ? grid->addWidget(slider_, 1, 0, 1, 4) : grid->addWidget(slider_, 0, 1);
    reset_->setVisible(width() > beside + 24);
}

QSize ScaleSlider::minimumSizeHint() const {
    return {value_->minimumWidth() + threshold_->minimumWidth() + 24, QWidget::minimumSizeHint().height()};
}

void ScaleSlider::setScale(int position) {
    const auto scale = [position](Study& study) { study.settings.scale = factorAt(position); };
    if (slider_->isSliderDown()) {
        document_->preview(scale);
    } else {
        document_->change(tr("Scale the bounds"), scale, Document::Merge::Slider);
    }
}

void ScaleSlider::showState() {
    const Decimal& scale = document_->study().settings.scale;
    value_->setText(tr("Bounds × %1").arg(toQString(scale)));
    reset_->setEnabled(scale != Decimal(1));
    if (!slider_->isSliderDown()) {
        setHidden(!document_->study().settings.found.hasLimits && scale == Decimal(1));
        const QSignalBlocker quiet(slider_);
        const int position = positionOf(scale.approximate());
        slider_->setRange(std::min(slider_->minimum(), position), std::max(slider_->maximum(), position));
        slider_->setValue(position);
    }
}

void ScaleSlider::showThreshold() {
    const std::shared_ptr<const Analysis>& analysis = document_->scene().analysis;
    const std::optional<Decimal> least = analysis && !analysis->result.mixed
                                             ? Wording::sufficientFactor(analysis->result, analysis->scale)
                                             : std::nullopt;
    threshold_->setText(
        !least ? QString() : (least->isZero() ? tr("always fits") : tr("fits from × %1").arg(toQString(*least))));
    slider_->setThreshold(least ? std::optional(positionOf(least->approximate())) : std::nullopt);
    if (least && !slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        const int threshold = least->isZero() ? 0 : positionOf(least->approximate());
        const int margin = kStepsPerDecade / 4;
        slider_->setRange(
            std::max(std::min({-kStepsPerDecade, threshold - margin, slider_->value()}), -kFarthestStep),
            std::min(std::max({kStepsPerDecade, threshold + margin, slider_->value()}), kFarthestStep));
    }
}

} // namespace hullfit
