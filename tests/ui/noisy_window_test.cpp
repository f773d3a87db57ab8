// How the window shows a fit to noisy rows.
#include "core/study/examples.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// A line with noise that neither runs in a pattern nor has an outlier, plus whatever `further` adds at each x.
QByteArray noisyLine(const QByteArray& sigma = {}, const std::function<double(int)>& further = {}) {
    constexpr std::array kNoise{0.1, -0.05, -0.12, 0.08, 0.03, -0.09, 0.14, 0.02, -0.11, 0.06, -0.04};
    QByteArray csv = sigma.isEmpty() ? "x,y\n" : "x,y,sigma\n";
    for (int x = 1; x <= 30; ++x) {
        const double y =
            1 + 0.1 * x + kNoise[static_cast<std::size_t>(x) % kNoise.size()] + (further ? further(x) : 0);
        csv += QByteArray::number(x) + ',' + QByteArray::number(y, 'f', 3) + (sigma.isEmpty() ? "" : ',' + sigma) +
               '\n';
    }
    return csv;
}

struct NoisyFixture : WindowFixture {
    NoisyFixture() = default;
    explicit NoisyFixture(const QByteArray& csv) {
        open(scratch.write("noisy.csv", csv));
        if (auto* dialog = window.findChild<QDialog*>(); dialog != nullptr && dialog->isVisible()) {
            dialog->accept();
            settle();
        }
    }

    void startSpectrum() {
        const std::vector<Example> all = examples();
        document().reset(std::ranges::find(all, "spectrum", &Example::name)->load());
    }
    Conditions conditions() { return Conditions::of(*document().scene().result()); }
    bool offers(const char* button) const { return offersStep(button); }
    void click(const char* button) {
        takeStep(button);
        settle();
    }
    /// Beside the symbol in its middle.
    QColor colourOfBanner() const {
        const QImage image = find<QToolButton>("nextStep").parentWidget()->grab().toImage();
        return image.pixelColor(13, image.height() / 2);
    }
};

class NoisyWindowTest : public QObject {
    Q_OBJECT

private slots:
    void theScatterGivesACurveAndABandButNoBars() {
        NoisyFixture f(noisyLine());
        QCOMPARE(f.dataPlot().legendTexts(), (QStringList{"Best fit", "95% confidence band"}));
        QCOMPARE(f.colourOfBanner().rgb(), f.dataPlot().theme().conditional().rgb());
        QVERIFY(!f.find<QAction>("united").isEnabled() && !f.find<QAction>("leastSquares").isEnabled());
        QVERIFY(!f.offers("widenBounds") && !f.offers("askDeviations") && !f.offers("showOutliers"));
        f.click("giveErrors");
        QVERIFY(!f.find<QWidget>("noise").visibleRegion().isEmpty());
    }

    void aColumnOfSigmasIsDrawnAsBarsAndNotAsLimits() {
        const NoisyFixture f(noisyLine("0.1"));
        QVERIFY(f.dataPlot().legendTexts().contains("Error bars: one σ"));
        QVERIFY(!f.offers("giveErrors"));
    }

    void aPatternDoesNotLookSure() {
        for (const char* sigma : {"", "0.3"}) {
            const NoisyFixture f(noisyLine(sigma, [](int x) { return 0.003 * (x - 15) * (x - 15); }));
            QVERIFY2(f.headline().contains("pattern"), qPrintable(f.headline()));
            QCOMPARE(f.colourOfBanner().rgb(), f.dataPlot().theme().doubtful().rgb());
        }
    }

    void anExactFitDoesNotLookSure() {
        const NoisyFixture f("x,y\n1,2\n2,4\n3,6\n4,8\n");
        QCOMPARE(f.colourOfBanner().rgb(), f.dataPlot().theme().doubtful().rgb());
    }

    void aRowThatNoiseCannotExplainIsShownAndExcluded() {
        NoisyFixture f(noisyLine("0.1", [](int x) { return x == 12 ? 2 : 0; }));
        f.click("showOutliers");
        QCOMPARE(f.document().selection().toString(), "12");
        f.click("excludeOutliers");
        QCOMPARE(f.document().study().settings.excluded.toString(), "12");
        QVERIFY2(f.headline().startsWith("Consistent"), qPrintable(f.headline()));
        QVERIFY(!f.offers("excludeOutliers"));
    }

    void theFitFollowsADrag() {
        NoisyFixture f(noisyLine("0.1"));
        const QString before = f.results();
        f.press(pixelOf(f.dataPlot(), 11, 2.2));
        f.moveTo(pixelOf(f.dataPlot(), 11, 3.5));
        QVERIFY(f.results() != before);
        f.release(pixelOf(f.dataPlot(), 11, 3.5));
        QCOMPARE(f.document().scene().analysis->certainOutliers.toString(), "11");
    }

    void unprovedRangesComeFirstAndAreReplaced() {
        NoisyFixture f;
        QString first;
        connect(&f.document(), &Document::sceneChanged, &f.window,
                [&] { first = first.isEmpty() && f.document().isAwaitingProof() ? f.results() : first; });
        f.startSpectrum();
        f.settle();
        QVERIFY2(first.contains("unproved") && first.contains("511.9"), qPrintable(first));
        QVERIFY(!f.conditions().isUnproved && !f.results().contains("unproved"));
        QVERIFY(!f.offers("adoptLimits"));
        QVERIFY(!f.dataPlot().legendTexts().contains("unproved"));
    }

    void cancellingTheProofKeepsTheRanges() {
        NoisyFixture f;
        connect(&f.document(), &Document::sceneChanged, &f.window,
                [&f] { f.document().isAwaitingProof() ? f.document().solver().cancel() : void(); });
        f.startSpectrum();
        f.settle();
        const Result& result = *f.document().scene().result();
        QVERIFY(isBounded(result.answeringSet().hull));
        // The proof may have won the race.
        QCOMPARE(f.conditions().isUnproved, result.isCancelled);
        QCOMPARE(f.offers("solveAgain"), result.isCancelled);
    }

    void theBandsOfDataSetsAreNamed() {
        NoisyFixture f("x,y,run\n1,1.1,a\n2,1.9,a\n3,3.1,a\n4,3.9,a\n1,2.1,b\n2,3.1,b\n3,3.9,b\n4,5.0,b\n");
        f.document().change("Group", [](Study& study) {
            Roles roles = study.source->roles;
            roles.group = "run";
            study.source = std::make_shared<const Source>(
                Source::read(study.source->table, guessRoles(*study.source->table, roles)));
            study.settings.each = {"b"};
        });
        f.settle();
        QCOMPARE(f.dataPlot().legendTexts(), (QStringList{"Best fit", "95% confidence band", "a", "b"}));
    }
};

HULLFIT_SUITE(NoisyWindowTest)

} // namespace
} // namespace hullfit::test

#include "noisy_window_test.moc"
