#include "tests/support/window_fixture.h"

#include "ui/panels/results_panel.h"
#include "ui/panels/verdict_banner.h"

#include <QDialogButtonBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QToolBar>
#include <QToolButton>

namespace hullfit::test {

WindowFixture::WindowFixture(QSize size) : window(size) {
    window.show();
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
}

QString WindowFixture::headline() const {
    return find<VerdictBanner>().headline();
}

QString WindowFixture::results() const {
    find<ResultsPanel>().setUnfolded(true);
    return find<ResultsPanel>().toPlainText();
}

void WindowFixture::settle() {
    constexpr int kPatience = 60'000;
    QCoreApplication::processEvents();
    QVERIFY(QTest::qWaitFor(
        [this] {
            return !window.files().reading().isBusy() && !window.files().saving().isBusy() &&
                   !window.exports().job().isBusy() && document().isSettled();
        },
        kPatience));
    QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    dataPlot().replot();
    parameterPlot().replot();
}

void WindowFixture::open(const QString& path) {
    window.files().open(path);
    settle();
}

void WindowFixture::drop(const QStringList& paths) {
    QList<QUrl> urls;
    std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
    QMimeData data;
    data.setUrls(urls);
    const QPoint at = window.rect().center();
    QDragEnterEvent enter(at, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&window, &enter);
    QVERIFY(enter.isAccepted());
    QDropEvent dropped(at, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&window, &dropped);
    settle();
}

void WindowFixture::clickTool(const QString& actionName) {
    QAction* action = &find<QAction>(actionName);
    if (QWidget* button = find<QToolBar>("toolBar").widgetForAction(action)) {
        QTest::mouseClick(button, Qt::LeftButton);
    } else {
        auto& menu = find<QMenu>("layersMenu");
        menu.popup({});
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
        // With no window manager, nothing else gives the focus back.
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }
    settle();
}

void WindowFixture::takeStep(const QString& actionName) const {
    QAction* step = &find<QAction>(actionName);
    auto& button = find<QToolButton>("nextStep");
    QVERIFY(step->isVisible() && button.isVisible());
    if (button.text() == step->text()) {
        QTest::mouseClick(&button, Qt::LeftButton);
        return;
    }
    QMenu* menu = button.menu();
    QVERIFY(menu != nullptr && menu->actions().contains(step));
    menu->popup({});
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(step).center());
}

void WindowFixture::type(const QString& fieldName, const QString& text) const {
    auto& field = find<QLineEdit>(fieldName);
    bringForward(field);
    field.selectAll();
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

void WindowFixture::typeLimits(int parameter, const QString& text) const {
    auto& parameters = find<QTableView>("parameterTable");
    bringForward(parameters);
    QTest::mouseClick(parameters.viewport(), Qt::LeftButton, {},
                      parameters.visualRect(parameters.model()->index(parameter, 1)).center());
    auto* editor = qobject_cast<QLineEdit*>(parameters.indexWidget(parameters.currentIndex()));
    QVERIFY(editor != nullptr);
    QTest::keyClick(editor, Qt::Key_Delete);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

void WindowFixture::press(QPoint at, Qt::KeyboardModifiers modifiers) const {
    QTest::mousePress(&dataPlot(), Qt::LeftButton, modifiers, at);
}

void WindowFixture::moveTo(QPoint to, Qt::KeyboardModifiers modifiers) {
    QMouseEvent event(QEvent::MouseMove, to, dataPlot().mapToGlobal(to), Qt::NoButton, Qt::LeftButton, modifiers);
    QCoreApplication::sendEvent(&dataPlot(), &event);
    settle();
}

void WindowFixture::release(QPoint at, Qt::KeyboardModifiers modifiers) {
    QTest::mouseRelease(&dataPlot(), Qt::LeftButton, modifiers, at);
    settle();
}

void WindowFixture::drag(QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    press(from, modifiers);
    moveTo((from + to) / 2, modifiers);
    moveTo(to, modifiers);
    release(to, modifiers);
}

void WindowFixture::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window));
    QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &window, key, modifiers);
    settle();
}

void WindowFixture::answer(QMessageBox::StandardButton button) {
    QTest::mouseClick(find<QMessageBox>().button(button), Qt::LeftButton);
    settle();
}

void WindowFixture::chooseFile(const QString& path) {
    const auto& dialog = find<QFileDialog>();
    dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
    const auto accept =
        dialog.acceptMode() == QFileDialog::AcceptSave ? QDialogButtonBox::Save : QDialogButtonBox::Open;
    QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(accept), Qt::LeftButton);
    settle();
}

QString WindowFixture::cell(int line, int column) const {
    return table().model()->index(line, column).data().toString();
}

QString WindowFixture::line(int line) const {
    return QStringList{cell(line, 0), cell(line, 1), cell(line, 2), cell(line, 3)}.join(' ');
}

void bringForward(QWidget& widget) {
    for (QWidget* parent = &widget; parent != nullptr; parent = parent->parentWidget()) {
        if (qobject_cast<QDockWidget*>(parent) != nullptr) {
            parent->raise();
        }
    }
    QCoreApplication::processEvents();
}

void hoverOver(QWidget& widget, QPoint at) {
    QMouseEvent event(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::NoButton, Qt::NoModifier);
    QCoreApplication::sendEvent(&widget, &event);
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
