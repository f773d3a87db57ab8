#include "core/study/peaks.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/document/row_commands.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

double plantedPeak(double x, double height, double position, double width) {
    return height * std::exp(-std::pow((x - position) / width, 2) / 2);
}

// Peaks at 4, 10 and 15 on a background of 1, with a ripple for noise.
QByteArray threePeaks() {
    QByteArray table = "x (nm),y (mV)\n";
    for (int row = 0; row <= 200; ++row) {
        const double x = row / 10.0;
        const double y = 1 + plantedPeak(x, 5, 4, 0.5) + plantedPeak(x, 2, 10, 0.8) + plantedPeak(x, 4, 15, 0.6);
        table += QByteArray::number(x) + ',' + QByteArray::number(y + 0.02 * std::sin(row * row), 'f', 3) + '\n';
    }
    return table;
}

constexpr const char* kRunsTable =
    "x,y,dy,state\n1,1,0.5,cold\n2,2,0.5,cold\n3,3,0.5,cold\n1,11,0.5,warm\n2,12,0.5,warm\n3,13,0.5,warm\n";

struct PeakFixture : WindowFixture {
    explicit PeakFixture(const QByteArray& content) { open(scratch.write("run.csv", content)); }

    const Scene& scene() { return document().scene(); }
    bool isFittedAt(const char* name, double value) {
        const std::size_t place = scene().model->findParameter(name).value_or(0);
        return scene().result() != nullptr &&
               std::abs(scene().result()->reference.value_or(Point(place + 1))[place] - value) < 0.02;
    }
    void click(QMenu& menu, QAction* action) {
        menu.popup({});
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
        window.activateWindow();
        settle();
    }
    void change(const std::function<void(Study&)>& edit) {
        document().change("test", edit);
        settle();
    }
    void skipProofs() {
        change([](Study& study) { study.settings.options.proof = Proof::Off; });
    }
};

class PeaksAndConditionsTest : public QObject {
    Q_OBJECT

private slots:
    void peaksAreChosenAndRemoved() {
        PeakFixture f(threePeaks());
        f.skipProofs();
        auto& count = f.find<QSpinBox>("peakCount");
        bringForward(f.find<QPlainTextEdit>("formula"));
        QVERIFY(!count.isVisible());
        auto& two = f.find<QAction>("peakCount2");
        f.click(*qobject_cast<QMenu*>(two.parent()), &two);
        QVERIFY(count.isVisible());
        QVERIFY(f.isFittedAt("x1", 4) && f.isFittedAt("x2", 15));
        QTest::keyClick(&count, Qt::Key_Up);
        f.settle();
        QVERIFY(f.isFittedAt("x2", 10) && f.isFittedAt("x3", 15));
        QVERIFY(f.results().contains("area3") && f.results().contains("fwhm3"));

        QTest::keyClick(&f.find<QComboBox>("peakShape"), Qt::Key_Down);
        f.settle();
        QTest::keyClick(&f.find<QComboBox>("peakBackground"), Qt::Key_Down);
        f.settle();
        QCOMPARE(f.document().study().settings.model, "peaks:3,lorentzian,line");

        f.typeLimits(7, "14:16");
        f.settle();
        QMenu& remove = *f.find<QPushButton>("removePeak").menu();
        remove.popup({});
        QVERIFY2(remove.actions().at(0)->text().contains(QRegularExpression("at (4|3.9)")),
                 qPrintable(remove.actions().at(0)->text()));
        QTest::mouseClick(&remove, Qt::LeftButton, {}, remove.actionGeometry(remove.actions().at(1)).center());
        f.settle();
        QCOMPARE(count.value(), 2);
        QCOMPARE(rangeToString(f.document().study().settings.boundOf("x2")), "14:16");
        f.document().undoStack().undo();
        QCOMPARE(count.value(), 3);
    }

    void aNewPeakRenumbersWhatWasSaidOfTheOthers() {
        PeakFixture f(threePeaks());
        f.skipProofs();
        const auto addAt = [&f](double x) {
            const Study next = withPeakAt(f.document().study(), x, f.scene().result());
            f.change([&next](Study& study) { study = next; });
        };
        QVERIFY(!f.document().study().model()->peaks && componentsOf(f.scene()).empty());
        addAt(4.1);
        addAt(14.8);
        f.change([](Study& study) {
            study.settings.setBound("A2", parseRange("3:5"));
            study.settings.options.derivations = {{"ratio", "area2/area1"}};
        });
        addAt(10.2);
        const FitSettings& settings = f.document().study().settings;
        QCOMPARE(f.document().study().model()->peaks.value_or(PeakForm()).count, 3);
        QVERIFY(settings.boundOf("A2").isWhole());
        QCOMPARE(rangeToString(settings.boundOf("A3")), "3:5");
        QCOMPARE(settings.options.derivations.at(0).formula, "area3/area1");
        QCOMPARE(toQString(settings.starts.at("x2")), "10.2");
        QVERIFY(std::abs(settings.starts.at("x3").approximate() - 15) < 0.05);

        const std::vector<Curve> parts = componentsOf(f.scene());
        QCOMPARE(parts.size(), 4U);
        for (const double x : {4.0, 9.0, 10.0, 15.5}) {
            QVERIFY(std::abs(parts[1].at(x) - 1 - plantedPeak(x, 2, 10, 0.8)) < 0.02);
            QVERIFY(std::abs(parts[3].at(x) - 1) < 0.01);
        }
        QCOMPARE(unitAmongPeaks(*f.scene().model, "area2", "nm", "mV"), "mV·nm");
        QCOMPARE(unitAmongPeaks(*f.scene().model, "fwhm2", "nm", "mV"), "nm");
    }

    void aConditionIsTypedAndFollowsEdits() {
        PeakFixture f(kRunsTable);
        f.type("where", "state = hot");
        QVERIFY(f.find<QLabel>("whereError").isVisible());
        QVERIFY(f.find<QLabel>("whereError").text().contains("\"cold\", \"warm\""));
        QCOMPARE(f.scene().used.size(), 6U);
        f.type("where", "state = warm; y < 20");
        f.settle();
        QCOMPARE(f.scene().used.toString(), "4-6");
        QCOMPARE(f.scene().statusOf(0), RowStatus::OutOfRange);
        QVERIFY(f.scene().result()->quoted().hull[kIntercept].enclosure().contains(10));

        const RowCommands rows(f.document());
        rows.nudge(RowSet::of({5}), Decimal(), Decimal(7));
        QCOMPARE(f.scene().used.toString(), "4-5");
        f.document().undoStack().undo();
        rows.addPoint(Decimal(4), Decimal(14));
        rows.addPoint(Decimal(5), Decimal(25));
        QCOMPARE(f.scene().used.toString(), "4-7");
        f.type("where", "");
        QCOMPARE(f.scene().used.size(), 8U);
    }

    void aConditionIsAskedAgainOfAReloadedFile() {
        PeakFixture f(kRunsTable);
        f.type("where", "state = warm");
        f.scratch.write("run.csv", QByteArray(kRunsTable) + "4,4,0.5,cold\n4,14,0.5,warm\n");
        f.key(Qt::Key_F5);
        QTRY_COMPARE(f.scene().used.toString(), "4-6,8");
    }

    void dataSetsLeaveNoGapsInTheModelTab() {
        PeakFixture f(kRunsTable);
        f.window.resize(1280, 1400);
        f.type("group", "state");
        f.settle();
        const auto& table = f.find<QTableView>("parameterTable");
        const auto& list = f.find<QTreeWidget>("dataSets");
        const int line = table.fontMetrics().lineSpacing();
        QVERIFY(table.y() - f.find<QPlainTextEdit>("formula").geometry().bottom() < 7 * line);
        QVERIFY(list.y() - table.geometry().bottom() < 9 * line);
        f.type("where", "state = warm");
        QCOMPARE(f.scene().model->dataSetCount(), 1U);
    }
};

HULLFIT_SUITE(PeaksAndConditionsTest)

} // namespace
} // namespace hullfit::test

#include "peaks_and_conditions_test.moc"
