// The table of measurements.
#pragma once

#include "ui/models/measurement_model.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace hullfit {

class MeasurementsPanel : public QWidget {
    Q_OBJECT

public:
    explicit MeasurementsPanel(Document& document, QWidget* parent = nullptr);

private:
    void describeSource();

    Document* document_;
    MeasurementModel* model_;
    QTableView* view_;
    QLabel* source_;
};

} // namespace hullfit
