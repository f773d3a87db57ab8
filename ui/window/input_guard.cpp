#include "ui/window/input_guard.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QScrollArea>
#include <QScrollBar>

namespace hullfit {
namespace {

// The area that scrolls a field which the wheel would change.
QScrollArea* areaAround(QObject* field) {
    if (qobject_cast<QComboBox*>(field) == nullptr && qobject_cast<QAbstractSpinBox*>(field) == nullptr) {
        return nullptr;
    }
    for (QWidget* outer = qobject_cast<QWidget*>(field); !outer->isWindow(); outer = outer->parentWidget()) {
        if (auto* area = qobject_cast<QScrollArea*>(outer)) {
            return area;
        }
    }
    return nullptr;
}

} // namespace

InputGuard::InputGuard(QObject* parent) : QObject(parent) {
    QApplication::instance()->installEventFilter(this);
}

bool InputGuard::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        // On X11 text fields claim it, as a second key for End.
        const auto* key = dynamic_cast<QKeyEvent*>(event);
        if (key != nullptr && key->keyCombination() == QKeyCombination(Qt::ControlModifier, Qt::Key_E)) {
            event->ignore();
            return true;
        }
    } else if (event->type() == QEvent::Show && areaAround(watched) != nullptr) {
        auto* field = qobject_cast<QWidget*>(watched);
        field->setFocusPolicy(field->focusPolicy() == Qt::WheelFocus ? Qt::StrongFocus : field->focusPolicy());
    } else if (const QScrollArea* area = event->type() == QEvent::Wheel ? areaAround(watched) : nullptr) {
        const std::unique_ptr<QEvent> forwarded(event->clone());
        static_cast<QObject*>(area->verticalScrollBar())->event(forwarded.get());
        event->accept();
        return true;
    }
    return false;
}

} // namespace hullfit
