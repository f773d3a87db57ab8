// For a model with several variables: what the data plot shows y against. It is hidden for other models.
#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;

namespace hullfit {

class AxisChooser : public QWidget {
    Q_OBJECT

public:
    explicit AxisChooser(Document& document, QWidget* parent = nullptr);

private:
    void followState();

    Document* document_;
    QComboBox* box_;
};

} // namespace hullfit
