// The table of measurements, with where they came from and why an entry was refused.
#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace hullfit {

class MeasurementTable;

class MeasurementsPanel : public QWidget {
    Q_OBJECT

public:
    explicit MeasurementsPanel(Document& document, QWidget* parent = nullptr);

    MeasurementTable& table() const { return *table_; }

private:
    void describeSource();

    Document* document_;
    MeasurementTable* table_;
    QLabel* refusal_;
    QLabel* source_;
};

} // namespace hullfit
