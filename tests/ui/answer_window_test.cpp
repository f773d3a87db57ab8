// The answer's table with its copies, the banner, and the forms and exports around them.
#include "core/study/examples.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/figure_dialog.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/verdict_banner.h"
#include "ui/theme.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

constexpr const char* kNoisyRows = "t (s),s (m)\n1,1.1\n2,1.9\n3,3.1\n4,3.9\n5,5.05\n6,6.1\n";

struct AnswerFixture : WindowFixture {
    void enter(const QString& field, const QString& text) {
        type(field, text);
        settle();
    }
    void openRows(const QByteArray& csv) { open(scratch.write("rows.csv", csv)); }
    /// As it is shown, with the details folded.
    QString shown() const { return find<ResultsPanel>().toPlainText().simplified(); }
    const QMimeData& copied(const char* action) const {
        auto& results = find<ResultsPanel>();
        QTest::mouseClick(results.viewport(), Qt::LeftButton, {},
                          results.cursorRect(results.document()->find("Copy")).center() - QPoint(9, 0));
        auto& menu = find<QMenu>("answerMenu");
        if (!menu.isVisible()) {
            qFatal("The link opens no menu");
        }
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(&find<QAction>(action)).center());
        return *QApplication::clipboard()->mimeData();
    }
};

class AnswerWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aLineShowsTwoRowsAndNothingElse() {
        AnswerFixture f;
        f.open(examplePath("gutowski"));
        const QRegularExpression whole(
            R"(^Guaranteed bounds.* Name Value Range slope a 1\.\d{4} \[1\.0227, 1\.1316\] )"
            R"(intercept b 2\.\d{4} \[2\.0684, 2\.9682\] ▸ Details$)");
        QVERIFY2(f.shown().contains(whole), qPrintable(f.shown()));
        QVERIFY(!f.find<QToolButton>("nextStep").isVisible());
        QVERIFY(f.results().contains(Wording::advice(*f.document().scene().result())));
    }

    void everyCopyHasItsConditionsAndHoldsTheRanges() {
        AnswerFixture f;
        f.openRows(kNoisyRows);
        f.enter("derive", "@v (<b>m/s)=-a; 50%_c=b");
        const Answer answer = Answer::of(*f.document().scene().result());
        const QStringList lines = f.copied("copyForSpreadsheet").text().trimmed().split('\n');
        QCOMPARE(lines.size(), 6);
        QCOMPARE(lines[0], "Name\tValue\tFrom\tTo\tUnit");
        QCOMPARE(lines[5], "Ranges at 95% confidence.");
        QVERIFY(lines[1].endsWith("\tm/s"));
        QVERIFY2(lines[3].startsWith("'@v\t-1.") && lines[3].endsWith("\t<b>m/s"), qPrintable(lines[3]));
        for (const auto& [line, entry] : {std::pair(1, answer.parameters[0]), std::pair(3, answer.derived[0])}) {
            const QStringList cells = lines[line].split('\t');
            const Interval exact = entry.range.enclosure();
            QVERIFY(cells[2].toDouble() <= exact.lo && cells[3].toDouble() >= exact.hi);
            QVERIFY(cells[3].toDouble() - cells[2].toDouble() < 1.03 * exact.width());
        }
        const QString html = f.copied("copyForWordProcessor").html();
        QVERIFY2(html.contains("<table") && html.contains("&lt;b&gt;m/s") && html.contains("95% confidence"),
                 qPrintable(html));
        const QString latex = f.copied("copyAsLatex").text();
        QVERIFY2(latex.contains(R"(\caption{Ranges at 95\% confidence.})") && latex.contains(R"(50\%\_c & $)"),
                 qPrintable(latex));
        const QString methods = f.copied("copyMethods").text();
        QVERIFY2(methods.contains("least squares") && methods.contains("at 95% confidence"), qPrintable(methods));
    }

    void tinyNumbersShareTheirPowerAndFitThePanel() {
        AnswerFixture f;
        f.open(examplePath("gutowski"));
        f.enter("derive", "tiny (m)=-a*1e-9");
        QVERIFY2(f.shown().contains("[-1.1316, -1.0227] ×10−9 m"), qPrintable(f.shown()));
        QVERIFY(!f.find<ResultsPanel>().horizontalScrollBar()->isVisible());
        QVERIFY(f.copied("copyAsLatex").text().contains(R"($[-1.1316, -1.0227] \times 10^{-9}$ & m)"));
    }

    void aFailedTestGoesWithTheCopy() {
        AnswerFixture f;
        f.openRows(kNoisyRows);
        f.enter("sigma", "0.01");
        QVERIFY(f.shown().contains("Not to be quoted"));
        for (const char* copy : {"copyForSpreadsheet", "copyAsLatex", "copyMethods"}) {
            QVERIFY(f.copied(copy).text().contains("Not to be quoted"));
        }
    }

    void partsAndSolutionsStayInSight() {
        AnswerFixture f;
        f.openRows(kNoisyRows);
        f.enter("shared-y", "1%");
        QVERIFY2(f.shown().contains("(stat)") && f.shown().contains("(syst)"), qPrintable(f.shown()));
        QVERIFY(f.copied("copyForSpreadsheet").text().contains("Noise alone"));
        f.openRows("x,y,dy\n1,4,0.1\n2,8,0.1\n");
        f.answer(QMessageBox::Discard);
        f.document().change("Model", [](Study& study) { study.setModel("(a^3-7*a+10)*x"); });
        f.typeLimits(0, "0:5");
        f.settle();
        QVERIFY2(f.shown().contains("solution 2 of 2"), qPrintable(f.shown()));
    }

    void aDataSetHasTheColourOfItsPlace() {
        AnswerFixture f;
        f.openRows("x,y,dy,run\n1,1,0.2,a\n2,2,0.2,a\n1,2,0.2,b\n2,3,0.2,b\n");
        f.document().change("Group", [](Study& study) {
            study.setGroup("run");
            study.settings.excluded = RowSet::of({0, 1});
        });
        f.enter("predict", "3");
        const auto& results = f.find<ResultsPanel>();
        QCOMPARE(results.document()->find("■").charFormat().foreground().color().rgb(),
                 Theme(results.palette()).dataSet(1).pen.color().rgb());
    }

    void aNewAnswerComesIntoView() {
        AnswerFixture f;
        f.open(examplePath("gutowski"));
        QStringList many;
        for (int i = 0; i < 30; ++i) {
            many << QString("d%1=a+%1").arg(i);
        }
        f.enter("derive", many.join(';'));
        f.find<QDockWidget>("resultsDock").close();
        f.enter("predict", "7");
        auto& results = f.find<ResultsPanel>();
        QVERIFY(results.isVisible());
        QVERIFY(results.viewport()->rect().contains(results.cursorRect(results.document()->find("y at x = 7"))));
    }

    void aQuestionWithoutAnAnswerSaysWhy() {
        AnswerFixture f;
        f.openRows("x,y,dy\n0,0,0.1\n1,5,0.1\n2,0,0.1\n");
        f.document().change("No outliers", [](Study& study) {
            study.settings.bounds["a"] = {Decimal(100), Decimal(101)};
            study.settings.bounds["b"] = {Decimal(100), Decimal(101)};
        });
        f.enter("predict", "7");
        f.enter("derive", "c=a+b");
        f.enter("invert", "2");
        QVERIFY2(f.shown().count("No answer, since nothing fits.") == 3, qPrintable(f.shown()));
    }

    void theBannerHasOneSentenceAndOneButton() {
        AnswerFixture f;
        for (const Example& example : examples()) {
            const Study study = example.load();
            if (study.tools.isAnyUsed()) {
                continue;
            }
            f.document().reset(study);
            f.settle();
            const auto& banner = f.find<VerdictBanner>();
            const QString gist = f.find<QLabel>("gist").text();
            QVERIFY2(gist.endsWith('.') && !gist.contains(". "), qPrintable(example.name + ": " + gist));
            QVERIFY2(banner.height() < 3 * banner.fontMetrics().lineSpacing(), qPrintable(example.name));
            QCOMPARE(banner.findChildren<QAbstractButton*>().size(), 1);
            QVERIFY(!f.find<QToolButton>("nextStep").text().contains("Exclude"));
        }
    }

    void givingTheErrorsFocusesTheirField() {
        AnswerFixture f;
        f.openRows(kNoisyRows);
        f.takeStep("giveErrors");
        QCOMPARE(f.window.focusWidget(), &f.find<QLineEdit>("sigma"));
    }

    void noFieldVanishesAfterRefusals() {
        AnswerFixture f;
        f.openRows(kNoisyRows);
        const auto enter = [&f](const char* name, const char* text) {
            bringForward(f.find<QLineEdit>(name));
            f.find<QLineEdit>(name).setFocus();
            f.enter(name, text);
        };
        const auto* form = f.find<QLineEdit>("sigma").parentWidget();
        for (const auto& [name, text] :
             {std::pair("columnOfY", "s^^2"), std::pair("columnOfY", "s^2"), std::pair("sigma", "abc"),
              std::pair("columnOfY", "q"), std::pair("columnOfY", "s"), std::pair("sigma", "0.1"),
              std::pair("sigmaOfX", "abc"), std::pair("sigma", ""), std::pair("shared-y", "1%"),
              std::pair("columnOfX", "s^^2"), std::pair("columnOfX", "s^2")}) {
            enter(name, text);
            QRegion taken;
            for (const QWidget* field : form->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                if (field->isVisible()) {
                    const QByteArray said = (field->objectName() + " after " + text).toUtf8();
                    QVERIFY2(field->height() >=
                                 std::max(field->fontMetrics().height(), field->heightForWidth(field->width())),
                             said);
                    QVERIFY2(form->rect().contains(field->geometry()) && !taken.intersects(field->geometry()),
                             said);
                    taken += field->geometry();
                }
            }
            for (const char* field : {"sigma", "shared-y", "shared-x", "columnOfY", "columnOfX", "constant"}) {
                QVERIFY2(f.find<QLineEdit>(field).isVisible(), field);
            }
        }
    }

    void anExportOpensDuringASearchAndWritesItsEnd() {
        AnswerFixture f;
        f.open(examplePath("gutowski"));
        // The test holds the search, so that it lasts on any machine.
        QSemaphore gate;
        const QSemaphoreReleaser opener(gate);
        f.document().change("Scale", [](Study& study) { study.settings.scale = Decimal(2); });
        f.document().solver().start([&](const std::stop_token&, const BackgroundJob::Post&) -> BackgroundJob::Task {
            gate.tryAcquire(1, 30'000);
            return [&f] { f.document().solve(); };
        });
        QTRY_COMPARE(f.headline(), "Solving…");
        QTest::keyClick(&f.window, Qt::Key_E, Qt::ControlModifier);
        QVERIFY(f.find<FigureDialog>().isVisible());
        f.find<FigureDialog>().accept();
        const QString path = f.scratch.path("figure.svg");
        auto& dialog = f.find<QFileDialog>();
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Save), Qt::LeftButton);
        QTest::qWait(100);
        QVERIFY(!QFile::exists(path));
        gate.release();
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(path), 30'000);
        f.settle();
        QVERIFY(f.document().scene().analysis && contentOf(path).contains("<svg"));
    }

    void theWheelScrollsADialogAndChangesNoField() {
        AnswerFixture f;
        f.open(examplePath("gutowski"));
        f.find<QAction>("exportImage").trigger();
        const auto& dialog = f.find<FigureDialog>();
        auto* list = dialog.findChild<QComboBox*>();
        auto* number = dialog.findChild<QSpinBox*>();
        const std::pair before(list->currentIndex(), number->value());
        for (QWidget* field : std::initializer_list<QWidget*>{list, number}) {
            QWheelEvent wheel(field->rect().center(), field->mapToGlobal(field->rect().center()), {}, {0, -120}, {},
                              {}, Qt::NoScrollPhase, false);
            const int top = field->mapToGlobal(QPoint()).y();
            QCoreApplication::sendEvent(field, &wheel);
            QVERIFY(field->mapToGlobal(QPoint()).y() < top);
        }
        QCOMPARE(std::pair(list->currentIndex(), number->value()), before);
    }

    void theExportKeyWorksInATextField() {
        AnswerFixture f;
        f.open(examplePath("gutowski"));
        auto& field = f.find<QLineEdit>("predict");
        bringForward(field);
        field.setFocus();
        QTest::keyClicks(&field, "7");
        // Only on X11 does the field claim the key by itself.
        QKeyEvent claim(QEvent::ShortcutOverride, Qt::Key_E, Qt::ControlModifier);
        claim.accept();
        QCoreApplication::sendEvent(&field, &claim);
        QVERIFY(!claim.isAccepted());
        QTest::keyClick(&field, Qt::Key_E, Qt::ControlModifier);
        QVERIFY(f.find<FigureDialog>().isVisible());
        QCOMPARE(f.document().study().settings.options.predictAt.size(), 1);
    }
};

HULLFIT_SUITE(AnswerWindowTest)

} // namespace
} // namespace hullfit::test

#include "answer_window_test.moc"
