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
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QResizeEvent>
#include <QToolButton>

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
    : QFrame(parent), document_(&document), headline_(makePlainLabel()), gist_(makePlainLabel()),
      button_(new QToolButton), otherSteps_(new QMenu(this)), candidates_(new QMenu(tr("Exclude a row"), this)) {
    setAccessibleName(tr("Verdict"));
    QFont bold = headline_->font();
    bold.setBold(true);
    headline_->setFont(bold);
    auto* texts = new QVBoxLayout;
    texts->setSpacing(1);
    texts->addStretch();
    texts->addWidget(headline_);
    texts->addWidget(gist_);
    texts->addStretch();
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(kSymbolSpace, 3, 10, 3);
    layout->addLayout(texts, 1);
    layout->addWidget(button_);
    layout->setSizeConstraint(QLayout::SetNoConstraint);
    gist_->setObjectName(QStringLiteral("gist"));
    button_->setObjectName(QStringLiteral("nextStep"));
    button_->setMinimumHeight(fontMetrics().lineSpacing() + 10);
    otherSteps_->setObjectName(QStringLiteral("otherSteps"));
    otherSteps_->setToolTipsVisible(true);
    addSteps();
    connect(button_, &QToolButton::clicked, this, [this] { next_ != nullptr ? next_->trigger() : void(); });
    connect(document_, &Document::sceneChanged, this, &VerdictBanner::refresh);
    refresh();
}

QAction* VerdictBanner::addStep(const char* name, const QString& text, const QString& toolTip) {
    auto* step = new QAction(text, this);
    step->setObjectName(QLatin1String(name));
    step->setToolTip(asToolTip(toolTip));
    return step;
}

void VerdictBanner::addSteps() {
    solveAgain_ = addStep("solveAgain", tr("Solve again"), tr("Run the cancelled search again."));
    connect(solveAgain_, &QAction::triggered, document_, &Document::solve);

    show_ = addStep("showOutliers", tr("Show outliers"), tr("Select the outliers in the table and the plots."));
    connect(show_, &QAction::triggered, this, [this] {
        document_->select(suspects());
        emit outliersShown();
    });

    exclude_ = addStep("excludeOutliers", {},
                       tr("Leave the certain outliers out of the fit. Do so only if you have a reason to distrust "
                          "them. They stay in the table and are listed in reports."));
    connect(exclude_, &QAction::triggered, this,
            [this] { RowCommands(*document_).setExcluded(certainOutliers(), true); });

    candidates_->menuAction()->setObjectName(QStringLiteral("chooseOutlier"));
    candidates_->menuAction()->setToolTip(
        asToolTip(tr("The data allow several choices. Pick a row that you have a reason to distrust, and the "
                     "candidates that go with it remain.")));
    connect(candidates_, &QMenu::aboutToShow, this, [this] { listCandidates(*candidates_); });

    widen_ = addStep("widenBounds", tr("Widen…"),
                     tr("If the error bounds were too tight, give those that you can justify."));
    connect(widen_, &QAction::triggered, this, [this] {
        if (const std::optional<Decimal> least = sufficientScale()) {
            SmallDialogs::widenBounds(*document_, *least, window(), [this] { emit boundsWanted(); });
        }
    });

    adopt_ = addStep("adoptLimits", tr("Adopt limits"),
                     tr("Keep the assumed limits. They then stand in the Model panel, and remain a condition "
                        "until you type your own."));
    connect(adopt_, &QAction::triggered, this, [this] { ModelCommands::adoptLimits(*document_); });

    deviations_ = addStep("askDeviations", tr("Limits or σ?"),
                          tr("Standard deviations seldom fit if they are taken as limits."));
    connect(deviations_, &QAction::triggered, this, &VerdictBanner::askForKindOfErrors);

    giveBound_ = addStep("giveBound", tr("Give a bound…"),
                         tr("Say how wrong a reading of y can be, and get guaranteed ranges."));
    connect(giveBound_, &QAction::triggered, this, &VerdictBanner::firstBoundWanted);

    giveErrors_ = addStep("giveErrors", tr("Give the errors…"),
                          tr("If you know the σ of y, the fit can be tested against it. If you know limits, the "
                             "ranges are guaranteed."));
    connect(giveErrors_, &QAction::triggered, this, &VerdictBanner::errorsWanted);
}

QString VerdictBanner::headline() const {
    return headline_->text();
}

QString VerdictBanner::gistOf(const Result& result) const {
    if (document_->isAwaitingProof()) {
        return tr("The ranges are unproved so far, and you can go on working while their proof runs.");
    }
    // A drag skips the proof on purpose, so its search counts as converged.
    const bool isCoarse = !result.converged || Conditions::of(result).isUnproved;
    return document_->isResultProvisional() && isCoarse
               ? tr("This is a quick, coarse answer, and the full search follows.")
               : Wording::gist(result);
}

void VerdictBanner::refresh() {
    const Scene& scene = document_->scene();
    const Result* result = scene.result();
    QString more;
    if (result != nullptr) {
        headline_->setText(Wording::headline(*result));
        // What was done to the data stays in sight, as a tag before the sentence.
        QStringList parts{DataNotes::adjustments(scene), withControlNames(gistOf(*result))};
        parts.front().chop(1);
        parts.removeAll(QString());
        gist_->setText(parts.join(QStringLiteral("  ·  ")));
        more = Wording::advice(*result);
    } else if (!scene.used.isEmpty()) {
        headline_->setText(tr("Solving…"));
        gist_->setText(tr("You can go on working, or cancel in the status bar."));
        more = scene.model->isLinear || scene.hasNoise()
                   ? QString()
                   : tr("Limits on the parameters, in the Model panel, shorten the search.");
    } else if (scene.measurements.size() > 0) {
        headline_->setText(tr("No row is in use."));
        gist_->setText(tr("Every row is excluded, out of range or missing a value."));
    } else {
        headline_->setText(tr("No data yet."));
        gist_->setText(tr("Open a file or drop one here, pick an example, or type or paste into the table."));
    }
    setToolTip(more.isEmpty() ? QString() : asToolTip(withControlNames(more)));
    offerNextSteps();
    arrange();
    setAccessibleDescription(headline_->text());
    // Each symbol has a colour or a headline of its own.
    if (const std::pair look(colour(), headline_->text()); std::exchange(painted_, look) != look) {
        update();
    }
}

// It keeps its height during a drag, since the plot must not move under the mouse.
void VerdictBanner::arrange() {
    constexpr int kMargins = 10;
    const int taken = button_->isHidden() ? 0 : button_->sizeHint().width() + layout()->spacing();
    const int room = width() - kSymbolSpace - kMargins - taken;
    const int needed = headline_->heightForWidth(room) + gist_->heightForWidth(room);
    if (!document_->isInGesture()) {
        setFixedHeight(std::max(2 * fontMetrics().lineSpacing(), needed) + kMargins);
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
    // Rows stray from a wrong model too, and leaving them out would only hide that.
    const bool hasFewStrays = isNoisy && 2 * certain < result->problem.size() && !result->mixed->goodness.pattern &&
                              !result->mixed->goodness.lacksFit();
    exclude_->setVisible((hasFewOutliers || hasFewStrays) && certain > 0);
    exclude_->setText(tr("Exclude %n row(s)", nullptr, static_cast<int>(certain)));
    candidates_->menuAction()->setVisible(hasFewOutliers && result->outliers && result->outliers->isComplete &&
                                          result->outliers->count == result->outliers->fewest && certain == 0 &&
                                          suspected > 0 && suspected <= kMostCandidates);
    adopt_->setVisible(result != nullptr && result->assumption && result->assumption->isIsolated() &&
                       !isInconsistent && !(isNoisy && result->mixed->profiled));
    widen_->setVisible(isInconsistent && scale);
    deviations_->setVisible(isInconsistent && !document_->study().settings.coverageFactor() &&
                            !document_->study().asRead().sigma);
    giveBound_->setVisible(result != nullptr && result->problem.isBoundUnknown);
    giveErrors_->setVisible(isNoisy && result->mixed->sigma && !result->problem.isBoundUnknown);

    // Excluding rows makes a result look surer, so it is never the button's own step.
    const bool blamesBounds = isInconsistent && (!hasFewOutliers || result->outliers->areBoundsTooTight);
    QList<QAction*> steps{solveAgain_, giveBound_};
    steps << (blamesBounds ? QList{deviations_, widen_, show_} : QList{show_, deviations_, widen_}) << giveErrors_
          << adopt_;
    steps.removeIf([](const QAction* step) { return !step->isVisible(); });
    next_ = steps.isEmpty() ? nullptr : steps.takeFirst();
    steps << exclude_ << candidates_->menuAction();
    steps.removeIf([](const QAction* step) { return !step->isVisible(); });
    showSteps(steps);
}

void VerdictBanner::showSteps(const QList<QAction*>& others) {
    if (otherSteps_->actions() != others) {
        otherSteps_->clear();
        otherSteps_->addActions(others);
    }
    button_->setMenu(others.isEmpty() ? nullptr : otherSteps_);
    button_->setPopupMode(others.isEmpty() ? QToolButton::DelayedPopup : QToolButton::MenuButtonPopup);
    button_->setVisible(next_ != nullptr);
    if (next_ != nullptr) {
        button_->setText(next_->text());
        button_->setToolTip(next_->toolTip());
    }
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
