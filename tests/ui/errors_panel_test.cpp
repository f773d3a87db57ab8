// From a bare table to errors as they really are, in the window.
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/errors_panel.h"
#include "ui/panels/import_dialog.h"
#include "ui/panels/scale_slider.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

struct ErrorsFixture : WindowFixture {
    void enter(const QString& field, const QString& text) {
        type(field, text);
        settle();
    }
    void click(const QString& button) {
        QVERIFY(find<QPushButton>(button).isVisible());
        QTest::mouseClick(&find<QPushButton>(button), Qt::LeftButton);
        settle();
    }
    bool editCell(int line, int column, const QString& text) {
        const bool isTaken = table().model()->setData(table().model()->index(line, column), text);
        settle();
        return isTaken;
    }
    void chooseNoise(const QString& item) {
        auto& list = find<QComboBox>("noise");
        bringForward(list);
        QTest::mouseClick(&list, Qt::LeftButton);
        list.view()->setCurrentIndex(list.model()->index(list.findText(item), 0));
        QTest::keyClick(list.view(), Qt::Key_Return);
        settle();
    }
    QString noise() const { return find<QComboBox>("noise").currentText(); }
    Problem problem() { return makeProblem(document().scene().measurements, document().study().settings); }
    std::optional<Noise> noiseOfProblem() {
        const std::optional<RandomError> random = problem().random;
        return random ? std::optional(random->noise) : std::nullopt;
    }
    QString heading(int column) const { return table().model()->headerData(column, Qt::Horizontal).toString(); }
    QString refusal(const QString& field) const {
        const auto& label = find<QLabel>(field + "Error");
        return label.isVisible() ? label.text() : QString();
    }
};

constexpr int kFirstExtra = 5;
constexpr const char* kScattered = "x,y,dy\n1,1.15,0.1\n2,1.85,0.1\n3,3.15,0.1\n4,3.85,0.1\n5,5.1,0.1\n";

class ErrorsPanelTest : public QObject {
    Q_OBJECT

private slots:
    void aTableWithoutBoundsOpensAndLeadsToOne() {
        ErrorsFixture f;
        f.open(f.scratch.write("bare.csv", "x,y\n0,0\n1,1\n2,0\n"));
        QVERIFY(f.window.findChild<ImportDialog*>() == nullptr);
        QVERIFY2(f.results().contains("95% confidence"), qPrintable(f.results()));
        QCOMPARE(f.noise(), "from the scatter");
        QVERIFY(!f.problem().isBoundUnknown);
        QVERIFY(!f.find<ScaleSlider>().isVisible());
        QCOMPARE(f.cell(0, 3), "?");
        f.enter("boundOfY", "unknown");
        QVERIFY2(f.results().contains("0.5"), qPrintable(f.results()));
        f.takeStep("giveBound");
        QVERIFY(f.find<QLineEdit>("boundOfY").isVisible());
        QCOMPARE(f.window.focusWidget(), &f.find<QLineEdit>("boundOfY"));
        f.enter("boundOfY", "0.6");
        QCOMPARE(f.noise(), "none: ± are limits");
        QVERIFY(f.find<ScaleSlider>().isVisible());
        QVERIFY2(f.headline().startsWith("Consistent"), qPrintable(f.headline()));
        QCOMPARE(f.line(1), "1 0 1 0.6");
        f.document().undoStack().undo();
        f.settle();
        QCOMPARE(f.cell(0, 3), "?");
    }

    void theBannerAsksWhetherTheyAreDeviations() {
        ErrorsFixture f;
        f.open(f.scratch.write("scattered.csv", kScattered));
        QVERIFY2(f.headline().startsWith("Inconsistent"), qPrintable(f.headline()));
        f.takeStep("askDeviations");
        f.click("areDeviations");
        QCOMPARE(f.noise(), "± are σs");
        QVERIFY(f.noiseOfProblem() == Noise::Known);
        QCOMPARE(f.heading(3), "σ y");
        f.enter("coverage", "95%");
        QVERIFY(!f.noiseOfProblem());
        QVERIFY2(f.headline().startsWith("Consistent"), qPrintable(f.headline()));
        QVERIFY2(f.results().contains("95% confidence"), qPrintable(f.results()));
        QCOMPARE(f.heading(3), "σ y");
        QCOMPARE(f.find<QLineEdit>("coverage").text(), "95%");
        // A change of the view keeps the result, and the factor that the rectangles are drawn with.
        const Decimal factor = f.document().study().settings.factor();
        f.document().change("log", [](Study& study) { study.view.logX = true; });
        f.document().undoStack().undo();
        QCOMPARE(f.document().study().settings.factor(), factor);
    }

    void theImportDialogAsksToo() {
        ErrorsFixture f;
        f.open(f.scratch.write("sigma.csv", QByteArray(kScattered).replace("dy", "sigma") + "end of 10 rows\n"));
        QTRY_COMPARE(f.find<QComboBox>("importErrorKind").currentText(), "standard deviations (σ)");
        QVERIFY(!f.find<QComboBox>("importErrorKind").isEnabled());
        auto* ok = f.find<ImportDialog>().findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        QTRY_VERIFY(ok->isEnabled());
        QTest::mouseClick(ok, Qt::LeftButton);
        f.settle();
        QVERIFY2(f.results().contains("95% confidence"), qPrintable(f.results()));
    }

    void aRandomErrorIsInTheTable() {
        ErrorsFixture f;
        f.open(f.scratch.write("bare.csv", "x,y\n0,0\n1,1\n2,0\n"));
        f.enter("sigma", "0.5");
        QCOMPARE(f.heading(kFirstExtra), "σ y");
        QCOMPARE(f.cell(0, kFirstExtra), "0.5");
        QCOMPARE(f.cell(0, 3), "–");
        QVERIFY(f.dataPlot().yAxis->range().contains(1.5));
    }

    void oneListSaysWhatTheNoiseIs() {
        ErrorsFixture f;
        f.open(f.scratch.write("counts.csv", "x,y,dy\n1,4,2\n2,9,3\n3,16,4\n4,16,4\n"));
        QVERIFY(!f.find<QLineEdit>("confidence").isVisibleTo(&f.find<ErrorsPanel>()));
        f.chooseNoise("from the scatter");
        QVERIFY(f.noiseOfProblem() == Noise::Scatter && f.problem().y.summary().hasWidth);
        f.chooseNoise("± are σs");
        QVERIFY(f.noiseOfProblem() == Noise::Known && !f.problem().y.summary().hasWidth);
        QCOMPARE(f.line(1), "2 0 9 3");
        f.chooseNoise("none: ± are limits");
        QVERIFY(!f.noiseOfProblem());
        f.chooseNoise("counts (Poisson)");
        QVERIFY(f.noiseOfProblem() == Noise::Counts && !f.problem().y.summary().hasWidth);
        QVERIFY(f.find<QLineEdit>("confidence").isVisible() && !f.find<QLineEdit>("sigmaOfX").isVisible());
        f.chooseNoise("known σ");
        QCOMPARE(f.window.focusWidget(), &f.find<QLineEdit>("sigma"));
        f.enter("sigma", "dy");
        f.enter("sigmaOfX", "0.25");
        QCOMPARE(f.noise(), "known σ");
        QCOMPARE(f.problem().random.value_or(RandomError()).shifts.size(), 1U);
        QCOMPARE(f.heading(kFirstExtra + 1), "σ x");
        QCOMPARE(f.cell(0, kFirstExtra + 1), "0.25");
        // The σ stays with its column.
        f.enter("columnOfY", "2*y");
        QCOMPARE(f.find<QLineEdit>("sigmas").text(), "y=dy");
        QCOMPARE(f.problem().random.value_or(RandomError()).sigma.rough(1).plus, 6.0);
        f.chooseNoise("from the scatter");
        QVERIFY(f.noiseOfProblem() == Noise::Scatter);
    }

    void rowsAreEditedWithEveryKindOfNoise_data() {
        QTest::addColumn<QString>("sigma");
        QTest::addColumn<double>("ofAddedRow");
        QTest::newRow("no errors") << "" << 1.0;
        QTest::newRow("scatter") << "scatter" << 1.0;
        QTest::newRow("weights") << "scatter*y" << 25.0;
        QTest::newRow("a column") << "x" << 4.0;
        QTest::newRow("counts") << "poisson" << 5.0;
    }
    void rowsAreEditedWithEveryKindOfNoise() {
        QFETCH(const QString, sigma);
        QFETCH(const double, ofAddedRow);
        ErrorsFixture f;
        f.open(f.scratch.write("bare.csv", "x,y\n1,4\n2,9\n3,16\n4,18\n"));
        f.enter("sigma", sigma);
        QVERIFY(f.editCell(4, 0, "5") && f.editCell(4, 2, "25") && f.editCell(0, 2, "5"));
        f.drag(pixelOf(f.dataPlot(), 2, 9), pixelOf(f.dataPlot(), 2, 12), Qt::ShiftModifier);
        const Problem problem = f.problem();
        QCOMPARE(problem.size(), 5U);
        QVERIFY(std::abs(problem.y.rough(1).centre - 12) < 0.5);
        QVERIFY(!problem.y.summary().hasWidth);
        QCOMPARE(problem.random.value_or(RandomError()).sigma.rough(4).plus, ofAddedRow);
        QVERIFY(f.document().scene().result() != nullptr && f.document().scene().result()->isSolved());
        f.enter("boundOfY", "3");
        f.chooseNoise("none: ± are limits");
        QCOMPARE(f.line(1).section(' ', -1), "3");
        QCOMPARE(f.line(4), "5 0 25 3");
        QVERIFY(!f.noiseOfProblem());
    }

    void aColumnOfSigmasIsEditedInTheTable() {
        ErrorsFixture f;
        f.open(f.scratch.write("sigma.csv", QByteArray(kScattered).replace("dy", "sigma")));
        QCOMPARE(f.noise(), "± are σs");
        QVERIFY(!f.find<ScaleSlider>().isVisible());
        QVERIFY(f.editCell(1, 3, "0.25"));
        QCOMPARE(f.problem().random.value_or(RandomError()).sigma.rough(1).plus, 0.25);
        QVERIFY(!f.problem().y.summary().hasWidth);
    }

    void typedDataNeedNoErrors() {
        ErrorsFixture f;
        for (int line = 0; line < 3; ++line) {
            QVERIFY(f.editCell(line, 0, QString::number(line)) &&
                    f.editCell(line, 2, QString::number(line * line)));
        }
        QCOMPARE(f.problem().size(), 3U);
        QCOMPARE(f.noise(), "from the scatter");
        f.chooseNoise("counts (Poisson)");
        QVERIFY(f.noiseOfProblem() == Noise::Counts && f.problem().size() == 3);
    }

    void noFieldVanishesAfterMistakes() {
        ErrorsFixture f;
        f.open(examplePath("gutowski"));
        f.enter("columnOfY", "log(z");
        f.enter("columnOfY", "log(y)");
        f.enter("sigma", "abc");
        QVERIFY(!f.refusal("sigma").isEmpty());
        for (const QLineEdit* field : f.find<ErrorsPanel>().findChildren<QLineEdit*>()) {
            QVERIFY2(field->isHidden() || field->height() >= field->sizeHint().height(),
                     qPrintable(field->objectName()));
        }
    }

    void sharedErrorsAndPriorKnowledgeAreTyped() {
        ErrorsFixture f;
        f.open(examplePath("gutowski"));
        f.enter("shared-y", "100%");
        QVERIFY2(f.refusal("shared-y").contains("100%"), qPrintable(f.refusal("shared-y")));
        f.enter("shared-y", "0.1+2%");
        QVERIFY2(f.results().contains("Due to the shared errors"), qPrintable(f.results()));
        f.enter("shared-y", "");
        f.enter("require", "a <= q");
        QVERIFY2(f.refusal("require").contains("\"q\""), qPrintable(f.refusal("require")));
        f.enter("constant", "q=1.05:1.1; m=2");
        f.enter("require", "a <= q; b >= m");
        QVERIFY(std::abs(f.document().scene().result()->quoted().hull[0].hi.toDouble() - 1.1) < 1e-4);
        f.enter("constant", "m=2");
        QCOMPARE(f.find<QLineEdit>("require").text(), "b >= m");
    }

    void computedColumnsFollowTheirSources() {
        ErrorsFixture f;
        f.open(f.scratch.write("ohm.csv", "t,U\n1,2\n2,3\n3,4\n"));
        f.enter("boundOfY", "0.5");
        f.enter("columnOfY", "U^2");
        QCOMPARE(f.dataPlot().titles().of(*f.dataPlot().yAxis), "U^2");
        QCOMPARE(f.heading(kFirstExtra), "U");
        QCOMPARE(f.cell(1, kFirstExtra), "3 ± 0.5");
        QCOMPARE(f.line(1), "2 0 9.0 -2.8 +3.3");
        QVERIFY(f.editCell(1, kFirstExtra, "3.5 +- 0.1"));
        QCOMPARE(f.line(1), "2 0 12.25 0.71");
        QCOMPARE(f.table().model()->index(1, 3).data(Qt::EditRole).toString(), "-0.69 +0.71");
        f.document().undoStack().undo();

        const QPoint from = pixelOf(f.dataPlot(), 2, 9);
        f.drag(from, pixelOf(f.dataPlot(), 2, 11), Qt::ShiftModifier);
        QVERIFY2(f.cell(1, kFirstExtra).startsWith("3.3"), qPrintable(f.cell(1, kFirstExtra)));
        f.document().undoStack().undo();

        f.enter("columnOfY", "log(U-2)");
        QVERIFY2(f.refusal("columnOfY").contains("row 1"), qPrintable(f.refusal("columnOfY")));
        f.enter("columnOfY", "U/t");
        f.drag(pixelOf(f.dataPlot(), 2, 1.5), pixelOf(f.dataPlot(), 2, 1.8), Qt::ShiftModifier);
        QVERIFY2(f.find<QMessageBox>().text().contains("is computed from"),
                 qPrintable(f.find<QMessageBox>().text()));
        QVERIFY(f.document().scene().edited.isEmpty());
    }

    void aLongTableIsReadAgainOnAWorker() {
        ErrorsFixture f;
        QByteArray table = "x,y\n";
        for (int row = 1; row <= 20'000; ++row) {
            table += QByteArray::number(row) + ',' + QByteArray::number(row + 5) + '\n';
        }
        f.open(f.scratch.write("long.csv", table));
        f.type("boundOfY", "0.5");
        QVERIFY(f.document().reader().isBusy());
        f.type("columnOfY", "2*y");
        // Neither this nor the two that wait may be lost.
        f.document().change("title", [](Study& study) { study.titles.title = "Meanwhile"; });
        f.settle();
        QCOMPARE(f.line(0), "1 0 12.0 1.0");
        QCOMPARE(f.document().study().titles.title, "Meanwhile");
        f.enter("columnOfY", "sqrt(y-7)");
        QVERIFY2(f.refusal("columnOfY").contains("row 1"), qPrintable(f.refusal("columnOfY")));
    }
};

HULLFIT_SUITE(ErrorsPanelTest)

} // namespace
} // namespace hullfit::test

#include "errors_panel_test.moc"
