// Keeps windows and dialogs within the part of the screen that is theirs.
#pragma once

#include <QRect>

class QScrollArea;
class QWidget;

namespace hullfit {

/// Shrinks and moves the window until it lies in `available`, frame and all.
void fitInto(QWidget& window, const QRect& available);

/// From now on, that is done for every window of the application as it is shown.
void keepWindowsOnScreen();

/// A frameless area that asks for the room that `content` needs, and scrolls if it gets less.
QScrollArea* scrolling(QWidget* content);

} // namespace hullfit
