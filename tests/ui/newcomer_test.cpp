// The window as a newcomer meets it, and on small screens.
#include "core/output/language.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/control_names.h"
#include "ui/panels/results_panel.h"
#include "ui/panels/verdict_banner.h"
#include "ui/screen_fit.h"

#include <QSignalSpy>
#include <QtWidgets>

namespace hullfit::test {
namespace {

// 1920 × 1080 at a scale of 2, less a title bar and a panel.
constexpr QRect kSmallScreen(0, 0, 956, 490);

class NewcomerTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() {
        useLanguage("en");
        QSettings().clear();
    }

    void everyWindowFitsASmallScreen() {
        for (const QString& code : languageCodes()) {
            useLanguage(code);
            WindowFixture f(kSmallScreen.size());
            f.open(examplePath("outliers"));
            QCOMPARE(f.window.size(), kSmallScreen.size());
            QVERIFY2(f.find<QSlider>("scale").width() >= 150, qPrintable(code));
            const auto& banner = f.find<VerdictBanner>();
            for (const QLabel* label : banner.findChildren<QLabel*>()) {
                QVERIFY2(label->height() >= label->heightForWidth(label->width()), qPrintable(label->text()));
                QVERIFY(banner.rect().contains(label->geometry()));
            }
            f.document().select(RowSet::of({0}));
            for (const char* name : {"editColumns", "exportImage", "figureStyle", "compareModels", "tutorial"}) {
                f.find<QAction>(name).trigger();
            }
            f.find<QAction>("widenBounds").trigger();
            for (QAction* tool : f.find<QMenu>("toolsMenu").actions()) {
                tool->trigger();
            }
            for (QWidget* window : QApplication::topLevelWidgets()) {
                if (window->isVisible()) {
                    fitInto(*window, kSmallScreen);
                    QCoreApplication::processEvents();
                    const QString said = QString("%1: %2 × %3")
                                             .arg(window->windowTitle())
                                             .arg(window->width())
                                             .arg(window->height());
                    QVERIFY2(window->size().boundedTo(kSmallScreen.size()) == window->size(), qPrintable(said));
                }
            }
        }
    }

    void messagesNameControls() {
        QCOMPARE(withControlNames("It is unclear. Give --decimal comma or --decimal point."),
                 "It is unclear. Give “Decimal mark: Comma” or “Decimal mark: Point”.");
        QCOMPARE(withControlNames(R"("a --dy" is no number. Give --dy 0.1. Or use --apply-y.)"),
                 R"("a --dy" is no number. Give “Bound of y: 0.1”.)");
        WindowFixture f;
        f.open(f.scratch.write("sigma.csv", "t,U,sigma_U\n0,1.0,0.1\n1,2.0,0.1\n2,3.0,0.1\nmean,2,0.1\n"));
        QTRY_VERIFY(!f.find<ImportDialog>().isBusy());
        QVERIFY(!f.find<QLabel>("importNotes").text().isEmpty());
        for (const QLabel* label : f.window.findChildren<QLabel*>()) {
            QVERIFY2(!label->text().contains("--"), qPrintable(label->text()));
        }
    }

    void anEmptyWindowOffersAStart() {
        WindowFixture f;
        QVERIFY(f.find<QPushButton>("welcomeExample").menu()->actions().size() > 10);
        QApplication::clipboard()->setText("x\ty\tdy\n0\t0\t0.1\n1\t1\t0.1\n");
        QTest::mouseClick(&f.find<QPushButton>("welcomePaste"), Qt::LeftButton);
        f.settle();
        QVERIFY(f.headline().startsWith("Consistent"));
        QVERIFY(f.find<QFrame>("welcome").isHidden());
    }

    void theAnswerComesFirst() {
        WindowFixture f;
        f.open(examplePath("gutowski"));
        auto& results = f.find<ResultsPanel>();
        QVERIFY(results.toPlainText().contains("[1.0227, 1.1316]"));
        QVERIFY(!results.toPlainText().contains("inflation"));
        QTest::mouseClick(results.viewport(), Qt::LeftButton, {},
                          results.cursorRect(results.document()->find("Details")).center() - QPoint(9, 0));
        QVERIFY(results.toPlainText().contains("inflation"));
    }

    void pastedRowsFindTheirColumns() {
        WindowFixture f;
        f.open(f.scratch.write("run.csv", "x,y,dx,dy\n1,10,0.1,0.5\n2,20,0.1,0.5\n"));
        const auto pasted = [&f](const char* text) {
            QApplication::clipboard()->setText(text);
            f.document().select({});
            f.find<QAction>("paste").trigger();
            f.settle();
            return f.line(f.table().model()->rowCount() - 2);
        };
        QVERIFY(pasted("3\t30\t0.6\n").endsWith(" 30 0.6"));
        QCOMPARE(pasted("4\t40\t0.2\t0.7\n"), "4 0.2 40 0.7");
        QCOMPARE(pasted("dy\ty\tx\tdx\n0.8\t50\t5\t0.3\n"), "5 0.3 50 0.8");

        QAbstractItemModel& table = *f.table().model();
        QVERIFY(table.setData(table.index(1, 3), "0.01+2%"));
        QCOMPARE(f.cell(1, 3), "0.41");
        QVERIFY(table.setData(table.index(1, 3), "3*dx"));
        QCOMPARE(f.cell(1, 3), "0.3");
        QVERIFY(!table.setData(table.index(1, 3), "wide"));
    }

    void aQuestionKeepsTheResult() {
        WindowFixture f;
        f.open(examplePath("decay"));
        f.document().change("model", [](Study& study) { study.setModel("A*exp(-k*x)"); });
        f.settle();
        const std::shared_ptr<const SetSearch> search = f.document().scene().result()->quoted().search;
        const QSignalSpy solving(&f.document().solver(), &BackgroundJob::busyChanged);
        for (const auto& [field, text] :
             {std::pair("predict", "3"), {"derive", "t=log(2)/k"}, {"invert", "30:31"}}) {
            f.type(field, text);
            QVERIFY(f.document().scene().result() != nullptr);
        }
        f.settle();
        const Result& result = *f.document().scene().result();
        QVERIFY(solving.isEmpty() && result.quoted().search == search && result.quoted().picture);
        const Result fresh = Analysis(f.document().scene().measurements, f.document().study().settings).result;
        QCOMPARE(result.derived, fresh.derived);
        QCOMPARE(result.inversions, fresh.inversions);
        QCOMPARE(result.quoted().predictions, fresh.quoted().predictions);
    }
};

HULLFIT_SUITE(NewcomerTest)

} // namespace
} // namespace hullfit::test

#include "newcomer_test.moc"
