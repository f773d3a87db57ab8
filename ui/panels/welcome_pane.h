// What an empty window offers, in the middle of the data plot.
#pragma once

#include "ui/document/document.h"

#include <QFrame>

class QMenu;

namespace hullfit {

class WelcomePane : public QFrame {
    Q_OBJECT

public:
    WelcomePane(Document& document, QMenu* examples, QWidget* plot);

signals:
    void openWanted();
    void pasteWanted();
    void typingWanted();
};

} // namespace hullfit
