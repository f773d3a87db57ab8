// The table of unknown samples in the window.
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/panels/samples_dialog.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

namespace hullfit::test {
namespace {

struct SamplesFixture : WindowFixture {
    explicit SamplesFixture(const QByteArray& standards = "c (mM),A,dA\n0,0,0.01\n1,2,0.01\n2,4,0.01\n") {
        open(scratch.write("standards.csv", standards));
        bringForward(find<QPushButton>("openSamples"));
        click("openSamples");
        new QAbstractItemModelTester(view().model(), view().model());
        if (!QTest::qWaitForWindowActive(&find<SamplesDialog>())) {
            qFatal("The dialog is not active");
        }
    }
    QTableView& view() const { return find<QTableView>("samples"); }
    void wait() {
        settle();
        QVERIFY(QTest::qWaitFor([this] { return !find<SamplesDialog>().isBusy(); }, 60'000));
    }
    void click(const char* button) {
        QTest::mouseClick(&find<QPushButton>(button), Qt::LeftButton);
        wait();
    }
    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        QTest::keyClick(&view(), Qt::Key_V, Qt::ControlModifier);
        wait();
    }
    QString sample(int row) const {
        QStringList cells;
        for (int column = 0; column < view().model()->columnCount(); ++column) {
            cells << view().model()->index(row, column).data().toString();
        }
        return cells.join('|');
    }
    QString status() const { return find<QLabel>("sampleStatus").text(); }
};

class SamplesTest : public QObject {
    Q_OBJECT

private slots:
    void samplesAreUndoneAndSaved() {
        SamplesFixture f;
        f.paste("id\tA\n007\t3\n010\t<1\n");
        const QStringList found{f.sample(0), f.sample(1)};
        QVERIFY2(found[0].startsWith("007|3|1.5"), qPrintable(found[0]));
        const QByteArray saved = projectToJson({f.document().study()});
        f.document().undoStack().undo();
        f.wait();
        QCOMPARE(f.view().model()->rowCount(), 1);
        f.document().reset(projectFromJson(saved, "saved").study);
        f.wait();
        QCOMPARE((QStringList{f.sample(0), f.sample(1)}), found);
        QCOMPARE(projectToJson({f.document().study()}), saved);
    }

    void typedReadingsFollowTheFit() {
        SamplesFixture f;
        for (const QChar key : QString("3\n9\n")) {
            key == '\n' ? QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return)
                        : QTest::keyClick(QApplication::focusWidget(), key.toLatin1());
            f.wait();
        }
        QVERIFY2(f.sample(0).startsWith("|3|1.5000") && f.sample(0).endsWith("]|"),
                 qPrintable(f.sample(0) + f.status()));
        QVERIFY2(f.sample(1).endsWith("|extrapolated"), qPrintable(f.sample(1)));
        const QString before = f.sample(0);
        f.document().change("Scale", [](Study& study) { study.settings.scale = Decimal(2); });
        QCOMPARE(f.sample(0), "|3|||");
        f.wait();
        QVERIFY(f.sample(0).contains("|1.5000") && f.sample(0) != before);
    }

    void aPastedTableKeepsItsText() {
        SamplesFixture f;
        f.paste("id\tA\tremark\n007\t1\t=1+1\n1E3\t\t<b>lost\n");
        QVERIFY2(f.sample(0).startsWith("007|1|=1+1|0.5000"), qPrintable(f.sample(0) + f.status()));
        QCOMPARE(f.sample(1), "1E3||<b>lost|||no reading");
        f.click("copySamples");
        const QString copied = QApplication::clipboard()->text();
        QVERIFY2(copied.contains("\t'=1+1\t0.5000") && copied.contains("Guaranteed"), qPrintable(copied));
        f.click("exportSamples");
        f.chooseFile(f.scratch.path("x.csv"));
        QVERIFY2(contentOf(f.scratch.path("x.csv")).endsWith(",no,0.5,007,'=1+1\n"),
                 contentOf(f.scratch.path("x.csv")));
    }

    void bareCellsGoInAtTheCursorAndMistakesAreNamed() {
        SamplesFixture f;
        f.paste("1\n2,5\nabc\n");
        QVERIFY2(f.status().contains("abc") && f.status().contains("row 3"), qPrintable(f.status()));
        QVERIFY(!f.find<QPushButton>("copySamples").isEnabled());
        f.view().setCurrentIndex(f.view().model()->index(2, 1));
        QTest::keyClick(&f.view(), Qt::Key_Delete);
        f.wait();
        QVERIFY2(f.sample(1).startsWith("|2,5|1.2500"), qPrintable(f.sample(1) + f.status()));
    }

    void aFileWithSeveralColumnsOfNumbersAsksWhich() {
        SamplesFixture f;
        f.click("loadSamples");
        const QString path = f.scratch.write("plate.csv", "well,signal\n1,3\n2,1\n");
        f.chooseFile(path);
        f.wait();
        QVERIFY2(f.status().contains("several columns") && !f.status().contains("--"), qPrintable(f.status()));
        QTest::keyClick(&f.find<QComboBox>("sampleReadings"), Qt::Key_End);
        f.wait();
        QVERIFY2(f.sample(0).startsWith("1|3|1.5000"), qPrintable(f.sample(0) + f.status()));
    }
};

HULLFIT_SUITE(SamplesTest)

} // namespace
} // namespace hullfit::test

#include "samples_test.moc"
