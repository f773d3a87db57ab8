// The questions that follow a fit. Their answers appear among the results and in the plots.
#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

namespace hullfit {

class FieldForm;

class QuestionsPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit QuestionsPanel(Document& document, QWidget* parent = nullptr);

signals:
    void samplesWanted();

private:
    void addCorridorFields();
    void addParameterFields();
    void addDataFields();

    FieldForm* form_;
};

} // namespace hullfit
