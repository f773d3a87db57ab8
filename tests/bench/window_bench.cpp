// The real window, offscreen: from a mouse event until everything that it changes has been painted.
#include "core/study/options.h"
#include "tests/bench/comparison.h"
#include "tests/support/everyday_curves.h"
#include "ui/document/model_commands.h"
#include "ui/document/row_commands.h"
#include "ui/panels/measurement_table.h"
#include "ui/plots/data_plot.h"
#include "ui/window/main_window.h"

#include <QAbstractEventDispatcher>
#include <QTemporaryDir>

#include <random>

namespace hullfit::test {
namespace {

// Rows about y = 2x + 1 in random order. Each is a few pixels in size, so that `QCPItemRect` draws it too.
QByteArray scatteredRows(int rows, int outlierPercent = 0) {
    std::mt19937_64 random(1);
    const auto between = [&random](double lo, double hi) { return std::uniform_real_distribution(lo, hi)(random); };
    QByteArray text = "x,dx,y,dy\n";
    for (int row = 0; row < rows; ++row) {
        const double x = between(0, 100);
        const double error = between(0, 100) < outlierPercent ? between(20, 90) : between(-2, 2);
        QByteArrayList cells;
        for (const double value : {x, between(0.3, 0.6), 2 * x + 1 + error, between(2, 3)}) {
            cells << QByteArray::number(value, 'f', 4);
        }
        text += cells.join(',') + '\n';
    }
    return text;
}

class LiveWindow {
public:
    explicit LiveWindow(const QByteArray& table) {
        QFile file(folder.filePath("rows.csv"));
        file.open(QIODevice::WriteOnly);
        file.write(table);
        file.close();
        window.show();
        settle();
        window.files().open(file.fileName());
        settle();
    }

    DataPlot& plot() const { return *dataPlot; }
    MeasurementTable& table() const { return *measurements; }
    QPointF pixelOf(double x, double y) const {
        return {plot().xAxis->coordToPixel(x), plot().yAxis->coordToPixel(y)};
    }

    void settle() {
        QAbstractEventDispatcher& events = *QAbstractEventDispatcher::instance();
        while (window.files().reading().isBusy() || window.files().saving().isBusy() || table().sorter().isBusy() ||
               !window.document().isSettled()) {
            timed([&] { events.processEvents(QEventLoop::AllEvents); });
            QThread::yieldCurrentThread();
        }
        // A queued replot asks for a paint event, which takes one more round.
        for (int round = 0; round < 3; ++round) {
            timed([&] { events.processEvents(QEventLoop::AllEvents); });
        }
    }

    void timed(const std::function<void()>& work) { longestStall = std::max(longestStall, secondsOf(work, 0)); }

    void mouse(QEvent::Type type, QPointF at) {
        QMouseEvent event(type, at, plot().mapToGlobal(at),
                          type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton,
                          type == QEvent::MouseButtonRelease ? Qt::NoButton : Qt::LeftButton, Qt::NoModifier);
        timed([&] { QCoreApplication::sendEvent(&plot(), &event); });
        settle();
    }

    void wheel(QPointF at, int notches) {
        QWheelEvent event(at, plot().mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, Qt::NoModifier,
                          Qt::NoScrollPhase, false);
        QCoreApplication::sendEvent(&plot(), &event);
        settle();
    }

    QTemporaryDir folder;
    MainWindow window{QSize(1280, 720)};
    DataPlot* dataPlot = window.findChild<DataPlot*>("dataPlot");
    MeasurementTable* measurements = window.findChild<MeasurementTable*>();
    double longestStall = 0; ///< In seconds, of the window's thread.
};

// Counts the times that a plot is drawn, so that a step that drew nothing cannot pass for a quick one.
class ReplotCounter : public QObject {
public:
    explicit ReplotCounter(const QCustomPlot& plot) {
        connect(&plot, &QCustomPlot::afterReplot, this, [this] { ++count; });
    }
    int count = 0;
};

double secondsForItems(const DataPlot& model) {
    QCustomPlot plot;
    plot.resize(model.size());
    plot.xAxis->setRange(model.xAxis->range());
    plot.yAxis->setRange(model.yAxis->range());
    const Look look = model.theme().row();
    model.rectangles().forEach(model.scene().rows(), Rectangle::whole(), [&](Row /*row*/, const Rectangle& box) {
        auto* item = new QCPItemRect(&plot);
        item->topLeft->setCoords(box.x.lo, box.y.hi);
        item->bottomRight->setCoords(box.x.hi, box.y.lo);
        item->setPen(look.pen);
        item->setBrush(look.brush);
    });
    plot.show();
    QCoreApplication::processEvents();
    return secondsOf([&plot] { plot.replot(QCustomPlot::rpImmediateRefresh); }, 1);
}

void versusItemRects(benchmark::State& state) {
    runComparison(state, [] {
        // The last row is large enough to be grabbed, and to stay consistent while it moves.
        LiveWindow live(scatteredRows(9999) + "50,1,121,30\n");
        const Document& document = live.window.document();
        const QPointF start = live.pixelOf(50, 135);
        live.mouse(QEvent::MouseButtonPress, start);
        const ReplotCounter replots(live.plot());
        int steps = 0;
        const double seconds =
            secondsOf([&] { live.mouse(QEvent::MouseMove, start + QPointF(0, 4 + ++steps % 8)); }, 1);
        const Scene& shown = live.plot().scene();
        const Analysis afresh(document.scene().measurements, document.study().settings);
        const bool agrees = replots.count >= steps && shown.edited == RowSet::of({9999}) && shown.analysis &&
                            shown.study == document.study() &&
                            shown.result()->quoted().hull == afresh.result.quoted().hull;
        live.mouse(QEvent::MouseButtonRelease, start);
        return Comparison{"A drag step at 10,000 rows: refit and repaint",
                          "Repainting 10,000 QCPItemRect",
                          seconds,
                          secondsForItems(live.plot()),
                          Comparison::Aim::Faster,
                          10,
                          agrees};
    });
}

// Zero if a step drew nothing.
double secondsOfViewStep(int rows, bool zooms) {
    LiveWindow live(scatteredRows(rows));
    const QPointF start = live.pixelOf(70, 40);
    if (!zooms) {
        live.mouse(QEvent::MouseButtonPress, start);
    }
    const ReplotCounter replots(live.plot());
    int steps = 0;
    const double seconds = secondsOf(
        [&] {
            ++steps;
            zooms ? live.wheel(live.pixelOf(50, 101), steps % 8 < 4 ? 1 : -1)
                  : live.mouse(QEvent::MouseMove, start + QPointF(4 + steps % 8, 0));
        },
        1);
    return replots.count >= steps && std::cmp_equal(live.plot().scene().used.size(), rows) ? seconds : 0;
}

void versusFewRows(benchmark::State& state) {
    runComparison(state, [zooms = state.range(0) != 0] {
        const double many = secondsOfViewStep(1'000'000, zooms);
        const double few = secondsOfViewStep(1000, zooms);
        return Comparison{zooms ? "Zooming a million rows" : "Panning a million rows",
                          "A thousand rows",
                          many,
                          few,
                          Comparison::Aim::Within,
                          3,
                          many > 0 && few > 0};
    });
}

// The longest that the window's thread is kept from its events, in milliseconds, by each kind of work.
void stallsAtAMillionRows(benchmark::State& state) {
    for ([[maybe_unused]] const auto iteration : state) {
        LiveWindow live(scatteredRows(1'000'000, static_cast<int>(state.range(0))));
        const auto measure = [&](const char* name, const std::function<void()>& work) {
            live.timed(work);
            live.settle();
            state.counters[name] = std::round(1000 * std::exchange(live.longestStall, 0));
        };
        Document& document = live.window.document();
        MeasurementTable& table = live.table();
        measure("open", [] {});
        measure("scroll", [&] { table.scrollTo(table.model()->index(500'000, 0)); });
        measure("edit", [&] { table.model()->setData(table.model()->index(500'000, 3), "2.5"); });
        measure("delete", [&] { RowCommands(document).remove(RowSet::of({500'001})); });
        measure("undo", [&] { document.undoStack().undo(); });
        measure("select", [&] { table.selectAll(); });
        measure("clear", [&] { document.select({}); });
        measure("sort", [&] { emit table.horizontalHeader()->sectionClicked(2); });
        measure("save", [&] { live.window.files().saveAs(live.folder.filePath("rows.hullfit")); });
        measure("status", [&] { live.window.findChild<QDockWidget*>("statusDock")->raise(); });
    }
}

// From entering a formula until a curve of it has been painted.
void firstCurve(benchmark::State& state) {
    const EverydayCurve& curve = everydayCurves()[static_cast<std::size_t>(state.range(0))];
    const Problem problem = curve.sampled(1);
    QByteArray text = "x,y,dy\n";
    for (Row row = 0; row < problem.size(); ++row) {
        text += QByteArray::number(problem.x.rough(row).centre, 'g', 12) + ',' +
                QByteArray::number(problem.y.rough(row).centre, 'g', 12) + ',' + QByteArray::number(curve.dy) +
                '\n';
    }
    state.SetLabel(curve.name);
    for ([[maybe_unused]] const auto iteration : state) {
        LiveWindow live(text);
        Document& document = live.window.document();
        bool hasFit = false;
        const QObject listener;
        QObject::connect(&document, &Document::progressed, &listener,
                         [&hasFit](const Progress& progress) { hasFit |= progress.bestFit.has_value(); });
        const auto enterAndWait = [&] {
            ModelCommands::choose(document, curve.formula, &document, [](const InputError*) {});
            while (!hasFit && !document.isSettled()) {
                QCoreApplication::processEvents();
            }
            live.plot().replot(QCustomPlot::rpImmediateRefresh);
        };
        state.SetIterationTime(secondsOf(enterAndWait, 0));
    }
}

// From a new range of x, or a new filter, until the fit's curve is painted.
void curveOfOtherRows(benchmark::State& state) {
    constexpr int kRows = 100'000;
    std::mt19937_64 random(1);
    std::normal_distribution noise(0.0, 0.1);
    QByteArray text = "x,y,run\n";
    for (int row = 0; row < kRows; ++row) {
        const double x = 10.0 * row / kRows;
        const double y = 5 * std::exp(-0.5 * x) + 2 * std::exp(-std::pow((x - 6) / 0.4, 2) / 2) + noise(random);
        text += QByteArray::number(x, 'f', 4) + ',' + QByteArray::number(y, 'f', 4) + ',' +
                QByteArray::number(row % 7) + '\n';
    }
    LiveWindow live(text);
    Document& document = live.window.document();
    const std::array models{"line", "A*exp(-k*x) + B*exp(-((x-m)/w)^2/2)"};
    document.change(
        {}, [&](Study& study) { study.setModel(QLatin1String(models[static_cast<std::size_t>(state.range(0))])); });
    live.settle();
    for (int step = 0; [[maybe_unused]] const auto iteration : state) {
        const auto chooseAndWait = [&] {
            document.change({}, [&](Study& study) {
                Setup setup{.study = study};
                state.range(1) == 0
                    ? Option::named("range").access.read(QStringLiteral("0.%1:9.9").arg(++step % 9), setup)
                    : Option::named("where").access.read(QStringLiteral("run != %1").arg(100 + ++step), setup);
                study = setup.study;
            });
            while (!live.plot().scene().analysis || live.plot().scene().study != document.study()) {
                QCoreApplication::processEvents();
                QThread::yieldCurrentThread();
            }
            live.plot().replot(QCustomPlot::rpImmediateRefresh);
        };
        state.SetIterationTime(secondsOf(chooseAndWait, 0));
        live.settle();
    }
}

BENCHMARK(curveOfOtherRows)
    ->ArgNames({"curve", "filter"})
    ->ArgsProduct({{0, 1}, {0, 1}})
    ->Iterations(5)
    ->UseManualTime()
    ->Unit(benchmark::kMillisecond);
HULLFIT_COMPARISON(firstCurve)->DenseRange(0, static_cast<int>(everydayCurves().size()) - 1);
HULLFIT_COMPARISON(versusItemRects);
HULLFIT_COMPARISON(versusFewRows)->ArgName("zoom")->DenseRange(0, 1);
BENCHMARK(stallsAtAMillionRows)->ArgName("outliers")->Arg(0)->Arg(30)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace hullfit::test
