#include "ui/screen_fit.h"

#include <QApplication>
#include <QDialog>
#include <QMainWindow>
#include <QScreen>
#include <QScrollArea>
#include <QTimer>

namespace hullfit {
namespace {

class ScreenKeeper final : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        constexpr int kMillisecondsUntilFramed = 150;
        if (event->type() != QEvent::Show || event->spontaneous()) {
            return false;
        }
        QWidget* window = qobject_cast<QDialog*>(watched);
        window = window != nullptr ? window : qobject_cast<QMainWindow*>(watched);
        if (window != nullptr && window->isWindow()) {
            const auto fit = [window] { fitInto(*window, window->screen()->availableGeometry()); };
            fit();
            // Only the window manager knows the frame, and tells of it later.
            QTimer::singleShot(kMillisecondsUntilFramed, window, fit);
        }
        return false;
    }
};

class SnugScrollArea final : public QScrollArea {
public:
    QSize sizeHint() const override {
        const int width = std::max(widget()->sizeHint().width(),
                                   parentWidget() != nullptr ? parentWidget()->minimumWidth() - 24 : 0);
        return {width,
                widget()->hasHeightForWidth() ? widget()->heightForWidth(width) : widget()->sizeHint().height()};
    }
};

} // namespace

void fitInto(QWidget& window, const QRect& available) {
    if (window.isMaximized() || window.isFullScreen()) {
        return;
    }
    const QSize frame = window.frameGeometry().size() - window.size();
    if (const QSize size = window.size().boundedTo(available.size() - frame); size != window.size()) {
        window.resize(size);
    }
    QRect outer = window.frameGeometry();
    if (!available.contains(outer)) {
        outer.moveBottomRight(
            {std::min(outer.right(), available.right()), std::min(outer.bottom(), available.bottom())});
        window.move(std::max(outer.left(), available.left()), std::max(outer.top(), available.top()));
    }
}

void keepWindowsOnScreen() {
    QApplication::instance()->installEventFilter(new ScreenKeeper(QApplication::instance()));
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new SnugScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

} // namespace hullfit
