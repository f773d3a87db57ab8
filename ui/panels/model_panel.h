// The model: its formula, the limits and ranges of its parameters, and the bounds of its variables.
#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QLabel;
class QMenu;
class QTableView;

namespace hullfit {

class FieldForm;
class FormulaEditor;
class ModelMenu;
class ParameterModel;

class ModelPanel : public QScrollArea {
    Q_OBJECT

public:
    ModelPanel(Document& document, ModelMenu& presets, QWidget* parent = nullptr);

    /// Selects the formula, ready to be typed over.
    void editFormula();

private:
    void addFormula(ModelMenu& presets);
    void fillInsertMenu(QMenu& menu);
    void addParameterTable();
    void addDataSetField();
    void addVariableBounds();
    void fitTable();
    void showNote(const QString& refusal = {});

    Document* document_;
    FieldForm* form_;
    FormulaEditor* editor_;
    ParameterModel* parameters_;
    QTableView* table_;
    QLabel* note_;
};

} // namespace hullfit
