#include "ui/panels/verdict_banner.h"

#include "core/output/data_notes.h"
#include "core/output/wording.h"
#include "ui/control_names.h"
#include "ui/document/model_commands.h"
#include "ui/document/row_commands.h"
#include "ui/labels.h"
#include "ui/panels/small_dialogs.h"
#include "ui/plots/shown_sets.h"
#include "ui/theme.h"

#include "core/study/noisy_views.h"
#include <QBoxLayout>
#include <QGridLayout>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QResizeEvent>

namespace hullfit {
namespace {

constexpr int kSymbolSpace = 44;
// A longer menu is no help in choosing.
constexpr Row kMostCandidates = 30;

// The shape tells the verdict too, for those who cannot tell the colours apart.
void drawSymbol(QPainter& painter, const Result* result) {
    if (result == nullptr) {
        painter.drawPoints(QPolygonF(QList<QPointF>{{-4.5, 0}, {0, 0}, {4.5, 0}}));
    } else if (Wording::verdict(*result) == Verdict::Consistent && Conditions::of(*result).mayBeQuoted() &&
               !isInDoubt(*result)) {
        painter.drawPolyline(QPolygonF(QList<QPointF>{{-4.5, 0.5}, {-1.5, 3.5}, {4.5, -3.5}}));
    } else if (Wording::verdict(*result) == Verdict::Inconsistent) {
        painter.drawLines(QList<QLineF>{{-3.5, -3.5, 3.5, 3.5}, {-3.5, 3.5, 3.5, -3.5}});
    } else {
        painter.drawLine(QLineF(0, -5, 0, 1));
        painter.drawPoint(QPointF(0, 5));
    }
}

} // namespace

VerdictBanner::VerdictBanner(Document& document, QWidget* parent)
    : QFrame(parent), document_(&document), headline_(makePlainLabel()), advice_(makePlainLabel()),
      buttons_(new QGridLayout), solveAgain_(addButton(QStringLiteral("solveAgain"), tr("Solve again"),
                                                       tr("Run the cancelled search again."))),
      show_(addButton(QStringLiteral("showOutliers"), tr("Show outliers"),
                      tr("Select the outliers in the table and the plots."))),
      exclude_(
          addButton(QStringLiteral("excludeOutliers"), {},
                    tr("Leave the certain outliers out of the fit. Do so only if you have a reason to distrust "
                       "them. They stay in the table and are listed in reports."))),
      choose_(addButton(QStringLiteral("chooseOutlier"), tr("Exclude a row…"),
                        tr("The data allow several choices. Pick a row that you have a reason to distrust, and the "
                           "candidates that go with it remain."))),
      widen_(addButton(QStringLiteral("widenBounds"), tr("Widen…"),
                       tr("If the error bounds were too tight, give those that you can justify."))),
      adopt_(addButton(QStringLiteral("adoptLimits"), tr("Adopt limits"),
                       tr("Keep the assumed limits. They then stand in the Model panel, and remain a condition "
                          "until you type your own."))),
      deviations_(addButton(QStringLiteral("askDeviations"), tr("Limits or σ?"),
                            tr("Standard deviations seldom fit if they are taken as limits."))),
      giveBound_(addButton(QStringLiteral("giveBound"), tr("Give a bound…"),
                           tr("Say how wrong a reading of y can be, and get guaranteed ranges."))),
      giveErrors_(addButton(QStringLiteral("giveErrors"), tr("Give the errors…"),
                            tr("If you know the σ of y, the fit can be tested against it. If you know limits, the "
                               "ranges are guaranteed."))),
      more_(addButton(QStringLiteral("wholeAdvice"), tr("More…"), tr("Show the whole text."))) {
    setAccessibleName(tr("Verdict"));
    QFont bold = headline_->font();
    bold.setBold(true);
    headline_->setFont(bold);
    auto* texts = new QVBoxLayout;
    texts->setSpacing(1);
    texts->addStretch();
    texts->addWidget(headline_);
    texts->addWidget(advice_);
    texts->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(kSymbolSpace, 3, 10, 3);
    layout->addLayout(texts, 1);
    layout->addLayout(buttons_);
    buttons_->setSpacing(3);
    layout->setSizeConstraint(QLayout::SetNoConstraint);

    connect(solveAgain_, &QPushButton::clicked, document_, &Document::solve);
    connect(show_, &QPushButton::clicked, this, [this] {
        document_->select(suspects());
        emit outliersShown();
    });
    connect(exclude_, &QPushButton::clicked, this,
            [this] { RowCommands(*document_).setExcluded(certainOutliers(), true); });
    auto* candidates = new QMenu(choose_);
    connect(choose_, &QPushButton::clicked, this, [this, candidates] {
        listCandidates(*candidates);
        candidates->popup(choose_->mapToGlobal(choose_->rect().bottomLeft()));
    });
    connect(widen_, &QPushButton::clicked, this, [this] {
        if (const std::optional<Decimal> least = sufficientScale()) {
            SmallDialogs::widenBounds(*document_, *least, window(), [this] { emit boundsWanted(); });
        }
    });
    connect(adopt_, &QPushButton::clicked, this, [this] { ModelCommands::adoptLimits(*document_); });
    connect(deviations_, &QPushButton::clicked, this, &VerdictBanner::askForKindOfErrors);
    connect(more_, &QPushButton::clicked, this, [this] {
        makeMessageBox(window(), QMessageBox::Information, tr("Verdict"),
                       headline() + QStringLiteral("\n\n") + wholeAdvice_)
            ->open();
    });
    connect(giveBound_, &QPushButton::clicked, this, &VerdictBanner::firstBoundWanted);
    connect(giveErrors_, &QPushButton::clicked, this, &VerdictBanner::errorsWanted);
    connect(document_, &Document::sceneChanged, this, &VerdictBanner::refresh);
    refresh();
}

QPushButton* VerdictBanner::addButton(const QString& name, const QString& text, const QString& toolTip) {
    auto* button = new QPushButton(text, this);
    button->setObjectName(name);
    button->setToolTip(asToolTip(toolTip));
    return button;
}

QString VerdictBanner::headline() const {
    return headline_->text();
}

QString VerdictBanner::adviceOn(const Result& result) const {
    if (document_->isAwaitingProof()) {
        return tr("The ranges are unproved so far, like those of other fitters. Their proof is under way: you can "
                  "go on working, or cancel it in the status bar.");
    }
    // A drag skips the proof on purpose, so its search counts as converged.
    const bool isCoarse = !result.converged || Conditions::of(result).isUnproved;
    return document_->isResultProvisional() && isCoarse
               ? tr("This is a quick, coarse answer. The full search follows.")
               : Wording::advice(result);
}

void VerdictBanner::refresh() {
    const Scene& scene = document_->scene();
    const Result* result = scene.result();
    if (result != nullptr) {
        headline_->setText(Wording::headline(*result));
        advice_->setText((DataNotes::adjustments(scene) + u' ' + adviceOn(*result)).trimmed());
    } else if (!scene.used.isEmpty()) {
        headline_->setText(tr("Solving…"));
        advice_->setText(scene.model->isLinear || scene.hasNoise()
                             ? tr("You can go on working, or cancel in the status bar.")
                             : tr("You can go on working, or cancel in the status bar. Limits on "
                                  "the parameters, in the Model panel, shorten the search."));
    } else if (scene.measurements.size() > 0) {
        headline_->setText(tr("No row is in use."));
        advice_->setText(tr("Every row is excluded, out of range or missing a value."));
    } else {
        headline_->setText(tr("No data yet."));
        advice_->setText(tr("Open a file or drop one here, pick an example, or type or paste into the table."));
    }
    wholeAdvice_ = withControlNames(advice_->text());
    advice_->setToolTip(asToolTip(wholeAdvice_));
    offerNextSteps();
    arrange();
    setAccessibleDescription(headline_->text());
    // Each symbol has a colour or a headline of its own.
    if (const std::pair look(colour(), headline_->text()); std::exchange(painted_, look) != look) {
        update();
    }
}

// In two rows if one would leave the text too little room.
QSize VerdictBanner::arrangeButtons() {
    QList<QPushButton*> shown = findChildren<QPushButton*>(Qt::FindDirectChildrenOnly);
    int inOneRow = 0;
    for (QPushButton* button : shown) {
        buttons_->removeWidget(button);
        inOneRow += button->isHidden() ? 0 : button->sizeHint().width();
    }
    shown.removeIf([](const QPushButton* button) { return button->isHidden(); });
    const int rows = 3 * inOneRow > width() ? 2 : 1;
    for (int i = 0; i < shown.size(); ++i) {
        buttons_->addWidget(shown[i], i % rows, i / rows);
    }
    return shown.isEmpty() ? QSize(0, 0) : buttons_->sizeHint();
}

// There is room for three lines, so that the plots seldom jump when the verdict changes, and for more if the text
// needs it. What is still too long is cut short, and can be asked for.
void VerdictBanner::arrange() {
    constexpr int kMargins = 10;
    const int line = fontMetrics().lineSpacing();
    const int tallest = document_->isInGesture() ? height() : (window()->height() < 600 ? 4 : 5) * line + kMargins;
    QSize buttons;
    const auto heightWith = [&](const QString& advice) {
        advice_->setText(advice);
        const int room = width() - kSymbolSpace - kMargins - buttons.width() - layout()->spacing();
        return headline_->heightForWidth(room) + advice_->heightForWidth(room) + kMargins - 2;
    };
    more_->hide();
    buttons = arrangeButtons();
    int needed = heightWith(wholeAdvice_);
    if (needed > tallest) {
        more_->show();
        buttons = arrangeButtons();
        for (qsizetype end = wholeAdvice_.size(); needed > tallest && end > 0;) {
            end = std::max<qsizetype>(wholeAdvice_.lastIndexOf(u' ', end - 1), 0);
            needed = heightWith(wholeAdvice_.left(end) + QStringLiteral(" …"));
        }
    }
    if (!document_->isInGesture()) {
        setFixedHeight(std::max({3 * line + kMargins, needed, buttons.height() + 6}));
    }
}

void VerdictBanner::resizeEvent(QResizeEvent* event) {
    QFrame::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        arrange();
    }
}

RowSet VerdictBanner::suspects() const {
    const std::shared_ptr<const Analysis>& analysis = document_->scene().analysis;
    return analysis ? analysis->certainOutliers.united(analysis->possibleOutliers) : RowSet();
}

RowSet VerdictBanner::certainOutliers() const {
    const std::shared_ptr<const Analysis>& analysis = document_->scene().analysis;
    return analysis ? analysis->certainOutliers : RowSet();
}

// Each possible outlier belongs to one of the smallest sets of rows to blame. Once it is left out, the possible
// outliers are the other rows of those sets, so choosing row by row arrives at one of them.
void VerdictBanner::listCandidates(QMenu& menu) {
    menu.clear();
    const Scene& scene = document_->scene();
    for (const Row row : suspects().rows()) {
        const QString text = tr("Row %1: x = %2, y = %3")
                                 .arg(QString::number(row + 1),
                                      scene.study.xQuantity().format(scene.measurements.x.exact(row).centre),
                                      toQString(scene.measurements.y.exact(row).centre));
        menu.addAction(text, this, [this, row] { RowCommands(*document_).setExcluded(RowSet::of({row}), true); });
    }
}

std::optional<Decimal> VerdictBanner::sufficientScale() const {
    const std::shared_ptr<const Analysis>& analysis = document_->scene().analysis;
    const std::optional<Decimal> scale =
        analysis ? Wording::sufficientFactor(analysis->result, analysis->scale) : std::nullopt;
    return scale && *scale <= Decimal(1, kLargestFactorExponent) ? scale : std::nullopt;
}

void VerdictBanner::offerNextSteps() {
    const Result* result = document_->scene().result();
    const bool isInconsistent = result != nullptr && !result->mixed && result->verdict == Verdict::Inconsistent;
    const Row suspected = suspects().size();
    const std::optional<Decimal> scale = sufficientScale();
    solveAgain_->setVisible(result != nullptr && result->isCancelled);
    const bool isNoisy = result != nullptr && result->mixed;
    show_->setVisible((isInconsistent || isNoisy) && suspected > 0);
    const Row certain = certainOutliers().size();
    const bool hasFewOutliers =
        isInconsistent && result->outliers && 2 * result->outliers->fewest < result->problem.size();
    exclude_->setVisible((hasFewOutliers || (isNoisy && 2 * certain < result->problem.size())) && certain > 0);
    exclude_->setText(tr("Exclude %n row(s)", nullptr, static_cast<int>(certain)));
    choose_->setVisible(hasFewOutliers && result->outliers && result->outliers->isComplete &&
                        result->outliers->count == result->outliers->fewest && certain == 0 && suspected > 0 &&
                        suspected <= kMostCandidates);
    adopt_->setVisible(result != nullptr && result->assumption && result->assumption->isIsolated() &&
                       !isInconsistent && !(isNoisy && result->mixed->profiled));
    widen_->setVisible(isInconsistent && scale);
    deviations_->setVisible(isInconsistent && !document_->study().settings.coverageFactor() &&
                            !document_->study().asRead().sigma);
    giveBound_->setVisible(result != nullptr && result->problem.isBoundUnknown);
    giveErrors_->setVisible(isNoisy && result->mixed->sigma && !result->problem.isBoundUnknown);
}

void VerdictBanner::askForKindOfErrors() {
    QMessageBox* box = makeMessageBox(
        window(), QMessageBox::Question, tr("Limits or σ?"),
        tr("Are your ± values limits that no error exceeds, or standard deviations?\n\nAbout a third of all "
           "readings lie more than one standard deviation from the truth, so as limits they seldom fit. Taken for "
           "what they are, they give ranges that hold with 95% confidence."));
    QPushButton* deviations = box->addButton(tr("&Standard deviations"), QMessageBox::AcceptRole);
    deviations->setObjectName(QStringLiteral("areDeviations"));
    box->addButton(tr("&Limits"), QMessageBox::RejectRole);
    connect(deviations, &QPushButton::clicked, this, [this] { ModelCommands::takeAsDeviations(*document_); });
    box->open();
}

QColor VerdictBanner::colour() const {
    const Theme theme(palette());
    const Result* result = document_->scene().result();
    if (result == nullptr) {
        return theme.shade(0.5);
    }
    const Conditions conditions = Conditions::of(*result);
    const bool isPinnedDown =
        isBounded(result->answeringSet().hull) && conditions.mayBeQuoted() && !isInDoubt(*result);
    const QColor ofFit = conditions.areNone() ? theme.good() : theme.conditional();
    const std::array colours{isPinnedDown ? ofFit : theme.doubtful(), theme.bad(), theme.doubtful()};
    return colours[static_cast<std::size_t>(Wording::verdict(*result))];
}

void VerdictBanner::paintEvent(QPaintEvent* /*event*/) {
    constexpr double kRadius = 11;
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.fillRect(rect(), withAlpha(colour(), 0.11));
    painter.fillRect(QRect(0, height() - 1, width(), 1), withAlpha(colour(), 0.4));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(kSymbolSpace / 2.0, height() / 2.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour());
    painter.drawEllipse(QPointF(), kRadius, kRadius);
    painter.setPen(QPen(palette().base(), 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    drawSymbol(painter, document_->scene().result());
}

} // namespace hullfit
