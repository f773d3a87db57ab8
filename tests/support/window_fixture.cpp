#include "tests/support/window_fixture.h"

#include "ui/panels/results_panel.h"
#include "ui/panels/verdict_banner.h"

#include <QDockWidget>
#include <QLineEdit>
#include <QMimeData>
#include <QToolBar>

namespace hullfit::test {

WindowFixture::WindowFixture() {
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

QString WindowFixture::headline() const {
    return find<VerdictBanner>().headline();
}

QString WindowFixture::results() const {
    return find<ResultsPanel>().toPlainText();
}

void WindowFixture::settle() {
    constexpr int kPatience = 60'000;
    QVERIFY(
        QTest::qWaitFor([this] { return !window.files().job().isBusy() && document().isSettled(); }, kPatience));
    QCoreApplication::processEvents();
    dataPlot().replot();
    parameterPlot().replot();
}

void WindowFixture::open(const QString& path) {
    window.files().open(path);
    settle();
}

void WindowFixture::drop(const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint at = window.rect().center();
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&window, &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent dropped(at, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&window, &dropped);
    settle();
}

void WindowFixture::clickTool(const QString& actionName) {
    QTest::mouseClick(find<QToolBar>("toolBar").widgetForAction(&find<QAction>(actionName)), Qt::LeftButton);
    settle();
}

void WindowFixture::type(const QString& fieldName, const QString& text) const {
    find<QDockWidget>("settingsDock").raise();
    auto& field = find<QLineEdit>(fieldName);
    field.selectAll();
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

QPoint pixelOf(const Plot& plot, double x, double y) {
    return QPointF(plot.xAxis->coordToPixel(x), plot.yAxis->coordToPixel(y)).toPoint();
}

QColor colourAt(Plot& plot, double x, double y) {
    const QImage image = plot.grab().toImage();
    return image.pixelColor(pixelOf(plot, x, y) * image.devicePixelRatio());
}

bool isBluish(const QColor& colour) {
    return colour.blue() > colour.red() + 20;
}

} // namespace hullfit::test
