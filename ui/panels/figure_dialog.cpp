#include "ui/panels/figure_dialog.h"

#include "core/fit/drawing.h"
#include "ui/labels.h"
#include "ui/panels/job_indicator.h"
#include "ui/panels/style_panel.h"
#include "ui/screen_fit.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QSpinBox>
#include <QToolButton>

namespace hullfit {
namespace {

constexpr std::array kSizeKeys{"figureWidth", "figureHeight", "figureDpi"};

// Some screens make up their size, and then a plausible one serves better.
double pixelsPerInchOf(const QScreen& screen) {
    const double stated = screen.physicalDotsPerInch();
    return stated > 40 && stated < 400 ? stated : screen.logicalDotsPerInch();
}

} // namespace

FigureDialog::FigureDialog(QWidget* parent)
    : QDialog(parent), form_(new QFormLayout(new QWidget)), preview_(new QLabel), message_(makePlainLabel()) {
    setWindowTitle(tr("Export an image as PNG, SVG or PDF"));
    setAttribute(Qt::WA_DeleteOnClose);
    preview_->setObjectName(QStringLiteral("preview"));
    preview_->setAlignment(Qt::AlignCenter);
    message_->setObjectName(QStringLiteral("dialogError"));
    QScrollArea* desk = scrolling(preview_);
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setAutoFillBackground(true);
    QScrollArea* side = scrolling(form_->parentWidget());
    side->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 42);
    form_->setRowWrapPolicy(QFormLayout::WrapLongRows);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->setObjectName(QStringLiteral("buttons"));
    auto* foot = new QHBoxLayout;
    foot->addWidget(message_, 1);
    foot->addWidget(new JobIndicator(job_, tr("Drawing…")));
    foot->addWidget(buttons);
    auto* layout = new QGridLayout(this);
    layout->addWidget(desk, 0, 0);
    layout->addWidget(side, 0, 1);
    layout->addLayout(foot, 1, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(0, 1);
    resize(1120, 620);
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &FigureDialog::showPreview);
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& cause) { showAsError(*message_, cause); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    addSizeFields();
}

FigureDialog::FigureDialog(Document& document, Frames frames, QWidget* parent) : FigureDialog(parent) {
    document_ = &document;
    frames_ = frames;
    styleOfFrames_ = document.study().style;
    addPanelBoxes();
    auto* style = new StylePanel(document);
    style->findChild<FieldForm*>()->rows().setContentsMargins(0, 8, 0, 0);
    form_->addRow(style);
    connect(document_, &Document::sceneChanged, &timer_, qOverload<>(&QTimer::start));
    showPreview();
}

FigureDialog::FigureDialog(std::shared_ptr<const ToolOutcome> outcome, QWidget* parent) : FigureDialog(parent) {
    outcome_ = std::move(outcome);
    showPreview();
}

void FigureDialog::addSizeFields() {
    const FigureSize usual = lastSize();
    const std::array labels{tr("&Width"), tr("&Height"), tr("&Resolution of PNG")};
    const std::array values{qRound(usual.millimetres.width()), qRound(usual.millimetres.height()), usual.dpi};
    auto* presets = new QHBoxLayout;
    form_->addRow(presets);
    for (std::size_t i = 0; i < numbers_.size(); ++i) {
        const bool isLength = i < 2;
        QSpinBox* box = numbers_[i] = new QSpinBox;
        box->setObjectName(QLatin1String(kSizeKeys[i]));
        box->setRange(isLength ? FigureSize::kLeastMillimetres : FigureSize::kLeastDpi,
                      isLength ? FigureSize::kMostMillimetres : FigureSize::kMostDpi);
        box->setSuffix(u' ' + (isLength ? tr("mm") : tr("dpi")));
        box->setKeyboardTracking(false);
        box->setValue(values[i]);
        form_->addRow(labels[i], box);
        connect(box, &QSpinBox::valueChanged, &timer_, qOverload<>(&QTimer::start));
    }
    for (const auto& [text, size] :
         {std::pair(tr("One column"), QSize(85, 65)), std::pair(tr("Two columns"), QSize(180, 110))}) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setObjectName(QStringLiteral("width%1").arg(size.width()));
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        presets->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, chosen = size] {
            numbers_[0]->setValue(chosen.width());
            numbers_[1]->setValue(chosen.height());
        });
    }
}

void FigureDialog::addPanelBoxes() {
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    for (const QString& name :
         {tr("Data and corridor"), tr("Parameters"), tr("Status diagram"), tr("All pairs (corner plot)")}) {
        auto* box = new QCheckBox(name);
        box->setObjectName(QStringLiteral("panel%1").arg(panels_.size()));
        box->setChecked(panels_.empty());
        column->addWidget(panels_.emplace_back(box));
        connect(box, &QCheckBox::toggled, &timer_, qOverload<>(&QTimer::start));
    }
    form_->addRow(tr("Panels"), column);
    const auto offerCorner = [this] {
        const Result* result = document_->scene().result();
        panels_.back()->setVisible(panels_.back()->isChecked() ||
                                   (result != nullptr && cornerParameters(*result).size() >= 3));
    };
    connect(document_, &Document::sceneChanged, this, offerCorner);
    offerCorner();
}

FigureSize FigureDialog::lastSize() {
    const QSettings settings;
    const FigureSize last{QSizeF(settings.value(kSizeKeys[0]).toInt(), settings.value(kSizeKeys[1]).toInt()),
                          settings.value(kSizeKeys[2]).toInt()};
    try {
        last.check();
        return last;
    } catch (const InputError&) {
        return {};
    }
}

FigureSize FigureDialog::chosenSize() const {
    return {QSizeF(numbers_[0]->value(), numbers_[1]->value()), numbers_[2]->value()};
}

std::vector<PlotKind> FigureDialog::panels() const {
    std::vector<PlotKind> kinds;
    for (std::size_t kind = 0; kind < panels_.size(); ++kind) {
        kinds.insert(kinds.end(), panels_[kind]->isChecked() ? 1 : 0, static_cast<PlotKind>(kind));
    }
    return kinds.empty() ? std::vector{PlotKind::Data} : kinds;
}

Scene FigureDialog::scene() const {
    Scene shown = document_->scene();
    shown.analysis = shown.analysis == paired_.first ? paired_.second : shown.analysis;
    return shown;
}

Frames FigureDialog::frames() const {
    return document_->study().style.hasSameAxes(styleOfFrames_) ? frames_ : Frames();
}

bool FigureDialog::lacksPairs() const {
    return document_ != nullptr && panels().back() == PlotKind::Corner &&
           document_->scene().analysis != paired_.first && document_->scene().analysis;
}

void FigureDialog::drawPairs() {
    job_.start([this, analysis = document_->scene().analysis](const std::stop_token& stop,
                                                              const BackgroundJob::Post&) -> BackgroundJob::Task {
        auto drawn = std::make_shared<Analysis>(*analysis);
        draw(drawn->result, {.wantsTiles = false, .wantsCorridors = false, .wantsEveryPair = true}, stop);
        return [this, analysis, drawn] {
            paired_ = {analysis, drawn};
            showPreview();
        };
    });
}

void FigureDialog::showPreview() {
    // A larger picture would only be slow.
    constexpr double kMostPixels = 3000;
    if (lacksPairs()) {
        job_.isBusy() ? void() : drawPairs();
        return;
    }
    FigureSize size = chosenSize();
    const double trueDpi = pixelsPerInchOf(*screen()) * devicePixelRatioF();
    const double longest = std::max(size.millimetres.width(), size.millimetres.height()) / 25.4;
    size.dpi = qRound(std::min(trueDpi, kMostPixels / longest));
    try {
        QImage image =
            outcome_ ? Figure(outcome_, size).toImage() : Figure(scene(), panels(), frames(), size).toImage();
        image.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(QPixmap::fromImage(image));
        message_->setPalette({});
        message_->setText(size.dpi == qRound(trueDpi) ? tr("The preview has the true size.")
                                                      : tr("The preview is reduced."));
        if (document_ != nullptr && document_->solver().isBusy()) {
            message_->setText(tr("The search is still under way. The file is written when it has ended."));
        }
    } catch (const InputError& error) {
        showAsError(*message_, error.message());
    }
}

void FigureDialog::accept() {
    try {
        chosenSize().check();
    } catch (const InputError& error) {
        showAsError(*message_, error.message());
        return;
    }
    if (lacksPairs() || (document_ != nullptr && panels().back() == PlotKind::Corner && !document_->isSettled())) {
        showPreview();
        message_->setText(tr("The corner plot is still being drawn."));
        return;
    }
    for (const QSpinBox* box : numbers_) {
        QSettings().setValue(box->objectName(), box->value());
    }
    QDialog::accept();
}

} // namespace hullfit
