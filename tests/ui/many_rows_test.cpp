// Tables with more rows than the plots have pixels.
#include "tests/support/problems.h"
#include "tests/support/suite.h"
#include "tests/support/window_fixture.h"
#include "ui/document/row_commands.h"
#include "ui/panels/measurement_table.h"
#include "ui/plots/status_plot.h"

#include <QtWidgets>

namespace hullfit::test {
namespace {

// Enough to be drawn by several threads and sorted by a worker.
constexpr int kManyRows = 140'000;

// Tiny rectangles about y = 2x + 1, in no order. Every 20th is an outlier of one crowd, and the last stands alone.
QByteArray crowdedTable() {
    Dice dice(1);
    QByteArray text = "x,dx,y,dy\n";
    for (int row = 0; row < kManyRows; ++row) {
        const double x = dice.between(1000, 100'000) / 1000.0;
        const double error = row % 20 == 0 ? dice.between(30'000, 40'000) / 1000.0 : dice.between(-90, 90) / 1000.0;
        text +=
            QByteArray::number(x, 'f', 3) + ",0.001," + QByteArray::number(2 * x + 1 + error, 'f', 3) + ",0.1\n";
    }
    return text + "80,0.001,40,0.1\n";
}

bool isReddish(const QColor& colour) {
    return colour.red() > colour.blue() + 60;
}

bool hasNear(const QImage& image, QPoint at, const std::function<bool(const QColor&)>& isSought) {
    for (int i = 0; i < 25; ++i) {
        if (isSought(image.pixelColor(at + QPoint(i % 5 - 2, i / 5 - 2)))) {
            return true;
        }
    }
    return false;
}

Readings scatteredReadings(Dice& dice, int count, int widest) {
    std::vector<Reading> readings;
    readings.reserve(static_cast<std::size_t>(count));
    for (int row = 0; row < count; ++row) {
        readings.push_back({Decimal(dice.between(-20'000, 120'000), -3), Decimal(dice.between(0, widest), -3),
                            dice.oneIn(3000) ? Decimal::infinity() : Decimal(dice.between(0, widest), -3)});
    }
    return Readings::of(std::move(readings));
}

class ManyRowsTest : public QObject {
    Q_OBJECT

private slots:
    void aDensityCoversWhatItsRectanglesCover_data() {
        QTest::addColumn<bool>("isLog");
        QTest::addColumn<bool>("isVector");
        QTest::addColumn<double>("slope");
        QTest::newRow("linear") << false << false << 0.0;
        QTest::newRow("residuals") << false << false << -0.25;
        QTest::newRow("logarithmic") << true << false << 0.0;
        QTest::newRow("vectors") << false << true << 0.0;
    }

    // The oracle places each row singly, with the axes' own arithmetic.
    void aDensityCoversWhatItsRectanglesCover() {
        const QFETCH(bool, isLog);
        const QFETCH(bool, isVector);
        const QFETCH(double, slope);
        constexpr int kRows = 12'000;
        Dice dice(2);
        const Readings x = scatteredReadings(dice, kRows, 200);
        const Readings y = scatteredReadings(dice, kRows, 200);
        const RowSet rows = RowSet::firstRows(kRows).without(RowSet::parse("5,7,300-700,4096-4098"));
        QCustomPlot plot;
        plot.setViewport({0, 0, 700, 600});
        for (QCPAxis* axis : {plot.xAxis, plot.yAxis}) {
            axis->setScaleType(isLog ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
            axis->setRange(3.0001, 100);
        }
        plot.replot();
        QImage image(700, 600, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        const Canvas canvas(painter, *plot.xAxis, *plot.yAxis, isVector ? Medium::Vectors : Medium::Screen);
        Rectangles(x, y, Line{slope, 0}).draw(canvas, rows, {QPen(Qt::black), Qt::black}, Emphasis::Plain);

        std::vector<bool> isNearRow(700UL * 600);
        const QRectF inside = canvas.area().adjusted(1, 1, -1, -1);
        for (const Row row : rows.rows()) {
            const Interval xs{x.rough(row).lo(), x.rough(row).hi()};
            const Interval ys = Interval{y.rough(row).lo(), y.rough(row).hi()} - Interval::point(slope) * xs;
            const QRectF box = toPixels(canvas.x(), canvas.y(), {xs, ys}, 0.01);
            const QPointF centre = (box & inside).center();
            if (box.intersects(inside)) {
                QVERIFY2(image.pixelColor(qFloor(centre.x()), qFloor(centre.y())).alpha() > 0,
                         qPrintable(QString::number(row)));
            }
            const QRect near = box.toAlignedRect().adjusted(-1, -1, 1, 1) & image.rect();
            for (int i = 0; i < near.width() * near.height(); ++i) {
                const QPoint pixel = near.topLeft() + QPoint(i % near.width(), i / near.width());
                isNearRow[static_cast<std::size_t>(pixel.y()) * 700 + static_cast<std::size_t>(pixel.x())] = true;
            }
        }
        for (int i = 0; i < 700 * 600; ++i) {
            QVERIFY(isNearRow[static_cast<std::size_t>(i)] || qAlpha(image.pixel(i % 700, i / 700)) == 0);
        }
    }

    void noOutlierOrSupportRowIsHidden() {
        WindowFixture f;
        f.open(f.scratch.write("crowd.csv", crowdedTable()));
        const Scene& scene = f.document().scene();
        QCOMPARE(scene.analysis->certainOutliers.size(), kManyRows / 20 + 1);
        QImage image = f.dataPlot().grab().toImage();
        const auto placeOf = [&](Row row) {
            return pixelOf(f.dataPlot(), scene.measurements.x.rough(row).centre,
                           scene.measurements.y.rough(row).centre);
        };
        for (const Row row : scene.analysis->certainOutliers.rows()) {
            QVERIFY(f.dataPlot().boxes().boxOf(PlotBoxes::Movable::Legend).contains(placeOf(row)) ||
                    hasNear(image, placeOf(row), isReddish));
        }

        f.find<QDockWidget>("statusDock").raise();
        f.settle();
        auto& diagram = f.find<StatusPlot>();
        image = diagram.grab().toImage();
        // It lies 121 below the line, which is 1186 of its half-widths.
        const QPoint alone = pixelOf(diagram, 0.1, -1186);
        QVERIFY(hasNear(image, alone, isReddish));
        QCOMPARE(diagram.rowAt(alone), kManyRows);

        RowCommands(f.document()).remove(scene.analysis->certainOutliers);
        f.settle();
        QVERIFY(!scene.analysis->support.isEmpty());
        image = f.dataPlot().grab().toImage();
        for (const Row row : scene.analysis->support.rows()) {
            QVERIFY(hasNear(image, placeOf(row) + QPoint(1, 1),
                            [](const QColor& colour) { return colour.value() < 70; }));
        }
    }

    void stepsShareTheTableAndAWorkerSortsIt() {
        WindowFixture f;
        f.open(f.scratch.write("crowd.csv", crowdedTable()));
        const Measurements before = f.document().scene().measurements;
        f.table().model()->setData(f.table().model()->index(70'000, 3), "0.2");
        const Readings& after = f.document().scene().measurements.y;
        int copied = 0;
        for (std::size_t block = 0; block < after.blocks().size(); ++block) {
            copied += after.blocks()[block] == before.y.blocks()[block] ? 0 : 1;
        }
        QCOMPARE(copied, 1);

        const QHeaderView& header = *f.table().horizontalHeader();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {}, {header.sectionViewportPosition(0) + 15, 5});
        const BackgroundJob& sorter = f.find<MeasurementTable>().sorter();
        QVERIFY(sorter.isBusy());
        QTRY_VERIFY_WITH_TIMEOUT(!sorter.isBusy(), 60'000);
        for (int line = 1000; line <= kManyRows; line += 1000) {
            QVERIFY(f.cell(line - 1000, 0).toDouble() < f.cell(line, 0).toDouble());
        }
    }
};

HULLFIT_SUITE(ManyRowsTest)

} // namespace
} // namespace hullfit::test

#include "many_rows_test.moc"
