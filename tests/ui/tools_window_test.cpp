#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/findings_view.h"
#include "ui/panels/job_indicator.h"
#include "ui/plots/tool_plot.h"
#include "ui/tools/entry_table.h"
#include "ui/tools/input_model.h"
#include "ui/tools/tools_window.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

namespace hullfit::test {
namespace {

// The tools' window, opened from the menu, with a tester on each of its models.
class ToolsFixture : public WindowFixture {
public:
    void show(Tool tool) {
        find<QMenu>("toolsMenu").actions()[static_cast<int>(tool)]->trigger();
        for (const QTableView* view : tools().findChildren<QTableView*>()) {
            new QAbstractItemModelTester(view->model(), view->model());
        }
        activate();
    }
    void openExample(const QString& name) {
        find<QAction>("example-" + name).trigger();
        activate();
    }
    void activate() {
        tools().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&tools()));
        wait();
    }
    void wait() {
        settle();
        QVERIFY(QTest::qWaitFor(
            [this] {
                return tools().page().runner().isSettled() && !tools().exporting().isBusy() &&
                       std::ranges::none_of(tools().findChildren<EntryTable*>(),
                                            [](EntryTable* table) { return table->reading().isBusy(); });
            },
            60'000));
        plot().replot();
    }

    ToolsWindow& tools() const { return find<ToolsWindow>(); }
    ToolPlot& plot() const { return tools().page().outcome().plot(); }
    const ToolSettings& entries() { return document().study().tools; }
    bool hasOutcome() const { return plot().isVisible(); }
    QString findings() const { return tools().page().findChild<FindingsView*>()->toPlainText(); }
    QString shown(const QString& label) const {
        return find<QLabel>(label).isVisible() ? find<QLabel>(label).text() : QString();
    }
    template <typename Outcome>
    const Outcome& outcome() const {
        const std::shared_ptr<const ToolOutcome>& found = tools().page().runner().answer().outcome;
        if (!found) {
            qFatal("No outcome: %s", qPrintable(tools().page().runner().answer().mistake.message));
        }
        return std::get<Outcome>(*found);
    }
    Interval range() const { return outcome<BudgetOutcome>().propagation.range.outer.enclosure(); }

    /// To whatever has the focus at each key. A new line is Return.
    void keys(const QString& text) {
        for (const QChar letter : text) {
            if (letter == '\n' || letter == '\t') {
                QTest::keyClick(QApplication::focusWidget(), letter == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            } else {
                QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
            }
            QCoreApplication::processEvents();
        }
        wait();
    }
    void hit(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
        wait();
    }
    void click(QWidget& widget, QPoint at = {}) {
        QVERIFY(widget.isVisible());
        QTest::mouseClick(&widget, Qt::LeftButton, {}, at);
        wait();
    }
    void clickCell(const QString& table, int row, int column) {
        const auto& view = find<QTableView>(table);
        const QRect cell = view.visualRect(view.model()->index(row, column));
        click(*view.viewport(), {cell.left() + 10, cell.center().y()});
    }
    void clickAction(const QString& name) {
        click(*find<QToolBar>("toolsBar").widgetForAction(&find<QAction>(name)));
    }
    void showDependence() {
        QTabBar& tabs = *find<QTabWidget>("budgetTabs").tabBar();
        click(tabs, tabs.tabRect(1).center());
    }
    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        hit(Qt::Key_V, Qt::ControlModifier);
    }
};

bool isJustAround(Interval found, double lo, double hi) {
    const double slack = 1e-3 * (hi - lo);
    return found.lo <= lo + 1e-12 && found.lo > lo - slack && found.hi >= hi - 1e-12 && found.hi < hi + slack;
}

class ToolsWindowTest : public QObject {
    Q_OBJECT

private slots:
    void staysOutOfTheWayOfAFit() {
        ToolsFixture f;
        f.open(examplePath("gutowski"));
        QVERIFY(f.window.findChild<ToolsWindow*>() == nullptr);
        f.key(Qt::Key_T, Qt::ControlModifier);
        f.activate();
        QVERIFY(!f.tools().isModal());
        QVERIFY(!f.window.isWindowModified());

        const std::shared_ptr<const Analysis> analysis = f.document().scene().analysis;
        const QSignalSpy redrawn(&f.document(), &Document::sceneChanged);
        const QSignalSpy solved(&f.document().solver(), &BackgroundJob::busyChanged);
        f.keys("2*u\n1:2\n");
        f.hit(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(redrawn.isEmpty());
        QVERIFY(solved.isEmpty());
        QVERIFY(f.document().scene().analysis == analysis);
        QVERIFY(f.window.isWindowModified());
        QVERIFY(f.tools().isWindowModified());
    }

    void aBudgetFollowsTheKeys() {
        ToolsFixture f;
        f.show(Tool::Budget);
        f.keys("volts/amps\n");
        QCOMPARE(f.entries().budget.inputs.size(), 2U);
        QVERIFY(!f.hasOutcome());
        QVERIFY(f.shown("inputsError").contains("volts"));
        f.keys("10+-1\n2:4");
        QVERIFY(f.hasOutcome());
        QVERIFY(isJustAround(f.range(), 2.25, 5.5));
        f.keys("5");
        QVERIFY(isJustAround(f.range(), 0.2, 5.5));
        QVERIFY(f.findings().contains("amps"));

        // Each field is one step, however many keys it took.
        QCOMPARE(f.document().undoStack().count(), 3);
        f.hit(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!f.hasOutcome());
        QVERIFY(f.entries().budget.inputs[1].range.isEmpty());
        QCOMPARE(qobject_cast<QLineEdit*>(QApplication::focusWidget())->text(), "");
        f.hit(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(isJustAround(f.range(), 0.2, 5.5));
        f.hit(Qt::Key_Return);

        f.clickCell("inputs", 0, InputModel::InRange);
        f.keys("7:8");
        f.hit(Qt::Key_Escape);
        QCOMPARE(f.entries().budget.inputs[0].range, "10+-1");
        QCOMPARE(f.document().undoStack().count(), 3);
    }

    void mistakesAreMarkedInPlace() {
        ToolsFixture f;
        f.show(Tool::Budget);
        f.keys("u\n1:3\t7\n");
        const QAbstractItemModel& inputs = *f.find<QTableView>("inputs").model();
        QVERIFY(!f.hasOutcome());
        QVERIFY(f.findings().isEmpty());
        QVERIFY(f.shown("inputsError").contains("outside"));
        QVERIFY(inputs.index(0, InputModel::InMean).data(Qt::BackgroundRole).isValid());
        QVERIFY(!inputs.index(0, InputModel::InRange).data(Qt::BackgroundRole).isValid());

        auto& formula = f.find<QPlainTextEdit>("budgetFormula");
        f.click(*formula.viewport());
        f.keys("+exq(u)");
        QCOMPARE(formula.extraSelections().value(0).cursor.selectedText(), "exq");
        QVERIFY(f.shown("budgetFormulaError").contains("exq"));
        QVERIFY(f.shown("inputsError").isEmpty());
        QCOMPARE(inputs.index(0, InputModel::InRange).data().toString(), "1:3");

        f.show(Tool::Acceptance);
        f.keys("1\n0.7");
        QVERIFY(f.shown("tool-riskError").contains("0.7"));
        f.hit(Qt::Key_Z, Qt::ControlModifier);
        f.keys("1e-6\n\n\n40");
        QVERIFY(f.shown("tool-riskError").isEmpty());
        QVERIFY(f.findings().contains("0.30712"));
    }

    void parametersComeFromTheFitAndFollowIt() {
        ToolsFixture f;
        f.open(examplePath("gutowski"));
        f.show(Tool::Budget);
        f.keys("a+b");
        // Over the hull it would be [3.09, 4.10].
        QVERIFY(isJustAround(f.range(), 3.2, 439.0 / 110));
        const double width = f.range().width();
        f.document().change("Widen", [](Study& study) { study.settings.scale = Decimal(2); });
        f.wait();
        QVERIFY(f.range().width() > 1.5 * width);

        f.clickCell("inputs", 1, InputModel::InFit);
        QVERIFY(!f.entries().budget.inputs[1].isFitted);
        QVERIFY(!f.hasOutcome());
        f.click(*f.find<QPlainTextEdit>("budgetFormula").viewport());
        f.keys("*2");
        QVERIFY(!f.entries().budget.inputs[1].isFitted);

        f.show(Tool::Sample);
        f.document().change("Narrow", [](Study& study) { study.settings.scale = Decimal(1); });
        f.click(f.find<QCheckBox>("usesMeasurements"), {8, 8});
        QVERIFY(isJustAround(f.outcome<SampleOutcome>().statistics.variance.enclosure(), 8.4091788, 12.91812));
        f.document().change("Exclude", [](Study& study) { study.settings.excluded = RowSet::of({0}); });
        f.wait();
        QCOMPARE(f.outcome<SampleOutcome>().statistics.size, 9U);
    }

    void theMatrixTakesClicksAndKeys() {
        ToolsFixture f;
        f.show(Tool::Budget);
        f.keys("y*x\n2:6\t3\n1:3\t2.5\n");
        const auto mean = [&f] { return f.outcome<BudgetOutcome>().propagation.mean.enclosure(); };
        QVERIFY(isJustAround(mean(), 6, 8));
        f.showDependence();
        const QAbstractItemModel& matrix = *f.find<QTableView>("dependenceMatrix").model();
        QSet<QString> symbols{matrix.index(1, 0).data().toString()};
        for (const Dependence kind :
             {Dependence::Independent, Dependence::Comonotone, Dependence::Countermonotone}) {
            f.clickCell("dependenceMatrix", 0, 1);
            QCOMPARE(f.entries().budget.pairs.at({"x", "y"}), kind);
            symbols << matrix.index(1, 0).data().toString();
        }
        QCOMPARE(symbols.size(), 4);
        f.hit(Qt::Key_Space);
        f.clickCell("dependenceMatrix", 1, 1);
        QVERIFY(f.entries().budget.pairs.empty());
        f.hit(Qt::Key_Left);
        f.hit(Qt::Key_2);
        QVERIFY(mean().contains(7.5));
        QVERIFY(mean().width() < 1e-9);

        QTest::keyClick(&f.find<QComboBox>("usualDependence"), Qt::Key_Down);
        QVERIFY(f.entries().budget.usual == Dependence::Independent);
        QVERIFY(f.entries().budget.pairs.empty());
    }

    void aThousandInputsCanBeLoadedAndPaired() {
        ToolsFixture f;
        f.find<QMenu>("toolsMenu").actions().front()->trigger();
        f.activate();
        QStringList names;
        QByteArray table = "name,range\n";
        for (int i = 0; i < 1000; ++i) {
            names << QString("x%1").arg(i);
            table += names.back().toUtf8() + ",1:2\n";
        }
        f.paste(names.join('+'));
        f.click(f.find<QPushButton>("inputsLoad"));
        f.chooseFile(f.scratch.write("inputs.csv", table));
        f.activate();
        QVERIFY(isJustAround(f.range(), 1000, 2000));
        QCOMPARE(f.plot().yAxis->tickVectorLabels().size(), 13);
        QVERIFY(f.plot().yAxis->tickVectorLabels().front().contains("988 others"));

        QVERIFY(f.plot().xAxis->range().size() < 2);

        f.showDependence();
        f.click(f.find<QLineEdit>("findPair"));
        f.keys("x17 x903\n3");
        QCOMPARE(f.entries().budget.pairs.size(), 1U);
        QCOMPARE(f.entries().budget.pairs.at({"x17", "x903"}), Dependence::Comonotone);
    }

    void readingsArePastedDeletedAndLoaded() {
        ToolsFixture f;
        f.show(Tool::Sample);
        f.clickCell("sampleReadings", 0, 0);
        f.keys("1:5\n");
        f.hit(Qt::Key_F2);
        f.paste("4\t2\r\n\r\n3.5\t0.5\r\n");
        QCOMPARE(f.entries().sample.readings, (QStringList{"1:5", "4 ± 2", "3.5 ± 0.5"}));
        QCOMPARE(f.outcome<SampleOutcome>().statistics.intersection.enclosure(), (Interval{3, 4}));
        QVERIFY(isBluish(colourAt(f.plot(), 3.4, -1.5)));
        QVERIFY(!isBluish(colourAt(f.plot(), 2.4, -1.5)));
        f.paste("1\t2\t3\n");
        QVERIFY(f.shown("sampleReadingsNote").contains("columns"));

        f.clickCell("sampleReadings", 0, 0);
        f.hit(Qt::Key_Delete);
        QCOMPARE(f.entries().sample.readings, (QStringList{"4 ± 2", "3.5 ± 0.5"}));

        f.click(f.find<QPushButton>("sampleReadingsLoad"));
        f.chooseFile(f.scratch.write("words.csv", "a,b\nc,d\n"));
        f.activate();
        QVERIFY(f.shown("sampleReadingsNote").contains("words.csv"));
        QVERIFY(f.entries().sample.readings.size() == 2);
        f.click(f.find<QPushButton>("sampleReadingsLoad"));
        f.chooseFile(examplePath("gutowski"));
        f.activate();
        QCOMPARE(f.outcome<SampleOutcome>().statistics.size, 10U);
    }

    void oneStrayReadingAmongManyIsDrawn() {
        std::vector<Reading> readings(100'000, Reading::between(Decimal(0), Decimal(1)));
        readings[61'234] = Reading::between(Decimal(8), Decimal(9));
        SampleOutcome sample{.readings = Readings::of(readings)};
        sample.statistics = statisticsOf(sample.readings, {});
        ToolPlot plot;
        plot.resize(500, 400);
        plot.show();
        const auto isMarkedNear = [&plot](double number) {
            plot.replot();
            const QImage image = plot.grab().toImage();
            const QPoint at = pixelOf(plot, 8.5, -number);
            return std::ranges::any_of(std::array{-2, -1, 0, 1, 2}, [&](int down) {
                return image.pixelColor((at + QPoint(0, down)) * image.devicePixelRatio()).lightness() < 220;
            });
        };
        plot.setOutcome(std::make_shared<const ToolOutcome>(sample));
        QVERIFY(isMarkedNear(61'235));
        QVERIFY(!isMarkedNear(30'000));
        plot.setOutcome(nullptr);
        QVERIFY(plot.legendTexts().isEmpty());
    }

    void theMapShowsEachKindOfRegionToScale() {
        ToolsFixture f;
        f.show(Tool::Location);
        f.paste("signal\tx\ty\n9\t0\t0\n5\t4\t0\n");
        QVERIFY(f.plot().legendTexts().back().contains("unbounded"));
        QVERIFY(isBluish(colourAt(f.plot(), 1.3, 0.3)));
        QVERIFY(!isBluish(colourAt(f.plot(), 2.7, 0.3)));
        const auto isToScale = [&f] {
            const QPoint step = pixelOf(f.plot(), 10, 10) - pixelOf(f.plot(), 0, 0);
            return std::abs(step.x() + step.y()) < 0.01 * step.x();
        };
        QVERIFY(isToScale());
        f.tools().resize(1000, 700);
        f.wait();
        QVERIFY(isToScale());

        f.clickCell("sensors", 2, 0);
        f.keys("8\t0\t7\t\n");
        QCOMPARE(f.find<QTableView>("sensors").currentIndex().row(), 3);
        QCOMPARE(f.find<QTableView>("sensors").currentIndex().column(), 0);
        QCOMPARE(f.outcome<LocationOutcome>().location.status, SetStatus::Empty);
        QVERIFY(f.plot().legendTexts().contains("In conflict"));
        QVERIFY(!isBluish(colourAt(f.plot(), 1.3, 0.3)));
        f.clickCell("sensors", 2, 2);
        f.keys("1\n");
        QCOMPARE(f.outcome<LocationOutcome>().location.status, SetStatus::NonEmpty);
    }

    void everyExampleGivesAnOutcome() {
        ToolsFixture f;
        for (const Example& example : examples()) {
            if (example.tool) {
                f.openExample(example.name);
                QVERIFY2(f.tools().tool() == example.tool, qPrintable(example.name));
                QVERIFY2(f.hasOutcome(), qPrintable(example.name));
                QVERIFY(example.title.contains("synthetic"));
                QVERIFY(!f.window.isWindowModified());
            }
        }
        // The source that the signals were made from.
        QVERIFY(isBluish(colourAt(f.plot(), 3.6, 2.3)));
        f.open(examplePath("gutowski"));
        QVERIFY(f.entries() == ToolSettings());
    }

    void aBlankPageOffersItsExampleAndKeepsTheFit() {
        ToolsFixture f;
        f.open(examplePath("gutowski"));
        f.show(Tool::Total);
        f.click(f.find<QPushButton>("try-total"));
        QVERIFY(f.findings().contains("0.025"));
        QVERIFY(f.document().scene().used.size() == 10);
        f.clickAction("clearTool");
        QVERIFY(f.find<QPushButton>("try-total").isVisible());
        QVERIFY(!f.window.isWindowModified());

        f.show(Tool::Location);
        f.hit(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(f.tools().tool() == Tool::Total);
        QVERIFY(f.hasOutcome());
    }

    void entriesAreSavedRecoveredAndOutliveAnImport() {
        ToolsFixture f;
        f.show(Tool::Total);
        QSignalSpy kept(&f.window.files().recovery(), &Recovery::updated);
        f.keys("0.5\n2%\n10");
        const ToolSettings typed = f.entries();
        QVERIFY(f.find<QAction>("exportReport").isEnabled());
        QVERIFY(!kept.isEmpty() || kept.wait());

        const QString path = f.scratch.path("plan.hullfit");
        f.hit(Qt::Key_S, Qt::ControlModifier);
        f.chooseFile(path);
        QVERIFY(!f.tools().isWindowModified());
        QVERIFY(readProjectFile(path).study.tools == typed);
        f.tools().close();
        f.window.files().createNew();
        QVERIFY(f.entries() == ToolSettings());
        f.open(path);
        QVERIFY(f.tools().isVisible());
        QVERIFY(f.find<QLineEdit>("tool-relative").text() == "2%");

        for (const char* name : {"gutowski", "tolerable"}) {
            f.open(examplePath(name));
            QVERIFY(f.window.windowTitle().contains(name));
            QVERIFY(f.entries() == typed);
            QVERIFY(f.window.isWindowModified());
        }
        f.window.close();
        f.answer(QMessageBox::Discard);
        QTRY_VERIFY(!f.window.isVisible() && !f.tools().isVisible());
    }

    void findingsAndPicturesLeaveTheWindow() {
        ToolsFixture f;
        f.openExample("acceptance");
        f.clickAction("copyFindings");
        QVERIFY(QApplication::clipboard()->text().contains("0.30712"));
        f.clickAction("exportToolPicture");
        f.click(*f.find<QDialogButtonBox>("buttons").button(QDialogButtonBox::Ok));
        f.chooseFile(f.scratch.path("limit.svg"));
        f.wait();
        QVERIFY(contentOf(f.scratch.path("limit.svg")).contains("Number of readings"));
    }

    void aLongRunCanBeCancelled() {
        ToolsFixture f;
        f.show(Tool::Budget);
        // All but its last term cancels, which no search over boxes can show.
        f.document().change("Enter", [](Study& study) {
            study.tools.budget = {.formula =
                                      "sin(u*v+w)^2 + cos(w+v*u)^2 + exp(log(u+v+w)) - u - v - w - 1 + (u-2)/1e6",
                                  .inputs = {{"u", "1:90"}, {"v", "1:90"}, {"w", "1:90"}},
                                  .tolerance = "1e-12"};
        });
        const QList<JobIndicator*> indicators = f.tools().statusBar()->findChildren<JobIndicator*>();
        QTRY_VERIFY(indicators.front()->isVisible());
        f.click(*indicators.front()->findChild<QToolButton*>());
        QVERIFY(f.range().contains(0));
        QVERIFY(f.tools().page().findChild<QPushButton*>("runAgain")->isVisible());
    }
};

HULLFIT_SUITE(ToolsWindowTest)

} // namespace
} // namespace hullfit::test

#include "tools_window_test.moc"
