// The settings of the fit: which rows take part, how wide their bounds are, and how long to search.
#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace hullfit {

class FieldForm;

class SettingsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsPanel(Document& document, QWidget* parent = nullptr);

private:
    void addDataFields();
    void addOutlierFields();
    void addNoiseFields();
    void addSolver();
    void addSearchFields();

    Document* document_;
    FieldForm* form_;
};

} // namespace hullfit
