#include "core/table/reading/table_reader.h"
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/models/table_model.h"

#include <QAbstractItemModelTester>
#include <QtWidgets>

namespace hullfit::test {
namespace {

struct TableFixture : WindowFixture {
    QAbstractItemModelTester tester{table().model(), QAbstractItemModelTester::FailureReportingMode::QtTest};

    void click(int line, int column, Qt::KeyboardModifiers modifiers = {}) const {
        table().setFocus();
        QTest::mouseClick(table().viewport(), Qt::LeftButton, modifiers,
                          table().visualRect(table().model()->index(line, column)).center());
    }
    // A tab is Tab and a line end is Return.
    void keys(const QString& text) {
        for (const QChar character : text) {
            if (character == '\t' || character == '\n') {
                key(character == '\t' ? Qt::Key_Tab : Qt::Key_Return);
            } else {
                QTest::keyClicks(QApplication::focusWidget(), character);
            }
        }
    }
    void clickHeading(int column) {
        const QHeaderView& header = *table().horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(column) + 15, 8});
        settle();
    }
    QString rowNumbers() const {
        QStringList numbers;
        for (int line = 0; line < table().model()->rowCount() - 1; ++line) {
            numbers << table().model()->headerData(line, Qt::Vertical).toString();
        }
        return numbers.join(' ');
    }
    QString refusal() const {
        return find<QLabel>("refusal").isVisible() ? find<QLabel>("refusal").text() : QString();
    }
};

class TableEditingTest : public QObject {
    Q_OBJECT

private slots:
    void dataCanBeTypedIntoAnEmptyDocument() {
        TableFixture f;
        f.click(0, 0);
        f.keys("1\t\t0.1\t");
        QVERIFY(f.document().scene().measurements.lacksErrorsOfY);
        f.keys("0.1\t2\t\t0,4\t");
        QCOMPARE(f.cell(1, 4), "incomplete");
        f.keys("0.1\t3\t\t0.3\t0.1\n");
        QCOMPARE(f.line(1), "2 0 0.4 0.1");
        QCOMPARE(f.headline(), "Consistent: exactly one line passes through all 3 rectangles.");
        while (f.document().undoStack().canUndo()) {
            f.key(Qt::Key_Z, Qt::ControlModifier);
        }
        QCOMPARE(f.table().model()->rowCount(), 1);
    }

    void returnGoesBackToWhereTheTabsBegan() {
        TableFixture f;
        f.click(0, 0);
        f.keys("1\t0.1\t2\t0.2\n2\t0.1\t3\t0.3\n");
        QCOMPARE(f.line(1), "2 0.1 3 0.3");
    }

    void whatIsStillBeingTypedIsSaved() {
        TableFixture f;
        f.open(examplePath("gutowski"));
        f.window.files().saveAs(f.scratch.path("typed.hullfit"));
        f.settle();
        f.click(1, 2);
        f.keys("77");
        f.key(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(contentOf(f.scratch.path("typed.hullfit")).contains(R"("value": "77")"));
    }

    void anInvalidEntryIsRefusedWithItsReason() {
        TableFixture f;
        f.open(examplePath("gutowski"));
        const std::vector<std::tuple<int, QString, QString>> entries{
            {2, "abc", "Row 2, column y: \"abc\" is not a number"},
            {3, "-1", "negative"},
            {0, "inf", "not a finite number"},
            {2, "1,234", "decimals or thousands"}};
        for (const auto& [column, text, reason] : entries) {
            f.click(1, column);
            f.keys(text + '\n');
            QVERIFY2(f.refusal().contains(reason), qPrintable(f.refusal()));
            QCOMPARE(f.table().currentIndex().row(), 1);
        }
        QCOMPARE(f.document().undoStack().count(), 0);
        f.click(1, 3);
        f.keys("-0.2 +0.5\n");
        QCOMPARE(f.refusal(), "");
        QCOMPARE(f.document().scene().measurements.y.exact(1).lo(), decimal("4.4"));
    }

    void endsCanBeShownAndTyped() {
        TableFixture f;
        f.open(examplePath("gutowski"));
        f.find<QAction>("showsEnds").trigger();
        QCOMPARE(f.line(0), "0.8 1.0 3.20 4.10");
        f.click(0, 2);
        f.keys("5\n");
        QVERIFY(f.refusal().contains("above the maximum"));
        f.keys("3.1\tinf\n");
        QCOMPARE(f.line(0), "0.8 1.0 3.10 inf");
        f.find<QAction>("showsEnds").trigger();
        QCOMPARE(f.line(0), "0.9 0.1 3.10 -0.00 +inf");
    }

    void rowsKeepTheirNumbersWhenSortedInsertedAndDeleted() {
        TableFixture f;
        f.open(f.scratch.write("data.csv", "x,y,dy\n3,3,1\n1,1,1\n2,2,1\n"));
        f.clickHeading(0);
        QCOMPARE(f.rowNumbers(), "2 3 1");
        f.click(1, 0);
        QCOMPARE(f.document().selection().toString(), "3");
        f.key(Qt::Key_I, Qt::ControlModifier);
        QCOMPARE(f.rowNumbers(), "2 4 3 1");
        f.keys("9\t\t9\t1\n");
        QCOMPARE(f.line(1), "9 0 9 1");
        f.clickHeading(0);
        QCOMPARE(f.rowNumbers(), "4 1 3 2");
        f.click(1, 0);
        f.click(1, 3, Qt::ShiftModifier);
        f.key(Qt::Key_Delete);
        f.clickHeading(0);
        QCOMPARE(f.rowNumbers(), "2 4 3");
        f.find<QAction>("revertAll").trigger();
        QCOMPARE(f.rowNumbers(), "1 2 3");
    }

    void blocksAreCopiedAndPasted() {
        TableFixture f;
        f.open(examplePath("gutowski"));
        f.click(0, 2);
        f.click(1, 3, Qt::ShiftModifier);
        f.key(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "3.65\t0.45\n4.60\t0.40\n");
        f.key(Qt::Key_Delete);
        QCOMPARE(f.cell(1, 4), "✎ incomplete");

        QApplication::clipboard()->setText("x\tdx\ty\tdy\r\n11\t0\t14,5\t1\r\n12\t0\t15\t1\r\n");
        f.click(9, 0);
        f.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(f.line(9) + ';' + f.line(10), "11 0 14.5 1;12 0 15 1");
        QCOMPARE(f.document().undoStack().count(), 2);

        QApplication::clipboard()->setText("1\t2\n3\toops\n");
        f.key(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(f.refusal().contains("Row 11"));
        QCOMPARE(f.line(9), "11 0 14.5 1");
    }

    void aTablePastedIntoAnEmptyDocumentFindsItsRoles() {
        TableFixture f;
        QApplication::clipboard()->setText("t\tU\tdU\n1\t1\t0.1\n2\t2\t0.1\n");
        f.key(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(f.line(1), "2 0 2 0.1");
        QVERIFY(f.window.isWindowModified());
    }

    void theModelOfARawTableIsSound() {
        TableModel model;
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        model.setTable(std::make_shared<const Table>(readTableFile(examplePath("gutowski"))));
        QCOMPARE(model.index(1, 2).data().toString(), "4.60");
    }
};

HULLFIT_SUITE(TableEditingTest)

} // namespace
} // namespace hullfit::test

#include "table_editing_test.moc"
