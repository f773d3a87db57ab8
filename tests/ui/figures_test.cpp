// Figures for print: their layout, their style, and the mathematics in their text.
#include "core/fit/drawing.h"
#include "core/output/language.h"
#include "core/text/math_text.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/figure_dialog.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

Example exampleCalled(const QString& name) {
    const std::vector<Example> all = examples();
    return *std::ranges::find(all, name, &Example::name);
}

Scene drawnScene(const Study& study) {
    Scene scene(study);
    auto analysis = std::make_shared<Analysis>(scene.measurements, scene.study.settings);
    draw(analysis->result, {.pair = scene.pair(), .wantsEveryPair = scene.model->size() > 2});
    scene.analysis = analysis;
    return scene;
}

// What a box must not cover: each row, or the hull.
std::vector<QRectF> whatIsShownIn(const Plot& plot) {
    const AxisMap x(*plot.xAxis);
    const AxisMap y(*plot.yAxis);
    std::vector<QRectF> content;
    if (const auto* data = qobject_cast<const DataPlot*>(&plot)) {
        data->rectangles().forEach(plot.scene().rows(), Rectangle::whole(),
                                   [&](Row, const Rectangle& box) { content.push_back(toPixels(x, y, box, 1)); });
    } else if (const Hull& hull = plot.scene().result()->answeringSet().hull; !hull.empty()) {
        const ParameterPair pair = plot.scene().pair();
        content.push_back(toPixels(x, y, {hull[pair.across].enclosure(), hull[pair.up].enclosure()}, 1));
    }
    return content;
}

QString faultsOf(const Plot& plot) {
    QStringList faults;
    std::vector<QRectF> boxes = plot.titles().boxes();
    // Less the blank edge of each.
    std::ranges::transform(plot.boxes().allBoxes(), std::back_inserter(boxes),
                           [](const QRectF& box) { return box.adjusted(3, 2.5, -3, -2.5); });
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        const auto overlaps = [&](const QRectF& other) { return other.intersects(boxes[i]); };
        faults << (QRectF(plot.viewport()).contains(boxes[i]) ? "" : "clipped")
               << (std::ranges::any_of(std::span(boxes).first(i), overlaps) ? "texts collide" : "")
               << (std::ranges::any_of(whatIsShownIn(plot), overlaps) ? "data hidden" : "");
    }
    for (const QCPAxisRect* axes : plot.axisRects()) {
        for (const QCPAxis* axis : {axes->axis(QCPAxis::atLeft), axes->axis(QCPAxis::atBottom)}) {
            faults << (axis->tickVector().size() < 2 ? "no scale" : "");
        }
    }
    faults.removeAll("");
    return faults.join(", ");
}

class FiguresTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        useLanguage("en");
        QSettings().clear();
    }

    void nothingIsHiddenOrClipped() {
        for (const Example& example : examples()) {
            if (example.tool) {
                continue;
            }
            Study study = example.load();
            study.style.rangesBox = {};
            study.titles.y = Quantity{"spectral radiance of the sample $L_\\lambda$", "W m$^{-2}$ sr$^{-1}$"};
            study.settings.options.predictAt = {study.asRead().x.exact(2).centre};
            study.holdFurtherVariables();
            const Scene scene = drawnScene(study);
            for (const char* language : {"en", "de"}) {
                useLanguage(language);
                for (const QSizeF size : {QSizeF(85, 65), QSizeF(180, 110)}) {
                    for (const PlotKind kind : {PlotKind::Data, PlotKind::Parameters}) {
                        const Figure figure(scene, {kind}, {}, {size});
                        QCOMPARE(example.name + faultsOf(*figure.plots().front()), example.name);
                    }
                }
            }
        }
    }

    void aCornerPlotHasEveryPairInLine() {
        const Scene scene = drawnScene(exampleCalled("inhibitor").load());
        const Figure figure(scene, {PlotKind::Data, PlotKind::Corner}, {}, {{180, 110}});
        const std::vector<const Plot*> plots = figure.plots();
        QCOMPARE(plots.size(), 7U);
        for (const Plot* plot : std::span(plots).subspan(1)) {
            QCOMPARE(faultsOf(*plot), "");
            QCOMPARE(plot->axisRect()->size(), plots[1]->axisRect()->size());
            QVERIFY(!scene.result()->quoted().picture->ofEveryPair.at(plot->scene().pair()).empty());
        }
        QVERIFY(figure.toSvg().contains(">(b)<"));
        QVERIFY(runProgram({"fit", examplePath("gutowski"), "--plot-corner", Scratch().path("no.png")})
                    .messages.contains("three free parameters"));
    }

    void denseRowsStayGrey() {
        const Scratch scratch;
        QByteArray table = "x,y,dy\n";
        for (int row = 0; row < 1200; ++row) {
            table += QByteArray::number(row) + ',' + QByteArray::number(row * 7 % 11) + ",6\n";
        }
        QCOMPARE(
            runProgram({"fit", "-", "--plot-size", "85x65", "--plot", scratch.path("dense.png")}, table).status, 0);
        const QImage image(scratch.path("dense.png"));
        int dark = 0;
        for (int x = image.width() / 4; x < 3 * image.width() / 4; ++x) {
            dark += qGray(image.pixel(x, image.height() * 45 / 100)) < 130 ? 1 : 0;
        }
        QVERIFY2(dark < image.width() / 20, qPrintable(QString::number(dark)));
    }

    void onlyMathematicsIsTypeset() {
        QCOMPARE(mathAsPlainText(R"($\lambda_0$ (nm), s$^{-1}$, $I_{\mathrm{fl}}$, $^\circ$C)"),
                 "λ₀ (nm), s⁻¹, I_fl, °C");
        QCOMPARE(mathAsHtml("$x^{a_1}$ <b>"), "<i>x</i><sup><i>a</i><sub>1</sub></sup> &lt;b&gt;");
        for (const char* text :
             {"$5 and $10", "US$ / AU$", "a_b^c", R"($\input{x}$)", "$a^$", "${a_1$", "$5-$10"}) {
            QCOMPARE(mathAsPlainText(text), text);
        }
        QCOMPARE(mathAsPlainText(withCommonPower("[0, 2.929e-8] m")), "[0, 2.929] × 10⁻⁸ m");
        QCOMPARE(mathAsPlainText(withCommonPower("-1.027e9 ± 0.057e9")), "(-1.027 ± 0.057) × 10⁹");
        QCOMPARE(withCommonPower("[1e-20, 2.9e-8]"), "[1e-20, 2.9e-8]");
    }

    void reportsTypesetTheModelAndTheNumbers() {
        const Scratch scratch;
        const auto report = [&](const QString& name) {
            runProgram({"fit", "-", "--dy", "5%", "--model", "N_0/(1+x/tau)^2", "--bound", "tau=0:1", "--y-label",
                        R"($\Phi$ (s$^{-1}$))", "--report", scratch.path(name)},
                       "x,y\n0,1e9\n1e-8,2.5e8\n3e-8,6.25e7\n");
            return QString::fromUtf8(contentOf(scratch.path(name)));
        };
        const QString latex = report("r.tex");
        QVERIFY2(latex.contains(R"(\frac{N_{0}}{{{\left( 1 + \frac{x}{\tau} \right)}}^{2}})"),
                 qPrintable(latex.left(1500)));
        QVERIFY(!latex.contains("begin{longtable}"));
        const QString html = report("r.html");
        QVERIFY(html.contains("<mfrac><mi>x</mi><mi>τ</mi></mfrac>"));
        QVERIFY(html.contains("[0.9500, 1.0500] × 10<sup>9</sup>"));
        QVERIFY(html.contains("Φ (10<sup>9</sup> s<sup>−1</sup>)"));
    }

    void aStyleIsUndoneSavedAndReused() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        f.clickTool("figureStyle");
        f.type("y-axis", "0:20");
        f.type("font-size", "8");
        f.type("entry-united", "Lines");
        QTest::mouseClick(&f.find<QCheckBox>("listed-support"), Qt::LeftButton, {}, {6, 8});
        QTest::keyClick(&f.find<QComboBox>("marks"), Qt::Key_Down);
        f.settle();
        QCOMPARE(f.dataPlot().yAxis->range(), QCPRange(0, 20));
        QCOMPARE(f.dataPlot().legendTexts(),
                 (QStringList{"Fitted curve", "Lines", "Extrapolated", "Least squares, 95%"}));

        const QPoint grip = f.dataPlot().boxes().boxOf(PlotBoxes::Movable::Legend).center().toPoint();
        f.drag(grip, f.dataPlot().axisRect()->rect().bottomRight());
        QCOMPARE(f.document().study().style.legend, (BoxPlace{BoxPlace::Kind::At, 1, 1}));
        QCOMPARE(f.dataPlot().yAxis->range(), QCPRange(0, 20));
        const FigureStyle style = f.document().study().style;
        QCOMPARE(projectFromJson(projectToJson({f.document().study()}), "p").study.style, style);

        f.find<QPushButton>("saveStyle").click();
        f.chooseFile(f.scratch.path("mine.json"));
        QCOMPARE(runProgram({"fit", examplePath("outliers"), "--style", f.scratch.path("mine.json"), "--colour",
                             "crude=red", "--save", f.scratch.path("other.hullfit")})
                     .status,
                 0);
        FigureStyle reused = style;
        reused.yAxis = {};
        reused.colours["crude"] = "#d62728";
        QCOMPARE(readProjectFile(f.scratch.path("other.hullfit")).study.style, reused);
        f.document().undoStack().setIndex(0);
        QCOMPARE(f.document().study().style, FigureStyle());
        QVERIFY(
            runProgram({"fit", examplePath("outliers"), "--colour", "untied=red"}).messages.contains("not one of"));
    }

    void thePreviewHasItsTrueSize() {
        WindowFixture f;
        f.window.files().openExample(exampleCalled("calibration"));
        f.settle();
        f.find<QAction>("exportImage").trigger();
        auto& dialog = f.find<FigureDialog>();
        QTest::mouseClick(&f.find<QToolButton>("width85"), Qt::LeftButton);
        QTest::mouseClick(&f.find<QCheckBox>("panel3"), Qt::LeftButton, {}, {6, 8});
        QTRY_VERIFY(!dialog.isBusy());
        const double width = f.find<QLabel>("preview").pixmap().deviceIndependentSize().width();
        QVERIFY(std::abs(width / dialog.screen()->physicalDotsPerInch() * 25.4 - 85) < 1);
        dialog.accept();
        f.chooseFile(f.scratch.path("both.svg"));
        f.settle();
        const QByteArray svg = contentOf(f.scratch.path("both.svg"));
        QVERIFY(svg.contains(">(b)<") && svg.contains(">c2<"));
    }
};

HULLFIT_SUITE(FiguresTest)

} // namespace
} // namespace hullfit::test

#include "figures_test.moc"
