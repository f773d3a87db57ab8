// Scales all the bounds live, and shows from which factor on the model fits.
#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace hullfit {

class ThresholdSlider;

class ScaleSlider : public QWidget {
    Q_OBJECT

public:
    explicit ScaleSlider(Document& document, QWidget* parent = nullptr);

    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void setScale(int position);
    void showState();
    void showThreshold();

    Document* document_;
    ThresholdSlider* slider_;
    QLabel* value_;
    QLabel* threshold_;
    QToolButton* reset_;
};

} // namespace hullfit
