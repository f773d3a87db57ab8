// Keeps fields from taking input that was not meant for them, in every window of the application.
#pragma once

#include <QObject>

namespace hullfit {

/// While it lives, the wheel scrolls a form and leaves its lists and numbers alone, and Ctrl+E reaches its menu
/// from within a text field.
class InputGuard : public QObject {
public:
    explicit InputGuard(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace hullfit
